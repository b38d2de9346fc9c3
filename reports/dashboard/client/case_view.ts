// One case: each implementation's result, its calls, how to run it again, and its rules.
import { remarksOn } from "./case_list.ts";
import { type Column, runStamp, shownColumns } from "./columns.ts";
import { caseCommands } from "./commands.ts";
import { type Content, el } from "./dom.ts";
import { allCases, type Case, NO_RULE } from "./model.ts";
import { textAt } from "./page_data.ts";
import { factList, fold, idText, muted, notice, table, tag } from "./parts.ts";
import { ruleText } from "./rule.ts";
import { choose, chosen, linkTo, linkToCases } from "./state.ts";
import { LOOKS, resultBadge, type Shown } from "./status.ts";
import { stepList } from "./steps.ts";
import { nameOf, OBSERVED_MEANS, quantity } from "./words.ts";

const MOST_TELLING_FIRST: readonly Shown[] = ["fail", "crash", "timeout", "observed", "pass", "skip", "none"];
const MOST_LINES_UNFOLDED = 12;

function mostTelling(columns: readonly Column[], { index }: Case): Column | undefined {
  const rank = ({ run }: Column) => MOST_TELLING_FIRST.indexOf(run.status(index));
  return columns.toSorted((a, b) => rank(a) - rank(b))[0];
}

function historyMarks({ index }: Case, { runs, run: shown }: Column): HTMLElement {
  const marks = runs.map((run) => {
    const { symbol, tone, word } = LOOKS[run.status(index)];
    const label = `${nameOf(run.facts)}: ${run.evidence(index)?.outcome ?? word}`;
    const className = run === shown ? `${tone} shown` : tone;
    return el("span", { class: className, role: "img", title: label, "aria-label": label }, symbol);
  });
  return el("div", { class: "past" }, marks);
}

function answerTable(subject: Case, columns: readonly Column[], shown: Column): Content {
  const hasHistory = columns.some(({ runs }) => runs.length > 1);
  if (columns.length === 1 && !hasHistory) return undefined;
  const rows = columns.map((column) => {
    const { key, name, run } = column;
    const href = linkTo({ case: subject.id, on: key });
    return el(
      "tr",
      {},
      el("th", { scope: "row" }, el("a", { id: `on-${key}`, href, "aria-current": column === shown && "true" }, name)),
      el("td", {}, resultBadge(run.evidence(subject.index))),
      hasHistory && el("td", {}, historyMarks(subject, column)),
    );
  });
  const head = ["Implementation", subject.basis === "open" ? "Answer" : "Result", ...hasHistory ? ["History"] : []];
  return table("answers", head, el("tbody", {}, rows));
}

function linesBlock(singular: string, lines: readonly string[]): Content {
  const open = lines.length <= MOST_LINES_UNFOLDED;
  return lines.length > 0 && fold(quantity(lines.length, singular), () => el("pre", {}, lines.join("\n")), { open });
}

function explanations({ id, index, definition }: Case, { key, run }: Column): Content {
  const evidence = run.evidence(index);
  if (!evidence) return notice("This run has no result for the case.");
  const { skip, attempts, candidates, error, status } = evidence;
  const finding = run.finding(index);
  return [
    finding &&
    el("p", {}, muted("Finding: "), el("a", { href: linkToCases({ only: key, finding: id }) }, finding.title)),
    finding?.beforeSubject &&
    notice("The case failed before it reached what it tests, so it says nothing of its rules."),
    run.definition(index) !== definition && notice("This run has another version of the case than the newest run has."),
    skip && notice(`Skipped (${skip.capability}): ${skip.reason}`),
    attempts && notice(`A flake. Its attempts: ${attempts.join(", ")}.`),
    status === "observed" && el("p", { class: "muted" }, OBSERVED_MEANS),
    candidates && el("p", { class: "muted" }, `Candidate answers: ${candidates.join(", ")}`),
    error && el("pre", { class: "bad" }, error),
  ];
}

function resultSection(subject: Case, column: Column): HTMLElement {
  const { name, run } = column;
  const evidence = run.evidence(subject.index);
  const [, , , , objects, steps] = run.definition(subject.index) ?? subject.definition;
  const result = [resultBadge(evidence), remarksOn(run, subject.index), muted(runStamp(run))];
  return el(
    "section",
    {},
    el("h3", { class: "counts" }, `On ${name}`, result),
    explanations(subject, column),
    stepList(steps.map(textAt), objects.map(textAt), evidence),
    factList(caseCommands(run, subject.id)),
    linesBlock("object", objects.map(textAt)),
    linesBlock("message", evidence?.messages ?? []),
  );
}

function ruleSection({ rules }: Case): Content {
  const blocks = rules.map((rule) => el("div", { class: "rule" }, ruleText(rule, linkToCases({ rule }))));
  return rules[0] !== NO_RULE && el("section", {}, el("h3", {}, "Rules"), blocks);
}

export function caseView(id: string): Content {
  const subject = allCases.find((each) => each.id === id);
  const close = el("button", { id: "close", type: "button", autofocus: true, click: () => choose({}) }, "Close");
  const header = el("header", {}, el("h2", { id: "case-title" }, subject?.title ?? "No such case"), close);
  const columns = shownColumns();
  const shown = subject && (columns.find(({ key }) => key === chosen("on")) ?? mostTelling(columns, subject));
  if (!shown) return [header, el("p", {}, "None of this page's reports has the case ", idText(id), ".")];
  const tags = [subject.api, subject.basis].map((word) => word && tag(word, word));
  const permalink = el("a", { href: `#${new URLSearchParams({ case: id })}`, title: "Link to this case" }, idText(id));
  return [
    header,
    el("p", { class: "counts" }, permalink, tags),
    answerTable(subject, columns, shown),
    resultSection(subject, shown),
    ruleSection(subject),
  ];
}
