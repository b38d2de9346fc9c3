// The one-line claims of a run and of a diff. The exit code follows from the same objections, so the two cannot disagree.
import {
  deathOf,
  type Diff,
  isAllSkipped,
  type Report,
  type Result,
  type Standing,
  standingOf,
} from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";
import type { GateWithStrays } from "./strays.ts";
import { shortfallOf } from "./wording.ts";

export interface Claim {
  readonly isGreen: boolean;
  readonly text: string;
}

/** A phrase for a count, or none for a count of 0. */
function ifAny(count: number, singular: string, plural?: string): string[] {
  return count > 0 ? [counted(count, singular, plural)] : [];
}

function claimOf(objections: readonly string[], otherwise: string, extent: readonly string[]): Claim {
  return { isGreen: objections.length === 0, text: `${objections.join("; ") || otherwise} (${extent.join(", ")}).` };
}

/** The deaths that leave a case `observed`. */
export function openDeaths(results: readonly Result[]): Result[] {
  return results.filter((result) => result.status === "observed" && deathOf(result));
}

export function claimOfRun(report: Report, gate: GateWithStrays): Claim {
  const { results, summary, suite } = report;
  const standings = Map.groupBy(results, (result) => standingOf(result, gate));
  const having = (standing: Standing) => standings.get(standing)?.length ?? 0;
  const shortfall = shortfallOf(report);
  const objections = [
    ...ifAny(having("newFailure"), gate.baseline ? "new failure" : "failure"),
    ...ifAny(having("unexpectedPass"), "unexpected pass", "unexpected passes"),
    ...ifAny(having("unexpectedSkip"), "unexpected skip"),
    ...ifAny(gate.strays?.length ?? 0, "baseline entry that names no case", "baseline entries that name no case"),
    ...isAllSkipped(results) ? ["every case was skipped"] : [],
    ...shortfall ? [`the run is incomplete: ${shortfall}`] : [],
  ];
  return claimOf(objections, "nothing unexpected", [
    `${results.length - summary.skip} of the suite's ${counted(suite.cases, "case")} ran`,
    ...ifAny(having("knownFailure"), "known failure"),
    ...ifAny(having("flake"), "flake"),
    ...ifAny(openDeaths(results).length, "crash or timeout in an open case", "crashes or timeouts in open cases"),
  ]);
}

export function coversSuite({ results, suite }: Report): boolean {
  return results.length >= suite.cases;
}

function lacksShards({ run: { shards } }: Report): boolean {
  return shards !== undefined && shards.included.length < shards.of;
}

/** The cases of one run that the other could have run and did not. A regression may hide among them. */
function gapsBetween(older: Report, newer: Report, { added, removed }: Diff): string[] {
  const selectionOf = ({ run }: Report) => JSON.stringify([run.patterns.toSorted(), run.shards, run.selection]);
  const isSuiteChange = older.suite.digest !== newer.suite.digest && selectionOf(older) === selectionOf(newer);
  const newerLacks = !coversSuite(newer) && !isSuiteChange ? removed.length : 0;
  const isOlderPartial = lacksShards(older) || older.run.selection !== undefined;
  const olderLacks = !older.complete || (isOlderPartial && !isSuiteChange) ? added.length : 0;
  return [
    ...newerLacks > 0 ? [`the new run lacks ${counted(newerLacks, "case")} of the old one`] : [],
    ...olderLacks > 0 ? [`the old run is partial, and lacks ${counted(olderLacks, "case")} of the new one`] : [],
  ];
}

export function claimOfDiff(older: Report, newer: Report, diff: Diff): Claim {
  const objections = [
    ...ifAny(diff.regressions.length, "regression"),
    ...newer.complete ? [] : ["the new run is incomplete"],
    ...isAllSkipped(newer.results) ? ["the new run skipped every case"] : [],
    ...diff.compared === 0 ? ["the runs have no case in common to compare"] : gapsBetween(older, newer, diff),
  ];
  return claimOf(objections, "no regression", [
    `${diff.compared} of the suite's ${counted(newer.suite.cases, "case")} compared`,
    ...ifAny(diff.fixes.length, "fix", "fixes"),
    ...ifAny(diff.changed.length, "other change"),
    ...ifAny(diff.redefined.length, "redefined case"),
    ...ifAny(openDeaths(newer.results).length, "crash or timeout in an open case", "crashes or timeouts in open cases"),
  ]);
}
