// What Direct3D may refuse, or no rule settles, though no texel depends on it and so the reference may trace no doubt.
import { outputTypeOf } from "../../contract/channels.ts";
import { type Format, FORMATS, hasStencil } from "../../contract/formats.ts";
import type { Observation } from "../../contract/observation.ts";
import type { Script } from "../../contract/script.ts";
import type { BlendState } from "../../contract/states.ts";
import type { D3d12Call, Step } from "../../contract/steps.ts";
import { isDualSource } from "../../vectors/states.ts";

type Paint = Extract<Step, { call: "paint" }>;

function isUnfit(state: BlendState, formats: readonly (Format | null | undefined)[], { colors }: Paint): boolean {
  const hasOutput = (slot: number) => colors.some((output) => output.slot === slot && output.type === "float");
  if (isDualSource(state) && (formats.length !== 1 || colors.length !== 2 || !hasOutput(0) || !hasOutput(1))) {
    return true;
  }
  if (state.alphaToCoverage && !hasOutput(0)) return true;
  return formats.some((format, slot) => {
    const entry = state.targets[state.independent ? slot : 0];
    if (!format || !entry) return false;
    return entry.logicOp ? outputTypeOf(format) !== "uint" : entry.blend && outputTypeOf(format) !== "float";
  });
}

function isDoubtfulPipeline(script: Script, paint: D3d12Call<"paint">, index: number): boolean {
  const { blendState, depthStencilState, depthFormat: format } = paint;
  const steps: readonly Step[] = script.steps;
  const binder = steps.slice(0, index).findLast(({ call }) =>
    /RenderTargets$|RenderPass$|^Reset|^ClearState/.test(call)
  );
  if (binder?.call !== "OMSetRenderTargets" && binder?.call !== "BeginRenderPass") return true;
  if (blendState && isUnfit(script.blendStates![blendState]!, paint.formats, paint)) return true;
  if (!format) return depthStencilState !== null || paint.shaderDepth !== null || paint.shaderStencil !== null;
  const usesStencil = depthStencilState !== null && script.depthStencilStates![depthStencilState]!.stencil.enable;
  return usesStencil && !hasStencil({ format });
}

/** Integers have no average. Nor does a rule give that of the NaNs and denormals which an integer view can leave. */
function isDoubtfulResolve({ views }: Script, format: Format): boolean {
  const isKin = (other: Format) => FORMATS[other].family === FORMATS[format].family;
  const hasIntegerKin = Object.values(views).some((view) =>
    isKin(view.format) && outputTypeOf(view.format) !== "float"
  );
  return outputTypeOf(format) !== "float" || (format.endsWith("FLOAT") && hasIntegerKin);
}

/** Two states that differ only in fields with no effect may be one object or two, and a getter would show which. */
function hasLookalikes({ blendStates = {}, depthStencilStates = {} }: Script): boolean {
  const blends = Object.values(blendStates).map(({ targets: [first] }) => {
    const { blend, color: [, , operation], writeMask } = first!;
    return `${blend && writeMask > 0 && operation} ${writeMask}`;
  });
  const tests = Object.values(depthStencilStates).map(({ depth }) => depth.enable ? depth.func : "ALWAYS");
  return [blends, tests].some((keys) => new Set(keys).size < keys.length);
}

/** `bound` is what a Direct3D 11 context holds before the step, with its blend state. */
export function isDoubtfulForPixels(script: Script, index: number, bound: Observation | undefined): boolean {
  const step: Step = script.steps[index]!;
  if (step.call === "observe") return !step.texels && hasLookalikes(script);
  if (step.call === "BeginRenderPass") {
    return step.targets.some(({ resolveTo }) =>
      resolveTo && isDoubtfulResolve(script, script.views[resolveTo]!.format)
    );
  }
  if (step.call !== "paint") return false;
  if ("formats" in step) return isDoubtfulPipeline(script, step, index);
  const formats: Format[] = [];
  for (const [slot, view] of Object.entries(bound?.rtvs ?? {})) {
    if (view) formats[Number(slot)] = script.views[view]!.format;
  }
  const state = bound?.blendState?.state;
  return !!state && isUnfit(script.blendStates![state]!, formats, step);
}
