import { named, type Resource, type Script, type Skip } from "../../../harness/contract/mod.ts";
import type { Draw, Plan } from "../binding/mod.ts";
import { canViewAs, gpuFormat } from "./formats.ts";
import { isStorageTexture, usesCounter } from "./uavs.ts";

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
export function findLack({ script, commands }: Plan, device: GPUDevice): Skip | undefined {
  return [
    ...Object.values(script.resources).map((resource) => checkResource(resource, device)),
    ...commands.filter((command) => command.kind === "draw").map((draw) => checkDraw(draw, script, device)),
  ].find((lack) => lack !== undefined);
}
