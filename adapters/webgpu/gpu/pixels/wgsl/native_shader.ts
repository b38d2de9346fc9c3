// The shaders of a native pass. They bring each output into the range in which WebGPU must do as Direct3D does.
import type { Format } from "../../../../../harness/contract/mod.ts";
import { isDualSource, type PaintedTarget } from "../../../binding/mod.ts";
import { byChannel, kindOf, RANGES, SMALL_FLOATS, vectorOf } from "./conversions.ts";
import { SHADING } from "./shading.ts";

export const WOUND_TRIANGLE = `
  ${RANGES}
  ${SHADING}
  @vertex fn main(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    let corner = vec2f(f32(index & 1), f32(index >> 1)) * 4 - 1;
    return vec4(select(corner, corner.yx, paint.clockwise != 0), paint.depth, 1);
  }`;

const IS_OUTSIDE_AREA = "any(pixel < paint.area.xy) || any(pixel >= paint.area.zw)";
const IS_MASKED_OUT = "(coverage & paint.sampleMask & 1) == 0";

export interface Outputs {
  readonly targets: readonly PaintedTarget[];
  /** The location of the attachment that notes which samples pass. */
  readonly survivors: number | undefined;
  readonly hasDepth: boolean;
  readonly isMultisampled: boolean;
}

interface Field {
  readonly declaration: string;
  readonly value: string;
}

/** WebGPU leaves rounding to the device, so an output that is not blended gets a value that needs none. */
function fitted(slot: number, format: Format, blends: boolean): string {
  const output = `paint.outputs[${slot}]`;
  const bits = `vec4u(${byChannel(format, "bits")})`;
  const clamped = `clampFixed(bitcast<vec4f>(${output}), 0)`;
  switch (kindOf(format)) {
    case "UINT":
      return `min(${output}, largestCodes(${bits}))`;
    case "SINT":
      return `clampSigned(bitcast<vec4i>(${output}), ${bits})`;
    case "FLOAT32":
      return `bitcast<vec4f>(${output})`;
    case "SMALL_FLOAT":
      return `bitcast<vec4f>(${blends ? output : `decodeSmallFloats(encodeSmallFloats(${output}, ${bits}), ${bits})`})`;
    case "UNORM":
      return blends ? clamped : `roundUnorm(${clamped}, ${bits})`;
    default:
      return clamped;
  }
}

function colorFields({ slot, view: { format }, blend }: PaintedTarget): Field[] {
  const field = (attributes: string, output: number) => ({
    declaration: `${attributes} color${output}: ${vectorOf(format)}`,
    value: fitted(output, format, blend.blend),
  });
  if (!isDualSource(blend)) return [field(`@location(${slot})`, slot)];
  return [0, 1].map((output) => field(`@location(0) @blend_src(${output})`, output));
}

export function fragmentShader({ targets, survivors, hasDepth, isMultisampled }: Outputs): string {
  const fields = targets.flatMap(colorFields);
  if (survivors !== undefined) fields.push({ declaration: `@location(${survivors}) survives: f32`, value: "1" });
  if (hasDepth) fields.push({ declaration: "@builtin(frag_depth) depth: f32", value: "storedDepth()" });
  if (isMultisampled) fields.push({ declaration: "@builtin(sample_mask) coverage: u32", value: "coverage" });
  return `
    ${targets.some(({ blend }) => isDualSource(blend)) ? "enable dual_source_blending;" : ""}
    ${RANGES}
    ${SMALL_FLOATS}
    ${SHADING}
    struct Outputs { ${fields.map(({ declaration }) => declaration)} }

    fn roundUnorm(value: vec4f, bits: vec4u) -> vec4f {
      let largest = vec4f(max(largestCodes(bits), vec4(1u)));
      return round(value * largest) / largest;
    }

    fn storedDepth() -> f32 {
      let code = testedDepthCode();
      return select(f32(code) * paint.depthUnit, bitcast<f32>(code), paint.depthUnit == 0);
    }

    @fragment fn main(@builtin(position) position: vec4f) -> Outputs {
      let pixel = vec2u(position.xy);
      let coverage = testedCoverage() >> paint.firstSample;
      if ${isMultisampled ? IS_OUTSIDE_AREA : IS_MASKED_OUT} { discard; }
      return Outputs(${fields.map(({ value }) => value)});
    }`;
}
