// Reads memory and hidden counters back through staging copies, on the immediate context.
import {
  channelsOf,
  findMarks,
  type Format,
  FORMATS,
  mipExtent,
  type Region,
  type Resource,
} from "../../../harness/contract/mod.ts";
import { D3D11_MAP_READ, D3D11_MAPPED_SUBRESOURCE } from "../com/d3d11_types.ts";
import { type Address, scratch, viewMemory } from "../com/memory.ts";
import { type LiveResource } from "../common/device.ts";
import { requireResolve } from "../common/support.ts";
import { resourceCreation, stagingBufferCreation } from "./create.ts";
import type { Context, D3d11Device } from "./device.ts";

interface Mapping {
  readonly address: Address;
  readonly rowBytes: number;
  readonly sliceBytes: number;
}

/** Where the stencil byte lies in a texel. */
const STENCIL_OFFSET: Readonly<Record<string, number>> = { D24_UNORM_S8_UINT: 3, D32_FLOAT_S8X24_UINT: 4 };

export function map(context: Context, staging: Address, subresource: number, access = D3D11_MAP_READ): Mapping {
  const mapped = D3D11_MAPPED_SUBRESOURCE.of({});
  context.Map(staging, subresource, access, 0, mapped);
  const { field } = D3D11_MAPPED_SUBRESOURCE;
  return {
    address: scratch.pointerAt(field(mapped, "pData")),
    rowBytes: scratch.uintAt(field(mapped, "RowPitch")),
    sliceBytes: scratch.uintAt(field(mapped, "DepthPitch")),
  };
}

function shapeOf({ type, storageFormat, size, mips, layers, bytes }: Resource): string {
  return type === "buffer" ? `buffer ${bytes}` : `${type} ${storageFormat} ${size} ${mips} ${layers}`;
}

function resolve(device: D3d11Device, live: LiveResource): LiveResource {
  const { format, layers } = live.resource;
  requireResolve(device, format);
  const resource: Resource = { ...live.resource, samples: 1, quality: 0, bind: ["rtv"] };
  const { address } = device.staging.get(`resolved ${shapeOf(resource)}`, resourceCreation(device.com, resource));
  for (let layer = 0; layer < layers; layer++) {
    device.immediate.ResolveSubresource(address, layer, live.address, layer, FORMATS[format].dxgi);
  }
  return { name: live.name, resource, address };
}

/** DXVK 2.6 crashes in a copy from 1D depth to a staging texture, which would hide what the case is about. */
function copyAsColour(device: D3d11Device, live: LiveResource): LiveResource {
  const storageFormat = FORMATS[live.resource.format].family as Format;
  const resource: Resource = { ...live.resource, storageFormat, bind: ["srv"] };
  const { address } = device.staging.get(`colour ${shapeOf(resource)}`, resourceCreation(device.com, resource));
  device.immediate.CopyResource(address, live.address);
  return { name: live.name, resource, address };
}

/** The resource, or a twin with its contents, that can be copied to a staging resource. */
export function copySourceOf(device: D3d11Device, live: LiveResource): LiveResource {
  const { type, format, samples } = live.resource;
  const { aspects } = FORMATS[format];
  if (samples > 1) return resolve(device, live);
  // No colour format shares a family with one that has stencil.
  return type === "texture1d" && aspects && !aspects.stencil ? copyAsColour(device, live) : live;
}

function marksOfSubresource(
  { name, resource }: LiveResource,
  mapping: Mapping,
  at: { mip: number; layer: number },
): Region[] {
  const { encoding, aspects, bytes } = FORMATS[resource.format];
  const { width, height, layers } = mipExtent(resource, at.mip);
  const slices = resource.type === "texture3d" ? layers : 1;
  const { rowBytes, sliceBytes } = mapping;
  const texelBytes = resource.stride || bytes;
  const data = viewMemory(mapping.address, (slices - 1) * sliceBytes + (height - 1) * rowBytes + width * texelBytes);
  const content = aspects
    ? { aspect: "depth" } as const
    : { aspect: "color", channels: channelsOf(resource.format), blankBytes: texelBytes - bytes } as const;
  const regions: Region[] = [];
  for (let slice = 0; slice < slices; slice++) {
    const offset = slice * sliceBytes;
    const plane = { resource: name, mip: at.mip, layer: at.layer + slice, data, texelBytes, rowBytes, width, height };
    regions.push(...findMarks({ ...plane, ...content, encoding: encoding!, offset }));
    if (!aspects?.stencil) continue;
    const stencilOffset = offset + STENCIL_OFFSET[resource.format]!;
    regions.push(...findMarks({ ...plane, aspect: "stencil", encoding: "uint8", offset: stencilOffset }));
  }
  return regions;
}

/** Every copy comes before the first Map, so that there is one wait for the device and not one a resource. */
function stagingCopies(device: D3d11Device, resources: readonly LiveResource[]): LiveResource[] {
  const taken = new Map<string, number>();
  return resources.map((live): LiveResource => {
    const source = copySourceOf(device, live);
    const shape = shapeOf(source.resource);
    taken.set(shape, (taken.get(shape) ?? 0) + 1);
    const creation = resourceCreation(device.com, source.resource, { staging: true });
    const { address } = device.staging.get(`${shape} #${taken.get(shape)}`, creation);
    device.immediate.CopyResource(address, source.address);
    return { ...source, address };
  });
}

export function readWritten(device: D3d11Device, resources: readonly LiveResource[]): Region[] {
  const { immediate } = device;
  const readable = resources.filter(({ resource }) => resource.samples === 1 || !FORMATS[resource.format].aspects);
  const regions: Region[] = [];
  for (const copy of stagingCopies(device, readable)) {
    const { mips, layers } = copy.resource;
    for (let subresource = 0; subresource < mips * layers; subresource++) {
      const at = { mip: subresource % mips, layer: Math.floor(subresource / mips) };
      regions.push(...marksOfSubresource(copy, map(immediate, copy.address, subresource), at));
      immediate.Unmap(copy.address, subresource);
    }
  }
  return regions;
}

export function readCounters(device: D3d11Device, uavs: readonly Address[]): number[] {
  if (uavs.length === 0) return [];
  const { immediate } = device;
  const bytes = 4 * uavs.length;
  const { address } = device.staging.get(`counters ${bytes}`, stagingBufferCreation(device.com, bytes));
  uavs.forEach((uav, index) => immediate.CopyStructureCount(address, 4 * index, uav));
  const data = viewMemory(map(immediate, address, 0).address, bytes);
  const counters = uavs.map((_, index) => data.getUint32(4 * index, true));
  immediate.Unmap(address, 0);
  return counters;
}
