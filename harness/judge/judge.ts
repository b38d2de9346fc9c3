import type { Observation } from "../contract/observation.ts";
import type { Answer } from "../contract/protocol.ts";
import type { Observe } from "../contract/steps.ts";
import type { Mismatch, Result } from "../results/report.ts";
import { DEVICE_REMOVED } from "../results/status.ts";
import type { Case, Expectation } from "../vectors/case.ts";
import { sameCells, tablesOf } from "./cells.ts";
import { compareTexels } from "./texels.ts";
import { cellsOfWritten, settleScattered } from "./written.ts";

/** The adapter's process ended, or hung, and gave no answer. */
export interface Death {
  readonly death: "crash" | "timeout";
  readonly error: string;
  /** What the process last wrote to standard error, a line each. */
  readonly messages?: string[];
}

/** The part of a result that the judge decides. */
export type Verdict = Pick<
  Result,
  "status" | "observations" | "mismatches" | "outcome" | "candidates" | "skip" | "error" | "messages"
>;

/** How an observation differs from an expectation. Both have the same tables. */
export function compare(expectation: Expectation, observation: Observation, step: number): Mismatch[] {
  const mismatches: Mismatch[] = [];
  const observed = tablesOf(observation);
  for (const table in expectation.tables) {
    const [expected, actual = { value: "not returned" }] = [expectation.tables[table]!, observed[table]];
    if (!sameCells(expected, actual)) mismatches.push({ step, table, expected, actual });
  }
  if (expectation.written) {
    const expected = cellsOfWritten(expectation.written);
    const actual = cellsOfWritten(settleScattered(observation.written ?? [], expectation.written));
    if (!sameCells(expected, actual)) mismatches.push({ step, table: "written", expected, actual });
  }
  const wrongTexels = expectation.texels && compareTexels(expectation.texels, observation.texels);
  if (wrongTexels) mismatches.push({ step, table: "texels", ...wrongTexels });
  return mismatches;
}

/** What keeps observations from being an answer to the case at all. */
function gapIn(observations: readonly Observation[], { checks, script }: Case): string | undefined {
  if (observations.length !== checks.length) {
    return `The adapter gave ${observations.length} observations for ${checks.length} observe steps.`;
  }
  for (const [index, { step }] of checks.entries()) {
    const { tables, stages } = script.steps[step] as Observe;
    const observation = observations[index]!;
    const missing = tables.find((table) => observation[table] === undefined) ??
      stages.find((stage) => !observation.srvs?.[stage]);
    if (missing) return `The adapter left "${missing}" out of observation ${index + 1}.`;
  }
  return undefined;
}

function judgeAnswer(testCase: Case, answer: Answer | Death): Verdict {
  if ("skip" in answer) return { status: "skip", observations: [], skip: answer.skip };
  const [first] = testCase.checks;
  const outcomes = first && "outcomes" in first ? first.outcomes : undefined;
  const candidates = Object.keys(outcomes ?? {});
  if ("error" in answer) {
    const { error } = answer;
    const death = "death" in answer ? answer.death : undefined;
    const outcome = death ?? ("deviceRemoved" in answer && answer.deviceRemoved ? DEVICE_REMOVED : "refused");
    if (outcomes) return { status: "observed", observations: [], outcome, candidates, error };
    return { status: death ?? "fail", observations: [], error };
  }
  const { observations } = answer;
  const gap = gapIn(observations, testCase);
  if (gap) return { status: "fail", observations, error: gap };
  if (outcomes) {
    const outcome = candidates.find((name) => compare(outcomes[name]!, observations[0]!, 0).length === 0) ?? "other";
    return { status: "observed", observations, outcome, candidates };
  }
  const mismatches = testCase.checks.flatMap((check, index) =>
    "expected" in check ? compare(check.expected, observations[index]!, check.step) : []
  );
  return mismatches.length > 0 ? { status: "fail", observations, mismatches } : { status: "pass", observations };
}

/** The verdict on what an adapter answered for a case. A pure function, so a stored report can be judged again. */
export function judge(testCase: Case, answer: Answer | Death): Verdict {
  const verdict = judgeAnswer(testCase, answer);
  return "messages" in answer && answer.messages?.length ? { ...verdict, messages: answer.messages } : verdict;
}
