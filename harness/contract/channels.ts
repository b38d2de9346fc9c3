// The channels of a format, and their codes: the stored bits, as an unsigned integer.
import type { Format } from "./formats.ts";

export interface Channel {
  /** R, G, B, A, or D and S for depth and stencil. */
  readonly name: string;
  readonly kind: "unorm" | "srgb" | "snorm" | "uint" | "sint" | "float";
  readonly bits: number;
  /** The bits of the texel that lie below it. */
  readonly shift: number;
}

const ORDER = "RGBADS";
const LAYOUTS = new Map<Format, readonly Channel[]>();

/** A format's name lists its channels from the lowest bits up. */
function parseLayout(format: Format): Channel[] {
  const channels: Channel[] = [];
  let shift = 0;
  for (const [, group, type, srgb] of format.matchAll(/((?:[RGBADSX]\d+)+)_([A-Z]+)(_SRGB)?/g)) {
    for (const [, name, bits] of group!.matchAll(/(\D)(\d+)/g)) {
      const kind = srgb && name !== "A" ? "srgb" : type!.toLowerCase() as Channel["kind"];
      if (name !== "X") channels.push({ name: name!, kind, bits: Number(bits), shift });
      shift += Number(bits);
    }
  }
  return channels.sort((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));
}

/** In RGBA order, whatever the format's own. Depth comes before stencil. */
export function layoutOf(format: Format): readonly Channel[] {
  return LAYOUTS.getOrInsertComputed(format, parseLayout);
}

/** The type that a shader declares for a target of this format. */
export function outputTypeOf(format: Format): "float" | "uint" | "sint" {
  const { kind } = layoutOf(format)[0]!;
  return kind === "uint" || kind === "sint" ? kind : "float";
}

export interface FloatShape {
  readonly fractionBits: number;
  /** The exponent of the smallest normal number. */
  readonly leastExponent: number;
  /** The code of positive infinity. The codes above it are NaN. */
  readonly infinity: number;
  /** 0 if it has no sign. */
  readonly signBit: number;
}

const FLOAT_SHAPES = new Map<number, FloatShape>();

export function floatShapeOf({ bits }: Channel): FloatShape {
  return FLOAT_SHAPES.getOrInsertComputed(bits, floatShapeOfWidth);
}

function floatShapeOfWidth(bits: number): FloatShape {
  const [signBits, exponentBits] = [bits >= 16 ? 1 : 0, bits === 32 ? 8 : 5];
  const fractionBits = bits - exponentBits - signBits;
  return {
    fractionBits,
    leastExponent: 2 - 2 ** (exponentBits - 1),
    infinity: (2 ** exponentBits - 1) * 2 ** fractionBits,
    signBit: signBits * 2 ** (bits - 1),
  };
}

/** The number that a code of a float channel stands for. */
export function floatOf(channel: Channel, code: number): number {
  const { fractionBits, leastExponent, infinity, signBit } = floatShapeOf(channel);
  if (signBit > 0 && code >= signBit) return -floatOf(channel, code - signBit);
  if (code >= infinity) return code === infinity ? Infinity : NaN;
  const binade = Math.max(0, Math.floor(code / 2 ** fractionBits) - 1);
  return (code - binade * 2 ** fractionBits) * 2 ** (leastExponent + binade - fractionBits);
}

/** Reads the channels of the texel that starts at a byte offset. */
export function codesAt(channels: readonly Channel[], data: DataView, offset: number): number[] {
  return channels.map(({ bits, shift }) => {
    let whole = 0;
    for (let byte = (shift + bits - 1) >> 3; byte >= shift >> 3; byte--) {
      whole = whole * 256 + data.getUint8(offset + byte);
    }
    return Math.floor(whole / 2 ** (shift & 7)) % 2 ** bits;
  });
}
