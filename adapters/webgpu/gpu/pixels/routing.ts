// Decides which targets of a paint WebGPU's own output merger can write as Direct3D would.
import { type BlendFactor, FORMATS, layoutOf, type TargetBlend } from "../../../../harness/contract/mod.ts";
import { isDualSource, type Paint, type PaintedTarget } from "../../binding/mod.ts";
import { canMultisample, colorFormatOn } from "./formats.ts";
import type { Images } from "./images.ts";
import { NATIVE_FACTORS } from "./native_states.ts";
import { kindOf } from "./wgsl/conversions.ts";

/** Kept free for the attachment of survivors, with its padding. */
const SURVIVOR_BYTES = 4;

function factorsOf({ color, alpha }: TargetBlend): BlendFactor[] {
  return [color[0], color[1], alpha[0], alpha[1]];
}

/** WebGPU does not say what becomes of NaN under a factor of zero, or in MIN and MAX. */
function mayLoseNan({ view, blend }: PaintedTarget): boolean {
  const hasAlpha = layoutOf(view.format).some(({ name }) => name === "A");
  const zeros = hasAlpha ? ["ZERO"] : ["ZERO", "INV_DEST_ALPHA", "SRC_ALPHA_SAT"];
  const names = hasAlpha ? [...blend.color, ...blend.alpha] : blend.color;
  return names.some((name) => zeros.includes(name) || name === "MIN" || name === "MAX");
}

function canBlend({ features }: GPUDevice, paint: Paint, target: PaintedTarget): boolean {
  const { slot, view, blend } = target;
  const kind = kindOf(view.format);
  const isFloat = kind === "FLOAT32" || kind === "SMALL_FLOAT";
  const factors = factorsOf(blend);
  if (!factors.every((factor) => factor in NATIVE_FACTORS)) return false;
  if (isDualSource(blend) && (slot > 0 || !features.has("dual-source-blending"))) return false;
  if (kind === "FLOAT32" && !features.has("float32-blendable" as GPUFeatureName)) return false;
  // Lavapipe cuts a result off at 10 bits, where Direct3D rounds it.
  if (view.format === "R10G10B10A2_UNORM") return false;
  if (isFloat && mayLoseNan(target)) return false;
  if (!factors.some((factor) => factor.endsWith("BLEND_FACTOR"))) return true;
  return paint.blendFactor.every((value) => Number.isFinite(Math.fround(Number(value))));
}

function canWrite(images: Images, paint: Paint, target: PaintedTarget): boolean {
  const { device } = images.recorder.gpu;
  const { view, blend } = target;
  if (!colorFormatOn(device, view.format) || blend.logicOp !== null) return false;
  if (images.samplesOf(view) > 1 && !canMultisample(view.format)) return false;
  return !blend.blend || canBlend(device, paint, target);
}

/** No less than the bytes per sample that WebGPU counts, where some formats of 32 bits count double. */
function attachmentBytes({ view }: PaintedTarget): number {
  const { bytes } = FORMATS[view.format];
  return bytes === 4 ? 8 : Math.max(4, bytes);
}

/** WebGPU cannot force early tests, which shows only if the shader then drops samples. */
function dropsAfterTests({ shading, alphaToCoverage }: Paint): boolean {
  return shading.earlyTests && (shading.discard || shading.coverage !== null || alphaToCoverage);
}

export function nativeTargets(images: Images, paint: Paint): PaintedTarget[] {
  const { limits } = images.recorder.gpu.device;
  const [, , right] = paint.area;
  const isTestedInShader = paint.dsv !== null && !images.depthOf(paint.dsv);
  // A buffer target may be wider than any texture.
  if (isTestedInShader || dropsAfterTests(paint) || right > limits.maxTextureDimension2D) return [];
  let bytes = SURVIVOR_BYTES;
  return paint.targets.filter((target) => canWrite(images, paint, target)).filter((target) => {
    bytes += attachmentBytes(target);
    return bytes <= limits.maxColorAttachmentBytesPerSample;
  });
}
