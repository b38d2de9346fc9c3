// Fits translated state to the attachments, and drops what has no effect.
import { layoutOf } from "../../../../harness/contract/mod.ts";
import { isInteger } from "./gpu/codes.ts";
import {
  type AttachmentBlend,
  DEPTH,
  type Equation,
  type Face,
  type Factor,
  STENCIL,
  type Tests,
} from "./gpu/types.ts";
import type { TargetView } from "./views.ts";

export type TargetFormat = Pick<TargetView, "format" | "emulation">;

const PASS_THROUGH: Equation = { src: "one", dst: "zero", op: "add" };
export const UNWRITTEN: AttachmentBlend = { enable: false, color: PASS_THROUGH, alpha: PASS_THROUGH, writeMask: 0 };

const ALPHA_IN_RED: Partial<Record<Factor, Factor>> = {
  dst_alpha: "dst_color",
  one_minus_dst_alpha: "one_minus_dst_color",
  constant_color: "constant_alpha",
  one_minus_constant_color: "one_minus_constant_alpha",
  src_alpha_saturate: "one",
};

const ALPHA_IS_ONE: Partial<Record<Factor, Factor>> = {
  dst_alpha: "one",
  one_minus_dst_alpha: "zero",
  src_alpha_saturate: "zero",
};

function rewrite({ src, dst, op }: Equation, factors: Partial<Record<Factor, Factor>>): Equation {
  return { src: factors[src] ?? src, dst: factors[dst] ?? dst, op };
}

function emulate(blend: AttachmentBlend, { emulation }: TargetFormat): AttachmentBlend {
  if (emulation === "alphaInRed") {
    return { ...blend, color: rewrite(blend.alpha, ALPHA_IN_RED), writeMask: blend.writeMask >> 3 };
  }
  if (emulation === "unusedAlpha") {
    return { ...blend, color: rewrite(blend.color, ALPHA_IS_ONE), writeMask: blend.writeMask & 7 };
  }
  return blend;
}

function passesSource({ src, dst, op }: Equation): boolean {
  return src === "one" && dst === "zero" && (op === "add" || op === "subtract");
}

function keepsDestination({ src, dst, op }: Equation): boolean {
  return src === "zero" && dst === "one" && (op === "add" || op === "reverse_subtract");
}

export function optimizeBlend(given: AttachmentBlend, target: TargetFormat): AttachmentBlend {
  const channels = layoutOf(target.format);
  let { enable, color, alpha, writeMask } = emulate(given, target);
  writeMask &= (1 << channels.length) - 1;
  if (isInteger(channels[0]!)) enable = false;
  // In a float format, a weight of 0 still passes on NaN.
  if (enable && channels[0]!.kind !== "float") {
    if (keepsDestination(color)) writeMask &= 8;
    if (keepsDestination(alpha)) writeMask &= 7;
    if (!(writeMask & 7)) color = PASS_THROUGH;
    if (!(writeMask & 8)) alpha = PASS_THROUGH;
    if (passesSource(color) && passesSource(alpha)) enable = false;
  }
  return enable && writeMask ? { enable, color, alpha, writeMask } : { ...UNWRITTEN, writeMask };
}

function optimizeFace(face: Face, { canFailDepth, isReadOnly }: { canFailDepth: boolean; isReadOnly: boolean }): Face {
  if (isReadOnly || face.writeMask === 0) return { ...face, fail: "keep", depthFail: "keep", pass: "keep" };
  return {
    ...face,
    fail: face.compare === "always" ? "keep" : face.fail,
    depthFail: face.compare === "never" || !canFailDepth ? "keep" : face.depthFail,
    pass: face.compare === "never" ? "keep" : face.pass,
  };
}

function isIdle({ compare, fail, depthFail, pass }: Face): boolean {
  return compare === "always" && fail === "keep" && depthFail === "keep" && pass === "keep";
}

export function optimizeTests(tests: Tests, aspects: number, readOnlyAspects: number): Tests {
  const hasDepth = (aspects & DEPTH) !== 0;
  const depthWrite = hasDepth && tests.depthTest && tests.depthWrite && !(readOnlyAspects & DEPTH);
  const canFailDepth = hasDepth && tests.depthTest && tests.depthCompare !== "always";
  const use = { canFailDepth, isReadOnly: (readOnlyAspects & STENCIL) !== 0 };
  const [front, back] = [optimizeFace(tests.front, use), optimizeFace(tests.back, use)];
  return {
    depthTest: canFailDepth || depthWrite,
    depthWrite,
    depthCompare: tests.depthCompare,
    boundsTest: hasDepth && tests.boundsTest,
    stencilTest: (aspects & STENCIL) !== 0 && tests.stencilTest && !(isIdle(front) && isIdle(back)),
    front,
    back,
  };
}
