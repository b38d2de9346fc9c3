import { mipExtent } from "../../../harness/contract/mod.ts";
import { NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { clearFlags, wholeMipView } from "../common/descriptions.ts";
import { type Descriptor, DescriptorHeap } from "./descriptor_heap.ts";
import type { CommandList, D3d12Device } from "./device.ts";
import type { LiveResource } from "./resources.ts";

/** Makes the function that records the zeroing of these resources, through heaps that the case never sees. */
export function zeroing(
  device: D3d12Device,
  owner: Owner,
  resources: readonly LiveResource[],
): (list: CommandList) => void {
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
