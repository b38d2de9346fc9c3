// Reads the codes of a view back through a staging copy.
import { codesAt, findTexels, FORMATS, layoutOf, viewExtent } from "../../../harness/contract/mod.ts";
import type { TexelRegion, View } from "../../../harness/contract/mod.ts";
import { D3D11_MAP_READ, D3D11_MAP_WRITE } from "../com/d3d11_types.ts";
import { IUnknown } from "../com/dxgi.ts";
import { viewMemory } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { type LiveResource, POISON } from "../common/device.ts";
import { resourceCreation } from "./create.ts";
import type { D3d11Device } from "./device.ts";
import { copySourceOf, map } from "./readback.ts";

export interface Reading {
  readonly device: D3d11Device;
  /** Gets the objects that the read needs. */
  readonly owner: Owner;
}

export function readTexels(view: View, live: LiveResource, { device, owner }: Reading): TexelRegion[] {
  const { immediate } = device;
  const { resource, address: source } = copySourceOf(device, live);
  const { address } = owner.create(IUnknown, resourceCreation(device.com, resource, { staging: true }));
  const extent = viewExtent(view, resource);
  const { bytes } = FORMATS[view.format];
  const inEachLayer = <Result>(access: number, use: (memory: Uint8Array, rowBytes: number) => Result) =>
    Array.from({ length: extent.layers }, (_, index) => {
      const layer = view.firstLayer + index;
      const [subresource, slice] = resource.type === "texture3d"
        ? [view.mip, layer]
        : [view.mip + resource.mips * layer, 0];
      const { address: start, rowBytes, sliceBytes } = map(immediate, address, subresource, access);
      const first = start + slice * sliceBytes + view.firstElement * bytes;
      const { buffer } = viewMemory(first, (extent.height - 1) * rowBytes + extent.width * bytes);
      const result = use(new Uint8Array(buffer), rowBytes);
      immediate.Unmap(address, subresource);
      return result;
    });

  inEachLayer(D3D11_MAP_WRITE, (memory) => memory.fill(POISON));
  immediate.CopyResource(address, source);
  const layers = inEachLayer(
    D3D11_MAP_READ,
    (memory, rowBytes) => ({ data: new DataView(memory.slice().buffer), rowBytes }),
  );
  return findTexels(extent, (x, y, layer) => {
    const { data, rowBytes } = layers[layer]!;
    return codesAt(layoutOf(view.format), data, y * rowBytes + x * bytes);
  });
}
