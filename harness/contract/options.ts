// What a device may lack, as it says itself through CheckFeatureSupport.
import type { Script } from "./script.ts";
import type { Step } from "./steps.ts";

/** A skip for one has its name as the capability. */
export const OPTIONS = [
  "alphaFactor",
  "clearView",
  "depthBounds",
  "renderPasses",
  "separateStencil",
  "shaderStencil",
] as const;

export type Option = typeof OPTIONS[number];

const OF_CALL: Partial<Record<Step["call"], Option>> = {
  ClearView: "clearView",
  OMSetDepthBounds: "depthBounds",
  OMSetFrontAndBackStencilRef: "separateStencil",
  BeginRenderPass: "renderPasses",
  EndRenderPass: "renderPasses",
};

/** The options that a script uses. */
export function optionsOf({ steps, blendStates = {}, depthStencilStates = {} }: Script): Option[] {
  const used = new Set<Option | undefined>();
  for (const step of steps) {
    used.add(OF_CALL[step.call]);
    if ("shaderStencil" in step && step.shaderStencil !== null) used.add("shaderStencil");
  }
  for (const { color, alpha } of Object.values(blendStates).flatMap(({ targets }) => targets)) {
    if ([...color, ...alpha].some((name) => name.endsWith("ALPHA_FACTOR"))) used.add("alphaFactor");
  }
  for (const { depthBounds, stencil } of Object.values(depthStencilStates)) {
    if (depthBounds) used.add("depthBounds");
    if (stencil.backMasks) used.add("separateStencil");
  }
  return OPTIONS.filter((option) => used.has(option));
}
