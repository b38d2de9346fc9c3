// The calls that create resources and views.
import { FORMATS, type Resource, type View } from "../../../harness/contract/mod.ts";
import { DEPTH_STENCIL_VIEW_DESC } from "../com/both_apis.ts";
import type { ID3D11Device } from "../com/d3d11_interfaces.ts";
import * as d3d from "../com/d3d11_types.ts";
import type { Com } from "../com/interface.ts";
import { type Address, NULL } from "../com/memory.ts";
import { viewFields } from "../common/descriptions.ts";

type Device = Com<typeof ID3D11Device>;
type Creation = (out: Address) => number;

const BIND_FLAG: Readonly<Record<Resource["bind"][number], number>> = {
  rtv: d3d.D3D11_BIND_RENDER_TARGET,
  dsv: d3d.D3D11_BIND_DEPTH_STENCIL,
  uav: d3d.D3D11_BIND_UNORDERED_ACCESS,
  srv: d3d.D3D11_BIND_SHADER_RESOURCE,
  streamOutput: d3d.D3D11_BIND_STREAM_OUTPUT,
  vertexBuffer: d3d.D3D11_BIND_VERTEX_BUFFER,
  indexBuffer: d3d.D3D11_BIND_INDEX_BUFFER,
};

const STAGING = { Usage: d3d.D3D11_USAGE_STAGING, CPUAccessFlags: d3d.D3D11_CPU_ACCESS_READ };

function useOf({ bind, cube, stride }: Resource) {
  return {
    Usage: d3d.D3D11_USAGE_DEFAULT,
    BindFlags: bind.reduce((flags, use) => flags | BIND_FLAG[use], 0),
    MiscFlags: cube ? d3d.D3D11_RESOURCE_MISC_TEXTURECUBE : stride ? d3d.D3D11_RESOURCE_MISC_BUFFER_STRUCTURED : 0,
    StructureByteStride: stride,
  };
}

export function stagingBufferCreation(device: Device, bytes: number): Creation {
  return (out) => device.CreateBuffer(d3d.D3D11_BUFFER_DESC.of({ ByteWidth: bytes, ...STAGING }), NULL, out);
}

/** Creates the resource, or with `staging` a twin of it that the CPU can read. */
export function resourceCreation(device: Device, resource: Resource, { staging = false } = {}): Creation {
  const fields = {
    ByteWidth: resource.bytes,
    Width: resource.size[0],
    Height: resource.size[1],
    Depth: resource.size[2],
    MipLevels: resource.mips,
    ArraySize: resource.layers,
    Format: FORMATS[resource.storageFormat].dxgi,
    SampleDesc: { Count: resource.samples, Quality: resource.quality },
    ...(staging ? STAGING : useOf(resource)),
  };
  switch (resource.type) {
    case "buffer":
      return (out) => device.CreateBuffer(d3d.D3D11_BUFFER_DESC.of(fields), NULL, out);
    case "texture1d":
      return (out) => device.CreateTexture1D(d3d.D3D11_TEXTURE1D_DESC.of(fields), NULL, out);
    case "texture2d":
      return (out) => device.CreateTexture2D(d3d.D3D11_TEXTURE2D_DESC.of(fields), NULL, out);
    case "texture3d":
      return (out) => device.CreateTexture3D(d3d.D3D11_TEXTURE3D_DESC.of(fields), NULL, out);
  }
}

export function viewCreation(device: Device, view: View, of: { resource: Resource; address: Address }): Creation {
  const fields = viewFields(view, of.resource.stride > 0);
  switch (view.kind) {
    case "rtv":
      return (out) => device.CreateRenderTargetView(of.address, d3d.D3D11_RENDER_TARGET_VIEW_DESC.of(fields), out);
    case "dsv":
      return (out) => device.CreateDepthStencilView(of.address, DEPTH_STENCIL_VIEW_DESC.of(fields), out);
    case "uav":
      return (out) =>
        device.CreateUnorderedAccessView(of.address, d3d.D3D11_UNORDERED_ACCESS_VIEW_DESC.of(fields), out);
    case "srv":
      return (out) => device.CreateShaderResourceView(of.address, d3d.D3D11_SHADER_RESOURCE_VIEW_DESC.of(fields), out);
  }
}
