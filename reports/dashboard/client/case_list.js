// @ts-check
// Cases against implementations, a page at a time.
import { CHANGE_LOOKS } from "./changes.js";
import { el, idText, numeral, table } from "./dom.js";
import { columnHead, ruleText } from "./matrix.js";
import { evidenceOf, naturalOrder, statusOf } from "./model.js";
import { isDisputed } from "./selection.js";
import { chosen, linkTo } from "./state.js";
import { LOOKS, resultBadge } from "./status.js";

/** @import { Case } from "./model.js" */
/** @import { Column } from "./selection.js" */

const PAGE_SIZE = 100;

/**
 * @param {Case[]} cases
 * @param {Column[]} columns
 * @param {(subject: Case) => string} [ruleOf] Sets the cases under a heading for each rule.
 */
export function caseListView(cases, columns, ruleOf) {
  const pages = Math.ceil(cases.length / PAGE_SIZE);
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(chosen("page"))) || 1));
  const start = (page - 1) * PAGE_SIZE;
  const ordered = ruleOf ? cases.toSorted((a, b) => naturalOrder(ruleOf(a), ruleOf(b))) : cases;
  const listed = ordered.slice(start, start + PAGE_SIZE);
  const bodies = Array.from(Map.groupBy(listed, ruleOf ?? (() => "")), ([rule, members]) => {
    const heading = rule && el("th", { scope: "rowgroup", colspan: columns.length + 1 }, ruleText(rule));
    return el(
      "tbody",
      {},
      heading && el("tr", { class: "group" }, heading),
      members.map((one) => caseRow(one, columns)),
    );
  });
  const pager = el(
    "nav",
    { class: "pager", "aria-label": "Pages" },
    page > 1 && el("a", { href: linkTo({ page: String(page - 1) }) }, "← Previous"),
    `${numeral(start + 1)} to ${numeral(start + listed.length)} of ${numeral(cases.length)}`,
    page < pages && el("a", { href: linkTo({ page: String(page + 1) }) }, "Next →"),
  );
  return [table("results cases", ["Case", ...columns.map(columnHead)], bodies), pager];
}

/**
 * @param {Case} subject
 * @param {Column[]} columns
 */
function caseRow({ id, index, title, basis }, columns) {
  const cells = columns.map(({ name, run }) => {
    const kind = run.changeOf.get(index)?.[1];
    const change = kind && el("small", {}, `${CHANGE_LOOKS[kind].symbol} ${CHANGE_LOOKS[kind].singular}`);
    const link = el("a", { href: linkTo({ case: id, on: name }) }, resultBadge(evidenceOf(run, index)), change);
    return el("td", { class: `tint-${LOOKS[statusOf(run, index)].tone}` }, link);
  });
  const link = el("a", { href: linkTo({ case: id, on: columns.length === 1 ? columns[0]?.name : "" }) }, idText(id));
  const dispute = basis === "open" && isDisputed(columns, index) &&
    el("span", { class: "tag open" }, "≠ answers differ");
  return el("tr", {}, el("th", { scope: "row" }, link, " ", dispute, el("p", {}, title)), cells);
}
