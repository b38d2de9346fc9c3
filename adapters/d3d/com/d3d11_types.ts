// Direct3D 11 structs and constants.
import { DXGI_SAMPLE_DESC } from "./dxgi.ts";
import { array, f32, pointer, struct, u32, u8, union } from "./struct.ts";
import { DSV_MEMBERS, LAYERS, LAYERS_OF_MIP, MULTISAMPLED, ONE_MIP, SLICES_OF_MIP } from "./view_members.ts";

const USE = { Usage: u32, BindFlags: u32, CPUAccessFlags: u32, MiscFlags: u32 };
const ELEMENTS = struct({ FirstElement: u32, NumElements: u32 });
const FLAGGED_ELEMENTS = struct({ FirstElement: u32, NumElements: u32, Flags: u32 });
const MIPS = struct({ MostDetailedMip: u32, MipLevels: u32 });
const LAYERS_OF_MIPS = struct({ MostDetailedMip: u32, MipLevels: u32, FirstArraySlice: u32, ArraySize: u32 });

export const D3D11_BUFFER_DESC = struct({ ByteWidth: u32, ...USE, StructureByteStride: u32 });
export const D3D11_TEXTURE1D_DESC = struct({ Width: u32, MipLevels: u32, ArraySize: u32, Format: u32, ...USE });
export const D3D11_TEXTURE2D_DESC = struct({
  Width: u32,
  Height: u32,
  MipLevels: u32,
  ArraySize: u32,
  Format: u32,
  SampleDesc: DXGI_SAMPLE_DESC,
  ...USE,
});
export const D3D11_TEXTURE3D_DESC = struct({
  Width: u32,
  Height: u32,
  Depth: u32,
  MipLevels: u32,
  Format: u32,
  ...USE,
});

export const D3D11_RENDER_TARGET_VIEW_DESC = struct({
  Format: u32,
  ViewDimension: u32,
  ...union({ Buffer: ELEMENTS, ...DSV_MEMBERS, Texture3D: SLICES_OF_MIP }),
});
export const D3D11_UNORDERED_ACCESS_VIEW_DESC = struct({
  Format: u32,
  ViewDimension: u32,
  ...union({
    Buffer: FLAGGED_ELEMENTS,
    Texture1D: ONE_MIP,
    Texture1DArray: LAYERS_OF_MIP,
    Texture2D: ONE_MIP,
    Texture2DArray: LAYERS_OF_MIP,
    Texture3D: SLICES_OF_MIP,
  }),
});
export const D3D11_SHADER_RESOURCE_VIEW_DESC = struct({
  Format: u32,
  ViewDimension: u32,
  ...union({
    Buffer: ELEMENTS,
    Texture1D: MIPS,
    Texture1DArray: LAYERS_OF_MIPS,
    Texture2D: MIPS,
    Texture2DArray: LAYERS_OF_MIPS,
    Texture2DMS: MULTISAMPLED,
    Texture2DMSArray: LAYERS,
    Texture3D: MIPS,
    TextureCube: MIPS,
    TextureCubeArray: struct({ MostDetailedMip: u32, MipLevels: u32, First2DArrayFace: u32, NumCubes: u32 }),
    BufferEx: FLAGGED_ELEMENTS,
  }),
});

const EQUATIONS = {
  SrcBlend: u32,
  DestBlend: u32,
  BlendOp: u32,
  SrcBlendAlpha: u32,
  DestBlendAlpha: u32,
  BlendOpAlpha: u32,
};

export const D3D11_RENDER_TARGET_BLEND_DESC = struct({
  BlendEnable: u32,
  ...EQUATIONS,
  RenderTargetWriteMask: u8,
});
export const D3D11_BLEND_DESC = struct({
  AlphaToCoverageEnable: u32,
  IndependentBlendEnable: u32,
  RenderTarget: array(D3D11_RENDER_TARGET_BLEND_DESC, 8),
});
export const D3D11_RENDER_TARGET_BLEND_DESC1 = struct({
  BlendEnable: u32,
  LogicOpEnable: u32,
  ...EQUATIONS,
  LogicOp: u32,
  RenderTargetWriteMask: u8,
});
export const D3D11_BLEND_DESC1 = struct({
  AlphaToCoverageEnable: u32,
  IndependentBlendEnable: u32,
  RenderTarget: array(D3D11_RENDER_TARGET_BLEND_DESC1, 8),
});
export const D3D11_RASTERIZER_DESC = struct({
  FillMode: u32,
  CullMode: u32,
  FrontCounterClockwise: u32,
  DepthBias: u32,
  DepthBiasClamp: f32,
  SlopeScaledDepthBias: f32,
  DepthClipEnable: u32,
  ScissorEnable: u32,
  MultisampleEnable: u32,
  AntialiasedLineEnable: u32,
});
export const D3D11_SUBRESOURCE_DATA = struct({ pSysMem: pointer, SysMemPitch: u32, SysMemSlicePitch: u32 });
export const D3D11_MAPPED_SUBRESOURCE = struct({ pData: pointer, RowPitch: u32, DepthPitch: u32 });
export const D3D11_QUERY_DESC = struct({ Query: u32, MiscFlags: u32 });

export const D3D11_SDK_VERSION = 7;
export const D3D11_CREATE_DEVICE_DEBUG = 2;
export const D3D11_DEFAULT_SAMPLE_MASK = 0xffffffff;
export const D3D11_USAGE_DEFAULT = 0;
export const D3D11_USAGE_IMMUTABLE = 1;
export const D3D11_USAGE_STAGING = 3;
export const D3D11_CPU_ACCESS_READ = 0x20000;
export const D3D11_CPU_ACCESS_WRITE = 0x10000;
export const D3D11_MAP_READ = 1;
export const D3D11_MAP_WRITE = 2;
export const D3D11_FILL_SOLID = 3;
export const D3D11_CULL_NONE = 1;
export const D3D11_QUERY_EVENT = 0;
export const D3D11_RESOURCE_MISC_TEXTURECUBE = 0x4;
export const D3D11_RESOURCE_MISC_BUFFER_ALLOW_RAW_VIEWS = 0x20;
export const D3D11_RESOURCE_MISC_BUFFER_STRUCTURED = 0x40;
export const D3D11_BUFFEREX_SRV_FLAG_RAW = 1;
export const D3D11_BUFFER_UAV_FLAG_RAW = 1;
export const D3D11_BUFFER_UAV_FLAG_APPEND = 2;
export const D3D11_BUFFER_UAV_FLAG_COUNTER = 4;

export const D3D11_BIND_VERTEX_BUFFER = 0x1;
export const D3D11_BIND_INDEX_BUFFER = 0x2;
export const D3D11_BIND_CONSTANT_BUFFER = 0x4;
export const D3D11_BIND_SHADER_RESOURCE = 0x8;
export const D3D11_BIND_STREAM_OUTPUT = 0x10;
export const D3D11_BIND_RENDER_TARGET = 0x20;
export const D3D11_BIND_DEPTH_STENCIL = 0x40;
export const D3D11_BIND_UNORDERED_ACCESS = 0x80;

export const D3D11_UAV_DIMENSION_BUFFER = 1;
export const D3D11_UAV_DIMENSION_TEXTURE1D = 2;
export const D3D11_UAV_DIMENSION_TEXTURE1DARRAY = 3;
export const D3D11_UAV_DIMENSION_TEXTURE2D = 4;
export const D3D11_UAV_DIMENSION_TEXTURE2DARRAY = 5;
export const D3D11_UAV_DIMENSION_TEXTURE3D = 8;

export const D3D11_SRV_DIMENSION_BUFFER = 1;
export const D3D11_SRV_DIMENSION_TEXTURE1D = 2;
export const D3D11_SRV_DIMENSION_TEXTURE1DARRAY = 3;
export const D3D11_SRV_DIMENSION_TEXTURE2D = 4;
export const D3D11_SRV_DIMENSION_TEXTURE2DARRAY = 5;
export const D3D11_SRV_DIMENSION_TEXTURE2DMS = 6;
export const D3D11_SRV_DIMENSION_TEXTURE2DMSARRAY = 7;
export const D3D11_SRV_DIMENSION_TEXTURE3D = 8;
export const D3D11_SRV_DIMENSION_TEXTURECUBE = 9;
export const D3D11_SRV_DIMENSION_TEXTURECUBEARRAY = 10;
export const D3D11_SRV_DIMENSION_BUFFEREX = 11;
