// Reads the codes of a view back through a staging copy.
import { codesAt, findTexels, FORMATS, layoutOf, viewExtent } from "../../../harness/contract/mod.ts";
import type { TexelRegion, View } from "../../../harness/contract/mod.ts";
import { IUnknown } from "../com/dxgi.ts";
import { viewMemory } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import type { LiveResource } from "../common/device.ts";
import { resourceCreation } from "./create.ts";
import type { D3d11Device } from "./device.ts";
import { copySourceOf, map } from "./readback.ts";

export interface Reading {
  readonly device: D3d11Device;
  /** Gets the objects that the read needs. */
  readonly owner: Owner;
}

/** The staging resource is new: where a copy does nothing, a used one would show the right answer of an earlier case. */
export function readTexels(view: View, live: LiveResource, { device, owner }: Reading): TexelRegion[] {
  const { resource, address: source } = copySourceOf(device, live);
  const { address } = owner.create(IUnknown, resourceCreation(device.com, resource, { staging: true }));
  device.immediate.CopyResource(address, source);
  const extent = viewExtent(view, resource);
  const { bytes } = FORMATS[view.format];
  const layers = Array.from({ length: extent.layers }, (_, index) => {
    const layer = view.firstLayer + index;
    const [subresource, slice] = resource.type === "texture3d"
      ? [view.mip, layer]
      : [view.mip + resource.mips * layer, 0];
    const { address: start, rowBytes, sliceBytes } = map(device.immediate, address, subresource);
    const first = start + slice * sliceBytes + view.firstElement * bytes;
    const { buffer } = viewMemory(first, (extent.height - 1) * rowBytes + extent.width * bytes);
    const data = new DataView(buffer.slice(0));
    device.immediate.Unmap(address, subresource);
    return { data, rowBytes };
  });
  return findTexels(extent, (x, y, layer) => {
    const { data, rowBytes } = layers[layer]!;
    return codesAt(layoutOf(view.format), data, y * rowBytes + x * bytes);
  });
}
