// The pipeline cache.
import { type Blend, readsOperand } from "./blend_state.ts";
import type { Framebuffer } from "./framebuffer.ts";
import type { DynamicState, Pipeline, Tests } from "./gpu/types.ts";
import { optimizeBlend, optimizeTests, UNWRITTEN } from "./optimize.ts";
import { compileVariant, declares, type Shader } from "./shaders.ts";

export interface PipelineState {
  readonly shader: Shader | null;
  readonly blend: Blend;
  readonly tests: Tests;
  readonly frontIsClockwise: boolean;
}

function keyOf({ shader, blend, tests, frontIsClockwise }: PipelineState, { targets, depth }: Framebuffer): string {
  return JSON.stringify([
    shader,
    targets.map((view) => view && [view.format, view.emulation]),
    blend.targets.map((entry, slot) => targets[slot] && [entry.enable, entry.color, entry.alpha, entry.writeMask]),
    [blend.logicOp, blend.alphaToCoverage],
    [depth?.aspects, depth?.readOnlyAspects],
    [tests.depthTest, tests.depthWrite, tests.depthCompare, tests.boundsTest],
    tests.stencilTest && [tests.front, tests.back, frontIsClockwise],
  ]);
}

function compile(state: PipelineState, { targets, depth }: Framebuffer): Pipeline {
  const { shader, blend, frontIsClockwise } = state;
  const blends = targets.map((target, slot) => {
    return target && declares(shader, slot) ? optimizeBlend(blend.targets[slot]!, target) : UNWRITTEN;
  });
  const isDualSource = readsOperand(blends[0]!, "src1");
  const alphaToCoverage = blend.alphaToCoverage && declares(shader, 0) && !shader?.writesCoverage;
  const tests = optimizeTests(state.tests, depth?.aspects ?? 0, depth?.readOnlyAspects ?? 0);
  const dynamic: (keyof DynamicState)[] = ["sampleMask"];
  if (blends.some((entry) => readsOperand(entry, "constant"))) dynamic.push("blendConstants");
  if (tests.stencilTest) dynamic.push("stencilRefs");
  if (tests.boundsTest) dynamic.push("depthBounds");
  return {
    program: shader && compileVariant(shader, targets, { isDualSource, alphaToCoverage }),
    formats: targets.map((target) => target?.format ?? null),
    blends,
    logicOp: blend.logicOp,
    alphaToCoverage,
    tests,
    frontIsClockwise,
    dynamic,
  };
}

export class PipelineCache {
  readonly #pipelines = new Map<string, Pipeline>();

  get(state: PipelineState, framebuffer: Framebuffer): Pipeline {
    return this.#pipelines.getOrInsertComputed(keyOf(state, framebuffer), () => compile(state, framebuffer));
  }
}
