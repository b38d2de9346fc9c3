// @ts-check
// One case: its rules, each implementation's result, its calls, and how to run it again.
import { el, idText, table } from "./dom.js";
import { ruleText } from "./matrix.js";
import { allCases, catalogue, definitionOf, evidenceOf, NO_RULE, statusOf, textAt } from "./model.js";
import { shownColumns } from "./selection.js";
import { choose, chosen, linkTo } from "./state.js";
import { LOOKS, resultBadge, WORST_FIRST } from "./status.js";
import { stepList } from "./steps.js";

/** @import { Case, Run } from "./model.js" */
/** @import { Column } from "./selection.js" */

/** @param {string} id */
export function caseView(id) {
  const subject = allCases.find((each) => each.id === id);
  const close = el("button", { id: "close", type: "button", autofocus: true }, "Close");
  close.addEventListener("click", () => choose({}));
  const header = el("header", {}, el("h2", { id: "case-title" }, subject?.title ?? "No such case"), close);
  const columns = shownColumns();
  const shown = subject && (columns.find(({ name }) => name === chosen("on")) ?? mostTelling(columns, subject));
  if (!shown) return [header, el("p", {}, "None of this page's reports has the case ", idText(id), ".")];
  const tags = [subject.api, subject.basis].map((tag) => tag && el("span", { class: `tag ${tag}` }, tag));
  const permalink = el("a", { href: `#${new URLSearchParams({ case: id })}`, title: "Link to this case" }, idText(id));
  const rows = columns.map((column, position) => answerRow(subject, column, { position, current: column === shown }));
  const candidates = evidenceOf(shown.run, subject.index)?.candidates;
  const head = ["Implementation", subject.basis === "open" ? "Answer" : "Result", "History"];
  return [
    header,
    el("p", { class: "counts" }, permalink, tags),
    ...subject.rules.filter((rule) => rule !== NO_RULE).map(ruleBlock),
    ...candidates ? [el("p", { class: "muted" }, `Candidate answers: ${candidates.join(", ")}`)] : [],
    table("answers", head, [el("tbody", {}, rows)]),
    resultSection(subject, shown),
  ];
}

/**
 * The column whose result is worst, of those that ran the case.
 * @param {Column[]} columns
 * @param {Case} subject
 */
function mostTelling(columns, { index }) {
  const order = [...WORST_FIRST.filter((status) => status !== "none" && status !== "skip"), "skip", "none"];
  const rank = (/** @type {Column} */ { run }) => order.indexOf(statusOf(run, index));
  return columns.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** @param {string} id */
function ruleBlock(id) {
  const source = catalogue.get(id)?.source;
  return el("div", { class: "rule" }, ruleText(id), source && el("p", { class: "muted" }, `Source: ${source}`));
}

/**
 * @param {Case} subject
 * @param {Column} column
 * @param {{ position: number, current: boolean }} options
 */
function answerRow({ id, index }, { name, runs, run }, { position, current }) {
  const history = runs.map((each) => {
    const { symbol, tone, word } = LOOKS[statusOf(each, index)];
    const label = `${each.name}: ${evidenceOf(each, index)?.outcome ?? word}`;
    const className = each === run ? `${tone} shown` : tone;
    return el("span", { class: className, role: "img", title: label, "aria-label": label }, symbol);
  });
  const href = linkTo({ case: id, on: name });
  const link = el("a", { id: `on-${position}`, href, "aria-current": current && "true" }, name);
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, link),
    el("td", {}, resultBadge(evidenceOf(run, index))),
    el("td", {}, el("div", { class: "history" }, history)),
  );
}

/**
 * @param {Case} subject
 * @param {Column} column
 */
function resultSection({ id, index, definition: newest }, { name, run }) {
  const evidence = evidenceOf(run, index);
  const definition = definitionOf(run, index) ?? newest;
  const [, , , , objects, steps] = definition;
  const notices = [
    !evidence && "This run has no result for the case.",
    definition !== newest && "This run has another version of the case than the newest run has.",
    evidence?.skip && `Skipped (${evidence.skip.capability}): ${evidence.skip.reason}`,
    evidence?.attempts && `A flake. Its attempts: ${evidence.attempts.join(", ")}.`,
  ];
  return el(
    "section",
    {},
    el("h3", {}, `On ${name} `, el("span", { class: "muted" }, `in ${run.name} `), resultBadge(evidence)),
    notices.map((notice) => notice && el("p", { class: "notice" }, notice)),
    evidence?.error && el("pre", { class: "bad" }, evidence.error),
    el("h4", {}, "Calls"),
    stepList(steps.map(textAt), evidence),
    linesBlock("Objects", objects.map(textAt)),
    linesBlock("Messages", evidence?.messages ?? []),
    el("h4", {}, "Run it again"),
    rerunBlock(run, id),
  );
}

/**
 * @param {string} title
 * @param {string[]} lines
 */
function linesBlock(title, lines) {
  return lines.length > 0 && [el("h4", {}, title), el("pre", {}, lines.join("\n"))];
}

/**
 * @param {Run} run
 * @param {string} id A report's schema allows none that needs quoting.
 */
function rerunBlock({ rerun }, id) {
  const command = el("pre", {}, rerun.join(id));
  const copy = el("button", { type: "button", "aria-live": "polite" }, "Copy");
  copy.addEventListener("click", async () => {
    getSelection()?.selectAllChildren(command);
    try {
      await navigator.clipboard.writeText(rerun.join(id));
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "Selected";
    }
  });
  return el("div", { class: "rerun" }, command, copy);
}
