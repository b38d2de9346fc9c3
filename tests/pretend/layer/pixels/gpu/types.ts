// What the pretend GPU is programmed with.
import type { Format } from "../../../../../harness/contract/mod.ts";
import type { ImageView, Rect } from "./memory.ts";

export const COLOR = 1;
export const DEPTH = 2;
export const STENCIL = 4;

export type Vector = readonly number[];
export type { Rect };

type Operand = `${"src" | "src1" | "dst" | "constant"}_${"color" | "alpha"}`;
export type Factor = "zero" | "one" | "src_alpha_saturate" | Operand | `one_minus_${Operand}`;
export type Operation = "add" | "subtract" | "reverse_subtract" | "min" | "max";
export type Compare = "never" | "lt" | "eq" | "le" | "gt" | "ne" | "ge" | "always";
export type StencilAction = "keep" | "zero" | "replace" | "invert" | `${"increment" | "decrement"}_${"clamp" | "wrap"}`;

export interface Equation {
  readonly src: Factor;
  readonly dst: Factor;
  readonly op: Operation;
}

export interface AttachmentBlend {
  readonly enable: boolean;
  readonly color: Equation;
  readonly alpha: Equation;
  readonly writeMask: number;
}

export interface Face {
  readonly compare: Compare;
  readonly fail: StencilAction;
  readonly depthFail: StencilAction;
  readonly pass: StencilAction;
  readonly compareMask: number;
  readonly writeMask: number;
}

export interface Tests {
  readonly depthTest: boolean;
  readonly depthWrite: boolean;
  readonly depthCompare: Compare;
  readonly boundsTest: boolean;
  readonly stencilTest: boolean;
  readonly front: Face;
  readonly back: Face;
}

/** Computes one output from the draw's colours. */
export type Output = (colors: readonly Vector[]) => Vector;

export interface Program {
  /** By slot. */
  readonly outputs: readonly (Output | undefined)[];
  readonly secondSource: Output | undefined;
  readonly writesDepth: boolean;
  readonly writesStencil: boolean;
  readonly writesCoverage: boolean;
  readonly discards: boolean;
  readonly earlyTests: boolean;
}

export interface Pipeline {
  readonly program: Program | null;
  /** By slot. An attachment of another format gets garbage. */
  readonly formats: readonly (Format | null)[];
  readonly blends: readonly AttachmentBlend[];
  /** A truth table. From bit 0 up: the results for source and destination bits of 11, 10, 01 and 00. */
  readonly logicOp: number | null;
  readonly alphaToCoverage: boolean;
  readonly tests: Tests;
  readonly frontIsClockwise: boolean;
  /** Binding a pipeline loses the rest of the dynamic state. */
  readonly dynamic: readonly (keyof DynamicState)[];
}

export interface DynamicState {
  blendConstants: Vector;
  /** Front and back. One above 255 saturates. */
  stencilRefs: Vector;
  depthBounds: Vector;
  sampleMask: number;
}

export interface ClearValue {
  readonly aspects: number;
  /** Four words, read as floats or as integers, as the format is. An integer is cut to its low bits. */
  readonly color: Vector;
  readonly depth: number;
  readonly stencil: number;
}

export interface RenderPass {
  /** Packed, with depth and stencil last. */
  readonly attachments: readonly ImageView[];
  /** By slot: an index into `attachments`, or -1. */
  readonly slots: readonly number[];
  readonly depthIndex: number;
  readonly width: number;
  readonly height: number;
  readonly layers: number;
}

/** Clears as a pass begins. A colour converts to the format of the image, whatever that of the view is. */
export interface LoadOps {
  /** By slot. */
  readonly colors: (ClearValue | undefined)[];
  depthStencil?: ClearValue;
}

/** One triangle that covers `rect`, and the constants of its shader. */
export interface Draw {
  readonly rect: Rect;
  readonly layer: number;
  readonly z: number;
  readonly depthRange: readonly [number, number];
  readonly isClockwise: boolean;
  readonly colors: readonly Vector[];
  readonly depth: number;
  readonly stencilRef: number;
  readonly coverage: number;
}
