// State objects as lines of text.
import type { BlendState, DepthStencilState, StencilFace, TargetBlend } from "../contract/states.ts";

function describeTarget({ blend, color, alpha, writeMask, logicOp }: TargetBlend): string {
  const equations = blend ? `colour ${color.join(" ")}, alpha ${alpha.join(" ")}` : "no blending";
  return `${logicOp ? `logic op ${logicOp}` : equations}${writeMask === 15 ? "" : `, write mask ${writeMask}`}`;
}

export function describeBlendState({ alphaToCoverage, independent, targets }: BlendState): string {
  const kind = ["blend state", independent && "independent", alphaToCoverage && "alpha to coverage"];
  const entries = targets.map((target, slot) => `slot ${slot}: ${describeTarget(target)}`);
  return [kind.filter(Boolean).join(", "), ...entries].join("; ");
}

function describeFace({ func, fail, depthFail, pass }: StencilFace): string {
  return `${func}, fail ${fail}, depth fail ${depthFail}, pass ${pass}`;
}

export function describeDepthStencilState({ depth, stencil, depthBounds }: DepthStencilState): string {
  const { enable, readMask, writeMask, front, back, backMasks } = stencil;
  const depthText = depth.enable ? `depth ${depth.func}, ${depth.write ? "written" : "not written"}` : "no depth";
  const stencilTexts = enable
    ? [`stencil masks ${readMask} and ${writeMask}`, `front ${describeFace(front)}`, `back ${describeFace(back)}`]
    : ["no stencil"];
  const options = [
    backMasks && `back masks ${backMasks.readMask} and ${backMasks.writeMask}`,
    depthBounds && "depth bounds",
  ];
  return ["depth-stencil state", depthText, ...stencilTexts, ...options].filter(Boolean).join("; ");
}
