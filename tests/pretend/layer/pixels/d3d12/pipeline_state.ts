// Pipeline state objects, and which ones cannot be created.
import {
  type BlendState,
  type DepthStencilState,
  type Format,
  outputTypeOf,
} from "../../../../../harness/contract/mod.ts";
import { isValidBlend, normalizeBlend, readsOperand, translateBlend } from "../blend_state.ts";
import { normalizeDepthStencil, translateDepthStencil } from "../depth_stencil_state.ts";
import type { PipelineState } from "../pipelines.ts";
import { declares, type Shader } from "../shaders.ts";

export interface PipelineDesc {
  readonly shader: Shader | null;
  readonly blend: BlendState;
  readonly depthStencil: DepthStencilState;
  readonly sampleMask: number;
  readonly frontIsClockwise: boolean;
  readonly formats: readonly (Format | null)[];
}

export interface PipelineObject {
  readonly state: PipelineState;
  readonly sampleMask: number;
}

/** Null stands for E_INVALIDARG. */
export function createPipelineState(desc: PipelineDesc): PipelineObject | null {
  const { shader, frontIsClockwise } = desc;
  const normal = normalizeBlend(desc.blend);
  if (!isValidBlend(normal)) return null;
  const blend = translateBlend(normal);
  const isDualSource = readsOperand(blend.targets[0]!, "src1");
  for (const [slot, format] of desc.formats.entries()) {
    if (format === null || !declares(shader, slot)) continue;
    if (blend.targets[slot]!.enable && outputTypeOf(format) !== "float") return null;
    if (isDualSource && slot > 0) return null;
  }
  const tests = translateDepthStencil(normalizeDepthStencil(desc.depthStencil));
  return { state: { shader, blend, tests, frontIsClockwise }, sampleMask: desc.sampleMask };
}
