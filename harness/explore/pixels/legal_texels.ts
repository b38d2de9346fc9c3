// Spells all that is legal in a view as a vector's `texels`. Where a set has no spelling, it allows more, never less.
import { type Channel, floatOf, floatShapeOf, layoutOf } from "../../contract/channels.ts";
import { type CodeSet, hasCodes, nanCodesOf, unionOf } from "../../contract/code_sets.ts";
import { viewExtent } from "../../contract/geometry.ts";
import type { Script } from "../../contract/script.ts";
import { findTexels } from "../../contract/texels.ts";
import type { CodeChoice } from "../../vectors/legal_codes.ts";
import type { Call } from "../program.ts";

/** By channel, every code that correct hardware may leave in a sample. */
export type LegalReader = (view: string, x: number, y: number, layer: number, sample: number) => readonly CodeSet[];

type Entry = Call["args"];

interface Share {
  readonly count: number;
  readonly sets: readonly CodeSet[];
}

/** A vector lists depths one by one. */
const MOST_DEPTHS = 16;

function meet(a: CodeSet, b: CodeSet): CodeSet {
  return a.flatMap(([first, last]) => b.map(([low, high]) => [Math.max(first, low), Math.min(last, high)] as const))
    .filter(([first, last]) => first <= last);
}

/** A vector can allow every NaN, or none. A span between both infinities may also come to NaN. */
function withEveryNan(channel: Channel, set: CodeSet): CodeSet {
  if (channel.kind !== "float") return set;
  const nans = nanCodesOf(channel);
  const isBoundless = runsOf(channel).every((run) => hasCodes(set, ...run));
  return isBoundless || meet(set, nans).length > 0 ? unionOf(set, nans) : set;
}

/** The runs of codes within which the values are in order. */
function runsOf(channel: Channel): CodeSet {
  const half = 2 ** (channel.bits - 1);
  if (channel.kind === "snorm" || channel.kind === "sint") return [[0, half - 1], [half, 2 * half - 1]];
  if (channel.kind !== "float") return [[0, 2 * half - 1]];
  const { infinity, signBit } = floatShapeOf(channel);
  return [...new Set([0, signBit])].map((sign) => [sign, sign + infinity]);
}

function speltCodes(channel: Channel, set: CodeSet): CodeChoice | CodeChoice[] | null {
  if (hasCodes(set, 0, 2 ** channel.bits - 1)) return null;
  const choices = meet(set, runsOf(channel)).map(([from, to]): CodeChoice => from === to ? from : { from, to });
  if (channel.kind === "float" && meet(set, nanCodesOf(channel)).length > 0) choices.push("NaN");
  return choices.length === 1 ? choices[0]! : choices;
}

function speltDepth(channel: Channel, set: CodeSet): number | number[] | null {
  if (set.reduce((count, [first, last]) => count + last - first + 1, 0) > MOST_DEPTHS) return null;
  const codes = set.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
  // A set of numbers takes -0 as 0, which stands for both.
  const depths = [
    ...new Set(codes.map((code) => channel.kind === "float" ? floatOf(channel, code) : code / (2 ** channel.bits - 1))),
  ];
  if (!depths.every((depth) => depth >= 0 && depth <= 1)) return null;
  return depths.length === 1 ? depths[0]! : depths;
}

/** Samples that could be taken for each other are joined, so that the counts hold in any order of samples. */
function sharesOf(samples: readonly (readonly CodeSet[])[]): Share[] {
  const shares: Share[] = [];
  for (const sets of samples) {
    let share: Share = { count: 1, sets };
    const isAlike = (other: Share) => other.sets.every((set, at) => meet(set, share.sets[at]!).length > 0);
    for (let index; (index = shares.findIndex(isAlike)) >= 0;) {
      const [other] = shares.splice(index, 1) as [Share];
      share = { count: share.count + other.count, sets: share.sets.map((set, at) => unionOf(set, other.sets[at]!)) };
    }
    shares.push(share);
  }
  return shares;
}

function entryOf(channels: readonly Channel[], samples: readonly (readonly CodeSet[])[]): Entry {
  const shares = sharesOf(samples.map((sets) => sets.map((set, at) => withEveryNan(channels[at]!, set))));
  const codesOf = ({ sets }: Share) => sets.map((set, at) => speltCodes(channels[at]!, set));
  const first = shares[0]!;
  if (channels[0]!.name === "D") {
    return { depth: speltDepth(channels[0]!, first.sets[0]!), ...channels[1] && { stencil: codesOf(first)[1] } };
  }
  if (shares.length === 1) return { codes: codesOf(first) };
  return { samples: shares.map((share) => ({ count: share.count, codes: codesOf(share) })) };
}

/** Undefined if the view may hold anything. */
export function legalTexels(
  { views, resources }: Script,
  name: string,
  read: LegalReader,
): Entry | Entry[] | undefined {
  const view = views[name]!;
  const resource = resources[view.resource]!;
  const [extent, channels] = [viewExtent(view, resource), layoutOf(view.format)];
  const indices = new Map<string, number>();
  const entries: Entry[] = [];
  // The index of a texel's entry stands in for its codes.
  const regions = findTexels(extent, (x, y, layer) => {
    const samples = Array.from({ length: resource.samples }, (_, sample) => read(name, x, y, layer, sample));
    return [indices.getOrInsertComputed(JSON.stringify(samples), () => entries.push(entryOf(channels, samples)) - 1)];
  });
  if (entries.every((entry) => Object.values(entry).flat().every((set) => set === null))) return undefined;
  const [usual] = [...Map.groupBy(regions, ({ codes }) => codes[0]!)].sort(([, a], [, b]) => b.length - a.length)[0]!;
  const patches = regions.filter(({ codes }) => codes[0] !== usual).map(({ x, y, width, height, layer, codes }) => ({
    ...entries[codes[0]!],
    ...(width < extent.width || height < extent.height) && { rect: [x, y, x + width, y + height] },
    ...extent.layers > 1 && { layer },
  }));
  return patches.length > 0 ? [entries[usual]!, ...patches] : entries[usual];
}
