import {
  channelsOf,
  findMarks,
  FORMATS,
  hasStencil,
  mipExtent,
  named,
  type Observation,
  type Plane,
  type Region,
} from "../../../harness/contract/mod.ts";
import type { Read } from "../binding/mod.ts";
import { dumpDepth } from "./depth_dump.ts";
import { GPU_ASPECTS, gpuFormat, rowPitch } from "./formats.ts";
import { type Image, type Memory, viewOf, wholeImage } from "./memory.ts";
import { resolveSamples } from "./multisample.ts";
import type { Staging } from "./recorder.ts";

const WORD = Uint32Array.BYTES_PER_ELEMENT;

/** One aspect of one mip level, with all of its layers. */
type Level = Pick<Plane, "resource" | "mip" | "aspect" | "encoding" | "texelBytes" | "channels" | "blankBytes">;

/** Finds the marks in what was staged, once it has been mapped. */
type Finder = () => Region[];

function finder(level: Level, staging: Staging, shape: Pick<Plane, "layer" | "width" | "height" | "rowBytes">): Finder {
  return () => findMarks({ ...level, ...shape, data: staging.data(), offset: staging.offset });
}

function stageBuffer({ recorder }: Memory, buffer: GPUBuffer): Staging {
  const staging = recorder.stage(buffer.size);
  recorder.encoder.copyBufferToBuffer(buffer, 0, staging.buffer, staging.offset, buffer.size);
  return staging;
}

/** Reads `count` layers from an image onwards, which are the level's from `first`. */
function copyLayers(memory: Memory, level: Level, from: { image: Image; first: number; count: number }): Finder[] {
  const { width, height } = mipExtent(memory.resource(level.resource), level.mip);
  const rowBytes = rowPitch(width, level.texelBytes);
  const staging = memory.recorder.stage(rowBytes * height * from.count);
  memory.recorder.encoder.copyTextureToBuffer(
    { ...from.image, aspect: GPU_ASPECTS[level.aspect] },
    { buffer: staging.buffer, offset: staging.offset, bytesPerRow: rowBytes, rowsPerImage: height },
    [width, height, from.count],
  );
  return Array.from({ length: from.count }, (_, index) => {
    const offset = staging.offset + index * rowBytes * height;
    return finder(level, { ...staging, offset }, { layer: from.first + index, width, height, rowBytes });
  });
}

function readByCopy(memory: Memory, level: Level): Finder[] {
  const { layers } = mipExtent(memory.resource(level.resource), level.mip);
  return copyLayers(memory, level, { image: memory.image({ ...level, firstLayer: 0 }), first: 0, count: layers });
}

function readByResolve(memory: Memory, level: Level): Finder[] {
  const { format, layers, size: [width, height] } = memory.resource(level.resource);
  const resolved = memory.recorder.texture({
    size: [width, height],
    format: gpuFormat(format).name,
    usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
  });
  return Array.from({ length: layers }, (_, layer) => {
    resolveSamples(memory.recorder, {
      source: viewOf(memory.image({ ...level, firstLayer: layer })),
      destination: { view: resolved.createView(), loadOp: "clear", storeOp: "store" },
      format,
      area: [width, height],
    });
    return copyLayers(memory, level, { image: wholeImage(resolved), first: layer, count: 1 });
  }).flat();
}

function readByDump(memory: Memory, level: Level): Finder[] {
  const { width, height, layers } = mipExtent(memory.resource(level.resource), level.mip);
  return Array.from({ length: layers }, (_, layer) => {
    const view = viewOf(memory.image({ ...level, firstLayer: layer }), { aspect: GPU_ASPECTS.depth });
    const staging = stageBuffer(memory, dumpDepth(memory, view, [width, height]));
    return finder({ ...level, encoding: "float32" }, staging, { layer, width, height, rowBytes: width * WORD });
  });
}

function readLevel(memory: Memory, resource: string, mip: number): Finder[] {
  const { type, format, samples, stride, size } = memory.resource(resource);
  const { encoding, bytes, aspects } = FORMATS[format];
  if (!encoding) throw new Error(`Cannot read "${resource}" back: ${format} is typeless`);
  if (aspects) {
    if (named(memory.script.resources, resource).samples > 1) return [];
    const depth: Level = { resource, mip, aspect: "depth", encoding, texelBytes: Math.min(bytes, WORD) };
    const stencil: Level = { resource, mip, aspect: "stencil", encoding: "uint8", texelBytes: 1 };
    return [
      ...encoding === "unorm24" ? readByDump(memory, depth) : readByCopy(memory, depth),
      ...hasStencil({ format }) ? readByCopy(memory, stencil) : [],
    ];
  }
  const texelBytes = stride || bytes;
  const layout = { texelBytes, channels: channelsOf(format), blankBytes: texelBytes - bytes };
  const color: Level = { resource, mip, aspect: "color", encoding, ...layout };
  if (type !== "buffer") return samples > 1 ? readByResolve(memory, color) : readByCopy(memory, color);
  const staging = stageBuffer(memory, memory.buffer(resource));
  return [finder(color, staging, { layer: 0, width: size[0], height: 1, rowBytes: 0 })];
}

/** Records the copies for a read: of all the case's memory, bound or not. The result decodes them once mapped. */
export function recordRead(memory: Memory, { written, counters }: Read): () => Observation {
  const finders = written && Object.entries(memory.script.resources)
    .flatMap(([name, { mips }]) => Array.from({ length: mips }, (_, mip) => readLevel(memory, name, mip)).flat());
  const counts = counters?.map((view) => ({ view, ...stageBuffer(memory, memory.counter(view)) }));
  return () => ({
    ...finders && { written: finders.flatMap((find) => find()) },
    ...counts && {
      counters: Object.fromEntries(counts.map(({ view, data, offset }) => [view, data().getUint32(offset, true)])),
    },
  });
}
