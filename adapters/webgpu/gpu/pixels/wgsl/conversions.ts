// Direct3D's conversions between a shader's values and a texel's codes (functional specification 3.2).
import { type Format, layoutOf, outputTypeOf } from "../../../../../harness/contract/mod.ts";
import { enumeration } from "./struct.ts";

export const KINDS = ["UNORM", "SRGB", "SNORM", "UINT", "SINT", "FLOAT32", "SMALL_FLOAT"] as const;

export function kindOf(format: Format): typeof KINDS[number] {
  const { kind, bits } = layoutOf(format)[0]!;
  if (kind === "float") return bits === 32 ? "FLOAT32" : "SMALL_FLOAT";
  return kind.toUpperCase() as typeof KINDS[number];
}

export function scalarOf(format: Format): string {
  return { float: "f32", uint: "u32", sint: "i32" }[outputTypeOf(format)];
}

export function vectorOf(format: Format): string {
  return `vec4<${scalarOf(format)}>`;
}

/** One number for each of R, G, B and A, or of depth and stencil. It is 0 for a channel that the format lacks. */
export function byChannel(format: Format, property: "bits" | "shift"): number[] {
  const channels = layoutOf(format);
  return ["RD", "GS", "B", "A"].map((names) => channels.find(({ name }) => names.includes(name))?.[property] ?? 0);
}

/** WGSL may assume that there is no NaN or infinity, so these functions find them by their bits. */
export const RANGES = `
  fn areNan(value: vec4f) -> vec4<bool> {
    return (bitcast<vec4u>(value) & vec4(0x7fffffffu)) > vec4(0x7f800000u);
  }

  fn clampFixed(value: vec4f, least: f32) -> vec4f {
    return select(clamp(value, vec4(least), vec4(1f)), vec4(0f), areNan(value));
  }

  fn largestCodes(bits: vec4u) -> vec4u {
    return select((vec4(1u) << bits) - 1, vec4(0xffffffffu), bits == vec4(32u));
  }

  fn clampSigned(value: vec4i, bits: vec4u) -> vec4i {
    let most = vec4i(largestCodes(bits) >> vec4(1u));
    return clamp(value, -most - 1, most);
  }`;

/** Floats of 16, 11 and 10 bits. All have five bits of exponent, and only the first a sign. */
export const SMALL_FLOATS = `
  fn fractionBits(bits: vec4u) -> vec4u {
    return select(max(bits, vec4(10u)) - 5, vec4(10u), bits == vec4(16u));
  }

  // Rounds toward zero.
  fn encodeSmallFloats(value: vec4u, bits: vec4u) -> vec4u {
    let fraction = fractionBits(bits);
    let infinity = vec4(31u) << fraction;
    let magnitude = value & vec4(0x7fffffffu);
    let exponent = magnitude >> vec4(23u);
    let normal = (magnitude - (112u << 23)) >> (23 - fraction);
    let significand = (magnitude & vec4(0x7fffffu)) | vec4(0x800000u);
    let denormal = significand >> min(136 - fraction - exponent, vec4(31u));
    let finite = select(min(normal, infinity - 1), denormal, exponent < vec4(113u));
    let positive = select(finite, infinity, exponent == vec4(255u));
    let negative = select(vec4(0u), positive | vec4(0x8000u), bits == vec4(16u));
    let nan = infinity | (vec4(1u) << (fraction - 1));
    return select(select(positive, negative, value != magnitude), nan, magnitude > vec4(0x7f800000u));
  }

  fn decodeSmallFloats(codes: vec4u, bits: vec4u) -> vec4u {
    let fraction = fractionBits(bits);
    let magnitude = codes & vec4(0x7fffu);
    let exponent = magnitude >> fraction;
    let widened = magnitude << (23 - fraction);
    let denormal = bitcast<vec4u>(vec4f(magnitude) * bitcast<vec4f>((113 - fraction) << vec4(23u)));
    let finite = select(widened + (112u << 23), denormal, exponent == vec4(0u));
    let positive = select(finite, widened | vec4(0x7f800000u), exponent == vec4(31u));
    return positive | ((codes >> vec4(15u)) << vec4(31u));
  }`;

/** A value travels as its 32 bits, whatever its type. */
export const CONVERSIONS = `
  ${enumeration("KIND", KINDS)}
  ${RANGES}
  ${SMALL_FLOATS}

  fn toSrgb(value: vec4f) -> vec4f {
    let curve = 1.055 * pow(value.rgb, vec3(1 / 2.4)) - 0.055;
    return vec4(select(curve, 12.92 * value.rgb, value.rgb <= vec3(0.0031308)), value.a);
  }

  fn fromSrgb(value: vec4f) -> vec4f {
    let curve = pow((value.rgb + 0.055) / 1.055, vec3(2.4));
    return vec4(select(curve, value.rgb / 12.92, value.rgb <= vec3(0.04045)), value.a);
  }

  fn extendSign(codes: vec4u, bits: vec4u) -> vec4i {
    return bitcast<vec4i>(codes << (32 - bits)) >> (32 - bits);
  }

  fn clampToFormat(value: vec4f, kind: u32) -> vec4f {
    if kind == KIND_FLOAT32 || kind == KIND_SMALL_FLOAT { return value; }
    return clampFixed(value, select(0f, -1f, kind == KIND_SNORM));
  }

  fn encode(value: vec4u, kind: u32, bits: vec4u) -> vec4u {
    let largest = largestCodes(bits);
    let real = clampToFormat(bitcast<vec4f>(value), kind);
    switch kind {
      case KIND_UNORM: { return vec4u(round(real * vec4f(largest))); }
      case KIND_SRGB: { return vec4u(round(toSrgb(real) * vec4f(largest))); }
      case KIND_SNORM: { return bitcast<vec4u>(vec4i(round(real * vec4f(largest / 2)))) & largest; }
      case KIND_UINT: { return min(value, largest); }
      case KIND_SINT: { return bitcast<vec4u>(clampSigned(bitcast<vec4i>(value), bits)) & largest; }
      case KIND_SMALL_FLOAT: { return encodeSmallFloats(value, bits); }
      default: { return value; }
    }
  }

  fn decode(codes: vec4u, kind: u32, bits: vec4u) -> vec4u {
    let largest = max(largestCodes(bits), vec4(1u));
    switch kind {
      case KIND_UNORM: { return bitcast<vec4u>(vec4f(codes) / vec4f(largest)); }
      case KIND_SRGB: { return bitcast<vec4u>(fromSrgb(vec4f(codes) / vec4f(largest))); }
      case KIND_SNORM: {
        let scaled = vec4f(extendSign(codes, bits)) / vec4f(max(largest / 2, vec4(1u)));
        return bitcast<vec4u>(max(scaled, vec4(-1f)));
      }
      case KIND_SINT: { return bitcast<vec4u>(extendSign(codes, bits)); }
      case KIND_SMALL_FLOAT: { return decodeSmallFloats(codes, bits); }
      default: { return codes; }
    }
  }`;
