// WebGPU clears only a whole attachment, so a clear is a paint under a state of its own.
import {
  type Color,
  type DepthStencilState,
  outputTypeOf,
  type Real,
  type Script,
  type StencilFace,
  type View,
} from "../../../../harness/contract/mod.ts";
import { selectLayer } from "../descriptions.ts";
import type { Paint, Rect, Shading } from "./commands.ts";
import { DEFAULT_BLEND, NO_TESTS, PLAIN_FACE } from "./descriptions.ts";
import { ALL_SAMPLES, FOUR_ONES, type Merger, paintRect } from "./paints.ts";

interface Clear {
  /** With none, the whole view is cleared. */
  readonly rects?: readonly Rect[];
}

const EVERYWHERE: Rect = [0, 0, Infinity, Infinity];
const INTEGER_RANGES = { uint: [0, 2 ** 32 - 1], sint: [-(2 ** 31), 2 ** 31 - 1] } as const;
const REPLACING_FACE: StencilFace = { ...PLAIN_FACE, pass: "REPLACE" };

const NO_OUTPUT: Shading = {
  colors: [],
  depth: 0,
  depthRange: [0, 1],
  face: "front",
  counterClockwise: false,
  shaderDepth: null,
  shaderStencil: null,
  coverage: null,
  discard: false,
  earlyTests: false,
};

const NOTHING_BOUND: Merger = {
  rtvs: [],
  dsv: null,
  blend: DEFAULT_BLEND,
  depthStencil: NO_TESTS,
  blendFactor: FOUR_ONES,
  sampleMask: ALL_SAMPLES,
  stencilRef: 0,
};

/** Each layer of the view with each rectangle. */
function partsOf(view: View, { rects = [] }: Clear): { layer: View | null; rect: Rect }[] {
  const layers = Array.from({ length: view.layers }, (_, index) => selectLayer(view, index));
  return layers.flatMap((layer) => (rects.length > 0 ? rects : [EVERYWHERE]).map((rect) => ({ layer, rect })));
}

function toInteger(value: Real, [least, most]: readonly [number, number]): number {
  const whole = Math.trunc(Math.fround(Number(value))) || 0;
  return Math.min(most, Math.max(least, whole));
}

export function clearColor(script: Script, view: View | null, clear: Clear & { readonly color: Color }): Paint[] {
  if (!view) return [];
  const type = outputTypeOf(view.format);
  const value = clear.color.map((channel) => type === "float" ? channel : toInteger(channel, INTEGER_RANGES[type]));
  const shading = { ...NO_OUTPUT, colors: [{ slot: 0, type, value: value as Color }] };
  return partsOf(view, clear)
    .flatMap(({ layer, rect }) => paintRect(script, { ...NOTHING_BOUND, rtvs: [layer] }, { shading, rect }));
}

/** An aspect whose value is null is kept. */
export function clearDepthStencil(
  script: Script,
  view: View | null,
  clear: Clear & { readonly depth: Real | null; readonly stencil: number | null },
): Paint[] {
  if (!view) return [];
  const depthStencil: DepthStencilState = {
    depth: { enable: clear.depth !== null, func: "ALWAYS", write: true },
    stencil: { ...NO_TESTS.stencil, enable: clear.stencil !== null, front: REPLACING_FACE, back: REPLACING_FACE },
  };
  const merger = { ...NOTHING_BOUND, depthStencil, stencilRef: clear.stencil ?? 0 };
  const shading = { ...NO_OUTPUT, shaderDepth: clear.depth };
  return partsOf(view, clear)
    .flatMap(({ layer, rect }) => paintRect(script, { ...merger, dsv: layer }, { shading, rect }));
}
