// Between numbers and the stored bits of a channel.
import { type Channel, floatOf, floatShapeOf } from "../../../../../harness/contract/mod.ts";

/** NaN gives the least. */
export function clamp(value: number, least: number, most: number): number {
  return value > least ? Math.min(value, most) : least;
}

export function bitsOfFloat(value: number): number {
  return new Uint32Array(Float32Array.of(value).buffer)[0]!;
}

export function floatOfBits(bits: number): number {
  return new Float32Array(Uint32Array.of(bits).buffer)[0]!;
}

export function isInteger({ kind }: Channel): boolean {
  return kind === "uint" || kind === "sint";
}

export function clampToFormat({ kind }: Channel, value: number): number {
  if (kind === "float") return value;
  return clamp(value || 0, kind === "snorm" ? -1 : 0, 1);
}

function lowBits(value: number, bits: number): number {
  return (value >>> 0) % 2 ** bits;
}

function encodeFloat(channel: Channel, value: number): number {
  if (channel.bits === 32) return bitsOfFloat(value);
  const { fractionBits, leastExponent, infinity, signBit } = floatShapeOf(channel);
  if (Number.isNaN(value)) return infinity + 2 ** (fractionBits - 1);
  if (value < 0 || Object.is(value, -0)) return signBit && signBit + encodeFloat(channel, -value);
  if (value === Infinity) return infinity;
  const exponent = Math.max(leastExponent, Math.floor(Math.log2(value)));
  const code = (exponent - leastExponent) * 2 ** fractionBits + Math.floor(value / 2 ** (exponent - fractionBits));
  return Math.min(code, infinity - 1);
}

export function encode(channel: Channel, value: number): number {
  const { kind, bits } = channel;
  if (isInteger(channel)) return lowBits(value, bits);
  if (kind === "float") return encodeFloat(channel, Math.fround(value));
  let unit = clampToFormat(channel, value);
  if (kind === "srgb") unit = unit <= 0.0031308 ? 12.92 * unit : 1.055 * unit ** (1 / 2.4) - 0.055;
  const largest = 2 ** (kind === "snorm" ? bits - 1 : bits) - 1;
  return lowBits(Math.sign(unit) * Math.round(Math.fround(Math.abs(unit) * largest)), bits);
}

export function decode(channel: Channel, code: number): number {
  const { kind, bits } = channel;
  if (isInteger(channel)) return code;
  if (kind === "float") return floatOf(channel, code);
  if (kind === "snorm") return Math.max(-1, (code << 32 - bits >> 32 - bits) / (2 ** (bits - 1) - 1));
  const unit = code / (2 ** bits - 1);
  if (kind === "unorm") return unit;
  return unit <= 0.04045 ? unit / 12.92 : ((unit + 0.055) / 1.055) ** 2.4;
}
