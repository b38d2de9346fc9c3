// A case's calls, with a picture of the slots under each step that looked at them.
import type { Mismatch } from "../../../harness/results/mod.ts";
import { excerptRange } from "../../excerpt_range.ts";
import type { Evidence, Observation } from "../data.ts";
import { type Content, el } from "./dom.ts";
import { tablesOf } from "./observation_tables.ts";
import { data } from "./page_data.ts";
import { fold } from "./parts.ts";
import { mismatchPicture, slotPicture } from "./slots.ts";
import { foundTexelPictures } from "./texels.ts";
import { quantity } from "./words.ts";

const OBSERVING_STEP = /^(\w+: )?(expect|observe)\b/;

interface Step {
  readonly text: string;
  readonly mismatches: readonly Mismatch[];
  readonly seen: Observation | undefined;
}

function observedPictures(
  seen: Observation,
  objects: readonly string[],
  drawnAlready: readonly string[] = [],
): Content {
  const tables = tablesOf(seen).filter(([name]) => !drawnAlready.includes(name));
  return [
    tables.map(([name, cells]) => slotPicture(name, [["found", cells]])),
    seen.texels && foundTexelPictures(seen.texels, objects, drawnAlready.includes("texels")),
  ];
}

function stepItem({ text, mismatches, seen }: Step, objects: readonly string[]): HTMLElement {
  const isWrong = mismatches.length > 0;
  return el(
    "li",
    { class: isWrong && "wrong" },
    el("code", {}, text.replaceAll(" | ", "\n| ")),
    isWrong && el("strong", { class: "bad" }, " ✕ not met"),
    mismatches.map((it) => mismatchPicture(it, objects)),
    seen && observedPictures(seen, objects, mismatches.map(({ table }) => table)),
  );
}

function unplacedObservations(observations: readonly Observation[], objects: readonly string[]): Content {
  const draw = () =>
    observations.map((seen, at) => [el("h4", {}, `Observation ${at + 1}`), observedPictures(seen, objects)]);
  return observations.length > 0 && fold(quantity(observations.length, "observation"), draw);
}

/** Of a long case, the steps that lead to the first mismatch, with the others folded. */
export function stepList(texts: string[], objects: readonly string[], evidence: Evidence | undefined): Content {
  const observations = evidence?.observations.map((index) => data.observations[index]!) ?? [];
  const mismatches = evidence?.mismatches ?? [];
  const observing = texts.flatMap((text, index) => OBSERVING_STEP.test(text) ? [index] : []);
  // An observation is set under a step only where it is certain which step made it.
  const isPlaced = observing.length === observations.length;
  const seenAt = new Map(isPlaced ? observing.map((step, at) => [step, observations[at]]) : []);
  const wrongAt = Map.groupBy(mismatches, ({ step }) => step);
  const steps = texts.map((text, index) => ({ text, mismatches: wrongAt.get(index) ?? [], seen: seenAt.get(index) }));
  const list = (from: number, to?: number) =>
    el("ol", { class: "steps", start: from + 1 }, steps.slice(from, to).map((step) => stepItem(step, objects)));
  const [start, end] = excerptRange({ steps: texts, mismatches });
  const unseen = mismatches.filter(({ step }) => step >= end).length;
  const later = [
    quantity(steps.length - end, "later step"),
    unseen > 0 && `, with ${quantity(unseen, "mismatch", "mismatches")}`,
  ];
  return [
    start > 0 && fold(quantity(start, "earlier step"), () => list(0, start)),
    list(start, end),
    end < steps.length && fold(later, () => list(end)),
    !isPlaced && unplacedObservations(observations, objects),
  ];
}
