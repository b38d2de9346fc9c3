// One run's findings: the first thing on the page.
import type { StoredFinding } from "../data.ts";
import type { Column } from "./columns.ts";
import { findingCommands } from "./commands.ts";
import { type Content, el } from "./dom.ts";
import { casesByIndex, implementations } from "./model.ts";
import { textAt } from "./page_data.ts";
import { factList, fold, idText, muted, tag } from "./parts.ts";
import { ruleText } from "./rule.ts";
import type { Run } from "./run.ts";
import { mismatchPicture } from "./slots.ts";
import { linkTo, linkToCases } from "./state.ts";
import { badge, countsIn, countText, LOOKS, tallyOf } from "./status.ts";
import { numeral, quantity } from "./words.ts";

/** The others are folded, so that the next implementation is in sight too. */
const LISTED = implementations.length === 1 ? 12 : 7;
const MOST_RULES = 2;

export interface RankedFinding extends StoredFinding {
  readonly newCases: readonly number[];
}

/** Those with new failures first. The run has already put crashes first, and the rest by weight. */
export function rankedFindings(run: Run): RankedFinding[] {
  return run.findings.map((finding) => ({ ...finding, newCases: finding.cases.filter((one) => run.isNewFailure(one)) }))
    .sort((a, b) => Number(b.newCases.length > 0) - Number(a.newCases.length > 0));
}

function noveltyTag({ cases, newCases }: RankedFinding, { gate, run }: Column): Content {
  if (newCases.length > 0) {
    return tag("new", newCases.length < cases.length ? `${numeral(newCases.length)} new` : "new");
  }
  if (cases.every((one) => run.standing(one) === "flake")) return tag("known", "flaky");
  return gate.hasBaseline && tag("known", "known");
}

function headline(finding: RankedFinding, column: Column): Content {
  const { cases } = finding;
  const tally = tallyOf(cases.map((one) => column.run.status(one)));
  const deaths = countsIn(tally).filter(([status]) => status !== "fail")
    .map(([status, count]) => badge(LOOKS[status], count < cases.length ? countText(status, count) : status));
  const marks = [noveltyTag(finding, column), deaths];
  return [
    el("span", { class: "title" }, finding.title),
    el("span", { class: "marks" }, marks, el("span", { class: "weight" }, quantity(cases.length, "case"))),
  ];
}

function rulesOf({ rules, beforeSubject }: StoredFinding, { key }: Column): Content {
  if (beforeSubject) return "None. These cases failed before they reached what they test.";
  const blocks = (ids: readonly string[]) =>
    ids.map((rule) => el("div", { class: "rule" }, ruleText(rule, linkToCases({ rule, only: key }))));
  const rest = rules.slice(MOST_RULES);
  return [
    rules.length === 0 && "None is cited.",
    blocks(rules.slice(0, MOST_RULES)),
    rest.length > 0 && fold(quantity(rest.length, "more rule"), () => blocks(rest)),
  ];
}

function particulars(finding: RankedFinding, column: Column): Content {
  const { key, run } = column;
  const { cases, newCases } = finding;
  const newFirst = Array.from(new Set([...newCases, ...cases]), (index) => casesByIndex[index]!);
  const { id, index, title } = newFirst[0]!;
  const { error, mismatches = [] } = run.evidence(index)!;
  const [, , , , objects] = run.definition(index)!;
  const example = [el("a", { href: linkTo({ case: id, on: key }) }, idText(id)), el("p", {}, muted(title))];
  const symptom = [
    error && el("pre", { class: "bad" }, error),
    mismatches[0] && mismatchPicture(mismatches[0], objects.map(textAt)),
  ];
  const list = el("a", { href: linkToCases({ only: key, finding: id }) }, `List ${quantity(cases.length, "case")}`);
  return factList([
    [index === cases[0] ? "Simplest case" : "Simplest new case", [example, symptom]],
    ["Rules broken", rulesOf(finding, column)],
    ...findingCommands(run, newFirst.map(({ id }) => id)),
    ["Cases", list],
  ]);
}

export function findingList(findings: readonly RankedFinding[], column: Column): Content {
  const open = implementations.length === 1 && findings.length === 1;
  const item = (finding: RankedFinding) =>
    el("li", {}, fold(headline(finding, column), () => particulars(finding, column), { className: "finding", open }));
  const list = (some: readonly RankedFinding[]) => el("ul", { class: "findings" }, some.map(item));
  // A fold that hides one line saves nothing.
  if (findings.length <= LISTED + 1) return list(findings);
  const rest = findings.slice(LISTED);
  const newCount = rest.filter(({ newCases }) => newCases.length > 0).length;
  const weight = quantity(rest.flatMap(({ cases }) => cases).length, "case");
  const summary = [
    `${quantity(rest.length, "more finding")}, with ${weight} `,
    newCount > 0 && tag("new", quantity(newCount, "new finding")),
  ];
  return [list(findings.slice(0, LISTED)), fold(summary, () => list(rest))];
}
