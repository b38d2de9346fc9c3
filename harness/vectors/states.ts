// Fills in the defaults of a state object, and finds one that Direct3D would not create.
import { RTV_SLOTS } from "../contract/constants.ts";
import { BLEND_FACTORS, BLEND_OPS, COMPARISONS, LOGIC_OPS, STENCIL_OPS } from "../contract/enumerations.ts";
import type { BlendState, DepthStencilState, StencilFace, TargetBlend } from "../contract/states.ts";
import { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { keys } from "../input/schema.ts";
import { enumerator, flag, whole } from "./spellings.ts";

const factor = enumerator(BLEND_FACTORS, "BLEND");
const equation = z.tuple([factor, factor, enumerator(BLEND_OPS, "BLEND_OP")], {
  error: "Expected [source, destination, operation].",
});

const targetSource = keys({
  color: equation.optional(),
  alpha: equation.optional(),
  enable: flag.optional(),
  writeMask: whole(0, 15).optional(),
  logicOp: enumerator(LOGIC_OPS, "LOGIC_OP").optional(),
});

export const blendStateSource = keys({
  targets: z.array(targetSource).min(1).max(RTV_SLOTS).optional(),
  independent: flag.optional(),
  alphaToCoverage: flag.optional(),
});

const func = enumerator(COMPARISONS, "COMPARISON(?:_FUNC)?").optional();
const operation = enumerator(STENCIL_OPS, "STENCIL_OP").optional();
const faceSource = keys({ func, fail: operation, depthFail: operation, pass: operation }).optional();
const mask = whole(0, 255).optional();

export const depthStencilStateSource = keys({
  depth: keys({ enable: flag.optional(), func, write: flag.optional() }).optional(),
  stencil: keys({
    enable: flag.optional(),
    readMask: mask,
    writeMask: mask,
    front: faceSource,
    back: faceSource,
    backMasks: keys({ readMask: mask, writeMask: mask }).optional(),
  }).optional(),
  depthBounds: flag.optional(),
});

const REPLACING: TargetBlend["color"] = ["ONE", "ZERO", "ADD"];

function declareTarget(source: z.output<typeof targetSource>): TargetBlend {
  const { color = REPLACING, alpha = REPLACING, writeMask = 15, logicOp = null } = source;
  return { blend: source.enable ?? Boolean(source.color ?? source.alpha), color, alpha, writeMask, logicOp };
}

export function declareBlendState(source: z.output<typeof blendStateSource>): BlendState {
  const targets = (source.targets ?? [{}]).map(declareTarget);
  const { independent = targets.length > 1, alphaToCoverage = false } = source;
  return { alphaToCoverage, independent, targets };
}

export function checkBlendState({ independent, targets }: BlendState, path: Path): void {
  for (const [slot, { blend, alpha, logicOp }] of targets.entries()) {
    const fault = (key: string, message: string) => new DataError([...path, "targets", slot, key], message);
    const ofColor = alpha.find((name) => name.endsWith("_COLOR"));
    if (ofColor) throw fault("alpha", `${ofColor} cannot be a factor of alpha.`);
    if (logicOp && blend) throw fault("logicOp", "A logic op cannot go with blending.");
    if (logicOp && independent) {
      throw fault("logicOp", "A logic op cannot go with independent blending. One serves all targets.");
    }
  }
}

/** With an entry for each slot, as its description has. */
export function withAllSlots(state: BlendState): BlendState {
  const targets = Array.from({ length: RTV_SLOTS }, (_, slot) => state.targets[slot] ?? declareTarget({}));
  return { ...state, targets };
}

function declareFace(source: z.output<typeof faceSource> = {}): StencilFace {
  const { func = "ALWAYS", fail = "KEEP", depthFail = "KEEP", pass = "KEEP" } = source;
  return { func, fail, depthFail, pass };
}

export function declareDepthStencilState(source: z.output<typeof depthStencilStateSource>): DepthStencilState {
  const { depth = { enable: false }, stencil = { enable: false } } = source;
  const { backMasks } = stencil;
  return {
    depth: { enable: depth.enable ?? true, func: depth.func ?? "LESS", write: depth.write ?? true },
    stencil: {
      enable: stencil.enable ?? true,
      readMask: stencil.readMask ?? 255,
      writeMask: stencil.writeMask ?? 255,
      front: declareFace(stencil.front),
      back: declareFace(stencil.back),
      ...backMasks && { backMasks: { readMask: backMasks.readMask ?? 255, writeMask: backMasks.writeMask ?? 255 } },
    },
    ...source.depthBounds && { depthBounds: true },
  };
}

export const STATE_SOURCES = { blendStates: blendStateSource, depthStencilStates: depthStencilStateSource };
export type StateSection = keyof typeof STATE_SOURCES;
export type StateSource = z.output<typeof blendStateSource> & z.output<typeof depthStencilStateSource>;

export function declareState(section: StateSection, source: StateSource): BlendState | DepthStencilState {
  return section === "blendStates" ? declareBlendState(source) : declareDepthStencilState(source);
}

/** Output 1 is then a factor of target 0. */
export function isDualSource({ targets: [first] }: BlendState): boolean {
  return first!.blend && [...first!.color, ...first!.alpha].some((name) => name.includes("SRC1"));
}
