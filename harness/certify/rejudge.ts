import type { Answer } from "../contract/protocol.ts";
import { tablesOf } from "../judge/cells.ts";
import { compare, type Death, judge, type Verdict } from "../judge/judge.ts";
import type { Result } from "../results/report.ts";
import { deathOf, DEVICE_REMOVED } from "../results/status.ts";
import type { Case } from "../vectors/case.ts";

function storedAnswer(result: Result): Answer | Death {
  const { outcome, observations, skip, error } = result;
  if (observations.length > 0) return { observations };
  if (skip) return { skip };
  const death = deathOf(result);
  if (death) return { death, error: error ?? "" };
  if (error === undefined) return { observations };
  return outcome === DEVICE_REMOVED ? { error, deviceRemoved: true } : { error };
}

/** The verdict that a stored result's observations earn, whatever status it claims. */
export function rejudge(testCase: Case, result: Result): Verdict {
  return judge(testCase, storedAnswer(result));
}

/** Whether the case cost the adapter its process or its device. */
export function isFatal(verdict: Verdict): boolean {
  return deathOf(verdict) !== undefined || verdict.outcome === DEVICE_REMOVED;
}

/** What is wrong in a verdict, on one line. */
export function faultIn({ status, outcome, mismatches, error, skip }: Verdict): string {
  const tables = [...new Set(mismatches?.map(({ table }) => table))];
  return `${outcome ?? status}: ${skip?.reason ?? error?.split("\n")[0] ?? `wrong ${tables.join(", ")}`}`;
}

/** Legal codes may differ, so only the wrong ones are compared. */
function differenceInTexels(...verdicts: [ours: Verdict, theirs: Verdict]): string | undefined {
  const [ours, theirs] = verdicts.map(({ outcome, observations, mismatches = [] }) => {
    const wrong = mismatches.filter(({ table }) => table === "texels").map(({ step, actual }) => ({ step, ...actual }));
    return JSON.stringify(outcome === "other" ? observations[0]?.texels ?? [] : wrong);
  });
  return ours === theirs ? undefined : `the wrong texels are ${ours}, where the golden's are ${theirs}`;
}

/** How two verdicts on one case differ in what was observed; undefined when they do not. */
export function differenceBetween(ours: Verdict, theirs: Verdict): string | undefined {
  // Two passes may still differ, but only where the rules leave a value or the place of a record open.
  if (ours.status === "pass" && theirs.status === "pass") return undefined;
  const word = ({ outcome, status }: Verdict) => outcome ?? status;
  if (word(ours) !== word(theirs)) return `${word(ours)}, where the golden has ${word(theirs)}`;
  if (ours.observations.length !== theirs.observations.length) return `${word(ours)} in both, but not at the same step`;
  const [mismatch] = theirs.observations.flatMap((golden, index) => {
    return compare(
      { tables: tablesOf(golden), ...golden.written && { written: golden.written } },
      ours.observations[index]!,
      index,
    );
  });
  if (!mismatch) return differenceInTexels(ours, theirs);
  const { table, actual, expected } = mismatch;
  return `${table} is ${JSON.stringify(actual)}, where the golden has ${JSON.stringify(expected)}`;
}
