// From Direct3D's enumerations to the GPU's.
import type { BlendFactor, BlendOp, Comparison, LogicOp, StencilOp } from "../../../../harness/contract/mod.ts";
import type { Compare, Factor, Operation, StencilAction } from "./gpu/types.ts";

export const FACTORS: Readonly<Record<BlendFactor, Factor>> = {
  ZERO: "zero",
  ONE: "one",
  SRC_COLOR: "src_color",
  INV_SRC_COLOR: "one_minus_src_color",
  SRC_ALPHA: "src_alpha",
  INV_SRC_ALPHA: "one_minus_src_alpha",
  DEST_ALPHA: "dst_alpha",
  INV_DEST_ALPHA: "one_minus_dst_alpha",
  DEST_COLOR: "dst_color",
  INV_DEST_COLOR: "one_minus_dst_color",
  SRC_ALPHA_SAT: "src_alpha_saturate",
  BLEND_FACTOR: "constant_color",
  INV_BLEND_FACTOR: "one_minus_constant_color",
  SRC1_COLOR: "src1_color",
  INV_SRC1_COLOR: "one_minus_src1_color",
  SRC1_ALPHA: "src1_alpha",
  INV_SRC1_ALPHA: "one_minus_src1_alpha",
  ALPHA_FACTOR: "constant_alpha",
  INV_ALPHA_FACTOR: "one_minus_constant_alpha",
};

export const OPERATIONS: Readonly<Record<BlendOp, Operation>> = {
  ADD: "add",
  SUBTRACT: "subtract",
  REV_SUBTRACT: "reverse_subtract",
  MIN: "min",
  MAX: "max",
};

export const TRUTH_TABLES: Readonly<Record<LogicOp, number>> = {
  CLEAR: 0,
  AND: 1,
  AND_REVERSE: 2,
  COPY: 3,
  AND_INVERTED: 4,
  NOOP: 5,
  XOR: 6,
  OR: 7,
  NOR: 8,
  EQUIV: 9,
  INVERT: 10,
  OR_REVERSE: 11,
  COPY_INVERTED: 12,
  OR_INVERTED: 13,
  NAND: 14,
  SET: 15,
};

export const COMPARES: Readonly<Record<Comparison, Compare>> = {
  NEVER: "never",
  LESS: "lt",
  EQUAL: "eq",
  LESS_EQUAL: "le",
  GREATER: "gt",
  NOT_EQUAL: "ne",
  GREATER_EQUAL: "ge",
  ALWAYS: "always",
};

export const STENCIL_ACTIONS: Readonly<Record<StencilOp, StencilAction>> = {
  KEEP: "keep",
  ZERO: "zero",
  REPLACE: "replace",
  INCR_SAT: "increment_clamp",
  DECR_SAT: "decrement_clamp",
  INVERT: "invert",
  INCR: "increment_wrap",
  DECR: "decrement_wrap",
};
