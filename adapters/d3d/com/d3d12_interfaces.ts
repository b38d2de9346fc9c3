// Direct3D 12 interfaces: each method that the adapter calls, as [slot, result, ...parameters].
import { comInterface } from "./interface.ts";

export const ID3D12Device = comInterface("189819f1-1db6-4b57-be54-1821339b85f7", {
  CreateCommandQueue: [8, "hresult", "ptr", "ptr", "ptr"],
  CreateCommandAllocator: [9, "hresult", "u32", "ptr", "ptr"],
  CreateGraphicsPipelineState: [10, "hresult", "ptr", "ptr", "ptr"],
  CreateComputePipelineState: [11, "hresult", "ptr", "ptr", "ptr"],
  CreateCommandList: [12, "hresult", "u32", "u32", "ptr", "ptr", "ptr", "ptr"],
  CheckFeatureSupport: [13, "status", "u32", "ptr", "u32"],
  CreateDescriptorHeap: [14, "hresult", "ptr", "ptr", "ptr"],
  GetDescriptorHandleIncrementSize: [15, "u32", "u32"],
  CreateRootSignature: [16, "hresult", "u32", "ptr", "u64", "ptr", "ptr"],
  CreateShaderResourceView: [18, "void", "ptr", "ptr", "handle"],
  CreateUnorderedAccessView: [19, "void", "ptr", "ptr", "ptr", "handle"],
  CreateRenderTargetView: [20, "void", "ptr", "ptr", "handle"],
  CreateDepthStencilView: [21, "void", "ptr", "ptr", "handle"],
  CopyDescriptorsSimple: [24, "void", "u32", "handle", "handle", "u32"],
  CreateCommittedResource: [27, "hresult", "ptr", "u32", "ptr", "u32", "ptr", "ptr", "ptr"],
  CreateFence: [36, "hresult", "u64", "u32", "ptr", "ptr"],
  GetDeviceRemovedReason: [37, "status"],
});

export const ID3D12GraphicsCommandList = comInterface("5b160d0f-ac1b-4185-8ba8-b3ae42a5a455", {
  Close: [9, "hresult"],
  Reset: [10, "hresult", "ptr", "ptr"],
  ClearState: [11, "void", "ptr"],
  DrawInstanced: [12, "void", "u32", "u32", "u32", "u32"],
  Dispatch: [14, "void", "u32", "u32", "u32"],
  CopyBufferRegion: [15, "void", "ptr", "u64", "ptr", "u64", "u64"],
  CopyTextureRegion: [16, "void", "ptr", "u32", "u32", "u32", "ptr", "ptr"],
  CopyResource: [17, "void", "ptr", "ptr"],
  ResolveSubresource: [19, "void", "ptr", "u32", "ptr", "u32", "u32"],
  IASetPrimitiveTopology: [20, "void", "u32"],
  RSSetViewports: [21, "void", "u32", "ptr"],
  RSSetScissorRects: [22, "void", "u32", "ptr"],
  OMSetBlendFactor: [23, "void", "ptr"],
  OMSetStencilRef: [24, "void", "u32"],
  SetPipelineState: [25, "void", "ptr"],
  ResourceBarrier: [26, "void", "u32", "ptr"],
  ExecuteBundle: [27, "void", "ptr"],
  SetDescriptorHeaps: [28, "void", "u32", "ptr"],
  SetComputeRootSignature: [29, "void", "ptr"],
  SetGraphicsRootSignature: [30, "void", "ptr"],
  SetComputeRootDescriptorTable: [31, "void", "u32", "gpuHandle"],
  SetGraphicsRoot32BitConstants: [36, "void", "u32", "u32", "ptr", "u32"],
  OMSetRenderTargets: [46, "void", "u32", "ptr", "u32", "ptr"],
  ClearDepthStencilView: [47, "void", "handle", "u32", "f32", "u8", "u32", "ptr"],
  ClearRenderTargetView: [48, "void", "handle", "ptr", "u32", "ptr"],
});

export const ID3D12CommandQueue = comInterface("0ec870a6-5d7e-4c22-8cfc-5baae07616ed", {
  ExecuteCommandLists: [10, "void", "u32", "ptr"],
  Signal: [14, "hresult", "ptr", "u64"],
});

export const ID3D12CommandAllocator = comInterface("6102dee4-af59-4b09-b999-b44d73f09b24", {});

export const ID3D12Fence = comInterface("0a753dcf-c4d8-4b91-adf6-be5a60d95a76", {
  SetEventOnCompletion: [9, "hresult", "u64", "ptr"],
});

export const ID3D12Resource = comInterface("696442be-a72e-4059-bc79-5b5c98040fad", {
  Map: [8, "hresult", "u32", "ptr", "ptr"],
  Unmap: [9, "void", "u32", "ptr"],
});

export const ID3D12DescriptorHeap = comInterface("8efb471d-616c-4f49-90f7-127bb763fa51", {
  // A method returns a struct through a hidden pointer, however small the struct is.
  GetCPUDescriptorHandleForHeapStart: [9, "ptr", "ptr"],
  GetGPUDescriptorHandleForHeapStart: [10, "ptr", "ptr"],
});

export const ID3D12PipelineState = comInterface("765a30f3-f624-4c6f-a828-ace948622445", {});
export const ID3D12RootSignature = comInterface("c54a6b66-72df-4ee8-8be5-a946a1429214", {});

export const ID3D12Debug = comInterface("344488b7-6846-474b-b989-f027448245e0", {
  EnableDebugLayer: [3, "void"],
});

export const ID3D12InfoQueue = comInterface("0742a90b-c387-483f-b946-30a7e4e61458", {
  ClearStoredMessages: [4, "void"],
  GetMessage: [5, "status", "u64", "ptr", "ptr"],
  GetNumStoredMessages: [8, "u64"],
});
