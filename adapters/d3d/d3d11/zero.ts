// Zeroes a case's memory without touching a binding or a view of the case.
import { FORMATS, isDepth, mipExtent } from "../../../harness/contract/mod.ts";
import { IUnknown } from "../com/dxgi.ts";
import { type Address, addressOf, NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { clearFlags, wholeMipView } from "../common/descriptions.ts";
import { type LiveResource } from "../common/device.ts";
import { viewCreation } from "./create.ts";
import type { Context, D3d11Device } from "./device.ts";

let zeros = { buffer: new ArrayBuffer(0), address: NULL };

function zeroBytes(length: number): Address {
  if (zeros.buffer.byteLength < length) {
    const buffer = new ArrayBuffer(length);
    zeros = { buffer, address: addressOf(buffer) };
  }
  return zeros.address;
}

function upload(context: Context, { resource, address }: LiveResource, mip: number): void {
  const { width, height, layers } = mipExtent(resource, mip);
  const rowBytes = resource.bytes || width * FORMATS[resource.format].bytes;
  const source = zeroBytes(rowBytes * height * layers);
  for (let layer = 0; layer < resource.layers; layer++) {
    context.UpdateSubresource(address, layer * resource.mips + mip, NULL, source, rowBytes, rowBytes * height);
  }
}

/** `owner` gets the views that this needs. */
export function zeroResource(context: Context, live: LiveResource, using: { device: D3d11Device; owner: Owner }): void {
  const { resource } = live;
  for (let mip = 0; mip < resource.mips; mip++) {
    if (!isDepth(resource) && resource.samples === 1) {
      upload(context, live, mip);
      continue;
    }
    // UpdateSubresource takes neither depth nor multisampled textures.
    const creation = viewCreation(using.device.com, wholeMipView(resource, mip, resource.layers), live);
    const { address } = using.owner.create(IUnknown, creation);
    if (isDepth(resource)) context.ClearDepthStencilView(address, clearFlags(resource), 0, 0);
    else context.ClearRenderTargetView(address, scratch.zeros(16));
  }
}
