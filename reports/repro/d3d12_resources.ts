// How a Direct3D 12 resource is described, zeroed and read back.
import { FORMATS, hasStencil, isDepth, type Resource } from "../../harness/contract/mod.ts";
import { block, type Fields } from "./c_text.ts";
import type { Constants } from "./constants.ts";
import { clearViews, formatName, isReadable, sampleDesc, texelOf } from "./descriptions.ts";

function resourceDesc(resource: Resource): string {
  const { type, size: [width, height, depth] } = resource;
  const isBuffer = type === "buffer";
  return block({
    Dimension: `D3D12_RESOURCE_DIMENSION_${type.toUpperCase()}`,
    Width: isBuffer ? resource.bytes : width,
    Height: height,
    DepthOrArraySize: type === "texture3d" ? depth : resource.layers,
    MipLevels: resource.mips,
    Format: formatName(isBuffer ? null : resource.storageFormat),
    SampleDesc: sampleDesc(resource),
    Layout: isBuffer && "D3D12_TEXTURE_LAYOUT_ROW_MAJOR",
    Flags: `D3D12_RESOURCE_FLAG_ALLOW_${isDepth(resource) ? "DEPTH_STENCIL" : "RENDER_TARGET"}`,
  });
}

function zeroing(resource: Resource, constants: Constants): Fields {
  const { type, mips } = resource;
  if (type === "buffer") return { zero: "zero_by_copy" };
  if (type === "texture1d" && mips > 1 && !hasStencil(resource)) return { zero: "zero_rows_by_copy" };
  const zero = isDepth(resource) ? "zero_by_dsv12" : "zero_by_rtv12";
  return { zero, clear_views: clearViews("D3D12", resource, constants) };
}

function reading({ type, format, samples }: Resource): Fields {
  if (type === "buffer") return { copy: "copy_buffer" };
  return samples > 1 ? { copy: "copy_resolved", resolve_format: formatName(format) } : { copy: "copy_texture" };
}

/** The address of the resource's Layout12. */
export function layoutOf(
  resource: Resource,
  constants: Constants,
  { readsStencil }: { readsStencil: boolean },
): string {
  const { format } = resource;
  const fields = {
    desc: constants.addressOf("desc", "D3D12_RESOURCE_DESC", resourceDesc(resource)),
    writable: `D3D12_RESOURCE_STATE_${isDepth(resource) ? "DEPTH_WRITE" : "RENDER_TARGET"}`,
    planes: hasStencil(resource) ? 2 : 1,
    planes_read: hasStencil(resource) && readsStencil ? 2 : 1,
    // Beside a stencil plane, a copy of the depth plane has 32 bits a texel.
    texel: texelOf(resource, { bytes: hasStencil(resource) ? 4 : FORMATS[format].bytes, isRead: isReadable(resource) }),
    ...zeroing(resource, constants),
    ...isReadable(resource) && reading(resource),
  };
  return constants.addressOf("layout", "Layout12", block(fields));
}
