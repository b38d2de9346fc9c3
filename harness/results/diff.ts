import type { Report, Result } from "./report.ts";
import { isFailure } from "./status.ts";

export interface Change {
  readonly before: Result;
  readonly after: Result;
}

export interface Diff {
  readonly regressions: Change[];
  readonly fixes: Change[];
  /** Neither better nor worse, such as a failure that became a crash, or another answer to an open question. */
  readonly changed: Change[];
  /** The case itself differs between the two suites, so its results say nothing about the implementation. */
  readonly redefined: Change[];
  readonly added: Result[];
  readonly removed: Result[];
}

export type ChangeKind = "regressions" | "fixes" | "changed" | "redefined";

type Compared = Pick<Result, "status" | "outcome" | "digest">;

/** How one case's result moved between two runs; undefined when it did not. */
export function classifyChange(before: Compared, after: Compared): ChangeKind | undefined {
  if (before.status === after.status && before.outcome === after.outcome) return undefined;
  if (before.digest !== after.digest) return "redefined";
  if (isFailure(after.status)) return isFailure(before.status) ? "changed" : "regressions";
  if (before.status === "pass" || (before.status === "observed" && after.status === "skip")) return "regressions";
  return isFailure(before.status) && after.status === "pass" ? "fixes" : "changed";
}

/** Compares two runs case by case. */
export function diffReports(older: Report, newer: Report): Diff {
  const diff: Diff = { regressions: [], fixes: [], changed: [], redefined: [], added: [], removed: [] };
  const unmatched = new Map(older.results.map((result) => [result.id, result]));
  for (const after of newer.results) {
    const before = unmatched.get(after.id);
    unmatched.delete(after.id);
    if (!before) {
      diff.added.push(after);
      continue;
    }
    const kind = classifyChange(before, after);
    if (kind) diff[kind].push({ before, after });
  }
  return { ...diff, removed: [...unmatched.values()] };
}
