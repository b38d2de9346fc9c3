// Hardware may legally differ, so the model carries every legal result beside the usual one.
import {
  type Channel,
  codeOfRank,
  codesBetween,
  type CodeSet,
  everyCodeOf,
  hasCodes,
  rankLimitsOf,
  rankOf,
  unionOf,
} from "../../../harness/contract/mod.ts";

/** What one channel of memory may hold. The model answers with `usual`. */
export interface Stored {
  readonly usual: number;
  readonly legal: CodeSet;
}

/** By channel. Texels are shared and never changed, so equal ones are worked out once. */
export type Texel = readonly Stored[];

/** What a number may come to: the usual value first, then the extremes and NaN where they differ from it. */
export type Spread = readonly number[];

/** More codes than any legal rounding gives. */
const MOST_LISTED = 256;

export function exactly(code: number): Stored {
  return { usual: code, legal: [[code, code]] };
}

/** The first is the usual one. */
export function oneOf(choices: readonly Stored[]): Stored {
  return { usual: choices[0]!.usual, legal: unionOf(...choices.map(({ legal }) => legal)) };
}

export function eitherTexel(choices: readonly Texel[]): Texel {
  if (choices.every((texel) => texel === choices[0])) return choices[0]!;
  return choices[0]!.map((_, channel) => oneOf(choices.map((texel) => texel[channel]!)));
}

/** No rule says what it holds. */
export function anything(channel: Channel, usual = 0): Stored {
  return { usual, legal: everyCodeOf(channel) };
}

/** The codes among which a set has its least and greatest value. A range that changes sign has them inside it. */
export function extremesOf(channel: Channel, legal: CodeSet): number[] {
  const limits = rankLimitsOf(channel).map((rank) => codeOfRank(channel, rank));
  return [...legal.flat(), ...limits.filter((code) => hasCodes(legal, code))];
}

/** The choices, and every code whose value lies between two of them. */
export function hullOf(channel: Channel, choices: readonly Stored[]): Stored {
  const { usual, legal } = oneOf(choices);
  const ranks = extremesOf(channel, legal).map((code) => rankOf(channel, code));
  return { usual, legal: unionOf(legal, codesBetween(channel, Math.min(...ranks), Math.max(...ranks))) };
}

export function ranksBetween(channel: Channel, ranks: { usual: number; low: number; high: number }): Stored {
  return { usual: codeOfRank(channel, ranks.usual), legal: codesBetween(channel, ranks.low, ranks.high) };
}

/** Each legal code, the usual one first. Undefined if they are too many to go through. */
export function listed({ usual, legal }: Stored): number[] | undefined {
  if (legal.reduce((count, [first, last]) => count + last - first + 1, 0) > MOST_LISTED) return undefined;
  return [usual, ...legal.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))];
}

/** Sums and products are at their extremes where their operands are, so the values between can be left out. */
export function spreadOf(values: readonly number[]): Spread {
  const numbers = values.filter((value) => !Number.isNaN(value));
  const extremes = numbers.length > 0 ? [Math.min(...numbers), Math.max(...numbers)] : [];
  const others = numbers.length < values.length ? [...extremes, NaN] : extremes;
  return [values[0]!, ...others.filter((other) => !Object.is(other, values[0]))];
}

export function combined(a: Spread, b: Spread, operation: (a: number, b: number) => number): Spread {
  return spreadOf(a.flatMap((left) => b.map((right) => operation(left, right))));
}
