// @ts-check
// Rules against implementations.
import { el, idText, numeral, table } from "./dom.js";
import { catalogue, isWhole, statusOf } from "./model.js";
import { chosen, linkTo } from "./state.js";
import { badge, LOOKS, statusesIn, tallyOf, tallyText, WORST_FIRST } from "./status.js";

/** @import { Case } from "./model.js" */
/** @import { Column } from "./selection.js" */
/** @typedef {[id: string, cases: Case[]]} RuleCases */

/**
 * In the order of the catalogue.
 * @param {Case[]} cases
 * @returns {RuleCases[]}
 */
export function casesByRule(cases) {
  const [basis, only] = ["basis", "rule"].map(chosen);
  /** @type {Map<string, Case[]>} */
  const byRule = new Map(Array.from(catalogue.keys(), (id) => [id, []]));
  for (const subject of cases) {
    for (const id of subject.rules) {
      if (!byRule.get(id)?.push(subject)) byRule.set(id, [subject]);
    }
  }
  return [...byRule].filter(([id, members]) =>
    members.length > 0 && (!basis || catalogue.get(id)?.basis === basis) && (!only || id === only)
  );
}

/** @param {Column} column */
export function columnHead({ name, run }) {
  return [name, el("small", {}, isWhole(run) ? run.name : `${run.name} (partial)`)];
}

/** @param {string} id */
export function ruleText(id) {
  const rule = catalogue.get(id);
  return [
    el("a", { href: linkTo({ view: "cases", rule: id, page: "" }) }, idText(id)),
    " ",
    rule && el("span", { class: `tag ${rule.basis}` }, rule.basis),
    rule && el("p", {}, rule.statement),
  ];
}

/**
 * @param {RuleCases[]} rules
 * @param {Column[]} columns
 */
export function matrixView(rules, columns) {
  const groups = Map.groupBy(rules, ([id]) => id.replace(/\.[^.]*$/, ""));
  const bodies = Array.from(groups, ([group, members]) => {
    const heading = el("tr", { class: "group" }, el("th", { scope: "rowgroup", colspan: columns.length + 1 }, group));
    const rows = members.map((rule) =>
      el("tr", {}, el("th", { scope: "row" }, ruleText(rule[0])), columns.map((column) => matrixCell(rule, column)))
    );
    return el("tbody", {}, heading, rows);
  });
  return [
    table("results matrix", ["Rule", ...columns.map(columnHead)], bodies),
    el("p", { class: "counts" }, WORST_FIRST.map((status) => badge(status))),
  ];
}

/**
 * @param {RuleCases} rule
 * @param {Column} column
 */
function matrixCell([id, cases], { name, run }) {
  const tally = tallyOf(cases.map(({ index }) => statusOf(run, index)));
  const statuses = statusesIn(tally);
  const href = linkTo({ view: "cases", rule: id, only: name, page: "" });
  const label = tallyText(tally);
  const counts = statuses.map((status) => badge(status, numeral(tally[status])));
  const tone = LOOKS[statuses[0] ?? "none"].tone;
  return el("td", { class: `tint-${tone}` }, el("a", { href, title: label, "aria-label": label }, counts));
}
