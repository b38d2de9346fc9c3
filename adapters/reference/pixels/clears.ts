// Clears, which both APIs do alike. A bare number is a section of the functional specification.
import { type Channel, type Color, layoutOf, type Real } from "../../../harness/contract/mod.ts";
import { type Binding, extentOf } from "../binding.ts";
import { clamped, encode, isInteger } from "./conversion.ts";
import { anything, exactly, oneOf, type Stored, type Texel } from "./doubt.ts";
import { type Rectangle, samplesOf, type TexelMemory, WHOLE_VIEW } from "./texel_memory.ts";

export interface Clearing {
  readonly memory: TexelMemory;
  /** None stands for the whole view. */
  readonly rects: readonly Rectangle[];
}

/** An aspect that is null is not cleared. */
export interface Aspects {
  readonly depth: Real | null;
  readonly stencil: number | null;
}

/** pixels.clear.whole_view, pixels.clear.rects */
function fill(binding: Binding, { memory, rects }: Clearing, replacement: (texel: Texel) => Texel): void {
  const replaced = new Map<Texel, Texel>();
  const replace = (texel: Texel) => replaced.getOrInsertComputed(texel, replacement);
  for (let layer = 0; layer < extentOf(binding).layers; layer++) {
    for (const rectangle of rects.length > 0 ? rects : [WHOLE_VIEW]) {
      for (const sample of samplesOf(binding)) memory.change(binding, { rectangle, layer, sample }, replace);
    }
  }
}

/** pixels.clear.convert. pixels.clear.integer: 3.2.2 rounds a fraction to the nearest integer, and 5.2.3.3 cuts it off. */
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

/** pixels.clear.depth_range */
export function isOutOfRange({ depth }: Pick<Aspects, "depth">): boolean {
  return depth !== null && !(Number(depth) >= 0 && Number(depth) <= 1);
}

/** pixels.clear.aspects */
export function clearDepthStencil(binding: Binding, { depth, stencil }: Aspects, clearing: Clearing): void {
  const [depthChannel] = layoutOf(binding.view.format);
  const cleared = [
    depth !== null && encode(depthChannel!, clamped(Math.fround(Number(depth)), 0, 1)),
    stencil !== null && exactly(stencil),
  ];
  fill(binding, clearing, (texel) => texel.map((stored, index) => cleared[index] || stored));
}

/** Leaves the channels with these names undefined. */
export function discard(binding: Binding, names: string, memory: TexelMemory): void {
  const channels = layoutOf(binding.view.format);
  const spoil = (stored: Stored, index: number) =>
    names.includes(channels[index]!.name) ? anything(channels[index]!, stored.usual) : stored;
  fill(binding, { memory, rects: [] }, (texel) => texel.map(spoil));
}
