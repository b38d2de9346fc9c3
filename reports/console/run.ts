// What a run prints when it ends.
import { styleText } from "node:util";
import {
  baselineLine,
  DEVICE_REMOVED,
  type Gate,
  isFailure,
  rankFindings,
  type Report,
  type Result,
  standingOf,
  STATUSES,
  tally,
} from "../../harness/results/mod.ts";
import { counted } from "../../harness/wording.ts";
import { escapeTerminal } from "../escape.ts";
import { STRAYS_TITLE } from "../strays.ts";
import { openDeaths } from "../verdicts.ts";
import { implementationOf, verdictOf } from "../wording.ts";
import { failureLines, type Paint } from "./failure.ts";
import { findingLines, findingList } from "./findings.ts";
import { alignedRows, cutShort } from "./table.ts";

const MOST_IN_FULL = 3;
/** After this many lines the list of findings has scrolled out of sight. */
const SCREEN_LINES = 50;
const MOST_LINES = 15;
const WHERE_ELSE = "with their commands in summary.md and index.html";

export interface ConsoleOptions {
  readonly gate: Gate;
  /** Baseline entries that name no case of the suite. */
  readonly strays: readonly string[];
  readonly reportPath: string;
  readonly colour: boolean;
}

function groupOf({ rules: [rule], id }: Result): string {
  return (rule ?? id).split(".", 2).join(".");
}

function groupTable(results: readonly Result[]): string[] {
  function row(name: string, members: readonly Result[]): (string | number)[] {
    return [escapeTerminal(name), ...Object.values(tally(members))];
  }
  const bases = Map.groupBy(results, ({ basis }) => basis);
  return alignedRows([
    ["Rule group", ...STATUSES],
    ...[...Map.groupBy(results, groupOf)].sort(([a], [b]) => a < b ? -1 : 1).map(([name, members]) =>
      row(name, members)
    ),
    ...(["documented", "corroborated", "open"] as const).flatMap((basis) =>
      bases.has(basis) ? [row(`all ${basis}`, bases.get(basis)!)] : []
    ),
  ]);
}

function skipLines(results: readonly Result[]): string[] {
  const byReason = Map.groupBy(results.filter(({ skip }) => skip), ({ skip }) => skip!.reason);
  return [...byReason].map(([reason, { length }]) => `  ${counted(length, "case")}: ${escapeTerminal(reason)}`);
}

export function renderRun(report: Report, { gate, strays, reportPath, colour }: ConsoleOptions): string {
  const paint: Paint = (style, text) => colour ? styleText(style, text, { validateStream: false }) : text;
  const inReport = ` in ${escapeTerminal(reportPath)}`;
  const section = (title: string, lines: readonly string[]) =>
    lines.length === 0 ? [] : [paint("yellow", title), ...cutShort(lines, MOST_LINES, inReport), ""];
  const { newFailure = [], knownFailure = [], unexpectedPass = [], unexpectedSkip = [], flake = [] } = Object.groupBy(
    report.results,
    (result) => standingOf(result, gate),
  );
  const findings = rankFindings(report, gate);
  const list = findingList(findings, { hasBaseline: !!gate.baseline, paint, where: inReport });
  const fresh = findings.filter(({ newResults }) => newResults.length > 0);
  // A death in an open case belongs to no finding, but a baseline can make it unexpected.
  const newDeaths = openDeaths(newFailure).slice(0, Math.max(0, MOST_IN_FULL - fresh.length));
  const summary = tally(report.results);
  const deaths = openDeaths(report.results);
  const removals = report.results.filter(({ outcome }) => outcome === DEVICE_REMOVED);
  const failed = report.results.filter(({ status }) => isFailure(status)).length;
  const counts = [
    paint("green", `${summary.pass} passed`),
    failed === 0 ? "0 failed" : paint(newFailure.length > 0 ? "red" : "yellow", `${failed} failed`),
    `${summary.skip} skipped`,
    `${summary.observed} observed`,
    ...deaths.length > 0 ? [paint("yellow", `${deaths.length} crashed or timed out in open cases`)] : [],
  ];
  const unshown = fresh.length - MOST_IN_FULL;
  const body = [
    ...list,
    ...fresh.slice(0, MOST_IN_FULL).flatMap((finding, index) => findingLines(finding, index + 1, report, paint)),
    ...unshown > 0 ? [`... and ${counted(unshown, "more finding")}, ${WHERE_ELSE}`, ""] : [],
    ...newDeaths.flatMap((result) => failureLines(result, report, paint)),
    ...section(
      "New failures, as baseline lines:",
      gate.baseline ? newFailure.map((result) => baselineLine(result)!) : [],
    ),
    ...section("Unexpected passes; take them out of the baseline:", unexpectedPass.map(({ id }) => `  ${id}`)),
    ...section("Skips that the baseline does not have:", unexpectedSkip.map((result) => baselineLine(result)!)),
    ...section(`${STRAYS_TITLE}:`, strays.map((id) => `  ${escapeTerminal(id)}`)),
    ...section("Flakes:", flake.map(({ id, attempts, status }) => `  ${id}: ${attempts?.join(", then ") ?? status}`)),
    ...section(
      "Crashes and timeouts in open cases, which no rule judges:",
      deaths.map((result) => escapeTerminal(`  ${result.id}: ${verdictOf(result)}`)),
    ),
    ...section("Open cases that removed the device:", removals.map(({ id }) => `  ${id}`)),
    ...section("Skipped:", skipLines(report.results)),
    ...groupTable(report.results),
    "",
  ];
  return [
    ...body,
    // A log is read from its start, and a terminal shows the end.
    ...body.length > SCREEN_LINES && fresh.length > 0 ? list : [],
    escapeTerminal(implementationOf(report)),
    `${counted(report.results.length, "case")} in ${report.run.seconds.toFixed(1)} s: ${counts.join(", ")}` +
    (gate.baseline ? ` (${counted(knownFailure.length, "known failure")}, ${newFailure.length} new)` : ""),
    `Report: ${escapeTerminal(reportPath)}, with index.html beside it`,
  ].join("\n");
}
