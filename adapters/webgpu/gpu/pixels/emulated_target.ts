// Blending, logic ops, conversion and the write mask, in one compute shader for every format and state.
import { BLEND_FACTORS, BLEND_OPS, LOGIC_OPS, type TargetBlend } from "../../../../harness/contract/mod.ts";
import type { Paint, PaintedTarget } from "../../binding/mod.ts";
import { dispatch, PER_SAMPLE } from "./dispatch.ts";
import type { Image, Images } from "./images.ts";
import { BLENDING } from "./wgsl/blending.ts";
import { bindImage, declareDestination, declareSource, IMAGES } from "./wgsl/images.ts";
import { bindPaint, SHADING } from "./wgsl/shading.ts";
import { struct } from "./wgsl/struct.ts";

const ENTRY = struct("Entry", {
  constant: "vec4f",
  color: "vec4u",
  alpha: "vec4u",
  slot: "u32",
  blends: "u32",
  hasLogicOp: "u32",
  logicOp: "u32",
  writeMask: "u32",
});

const SHADER = `
  ${IMAGES}
  ${SHADING}
  ${BLENDING}
  ${ENTRY.wgsl}
  @group(0) @binding(1) var<uniform> entry: Entry;
  ${declareDestination("rtv", 2)}
  ${declareSource("survivors", 4)}

  fn blendWith(stored: vec4u) -> vec4f {
    let decoded = bitcast<vec4f>(decode(stored, rtv.kind, rtv.bits));
    let inputs = Inputs(
      clampToFormat(bitcast<vec4f>(paint.outputs[entry.slot]), rtv.kind),
      clampToFormat(bitcast<vec4f>(paint.outputs[1]), rtv.kind),
      select(decoded, vec4f(0, 0, 0, 1), rtv.bits == vec4(0u)),
      clampToFormat(entry.constant, rtv.kind),
    );
    return vec4(blend(entry.color, inputs).rgb, blend(entry.alpha, inputs).a);
  }

  fn mergeWith(stored: vec4u) -> vec4u {
    var value = paint.outputs[entry.slot];
    if entry.hasLogicOp != 0 { return joinBits(entry.logicOp, value, stored); }
    if entry.blends != 0 { value = bitcast<vec4u>(blendWith(stored)); }
    return encode(value, rtv.kind, rtv.bits);
  }

  ${PER_SAMPLE} {
    let pixel = paint.area.xy + id.xy;
    if any(pixel >= paint.area.zw) { return; }
    if survivorsRead(pixel, id.z).x == 0 || ((shaderCoverage() >> id.z) & 1) == 0 { return; }
    let stored = rtvRead(pixel, id.z);
    let isProtected = (vec4(entry.writeMask) & vec4u(1, 2, 4, 8)) == vec4(0u);
    rtvWrite(pixel, id.z, select(mergeWith(stored), stored, isProtected));
  }`;

function positionsOf([source, destination, operation]: TargetBlend["color"]): number[] {
  return [BLEND_FACTORS.indexOf(source), BLEND_FACTORS.indexOf(destination), BLEND_OPS.indexOf(operation)];
}

/** Writes the target at the samples that are set in `survivors`, unless the shader drops them after early tests. */
export function mergeInShader(
  images: Images,
  paint: Paint,
  { target: { slot, view, blend }, survivors }: { readonly target: PaintedTarget; readonly survivors: Image },
): void {
  const { recorder } = images;
  const { samples } = survivors;
  const entry = ENTRY.pack({
    constant: paint.blendFactor,
    color: positionsOf(blend.color),
    alpha: positionsOf(blend.alpha),
    slot,
    blends: blend.blend,
    hasLogicOp: blend.logicOp !== null,
    logicOp: LOGIC_OPS.indexOf(blend.logicOp ?? "COPY"),
    writeMask: blend.writeMask,
  });
  const resources = [
    bindPaint(recorder, paint, { samples }),
    recorder.uniform(entry),
    ...bindImage(recorder, images.of(view)),
    ...bindImage(recorder, survivors),
  ];
  dispatch(recorder, SHADER, { resources, area: paint.area, samples });
}
