// Direct3D 12 declarations that are too new for the MinGW 10 headers, so the test of the headers cannot hold them.
import { DEPTH_STENCILOP_DESC } from "./both_apis.ts";
import { D3D11_BLEND_DESC1 } from "./d3d11_types.ts";
import { D3D12_CLEAR_VALUE, D3D12_RASTERIZER_DESC, D3D12_SHADER_BYTECODE } from "./d3d12_types.ts";
import { DXGI_SAMPLE_DESC, RECT } from "./dxgi.ts";
import { comInterface } from "./interface.ts";
import { POINTER_BYTES } from "./memory.ts";
import { array, handle, pointer, struct, type Type, u32, u64, u8 } from "./struct.ts";

export const ID3D12Device2 = comInterface("30baa41e-b15b-475c-a0bb-1af5c5b64328", {
  CreatePipelineState: [47, "hresult", "ptr", "ptr", "ptr"],
});
export const ID3D12GraphicsCommandList1 = comInterface("553103fb-1fe7-4557-bb38-946d7d0e7ca7", {
  OMSetDepthBounds: [62, "void", "f32", "f32"],
});
export const ID3D12GraphicsCommandList4 = comInterface("8754318e-d3a9-4541-98cf-645b50dc4874", {
  BeginRenderPass: [68, "void", "u32", "ptr", "ptr", "u32"],
  EndRenderPass: [69, "void"],
});
export const ID3D12GraphicsCommandList8 = comInterface("ee936ef9-599d-4d28-938e-23c4ad05ce51", {
  OMSetFrontAndBackStencilRef: [81, "void", "u32", "u32"],
});

export const ALPHA_FACTORS = { BLEND_ALPHA_FACTOR: 20, BLEND_INV_ALPHA_FACTOR: 21 };

const TESTS = { DepthEnable: u32, DepthWriteMask: u32, DepthFunc: u32, StencilEnable: u32 };
const MASKS = { StencilReadMask: u8, StencilWriteMask: u8 };
const MASKED_FACE = struct({
  StencilFailOp: u32,
  StencilDepthFailOp: u32,
  StencilPassOp: u32,
  StencilFunc: u32,
  ...MASKS,
});
const DEPTH_STENCIL_DESC1 = struct({
  ...TESTS,
  ...MASKS,
  FrontFace: DEPTH_STENCILOP_DESC,
  BackFace: DEPTH_STENCILOP_DESC,
  DepthBoundsTestEnable: u32,
});
const DEPTH_STENCIL_DESC2 = struct({
  ...TESTS,
  FrontFace: MASKED_FACE,
  BackFace: MASKED_FACE,
  DepthBoundsTestEnable: u32,
});

/** A part of a pipeline stream: its D3D12_PIPELINE_STATE_SUBOBJECT_TYPE, and then its value. */
function subobject<Value>(Type: number, value: Type<Value>): Type<Value> {
  const pair = struct({ Type: u32, value });
  return {
    size: pair.size,
    alignment: POINTER_BYTES,
    write: (at, given) => pair.write(at, { Type, value: given as never }),
  };
}

const STREAM = {
  pRootSignature: subobject(0, pointer),
  VS: subobject(1, D3D12_SHADER_BYTECODE),
  PS: subobject(2, D3D12_SHADER_BYTECODE),
  GS: subobject(5, D3D12_SHADER_BYTECODE),
  BlendState: subobject(8, D3D11_BLEND_DESC1),
  SampleMask: subobject(9, u32),
  RasterizerState: subobject(10, D3D12_RASTERIZER_DESC),
  PrimitiveTopologyType: subobject(14, u32),
  Targets: subobject(15, struct({ RTVFormats: array(u32, 8), NumRenderTargets: u32 })),
  DSVFormat: subobject(16, u32),
  SampleDesc: subobject(17, DXGI_SAMPLE_DESC),
};

export const STREAM_WITH_BOUNDS = struct({ ...STREAM, DepthStencilState: subobject(21, DEPTH_STENCIL_DESC1) });
export const STREAM_WITH_FACE_MASKS = struct({ ...STREAM, DepthStencilState: subobject(26, DEPTH_STENCIL_DESC2) });
export const PIPELINE_STATE_STREAM_DESC = struct({ SizeInBytes: u64, pPipelineStateSubobjectStream: pointer });

export const ACCESS_TYPES = { DISCARD: 0, PRESERVE: 1, CLEAR: 2, RESOLVE: 2, NO_ACCESS: 3, PRESERVE_LOCAL_RENDER: 4 };
export const RESOLVE_MODE_AVERAGE = 3;

const BEGINNING_ACCESS = struct({ Type: u32, ClearValue: D3D12_CLEAR_VALUE });
const ENDING_ACCESS = struct({
  Type: u32,
  Resolve: struct({
    pSrcResource: pointer,
    pDstResource: pointer,
    SubresourceCount: u32,
    pSubresourceParameters: pointer,
    Format: u32,
    ResolveMode: u32,
    PreserveResolveSource: u32,
  }),
});

export const RESOLVE_SUBRESOURCE_PARAMETERS = struct({
  SrcSubresource: u32,
  DstSubresource: u32,
  DstX: u32,
  DstY: u32,
  SrcRect: RECT,
});
export const RENDER_PASS_RENDER_TARGET_DESC = struct({
  cpuDescriptor: handle,
  BeginningAccess: BEGINNING_ACCESS,
  EndingAccess: ENDING_ACCESS,
});
export const RENDER_PASS_DEPTH_STENCIL_DESC = struct({
  cpuDescriptor: handle,
  DepthBeginningAccess: BEGINNING_ACCESS,
  StencilBeginningAccess: BEGINNING_ACCESS,
  DepthEndingAccess: ENDING_ACCESS,
  StencilEndingAccess: ENDING_ACCESS,
});
