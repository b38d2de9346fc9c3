// Fills in the defaults of a state object, and refuses one that Direct3D would not create.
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
  stencil: keys({ enable: flag.optional(), readMask: mask, writeMask: mask, front: faceSource, back: faceSource })
    .optional(),
});

const REPLACING: TargetBlend["color"] = ["ONE", "ZERO", "ADD"];

function declareTarget(source: z.output<typeof targetSource>, path: Path): TargetBlend {
  const { color = REPLACING, alpha = REPLACING, writeMask = 15, logicOp = null } = source;
  const blend = source.enable ?? Boolean(source.color ?? source.alpha);
  const ofColor = alpha.find((name) => name.endsWith("_COLOR"));
  if (ofColor) throw new DataError([...path, "alpha"], `${ofColor} cannot be a factor of alpha.`);
  if (logicOp && blend) throw new DataError([...path, "logicOp"], "A logic op cannot go with blending.");
  return { blend, color, alpha, writeMask, logicOp };
}

export function declareBlendState(source: z.output<typeof blendStateSource>, path: Path): BlendState {
  const targets = (source.targets ?? [{}]).map((target, slot) => declareTarget(target, [...path, "targets", slot]));
  const { independent = targets.length > 1, alphaToCoverage = false } = source;
  if (independent && targets.some(({ logicOp }) => logicOp)) {
    throw new DataError(
      [...path, "targets"],
      "A logic op cannot go with independent blending. One serves all targets.",
    );
  }
  return { alphaToCoverage, independent, targets };
}

function declareFace(source: z.output<typeof faceSource> = {}): StencilFace {
  const { func = "ALWAYS", fail = "KEEP", depthFail = "KEEP", pass = "KEEP" } = source;
  return { func, fail, depthFail, pass };
}

export function declareDepthStencilState(source: z.output<typeof depthStencilStateSource>): DepthStencilState {
  const { depth = { enable: false }, stencil = { enable: false } } = source;
  return {
    depth: { enable: depth.enable ?? true, func: depth.func ?? "LESS", write: depth.write ?? true },
    stencil: {
      enable: stencil.enable ?? true,
      readMask: stencil.readMask ?? 255,
      writeMask: stencil.writeMask ?? 255,
      front: declareFace(stencil.front),
      back: declareFace(stencil.back),
    },
  };
}

/** Output 1 is then a factor of target 0. */
export function isDualSource({ targets: [first] }: BlendState): boolean {
  return first!.blend && [...first!.color, ...first!.alpha].some((name) => name.includes("SRC1"));
}
