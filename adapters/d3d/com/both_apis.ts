// Declarations that Direct3D 12 took over unchanged. A test holds each against its D3D11_ and its D3D12_ name.
import { f32, pointer, struct, u32, u64, u8, union } from "./struct.ts";
import { DSV_MEMBERS } from "./view_members.ts";

export const VIEWPORT = struct({ TopLeftX: f32, TopLeftY: f32, Width: f32, Height: f32, MinDepth: f32, MaxDepth: f32 });
export const MESSAGE = struct({
  Category: u32,
  Severity: u32,
  ID: u32,
  pDescription: pointer,
  DescriptionByteLength: u64,
});
export const DEPTH_STENCILOP_DESC = struct({
  StencilFailOp: u32,
  StencilDepthFailOp: u32,
  StencilPassOp: u32,
  StencilFunc: u32,
});
export const DEPTH_STENCIL_DESC = struct({
  DepthEnable: u32,
  DepthWriteMask: u32,
  DepthFunc: u32,
  StencilEnable: u32,
  StencilReadMask: u8,
  StencilWriteMask: u8,
  FrontFace: DEPTH_STENCILOP_DESC,
  BackFace: DEPTH_STENCILOP_DESC,
});
export const DEPTH_STENCIL_VIEW_DESC = struct({ Format: u32, ViewDimension: u32, Flags: u32, ...union(DSV_MEMBERS) });

export const BLEND_ZERO = 1;
export const BLEND_ONE = 2;
export const BLEND_SRC_COLOR = 3;
export const BLEND_INV_SRC_COLOR = 4;
export const BLEND_SRC_ALPHA = 5;
export const BLEND_INV_SRC_ALPHA = 6;
export const BLEND_DEST_ALPHA = 7;
export const BLEND_INV_DEST_ALPHA = 8;
export const BLEND_DEST_COLOR = 9;
export const BLEND_INV_DEST_COLOR = 10;
export const BLEND_SRC_ALPHA_SAT = 11;
export const BLEND_BLEND_FACTOR = 14;
export const BLEND_INV_BLEND_FACTOR = 15;
export const BLEND_SRC1_COLOR = 16;
export const BLEND_INV_SRC1_COLOR = 17;
export const BLEND_SRC1_ALPHA = 18;
export const BLEND_INV_SRC1_ALPHA = 19;
export const BLEND_OP_ADD = 1;
export const BLEND_OP_SUBTRACT = 2;
export const BLEND_OP_REV_SUBTRACT = 3;
export const BLEND_OP_MIN = 4;
export const BLEND_OP_MAX = 5;

export const LOGIC_OP_CLEAR = 0;
export const LOGIC_OP_SET = 1;
export const LOGIC_OP_COPY = 2;
export const LOGIC_OP_COPY_INVERTED = 3;
export const LOGIC_OP_NOOP = 4;
export const LOGIC_OP_INVERT = 5;
export const LOGIC_OP_AND = 6;
export const LOGIC_OP_NAND = 7;
export const LOGIC_OP_OR = 8;
export const LOGIC_OP_NOR = 9;
export const LOGIC_OP_XOR = 10;
export const LOGIC_OP_EQUIV = 11;
export const LOGIC_OP_AND_REVERSE = 12;
export const LOGIC_OP_AND_INVERTED = 13;
export const LOGIC_OP_OR_REVERSE = 14;
export const LOGIC_OP_OR_INVERTED = 15;

export const COLOR_WRITE_ENABLE_ALL = 15;
export const DEPTH_WRITE_MASK_ZERO = 0;
export const DEPTH_WRITE_MASK_ALL = 1;
export const STENCIL_OP_KEEP = 1;
export const STENCIL_OP_ZERO = 2;
export const STENCIL_OP_REPLACE = 3;
export const STENCIL_OP_INCR_SAT = 4;
export const STENCIL_OP_DECR_SAT = 5;
export const STENCIL_OP_INVERT = 6;
export const STENCIL_OP_INCR = 7;
export const STENCIL_OP_DECR = 8;
export const MESSAGE_SEVERITY_CORRUPTION = 0;
export const MESSAGE_SEVERITY_ERROR = 1;
export const MESSAGE_SEVERITY_WARNING = 2;

export const RTV_DIMENSION_BUFFER = 1;
export const RTV_DIMENSION_TEXTURE1D = 2;
export const RTV_DIMENSION_TEXTURE1DARRAY = 3;
export const RTV_DIMENSION_TEXTURE2D = 4;
export const RTV_DIMENSION_TEXTURE2DARRAY = 5;
export const RTV_DIMENSION_TEXTURE2DMS = 6;
export const RTV_DIMENSION_TEXTURE2DMSARRAY = 7;
export const RTV_DIMENSION_TEXTURE3D = 8;
export const DSV_DIMENSION_TEXTURE1D = 1;
export const DSV_DIMENSION_TEXTURE1DARRAY = 2;
export const DSV_DIMENSION_TEXTURE2D = 3;
export const DSV_DIMENSION_TEXTURE2DARRAY = 4;
export const DSV_DIMENSION_TEXTURE2DMS = 5;
export const DSV_DIMENSION_TEXTURE2DMSARRAY = 6;

// These differ in name alone. Direct3D 12 has COMPARISON_FUNC_, CLEAR_FLAG_, DSV_FLAG_ and FORMAT_SUPPORT1_.
export const COMPARISON_NEVER = 1;
export const COMPARISON_LESS = 2;
export const COMPARISON_EQUAL = 3;
export const COMPARISON_LESS_EQUAL = 4;
export const COMPARISON_GREATER = 5;
export const COMPARISON_NOT_EQUAL = 6;
export const COMPARISON_GREATER_EQUAL = 7;
export const COMPARISON_ALWAYS = 8;
export const CLEAR_DEPTH = 1;
export const CLEAR_STENCIL = 2;
export const DSV_READ_ONLY_DEPTH = 1;
export const DSV_READ_ONLY_STENCIL = 2;
export const FORMAT_SUPPORT_BUFFER = 0x1;
export const FORMAT_SUPPORT_TEXTURE1D = 0x10;
export const FORMAT_SUPPORT_TEXTURE2D = 0x20;
export const FORMAT_SUPPORT_TEXTURE3D = 0x40;
export const FORMAT_SUPPORT_RENDER_TARGET = 0x4000;
export const FORMAT_SUPPORT_DEPTH_STENCIL = 0x10000;
export const FORMAT_SUPPORT_MULTISAMPLE_RESOLVE = 0x40000;
export const FORMAT_SUPPORT_TYPED_UNORDERED_ACCESS_VIEW = 0x2000000;
