// Depth-stencil descriptions: their normal form, and their translation.
import type { DepthStencilState, StencilFace } from "../../../../harness/contract/mod.ts";
import { COMPARES, STENCIL_ACTIONS } from "./enums.ts";
import type { Face, Tests } from "./gpu/types.ts";

const PLAIN_FACE: StencilFace = { func: "ALWAYS", fail: "KEEP", depthFail: "KEEP", pass: "KEEP" };

export const DEFAULT_DEPTH_STENCIL: DepthStencilState = {
  depth: { enable: true, func: "LESS", write: true },
  stencil: { enable: false, readMask: 255, writeMask: 255, front: PLAIN_FACE, back: PLAIN_FACE },
};

export function normalizeDepthStencil(desc: DepthStencilState): DepthStencilState {
  return {
    ...desc,
    depth: desc.depth.enable ? desc.depth : { ...DEFAULT_DEPTH_STENCIL.depth, enable: false },
    stencil: desc.stencil.enable ? desc.stencil : DEFAULT_DEPTH_STENCIL.stencil,
  };
}

function translateFace(face: StencilFace, masks: { readMask: number; writeMask: number }): Face {
  return {
    compare: COMPARES[face.func],
    fail: STENCIL_ACTIONS[face.fail],
    depthFail: STENCIL_ACTIONS[face.depthFail],
    pass: STENCIL_ACTIONS[face.pass],
    compareMask: masks.readMask,
    writeMask: masks.writeMask,
  };
}

export function translateDepthStencil({ depth, stencil, depthBounds }: DepthStencilState): Tests {
  return {
    depthTest: depth.enable,
    depthWrite: depth.write,
    depthCompare: COMPARES[depth.func],
    boundsTest: depthBounds ?? false,
    stencilTest: stencil.enable,
    front: translateFace(stencil.front, stencil),
    back: translateFace(stencil.back, stencil.backMasks ?? stencil),
  };
}
