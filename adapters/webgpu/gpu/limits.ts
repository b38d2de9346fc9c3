import {
  FORMATS,
  mipExtent,
  named,
  type Resource,
  type Script,
  type Skip,
  type View,
  viewExtent,
} from "../../../harness/contract/mod.ts";
import type { Command, Draw, Plan } from "../binding/mod.ts";
import { mapAttachments } from "./attachments.ts";
import { MULTISAMPLE_COUNT, rowPitch } from "./formats.ts";

const GIB = 2 ** 30;
const MOST_BYTES_PER_CASE = 2 * GIB;

/** The size of the buffer through which a resource's first mip is read. */
function stagedBytes(resource: Resource): number {
  const { width, height, layers } = mipExtent(resource, 0);
  return resource.bytes || rowPitch(width, FORMATS[resource.format].bytes) * height * layers;
}

function bytesOf(resource: Resource): number {
  return stagedBytes(resource) * (resource.samples > 1 ? MULTISAMPLE_COUNT : Math.min(2, resource.mips));
}

function layerBytes(view: View, script: Script): number {
  const resource = named(script.resources, view.resource);
  const { width, height } = viewExtent(view, resource);
  return rowPitch(width, FORMATS[view.format].bytes) * height * resource.samples;
}

/** A paint has a stand-in for each of its views, and a read of texels has a copy. */
function pixelBytes(command: Command, script: Script): number {
  if (command.kind === "readTexels") {
    const views = command.views.map((name) => named(script.views, name));
    return views.reduce((sum, view) => sum + layerBytes(view, script) * view.layers, 0);
  }
  if (command.kind !== "paint") return 0;
  const views = [...command.targets.map(({ view }) => view), command.dsv].filter((view) => view !== null);
  return views.reduce((sum, view) => sum + layerBytes(view, script), 0);
}

/** About how much memory a plan holds until it is answered: each draw and each readback gets its own. */
export function estimateBytes({ script, commands }: Plan): number {
  const copies = commands.filter((command) => command.kind === "draw" || (command.kind === "read" && command.written));
  const ofResources = Object.values(script.resources).reduce((sum, resource) => sum + bytesOf(resource), 0);
  return commands.reduce((sum, command) => sum + pixelBytes(command, script), copies.length * ofResources);
}

function checkSides(sides: readonly number[], largest: number): Skip | undefined {
  if (Math.max(...sides) <= largest) return;
  return { capability: "textureSize", reason: `The WebGPU device has no texture over ${largest} texels a side` };
}

function checkResource(resource: Resource, { limits }: GPUDevice): Skip | undefined {
  const { type, size, bind } = resource;
  // Any UAV may have to be a storage buffer.
  const mostBytes = bind.includes("uav") ? limits.maxStorageBufferBindingSize : limits.maxBufferSize;
  if (stagedBytes(resource) > mostBytes) {
    return { capability: "memory", reason: `A ${type} needs a buffer over the WebGPU device's ${mostBytes} bytes` };
  }
  if (type === "buffer") return;
  return checkSides(size, type === "texture3d" ? limits.maxTextureDimension3D : limits.maxTextureDimension2D);
}

/** A texture stands in for a buffer target. */
function checkDraw(draw: Draw, script: Script, { limits }: GPUDevice): Skip | undefined {
  return checkSides(mapAttachments(draw, script).size, limits.maxTextureDimension2D);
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
