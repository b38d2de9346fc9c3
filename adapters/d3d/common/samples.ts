// Turns what the sample shader stored into codes.
import { type Channel, findSamples, layoutOf, outputTypeOf, viewExtent } from "../../../harness/contract/mod.ts";
import type { Resource, TexelRegion, View } from "../../../harness/contract/mod.ts";
import { SAMPLE_BYTES, type SampleShape } from "../shaders/mod.ts";

export function sampleShapeOf(view: View, resource: Resource): SampleShape & { layers: number; bytes: number } {
  const { width, height, layers } = viewExtent(view, resource);
  const { samples } = resource;
  const bytes = width * height * layers * samples * SAMPLE_BYTES;
  return {
    type: outputTypeOf(view.format),
    isArray: view.dimension.endsWith("array"),
    width,
    height,
    layers,
    samples,
    bytes,
  };
}

/** A shader sees a number, from which the code follows exactly in each format that the loader lets through. */
function codeAt({ kind, bits }: Channel, data: DataView, offset: number): number {
  const [word, value] = [data.getUint32(offset, true), data.getFloat32(offset, true)];
  if (kind === "unorm") return Math.round(value * (2 ** bits - 1)) >>> 0;
  if (kind === "float" && bits === 16) return new Uint16Array(Float16Array.of(value).buffer)[0]!;
  return word % 2 ** bits;
}

export function samplesIn(data: DataView, view: View, resource: Resource): TexelRegion[] {
  const shape = sampleShapeOf(view, resource);
  const { width, height, samples } = shape;
  return findSamples(shape, samples, (sample) => (x, y, layer) => {
    const start = (((layer * height + y) * width + x) * samples + sample) * SAMPLE_BYTES;
    return layoutOf(view.format).map((channel) => codeAt(channel, data, start + 4 * "RGBA".indexOf(channel.name)));
  });
}
