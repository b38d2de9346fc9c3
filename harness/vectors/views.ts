// Fills in the defaults of a view, and refuses one that Direct3D would not create.
import { type Format, FORMATS } from "../contract/formats.ts";
import { mipExtent } from "../contract/geometry.ts";
import type { Dimension, Resource, View } from "../contract/objects.ts";
import { DataError, type Path } from "../input/data_error.ts";
import type { ViewSource } from "./file_schema.ts";

type Fail = (key: string, message: string) => never;

const KINDS = ["rtv", "dsv", "uav", "srv"] as const;
const WIDEST_BUFFER_TARGET = 16384;

/** Which kind of view it is, and of which resource. */
export function targetOf(source: ViewSource, path: Path): { kind: View["kind"]; resource: string } {
  const [kind, second] = KINDS.filter((key) => source[key] !== undefined);
  if (!kind || second) throw new DataError(path, "A view has exactly one of the keys rtv, dsv, uav and srv.");
  return { kind, resource: source[kind]! };
}

function formatOf(source: ViewSource, kind: View["kind"], resource: Resource, fail: Fail): Format {
  const { aspects, family } = FORMATS[resource.format];
  if (source.raw) {
    if (resource.type !== "buffer" || resource.stride || source.format || (kind !== "uav" && kind !== "srv")) {
      fail("raw", "A raw view is a UAV or an SRV of a buffer that is not structured, and has no format.");
    }
    return "R32_UINT";
  }
  if (resource.stride && source.format) fail("format", "A view of a structured buffer has no format.");
  if (kind === "dsv" && !aspects) fail(kind, `A DSV needs a texture with a depth format, not ${resource.format}.`);
  if (aspects && (kind === "rtv" || kind === "uav")) fail(kind, "A depth texture can only have DSVs and SRVs.");
  if (source.aspect && !(aspects && kind === "srv")) fail("aspect", "Only an SRV of a depth texture has an aspect.");
  const usual = aspects && kind === "srv" ? aspects[source.aspect ?? "depth"] as Format | undefined : resource.format;
  if (!usual) fail("aspect", `${resource.format} has no stencil.`);
  if (source.aspect && source.format && source.format !== usual) fail("format", "The format is not the aspect's.");

  const format = source.format ?? usual;
  const info = FORMATS[format];
  if (!info.encoding) fail("format", `A view needs a typed format, not ${format}.`);
  if (resource.type !== "buffer" && info.family !== family) {
    fail("format", `${format} is not in the family of the resource's format, ${resource.format}.`);
  }
  const unfit = Boolean(info.aspects) !== (kind === "dsv") || (info.srvOnly && !aspects) ||
    (kind === "uav" && info.noUav) || (resource.type === "buffer" && format.endsWith("_SRGB"));
  if (unfit) fail("format", `This ${kind.toUpperCase()} cannot have the format ${format}.`);
  return format;
}

function dimensionOf(view: Pick<View, "kind" | "firstLayer" | "layers">, resource: Resource): Dimension {
  const { type, layers, samples, cube } = resource;
  if (type === "buffer" || type === "texture3d") return type;
  if (cube && view.kind === "srv" && view.firstLayer % 6 === 0 && view.layers % 6 === 0) {
    return layers > 6 ? "texturecubearray" : "texturecube";
  }
  if (samples > 1) return layers > 1 ? "texture2dmsarray" : "texture2dms";
  return layers > 1 ? `${type}array` : type;
}

function aspectsOf(kind: View["kind"], format: Format, resource: Resource): View["aspects"] {
  const { aspects } = FORMATS[resource.format];
  if (!aspects) return ["color"];
  if (kind === "dsv") return aspects.stencil ? ["depth", "stencil"] : ["depth"];
  return [format === aspects.stencil ? "stencil" : "depth"];
}

function rangeOf(what: string, first: number, count: number | null | undefined, total: number, fail: Fail): number {
  const last = first + (count ?? 1) - 1;
  const key = what === "mip" ? "mip" : `first${what[0]!.toUpperCase()}${what.slice(1)}`;
  if (last >= total) fail(key, `The ${what} ${last} is out of range: the resource has ${what}s 0 to ${total - 1}.`);
  return count ?? total - first;
}

export function declareView(source: ViewSource, resource: Resource, path: Path): View {
  const fail: Fail = (key, message) => {
    throw new DataError([...path, key], message);
  };
  const { kind, resource: name } = targetOf(source, path);
  const { mip = 0, firstLayer = 0, firstElement = 0, readOnly = [], counter = null } = source;
  const isBuffer = resource.type === "buffer";
  const strays = isBuffer ? ["mip", "mips", "firstLayer", "layers"] : ["firstElement", "elements"];
  if (kind === "srv" && resource.type === "texture3d") strays.push("firstLayer", "layers");
  const stray = strays.find((key) => key in source);
  if (stray) fail(stray, `This ${kind.toUpperCase()} of a ${resource.type} has no ${stray}.`);
  if (kind !== "srv" && (source.mips ?? 1) !== 1) fail("mips", "Only an SRV covers several mips.");
  if (kind === "uav" && resource.samples > 1) fail(kind, "A multisampled texture can have no UAV.");
  if (kind === "rtv" && resource.stride) fail(kind, "A structured buffer can have no RTV.");
  if (counter && !(kind === "uav" && resource.stride)) fail("counter", "Only a structured buffer's UAV has a counter.");

  if (source.nullDesc && Object.keys(source).length > 2) fail("nullDesc", "A NULL description goes with no other key.");
  if (source.nullDesc && isBuffer && !resource.stride) fail("nullDesc", "A typed buffer's view needs a description.");

  const format = formatOf(source, kind, resource, fail);
  const aspects = aspectsOf(kind, format, resource);
  if (readOnly.length > 0 && kind !== "dsv") fail("readOnly", "Only a DSV can be read-only.");
  if (readOnly.some((aspect) => !aspects.includes(aspect))) fail("readOnly", `${format} has no stencil.`);

  const mips = rangeOf("mip", mip, kind === "srv" ? source.mips : 1, resource.mips, fail);
  const layers = rangeOf("layer", firstLayer, source.layers, mipExtent(resource, mip).layers, fail);
  const capacity = Math.floor(resource.bytes / (resource.stride || FORMATS[format].bytes));
  const elements = isBuffer ? rangeOf("element", firstElement, source.elements, capacity, fail) : 0;
  if (source.raw && firstElement % 4 !== 0) fail("firstElement", "A raw view starts at a multiple of 16 bytes.");
  if (kind === "rtv" && elements > WIDEST_BUFFER_TARGET) {
    fail("elements", `An RTV of a buffer has at most ${WIDEST_BUFFER_TARGET} elements.`);
  }
  return {
    kind,
    resource: name,
    dimension: dimensionOf({ kind, firstLayer, layers }, resource),
    format,
    mip,
    mips,
    firstLayer,
    layers,
    firstElement,
    elements,
    aspects,
    readOnly: [...new Set(readOnly)].sort(),
    counter,
    ...source.raw && { raw: true },
    ...source.nullDesc && { nullDesc: true },
  };
}
