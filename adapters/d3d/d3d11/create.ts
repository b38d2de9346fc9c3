// The calls that create resources and views.
import { FORMATS, type Resource, type View } from "../../../harness/contract/mod.ts";
import { DEPTH_STENCIL_VIEW_DESC } from "../com/both_apis.ts";
import type { ID3D11Device } from "../com/d3d11_interfaces.ts";
import * as d3d from "../com/d3d11_types.ts";
import type { Com } from "../com/interface.ts";
import { type Address, NULL } from "../com/memory.ts";
import { viewDescription } from "../common/descriptions.ts";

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

const STAGING = {
  Usage: d3d.D3D11_USAGE_STAGING,
  CPUAccessFlags: d3d.D3D11_CPU_ACCESS_READ | d3d.D3D11_CPU_ACCESS_WRITE,
};

const VIEW_KINDS = {
  rtv: { create: "CreateRenderTargetView", type: d3d.D3D11_RENDER_TARGET_VIEW_DESC },
  dsv: { create: "CreateDepthStencilView", type: DEPTH_STENCIL_VIEW_DESC },
  uav: { create: "CreateUnorderedAccessView", type: d3d.D3D11_UNORDERED_ACCESS_VIEW_DESC },
  srv: { create: "CreateShaderResourceView", type: d3d.D3D11_SHADER_RESOURCE_VIEW_DESC },
} as const;

function miscFlags({ cube, stride, raw }: Resource): number {
  if (cube) return d3d.D3D11_RESOURCE_MISC_TEXTURECUBE;
  if (raw) return d3d.D3D11_RESOURCE_MISC_BUFFER_ALLOW_RAW_VIEWS;
  return stride > 0 ? d3d.D3D11_RESOURCE_MISC_BUFFER_STRUCTURED : 0;
}

function useOf(resource: Resource) {
  return {
    Usage: d3d.D3D11_USAGE_DEFAULT,
    BindFlags: resource.bind.reduce((flags, use) => flags | BIND_FLAG[use], 0),
    MiscFlags: miscFlags(resource),
    StructureByteStride: resource.stride,
  };
}

export function stagingBufferCreation(device: Device, bytes: number): Creation {
  return (out) => device.CreateBuffer(d3d.D3D11_BUFFER_DESC.of({ ByteWidth: bytes, ...STAGING }), NULL, out);
}

/** Creates the resource, or with `staging` a twin of it that the CPU can reach. */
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
  const { create, type } = VIEW_KINDS[view.kind];
  return (out) => device[create](of.address, viewDescription(type, view, of.resource), out);
}
