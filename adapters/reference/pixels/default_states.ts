// What a NULL state stands for.
import type { BlendState, Color, DepthStencilState, StencilFace, TargetBlend } from "../../../harness/contract/mod.ts";

export const FOUR_ONES: Color = [1, 1, 1, 1];

export const PLAIN_TARGET: TargetBlend = {
  blend: false,
  color: ["ONE", "ZERO", "ADD"],
  alpha: ["ONE", "ZERO", "ADD"],
  writeMask: 15,
  logicOp: null,
};

export const DEFAULT_BLEND: BlendState = { alphaToCoverage: false, independent: false, targets: [PLAIN_TARGET] };

const IDLE_FACE: StencilFace = { func: "ALWAYS", fail: "KEEP", depthFail: "KEEP", pass: "KEEP" };

export const DEFAULT_DEPTH_STENCIL: DepthStencilState = {
  depth: { enable: true, func: "LESS", write: true },
  stencil: { enable: false, readMask: 255, writeMask: 255, front: IDLE_FACE, back: IDLE_FACE },
};
