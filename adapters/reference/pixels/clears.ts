// Clears, which both APIs do alike. A bare number is a section of the functional specification.
import { type Channel, type Color, layoutOf, type Real } from "../../../harness/contract/mod.ts";
import { type Binding, extentOf, type Trace, UNDEFINED } from "../binding.ts";
import { clamped, encode, isInteger } from "./conversion.ts";
import { anything, exactly, oneOf, type Stored, type Texel } from "./doubt.ts";
import type { Rectangle, TexelMemory } from "./texel_memory.ts";

const WHOLE_VIEW: Rectangle = [0, 0, Infinity, Infinity];

export interface Clearing {
  readonly memory: TexelMemory;
  readonly trace: Trace;
  /** None stands for the whole view. */
  readonly rects?: readonly Rectangle[];
}

/** 5.2.3.1: viewport and scissor do not apply, and every layer is cleared. */
function fill(binding: Binding, { memory, rects = [] }: Clearing, replacement: (texel: Texel) => Texel): void {
  const replaced = new Map<Texel, Texel>();
  for (let layer = 0; layer < extentOf(binding).layers; layer++) {
    for (const rectangle of rects.length > 0 ? rects : [WHOLE_VIEW]) {
      memory.change(binding, { rectangle, layer }, (texel) => replaced.getOrInsertComputed(texel, replacement));
    }
  }
}

/** 3.2.2 rounds a fraction to the nearest integer, and 5.2.3.3 cuts it off. */
function clearedTo(channel: Channel, value: number): Stored {
  if (!isInteger(channel)) return encode(channel, value);
  const nearestEven = Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
  return oneOf([encode(channel, Math.trunc(value)), encode(channel, nearestEven)]);
}

export function clearColor(binding: Binding, color: Color, clearing: Clearing): void {
  const texel = layoutOf(binding.view.format)
    .map((channel) => clearedTo(channel, Math.fround(Number(color["RGBA".indexOf(channel.name)]))));
  fill(binding, clearing, () => texel);
}

/** An aspect that is null is not cleared. No rule says what a clear does to a read-only one. */
export function clearDepthStencil(
  binding: Binding,
  { depth, stencil }: { readonly depth: Real | null; readonly stencil: number | null },
  clearing: Clearing,
): void {
  const { format, readOnly } = binding.view;
  const channels = layoutOf(format);
  const cleared = [
    depth !== null && encode(channels[0]!, clamped(Math.fround(Number(depth)), 0, 1)),
    stencil !== null && exactly(stencil),
  ];
  const isInDoubt = (["depth", "stencil"] as const).map((aspect, index) => cleared[index] && readOnly.includes(aspect));
  if (isInDoubt.some(Boolean)) clearing.trace(UNDEFINED);
  const after = (stored: Stored, index: number) =>
    isInDoubt[index] ? anything(channels[index]!, stored.usual) : cleared[index] || stored;
  fill(binding, clearing, (texel) => texel.map(after));
}
