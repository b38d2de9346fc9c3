// What Direct3D refuses to create.
import { type BlendState, type D3d12Call, outputTypeOf } from "../../../../harness/contract/mod.ts";
import { entryFor, isDualSource, normalBlend } from "./descriptions.ts";

export function isValidBlend(state: BlendState): boolean {
  return normalBlend(state).targets.every(({ blend, alpha, logicOp }) => {
    if (logicOp !== null) return !blend && !state.independent;
    return !alpha.some((factor) => factor.endsWith("_COLOR"));
  });
}

export function isValidPipeline(call: D3d12Call<"CreateGraphicsPipelineState">, blend: BlendState): boolean {
  const hasSecondSource = isDualSource(entryFor(blend, 0));
  return isValidBlend(blend) && call.colors.every(({ slot }) => {
    const format = call.formats[slot];
    if (!format) return true;
    if (hasSecondSource && slot > 0) return false;
    return !entryFor(blend, slot).blend || outputTypeOf(format) === "float";
  });
}
