// Resources and their states. Between steps every resource is in the state in which it can be drawn to.
import { type Format, FORMATS, isDepth, type Resource } from "../../../harness/contract/mod.ts";
import { ID3D12Resource } from "../com/d3d12_interfaces.ts";
import * as d3d from "../com/d3d12_types.ts";
import type { Com } from "../com/interface.ts";
import { type Address, NULL, POINTER_BYTES, scratch, viewMemory } from "../com/memory.ts";
import { type LiveResource } from "../common/device.ts";
import type { CommandList, D3d12Device } from "./device.ts";

export interface Transition {
  readonly pResource: Address;
  readonly Subresource?: number;
  readonly StateBefore: number;
  readonly StateAfter: number;
}

const TEXTURE_DIMENSION = {
  texture1d: d3d.D3D12_RESOURCE_DIMENSION_TEXTURE1D,
  texture2d: d3d.D3D12_RESOURCE_DIMENSION_TEXTURE2D,
  texture3d: d3d.D3D12_RESOURCE_DIMENSION_TEXTURE3D,
};

const CPU_HEAPS = {
  upload: { Type: d3d.D3D12_HEAP_TYPE_UPLOAD, state: d3d.D3D12_RESOURCE_STATE_GENERIC_READ },
  readback: { Type: d3d.D3D12_HEAP_TYPE_READBACK, state: d3d.D3D12_RESOURCE_STATE_COPY_DEST },
};

function targetState(resource: Resource): number {
  return isDepth(resource) ? d3d.D3D12_RESOURCE_STATE_DEPTH_WRITE : d3d.D3D12_RESOURCE_STATE_RENDER_TARGET;
}

export function subresourceIndex(
  { mips, layers }: Resource,
  at: { mip: number; layer: number; plane: number },
): number {
  return at.mip + mips * (at.layer + layers * at.plane);
}

function bufferDescription(bytes: number, Flags = 0): Address {
  return d3d.D3D12_RESOURCE_DESC.of({
    Dimension: d3d.D3D12_RESOURCE_DIMENSION_BUFFER,
    Width: bytes,
    Height: 1,
    DepthOrArraySize: 1,
    MipLevels: 1,
    SampleDesc: { Count: 1 },
    Layout: d3d.D3D12_TEXTURE_LAYOUT_ROW_MAJOR,
    Flags,
  });
}

/** A buffer is created in COMMON, and goes back to it whenever a command list has run. */
export function createResource({ com }: D3d12Device, resource: Resource, out: Address): void {
  const heap = d3d.D3D12_HEAP_PROPERTIES.of({ Type: d3d.D3D12_HEAP_TYPE_DEFAULT });
  const Flags = isDepth(resource)
    ? d3d.D3D12_RESOURCE_FLAG_ALLOW_DEPTH_STENCIL
    : d3d.D3D12_RESOURCE_FLAG_ALLOW_RENDER_TARGET;
  if (resource.type === "buffer") {
    const description = bufferDescription(resource.bytes, Flags);
    com.CreateCommittedResource(heap, 0, description, d3d.D3D12_RESOURCE_STATE_COMMON, NULL, ID3D12Resource.iid(), out);
    return;
  }
  const description = d3d.D3D12_RESOURCE_DESC.of({
    Dimension: TEXTURE_DIMENSION[resource.type],
    Width: resource.size[0],
    Height: resource.size[1],
    DepthOrArraySize: resource.type === "texture3d" ? resource.size[2] : resource.layers,
    MipLevels: resource.mips,
    Format: FORMATS[resource.storageFormat].dxgi,
    SampleDesc: { Count: resource.samples, Quality: resource.quality },
    Flags,
  });
  const clearToZero = d3d.D3D12_CLEAR_VALUE.of({ Format: FORMATS[resource.format].dxgi });
  com.CreateCommittedResource(heap, 0, description, targetState(resource), clearToZero, ID3D12Resource.iid(), out);
}

/** A buffer that a shader writes, in the state COMMON. */
export function createUavBuffer({ com }: D3d12Device, bytes: number, out: Address): void {
  const heap = d3d.D3D12_HEAP_PROPERTIES.of({ Type: d3d.D3D12_HEAP_TYPE_DEFAULT });
  const description = bufferDescription(bytes, d3d.D3D12_RESOURCE_FLAG_ALLOW_UNORDERED_ACCESS);
  com.CreateCommittedResource(heap, 0, description, d3d.D3D12_RESOURCE_STATE_COMMON, NULL, ID3D12Resource.iid(), out);
}

/** A buffer that the CPU writes or reads, in the one state that its heap allows. */
export function createCpuBuffer({ com }: D3d12Device, use: keyof typeof CPU_HEAPS, bytes: number, out: Address): void {
  const { Type, state } = CPU_HEAPS[use];
  const heap = d3d.D3D12_HEAP_PROPERTIES.of({ Type });
  com.CreateCommittedResource(heap, 0, bufferDescription(bytes), state, NULL, ID3D12Resource.iid(), out);
}

export function mapBuffer(buffer: Com<typeof ID3D12Resource>, bytes: number): DataView {
  const mapped = scratch.zeros(POINTER_BYTES);
  buffer.Map(0, d3d.D3D12_RANGE.of({ End: bytes }), mapped);
  return viewMemory(scratch.pointerAt(mapped), bytes);
}

/** One side of a copy between a texture and a buffer. */
export function subresourceLocation({ address }: LiveResource, SubresourceIndex: number): Address {
  const Type = d3d.D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX;
  return d3d.D3D12_TEXTURE_COPY_LOCATION.of({ pResource: address, Type, SubresourceIndex });
}

/** The other side. */
export function bufferLocation(
  buffer: Address,
  place: { format: Format; offset: number; width: number; height: number; slices: number; rowBytes: number },
): Address {
  const { format, offset, width, height, slices, rowBytes } = place;
  const Footprint = { Format: FORMATS[format].dxgi, Width: width, Height: height, Depth: slices, RowPitch: rowBytes };
  return d3d.D3D12_TEXTURE_COPY_LOCATION.of({
    pResource: buffer,
    Type: d3d.D3D12_TEXTURE_COPY_TYPE_PLACED_FOOTPRINT,
    PlacedFootprint: { Offset: offset, Footprint },
  });
}

export function transition(list: CommandList, transitions: readonly Transition[]): void {
  if (transitions.length === 0) return;
  const barriers = transitions.map((change) => ({
    Type: d3d.D3D12_RESOURCE_BARRIER_TYPE_TRANSITION,
    Transition: { Subresource: d3d.D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES, ...change },
  }));
  list.ResourceBarrier(barriers.length, d3d.D3D12_RESOURCE_BARRIER.of(...barriers));
}

export function reversed(change: Transition): Transition {
  return { ...change, StateBefore: change.StateAfter, StateAfter: change.StateBefore };
}

/** Records `commands` between these transitions and their reverses. */
export function withStates(list: CommandList, transitions: readonly Transition[], commands: () => void): void {
  transition(list, transitions);
  commands();
  transition(list, transitions.map(reversed));
}

/** The transition of a whole resource from its target state. */
export function toState({ resource, address }: LiveResource, StateAfter: number): Transition {
  return { pResource: address, StateBefore: targetState(resource), StateAfter };
}
