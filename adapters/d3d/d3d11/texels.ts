// Reads the codes of a view back through a staging copy.
import { codesAt, findTexels, FORMATS, layoutOf, viewExtent } from "../../../harness/contract/mod.ts";
import type { TexelRegion, View } from "../../../harness/contract/mod.ts";
import { IUnknown } from "../com/dxgi.ts";
import { viewMemory } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import type { LiveResource } from "../common/device.ts";
import { resourceCreation } from "./create.ts";
import type { D3d11Device } from "./device.ts";
import { copyToStaging, map, poison, stagedForm } from "./staging.ts";

export interface Reading {
  readonly device: D3d11Device;
  /** Gets the objects that the read needs. */
  readonly owner: Owner;
}

export function readTexels(view: View, live: LiveResource, { device, owner }: Reading): TexelRegion[] {
  const { immediate } = device;
  const resource = stagedForm(device, live.resource);
  const { address } = owner.create(IUnknown, resourceCreation(device.com, resource, { staging: true }));
  const extent = viewExtent(view, resource);
  const { bytes } = FORMATS[view.format];
  poison(immediate, { name: live.name, resource, address });
  copyToStaging(device, live, address);
  const layers = Array.from({ length: extent.layers }, (_, index) => {
    const layer = view.firstLayer + index;
    const [subresource, slice] = resource.type === "texture3d"
      ? [view.mip, layer]
      : [view.mip + resource.mips * layer, 0];
    const { address: start, rowBytes, sliceBytes } = map(immediate, address, subresource);
    const first = start + slice * sliceBytes + view.firstElement * bytes;
    const { buffer } = viewMemory(first, (extent.height - 1) * rowBytes + extent.width * bytes);
    const data = new DataView(buffer.slice(0));
    immediate.Unmap(address, subresource);
    return { data, rowBytes };
  });
  return findTexels(extent, (x, y, layer) => {
    const { data, rowBytes } = layers[layer]!;
    return codesAt(layoutOf(view.format), data, y * rowBytes + x * bytes);
  });
}
