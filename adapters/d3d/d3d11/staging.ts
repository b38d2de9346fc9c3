// Copies a resource to where the CPU can read it, on the immediate context.
import { type Format, FORMATS, mipExtent, type Resource } from "../../../harness/contract/mod.ts";
import { D3D11_MAP_READ, D3D11_MAP_WRITE, D3D11_MAPPED_SUBRESOURCE } from "../com/d3d11_types.ts";
import { type Address, scratch, viewMemory } from "../com/memory.ts";
import { type LiveResource, POISON } from "../common/device.ts";
import { requireResolve } from "../common/support.ts";
import { resourceCreation } from "./create.ts";
import type { Context, D3d11Device } from "./device.ts";

interface Mapping {
  readonly address: Address;
  readonly rowBytes: number;
  readonly sliceBytes: number;
}

/** One subresource, while it is mapped. */
export interface Mapped extends Mapping {
  readonly mip: number;
  readonly layer: number;
  readonly width: number;
  readonly height: number;
  readonly slices: number;
  readonly texelBytes: number;
  readonly data: DataView;
}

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

export function* mapEach(context: Context, { resource, address }: LiveResource, access: number): Generator<Mapped> {
  const { mips } = resource;
  const texelBytes = resource.stride || FORMATS[resource.format].bytes;
  for (let subresource = 0; subresource < mips * resource.layers; subresource++) {
    const mip = subresource % mips;
    const { width, height, layers } = mipExtent(resource, mip);
    const slices = resource.type === "texture3d" ? layers : 1;
    const mapping = map(context, address, subresource, access);
    const bytes = (slices - 1) * mapping.sliceBytes + (height - 1) * mapping.rowBytes + width * texelBytes;
    const data = viewMemory(mapping.address, bytes);
    yield { ...mapping, mip, layer: Math.floor(subresource / mips), width, height, slices, texelBytes, data };
    context.Unmap(address, subresource);
  }
}

/** A copy or a resolve that does not happen must read as garbage, and not as an earlier answer. */
export function poison(context: Context, staging: LiveResource): void {
  for (const { data } of mapEach(context, staging, D3D11_MAP_WRITE)) new Uint8Array(data.buffer).fill(POISON);
}

export function shapeOf({ type, storageFormat, size, mips, layers, bytes }: Resource): string {
  return type === "buffer" ? `buffer ${bytes}` : `${type} ${storageFormat} ${size} ${mips} ${layers}`;
}

/** What stands between a resource and its staging copy, if it cannot be copied there directly. */
function twinOf(resource: Resource): Resource | undefined {
  const { aspects, family } = FORMATS[resource.format];
  if (resource.samples > 1) return { ...resource, samples: 1, quality: 0, bind: ["rtv"] };
  // DXVK 2.6 crashes in a copy from 1D depth to staging. No colour format shares a family with one that has stencil.
  const isCopiedAsColour = resource.type === "texture1d" && aspects && !aspects.stencil;
  return isCopiedAsColour ? { ...resource, storageFormat: family as Format, bind: ["srv"] } : undefined;
}

/** The shape and format of a resource's staging copy. */
export function stagedForm(device: D3d11Device, resource: Resource): Resource {
  if (resource.samples > 1) requireResolve(device, resource.format);
  return twinOf(resource) ?? resource;
}

/** `staging` has been poisoned, and passes that on to a twin. */
export function copyToStaging(device: D3d11Device, { resource, address }: LiveResource, staging: Address): void {
  const { immediate } = device;
  const form = twinOf(resource);
  if (!form) {
    immediate.CopyResource(staging, address);
    return;
  }
  const twin = device.staging.get(`twin ${shapeOf(form)}`, resourceCreation(device.com, form)).address;
  immediate.CopyResource(twin, staging);
  if (resource.samples === 1) immediate.CopyResource(twin, address);
  else {
    for (let layer = 0; layer < resource.layers; layer++) {
      immediate.ResolveSubresource(twin, layer, address, layer, FORMATS[resource.format].dxgi);
    }
  }
  immediate.CopyResource(staging, twin);
}
