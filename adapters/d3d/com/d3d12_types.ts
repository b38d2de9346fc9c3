// Direct3D 12 structs and constants.
import { DEPTH_STENCIL_DESC } from "./both_apis.ts";
import { D3D11_BLEND_DESC1 } from "./d3d11_types.ts";
import { DXGI_SAMPLE_DESC } from "./dxgi.ts";
import { array, f32, pointer, struct, u16, u32, u64, u8, union } from "./struct.ts";
import { DSV_MEMBERS, LAYERS, SLICES_OF_MIP } from "./view_members.ts";

export const D3D12_COMMAND_QUEUE_DESC = struct({ Type: u32, Priority: u32, Flags: u32, NodeMask: u32 });
export const D3D12_DESCRIPTOR_HEAP_DESC = struct({ Type: u32, NumDescriptors: u32, Flags: u32, NodeMask: u32 });
export const D3D12_RANGE = struct({ Begin: u64, End: u64 });
export const D3D12_FEATURE_DATA_FORMAT_SUPPORT = struct({ Format: u32, Support1: u32, Support2: u32 });
export const D3D12_FEATURE_DATA_MULTISAMPLE_QUALITY_LEVELS = struct({
  Format: u32,
  SampleCount: u32,
  Flags: u32,
  NumQualityLevels: u32,
});
export const D3D12_FEATURE_DATA_FEATURE_LEVELS = struct({
  NumFeatureLevels: u32,
  pFeatureLevelsRequested: pointer,
  MaxSupportedFeatureLevel: u32,
});
export const D3D12_HEAP_PROPERTIES = struct({
  Type: u32,
  CPUPageProperty: u32,
  MemoryPoolPreference: u32,
  CreationNodeMask: u32,
  VisibleNodeMask: u32,
});
export const D3D12_RESOURCE_DESC = struct({
  Dimension: u32,
  Alignment: u64,
  Width: u64,
  Height: u32,
  DepthOrArraySize: u16,
  MipLevels: u16,
  Format: u32,
  SampleDesc: DXGI_SAMPLE_DESC,
  Layout: u32,
  Flags: u32,
});
export const D3D12_CLEAR_VALUE = struct({
  Format: u32,
  ...union({ Color: array(f32, 4), DepthStencil: struct({ Depth: f32, Stencil: u8 }) }),
});
export const D3D12_SHADER_RESOURCE_VIEW_DESC = struct({
  Format: u32,
  ViewDimension: u32,
  Shader4ComponentMapping: u32,
  ...union({
    Buffer: struct({ FirstElement: u64, NumElements: u32, StructureByteStride: u32, Flags: u32 }),
    Texture2DMSArray: LAYERS,
  }),
});
export const D3D12_UNORDERED_ACCESS_VIEW_DESC = struct({
  Format: u32,
  ViewDimension: u32,
  Buffer: struct({
    FirstElement: u64,
    NumElements: u32,
    StructureByteStride: u32,
    CounterOffsetInBytes: u64,
    Flags: u32,
  }),
});
export const D3D12_DESCRIPTOR_RANGE = struct({
  RangeType: u32,
  NumDescriptors: u32,
  BaseShaderRegister: u32,
  RegisterSpace: u32,
  OffsetInDescriptorsFromTableStart: u32,
});
export const D3D12_RENDER_TARGET_VIEW_DESC = struct({
  Format: u32,
  ViewDimension: u32,
  ...union({
    Buffer: struct({ FirstElement: u64, NumElements: u32 }),
    ...DSV_MEMBERS,
    Texture2D: struct({ MipSlice: u32, PlaneSlice: u32 }),
    Texture2DArray: struct({ MipSlice: u32, FirstArraySlice: u32, ArraySize: u32, PlaneSlice: u32 }),
    Texture3D: SLICES_OF_MIP,
  }),
});
export const D3D12_RESOURCE_BARRIER = struct({
  Type: u32,
  Flags: u32,
  Transition: struct({ pResource: pointer, Subresource: u32, StateBefore: u32, StateAfter: u32 }),
});
export const D3D12_TEXTURE_COPY_LOCATION = struct({
  pResource: pointer,
  Type: u32,
  ...union({
    PlacedFootprint: struct({
      Offset: u64,
      Footprint: struct({ Format: u32, Width: u32, Height: u32, Depth: u32, RowPitch: u32 }),
    }),
    SubresourceIndex: u32,
  }),
});
export const D3D12_ROOT_PARAMETER = struct({
  ParameterType: u32,
  ...union({
    DescriptorTable: struct({ NumDescriptorRanges: u32, pDescriptorRanges: pointer }),
    Constants: struct({ ShaderRegister: u32, RegisterSpace: u32, Num32BitValues: u32 }),
  }),
  ShaderVisibility: u32,
});
export const D3D12_ROOT_SIGNATURE_DESC = struct({
  NumParameters: u32,
  pParameters: pointer,
  NumStaticSamplers: u32,
  pStaticSamplers: pointer,
  Flags: u32,
});
export const D3D12_RASTERIZER_DESC = struct({
  FillMode: u32,
  CullMode: u32,
  FrontCounterClockwise: u32,
  DepthBias: u32,
  DepthBiasClamp: f32,
  SlopeScaledDepthBias: f32,
  DepthClipEnable: u32,
  MultisampleEnable: u32,
  AntialiasedLineEnable: u32,
  ForcedSampleCount: u32,
  ConservativeRaster: u32,
});
export const D3D12_SHADER_BYTECODE = struct({ pShaderBytecode: pointer, BytecodeLength: u64 });
const CACHED_PSO = struct({ pCachedBlob: pointer, CachedBlobSizeInBytes: u64 });
export const D3D12_COMPUTE_PIPELINE_STATE_DESC = struct({
  pRootSignature: pointer,
  CS: D3D12_SHADER_BYTECODE,
  NodeMask: u32,
  CachedPSO: CACHED_PSO,
  Flags: u32,
});
export const D3D12_GRAPHICS_PIPELINE_STATE_DESC = struct({
  pRootSignature: pointer,
  VS: D3D12_SHADER_BYTECODE,
  PS: D3D12_SHADER_BYTECODE,
  DS: D3D12_SHADER_BYTECODE,
  HS: D3D12_SHADER_BYTECODE,
  GS: D3D12_SHADER_BYTECODE,
  StreamOutput: struct({
    pSODeclaration: pointer,
    NumEntries: u32,
    pBufferStrides: pointer,
    NumStrides: u32,
    RasterizedStream: u32,
  }),
  BlendState: D3D11_BLEND_DESC1,
  SampleMask: u32,
  RasterizerState: D3D12_RASTERIZER_DESC,
  DepthStencilState: DEPTH_STENCIL_DESC,
  InputLayout: struct({ pInputElementDescs: pointer, NumElements: u32 }),
  IBStripCutValue: u32,
  PrimitiveTopologyType: u32,
  NumRenderTargets: u32,
  RTVFormats: array(u32, 8),
  DSVFormat: u32,
  SampleDesc: DXGI_SAMPLE_DESC,
  NodeMask: u32,
  CachedPSO: CACHED_PSO,
  Flags: u32,
});

export const D3D_ROOT_SIGNATURE_VERSION_1 = 1;
export const D3D12_COMMAND_LIST_TYPE_DIRECT = 0;
export const D3D12_COMMAND_LIST_TYPE_BUNDLE = 1;
export const D3D12_DEFAULT_SHADER_4_COMPONENT_MAPPING = 0x1688;
export const D3D12_SRV_DIMENSION_TEXTURE2DMS = 6;
export const D3D12_SRV_DIMENSION_TEXTURE2DMSARRAY = 7;
export const D3D12_UAV_DIMENSION_BUFFER = 1;
export const D3D12_BUFFER_UAV_FLAG_RAW = 1;
export const D3D12_DESCRIPTOR_RANGE_TYPE_SRV = 0;
export const D3D12_DESCRIPTOR_RANGE_TYPE_UAV = 1;
export const D3D12_DESCRIPTOR_HEAP_FLAG_SHADER_VISIBLE = 1;
export const D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV = 0;
export const D3D12_DESCRIPTOR_HEAP_TYPE_RTV = 2;
export const D3D12_DESCRIPTOR_HEAP_TYPE_DSV = 3;
export const D3D12_FEATURE_FEATURE_LEVELS = 2;
export const D3D12_FEATURE_FORMAT_SUPPORT = 3;
export const D3D12_FEATURE_MULTISAMPLE_QUALITY_LEVELS = 4;
export const D3D12_HEAP_TYPE_DEFAULT = 1;
export const D3D12_HEAP_TYPE_UPLOAD = 2;
export const D3D12_HEAP_TYPE_READBACK = 3;
export const D3D12_RESOURCE_DIMENSION_BUFFER = 1;
export const D3D12_RESOURCE_DIMENSION_TEXTURE1D = 2;
export const D3D12_RESOURCE_DIMENSION_TEXTURE2D = 3;
export const D3D12_RESOURCE_DIMENSION_TEXTURE3D = 4;
export const D3D12_TEXTURE_LAYOUT_ROW_MAJOR = 1;
export const D3D12_RESOURCE_FLAG_ALLOW_RENDER_TARGET = 0x1;
export const D3D12_RESOURCE_FLAG_ALLOW_DEPTH_STENCIL = 0x2;
export const D3D12_RESOURCE_FLAG_ALLOW_UNORDERED_ACCESS = 0x4;
export const D3D12_RESOURCE_STATE_COMMON = 0;
export const D3D12_RESOURCE_STATE_RENDER_TARGET = 0x4;
export const D3D12_RESOURCE_STATE_UNORDERED_ACCESS = 0x8;
export const D3D12_RESOURCE_STATE_DEPTH_WRITE = 0x10;
export const D3D12_RESOURCE_STATE_DEPTH_READ = 0x20;
export const D3D12_RESOURCE_STATE_NON_PIXEL_SHADER_RESOURCE = 0x40;
export const D3D12_RESOURCE_STATE_COPY_DEST = 0x400;
export const D3D12_RESOURCE_STATE_COPY_SOURCE = 0x800;
export const D3D12_RESOURCE_STATE_GENERIC_READ = 0xac3;
export const D3D12_RESOURCE_STATE_RESOLVE_DEST = 0x1000;
export const D3D12_RESOURCE_STATE_RESOLVE_SOURCE = 0x2000;
export const D3D12_RESOURCE_BARRIER_TYPE_TRANSITION = 0;
export const D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES = 0xffffffff;
export const D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX = 0;
export const D3D12_TEXTURE_COPY_TYPE_PLACED_FOOTPRINT = 1;
export const D3D12_TEXTURE_DATA_PITCH_ALIGNMENT = 256;
export const D3D12_TEXTURE_DATA_PLACEMENT_ALIGNMENT = 512;
export const D3D12_FILL_MODE_SOLID = 3;
export const D3D12_CULL_MODE_NONE = 1;
export const D3D12_ROOT_PARAMETER_TYPE_DESCRIPTOR_TABLE = 0;
export const D3D12_ROOT_PARAMETER_TYPE_32BIT_CONSTANTS = 1;
export const D3D12_PRIMITIVE_TOPOLOGY_TYPE_TRIANGLE = 3;
