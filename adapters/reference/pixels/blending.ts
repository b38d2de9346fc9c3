// What a target's texel becomes when a pixel reaches it. A bare number is a section of the functional specification.
import {
  type BlendFactor,
  type BlendOp,
  type Channel,
  floatShapeOf,
  type LogicOp,
  type TargetBlend,
} from "../../../harness/contract/mod.ts";
import { decode, encode, encodeSpread, inRangeOf, roundings } from "./conversion.ts";
import { anything, combined, exactly, listed, oneOf, type Spread, spreadOf, type Stored, type Texel } from "./doubt.ts";

const RGBA = "RGBA";
const ALPHA = 3;
/** The last places by which another order of a float blend's steps may move its result. */
const REORDERING_SLACK = 2;
/** In codes. 17.5 does not say how a fixed-point product is rounded, so one between two codes may go to either. */
const PRODUCT_SLACK = 0.99;

/** Each colour is RGBA. */
export interface Pixel {
  readonly source: readonly number[];
  readonly secondSource: readonly number[];
  readonly blendFactor: readonly number[];
}

const LOGIC: Readonly<Record<LogicOp, (source: number, destination: number) => number>> = {
  CLEAR: () => 0,
  SET: () => ~0,
  COPY: (s) => s,
  COPY_INVERTED: (s) => ~s,
  NOOP: (_, d) => d,
  INVERT: (_, d) => ~d,
  AND: (s, d) => s & d,
  NAND: (s, d) => ~(s & d),
  OR: (s, d) => s | d,
  NOR: (s, d) => ~(s | d),
  XOR: (s, d) => s ^ d,
  EQUIV: (s, d) => ~(s ^ d),
  AND_REVERSE: (s, d) => s & ~d,
  AND_INVERTED: (s, d) => ~s & d,
  OR_REVERSE: (s, d) => s | ~d,
  OR_INVERTED: (s, d) => ~s | d,
};

const SUMS = {
  ADD: (source: number, destination: number) => source + destination,
  SUBTRACT: (source: number, destination: number) => source - destination,
  REV_SUBTRACT: (source: number, destination: number) => destination - source,
};

/** 17.7.1: a source that is too wide is cut to its low bits, or clamped. */
function applyLogic(op: LogicOp, channel: Channel, source: number, stored: Stored): Stored {
  const size = 2 ** channel.bits;
  const destinations = listed(stored);
  if (!destinations) return anything(channel);
  const sources = [source % size, Math.min(source, size - 1)];
  return oneOf(sources.flatMap((s) => destinations.map((d) => exactly((LOGIC[op](s, d) >>> 0) % size))));
}

/** 3.1.3.1: a number wins over NaN, and either zero may win over the other. */
function extremeOf(op: "MIN" | "MAX", sources: Spread, destinations: Spread): Spread {
  const choose = (a: number, b: number) => {
    if (Number.isNaN(a) || Number.isNaN(b)) return [Number.isNaN(a) ? b : a];
    if (a === b) return [a, b];
    return [op === "MIN" ? Math.min(a, b) : Math.max(a, b)];
  };
  return spreadOf(sources.flatMap((source) => destinations.flatMap((destination) => choose(source, destination))));
}

/** The blend of one channel of one texel. */
class ChannelBlend {
  readonly #channel: Channel;
  readonly #component: number;

  constructor(
    private readonly channels: readonly Channel[],
    index: number,
    private readonly texel: Texel,
    private readonly pixel: Pixel,
  ) {
    this.#channel = channels[index]!;
    this.#component = RGBA.indexOf(this.#channel.name);
  }

  /** 17.1 */
  result({ color, alpha }: TargetBlend): Stored {
    const [sourceFactor, destinationFactor, op] = this.#component === ALPHA ? alpha : color;
    const source = this.#entering(this.pixel.source, this.#component);
    const destination = this.#destination(this.#component);
    if (op === "MIN" || op === "MAX") return encodeSpread(this.#channel, extremeOf(op, source, destination));
    const terms = [this.#weighed(source, sourceFactor), this.#weighed(destination, destinationFactor)] as const;
    return encodeSpread(this.#channel, this.#sum(op, terms, [...source, ...destination]));
  }

  #rounded(values: Spread, precision: Channel = this.#channel): Spread {
    return spreadOf(values.flatMap((value) => roundings(precision, value)));
  }

  /** 17.5: it is clamped to the target's range, which a float without a sign may or may not do. */
  #entering(color: readonly number[], component: number): Spread {
    const own = this.channels.find(({ name }) => name === RGBA[component]) ?? this.#linear;
    const value = color[component]!;
    if (own.kind !== "float") return this.#rounded([inRangeOf(own, value)], own);
    return this.#rounded(floatShapeOf(own).signBit > 0 ? [value] : [value, Math.max(0, value)], own);
  }

  /** 19.1.3.3: a format with no alpha reads it as 1. */
  #destination(component: number): Spread {
    const index = this.channels.findIndex(({ name }) => name === RGBA[component]);
    return index < 0 ? [1] : decode(this.channels[index]!, this.texel[index]!);
  }

  /** A factor is a plain fraction, also where the channel holds sRGB. */
  get #linear(): Channel {
    return this.#channel.kind === "srgb" ? { ...this.#channel, kind: "unorm" } : this.#channel;
  }

  /** 17.5: in SNORM, 1 - x is not clamped. */
  #factor(name: BlendFactor): Spread {
    if (name.startsWith("INV_")) return spreadOf(this.#factor(name.slice(4) as BlendFactor).map((value) => 1 - value));
    if (name === "ZERO" || name === "ONE") return [name === "ONE" ? 1 : 0];
    if (name === "SRC_ALPHA_SAT") {
      if (this.#component === ALPHA) return [1];
      return extremeOf("MIN", this.#factor("SRC_ALPHA"), this.#factor("INV_DEST_ALPHA"));
    }
    const component = name.endsWith("_ALPHA") ? ALPHA : this.#component;
    if (name.startsWith("DEST_")) return this.#destination(component);
    if (name === "BLEND_FACTOR") return this.#entering(this.pixel.blendFactor, component);
    if (name === "ALPHA_FACTOR") return this.#entering(this.pixel.blendFactor, ALPHA);
    return this.#entering(name.startsWith("SRC1_") ? this.pixel.secondSource : this.pixel.source, component);
  }

  #weighed(value: Spread, factor: BlendFactor): Spread {
    const products = combined(value, this.#rounded(this.#factor(factor), this.#linear), (a, b) => a * b);
    return spreadOf(products.flatMap((product) => roundings(this.#channel, product, PRODUCT_SLACK)));
  }

  /** 17.5: a float blend may be reordered, which shows only if some step of it rounds. */
  #sum(op: Exclude<BlendOp, "MIN" | "MAX">, terms: readonly [Spread, Spread], operands: readonly number[]): Spread {
    const sums = combined(...terms, SUMS[op]);
    if (this.#channel.kind !== "float") return sums;
    const rounded = this.#rounded(sums);
    if (new Set(rounded).size === 1) return rounded;
    const largest = Math.max(0, ...[...operands, ...terms.flat()].filter(Number.isFinite).map(Math.abs));
    const slack = REORDERING_SLACK * largest / 2 ** floatShapeOf(this.#channel).fractionBits;
    return spreadOf(rounded.flatMap((sum) => [sum, sum - slack, sum + slack]));
  }
}

/** 17.15: the write mask protects channels, and does not change what the blend reads. */
export function blendTexel(channels: readonly Channel[], texel: Texel, pixel: Pixel, blend: TargetBlend): Texel {
  return channels.map((channel, index) => {
    const component = RGBA.indexOf(channel.name);
    const source = pixel.source[component]!;
    if ((blend.writeMask >> component & 1) === 0) return texel[index]!;
    if (blend.logicOp) return applyLogic(blend.logicOp, channel, source, texel[index]!);
    return blend.blend ? new ChannelBlend(channels, index, texel, pixel).result(blend) : encode(channel, source);
  });
}
