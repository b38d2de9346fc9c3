// Reads back the lines of `describeObjects`. A line that it does not know describes nothing.
import { memoised } from "../../memo.ts";

export interface Resource {
  /** buffer, texture1d, texture2d or texture3d. */
  readonly type: string;
  readonly size: readonly [width: number, height: number, depth: number];
  readonly format: string;
  readonly mips: number;
  readonly layers: number;
  readonly samples: number;
  readonly isCube: boolean;
  readonly isStructured: boolean;
}

export interface Span {
  readonly first: number;
  readonly count: number;
}

/** A view, or a whole resource. */
export interface Bindable {
  readonly name: string;
  /** RTV, DSV, UAV, SRV, buffer or texture. */
  readonly kind: string;
  readonly resourceName: string;
  readonly resource: Resource;
  readonly format: string;
  readonly width: number;
  readonly height: number;
  readonly mips: Span;
  readonly layers: Span;
  readonly firstElement: number;
  /** Such as counter, raw or read-only depth. */
  readonly flags: readonly string[];
}

export interface Objects {
  readonly featureLevel: string;
  readonly bindables: ReadonlyMap<string, Bindable>;
  /** What each descriptor of each heap holds at the start: a view's name, or NULL. */
  readonly heaps: ReadonlyMap<string, readonly string[]>;
}

const FORMAT = /^[A-Z]\d[A-Z\d_]+$/;

function resourceOf(parts: readonly string[]): Resource {
  const [type = "", size = "1"] = parts[0]!.split(" ");
  const [width = 1, height = 1, depth = 1] = size.split("x").map(Number);
  const countOf = (unit: string) => parseInt(parts.find((part) => part.endsWith(unit)) ?? "1");
  return {
    type,
    size: [width, height, depth],
    format: parts.find((part) => FORMAT.test(part)) ?? "",
    mips: countOf(" mips"),
    layers: countOf(" layers"),
    samples: countOf(" samples"),
    isCube: parts.includes("cube"),
    isStructured: parts.some((part) => part.startsWith("stride ")),
  };
}

function spanOf(unit: string, parts: readonly string[]): Span | undefined {
  const [first, last = first] = parts.find((part) => part.startsWith(unit))?.match(/\d+/g)?.map(Number) ?? [];
  return first === undefined ? undefined : { first, count: last! - first + 1 };
}

function bindableOf(names: Pick<Bindable, "name" | "kind" | "resourceName">, resource: Resource, parts: string[]) {
  const mips = spanOf("mip", parts) ?? { first: 0, count: 1 };
  const elements = spanOf("element", parts);
  return {
    ...names,
    resource,
    format: parts.find((part) => FORMAT.test(part)) ?? resource.format,
    width: elements?.count ?? Math.max(1, resource.size[0] >> mips.first),
    height: Math.max(1, resource.size[1] >> mips.first),
    mips,
    layers: spanOf("layer", parts) ?? { first: 0, count: resource.isCube ? 6 : 1 },
    firstElement: elements?.first ?? 0,
    flags: parts.filter((part) => !/\d/.test(part)),
  };
}

type Line =
  | { readonly featureLevel: string }
  | { readonly whole: Bindable }
  | { readonly resourceName: string; viewOf(resource: Resource): Bindable }
  | { readonly heap: string; readonly descriptors: readonly string[] };

const readLine = memoised((line): Line | undefined => {
  if (line.startsWith("feature level ")) return { featureLevel: line.slice("feature level ".length) };
  const [, name, text] = /^([^\s:]+): (.+)$/.exec(line) ?? [];
  if (!name || !text) return undefined;
  const descriptors = /^[RD][TS]V heap \[([^\]]*)\]/.exec(text)?.[1];
  if (descriptors !== undefined) return { heap: name, descriptors: descriptors.split(", ") };
  const parts = text.split(", ");
  const [, kind, resourceName] = /^(RTV|DSV|UAV|SRV) of (.+)$/.exec(parts[0]!) ?? [];
  if (kind && resourceName) {
    const views = new WeakMap<Resource, Bindable>();
    const compute = (resource: Resource) => bindableOf({ name, kind, resourceName }, resource, parts.slice(1));
    return { resourceName, viewOf: (resource) => views.getOrInsertComputed(resource, compute) };
  }
  const wholeKind = /^(buffer|texture)/.exec(text)?.[0];
  return wholeKind
    ? { whole: bindableOf({ name, kind: wholeKind, resourceName: name }, resourceOf(parts), []) }
    : undefined;
});

export function readObjects(lines: readonly string[]): Objects {
  const objects = { featureLevel: "11_0", bindables: new Map<string, Bindable>(), heaps: new Map() };
  for (const text of lines) {
    const line = readLine(text);
    if (!line) continue;
    if ("featureLevel" in line) objects.featureLevel = line.featureLevel;
    else if ("heap" in line) objects.heaps.set(line.heap, line.descriptors);
    else if ("whole" in line) objects.bindables.set(line.whole.name, line.whole);
    else {
      // A view of a resource that is not described is still a view.
      const view = line.viewOf(objects.bindables.get(line.resourceName)?.resource ?? resourceOf([""]));
      objects.bindables.set(view.name, view);
    }
  }
  return objects;
}
