// Formats and views, as the GPU has them.
import { type Channel, type Format, FORMAT_NAMES, FORMATS } from "../../../../harness/contract/mod.ts";
import { hasStencil, type Resource, type View, viewExtent } from "../../../../harness/contract/mod.ts";
import { Image, type ImageView } from "./gpu/memory.ts";
import { COLOR, DEPTH, STENCIL, type Vector } from "./gpu/types.ts";

export type Emulation = "none" | "alphaInRed" | "unusedAlpha";

const EMULATED: Partial<Record<Format, readonly [Format, Emulation]>> = {
  A8_UNORM: ["R8_UNORM", "alphaInRed"],
  B8G8R8X8_UNORM: ["B8G8R8A8_UNORM", "unusedAlpha"],
  B8G8R8X8_UNORM_SRGB: ["B8G8R8A8_UNORM_SRGB", "unusedAlpha"],
};

export interface TargetView extends ImageView {
  readonly emulation: Emulation;
  readonly aspects: number;
  readonly readOnlyAspects: number;
}

/** A typeless texture gets the first typed format of its family. */
export function createImage(resource: Resource): Image {
  const isMember = (name: Format) => FORMATS[name].family === resource.storageFormat && FORMATS[name].encoding;
  const format = FORMAT_NAMES.find(isMember) ?? resource.storageFormat;
  return new Image(resource, EMULATED[format]?.[0] ?? format);
}

export function createView(desc: View, image: Image): TargetView {
  const [format, emulation] = EMULATED[desc.format] ?? [desc.format, "none"];
  return {
    ...viewExtent(desc, image.info),
    image,
    format,
    emulation,
    mip: desc.mip,
    firstLayer: desc.firstLayer,
    firstElement: desc.firstElement,
    aspects: desc.kind !== "dsv" ? COLOR : hasStencil(desc) ? DEPTH | STENCIL : DEPTH,
    readOnlyAspects: (desc.readOnly.includes("depth") ? DEPTH : 0) | (desc.readOnly.includes("stencil") ? STENCIL : 0),
  };
}

export function overlaps(a: ImageView, b: ImageView): boolean {
  if (a.image !== b.image || a.mip !== b.mip) return false;
  const sharesLayers = a.firstLayer < b.firstLayer + b.layers && b.firstLayer < a.firstLayer + a.layers;
  const sharesElements = a.firstElement < b.firstElement + b.width && b.firstElement < a.firstElement + a.width;
  return sharesLayers && sharesElements;
}

export function swizzle(color: Vector, emulation: Emulation): Vector {
  return emulation === "alphaInRed" ? [color[3]!, 0, 0, color[3]!] : color;
}

export function saturateInteger({ kind, bits }: Channel, value: number): number {
  const [least, most] = kind === "sint" ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
  return Math.min(Math.max(value, least), most);
}
