// Direct3D's names for the parts of a state object, without their prefixes.

export const BLEND_FACTORS = [
  "ZERO",
  "ONE",
  "SRC_COLOR",
  "INV_SRC_COLOR",
  "SRC_ALPHA",
  "INV_SRC_ALPHA",
  "DEST_ALPHA",
  "INV_DEST_ALPHA",
  "DEST_COLOR",
  "INV_DEST_COLOR",
  "SRC_ALPHA_SAT",
  "BLEND_FACTOR",
  "INV_BLEND_FACTOR",
  "SRC1_COLOR",
  "INV_SRC1_COLOR",
  "SRC1_ALPHA",
  "INV_SRC1_ALPHA",
  "ALPHA_FACTOR",
  "INV_ALPHA_FACTOR",
] as const;

export const BLEND_OPS = ["ADD", "SUBTRACT", "REV_SUBTRACT", "MIN", "MAX"] as const;

export const LOGIC_OPS = [
  "CLEAR",
  "SET",
  "COPY",
  "COPY_INVERTED",
  "NOOP",
  "INVERT",
  "AND",
  "NAND",
  "OR",
  "NOR",
  "XOR",
  "EQUIV",
  "AND_REVERSE",
  "AND_INVERTED",
  "OR_REVERSE",
  "OR_INVERTED",
] as const;

export const COMPARISONS = [
  "NEVER",
  "LESS",
  "EQUAL",
  "LESS_EQUAL",
  "GREATER",
  "NOT_EQUAL",
  "GREATER_EQUAL",
  "ALWAYS",
] as const;

export const STENCIL_OPS = ["KEEP", "ZERO", "REPLACE", "INCR_SAT", "DECR_SAT", "INVERT", "INCR", "DECR"] as const;

const PASS_ACCESSES = ["DISCARD", "PRESERVE", "NO_ACCESS", "PRESERVE_LOCAL_RENDER"] as const;
export const BEGINNING_ACCESSES = [...PASS_ACCESSES, "CLEAR"] as const;
export const ENDING_ACCESSES = [...PASS_ACCESSES, "RESOLVE"] as const;

export type BeginningAccess = typeof BEGINNING_ACCESSES[number];
export type EndingAccess = typeof ENDING_ACCESSES[number];
export type BlendFactor = typeof BLEND_FACTORS[number];
export type BlendOp = typeof BLEND_OPS[number];
export type LogicOp = typeof LOGIC_OPS[number];
export type Comparison = typeof COMPARISONS[number];
export type StencilOp = typeof STENCIL_OPS[number];

export function hasLogicOp(state: { readonly targets: readonly { readonly logicOp: LogicOp | null }[] }): boolean {
  return state.targets.some(({ logicOp }) => logicOp !== null);
}
