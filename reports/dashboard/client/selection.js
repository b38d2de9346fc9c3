// @ts-check
// Which runs are shown, and which cases the filters let through.
import { allCases, catalogue, evidenceOf, implementations, isWhole, statusOf, textAt } from "./model.js";
import { chosen, runChoice } from "./state.js";
import { isFailing, LOOKS, WORST_FIRST } from "./status.js";

/** @import { Case, Run } from "./model.js" */
/** @typedef {{ name: string, runs: Run[], run: Run }} Column An implementation, and the run of it that is shown. */
/** @typedef {{ label: string, test: (columns: Column[], caseIndex: number) => boolean }} StatusFilter */

/** @type {Map<string, StatusFilter>} */
export const STATUS_FILTERS = new Map([
  ["failing", anywhere("fail, crash or timeout", (run, index) => isFailing(statusOf(run, index)))],
  ...WORST_FIRST.map((status) => /** @type {const} */ ([
    status,
    anywhere(LOOKS[status].word, (run, index) => statusOf(run, index) === status),
  ])),
  ["regressions", anywhere("regressed", (run, index) => run.changeOf.get(index)?.[1] === "regressions")],
  ["fixes", anywhere("fixed", (run, index) => run.changeOf.get(index)?.[1] === "fixes")],
  ["changed", anywhere("changed otherwise", (run, index) => run.changeOf.get(index)?.[1] === "changed")],
  ["redefined", anywhere("changed with the suite", (run, index) => run.changeOf.get(index)?.[1] === "redefined")],
  ["differs", { label: "implementations differ", test: isDisputed }],
]);

/** @type {string[]} */
const haystacks = [];

/**
 * @param {string} label
 * @param {(run: Run, caseIndex: number) => boolean} test
 * @returns {StatusFilter}
 */
function anywhere(label, test) {
  return { label, test: (columns, caseIndex) => columns.some(({ run }) => test(run, caseIndex)) };
}

/** @type {StatusFilter["test"]} */
export function isDisputed(columns, caseIndex) {
  const answers = columns.flatMap(({ run }) => {
    const evidence = evidenceOf(run, caseIndex);
    return evidence && evidence.status !== "skip" ? [`${evidence.status} ${evidence.outcome}`] : [];
  });
  return new Set(answers).size > 1;
}

/** @returns {Column[]} */
export function shownColumns() {
  return implementations.flatMap(({ name, runs }) => {
    const run = runs[Number(chosen(runChoice(name))) - 1] ?? runs.at(-1);
    return run ? [{ name, runs, run }] : [];
  });
}

/** @param {Case} subject */
function haystackOf({ index, id, title, rules, definition: [, , , , objects, steps] }) {
  return haystacks[index] ??= [
    id,
    title,
    ...rules.flatMap((rule) => [rule, catalogue.get(rule)?.statement]),
    ...[...objects, ...steps].map(textAt),
  ].join("\n").toLowerCase();
}

/** The columns and the cases that the filters leave. */
export function filtered() {
  const [api, basis, rule, only] = ["api", "basis", "rule", "only"].map(chosen);
  const words = chosen("q").toLowerCase().split(/\s+/).filter(Boolean);
  const status = STATUS_FILTERS.get(chosen("status"));
  const shown = shownColumns();
  const columns = shown.some(({ name }) => name === only) ? shown.filter(({ name }) => name === only) : shown;
  // A case has left the suite only if every run that lacks it was a whole one.
  const isCurrent = (/** @type {number} */ index) => shown.some(({ run }) => !isWhole(run) || evidenceOf(run, index));
  const cases = allCases.filter((subject) =>
    (!api || subject.api === api) && (!basis || subject.basis === basis) && (!rule || subject.rules.includes(rule)) &&
    (!status || status.test(columns, subject.index)) && isCurrent(subject.index) &&
    words.every((word) => haystackOf(subject).includes(word))
  );
  return { columns, cases };
}
