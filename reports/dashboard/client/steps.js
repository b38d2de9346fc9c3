// @ts-check
// A case's calls, with a picture of the slots under each step that looked at them.
import { el } from "./dom.js";
import { LONE_KEY, slotPicture } from "./slots.js";

/** @import { Cells } from "../../../harness/results/mod.ts" */
/** @import { Evidence } from "../data.ts" */
/** @typedef {Evidence["observations"][number]} Observation */
/** @typedef {NonNullable<Observation["written"]>[number]} Region */

const OBSERVING_STEP = /^(\w+: )?(expect|observe)\b/;

/**
 * @param {string[]} steps
 * @param {Evidence | undefined} evidence
 */
export function stepList(steps, evidence) {
  const { observations = [], mismatches = [] } = evidence ?? {};
  const observing = steps.flatMap((text, index) => OBSERVING_STEP.test(text) ? [index] : []);
  // An observation is set under a step only where it is certain which step made it.
  const placed = observing.length === observations.length;
  const items = steps.map((text, index) => {
    const wrong = mismatches.filter(({ step }) => step === index);
    const seen = placed ? observations[observing.indexOf(index)] : undefined;
    return el(
      "li",
      { class: wrong.length > 0 && "wrong" },
      el("code", {}, text.replaceAll(" | ", "\n| ")),
      wrong.length > 0 && el("strong", { class: "bad" }, " ✕ not met"),
      wrong.map(({ table, expected, actual }) => slotPicture(table, [["expected", expected], ["actual", actual]])),
      seen && observedPictures(seen, wrong.map(({ table }) => table)),
    );
  });
  const unplaced = placed ? [] : observations.flatMap((seen, index) => [
    el("h4", {}, `Observation ${index + 1}`),
    ...observedPictures(seen, []),
  ]);
  return [el("ol", { class: "steps" }, items), ...unplaced];
}

/**
 * @param {Observation} observation
 * @param {string[]} drawnAlready
 */
function observedPictures(observation, drawnAlready) {
  return tablesOf(observation).filter(([name]) => !drawnAlready.includes(name))
    .map(([name, cells]) => slotPicture(name, [["observed", cells]]));
}

/**
 * An observation's tables, under the names and in the words that mismatches use.
 * @param {Observation} observation
 * @returns {[name: string, cells: Cells][]}
 */
function tablesOf({ srvs = {}, returned, written, ...flat }) {
  const { overrun, ...outputs } = returned ?? {};
  const tables = Object.entries(flat).map(([name, held]) => namedCells(name, held));
  for (const [stage, slots] of Object.entries(srvs)) tables.push(namedCells(`srvs.${stage}`, slots));
  for (const [output, held] of Object.entries(outputs)) tables.push(namedCells(`returned.${output}`, held, "NULL"));
  if (overrun) tables.push(namedCells("returned.overrun", "wrote past an array"));
  if (written) {
    const places = Array.from(Map.groupBy(written, placeOf), ([place, all]) => [place, all.map(markText).join(", ")]);
    tables.push(["written", Object.fromEntries(places)]);
  }
  return tables;
}

/**
 * @param {string} name
 * @param {unknown} held One value, or several by slot or by name.
 * @param {string} [nullWord] Without one, a NULL is left out.
 * @returns {[name: string, cells: Cells]}
 */
function namedCells(name, held, nullWord) {
  const entries = held && typeof held === "object" ? Object.entries(held) : [[LONE_KEY, held]];
  const kept = entries.filter(([, value]) => value !== null || nullWord);
  return [name, Object.fromEntries(kept.map(([key, value]) => [key, String(value ?? nullWord)]))];
}

/** @param {Region} region */
function placeOf({ resource, mip, layer }) {
  return [resource, mip > 0 && `mip ${mip}`, layer > 0 && `layer ${layer}`].filter(Boolean).join(" ");
}

/** @param {Region} region */
function markText({ mark, x, y, width, height }) {
  return `${typeof mark === "number" ? "slot " : ""}${mark} (${width}x${height}${x + y > 0 ? ` at ${x},${y}` : ""})`;
}
