// junit.xml. A viewer turns red exactly where the gate does.
import {
  deathOf,
  type Finding,
  isAllSkipped,
  isFailure,
  isUnexpected,
  type Report,
  type Result,
  type Standing,
  standingOf,
} from "../harness/results/mod.ts";
import { clipped, counted } from "../harness/wording.ts";
import { escapeHtml } from "./escape.ts";
import { excerptOf } from "./excerpt.ts";
import { findingsByCase } from "./findings.ts";
import { rerunCommand } from "./rerun.ts";
import { type GateWithStrays, STRAYS_TITLE } from "./strays.ts";
import { cellsText, implementationOf, shortfallOf, STANDING_NAMES, verdictOf } from "./wording.ts";

const MESSAGE_LENGTH = 300;

type Mark = "failure" | "error" | "skipped" | undefined;

interface Judgement {
  readonly standing: Standing;
  readonly finding: Finding | undefined;
}

interface TestCase {
  readonly classname: string;
  readonly name: string;
  readonly milliseconds: number;
  readonly mark: Mark;
  content(): string;
}

/** Line by line, because the whole text of a run with many failures is larger than its results. */
export function* junitLines(report: Report, gate: GateWithStrays = {}): Generator<string> {
  const shortfall = shortfallOf(report);
  const findings = findingsByCase(report);
  const cases = [
    ...shortfall ? [runError("the run is complete", `The run is incomplete: ${shortfall}`)] : [],
    ...isAllSkipped(report.results) ? [runError("some case runs", "Every case was skipped")] : [],
    ...gate.strays?.length
      ? [runError("the baseline fits the suite", `${STRAYS_TITLE}: ${gate.strays.join(", ")}`)]
      : [],
    ...report.results.map((result) =>
      caseOf(result, report, { standing: standingOf(result, gate), finding: findings.get(result.id) })
    ),
  ];
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<testsuites name="omcts ${escapeHtml(implementationOf(report))}" ${totals(cases)}>\n`;
  for (const [name, members] of Map.groupBy(cases, ({ classname }) => classname)) {
    // The schema of Jenkins's xUnit plugin allows `skipped` here, but not on the root.
    const skipped = countMarked(members, "skipped");
    yield `  <testsuite name="${escapeHtml(name)}" ${totals(members)} skipped="${skipped}">\n`;
    for (const member of members) yield `    ${elementOf(member)}\n`;
    yield "  </testsuite>\n";
  }
  yield "</testsuites>\n";
}

export function renderJunit(report: Report, gate?: GateWithStrays): string {
  return [...junitLines(report, gate)].join("");
}

function countMarked(cases: readonly TestCase[], mark: Mark): number {
  return cases.filter((each) => each.mark === mark).length;
}

function totals(cases: readonly TestCase[]): string {
  const [failures, errors] = [countMarked(cases, "failure"), countMarked(cases, "error")];
  const milliseconds = cases.reduce((sum, each) => sum + each.milliseconds, 0);
  // The same schema allows three decimals in a total.
  return `tests="${cases.length}" failures="${failures}" errors="${errors}" time="${seconds(milliseconds, 3)}"`;
}

function seconds(milliseconds: number, decimals = 6): string {
  return (milliseconds / 1000).toFixed(decimals);
}

function elementOf({ classname, name, milliseconds, content }: TestCase): string {
  const tag = `testcase classname="${escapeHtml(classname)}" name="${escapeHtml(name)}" time="${
    seconds(milliseconds)
  }"`;
  const xml = content();
  return xml ? `<${tag}>${xml}</testcase>` : `<${tag}/>`;
}

/** A fault of the run as a whole. Its name has spaces, so it is no case's. */
function runError(name: string, text: string): TestCase {
  const error = `<error type="run" message="${escapeHtml(clipped(text, MESSAGE_LENGTH))}">${escapeHtml(text)}</error>`;
  return { classname: "omcts run", name, milliseconds: 0, mark: "error", content: () => error };
}

function caseOf(result: Result, report: Report, { standing, finding }: Judgement): TestCase {
  const { id, status, milliseconds } = result;
  const mark = markOf(result, standing);
  const classname = /^[^.]*(\.[^.]*(?=\.))?/.exec(id)?.[0] ?? id;
  const isPlain = status === "pass" && standing === "asExpected";
  const content = () => isPlain ? "" : contentOf(result, report, { standing, finding, mark });
  return { classname, name: id, milliseconds, mark, content };
}

function markOf(result: Result, standing: Standing): Mark {
  const death = deathOf(result);
  if (isUnexpected(standing)) return death ? "error" : "failure";
  return death || isFailure(result.status) || result.status === "skip" ? "skipped" : undefined;
}

function contentOf(result: Result, report: Report, { standing, finding, mark }: Judgement & { mark: Mark }): string {
  const prefix = standing === "asExpected" || standing === "newFailure" ? "" : `${STANDING_NAMES[standing]}. `;
  const attempts = result.attempts ? ` (attempts: ${result.attempts.join(", ")})` : "";
  const message = escapeHtml(clipped(prefix + verdictOf(result), MESSAGE_LENGTH) + attempts);
  if (!mark) return `<system-out>${message}</system-out>`;
  if (mark === "skipped" && result.status === "skip") return `<skipped message="${message}"/>`;
  const story = escapeHtml(storyOf(result, report, finding));
  if (mark === "skipped") return `<skipped message="${message}"/><system-out>${story}</system-out>`;
  const type = standing === "newFailure" ? deathOf(result) ?? result.status : standing;
  return `<${mark} type="${type}" message="${message}">${story}</${mark}>`;
}

/** The case's rules and steps, with expected and actual under each step that went wrong. */
function storyOf(result: Result, report: Report, finding: Finding | undefined): string {
  const lines = [result.title];
  if (finding) lines.push(`Finding: ${finding.title} (${counted(finding.cases.length, "case")})`);
  if (finding?.beforeSubject) lines.push("The case failed before it could test its rules.");
  for (const id of result.rules) {
    const rule = Object.hasOwn(report.rules, id) ? report.rules[id] : undefined;
    lines.push(rule ? `Rule ${id} (${rule.basis}): ${rule.statement} Source: ${rule.source}` : `Rule ${id}`);
  }
  lines.push("", ...result.objects, "");
  lines.push(...excerptOf(result, {
    step: (text, index) => `${index + 1}. ${text}`,
    mismatch: ({ table, expected, actual }) => [
      `   ${table} expected: ${cellsText(expected)}`,
      `   ${table} actual:   ${cellsText(actual)}`,
    ],
    gap: (text) => `... ${text} in report.json`,
  }));
  if (result.error) lines.push("", result.error);
  if (result.messages) lines.push("", ...result.messages);
  lines.push("", `Run it again: ${rerunCommand(report, result.id)}`);
  return lines.join("\n");
}
