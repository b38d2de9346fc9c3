// What the draws of both APIs share. An application writes its shader for the views that it means to bind, and a
// draw's shader is chosen likewise.
import { RTV_SLOTS } from "../contract/constants.ts";
import { type Format, shaderTypeOf } from "../contract/formats.ts";
import { shaderTypeSchema, type View } from "../contract/objects.ts";
import { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import type { Scope } from "../vectors/scope.ts";
import { bySlot, flag, list, uint, viewportSize, whole, word } from "../vectors/spellings.ts";
import type { Sent } from "./call.ts";
import { added, option, parameter } from "./parameter.ts";
import { show } from "./printing.ts";

export const DEFAULT_FORMAT: Format = "R8G8B8A8_UNORM";

export const DRAW_PARAMETERS = {
  viewport: parameter({
    vector: viewportSize.optional(),
    wire: z.tuple([z.uint32(), z.uint32()])
      .describe("Width and height, from the top left corner. One triangle covers it."),
    // The default is filled in once all of the case's targets are known.
    resolve: (given): [number, number] => given ?? [0, 0],
  }),
  depth: parameter({
    vector: z.union([flag, word(["reject"])], { error: "Expected true, false or reject." }).optional(),
    wire: z.enum(["off", "write", "reject"]).describe(
      "write: always pass and write 0.5. reject: test 0.5 with LESS against zeros, and write no depth.",
    ),
    resolve: (given) => given === true ? "write" : given || "off",
  }),
  stencil: option("Where the depth test passes, replace the stencil value with the stencil mark."),
  layer: added(
    "layeredDraws",
    uint,
    z.uint32().describe("layeredDraws: a geometry shader gives the triangle this render-target array index."),
  ),
};

/** Slots, or a map from slot to the view that the shader is written for. */
export function shaderSlotsBelow(limit: number) {
  return z.union([list(whole(0, limit - 1)), bySlot(z.string())], { error: "Expected a list of slots." }).optional();
}

export type ShaderSlots = z.output<ReturnType<typeof shaderSlotsBelow>>;

export const TARGET_FORMS = {
  vector: shaderSlotsBelow(RTV_SLOTS),
  wire: z.array(z.object({ slot: z.uint32(), type: shaderTypeSchema })).describe("The pixel shader's colour outputs."),
};

export interface ShaderSlot {
  readonly slot: number;
  /** The view that the vector names for this slot, if it names one. */
  readonly view: View | undefined;
}

export function shaderSlots(source: ShaderSlots, kind: "rtv" | "uav", scope: Scope, path: Path): ShaderSlot[] {
  if (!source) return [];
  const slots = Array.isArray(source)
    ? source.map((slot) => ({ slot, view: undefined }))
    : Object.entries(source).map(([slot, name]) => ({ slot: Number(slot), view: scope.view(name, path, kind) }));
  if (new Set(slots.map(({ slot }) => slot)).size < slots.length) throw new DataError(path, "A slot is repeated.");
  if (kind === "rtv" && slots.some(({ slot }) => slot >= RTV_SLOTS)) {
    throw new DataError(path, "Targets end at slot 7.");
  }
  return slots.sort((a, b) => a.slot - b.slot);
}

export function targetType(format: Format | null | undefined): "float" | "uint" {
  return shaderTypeOf(format ?? DEFAULT_FORMAT) === "uint" ? "uint" : "float";
}

type Slotted = readonly { readonly slot: number }[];
type Draw = Sent<typeof DRAW_PARAMETERS> & { readonly targets: Slotted };
type Phrases = readonly (string | false | undefined)[];

export function showSlots(what: string, slotted: Slotted): string | false {
  return slotted.length > 0 && `${what} ${show(slotted.map(({ slot }) => slot))}`;
}

/** `outputs` and `conditions` are the phrases that one API adds. */
export function showDraw(draw: Draw, outputs: Phrases = [], conditions: Phrases = []): string {
  return [
    `draw ${draw.viewport.join("x")}`,
    showSlots("targets", draw.targets),
    ...outputs,
    draw.layer !== undefined && `array index ${draw.layer}`,
    draw.depth === "write" && "depth",
    draw.depth === "reject" && "a depth test that rejects",
    draw.stencil && "stencil",
    ...conditions,
  ].filter(Boolean).join(", ");
}
