import {
  codesAt,
  findSamples,
  FORMATS,
  hasStencil,
  layoutOf,
  named,
  type Observation,
  type TexelRegion,
  type View,
  viewExtent,
} from "../../../../harness/contract/mod.ts";
import { describeView, type ReadTexels, selectLayer } from "../../binding/mod.ts";
import { rowPitch } from "../formats.ts";
import type { Recorder } from "../recorder.ts";
import type { DepthImage, Image, Images } from "./images.ts";

/** Gives the codes of one sample of a layer, once the recorder has been mapped. */
type LayerReader = (x: number, y: number, sample: number) => number[];

function stageImage(recorder: Recorder, { buffer, format, offset, rowBytes, planeBytes }: Image): LayerReader {
  const staging = recorder.stage(buffer.size);
  recorder.encoder.copyBufferToBuffer(buffer, 0, staging.buffer, staging.offset, buffer.size);
  const [channels, { bytes }] = [layoutOf(format), FORMATS[format]];
  const first = staging.offset + offset;
  return (x, y, sample) => codesAt(channels, staging.data(), first + sample * planeBytes + y * rowBytes + x * bytes);
}

/** The result finds a texel's bytes. */
function stageAspect(recorder: Recorder, source: GPUTexelCopyTextureInfo, bytes: number) {
  const { width, height } = source.texture;
  const bytesPerRow = rowPitch(width, bytes);
  const { buffer, offset, data } = recorder.stage(bytesPerRow * height);
  recorder.encoder.copyTextureToBuffer(source, { buffer, offset, bytesPerRow }, [width, height]);
  return (x: number, y: number): DataView => new DataView(data().buffer, offset + y * bytesPerRow + x * bytes, bytes);
}

function depthCode(texel: DataView, { name, unit }: DepthImage): number {
  if (name === "depth16unorm") return texel.getUint16(0, true);
  return unit ? texel.getFloat32(0, true) / unit : texel.getUint32(0, true);
}

function stageDepth(recorder: Recorder, image: DepthImage, dsv: View): LayerReader {
  const texture = image.textures[0]!;
  const depthAt = stageAspect(recorder, { texture, aspect: "depth-only" }, image.depthBytes);
  if (!hasStencil(dsv)) return (x, y) => [depthCode(depthAt(x, y), image)];
  const stencilAt = stageAspect(recorder, { texture, aspect: "stencil-only" }, 1);
  return (x, y) => [depthCode(depthAt(x, y), image), stencilAt(x, y).getUint8(0)];
}

function stageLayer(images: Images, layer: View): LayerReader {
  const depth = layer.kind === "dsv" && images.depthOf(layer);
  return depth ? stageDepth(images.recorder, depth, layer) : stageImage(images.recorder, images.of(layer));
}

function stageView(images: Images, view: View): () => TexelRegion[] {
  const resource = named(images.script.resources, view.resource);
  const extent = viewExtent(view, resource);
  const layers = Array.from({ length: extent.layers }, (_, index) => stageLayer(images, selectLayer(view, index)!));
  return () => findSamples(extent, resource.samples, (sample) => (x, y, layer) => layers[layer]!(x, y, sample));
}

/** Records the copies for a read. The result decodes them once mapped. */
export function recordTexelRead(images: Images, { views }: ReadTexels): () => Observation {
  const staged = views.map((name) => ({ name, find: stageView(images, describeView(images.script, name)) }));
  return () => ({ texels: Object.fromEntries(staged.map(({ name, find }) => [name, find()])) });
}
