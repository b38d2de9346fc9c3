// The parts of Direct3D's descriptions that both APIs spell alike.
import {
  channelsOf,
  type D3d11Call,
  type Format,
  FORMATS,
  isDepth,
  mipExtent,
  optionsOf,
} from "../../harness/contract/mod.ts";
import type { Dimension, Resource, Script, View } from "../../harness/contract/mod.ts";
import { bool, braces, call, type Fields, unsigned } from "./c_text.ts";
import type { Constants } from "./constants.ts";

export type Prefix = "D3D11" | "D3D12";

export const VIEW_TYPES = {
  rtv: "RenderTargetView",
  dsv: "DepthStencilView",
  uav: "UnorderedAccessView",
  srv: "ShaderResourceView",
} as const;

const MEMBERS: Record<Dimension, string> = {
  buffer: "Buffer",
  texture1d: "Texture1D",
  texture1darray: "Texture1DArray",
  texture2d: "Texture2D",
  texture2darray: "Texture2DArray",
  texture2dms: "Texture2DMS",
  texture2dmsarray: "Texture2DMSArray",
  texture3d: "Texture3D",
  texturecube: "TextureCube",
  texturecubearray: "TextureCubeArray",
};

export function formatName(format: Format | null): string {
  return `DXGI_FORMAT_${format ?? "UNKNOWN"}`;
}

export function featureLevelName({ featureLevel }: Script): string {
  return `D3D_FEATURE_LEVEL_${featureLevel}`;
}

export function sampleDesc({ samples, quality }: Resource): string {
  return `{${samples}, ${unsigned(quality)}}`;
}

export function viewDescType(prefix: Prefix, kind: View["kind"]): string {
  return `${prefix}${VIEW_TYPES[kind].replace(/[A-Z]/g, "_$&").toUpperCase()}_DESC`;
}

type ViewShape =
  & Pick<View, "kind" | "dimension" | "format" | "mip" | "firstLayer" | "layers">
  & Partial<Pick<View, "mips" | "firstElement" | "elements" | "counter" | "readOnly" | "raw">>;

function rangeOf(view: ViewShape): Fields {
  const { kind, dimension, mip, mips, firstLayer, layers, firstElement, elements, counter } = view;
  if (dimension === "buffer") {
    const flag = view.raw ? "RAW" : counter?.toUpperCase();
    const Flags = flag && `D3D11_${kind === "srv" ? "BUFFEREX_SRV" : "BUFFER_UAV"}_FLAG_${flag}`;
    return { FirstElement: firstElement, NumElements: elements, Flags };
  }
  const mipFields = kind === "srv" ? { MostDetailedMip: mip, MipLevels: mips } : { MipSlice: mip };
  const levels = dimension.includes("ms") ? {} : mipFields;
  if (dimension === "texturecubearray") return { ...levels, First2DArrayFace: firstLayer, NumCubes: layers / 6 };
  if (dimension.endsWith("array")) return { ...levels, FirstArraySlice: firstLayer, ArraySize: layers };
  return dimension === "texture3d" && kind !== "srv" ? { ...levels, FirstWSlice: firstLayer, WSize: layers } : levels;
}

export function viewFields(prefix: Prefix, view: ViewShape, resource: Resource): Fields {
  const readOnly = prefix === "D3D11" ? "D3D11_DSV_READ_ONLY_" : "D3D12_DSV_FLAG_READ_ONLY_";
  const format = view.raw ? "R32_TYPELESS" : view.format;
  const member = view.raw && view.kind === "srv" ? "BufferEx" : MEMBERS[view.dimension];
  return {
    Format: formatName(resource.stride ? null : format),
    ViewDimension: `${prefix}_${view.kind.toUpperCase()}_DIMENSION_${member.toUpperCase()}`,
    Flags: view.readOnly?.map((aspect) => readOnly + aspect.toUpperCase()).join(" | "),
    [member]: braces(rangeOf(view)),
  };
}

export function isReadable(resource: Resource): boolean {
  return resource.samples === 1 || !isDepth(resource);
}

/** The initialiser of a Texel that takes so many bytes. Only memory that is read needs the helper that finds marks. */
export function texelOf(resource: Resource, { bytes, isRead }: { bytes: number; isRead: boolean }): string {
  const { format, stride } = resource;
  return braces({
    bytes,
    ...isRead && FORMATS[format].encoding !== "codes" && {
      channels: isDepth(resource) ? 1 : channelsOf(format),
      mark_of: `${isDepth(resource) ? "depth" : "color"}_${FORMATS[format].encoding}`,
      blank_bytes: stride > 0 && stride - FORMATS[format].bytes,
    },
  });
}

/** The name of an array that describes one whole view of each mip of a texture. */
export function clearViews(prefix: Prefix, resource: Resource, constants: Constants): string {
  const kind = isDepth(resource) ? "dsv" : "rtv";
  const { type, format, samples } = resource;
  const dimension = `${type}${samples > 1 ? "ms" : ""}${resource.layers > 1 ? "array" : ""}` as Dimension;
  const descs = Array.from({ length: resource.mips }, (_, mip) => {
    const { layers } = mipExtent(resource, mip);
    return braces(viewFields(prefix, { kind, dimension, format, mip, firstLayer: 0, layers }, resource));
  });
  return constants.array("clear_views", viewDescType(prefix, kind), descs);
}

export function depthStencilFields(prefix: Prefix, draw: Pick<D3d11Call<"draw">, "depth" | "stencil">): Fields {
  const comparison = prefix === "D3D11" ? "D3D11_COMPARISON" : "D3D12_COMPARISON_FUNC";
  const [keep, replace] = [`${prefix}_STENCIL_OP_KEEP`, `${prefix}_STENCIL_OP_REPLACE`];
  const face = `{${keep}, ${keep}, ${draw.stencil ? replace : keep}, ${comparison}_ALWAYS}`;
  return {
    DepthEnable: bool(draw.depth !== "off"),
    DepthWriteMask: `${prefix}_DEPTH_WRITE_MASK_${draw.depth === "write" ? "ALL" : "ZERO"}`,
    DepthFunc: `${comparison}_${draw.depth === "reject" ? "LESS" : "ALWAYS"}`,
    StencilEnable: bool(draw.stencil),
    StencilReadMask: "0xff",
    StencilWriteMask: "0xff",
    FrontFace: face,
    BackFace: face,
  };
}

const FORMAT_USES = { rtv: "RENDER_TARGET", dsv: "DEPTH_STENCIL", uav: "TYPED_UNORDERED_ACCESS_VIEW" } as const;

/** The statements that skip a case, if the implementation says that it lacks an option, a format or a sample count. */
export function supportChecks(prefix: Prefix, script: Script): string[] {
  const { resources, views } = script;
  const version = prefix.slice(3);
  const support = prefix === "D3D11" ? "D3D11_FORMAT_SUPPORT" : "D3D12_FORMAT_SUPPORT1";
  const formats = Object.values(views).flatMap(({ kind, format, resource }) =>
    kind === "srv" || resources[resource]!.stride
      ? []
      : call(`need_format${version}`, formatName(format), `${support}_${FORMAT_USES[kind]}`)
  );
  const counts = Object.values(resources).filter(({ samples }) => samples > 1)
    .map(({ format, samples, quality }) =>
      call(`need_samples${version}`, formatName(format), samples, unsigned(quality))
    );
  const options = optionsOf(script).map((option) =>
    call(`need_${option.replace(/[A-Z]/g, "_$&").toLowerCase()}${version}`)
  );
  return [...new Set([...options, ...formats, ...counts])];
}
