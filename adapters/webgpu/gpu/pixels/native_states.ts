// Direct3D's state objects in WebGPU's words.
import type {
  BlendFactor,
  BlendOp,
  Comparison,
  DepthStencilState,
  StencilFace,
  StencilOp,
  TargetBlend,
} from "../../../../harness/contract/mod.ts";

/** Deno's types lack the factors of the feature `dual-source-blending`. */
const secondSource = (name: string) => name as GPUBlendFactor;

export const NATIVE_FACTORS: Partial<Record<BlendFactor, GPUBlendFactor>> = {
  ZERO: "zero",
  ONE: "one",
  SRC_COLOR: "src",
  INV_SRC_COLOR: "one-minus-src",
  SRC_ALPHA: "src-alpha",
  INV_SRC_ALPHA: "one-minus-src-alpha",
  DEST_ALPHA: "dst-alpha",
  INV_DEST_ALPHA: "one-minus-dst-alpha",
  DEST_COLOR: "dst",
  INV_DEST_COLOR: "one-minus-dst",
  SRC_ALPHA_SAT: "src-alpha-saturated",
  BLEND_FACTOR: "constant",
  INV_BLEND_FACTOR: "one-minus-constant",
  SRC1_COLOR: secondSource("src1"),
  INV_SRC1_COLOR: secondSource("one-minus-src1"),
  SRC1_ALPHA: secondSource("src1-alpha"),
  INV_SRC1_ALPHA: secondSource("one-minus-src1-alpha"),
};

const OPERATIONS: Record<BlendOp, GPUBlendOperation> = {
  ADD: "add",
  SUBTRACT: "subtract",
  REV_SUBTRACT: "reverse-subtract",
  MIN: "min",
  MAX: "max",
};

const FUNCTIONS: Record<Comparison, GPUCompareFunction> = {
  NEVER: "never",
  LESS: "less",
  EQUAL: "equal",
  LESS_EQUAL: "less-equal",
  GREATER: "greater",
  NOT_EQUAL: "not-equal",
  GREATER_EQUAL: "greater-equal",
  ALWAYS: "always",
};

const STENCIL_OPERATIONS: Record<StencilOp, GPUStencilOperation> = {
  KEEP: "keep",
  ZERO: "zero",
  REPLACE: "replace",
  INCR_SAT: "increment-clamp",
  DECR_SAT: "decrement-clamp",
  INVERT: "invert",
  INCR: "increment-wrap",
  DECR: "decrement-wrap",
};

function nativeEquation([source, destination, name]: TargetBlend["color"]): GPUBlendComponent {
  const operation = OPERATIONS[name];
  // Direct3D ignores the factors here, and WebGPU wants ones.
  if (name === "MIN" || name === "MAX") return { operation, srcFactor: "one", dstFactor: "one" };
  return { operation, srcFactor: NATIVE_FACTORS[source]!, dstFactor: NATIVE_FACTORS[destination]! };
}

export function nativeTarget(format: GPUTextureFormat, entry: TargetBlend): GPUColorTargetState {
  const { blend, color, alpha, writeMask } = entry;
  return { format, writeMask, ...blend && { blend: { color: nativeEquation(color), alpha: nativeEquation(alpha) } } };
}

function nativeFace({ func, fail, depthFail, pass }: StencilFace): GPUStencilFaceState {
  return {
    compare: FUNCTIONS[func],
    failOp: STENCIL_OPERATIONS[fail],
    depthFailOp: STENCIL_OPERATIONS[depthFail],
    passOp: STENCIL_OPERATIONS[pass],
  };
}

export function nativeTests(format: GPUTextureFormat, { depth, stencil }: DepthStencilState): GPUDepthStencilState {
  return {
    format,
    depthCompare: depth.enable ? FUNCTIONS[depth.func] : "always",
    depthWriteEnabled: depth.write,
    ...stencil.enable && {
      stencilFront: nativeFace(stencil.front),
      stencilBack: nativeFace(stencil.back),
      stencilReadMask: stencil.readMask,
      stencilWriteMask: stencil.writeMask,
    },
  };
}
