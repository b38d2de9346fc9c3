// Direct3D 11 interfaces: each method that the adapter calls, as [slot, result, ...parameters].
import { comInterface } from "./interface.ts";

export const ID3D11DeviceChild = comInterface("1841e5c8-16b0-489b-bcc8-44cfb0d5deae", {
  SetPrivateDataInterface: [6, "hresult", "ptr", "ptr"],
});

export const ID3D11Device = comInterface("db6f6ddb-ac77-4e88-8253-819df9bbf140", {
  CreateBuffer: [3, "hresult", "ptr", "ptr", "ptr"],
  CreateTexture1D: [4, "hresult", "ptr", "ptr", "ptr"],
  CreateTexture2D: [5, "hresult", "ptr", "ptr", "ptr"],
  CreateTexture3D: [6, "hresult", "ptr", "ptr", "ptr"],
  CreateShaderResourceView: [7, "hresult", "ptr", "ptr", "ptr"],
  CreateUnorderedAccessView: [8, "hresult", "ptr", "ptr", "ptr"],
  CreateRenderTargetView: [9, "hresult", "ptr", "ptr", "ptr"],
  CreateDepthStencilView: [10, "hresult", "ptr", "ptr", "ptr"],
  CreateVertexShader: [12, "hresult", "ptr", "u64", "ptr", "ptr"],
  CreateGeometryShader: [13, "hresult", "ptr", "u64", "ptr", "ptr"],
  CreatePixelShader: [15, "hresult", "ptr", "u64", "ptr", "ptr"],
  CreateComputeShader: [18, "hresult", "ptr", "u64", "ptr", "ptr"],
  CreateBlendState: [20, "hresult", "ptr", "ptr"],
  CreateDepthStencilState: [21, "hresult", "ptr", "ptr"],
  CreateRasterizerState: [22, "hresult", "ptr", "ptr"],
  CreateQuery: [24, "hresult", "ptr", "ptr"],
  CreateDeferredContext: [27, "hresult", "u32", "ptr"],
  CheckFormatSupport: [29, "status", "u32", "ptr"],
  CheckMultisampleQualityLevels: [30, "status", "u32", "u32", "ptr"],
  CheckFeatureSupport: [33, "status", "u32", "ptr", "u32"],
  GetDeviceRemovedReason: [39, "status"],
  GetImmediateContext: [40, "void", "ptr"],
});

export const ID3D11Device1 = comInterface("a04bfb29-08ef-43d6-a49c-a9bdbdcbe686", {
  CreateBlendState1: [45, "hresult", "ptr", "ptr"],
  CreateDeviceContextState: [47, "hresult", "u32", "ptr", "u32", "u32", "ptr", "ptr", "ptr"],
});

export const ID3D11DeviceContext = comInterface("c0bfa96c-e089-44fb-8eaf-26f8796190da", {
  VSSetConstantBuffers: [7, "void", "u32", "u32", "ptr"],
  PSSetShaderResources: [8, "void", "u32", "u32", "ptr"],
  PSSetShader: [9, "void", "ptr", "ptr", "u32"],
  VSSetShader: [11, "void", "ptr", "ptr", "u32"],
  Draw: [13, "void", "u32", "u32"],
  Map: [14, "hresult", "ptr", "u32", "u32", "u32", "ptr"],
  Unmap: [15, "void", "ptr", "u32"],
  PSSetConstantBuffers: [16, "void", "u32", "u32", "ptr"],
  IASetVertexBuffers: [18, "void", "u32", "u32", "ptr", "ptr", "ptr"],
  IASetIndexBuffer: [19, "void", "ptr", "u32", "u32"],
  GSSetShader: [23, "void", "ptr", "ptr", "u32"],
  IASetPrimitiveTopology: [24, "void", "u32"],
  VSSetShaderResources: [25, "void", "u32", "u32", "ptr"],
  End: [28, "void", "ptr"],
  GetData: [29, "status", "ptr", "ptr", "u32", "u32"],
  GSSetShaderResources: [31, "void", "u32", "u32", "ptr"],
  OMSetRenderTargets: [33, "void", "u32", "ptr", "ptr"],
  OMSetRenderTargetsAndUnorderedAccessViews: [34, "void", "u32", "ptr", "ptr", "u32", "u32", "ptr", "ptr"],
  OMSetBlendState: [35, "void", "ptr", "ptr", "u32"],
  OMSetDepthStencilState: [36, "void", "ptr", "u32"],
  SOSetTargets: [37, "void", "u32", "ptr", "ptr"],
  Dispatch: [41, "void", "u32", "u32", "u32"],
  RSSetState: [43, "void", "ptr"],
  RSSetViewports: [44, "void", "u32", "ptr"],
  RSSetScissorRects: [45, "void", "u32", "ptr"],
  CopyResource: [47, "void", "ptr", "ptr"],
  UpdateSubresource: [48, "void", "ptr", "u32", "ptr", "ptr", "u32", "u32"],
  CopyStructureCount: [49, "void", "ptr", "u32", "ptr"],
  ClearRenderTargetView: [50, "void", "ptr", "ptr"],
  ClearDepthStencilView: [53, "void", "ptr", "u32", "f32", "u8"],
  ResolveSubresource: [57, "void", "ptr", "u32", "ptr", "u32", "u32"],
  ExecuteCommandList: [58, "void", "ptr", "u32"],
  HSSetShaderResources: [59, "void", "u32", "u32", "ptr"],
  DSSetShaderResources: [63, "void", "u32", "u32", "ptr"],
  CSSetShaderResources: [67, "void", "u32", "u32", "ptr"],
  CSSetUnorderedAccessViews: [68, "void", "u32", "u32", "ptr", "ptr"],
  CSSetShader: [69, "void", "ptr", "ptr", "u32"],
  PSGetShaderResources: [73, "void", "u32", "u32", "ptr"],
  IAGetVertexBuffers: [79, "void", "u32", "u32", "ptr", "ptr", "ptr"],
  IAGetIndexBuffer: [80, "void", "ptr", "ptr", "ptr"],
  VSGetShaderResources: [84, "void", "u32", "u32", "ptr"],
  GSGetShaderResources: [87, "void", "u32", "u32", "ptr"],
  OMGetRenderTargets: [89, "void", "u32", "ptr", "ptr"],
  OMGetRenderTargetsAndUnorderedAccessViews: [90, "void", "u32", "ptr", "ptr", "u32", "u32", "ptr"],
  OMGetBlendState: [91, "void", "ptr", "ptr", "ptr"],
  OMGetDepthStencilState: [92, "void", "ptr", "ptr"],
  SOGetTargets: [93, "void", "u32", "ptr"],
  HSGetShaderResources: [97, "void", "u32", "u32", "ptr"],
  DSGetShaderResources: [101, "void", "u32", "u32", "ptr"],
  CSGetShaderResources: [105, "void", "u32", "u32", "ptr"],
  CSGetUnorderedAccessViews: [106, "void", "u32", "u32", "ptr"],
  ClearState: [110, "void"],
  Flush: [111, "void"],
  FinishCommandList: [114, "hresult", "u32", "ptr"],
});

export const ID3D11DeviceContext1 = comInterface("bb2c6faa-b5fb-4082-8e6b-388b8cfa90e1", {
  SwapDeviceContextState: [131, "void", "ptr", "ptr"],
  ClearView: [132, "void", "ptr", "ptr", "ptr", "u32"],
});

export const ID3D11BlendState = comInterface("75b68faa-347d-4159-8f45-a0640f01cd9a", { GetDesc: [7, "void", "ptr"] });
export const ID3D11BlendState1 = comInterface("cc86fabe-da55-401d-85e7-e3c9de2877e9", { GetDesc1: [8, "void", "ptr"] });
export const ID3D11DepthStencilState = comInterface("03823efb-8d8f-4e1c-9aa2-f64bb2cbfdf1", {
  GetDesc: [7, "void", "ptr"],
});

export const ID3D11InfoQueue = comInterface("6543dbb6-1b48-42f5-ab82-e97ec74326f6", {
  ClearStoredMessages: [4, "void"],
  GetMessage: [5, "status", "u64", "ptr", "ptr"],
  GetNumStoredMessages: [8, "u64"],
});
