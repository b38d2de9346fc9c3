import { channelsOf, type Format, FORMATS, named } from "../../../harness/contract/mod.ts";

/** How WebGPU holds a DXGI format. The bits of a colour texel are always those that Direct3D would store. */
export interface GpuFormat {
  readonly name: GPUTextureFormat;
  /** The type through which a shader reads and writes it. */
  readonly scalar: "f32" | "u32";
  /** It can be a storage texture. */
  readonly storage?: true;
  /** It cannot be multisampled. */
  readonly singleSampled?: true;
  /** The other format that a view of it may have. */
  readonly twin?: GPUTextureFormat;
  /** A shader must multiply by this, because a UINT format stands in for a UNORM one. */
  readonly unormScale?: number;
}

const TABLE: Readonly<Record<string, GpuFormat>> = {
  R32G32B32A32_FLOAT: { name: "rgba32float", scalar: "f32", storage: true, singleSampled: true },
  R32G32B32A32_UINT: { name: "rgba32uint", scalar: "u32", storage: true, singleSampled: true },
  R16G16B16A16_FLOAT: { name: "rgba16float", scalar: "f32", storage: true },
  R16G16B16A16_UNORM: { name: "rgba16uint", scalar: "u32", storage: true, unormScale: 0xffff },
  R16G16B16A16_UINT: { name: "rgba16uint", scalar: "u32", storage: true },
  R32G32_FLOAT: { name: "rg32float", scalar: "f32", storage: true, singleSampled: true },
  R32G32_UINT: { name: "rg32uint", scalar: "u32", storage: true, singleSampled: true },
  R10G10B10A2_UNORM: { name: "rgb10a2unorm", scalar: "f32" },
  R8G8B8A8_UNORM: { name: "rgba8unorm", scalar: "f32", storage: true, twin: "rgba8unorm-srgb" },
  R8G8B8A8_UNORM_SRGB: { name: "rgba8unorm-srgb", scalar: "f32", twin: "rgba8unorm" },
  R8G8B8A8_UINT: { name: "rgba8uint", scalar: "u32", storage: true },
  R16G16_FLOAT: { name: "rg16float", scalar: "f32" },
  R16G16_UNORM: { name: "rg16uint", scalar: "u32", unormScale: 0xffff },
  R32_FLOAT: { name: "r32float", scalar: "f32", storage: true },
  R32_UINT: { name: "r32uint", scalar: "u32", storage: true, singleSampled: true },
  R8G8_UNORM: { name: "rg8unorm", scalar: "f32" },
  R16_FLOAT: { name: "r16float", scalar: "f32" },
  R16_UNORM: { name: "r16uint", scalar: "u32", unormScale: 0xffff },
  R16_UINT: { name: "r16uint", scalar: "u32" },
  R8_UNORM: { name: "r8unorm", scalar: "f32" },
  R8_UINT: { name: "r8uint", scalar: "u32" },
  B8G8R8A8_UNORM: { name: "bgra8unorm", scalar: "f32", twin: "bgra8unorm-srgb" },
  B8G8R8A8_UNORM_SRGB: { name: "bgra8unorm-srgb", scalar: "f32", twin: "bgra8unorm" },
  D32_FLOAT_S8X24_UINT: { name: "depth32float-stencil8", scalar: "f32" },
  D32_FLOAT: { name: "depth32float", scalar: "f32" },
  D24_UNORM_S8_UINT: { name: "depth24plus-stencil8", scalar: "f32" },
  D16_UNORM: { name: "depth16unorm", scalar: "f32" },
} satisfies Partial<Record<Format, GpuFormat>>;

export const GPU_ASPECTS = { color: "all", depth: "depth-only", stencil: "stencil-only" } as const;

export function gpuFormat(format: Format): GpuFormat {
  return named(TABLE, format);
}

/** Whether WebGPU can view a texture of one format as the other, with no copy. */
export function canViewAs(texture: Format, view: Format): boolean {
  const { name, twin } = gpuFormat(texture);
  return gpuFormat(view).name === name || gpuFormat(view).name === twin;
}

/** The bytes per sample that these targets of one pass count for, as WebGPU's specification adds them up. */
export function attachmentCost(formats: readonly Format[]): number {
  return formats.reduce((total, format) => {
    const { bytes, encoding = "" } = FORMATS[format];
    const alignment = encoding === "unorm10" ? 4 : bytes / channelsOf(format);
    // A texel of four normalised channels in 32 bits counts double.
    const cost = bytes === 4 && ["unorm8", "srgb8", "unorm10"].includes(encoding) ? 8 : bytes;
    return Math.ceil(total / alignment) * alignment + cost;
  }, 0);
}

/** The pitch of a row of texels in a buffer, as copies require it. */
export function rowPitch(width: number, texelBytes: number): number {
  return Math.ceil(width * texelBytes / 256) * 256;
}

/** The one count above 1 that WebGPU has. */
export const MULTISAMPLE_COUNT = 4;
