// The descriptions of state objects, in the form that the runtime keeps them.
import {
  type BlendState,
  type DepthStencilState,
  RTV_SLOTS,
  type StencilFace,
  type TargetBlend,
} from "../../../../harness/contract/mod.ts";

const REPLACING: TargetBlend["color"] = ["ONE", "ZERO", "ADD"];
const PLAIN_TARGET: TargetBlend = { blend: false, color: REPLACING, alpha: REPLACING, writeMask: 15, logicOp: null };

export const PLAIN_FACE: StencilFace = { func: "ALWAYS", fail: "KEEP", depthFail: "KEEP", pass: "KEEP" };

export const NO_TESTS: DepthStencilState = {
  depth: { enable: false, func: "LESS", write: true },
  stencil: { enable: false, readMask: 255, writeMask: 255, front: PLAIN_FACE, back: PLAIN_FACE },
};

export const DEFAULT_DEPTH_STENCIL: DepthStencilState = { ...NO_TESTS, depth: { ...NO_TESTS.depth, enable: true } };
export const DEFAULT_BLEND: BlendState = maskOnly(15);

export function maskOnly(writeMask: number): BlendState {
  return { alphaToCoverage: false, independent: false, targets: [{ ...PLAIN_TARGET, writeMask }] };
}

/** What the short form of OMSetDepthStencilState stands for. */
export function depthOnly(write: boolean): DepthStencilState {
  return { ...NO_TESTS, depth: { enable: true, func: write ? "ALWAYS" : "LESS", write } };
}

export function withoutBlending({ writeMask, logicOp }: TargetBlend): TargetBlend {
  return { ...PLAIN_TARGET, writeMask, logicOp };
}

/** The entry that serves a slot. */
export function entryFor({ independent, targets }: BlendState, slot: number): TargetBlend {
  const entry = targets[independent ? slot : 0] ?? PLAIN_TARGET;
  return entry.blend ? entry : withoutBlending(entry);
}

export function isDualSource({ blend, color, alpha }: TargetBlend): boolean {
  return blend && [...color, ...alpha].some((factor) => factor.includes("SRC1"));
}

/** With all eight entries, and defaults in the fields that are not in use. */
export function normalBlend(state: BlendState): BlendState {
  return { ...state, targets: Array.from({ length: RTV_SLOTS }, (_, slot) => entryFor(state, slot)) };
}

/** With defaults in the fields that are not in use. */
export function normalDepthStencil(state: DepthStencilState): DepthStencilState {
  return {
    ...state,
    depth: state.depth.enable ? state.depth : NO_TESTS.depth,
    stencil: state.stencil.enable ? state.stencil : NO_TESTS.stencil,
  };
}
