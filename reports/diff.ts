// Two runs, case by case, for a terminal or for a pull request.
import { type Change, type Diff, diffReports, type Report, type Result } from "../harness/results/mod.ts";
import { clipped, counted } from "../harness/wording.ts";
import { escapeTerminal } from "./escape.ts";
import { findingChanges } from "./diff_findings.ts";
import { markdownTable, markdownText } from "./markdown.ts";
import { rerunCommand } from "./rerun.ts";
import { claimOfDiff, coversSuite } from "./verdicts.ts";
import { implementationOf, shortfallOf, verdictOf } from "./wording.ts";

export type DiffFormat = "text" | "markdown";

const LISTED = 50;
const VERDICT_LENGTH = 200;

interface Section {
  readonly title: string;
  readonly head: readonly string[];
  /** A case's id, then one verdict or two; or how a finding has changed, then its title. */
  readonly rows: readonly (readonly string[])[];
  /** The text format lists all that the user has to act on. */
  readonly whole?: true;
}

interface Comparison {
  readonly headline: string;
  /** Why the diff is not green, for a page that has no exit code. */
  readonly objection: string | undefined;
  readonly runs: readonly string[];
  readonly notes: readonly string[];
  readonly sections: readonly Section[];
  readonly rerun: string | undefined;
}

export function renderDiff(older: Report, newer: Report, format: DiffFormat): string {
  const diff = diffReports(older, newer);
  const regression = diff.regressions[0];
  const claim = claimOfDiff(older, newer, diff);
  const comparison: Comparison = {
    headline: headlineOf(diff, newer),
    objection: claim.isGreen ? undefined : claim.text,
    runs: [`Old: ${runText(older)}`, `New: ${runText(newer)}`],
    notes: notesOn(older, newer),
    sections: sectionsOf(diff, older, newer).filter(({ rows }) => rows.length > 0),
    rerun: regression && rerunCommand(newer, regression.after.id),
  };
  return `${(format === "markdown" ? markdownBlocks : textBlocks)(comparison).filter(Boolean).join("\n\n")}\n`;
}

function headlineOf({ regressions, fixes, changed, added }: Diff, newer: Report): string {
  const counts = [
    counted(regressions.length, "regression"),
    counted(fixes.length, "fix", "fixes"),
    counted(changed.length, "other change"),
  ];
  return `${counts.join(", ")} in the ${counted(newer.results.length - added.length, "case")} that both runs have`;
}

function runText(report: Report): string {
  return `${report.run.label ?? report.run.startedAt}, ${implementationOf(report)}`;
}

function notesOn(older: Report, newer: Report): string[] {
  const notes: string[] = [];
  for (const [name, report] of [["old", older], ["new", newer]] as const) {
    const shortfall = shortfallOf(report);
    if (shortfall) notes.push(`The ${name} run is incomplete: ${shortfall}.`);
    else if (!coversSuite(report)) {
      notes.push(`The ${name} run covers ${report.results.length} of its suite's ${report.suite.cases} cases.`);
    }
  }
  if (older.suite.digest !== newer.suite.digest) {
    const [before, after] = [older, newer].map(({ suite }) => `${suite.version} (${suite.digest.slice(0, 12)})`);
    notes.push(`The suites differ: ${before} and ${after}.`);
  }
  if (implementationOf(older) !== implementationOf(newer)) notes.push("The implementations differ.");
  if (Date.parse(older.run.startedAt) > Date.parse(newer.run.startedAt)) {
    notes.push("The old run started after the new one.");
  }
  return notes;
}

/** A result without the mismatches that the other has too, so that its first one shows what changed. */
function apartFrom(other: Result, result: Result): Result {
  const shared = new Set(other.mismatches?.map((mismatch) => JSON.stringify(mismatch)));
  const mismatches = result.mismatches?.filter((mismatch) => !shared.has(JSON.stringify(mismatch)));
  return mismatches?.length ? { ...result, mismatches } : result;
}

function sectionsOf(diff: Diff, older: Report, newer: Report): Section[] {
  const verdict = (result: Result) => clipped(verdictOf(result), VERDICT_LENGTH);
  const changes = (title: string, list: readonly Change[]): Section => ({
    title,
    head: ["Case", "Old", "New"],
    rows: list.map(({ before, after }) => {
      return [after.id, verdict(apartFrom(after, before)), verdict(apartFrom(before, after))];
    }),
  });
  const unmatched = (title: string, list: readonly Result[]): Section => ({
    title,
    head: ["Case", "Result"],
    // A long list is cut short, and its passes matter least.
    rows: list.toSorted((a, b) => Number(a.status === "pass") - Number(b.status === "pass"))
      .map((result) => [result.id, verdict(result)]),
  });
  return [
    { title: "Findings", head: ["Change", "Likely cause"], rows: findingChanges(older, newer, diff) },
    { ...changes("Regressions", diff.regressions), whole: true },
    { ...changes("Fixes", diff.fixes), whole: true },
    { ...changes("Other changes", diff.changed), whole: true },
    { ...changes("Cases that changed with the suite", diff.redefined), whole: true },
    unmatched(coversSuite(older) ? "Added cases" : "Added cases, or not run before", diff.added),
    unmatched(coversSuite(newer) ? "Removed cases" : "Removed cases, or not run this time", diff.removed),
  ];
}

function textBlocks({ headline, runs, notes, sections, rerun }: Comparison): (string | undefined)[] {
  const sectionText = ({ title, rows, whole }: Section) => {
    const listed = whole ? rows : rows.slice(0, LISTED);
    const lines = listed.map(([id, ...verdicts]) => escapeTerminal(`  ${id}  ${verdicts.join(" -> ")}`));
    if (listed.length < rows.length) lines.push(`  ${rest(rows)}`);
    return [`${title} (${rows.length})`, ...lines].join("\n");
  };
  return [
    [...runs, ...notes.map((note) => `Note: ${note}`)].map(escapeTerminal).join("\n"),
    ...sections.map(sectionText),
    rerun && `To run a regression again: ${rerun}`,
    headline,
  ];
}

function markdownBlocks({ headline, objection, runs, notes, sections, rerun }: Comparison): (string | undefined)[] {
  return [
    `## ${headline}`,
    objection && `**Failed:** ${markdownText(objection)}`,
    runs.map((run) => `- ${markdownText(run)}`).join("\n"),
    ...notes.map((note) => `> **Note:** ${markdownText(note)}`),
    ...sections.flatMap(({ title, head, rows }) => [
      `### ${title} (${rows.length})`,
      markdownTable(head, rows.slice(0, LISTED)),
      rows.length > LISTED ? rest(rows) : undefined,
    ]),
    rerun && `To run a regression again:\n\n    ${rerun}`,
  ];
}

function rest(rows: readonly unknown[]): string {
  return `And ${rows.length - LISTED} more: the dashboard of the two reports shows them all.`;
}
