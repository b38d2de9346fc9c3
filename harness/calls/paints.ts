// What the paints and clears of both APIs share.
import { outputTypeOf } from "../contract/channels.ts";
import { RTV_SLOTS } from "../contract/constants.ts";
import type { Format } from "../contract/formats.ts";
import { type Color, colorSchema, type Real, realSchema } from "../contract/states.ts";
import { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import type { CaseObjects } from "../vectors/case_objects.ts";
import {
  bySlot,
  flag,
  fraction,
  list,
  orNull,
  real,
  rectangle,
  reference,
  uint,
  whole,
  word,
} from "../vectors/spellings.ts";
import { STATE_SOURCES, type StateSection } from "../vectors/states.ts";
import type { Sent } from "./call.ts";
import { DRAW_PARAMETERS } from "./draws.ts";
import { defaulted, option, parameter, required, type Site } from "./parameter.ts";

export const ALL_SAMPLES = 0xffffffff;

const INTEGER_RANGES = { uint: [0, 2 ** 32 - 1], sint: [-(2 ** 31), 2 ** 31 - 1] } as const;

export const rgba = z.tuple([real, real, real, real], { error: "Expected four numbers: red, green, blue and alpha." });
export const color = required(rgba, colorSchema);

export const rects = defaulted(
  list(rectangle),
  z.array(z.tuple([z.uint32(), z.uint32(), z.uint32(), z.uint32()])).describe("Each is left, top, right and bottom."),
  [],
);

/** A state object, or NULL. Only a call that tries to create one may name an invalid one. */
export function stateIn(section: StateSection, { mayBeInvalid = false } = {}) {
  return parameter({
    vector: z.union([reference, STATE_SOURCES[section]], { error: "Expected the name of a state, a state, or null." })
      .optional(),
    wire: z.string().nullable(),
    resolve(given, { scene, path }: Site<{ readonly objects: CaseObjects }>) {
      if (given === undefined || given === null) return null;
      const name = scene.objects.useState(section, given, path);
      if (section === "blendStates" && !mayBeInvalid) scene.objects.checkBlendState(name, path);
      return name;
    },
  });
}

export const CLEARED_ASPECTS = {
  depth: defaulted(orNull(real), realSchema.nullable().describe("null: the depth flag is not set."), null),
  stencil: defaulted(orNull(whole(0, 255)), z.uint32().nullable().describe("null: the stencil flag is not set."), null),
};

export function showColor(values: Color | null): string {
  return values ? `[${values.join(", ")}]` : "NULL";
}

export function showMask(mask: number): string {
  return `0x${mask.toString(16)}`;
}

/** The flags, the depth and the stencil value, as the call takes them. */
export function showAspects({ depth, stencil }: Sent<typeof CLEARED_ASPECTS>): string[] {
  const flags = [depth !== null && "DEPTH", stencil !== null && "STENCIL"].filter(Boolean);
  return [flags.join("|") || "0", String(depth ?? 0), String(stencil ?? 0)];
}

export const PAINT_PARAMETERS = {
  viewport: DRAW_PARAMETERS.viewport,
  origin: defaulted(
    z.tuple([whole(0, 16383), whole(0, 16383)]),
    z.tuple([z.uint32(), z.uint32()]).describe("The viewport's top left corner."),
    [0, 0],
  ),
  depthRange: defaulted(
    z.tuple([fraction, fraction]).refine(([min, max]) => min <= max, "The least depth comes first."),
    z.tuple([z.number(), z.number()]).describe("The viewport's MinDepth and MaxDepth."),
    [0, 1],
  ),
  depth: defaulted(fraction, z.number().describe("The z of each vertex."), 0),
  face: defaulted(word(["front", "back"]), z.enum(["front", "back"]).describe("Neither is culled."), "front"),
  counterClockwise: option("FrontCounterClockwise is set, so the triangle is wound the other way to show `face`."),
  layer: DRAW_PARAMETERS.layer,
  pixelShader: defaulted(flag, z.boolean().describe("false: no pixel shader is bound."), true),
  shaderDepth: defaulted(
    orNull(real),
    realSchema.nullable().describe("What the pixel shader writes to SV_Depth."),
    null,
  ),
  shaderStencil: defaulted(orNull(uint), z.uint32().nullable().describe("What it writes to SV_StencilRef."), null),
  coverage: defaulted(orNull(uint), z.uint32().nullable().describe("What it writes to SV_Coverage."), null),
  discard: option("The pixel shader discards every pixel."),
  earlyTests: option("The pixel shader forces early depth and stencil tests."),
};

export const COLOR_FORMS = {
  vector: z.union([list(orNull(rgba)), bySlot(rgba)], { error: "Expected a list of colours, or a map by slot." })
    .optional(),
  wire: z.array(z.object({ slot: z.uint32(), type: z.enum(["float", "uint", "sint"]), value: colorSchema }))
    .describe("The pixel shader's outputs."),
};

type Colors = z.output<typeof COLOR_FORMS.wire>;

function checkInteger(value: Real, type: keyof typeof INTEGER_RANGES, path: Path): void {
  const [least, most] = INTEGER_RANGES[type];
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return;
  throw new DataError(path, `This slot's view is an integer one, and ${value} is no 32-bit ${type}.`);
}

/** `formatAt` gives the format of the view that is meant to be in a slot. */
export function colorOutputs(
  given: z.output<typeof COLOR_FORMS.vector>,
  formatAt: (slot: number) => Format | undefined,
  path: Path,
): Colors {
  return Object.entries(given ?? []).flatMap(([key, value]) => {
    if (value === null) return [];
    const slot = Number(key);
    if (slot >= RTV_SLOTS) throw new DataError(path, "Targets end at slot 7.");
    const format = formatAt(slot);
    const type = format ? outputTypeOf(format) : "float";
    if (type !== "float") { for (const channel of value) checkInteger(channel, type, path); }
    return [{ slot, type, value }];
  });
}

type Paint = Sent<typeof PAINT_PARAMETERS> & { readonly colors: Colors };

export function checkPaint(paint: Paint, _scene: unknown, path: Path): void {
  const { colors, shaderDepth, shaderStencil, coverage, discard, earlyTests } = paint;
  const writesTested = shaderDepth !== null || shaderStencil !== null;
  if (!paint.pixelShader && (colors.length > 0 || writesTested || coverage !== null || discard || earlyTests)) {
    throw new DataError(path, "With no pixel shader there is no output, discard or earlyTests.");
  }
  if (earlyTests && writesTested) throw new DataError(path, "A shader with early tests cannot write depth or stencil.");
}

/** `pipeline` has the phrases that Direct3D 12 adds. */
export function showPaint(paint: Paint, pipeline: readonly (string | false)[] = []): string {
  const { viewport, origin, depthRange: [min, max], shaderDepth, coverage } = paint;
  return [
    `paint ${viewport.join("x")}${origin.some(Boolean) ? ` at ${origin}` : ""}`,
    ...paint.colors.map(({ slot, value }) => `output ${slot} ${showColor(value)}`),
    `depth ${paint.depth}${min > 0 || max < 1 ? ` in ${min} to ${max}` : ""}`,
    paint.face === "back" && "back face",
    paint.counterClockwise && "front is counter-clockwise",
    paint.layer !== undefined && `array index ${paint.layer}`,
    !paint.pixelShader && "no pixel shader",
    shaderDepth !== null && `SV_Depth ${shaderDepth}`,
    paint.shaderStencil !== null && `SV_StencilRef ${paint.shaderStencil}`,
    coverage !== null && `SV_Coverage ${showMask(coverage)}`,
    paint.discard && "discard",
    paint.earlyTests && "early tests",
    ...pipeline,
  ].filter(Boolean).join(", ");
}
