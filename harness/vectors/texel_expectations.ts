// What `texels` expects: for each part of a view, the codes that each channel may hold.
import { type Channel, layoutOf } from "../contract/channels.ts";
import { type CodeSet, unionOf } from "../contract/code_sets.ts";
import { type Extent, viewExtent } from "../contract/geometry.ts";
import { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { keys } from "../input/schema.ts";
import { quote } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";
import type { ExpectedTexels, LegalCodes, TexelPatch } from "./case.ts";
import { codesOfChoice, codesOfValue } from "./legal_codes.ts";
import type { Scope } from "./scope.ts";
import { fraction, list, nan, real, rectangle, uint, whole } from "./spellings.ts";

const RGBA = "RGBA";

const code = whole(-(2 ** 31), 2 ** 32 - 1);
const oneChoice = z.union([code, nan, keys({ from: code, to: code })]);
const choices = z.union([oneChoice, list(oneChoice).min(1)], {
  error: "Expected a code, NaN, a map with from and to, a list of those, or null.",
});

const COLOR_KEYS = {
  codes: z.array(choices.nullable()).min(1).max(4).optional(),
  values: z.array(z.union([real, list(real).min(1)], { error: "Expected a number, a list, or null." }).nullable())
    .length(4).optional(),
};

const patchSource = keys({
  ...COLOR_KEYS,
  samples: list(keys({ count: whole(0, 32), ...COLOR_KEYS })).min(1).optional(),
  depth: z.union([fraction, list(fraction).min(1)], { error: "Expected a number from 0 to 1, or a list." }).nullish(),
  stencil: choices.nullish(),
  within: uint.optional(),
  rect: rectangle.optional(),
  layer: uint.optional(),
});

/** A parameter in the list may stand for several entries. */
const patchList = z.preprocess(
  (entries) => Array.isArray(entries) ? entries.flat(LIMITS.nesting) : entries,
  list(patchSource).min(1),
);

export const texelsSource = z.record(
  z.string(),
  z.union([patchSource, patchList], { error: "Expected a map with codes, or a list of them." }),
);

type PatchSource = z.output<typeof patchSource>;
type Contents = Pick<TexelPatch, "legal" | "shares">;

/** Null where nothing is given. */
function setOf<Choice>(
  given: Choice | Choice[] | null | undefined,
  codesOf: (choice: Choice) => CodeSet,
): CodeSet | null {
  if (given === null || given === undefined) return null;
  return unionOf(...(Array.isArray(given) ? given : [given]).map(codesOf));
}

function legalOfDepth([depth, stencil]: readonly Channel[], source: PatchSource, path: Path): (CodeSet | null)[] {
  if (source.codes || source.values || source.samples) {
    throw new DataError(path, "A DSV has depth and stencil, not codes, values or samples.");
  }
  const allowance = { within: source.within ?? 0, path: [...path, "depth"] };
  const depthSet = setOf(source.depth, (value) => codesOfValue(depth!, value, allowance));
  const stencilSet = setOf(source.stencil, (choice) => {
    if (!stencil) throw new DataError([...path, "stencil"], "The view's format has no stencil.");
    return codesOfChoice(stencil, choice, { within: 0, path: [...path, "stencil"] });
  });
  return stencil ? [depthSet, stencilSet] : [depthSet];
}

/** `codes` lists the format's own channels, or all four with null for those that it lacks. */
function placesIn(codes: readonly unknown[], channels: readonly Channel[], path: Path): number[] {
  const places = channels.map(({ name }, index) => codes.length === 4 ? RGBA.indexOf(name) : index);
  const hasStray = codes.some((given, index) => given !== null && !places.includes(index));
  if (!hasStray && (codes.length === 4 || codes.length === channels.length)) return places;
  const names = channels.map(({ name }) => name).join("");
  throw new DataError(path, `The view's format has the channels ${names}. Give a code or null for each.`);
}

function legalOfColor(channels: readonly Channel[], source: PatchSource, base: Path): (CodeSet | null)[] {
  const { codes, values, within = 0 } = source;
  if (Boolean(codes) === Boolean(values) || "depth" in source || "stencil" in source) {
    throw new DataError(base, "A colour view has either codes or values, and no depth or stencil.");
  }
  const allowance = { within, path: [...base, codes ? "codes" : "values"] };
  const places = codes && placesIn(codes, channels, allowance.path);
  return channels.map((channel, index) => {
    if (codes) return setOf(codes[places![index]!], (choice) => codesOfChoice(channel, choice, allowance));
    return setOf(values![RGBA.indexOf(channel.name)], (value) => codesOfValue(channel, value, allowance));
  });
}

function overlap(a: LegalCodes, b: LegalCodes): boolean {
  const meet = (ours: CodeSet, theirs: CodeSet) =>
    ours.some(([first, last]) => theirs.some(([low, high]) => first <= high && low <= last));
  return a.every((set, channel) => !set || !b[channel] || meet(set, b[channel]));
}

function sharesOf(channels: readonly Channel[], source: PatchSource, samples: number, path: Path): Contents {
  if (source.codes || source.values) throw new DataError(path, "With samples, each of its entries has the codes.");
  const at = [...path, "samples"];
  const shares = source.samples!.filter(({ count }) => count > 0).map(({ count, ...color }) => {
    return { count, legal: legalOfColor(channels, { ...color, within: source.within }, at) };
  });
  const total = shares.reduce((sum, { count }) => sum + count, 0);
  if (total !== samples) throw new DataError(at, `The counts add up to ${total}, but a texel has ${samples} samples.`);
  if (shares.some(({ legal }, index) => shares.slice(0, index).some((earlier) => overlap(legal, earlier.legal)))) {
    throw new DataError(at, "One sample could meet two of these entries. Join them.");
  }
  return shares.length === 1 ? { legal: shares[0]!.legal } : { legal: channels.map(() => null), shares };
}

function placeOf({ rect, layer }: PatchSource, extent: Extent, path: Path): Omit<TexelPatch, keyof Contents> {
  const [x, y, right, bottom] = rect ?? [0, 0, extent.width, extent.height];
  if (x >= right || y >= bottom || right > extent.width || bottom > extent.height) {
    const size = `${extent.width}x${extent.height}`;
    throw new DataError([...path, "rect"], `The rectangle is empty, or does not lie in the view, which is ${size}.`);
  }
  if (layer !== undefined && layer >= extent.layers) {
    throw new DataError([...path, "layer"], `The view has layers 0 to ${extent.layers - 1}.`);
  }
  return { layer: layer ?? null, x, y, width: right - x, height: bottom - y };
}

function expectedOfView(name: string, sources: readonly PatchSource[], scope: Scope, path: Path): ExpectedTexels {
  const view = scope.view(name, path);
  const resource = scope.resource(view.resource, path);
  const [extent, channels, { samples }] = [viewExtent(view, resource), layoutOf(view.format), resource];
  if (sources[0]!.rect || sources[0]!.layer !== undefined) {
    throw new DataError(path, "The first entry is for every texel, so it has no rect or layer. Later ones may.");
  }
  const legalOf = view.kind === "dsv" ? legalOfDepth : legalOfColor;
  const patches = sources.map((source, index): TexelPatch => {
    const at = sources.length > 1 ? [...path, index] : path;
    const contents = source.samples && view.kind === "rtv"
      ? sharesOf(channels, source, samples, at)
      : { legal: legalOf(channels, source, at) };
    return { ...placeOf(source, extent, at), ...contents };
  });
  if (patches.every(({ legal, shares }) => !shares && legal.every((set) => set === null))) {
    throw new DataError(path, `This expects nothing of ${quote(name)}. Check at least one channel.`);
  }
  return { format: view.format, ...extent, samples, patches };
}

export function expectedTexels(
  source: z.output<typeof texelsSource>,
  scope: Scope,
  path: Path,
): Record<string, ExpectedTexels> {
  const names = Object.keys(source).sort();
  return Object.fromEntries(
    names.map((name) => [name, expectedOfView(name, [source[name]!].flat(), scope, [...path, name])]),
  );
}
