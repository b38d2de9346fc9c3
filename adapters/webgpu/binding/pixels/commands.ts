// What the pixel calls hand to the GPU code. Each view in a command stands for its `firstLayer` alone.
import type { Color, D3d11Call, DepthStencilState, TargetBlend, View } from "../../../../harness/contract/mod.ts";

export type Rect = readonly [left: number, top: number, right: number, bottom: number];

/** The triangle of a paint, and what its pixel shader does. */
export type Shading = Omit<D3d11Call<"paint">, "call" | "context" | "viewport" | "origin" | "layer" | "pixelShader">;

export interface PaintedTarget {
  readonly slot: number;
  readonly view: View;
  /** It blends, or has a logic op, only if the view's format can. */
  readonly blend: TargetBlend;
}

/** A draw, with the views and the state that were bound when it was recorded. A clear is one too. */
export interface Paint {
  readonly kind: "paint";
  readonly shading: Shading;
  /** Not empty, and inside every view. */
  readonly area: Rect;
  /** Those that the shader writes. */
  readonly targets: readonly PaintedTarget[];
  readonly dsv: View | null;
  /** It neither tests nor writes what the DSV rules out. */
  readonly tests: DepthStencilState;
  readonly alphaToCoverage: boolean;
  readonly blendFactor: Color;
  readonly sampleMask: number;
  /** Of the face that the triangle shows. */
  readonly stencilRef: number;
  readonly depthBounds: readonly [min: number, max: number];
  readonly inBundle: boolean;
}

export interface Resolve {
  readonly kind: "resolve";
  readonly source: View;
  readonly destination: View;
}

/** Completes one observation with every layer of some views. */
export interface ReadTexels {
  readonly kind: "readTexels";
  readonly observation: number;
  readonly views: readonly string[];
}

export type PixelCommand = Paint | Resolve | ReadTexels;
