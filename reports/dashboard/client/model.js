// @ts-check
// The page's data, unpacked.
import { tallyOf } from "./status.js";

/** @import { Basis, Rule } from "../../../harness/results/mod.ts" */
/** @import { Definition, PageData, StoredChange, StoredRun } from "../data.ts" */
/** @import { Shown, Tally } from "./status.js" */

/**
 * @typedef {object} Unpacked
 * @property {number} index Among its implementation's runs.
 * @property {Int32Array} results By case index.
 * @property {Map<number, StoredChange>} changeOf By case index.
 * @property {Tally} tally Of the run's whole suite.
 * @typedef {StoredRun & Unpacked} Run
 */

/**
 * @typedef {object} Case
 * @property {number} index
 * @property {string} id
 * @property {Definition} definition As the newest run has it.
 * @property {string} title
 * @property {string} api
 * @property {Basis | null} basis
 * @property {string[]} rules
 */

export const NO_RULE = "(no rule)";

/** @type {PageData} */
const data = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** @type {ReadonlyMap<string, Rule>} */
export const catalogue = new Map(data.rules);

export const implementations = data.implementations.map(({ name, runs }) => ({ name, runs: unpackRuns(runs) }));

export const allCases = unpackCases();

/** @param {readonly StoredRun[]} runs */
function unpackRuns(runs) {
  let results = new Int32Array(data.ids.length).fill(-1);
  return runs.map(/** @returns {Run} */ (run, index) => {
    results = results.slice();
    for (let at = 0; at < run.updates.length; at += 2) results[run.updates[at] ?? -1] = run.updates[at + 1] ?? -1;
    const tally = tallyOf(data.ids.map((_, caseIndex) => statusOf({ results }, caseIndex)));
    tally.none = Math.max(0, run.suite.cases - (data.ids.length - tally.none));
    return { ...run, index, results, tally, changeOf: new Map(run.changes.map((change) => [change[0], change])) };
  });
}

/** @returns {Case[]} */
function unpackCases() {
  const newestFirst = implementations.flatMap(({ runs }) => runs)
    .sort((a, b) => Date.parse(b.startedAt) - Date.parse(a.startedAt));
  return data.ids.flatMap((id, index) => {
    const newest = newestFirst.find((run) => storedResult(run, index));
    const definition = newest && definitionOf(newest, index);
    if (!definition) return [];
    const [title, api, basis, rules] = definition;
    const ruleIds = rules.length > 0 ? rules.map(textAt) : [NO_RULE];
    return [{ index, id, definition, title: textAt(title), api, basis, rules: ruleIds }];
  }).sort((a, b) => naturalOrder(a.id, b.id));
}

/** @param {number} index */
export function textAt(index) {
  return data.texts[index] ?? "";
}

/**
 * @param {Pick<Run, "results">} run
 * @param {number} caseIndex
 */
function storedResult({ results }, caseIndex) {
  const index = results[caseIndex] ?? -1;
  return index < 0 ? undefined : data.results[index];
}

/**
 * @param {Pick<Run, "results">} run
 * @param {number} caseIndex
 */
export function evidenceOf(run, caseIndex) {
  const stored = storedResult(run, caseIndex);
  return stored && data.evidence[stored[1]];
}

/**
 * The case as this run's suite had it.
 * @param {Run} run
 * @param {number} caseIndex
 */
export function definitionOf(run, caseIndex) {
  const stored = storedResult(run, caseIndex);
  return stored && data.definitions[stored[0]];
}

/**
 * @param {Pick<Run, "results">} run
 * @param {number} caseIndex
 * @returns {Shown}
 */
export function statusOf(run, caseIndex) {
  return evidenceOf(run, caseIndex)?.status ?? "none";
}

/**
 * Whether the run has a result for every case of its suite.
 * @param {Run} run
 */
export function isWhole(run) {
  return run.tally.none === 0 && !run.shortfall;
}
