import { FORMATS, mipExtent, named, type Resource, type Script, type Skip } from "../../../harness/contract/mod.ts";
import type { Draw, Plan } from "../binding/mod.ts";
import { canViewAs, gpuFormat, gpuSamples, rowPitch } from "./formats.ts";
import { isStorageTexture, usesCounter } from "./uavs.ts";

const GIB = 2 ** 30;
const MOST_BYTES_PER_CASE = 2 * GIB;

function bytesOf(resource: Resource): number {
  const { width, height, layers } = mipExtent(resource, 0);
  const level = rowPitch(width, FORMATS[resource.format].bytes) * height * layers * gpuSamples(resource.samples);
  return resource.bytes || level * Math.min(2, resource.mips);
}

/** About how much memory a plan holds until it is answered: each draw and each readback gets its own. */
export function estimateBytes({ script, commands }: Plan): number {
  const copies = commands.filter((command) => command.kind === "draw" || (command.kind === "read" && command.written));
  return copies.length * Object.values(script.resources).reduce((sum, resource) => sum + bytesOf(resource), 0);
}

function checkResource({ type, format, samples, size }: Resource, device: GPUDevice): Skip | undefined {
  if (type === "buffer") return;
  const { name, feature, singleSampled } = gpuFormat(format);
  if (feature && !device.features.has(feature)) {
    return { capability: "format", reason: `The WebGPU device has no ${name}, for ${format}` };
  }
  if (samples > 1 && singleSampled) {
    return { capability: "sampleCount", reason: `WebGPU cannot multisample ${name}, for ${format}` };
  }
  const largest = type === "texture3d" ? device.limits.maxTextureDimension3D : device.limits.maxTextureDimension2D;
  if (Math.max(...size) > largest) {
    return { capability: "textureSize", reason: `The WebGPU device has no texture over ${largest} texels a side` };
  }
}

function checkDraw({ rtvs, uavs }: Draw, script: Script, { limits }: GPUDevice): Skip | undefined {
  for (const rtv of rtvs.filter((view) => view !== null)) {
    const { samples, format } = named(script.resources, rtv.resource);
    if (samples > 1 && !canViewAs(format, rtv.format)) {
      return { capability: "format", reason: `WebGPU cannot view or copy multisampled ${format} as ${rtv.format}` };
    }
  }
  const buffers = uavs.filter(({ view }) => !isStorageTexture(view, named(script.resources, view.resource))).length;
  const counters = uavs.filter(usesCounter).length;
  if (
    buffers + counters > limits.maxStorageBuffersPerShaderStage ||
    uavs.length - buffers > limits.maxStorageTexturesPerShaderStage
  ) return { capability: "uavCount", reason: `The WebGPU device cannot bind these ${uavs.length} UAVs to one shader` };
}

/** What the plan needs that the device lacks and the shim cannot emulate, if anything. */
export function findLack(plan: Plan, device: GPUDevice): Skip | undefined {
  const { script, commands } = plan;
  if (estimateBytes(plan) > MOST_BYTES_PER_CASE) {
    return { capability: "memory", reason: `Its draws and readbacks need over ${MOST_BYTES_PER_CASE / GIB} GiB` };
  }
  return [
    ...Object.values(script.resources).map((resource) => checkResource(resource, device)),
    ...commands.filter((command) => command.kind === "draw").map((draw) => checkDraw(draw, script, device)),
  ].find((lack) => lack !== undefined);
}
