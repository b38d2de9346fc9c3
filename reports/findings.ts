// Plain words for findings, shared by the writers. Nothing here is escaped.
import { type Finding, findingsOf, type RankedFinding, type Report, type Result } from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";
import { findingCommands } from "./rerun.ts";

/** Such as "3 findings in 249 failures, 1 with new failures". */
export function findingsHeadline(findings: readonly RankedFinding[], hasBaseline: boolean): string {
  const failures = findings.reduce((sum, { cases }) => sum + cases.length, 0);
  const fresh = findings.filter(({ newResults }) => newResults.length > 0).length;
  const news = fresh === 0 ? ", none new" : `, ${fresh} with new failures`;
  return `${counted(findings.length, "finding")} in ${counted(failures, "failure")}${hasBaseline ? news : ""}`;
}

/** How a finding stands against a baseline: "new", "3 new" or "known". */
export function newsOf({ cases, newResults: { length } }: RankedFinding): string {
  if (length === 0) return "known";
  return length === cases.length ? "new" : `${length} new`;
}

/** Each command that takes a finding further, after what it does. */
export function commandsOf(report: Report, { cases, example }: RankedFinding): [label: string, command: string][] {
  const { rerun, reached, repro } = findingCommands(report, { cases: [...new Set([example.id, ...cases])] });
  const share = reached < cases.length ? `${reached} of the ${cases.length}` : `all ${reached}`;
  const extent = cases.length === 1 ? "it" : share;
  return [[`run ${extent}`, rerun], ["export as C", repro]];
}

export function findingsByCase(report: Report): ReadonlyMap<string, Finding> {
  return new Map(findingsOf(report).flatMap((finding) => finding.cases.map((id) => [id, finding])));
}

/**
 * The rules that a result may be shown to break. A case cites all that it relies on, but a failure counts only against
 * those that its finding names: it may have ended before it tested the others.
 */
export function brokenBy({ rules }: Pick<Result, "rules">, finding: Finding | undefined): readonly string[] {
  return finding ? finding.rules.filter((rule) => rules.includes(rule)) : rules;
}
