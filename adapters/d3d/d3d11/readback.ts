// Reads marks and hidden counters back through staging copies.
import { channelsOf, findMarks, FORMATS, type Region } from "../../../harness/contract/mod.ts";
import { D3D11_MAP_READ, D3D11_MAP_WRITE } from "../com/d3d11_types.ts";
import { type Address, viewMemory } from "../com/memory.ts";
import { type LiveResource, POISON } from "../common/device.ts";
import { resourceCreation, stagingBufferCreation } from "./create.ts";
import type { D3d11Device } from "./device.ts";
import { copyToStaging, map, mapEach, type Mapped, poison, shapeOf, stagedForm } from "./staging.ts";

/** Where the stencil byte lies in a texel. */
const STENCIL_OFFSET: Readonly<Record<string, number>> = { D24_UNORM_S8_UINT: 3, D32_FLOAT_S8X24_UINT: 4 };

function marksOfSubresource({ name, resource }: LiveResource, mapped: Mapped): Region[] {
  const { encoding, aspects, bytes } = FORMATS[resource.format];
  const { mip, layer, width, height, texelBytes, rowBytes, data } = mapped;
  const content = aspects
    ? { aspect: "depth" } as const
    : { aspect: "color", channels: channelsOf(resource.format), blankBytes: texelBytes - bytes } as const;
  const regions: Region[] = [];
  for (let slice = 0; slice < mapped.slices; slice++) {
    const offset = slice * mapped.sliceBytes;
    const plane = { resource: name, mip, layer: layer + slice, data, texelBytes, rowBytes, width, height };
    regions.push(...findMarks({ ...plane, ...content, encoding: encoding!, offset }));
    if (!aspects?.stencil) continue;
    const stencilOffset = offset + STENCIL_OFFSET[resource.format]!;
    regions.push(...findMarks({ ...plane, aspect: "stencil", encoding: "uint8", offset: stencilOffset }));
  }
  return regions;
}

function poisonedStaging(device: D3d11Device, resources: readonly LiveResource[]): LiveResource[] {
  const taken = new Map<string, number>();
  return resources.map((live): LiveResource => {
    const resource = stagedForm(device, live.resource);
    const shape = shapeOf(resource);
    taken.set(shape, (taken.get(shape) ?? 0) + 1);
    const creation = resourceCreation(device.com, resource, { staging: true });
    const { address } = device.staging.get(`${shape} #${taken.get(shape)}`, creation);
    const staging = { name: live.name, resource, address };
    poison(device.immediate, staging);
    return staging;
  });
}

export function readWritten(device: D3d11Device, resources: readonly LiveResource[]): Region[] {
  const readable = resources.filter(({ resource }) => resource.samples === 1 || !FORMATS[resource.format].aspects);
  const copies = poisonedStaging(device, readable);
  // Every copy comes before the first read, so that there is one wait for the device and not one a resource.
  readable.forEach((live, index) => copyToStaging(device, live, copies[index]!.address));
  const regions: Region[] = [];
  for (const copy of copies) {
    for (const mapped of mapEach(device.immediate, copy, D3D11_MAP_READ)) {
      regions.push(...marksOfSubresource(copy, mapped));
    }
  }
  return regions;
}

export function readCounters(device: D3d11Device, uavs: readonly Address[]): number[] {
  if (uavs.length === 0) return [];
  const { immediate } = device;
  const bytes = 4 * uavs.length;
  const { address } = device.staging.get(`counters ${bytes}`, stagingBufferCreation(device.com, bytes));
  const earlier = viewMemory(map(immediate, address, 0, D3D11_MAP_WRITE).address, bytes);
  new Uint8Array(earlier.buffer).fill(POISON);
  immediate.Unmap(address, 0);
  uavs.forEach((uav, index) => immediate.CopyStructureCount(address, 4 * index, uav));
  const data = viewMemory(map(immediate, address, 0).address, bytes);
  const counters = uavs.map((_, index) => data.getUint32(4 * index, true));
  immediate.Unmap(address, 0);
  return counters;
}
