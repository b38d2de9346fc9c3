// The formats that WebGPU can render to, with the bits that Direct3D would store.
import { type Format, layoutOf } from "../../../../harness/contract/mod.ts";

const COLOR_FORMATS: Partial<Record<Format, GPUTextureFormat>> = {
  R32G32B32A32_FLOAT: "rgba32float",
  R32G32B32A32_UINT: "rgba32uint",
  R32G32B32A32_SINT: "rgba32sint",
  R32G32_FLOAT: "rg32float",
  R32G32_UINT: "rg32uint",
  R32G32_SINT: "rg32sint",
  R32_FLOAT: "r32float",
  R32_UINT: "r32uint",
  R32_SINT: "r32sint",
  R16G16B16A16_FLOAT: "rgba16float",
  R16G16B16A16_UINT: "rgba16uint",
  R16G16B16A16_SINT: "rgba16sint",
  R16G16_FLOAT: "rg16float",
  R16G16_UINT: "rg16uint",
  R16G16_SINT: "rg16sint",
  R16_FLOAT: "r16float",
  R16_UINT: "r16uint",
  R16_SINT: "r16sint",
  R11G11B10_FLOAT: "rg11b10ufloat",
  R10G10B10A2_UNORM: "rgb10a2unorm",
  R10G10B10A2_UINT: "rgb10a2uint",
  R8G8B8A8_UNORM: "rgba8unorm",
  R8G8B8A8_UNORM_SRGB: "rgba8unorm-srgb",
  R8G8B8A8_UINT: "rgba8uint",
  R8G8B8A8_SINT: "rgba8sint",
  B8G8R8A8_UNORM: "bgra8unorm",
  B8G8R8A8_UNORM_SRGB: "bgra8unorm-srgb",
  R8G8_UNORM: "rg8unorm",
  R8G8_UINT: "rg8uint",
  R8G8_SINT: "rg8sint",
  R8_UNORM: "r8unorm",
  R8_UINT: "r8uint",
  R8_SINT: "r8sint",
};

export interface DepthFormat {
  readonly name: GPUTextureFormat;
  /** Of the depth aspect, in a copy. */
  readonly depthBytes: number;
  /** The depth that is stored for a code of 1. Absent from float formats. */
  readonly unit?: number;
}

const DEPTH_FORMATS: Partial<Record<Format, DepthFormat>> = {
  D16_UNORM: { name: "depth16unorm", depthBytes: 2, unit: 1 / 0xffff },
  D32_FLOAT: { name: "depth32float", depthBytes: 4 },
  D32_FLOAT_S8X24_UINT: { name: "depth32float-stencil8", depthBytes: 4 },
  // depth24plus has no defined precision or bits. A float holds every code exactly, in these units.
  D24_UNORM_S8_UINT: { name: "depth32float-stencil8", depthBytes: 4, unit: 2 ** -24 },
};

export function colorFormatOn(device: GPUDevice, format: Format): GPUTextureFormat | undefined {
  const name = COLOR_FORMATS[format];
  return name !== "rg11b10ufloat" || device.features.has("rg11b10ufloat-renderable") ? name : undefined;
}

export function depthFormatOn(device: GPUDevice, format: Format): DepthFormat | undefined {
  const found = DEPTH_FORMATS[format];
  return found?.name !== "depth32float-stencil8" || device.features.has(found.name) ? found : undefined;
}

export function canMultisample(format: Format): boolean {
  return layoutOf(format)[0]!.bits < 32 || format === "R32_FLOAT";
}

export function withoutSrgb(format: Format): Format {
  return format.replace("_SRGB", "") as Format;
}
