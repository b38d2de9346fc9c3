// Between numbers and codes. A bare number in a comment is a section of the Direct3D 11.3 functional specification.
import {
  type Channel,
  codeOfRank,
  floatOf,
  floatShapeOf,
  nanCodesOf,
  rankLimitsOf,
  rankOf,
} from "../../../harness/contract/mod.ts";
import { exactly, extremesOf, hullOf, oneOf, ranksBetween, type Spread, spreadOf, type Stored } from "./doubt.ts";

/** 3.2.3.6: a conversion may give any code that is this near to the exact value. */
const SLACK = 0.6;
/** The exact value is itself worked out in float32, and may be off by this part of itself. */
const FLOAT32_STEP = 2 ** -23;
/** 3.2.3.7, in codes. */
const SRGB_DECODING_SLACK = 0.5;
const LEAST_NORMAL_FLOAT32 = 2 ** -126;
/** 17.5: a narrower channel may pass through one of this width. */
const BYTE_BITS = 8;

export function isInteger({ kind }: Channel): boolean {
  return kind === "uint" || kind === "sint";
}

/** NaN becomes 0. */
export function clamped(value: number, low: number, high: number): number {
  return Number.isNaN(value) ? 0 : Math.min(high, Math.max(low, value));
}

/** Of a channel that holds a fraction. */
export function inRangeOf({ kind }: Channel, value: number): number {
  return clamped(value, kind === "snorm" ? -1 : 0, 1);
}

/** 3.2.3.8: a number in the scale of a channel's codes, not yet rounded. */
function scaled(channel: Channel, value: number): number {
  const isCurved = channel.kind === "srgb";
  const curved = value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055;
  return (isCurved && value !== 1 ? curved : value) * rankLimitsOf(channel)[1];
}

/** 3.2.3.7 */
function unscaled(channel: Channel, rank: number): number {
  const value = rank / rankLimitsOf(channel)[1];
  if (channel.kind !== "srgb" || value === 1) return value;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function ranksNear(exact: number, distance = SLACK): { usual: number; low: number; high: number } {
  const usual = Math.sign(exact) * Math.round(Math.abs(exact));
  const slack = distance + (Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP);
  return { usual, low: Math.ceil(exact - slack), high: Math.floor(exact + slack) };
}

/** 3.2.2: the code of a magnitude, rounded toward zero. */
function truncated(channel: Channel, magnitude: number): number {
  const { fractionBits, leastExponent, infinity } = floatShapeOf(channel);
  if (magnitude === Infinity) return infinity;
  let exponent = Math.max(leastExponent, Math.floor(Math.log2(magnitude)));
  // Just below a power of two, the logarithm can round up to a whole number.
  if (exponent > leastExponent && 2 ** exponent > magnitude) exponent--;
  const steps = Math.floor(magnitude / 2 ** (exponent - fractionBits));
  return Math.min(infinity - 1, (exponent - leastExponent) * 2 ** fractionBits + steps);
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** 3.1.3.2 */
function mayBeFlushed(value: number): boolean {
  return value !== 0 && Math.abs(value) < LEAST_NORMAL_FLOAT32;
}

/** 3.2.2, 3.1.6 */
function encodeFloat(channel: Channel, value: number): Stored {
  const { signBit, infinity, fractionBits } = floatShapeOf(channel);
  if (Number.isNaN(value)) return { usual: infinity + 2 ** (fractionBits - 1), legal: nanCodesOf(channel) };
  if (isNegative(value) && signBit === 0) return exactly(0);
  const sign = isNegative(value) ? signBit : 0;
  const kept = exactly(sign + truncated(channel, Math.abs(value)));
  return mayBeFlushed(value) ? oneOf([kept, exactly(sign)]) : kept;
}

/** 3.2.3.4, 3.2.3.6, 3.2.3.8, 17.5 */
function encodeFraction(channel: Channel, value: number): Stored {
  const direct = inRangeOf(channel, value);
  const stored = (fraction: number) => ranksBetween(channel, ranksNear(scaled(channel, fraction)));
  if (channel.bits >= BYTE_BITS) return stored(direct);
  return hullOf(channel, roundings({ ...channel, bits: BYTE_BITS }, direct).map(stored));
}

/** What a channel may hold when a number is stored in it. 3.2.3.13: an integer is clamped, and never wraps. */
export function encode(channel: Channel, value: number): Stored {
  if (isInteger(channel)) return exactly(codeOfRank(channel, clamped(value, ...rankLimitsOf(channel))));
  return channel.kind === "float" ? encodeFloat(channel, value) : encodeFraction(channel, value);
}

/** The same, for any number from the least of a spread to its greatest. */
export function encodeSpread(channel: Channel, values: Spread): Stored {
  const isNan = (value: number) => channel.kind === "float" && Number.isNaN(value);
  const numbers = values.filter((value) => !isNan(value)).map((value) => encode(channel, value));
  const parts = [
    ...numbers.length > 0 ? [hullOf(channel, numbers)] : [],
    ...values.some(isNan) ? [encode(channel, NaN)] : [],
  ];
  return { ...oneOf(parts), usual: encode(channel, values[0]!).usual };
}

function decodeOne(channel: Channel, code: number): number[] {
  if (channel.kind === "float") return [floatOf(channel, code)];
  const rank = rankOf(channel, code);
  const isExact = channel.kind !== "srgb" || rankLimitsOf(channel).includes(rank);
  const ranks = isExact ? [rank] : [rank, rank - SRGB_DECODING_SLACK, rank + SRGB_DECODING_SLACK];
  return ranks.map((it) => inRangeOf(channel, unscaled(channel, it)));
}

/** 3.2.3.3, 3.2.3.5, 3.2.3.7: the numbers that the blender may read from a channel. */
export function decode(channel: Channel, { usual, legal }: Stored): Spread {
  return spreadOf([usual, ...extremesOf(channel, legal)].flatMap((code) => decodeOne(channel, code)));
}

/** 17.5: a step of a blend need only be as precise as the target. These are the values that it may pass on. */
export function roundings(channel: Channel, value: number, distance: number = SLACK): Spread {
  if (!Number.isFinite(value)) return [value];
  if (channel.kind !== "float") {
    const { low, high } = ranksNear(scaled(channel, value), distance);
    return [value, unscaled(channel, low), unscaled(channel, high)];
  }
  const sign = isNegative(value) ? -1 : 1;
  const below = truncated(channel, Math.abs(value));
  const codes = floatOf(channel, below) === Math.abs(value) ? [] : [below, below + 1];
  return [value, ...codes.map((code) => sign * floatOf(channel, code)), ...mayBeFlushed(value) ? [sign * 0] : []];
}
