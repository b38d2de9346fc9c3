// How a Direct3D 11 resource is described, zeroed and read back.
import { type Format, FORMATS, hasStencil, isDepth, type Resource } from "../../harness/contract/mod.ts";
import { block, type Fields } from "./c_text.ts";
import type { Constants } from "./constants.ts";
import { clearViews, formatName, isReadable, sampleDesc, texelOf } from "./descriptions.ts";

export const RESOURCE_TYPES = {
  buffer: "ID3D11Buffer",
  texture1d: "ID3D11Texture1D",
  texture2d: "ID3D11Texture2D",
  texture3d: "ID3D11Texture3D",
} as const;

const BIND_FLAGS: Record<Resource["bind"][number], string> = {
  rtv: "RENDER_TARGET",
  dsv: "DEPTH_STENCIL",
  uav: "UNORDERED_ACCESS",
  srv: "SHADER_RESOURCE",
  streamOutput: "STREAM_OUTPUT",
  vertexBuffer: "VERTEX_BUFFER",
  indexBuffer: "INDEX_BUFFER",
};

function descOf(resource: Resource, use: Fields, constants: Constants): string {
  const { type, size: [width, height, depth] } = resource;
  const shape = type === "buffer" ? { ByteWidth: resource.bytes } : {
    Width: width,
    Height: type !== "texture1d" && height,
    Depth: type === "texture3d" && depth,
    MipLevels: resource.mips,
    ArraySize: type !== "texture3d" && resource.layers,
    Format: formatName(resource.storageFormat),
    SampleDesc: type === "texture2d" && sampleDesc(resource),
  };
  return constants.addressOf("desc", `D3D11_${type.toUpperCase()}_DESC`, block({ ...shape, ...use }));
}

function miscFlags({ cube, raw, stride }: Resource): string | false {
  if (cube) return "D3D11_RESOURCE_MISC_TEXTURECUBE";
  if (raw) return "D3D11_RESOURCE_MISC_BUFFER_ALLOW_RAW_VIEWS";
  return stride > 0 && "D3D11_RESOURCE_MISC_BUFFER_STRUCTURED";
}

/** The address of the description that creates the resource. */
export function resourceDesc(resource: Resource, constants: Constants): string {
  const { bind, stride } = resource;
  return descOf(resource, {
    BindFlags: bind.map((use) => `D3D11_BIND_${BIND_FLAGS[use]}`).join(" | "),
    MiscFlags: miscFlags(resource),
    StructureByteStride: stride > 0 && stride,
  }, constants);
}

function zeroing(resource: Resource, constants: Constants): Fields {
  if (!isDepth(resource) && resource.samples === 1) return { zero: "zero_by_update" };
  const zero = isDepth(resource) ? "zero_by_dsv11" : "zero_by_rtv11";
  return { zero, clear_views: clearViews("D3D11", resource, constants) };
}

function reading(resource: Resource, constants: Constants): Fields {
  const staging = { Usage: "D3D11_USAGE_STAGING", CPUAccessFlags: "D3D11_CPU_ACCESS_READ | D3D11_CPU_ACCESS_WRITE" };
  const isCopiedAsColour = resource.type === "texture1d" && isDepth(resource) && !hasStencil(resource);
  const storageFormat = isCopiedAsColour ? FORMATS[resource.format].family as Format : resource.storageFormat;
  return {
    create_staging: `create_${resource.type}`,
    staging: descOf({ ...resource, storageFormat, samples: 1, quality: 0 }, staging, constants),
    ...resource.samples > 1 && { copy_source: "resolve11", resolve_format: formatName(resource.format) },
    ...isCopiedAsColour && { copy_source: "copy_as_colour11" },
  };
}

/** The address of the resource's Layout11. */
export function layoutOf(resource: Resource, constants: Constants, { isRead }: { isRead: boolean }): string {
  const { size: [width, height, depth], mips, layers } = resource;
  const texelBytes = resource.stride || FORMATS[resource.format].bytes;
  const fields = {
    ...{ width, height, depth, mips, layers },
    texel: texelOf(resource, { bytes: texelBytes, isRead }),
    ...zeroing(resource, constants),
    ...isRead && isReadable(resource) && reading(resource, constants),
    // Stencil follows 24 or 32 bits of depth.
    stencil_offset: hasStencil(resource) && (texelBytes === 4 ? 3 : 4),
  };
  return constants.addressOf("layout", "Layout11", block(fields));
}
