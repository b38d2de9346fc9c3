// How the cases of each rule went.
import type { Column } from "./columns.ts";
import type { Case } from "./model.ts";
import { catalogue } from "./page_data.ts";
import type { Run } from "./run.ts";
import { chosen } from "./state.ts";
import { failuresIn, isFailing, type Shown, type Tally, tallyOf } from "./status.ts";

export interface RuleCount {
  readonly column: Column;
  readonly tally: Tally;
  readonly newFailures: number;
}

export interface CountedRule {
  readonly id: string;
  readonly counts: readonly RuleCount[];
  /** On all implementations together. */
  readonly failures: number;
  readonly isNew: boolean;
}

/** In the order of the catalogue. */
export function casesByRule(cases: readonly Case[]): [id: string, cases: Case[]][] {
  const [basis, only] = ["basis", "rule"].map(chosen);
  const byRule = new Map<string, Case[]>(Array.from(catalogue.keys(), (id) => [id, []]));
  for (const subject of cases) {
    for (const id of subject.rules) {
      // Not every browser has getOrInsert.
      if (!byRule.has(id)) byRule.set(id, []);
      byRule.get(id)!.push(subject);
    }
  }
  return [...byRule].filter(([id, members]) =>
    members.length > 0 && (!basis || catalogue.get(id)?.basis === basis) && (!only || id === only)
  );
}

/** A failure counts against the rules that its finding blames. If the case cites none of them, against all its own. */
export function statusUnder(rule: string, { index, rules }: Case, run: Run): Shown {
  const status = run.status(index);
  const finding = isFailing(status) && run.finding(index);
  if (!finding || finding.rules.includes(rule)) return status;
  return finding.beforeSubject || rules.some((other) => finding.rules.includes(other)) ? "elsewhere" : status;
}

export function countRule([id, cases]: [string, readonly Case[]], columns: readonly Column[]): CountedRule {
  const counts = columns.map((column): RuleCount => {
    const statuses = cases.map((subject) => statusUnder(id, subject, column.run));
    const fresh = cases.filter(({ index }, at) => isFailing(statuses[at]!) && column.run.isNewFailure(index));
    // What a whole run lacks is not in its suite, and so is not missing.
    const counted = column.run.isWhole ? statuses.filter((status) => status !== "none") : statuses;
    return { column, tally: tallyOf(counted.length > 0 ? counted : statuses), newFailures: fresh.length };
  });
  const failures = counts.reduce((sum, { tally }) => sum + failuresIn(tally), 0);
  return { id, counts, failures, isNew: counts.some(({ newFailures }) => newFailures > 0) };
}
