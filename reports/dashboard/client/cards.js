// @ts-check
// A card for each implementation: what it is, how the shown run went, and its trend.
import { el, numeral, quantity, svg } from "./dom.js";
import { choose, linkTo, NO_FILTERS, runChoice } from "./state.js";
import { badge, LOOKS, statusesIn } from "./status.js";
import { runText, trendChart } from "./trend.js";

/** @import { Run } from "./model.js" */
/** @import { Column } from "./selection.js" */
/** @import { Tally } from "./status.js" */

/** @param {Column[]} columns */
export function cardsView(columns) {
  const mixed = new Set(columns.map(({ run }) => run.suite.digest)).size > 1;
  return [
    el("h2", {}, "Implementations"),
    el("div", { class: "cards" }, columns.map(card)),
    ...mixed ? [el("p", { class: "notice" }, "These runs are of different suites, so their cases may differ.")] : [],
  ];
}

/**
 * @param {Column} column
 * @param {number} position
 */
function card(column, position) {
  const { name, runs, run } = column;
  const { adapter, tally } = run;
  const counts = statusesIn(tally).map((status) => {
    const text = badge(status, `${numeral(tally[status])} ${LOOKS[status].word}`);
    // The page knows no id for a case that none of its reports has.
    if (status === "none" && !run.results.includes(-1)) return text;
    return el("a", { href: linkTo({ ...NO_FILTERS, view: "cases", only: name, status }) }, text);
  });
  return el(
    "article",
    { class: "panel card" },
    el("h3", {}, name, " ", el("span", { class: "tag" }, adapter.kind)),
    el("p", { class: "muted" }, adapter.implementation),
    shareBar(tally),
    el("p", { class: "counts" }, counts),
    run.shortfall && el("p", { class: "notice" }, `Incomplete: ${run.shortfall}.`),
    runs.length > 1 && [trendChart(column), runPicker(column, position)],
    runFacts(run),
  );
}

/** @param {Tally} tally */
function shareBar(tally) {
  let total = 0;
  const shares = statusesIn(tally).map((status) => {
    const x = total;
    total += tally[status];
    return svg("rect", { class: LOOKS[status].tone, x, width: tally[status], height: 1 });
  });
  const viewBox = `0 0 ${total} 1`;
  return svg("svg", { class: "shares", viewBox, preserveAspectRatio: "none", "aria-hidden": "true" }, shares);
}

/**
 * @param {Column} column
 * @param {number} position
 */
function runPicker({ name, runs, run: shown }, position) {
  const options = runs.map((run) => el("option", { value: run.index + 1, selected: run === shown }, runText(run)));
  const picker = el("select", { id: `run-${position}`, "aria-label": `Run of ${name}` }, options.reverse());
  picker.addEventListener("change", () => choose({ [runChoice(name)]: picker.value }));
  return picker;
}

/** @param {Run} run */
function runFacts({ name, startedAt, adapter, suite }) {
  const facts = [
    ["run", name],
    ["started", startedAt],
    ["suite", `${suite.version} (${suite.digest.slice(0, 12)}), ${quantity(suite.cases, "case")}`],
    ["device", adapter.device],
    ...Object.entries(adapter.details ?? {}),
  ];
  const list = el("dl", {}, facts.flatMap(([term, value]) => [el("dt", {}, term), el("dd", {}, value)]));
  return el("details", {}, el("summary", {}, "Device and suite"), list);
}
