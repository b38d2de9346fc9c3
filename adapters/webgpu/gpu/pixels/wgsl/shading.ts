// The application's pixel shader. All that it does comes from uniforms, so that paints share their pipelines.
import { layoutOf, RTV_SLOTS } from "../../../../../harness/contract/mod.ts";
import type { Paint } from "../../../binding/mod.ts";
import type { Recorder } from "../../recorder.ts";
import { struct } from "./struct.ts";

const PAINT = struct("Paint", {
  outputs: "array<vec4u, 8>",
  area: "vec4u",
  depth: "f32",
  minDepth: "f32",
  maxDepth: "f32",
  shaderDepth: "f32",
  writesDepth: "u32",
  largestDepthCode: "f32",
  depthUnit: "f32",
  clockwise: "u32",
  earlyTests: "u32",
  coverage: "u32",
  alphaToCoverage: "u32",
  sampleMask: "u32",
  samples: "u32",
  firstSample: "u32",
});

/** It takes binding 0, and needs `RANGES`. */
export const SHADING = `
  ${PAINT.wgsl}
  @group(0) @binding(0) var<uniform> paint: Paint;

  // The samples that the shader keeps.
  fn shaderCoverage() -> u32 {
    if paint.alphaToCoverage == 0 { return paint.coverage; }
    let alpha = clampFixed(bitcast<vec4f>(paint.outputs[0]), 0).a;
    let count = u32(round(alpha * f32(paint.samples)));
    return paint.coverage & largestCodes(vec4(count)).x;
  }

  // The samples that reach the depth and stencil tests, if the sample mask lets them.
  fn testedCoverage() -> u32 {
    return select(shaderCoverage(), 0xffffffffu, paint.earlyTests != 0);
  }

  // Codes of any depth format compare as their depths do.
  fn depthCode(depth: f32) -> u32 {
    if paint.largestDepthCode == 0 { return bitcast<u32>(depth) & 0x7fffffff; }
    return u32(round(depth * paint.largestDepthCode));
  }

  fn testedDepthCode() -> u32 {
    let interpolated = paint.minDepth + paint.depth * (paint.maxDepth - paint.minDepth);
    let written = clampFixed(vec4(paint.shaderDepth), 0).x;
    return depthCode(clamp(select(interpolated, written, paint.writesDepth != 0), paint.minDepth, paint.maxDepth));
  }`;

/** What a shader must know of the attachments. */
export interface Raster {
  readonly samples: number;
  readonly firstSample?: number;
  readonly depthUnit?: number | undefined;
}

function outputBits({ shading }: Paint): number[] {
  const words = new Uint32Array(RTV_SLOTS * 4);
  const floats = new Float32Array(words.buffer);
  for (const { slot, type, value } of shading.colors) {
    (type === "float" ? floats : words).set(value.map(Number), slot * 4);
  }
  return [...words];
}

export function bindPaint(recorder: Recorder, paint: Paint, raster: Raster): GPUBindingResource {
  const { shading, dsv } = paint;
  const depthChannel = dsv && layoutOf(dsv.format)[0];
  return recorder.uniform(PAINT.pack({
    outputs: outputBits(paint),
    area: paint.area,
    depth: shading.depth,
    minDepth: shading.depthRange[0],
    maxDepth: shading.depthRange[1],
    shaderDepth: shading.shaderDepth ?? 0,
    writesDepth: shading.shaderDepth !== null,
    largestDepthCode: depthChannel?.kind === "unorm" ? 2 ** depthChannel.bits - 1 : 0,
    depthUnit: raster.depthUnit ?? 0,
    clockwise: (shading.face === "front") !== shading.counterClockwise,
    earlyTests: shading.earlyTests,
    coverage: shading.discard ? 0 : shading.coverage ?? 0xffffffff,
    alphaToCoverage: paint.alphaToCoverage,
    sampleMask: paint.sampleMask,
    samples: raster.samples,
    firstSample: raster.firstSample ?? 0,
  }));
}
