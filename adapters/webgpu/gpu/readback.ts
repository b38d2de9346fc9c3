import {
  findMarks,
  FORMATS,
  mipExtent,
  type Observation,
  type Plane,
  type Region,
} from "../../../harness/contract/mod.ts";
import type { Read } from "../binding/mod.ts";
import { gpuFormat, hasStencil, rowPitch } from "./formats.ts";
import { type Memory, viewOf } from "./memory.ts";
import type { Staging } from "./recorder.ts";
import { DEPTH_LOADER, dumpTexels, resolvingLoader } from "./texel_dump.ts";

const WORD = Uint32Array.BYTES_PER_ELEMENT;
const GPU_ASPECTS = { color: "all", depth: "depth-only", stencil: "stencil-only" } as const;

/** One aspect of one mip level, with all of its layers. */
type Level = Pick<Plane, "resource" | "mip" | "aspect" | "encoding" | "texelBytes">;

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

function readByCopy(memory: Memory, level: Level): Finder[] {
  const { width, height, layers } = mipExtent(memory.resource(level.resource), level.mip);
  const rowBytes = rowPitch(width, level.texelBytes);
  const staging = memory.recorder.stage(rowBytes * height * layers);
  memory.recorder.encoder.copyTextureToBuffer(
    { ...memory.image({ ...level, firstLayer: 0 }), aspect: GPU_ASPECTS[level.aspect] },
    { buffer: staging.buffer, offset: staging.offset, bytesPerRow: rowBytes, rowsPerImage: height },
    [width, height, layers],
  );
  return Array.from({ length: layers }, (_, layer) => {
    const offset = staging.offset + layer * rowBytes * height;
    return finder(level, { ...staging, offset }, { layer, width, height, rowBytes });
  });
}

function readByShader(memory: Memory, level: Level): Finder[] {
  const resource = memory.resource(level.resource);
  const { width, height, layers } = mipExtent(resource, level.mip);
  const { scalar } = gpuFormat(resource.format);
  const loader = level.aspect === "depth" ? DEPTH_LOADER : resolvingLoader(scalar);
  const dumped: Level = { ...level, texelBytes: WORD, encoding: scalar === "f32" ? "float32" : level.encoding };
  return Array.from({ length: layers }, (_, layer) => {
    const view = viewOf(memory.image({ ...level, firstLayer: layer }), { aspect: GPU_ASPECTS[level.aspect] });
    const staging = stageBuffer(memory, dumpTexels(memory, view, { ...loader, size: [width, height] }));
    return finder(dumped, staging, { layer, width, height, rowBytes: width * WORD });
  });
}

function readLevel(memory: Memory, name: string, mip: number): Finder[] {
  const { type, format, samples, stride, size } = memory.resource(name);
  const { encoding, bytes, aspects } = FORMATS[format];
  if (!encoding) throw new Error(`Cannot read "${name}" back: ${format} is typeless`);
  const color: Level = { resource: name, mip, aspect: "color", encoding, texelBytes: stride || bytes };
  if (type === "buffer") {
    const staging = stageBuffer(memory, memory.buffer(name));
    return [finder(color, staging, { layer: 0, width: size[0], height: 1, rowBytes: 0 })];
  }
  if (!aspects) return samples > 1 ? readByShader(memory, color) : readByCopy(memory, color);
  if (samples > 1) return [];
  const depth: Level = { ...color, aspect: "depth", texelBytes: Math.min(bytes, WORD) };
  const stencil: Level = { ...color, aspect: "stencil", encoding: "uint8", texelBytes: 1 };
  return [
    ...encoding === "unorm24" ? readByShader(memory, depth) : readByCopy(memory, depth),
    ...hasStencil(format) ? readByCopy(memory, stencil) : [],
  ];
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
