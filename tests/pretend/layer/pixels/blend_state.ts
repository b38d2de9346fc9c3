// Blend descriptions: which are valid, their normal form, and their translation.
import { type BlendState, RTV_SLOTS, type TargetBlend } from "../../../../harness/contract/mod.ts";
import { FACTORS, OPERATIONS, TRUTH_TABLES } from "./enums.ts";
import type { AttachmentBlend, Equation } from "./gpu/types.ts";

export interface Blend {
  readonly targets: readonly AttachmentBlend[];
  readonly logicOp: number | null;
  readonly alphaToCoverage: boolean;
}

const REPLACE: TargetBlend["color"] = ["ONE", "ZERO", "ADD"];
export const PLAIN_TARGET: TargetBlend = { blend: false, color: REPLACE, alpha: REPLACE, writeMask: 15, logicOp: null };
export const DEFAULT_BLEND: BlendState = { alphaToCoverage: false, independent: false, targets: [PLAIN_TARGET] };

export function normalizeBlend({ alphaToCoverage, independent, targets }: BlendState): BlendState {
  const entries = Array.from({ length: RTV_SLOTS }, (_, slot): TargetBlend => {
    const { blend, color, alpha, writeMask, logicOp } = targets[independent ? slot : 0] ?? PLAIN_TARGET;
    return { blend, color: blend ? color : REPLACE, alpha: blend ? alpha : REPLACE, writeMask, logicOp };
  });
  return { alphaToCoverage, independent, targets: entries };
}

export function isValidBlend({ independent, targets }: BlendState): boolean {
  return targets.every(({ blend, alpha, logicOp }) => {
    if (alpha.some((factor) => factor.endsWith("_COLOR"))) return false;
    return logicOp === null || !(blend || independent);
  });
}

function translateEquation([src, dst, op]: TargetBlend["color"]): Equation {
  return { src: FACTORS[src], dst: FACTORS[dst], op: OPERATIONS[op] };
}

/** Takes the normal form. */
export function translateBlend({ targets, alphaToCoverage }: BlendState): Blend {
  const { logicOp } = targets[0]!;
  return {
    targets: targets.map(({ blend, color, alpha, writeMask }) => ({
      enable: blend,
      color: translateEquation(color),
      alpha: translateEquation(alpha),
      writeMask,
    })),
    logicOp: logicOp === null ? null : TRUTH_TABLES[logicOp],
    alphaToCoverage,
  };
}

export function readsOperand({ enable, color, alpha }: AttachmentBlend, operand: "src1" | "constant"): boolean {
  return enable && [color.src, color.dst, alpha.src, alpha.dst].some((factor) => factor.includes(operand));
}
