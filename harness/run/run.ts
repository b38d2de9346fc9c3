import type { Adapter, AdapterProgram } from "../contract/adapter.ts";
import type { Report } from "../results/report.ts";
import type { Suite } from "../vectors/case.ts";
import { loadSuite } from "../vectors/load.ts";
import { selectCases } from "../vectors/select.ts";
import { conductRun } from "./conduct.ts";
import type { ResetGuardOptions } from "./reset_guard.ts";
import { openRunner } from "./run_cases.ts";
import type { RunnerOptions } from "./runner.ts";

export interface RunOptions extends RunnerOptions, ResetGuardOptions {
  /** Default: the shipped suite. */
  readonly suite?: Suite | undefined;
  /** Ids, leading parts of ids, or globs. Default: every case. */
  readonly patterns?: readonly string[] | undefined;
  /** Leave out the cases with undefined behaviour, which can reset a real GPU. */
  readonly skipUndefined?: boolean | undefined;
  /** The adapter's name in the report. Default: "library". */
  readonly name?: string | undefined;
}

/**
 * Runs cases and judges them. An adapter object runs in this process, where only a throw is contained. A program runs
 * in child processes, with the same isolation as on the command line.
 */
export async function run(adapter: Adapter | AdapterProgram, options: RunOptions = {}): Promise<Report> {
  const { suite = loadSuite(), patterns = [], name = "library" } = options;
  const selected = selectCases(suite.cases, patterns);
  const outcome = await conductRun({
    ...options,
    open: (runnerOptions) => openRunner(adapter, runnerOptions),
    selection: { suite, selected, ordered: selected, record: { patterns: [...patterns] } },
    startedAt: new Date(),
    adapterName: name,
  }, (outcome) => outcome);
  const { report, stopper } = outcome!;
  if (stopper !== undefined) throw stopper;
  return report;
}
