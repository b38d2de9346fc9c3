/**
 * How the channels of a texel are stored. The alpha of unorm10 has two bits, and that of srgb8 is linear. A format that
 * says `codes` holds no marks, and belongs to the feature `pixels`.
 */
export type Encoding = `unorm${8 | 10 | 16 | 24}` | "srgb8" | `float${16 | 32}` | `uint${8 | 16 | 32}` | "codes";

export interface FormatInfo {
  /** The value of the DXGI_FORMAT enumerator. */
  readonly dxgi: number;
  readonly bytes: number;
  /** The typeless format of its family. A view may have any format of its resource's family. */
  readonly family: string;
  /** Absent from typeless formats. */
  readonly encoding?: Encoding;
  /** Set on depth formats: the formats through which an SRV reads each aspect. */
  readonly aspects?: { readonly depth: string; readonly stencil?: string };
  /** Set on formats that only an SRV of a depth texture may have. */
  readonly srvOnly?: true;
  /** Set where Direct3D does not require typed UAVs of the format. */
  readonly noUav?: true;
}

const TABLE = {
  R32G32B32A32_TYPELESS: { dxgi: 1, bytes: 16, family: "R32G32B32A32_TYPELESS" },
  R32G32B32A32_FLOAT: { dxgi: 2, bytes: 16, family: "R32G32B32A32_TYPELESS", encoding: "float32" },
  R32G32B32A32_UINT: { dxgi: 3, bytes: 16, family: "R32G32B32A32_TYPELESS", encoding: "uint32" },
  R16G16B16A16_TYPELESS: { dxgi: 9, bytes: 8, family: "R16G16B16A16_TYPELESS" },
  R16G16B16A16_FLOAT: { dxgi: 10, bytes: 8, family: "R16G16B16A16_TYPELESS", encoding: "float16" },
  R16G16B16A16_UNORM: { dxgi: 11, bytes: 8, family: "R16G16B16A16_TYPELESS", encoding: "unorm16" },
  R16G16B16A16_UINT: { dxgi: 12, bytes: 8, family: "R16G16B16A16_TYPELESS", encoding: "uint16" },
  R32G32_TYPELESS: { dxgi: 15, bytes: 8, family: "R32G32_TYPELESS" },
  R32G32_FLOAT: { dxgi: 16, bytes: 8, family: "R32G32_TYPELESS", encoding: "float32" },
  R32G32_UINT: { dxgi: 17, bytes: 8, family: "R32G32_TYPELESS", encoding: "uint32" },
  R32G8X24_TYPELESS: { dxgi: 19, bytes: 8, family: "R32G8X24_TYPELESS" },
  D32_FLOAT_S8X24_UINT: {
    dxgi: 20,
    bytes: 8,
    family: "R32G8X24_TYPELESS",
    encoding: "float32",
    aspects: { depth: "R32_FLOAT_X8X24_TYPELESS", stencil: "X32_TYPELESS_G8X24_UINT" },
  },
  R32_FLOAT_X8X24_TYPELESS: { dxgi: 21, bytes: 8, family: "R32G8X24_TYPELESS", encoding: "float32", srvOnly: true },
  X32_TYPELESS_G8X24_UINT: { dxgi: 22, bytes: 8, family: "R32G8X24_TYPELESS", encoding: "uint8", srvOnly: true },
  R10G10B10A2_TYPELESS: { dxgi: 23, bytes: 4, family: "R10G10B10A2_TYPELESS" },
  R10G10B10A2_UNORM: { dxgi: 24, bytes: 4, family: "R10G10B10A2_TYPELESS", encoding: "unorm10" },
  R8G8B8A8_TYPELESS: { dxgi: 27, bytes: 4, family: "R8G8B8A8_TYPELESS" },
  R8G8B8A8_UNORM: { dxgi: 28, bytes: 4, family: "R8G8B8A8_TYPELESS", encoding: "unorm8" },
  R8G8B8A8_UNORM_SRGB: { dxgi: 29, bytes: 4, family: "R8G8B8A8_TYPELESS", encoding: "srgb8", noUav: true },
  R8G8B8A8_UINT: { dxgi: 30, bytes: 4, family: "R8G8B8A8_TYPELESS", encoding: "uint8" },
  R16G16_TYPELESS: { dxgi: 33, bytes: 4, family: "R16G16_TYPELESS" },
  R16G16_FLOAT: { dxgi: 34, bytes: 4, family: "R16G16_TYPELESS", encoding: "float16" },
  R16G16_UNORM: { dxgi: 35, bytes: 4, family: "R16G16_TYPELESS", encoding: "unorm16" },
  R32_TYPELESS: { dxgi: 39, bytes: 4, family: "R32_TYPELESS" },
  R32_FLOAT: { dxgi: 41, bytes: 4, family: "R32_TYPELESS", encoding: "float32" },
  R32_UINT: { dxgi: 42, bytes: 4, family: "R32_TYPELESS", encoding: "uint32" },
  D32_FLOAT: { dxgi: 40, bytes: 4, family: "R32_TYPELESS", encoding: "float32", aspects: { depth: "R32_FLOAT" } },
  R24G8_TYPELESS: { dxgi: 44, bytes: 4, family: "R24G8_TYPELESS" },
  D24_UNORM_S8_UINT: {
    dxgi: 45,
    bytes: 4,
    family: "R24G8_TYPELESS",
    encoding: "unorm24",
    aspects: { depth: "R24_UNORM_X8_TYPELESS", stencil: "X24_TYPELESS_G8_UINT" },
  },
  R24_UNORM_X8_TYPELESS: { dxgi: 46, bytes: 4, family: "R24G8_TYPELESS", encoding: "unorm24", srvOnly: true },
  X24_TYPELESS_G8_UINT: { dxgi: 47, bytes: 4, family: "R24G8_TYPELESS", encoding: "uint8", srvOnly: true },
  R8G8_TYPELESS: { dxgi: 48, bytes: 2, family: "R8G8_TYPELESS" },
  R8G8_UNORM: { dxgi: 49, bytes: 2, family: "R8G8_TYPELESS", encoding: "unorm8" },
  R16_TYPELESS: { dxgi: 53, bytes: 2, family: "R16_TYPELESS" },
  R16_FLOAT: { dxgi: 54, bytes: 2, family: "R16_TYPELESS", encoding: "float16" },
  R16_UNORM: { dxgi: 56, bytes: 2, family: "R16_TYPELESS", encoding: "unorm16" },
  R16_UINT: { dxgi: 57, bytes: 2, family: "R16_TYPELESS", encoding: "uint16" },
  D16_UNORM: { dxgi: 55, bytes: 2, family: "R16_TYPELESS", encoding: "unorm16", aspects: { depth: "R16_UNORM" } },
  R8_TYPELESS: { dxgi: 60, bytes: 1, family: "R8_TYPELESS" },
  R8_UNORM: { dxgi: 61, bytes: 1, family: "R8_TYPELESS", encoding: "unorm8" },
  R8_UINT: { dxgi: 62, bytes: 1, family: "R8_TYPELESS", encoding: "uint8" },
  B8G8R8A8_UNORM: { dxgi: 87, bytes: 4, family: "B8G8R8A8_TYPELESS", encoding: "unorm8", noUav: true },
  B8G8R8A8_TYPELESS: { dxgi: 90, bytes: 4, family: "B8G8R8A8_TYPELESS" },
  B8G8R8A8_UNORM_SRGB: { dxgi: 91, bytes: 4, family: "B8G8R8A8_TYPELESS", encoding: "srgb8", noUav: true },
  // A typeless format's views get the first typed member of its family, so these must come last.
  B8G8R8X8_TYPELESS: { dxgi: 92, bytes: 4, family: "B8G8R8X8_TYPELESS" },
  R32G32B32A32_SINT: { dxgi: 4, bytes: 16, family: "R32G32B32A32_TYPELESS", encoding: "codes" },
  R16G16B16A16_SNORM: { dxgi: 13, bytes: 8, family: "R16G16B16A16_TYPELESS", encoding: "codes" },
  R16G16B16A16_SINT: { dxgi: 14, bytes: 8, family: "R16G16B16A16_TYPELESS", encoding: "codes" },
  R32G32_SINT: { dxgi: 18, bytes: 8, family: "R32G32_TYPELESS", encoding: "codes" },
  R10G10B10A2_UINT: { dxgi: 25, bytes: 4, family: "R10G10B10A2_TYPELESS", encoding: "codes" },
  R11G11B10_FLOAT: { dxgi: 26, bytes: 4, family: "R11G11B10_FLOAT", encoding: "codes" },
  R8G8B8A8_SNORM: { dxgi: 31, bytes: 4, family: "R8G8B8A8_TYPELESS", encoding: "codes" },
  R8G8B8A8_SINT: { dxgi: 32, bytes: 4, family: "R8G8B8A8_TYPELESS", encoding: "codes" },
  R16G16_UINT: { dxgi: 36, bytes: 4, family: "R16G16_TYPELESS", encoding: "codes" },
  R16G16_SNORM: { dxgi: 37, bytes: 4, family: "R16G16_TYPELESS", encoding: "codes" },
  R16G16_SINT: { dxgi: 38, bytes: 4, family: "R16G16_TYPELESS", encoding: "codes" },
  R32_SINT: { dxgi: 43, bytes: 4, family: "R32_TYPELESS", encoding: "codes" },
  R8G8_UINT: { dxgi: 50, bytes: 2, family: "R8G8_TYPELESS", encoding: "codes" },
  R8G8_SNORM: { dxgi: 51, bytes: 2, family: "R8G8_TYPELESS", encoding: "codes" },
  R8G8_SINT: { dxgi: 52, bytes: 2, family: "R8G8_TYPELESS", encoding: "codes" },
  R16_SNORM: { dxgi: 58, bytes: 2, family: "R16_TYPELESS", encoding: "codes" },
  R16_SINT: { dxgi: 59, bytes: 2, family: "R16_TYPELESS", encoding: "codes" },
  R8_SNORM: { dxgi: 63, bytes: 1, family: "R8_TYPELESS", encoding: "codes" },
  R8_SINT: { dxgi: 64, bytes: 1, family: "R8_TYPELESS", encoding: "codes" },
  A8_UNORM: { dxgi: 65, bytes: 1, family: "A8_UNORM", encoding: "codes" },
  B5G6R5_UNORM: { dxgi: 85, bytes: 2, family: "B5G6R5_UNORM", encoding: "codes", noUav: true },
  B5G5R5A1_UNORM: { dxgi: 86, bytes: 2, family: "B5G5R5A1_UNORM", encoding: "codes", noUav: true },
  B8G8R8X8_UNORM: { dxgi: 88, bytes: 4, family: "B8G8R8X8_TYPELESS", encoding: "codes", noUav: true },
  B8G8R8X8_UNORM_SRGB: { dxgi: 93, bytes: 4, family: "B8G8R8X8_TYPELESS", encoding: "codes", noUav: true },
  B4G4R4A4_UNORM: { dxgi: 115, bytes: 2, family: "B4G4R4A4_UNORM", encoding: "codes", noUav: true },
} as const satisfies Record<string, FormatInfo>;

/** A DXGI format's name, without `DXGI_FORMAT_`. */
export type Format = keyof typeof TABLE;

export const FORMATS: Readonly<Record<Format, FormatInfo>> = TABLE;
export const FORMAT_NAMES = Object.keys(TABLE) as [Format, ...Format[]];

/** How many channels a texel of a colour format has. */
export function channelsOf(format: Format): number {
  return format.split("_")[0]!.match(/[RGBA]/g)?.length ?? 1;
}

/** The type that a shader declares for an output of this format. */
export function shaderTypeOf(format: Format): "float" | "unorm" | "uint" {
  const encoding = FORMATS[format].encoding ?? "";
  if (encoding.startsWith("uint")) return "uint";
  return encoding.startsWith("float") ? "float" : "unorm";
}

export function isDepth({ format }: { readonly format: Format }): boolean {
  return FORMATS[format].aspects !== undefined;
}

export function hasStencil({ format }: { readonly format: Format }): boolean {
  return FORMATS[format].aspects?.stencil !== undefined;
}

type Formatted = Readonly<Record<string, { readonly format: Format }>>;

/** The first format of a script's objects that holds no marks, if there is one. */
export function marklessFormatIn({ views, resources }: { views: Formatted; resources: Formatted }): Format | undefined {
  const objects = [...Object.values(views), ...Object.values(resources)];
  return objects.find(({ format }) => FORMATS[format].encoding === "codes")?.format;
}
