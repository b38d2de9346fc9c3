// summary.md, for a CI job's summary page.
import {
  DEVICE_REMOVED,
  type Finding,
  isAllSkipped,
  isUnexpected,
  type RankedFinding,
  rankFindings,
  type Report,
  type Result,
  type Standing,
  standingOf,
  STATUSES,
  tally,
} from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";
import { brokenBy, commandsOf, findingsByCase, findingsHeadline, newsOf } from "./findings.ts";
import { markdownTable, markdownText, type Row } from "./markdown.ts";
import { rerunCommand } from "./rerun.ts";
import { type GateWithStrays, STRAYS_TITLE } from "./strays.ts";
import { openDeaths } from "./verdicts.ts";
import { causeOf, implementationOf, shortfallOf, verdictOf } from "./wording.ts";

const LISTED = 20;
const MOST_FINDINGS = 40;
const NOT_REACHED = "Not reached";
export const SUMMARY_HEADING = "## omcts on";

type FindingsByCase = ReadonlyMap<string, Finding>;
type Standings = ReadonlyMap<Standing, readonly Result[]>;

export function renderSummary(report: Report, gate: GateWithStrays = {}): string {
  const { results, run, suite } = report;
  const standings: Standings = Map.groupBy(results, (result) => standingOf(result, gate));
  const unexpected = [...standings].flatMap(([standing, members]) => isUnexpected(standing) ? members : []);
  const having = (standing: Standing) => standings.get(standing) ?? [];
  const { strays = [] } = gate;
  const findings = findingsByCase(report);
  const summary = tally(results);
  const shortfall = shortfallOf(report);
  const blocks = [
    `${SUMMARY_HEADING} ${markdownText(report.adapter.name)}: ${headline(report, unexpected.length + strays.length)}`,
    shortfall && `> **This run is incomplete:** ${shortfall}. A case with no result has not passed.`,
    markdownText(implementationOf(report)),
    `${run.label ? `Run ${markdownText(run.label)}. ` : ""}Suite ${markdownText(suite.version)}: ` +
    `${results.length} of its ${counted(suite.cases, "case")} in ${run.seconds.toFixed(1)} s.`,
    markdownTable(STATUSES, [STATUSES.map((status) => summary[status])]),
    ...findingSection(report, rankFindings(report, gate), !!gate.baseline),
    ...caseSection("New failures", having("newFailure"), findings),
    ...caseSection("Unexpected passes", having("unexpectedPass")),
    ...caseSection("Unexpected skips", having("unexpectedSkip")),
    unexpected[0] && `To run one again:\n\n    ${rerunCommand(report, unexpected[0].id)}`,
    ...section(STRAYS_TITLE, ["Entry"], strays.map((id) => [id])),
    ...caseSection("Crashes and timeouts in open cases", openDeaths(results)),
    ...caseSection("Open cases that removed the device", results.filter(({ outcome }) => outcome === DEVICE_REMOVED)),
    ...section("Deaths that belong to no one case", ["Warning"], run.warnings?.map((warning) => [warning]) ?? []),
    ...section("Flakes", ["Case", "Attempts"], having("flake").map(flakeRow)),
    ...section(
      "Broken rules",
      ["Rule", "Basis", "Failing", "Known", "Statement"],
      brokenRules(report, standings, findings),
    ),
    ...section("Reasons for skips", ["Reason", "Cases"], skipReasons(results)),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** Stands in for the summary of an earlier run, until this one has its own. */
export function renderUnfinishedSummary(name: string, cause: string): string {
  const blocks = [
    `${SUMMARY_HEADING} ${markdownText(name)}: no verdict`,
    markdownText(cause),
    "A `report.json` or `index.html` in this folder may be from an earlier run.",
  ];
  return `${blocks.join("\n\n")}\n`;
}

function headline(report: Report, unexpected: number): string {
  const objections = [
    unexpected > 0 && counted(unexpected, "unexpected result"),
    isAllSkipped(report.results) && "every case was skipped",
    shortfallOf(report) && "incomplete",
  ];
  return objections.filter(Boolean).join(", and ") || "nothing unexpected";
}

function restOf(count: number): string {
  return `And ${count} more: see \`index.html\` or \`report.json\`.`;
}

function section(title: string, head: Row, rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const blocks = [`### ${title} (${rows.length})`, markdownTable(head, rows.slice(0, LISTED))];
  if (rows.length > LISTED) blocks.push(restOf(rows.length - LISTED));
  return blocks;
}

function findingSection(report: Report, findings: readonly RankedFinding[], hasBaseline: boolean): string[] {
  if (findings.length === 0) return [];
  const listed = findings.slice(0, MOST_FINDINGS);
  const rows = listed.map((finding, index) => [
    index + 1,
    finding.title,
    finding.cases.length,
    ...hasBaseline ? [newsOf(finding)] : [],
    finding.beforeSubject ? NOT_REACHED : finding.rules.join(", "),
  ]);
  const commands = listed.map((finding, index) =>
    commandsOf(report, finding).map(([label, command]) => `    # ${index + 1}: ${label}\n    ${command}`).join("\n")
  );
  return [
    `### ${findingsHeadline(findings, hasBaseline)}`,
    markdownTable(["No.", "Likely cause", "Cases", ...hasBaseline ? ["Baseline"] : [], "Rules"], rows),
    ...findings.length > listed.length ? [restOf(findings.length - listed.length)] : [],
    "To run each again, and to export its simplest case:",
    commands.join("\n"),
  ];
}

function caseSection(title: string, results: readonly Result[], findings: FindingsByCase = new Map()): string[] {
  const rulesOf = (result: Result) =>
    brokenBy(result, findings.get(result.id)).join(", ") || (result.rules[0] ? NOT_REACHED : "");
  return section(title, ["Case", "Rules", "Result"], results.map((it) => [it.id, rulesOf(it), verdictOf(it)]));
}

function flakeRow({ id, attempts, status }: Result): Row {
  return [id, attempts?.join(", ") ?? status];
}

function brokenRules({ results, rules }: Report, standings: Standings, findings: FindingsByCase): Row[] {
  const known = new Set(standings.get("knownFailure"));
  const citations = results.filter(({ id }) => findings.has(id))
    .flatMap((result) => brokenBy(result, findings.get(result.id)).map((id) => ({ id, result })));
  return largestFirst(Map.groupBy(citations, ({ id }) => id)).map(([id, failing]) => {
    const knownCount = failing.filter(({ result }) => known.has(result)).length;
    return [id, rules[id]?.basis ?? "", failing.length, knownCount, rules[id]?.statement ?? ""];
  });
}

function skipReasons(results: readonly Result[]): Row[] {
  const skipped = results.filter(({ status }) => status === "skip");
  return largestFirst(Map.groupBy(skipped, causeOf)).map(([reason, cases]) => [reason, cases.length]);
}

function largestFirst<Item>(groups: ReadonlyMap<string, Item[]>): [string, Item[]][] {
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}
