// The codes of one channel that an expectation allows. `within` widens them by so many codes either way.
import { type Channel, floatOf } from "../contract/channels.ts";
import { codeOfRank, codesBetween, type CodeSet, nanCodesOf, rankLimitsOf, rankOf } from "../contract/code_sets.ts";
import type { Real } from "../contract/states.ts";
import { DataError, type Path } from "../input/data_error.ts";

/** How far from the exact value a conversion to UNORM or SNORM may round, in codes. */
const CONVERSION_SLACK = 0.6;

export type CodeChoice = number | "NaN" | { readonly from: number; readonly to: number };

export interface Allowance {
  readonly within: number;
  readonly path: Path;
}

function anyNan(channel: Channel, path: Path): CodeSet {
  if (channel.kind === "float") return nanCodesOf(channel);
  throw new DataError(path, `The channel ${channel.name} cannot hold NaN.`);
}

/** A negative number stands for its two's complement. */
function rankOfCode(channel: Channel, given: number, path: Path): number {
  const [lowest, highest] = rankLimitsOf(channel);
  const rank = given < 0 ? given : rankOf(channel, given);
  const isCode = given < 0 ? channel.kind !== "float" : given < 2 ** channel.bits;
  if (isCode && rank >= lowest && rank <= highest) return rank;
  const hint = isCode && channel.kind === "float" ? " Write NaN for any NaN." : "";
  throw new DataError(path, `${given} is no code of a number in the ${channel.bits} bits of ${channel.name}.${hint}`);
}

export function codesOfChoice(channel: Channel, choice: CodeChoice, { within, path }: Allowance): CodeSet {
  if (choice === "NaN") return anyNan(channel, path);
  const ends = typeof choice === "number" ? [choice] : [choice.from, choice.to];
  const ranks = ends.map((end) => rankOfCode(channel, end, path));
  return codesBetween(channel, Math.min(...ranks) - within, Math.max(...ranks) + within);
}

/** The lowest and the highest rank that stand for just this number. Both zeros stand for 0. */
function ranksOfFloat(channel: Channel, value: number): [number, number] | undefined {
  if (value === 0) return [-1, Object.is(value, -0) ? -1 : 0];
  let [low, high] = rankLimitsOf(channel);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (floatOf(channel, codeOfRank(channel, middle)) < value) low = middle + 1;
    else high = middle;
  }
  return floatOf(channel, codeOfRank(channel, low)) === value ? [low, low] : undefined;
}

/** A fraction that lies between two codes may be stored as either. */
function ranksOfValue(channel: Channel, value: number): [number, number] | undefined {
  const [lowest, highest] = rankLimitsOf(channel);
  if (channel.kind === "float") return ranksOfFloat(channel, Math.fround(value));
  if (channel.kind === "uint" || channel.kind === "sint") {
    return Number.isInteger(value) && value >= lowest && value <= highest ? [value, value] : undefined;
  }
  if (value > 1 || value < (lowest < 0 ? -1 : 0)) return undefined;
  const exact = Math.fround(value) * highest;
  // Hardware scales in float32, which may move an inexact product by its last place.
  const slack = CONVERSION_SLACK + (Math.fround(exact) === exact ? 0 : Math.abs(exact) * 2 ** -23);
  return [Math.ceil(exact - slack), Math.floor(exact + slack)];
}

export function codesOfValue(channel: Channel, value: Real, { within, path }: Allowance): CodeSet {
  if (value === "NaN") return anyNan(channel, path);
  if (channel.kind === "srgb" && value !== 0 && value !== 1) throw new DataError(path, "Give codes for an sRGB view.");
  const ranks = ranksOfValue(channel, Number(value));
  if (!ranks) {
    throw new DataError(path, `The ${channel.bits}-bit ${channel.kind} channel ${channel.name} cannot hold ${value}.`);
  }
  return codesBetween(channel, ranks[0] - within, ranks[1] + within);
}
