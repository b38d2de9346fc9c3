// The depth and stencil unit. It knows nothing of read-only views.
import { layoutOf } from "../../../../../harness/contract/mod.ts";
import { clamp, decode, encode } from "./codes.ts";
import { type ImageView, Surface } from "./memory.ts";
import type { Compare, Draw, DynamicState, Pipeline, StencilAction } from "./types.ts";

const COMPARES: Readonly<Record<Compare, (fresh: number, stored: number) => boolean>> = {
  never: () => false,
  lt: (a, b) => a < b,
  eq: (a, b) => a === b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ne: (a, b) => a !== b,
  ge: (a, b) => a >= b,
  always: () => true,
};

const ACTIONS: Readonly<Record<StencilAction, (stored: number, reference: number) => number>> = {
  keep: (stored) => stored,
  zero: () => 0,
  replace: (_, reference) => reference,
  invert: (stored) => ~stored,
  increment_clamp: (stored) => Math.min(stored + 1, 255),
  decrement_clamp: (stored) => Math.max(stored - 1, 0),
  increment_wrap: (stored) => stored + 1,
  decrement_wrap: (stored) => stored - 1,
};

export type Tester = (x: number, y: number, sample: number) => boolean;

/** Gives the function that tests one sample, and updates it. */
export function tester(view: ImageView, pipeline: Pipeline, dynamic: DynamicState, draw: Draw): Tester {
  const { tests, program } = pipeline;
  const surface = new Surface(view, draw.layer < view.layers ? draw.layer : 0);
  const [depthChannel, stencilChannel] = layoutOf(view.format);
  const [near, far] = draw.depthRange;
  const z = clamp(program?.writesDepth ? draw.depth : Math.fround(near + draw.z * (far - near)), near, far);
  const depthCode = encode(depthChannel!, z);
  const depth = decode(depthChannel!, depthCode);
  const isFront = draw.isClockwise === pipeline.frontIsClockwise;
  const { compare, compareMask, writeMask, ...actions } = isFront ? tests.front : tests.back;
  const reference = Math.min(program?.writesStencil ? draw.stencilRef & 255 : dynamic.stencilRefs[+!isFront]!, 255);
  const hasStencilTest = tests.stencilTest && stencilChannel !== undefined;
  const [lower, upper] = dynamic.depthBounds;

  return (x, y, sample) => {
    const at = surface.at(x, y, sample);
    const [stored, stencil] = [decode(depthChannel!, surface.codes[at]!), surface.codes[at + 1]!];
    if (tests.boundsTest && !(Math.fround(stored) >= lower! && Math.fround(stored) <= upper!)) return false;
    const passesStencil = !hasStencilTest || COMPARES[compare](reference & compareMask, stencil & compareMask);
    const passesDepth = !tests.depthTest || COMPARES[tests.depthCompare](depth, stored);
    if (hasStencilTest) {
      const action = !passesStencil ? actions.fail : passesDepth ? actions.pass : actions.depthFail;
      surface.codes[at + 1] = ACTIONS[action](stencil, reference) & writeMask | stencil & ~writeMask;
    }
    if (passesStencil && passesDepth && tests.depthTest && tests.depthWrite) surface.codes[at] = depthCode;
    return passesStencil && passesDepth;
  };
}
