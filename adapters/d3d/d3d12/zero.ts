import { FORMATS, mipExtent } from "../../../harness/contract/mod.ts";
import { ID3D12Resource } from "../com/d3d12_interfaces.ts";
import { D3D12_RESOURCE_STATE_COPY_DEST, D3D12_TEXTURE_DATA_PITCH_ALIGNMENT } from "../com/d3d12_types.ts";
import { NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { roundUp } from "../com/struct.ts";
import { clearFlags, wholeMipView } from "../common/descriptions.ts";
import { type LiveResource } from "../common/device.ts";
import { type Descriptor, DescriptorHeap } from "./descriptor_heap.ts";
import type { CommandList, D3d12Device } from "./device.ts";
import { bufferLocation, createCpuBuffer, mapBuffer, subresourceLocation, toState, withStates } from "./resources.ts";

type Zeroing = (list: CommandList) => void;

/** Wine 10 clears mip 0 through any 1D view. The other mips would keep stale memory, and verdicts would vary. */
function needsCopy({ resource: { type, mips, format } }: LiveResource): boolean {
  return type === "texture1d" && mips > 1 && !FORMATS[format].aspects?.stencil;
}

function zeroingByCopy(device: D3d12Device, owner: Owner, live: LiveResource): Zeroing {
  const { resource } = live;
  const format = resource.storageFormat;
  const rowBytes = roundUp(resource.size[0] * FORMATS[format].bytes, D3D12_TEXTURE_DATA_PITCH_ALIGNMENT);
  const zeros = owner.create(ID3D12Resource, (out) => createCpuBuffer(device, "upload", rowBytes, out));
  new Uint8Array(mapBuffer(zeros, rowBytes).buffer).fill(0);
  zeros.Unmap(0, NULL);
  return (list) =>
    withStates(list, [toState(live, D3D12_RESOURCE_STATE_COPY_DEST)], () => {
      for (let subresource = 0; subresource < resource.mips * resource.layers; subresource++) {
        const { width } = mipExtent(resource, subresource % resource.mips);
        const from = bufferLocation(zeros.address, { format, offset: 0, width, height: 1, slices: 1, rowBytes });
        list.CopyTextureRegion(subresourceLocation(live, subresource), 0, 0, 0, from, NULL);
      }
    });
}

/** The views are in heaps that the case never sees. */
function zeroingByClears(device: D3d12Device, owner: Owner, resources: readonly LiveResource[]): Zeroing {
  const descriptors = resources.flatMap((of) =>
    Array.from({ length: of.resource.mips }, (_, mip): Descriptor => {
      return { of, view: wholeMipView(of.resource, mip, mipExtent(of.resource, mip).layers) };
    })
  );
  const heaps = (["rtv", "dsv"] as const).flatMap((type) => {
    const ofType = descriptors.filter(({ view }) => view.kind === type);
    if (ofType.length === 0) return [];
    const heap = new DescriptorHeap(device, owner, { type, size: ofType.length });
    ofType.forEach((descriptor, index) => heap.write(index, descriptor));
    return [heap];
  });
  return (list) => {
    const black = scratch.zeros(16);
    for (const heap of heaps) {
      heap.contents.forEach((descriptor, index) => {
        const { view, of } = descriptor!;
        if (view.kind === "rtv") list.ClearRenderTargetView(heap.handle(index), black, 0, NULL);
        else list.ClearDepthStencilView(heap.handle(index), clearFlags(of.resource), 0, 0, 0, NULL);
      });
    }
  };
}

/** Makes the function that records the zeroing of these resources. */
export function zeroing(device: D3d12Device, owner: Owner, resources: readonly LiveResource[]): Zeroing {
  const clear = zeroingByClears(device, owner, resources.filter((live) => !needsCopy(live)));
  const copies = resources.filter(needsCopy).map((live) => zeroingByCopy(device, owner, live));
  return (list) => {
    for (const record of [clear, ...copies]) record(list);
  };
}
