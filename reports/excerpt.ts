// The steps of a case that are worth showing, as lines of text.
import type { Mismatch, Result } from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";
import { excerptRange } from "./excerpt_range.ts";

export interface ExcerptStyle {
  step(text: string, index: number): string;
  mismatch(mismatch: Mismatch): string[];
  /** Gets a phrase such as "40 earlier steps". */
  gap(text: string): string;
}

/** Each step with its mismatches; of a long case, those that lead up to the first mismatch. */
export function excerptOf(result: Pick<Result, "steps" | "mismatches">, style: ExcerptStyle): string[] {
  const { steps, mismatches = [] } = result;
  const [start, end] = excerptRange(result);
  const shown = steps.slice(start, end).flatMap((text, offset) => [
    style.step(text, start + offset),
    ...mismatches.filter(({ step }) => step === start + offset).flatMap(style.mismatch),
  ]);
  const unseen = mismatches.filter(({ step }) => step >= end).length;
  const holding = unseen > 0 ? `, with ${counted(unseen, "mismatch", "mismatches")},` : "";
  return [
    ...start > 0 ? [style.gap(counted(start, "earlier step"))] : [],
    ...shown,
    ...end < steps.length ? [style.gap(counted(steps.length - end, "later step") + holding)] : [],
  ];
}
