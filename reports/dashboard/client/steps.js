// @ts-check
// A case's calls, with a picture of the slots under each step that looked at them.
import { el } from "./dom.js";
import { slotPicture } from "./slots.js";

/** @import { Cells } from "../../../harness/results/mod.ts" */
/** @import { Evidence } from "../data.ts" */
/** @typedef {Evidence["observations"][number]} Observation */

const OBSERVING_STEP = /^(expect|observe)\b/;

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
      el("code", {}, text),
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
 * @param {Observation} observation
 * @returns {[name: string, cells: Cells][]}
 */
function tablesOf({ srvs, returned, written, ...flat }) {
  const tables = [
    ...Object.entries(flat),
    ...Object.entries(srvs ?? {}).map(([stage, slots]) => /** @type {const} */ ([`srvs.${stage}`, slots])),
    ...Object.entries(returned ?? {}).filter(([, value]) => value !== false)
      .map(([output, value]) => /** @type {const} */ ([`returned.${output}`, value])),
    ...written ? [/** @type {const} */ (["written", Object.fromEntries(written.map(regionCell))])] : [],
  ];
  return tables.map(([name, value]) => {
    const entries = value !== null && typeof value === "object" ? Object.entries(value) : [["", value]];
    return [name, Object.fromEntries(entries.flatMap(([key, held]) => held === null ? [] : [[key, String(held)]]))];
  });
}

/** @param {NonNullable<Observation["written"]>[number]} region */
function regionCell({ resource, mip, layer, mark, x, y, width, height }) {
  const place = [resource, mip > 0 && `mip ${mip}`, layer > 0 && `layer ${layer}`, `${width}×${height}`];
  if (x > 0 || y > 0) place.push(`at ${x},${y}`);
  return [place.filter(Boolean).join(" "), typeof mark === "number" ? `slot ${mark}` : mark];
}
