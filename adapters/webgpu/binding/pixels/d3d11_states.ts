import type { BlendState, Color, DepthStencilState } from "../../../../harness/contract/mod.ts";
import { ALL_SAMPLES, FOUR_ONES } from "./paints.ts";
import type { StateObject } from "./state_objects.ts";

/** The arguments of a context's latest OMSetBlendState and OMSetDepthStencilState. */
export interface BoundStates {
  readonly blend: StateObject<BlendState> | null;
  readonly blendFactor: Color;
  readonly sampleMask: number;
  readonly depthStencil: StateObject<DepthStencilState> | null;
  readonly stencilRef: number;
}

export const INITIAL_STATES: BoundStates = {
  blend: null,
  blendFactor: FOUR_ONES,
  sampleMask: ALL_SAMPLES,
  depthStencil: null,
  stencilRef: 0,
};
