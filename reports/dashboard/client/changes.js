// @ts-check
// Regressions and fixes: the first thing on the page.
import { el, idText, numeral, quantity } from "./dom.js";
import { allCases, evidenceOf } from "./model.js";
import { linkTo, NO_FILTERS } from "./state.js";
import { resultBadge } from "./status.js";

/** @import { ChangeKind } from "../../../harness/results/mod.ts" */
/** @import { Case } from "./model.js" */
/** @import { Column } from "./selection.js" */
/** @import { Choices } from "./state.js" */

const LISTED_CHANGES = 5;

/** @type {Record<ChangeKind, { symbol: string, tone: string, singular: string, plural: string }>} */
export const CHANGE_LOOKS = {
  regressions: { symbol: "▼", tone: "bad", singular: "regression", plural: "regressions" },
  fixes: { symbol: "▲", tone: "good", singular: "fix", plural: "fixes" },
  changed: { symbol: "≠", tone: "wary", singular: "other change", plural: "other changes" },
  redefined: { symbol: "≈", tone: "absent", singular: "case redefined", plural: "cases redefined" },
};

/** @param {Column[]} columns */
export function changesView(columns) {
  const compared = columns.filter(({ run }) => run.index > 0);
  const changed = compared.filter(({ run }) => run.changes.length > 0);
  const unchanged = compared.filter(({ run }) => run.changes.length === 0);
  const first = columns.filter(({ run }) => run.index === 0);
  const names = (/** @type {Column[]} */ some) => some.map(({ name }) => name).join(", ");
  const regressed = (/** @type {Column} */ { run }) => Number(run.changes.some(([, kind]) => kind === "regressions"));
  return [
    el("h2", {}, "Regressions and fixes"),
    ...changed.sort((a, b) => regressed(b) - regressed(a)).map(changesPanel),
    el(
      "p",
      { class: "muted" },
      unchanged.length > 0 && `No result changed on ${names(unchanged)}. `,
      first.length > 0 && `No earlier run of ${names(first)} to compare with.`,
    ),
  ];
}

/** @param {Column} column */
function changesPanel(column) {
  const { name, run } = column;
  const groups = Object.entries(CHANGE_LOOKS).map(([kind, { symbol, tone, singular, plural }]) => {
    const cases = allCases.filter(({ index }) => run.changeOf.get(index)?.[1] === kind);
    const list = { ...NO_FILTERS, view: "cases", only: name, status: kind };
    const href = linkTo(list);
    const heading = `${symbol} ${quantity(cases.length, singular, plural)}`;
    const listed = kind === "regressions" || kind === "fixes" ? cases.slice(0, LISTED_CHANGES) : [];
    const rest = cases.length - listed.length;
    return cases.length > 0 && el(
      "div",
      { class: `change-group ${kind}` },
      el("a", { class: `count ${tone}`, href }, heading),
      listed.length > 0 && el(
        "ul",
        {},
        listed.map((subject) => changeItem(subject, column, list)),
        rest > 0 && el("li", {}, el("a", { href }, `and ${numeral(rest)} more`)),
      ),
    );
  });
  const heading = el("h3", {}, name, " ", el("span", { class: "muted" }, `in ${run.name}`));
  return el("div", { class: "panel changes" }, heading, el("div", {}, groups));
}

/**
 * @param {Case} subject
 * @param {Column} column
 * @param {Choices} list What to show behind the case.
 */
function changeItem({ id, index, title }, { name, runs, run }, list) {
  const before = runs[run.changeOf.get(index)?.[2] ?? -1];
  return el(
    "li",
    {},
    el("a", { href: linkTo({ ...list, case: id, on: name }), title }, idText(id)),
    before && el(
      "span",
      {},
      resultBadge(evidenceOf(before, index)),
      el("span", { class: "muted" }, ` in ${before.name} → `),
      resultBadge(evidenceOf(run, index)),
    ),
  );
}
