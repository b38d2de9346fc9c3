// Sets of a channel's codes. A code's rank is its place in the order of the values, so that neighbours differ by one.
import { type Channel, floatShapeOf } from "./channels.ts";

/** Ranges with both ends included. They are in order, and do not touch. */
export type CodeSet = readonly (readonly [first: number, last: number])[];

function signBitOf(channel: Channel): number {
  if (channel.kind === "float") return floatShapeOf(channel).signBit;
  return channel.kind === "snorm" || channel.kind === "sint" ? 2 ** (channel.bits - 1) : 0;
}

/** Negative zero has rank -1. */
export function rankOf(channel: Channel, code: number): number {
  const signBit = signBitOf(channel);
  if (signBit === 0 || code < signBit) return code;
  return channel.kind === "float" ? signBit - code - 1 : code - 2 * signBit;
}

export function codeOfRank(channel: Channel, rank: number): number {
  // Adding 0 makes a negative zero positive.
  if (rank >= 0) return rank + 0;
  return channel.kind === "float" ? signBitOf(channel) - rank - 1 : rank + 2 ** channel.bits;
}

/** The lowest and the highest rank of a number. */
export function rankLimitsOf(channel: Channel): [number, number] {
  const signBit = signBitOf(channel);
  const highest = channel.kind === "float" ? floatShapeOf(channel).infinity : (signBit || 2 ** channel.bits) - 1;
  return [signBit > 0 ? -highest - 1 : 0, highest];
}

export function unionOf(...sets: readonly CodeSet[]): CodeSet {
  const union: [number, number][] = [];
  for (const [first, last] of sets.flat().sort(([a], [b]) => a - b)) {
    const before = union.at(-1);
    if (before && first <= before[1] + 1) before[1] = Math.max(before[1], last);
    else union.push([first, last]);
  }
  return union;
}

/** The codes of the ranks from `low` to `high`, as far as the channel has them. */
export function codesBetween(channel: Channel, low: number, high: number): CodeSet {
  const [lowest, highest] = rankLimitsOf(channel);
  const sides = [[Math.max(low, lowest), Math.min(high, -1)], [Math.max(low, 0), Math.min(high, highest)]] as const;
  const ranges = sides.filter(([first, last]) => first <= last).map(([first, last]) => {
    const ends = [codeOfRank(channel, first), codeOfRank(channel, last)];
    return [Math.min(...ends), Math.max(...ends)] as const;
  });
  return unionOf(ranges);
}

export function everyCodeOf({ bits }: Channel): CodeSet {
  return [[0, 2 ** bits - 1]];
}

/** Of a float channel. */
export function nanCodesOf(channel: Channel): CodeSet {
  const { infinity, signBit } = floatShapeOf(channel);
  const last = 2 ** channel.bits - 1;
  return unionOf([[infinity + 1, last - signBit], [signBit + infinity + 1, last]]);
}

export function hasCodes(set: CodeSet, first: number, last: number = first): boolean {
  return set.some((range) => range[0] <= first && last <= range[1]);
}
