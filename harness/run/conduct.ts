// The whole course of a run, for the command line and the library alike.
import { setTimeout as sleep } from "node:timers/promises";
import { renamed } from "../certify/renaming.ts";
import { idlePatternWarnings } from "../input/list_file.ts";
import { isWithheld } from "../results/gate.ts";
import type { Report, Result } from "../results/report.ts";
import { makeFolder } from "../store/atomic_write.ts";
import { GateFiles, type SettledGate } from "../store/gate_files.ts";
import { findUnfinishedRun, Journal, type JournalHead } from "../store/journal.ts";
import { reportPathIn, writeReport } from "../store/write_report.ts";
import type { Case, Suite } from "../vectors/case.ts";
import { Repeats } from "../vectors/repeats.ts";
import { counted } from "../wording.ts";
import { buildReport, identityOf, type RunRecord } from "./build_report.ts";
import { type CaseRunOptions, runCases } from "./run_cases.ts";
import type { Runner, RunnerOptions } from "./runner.ts";

/** Reading and writing hold up the event loop, which an adapter needs for the first steps of its start and its end. */
export const HEAD_START_MILLISECONDS = 20;

export interface Selection {
  readonly suite: Suite;
  /** In the suite's order, which is the report's. */
  readonly selected: readonly Case[];
  /** In the order in which they run. */
  readonly ordered: readonly Case[];
  /** How a report tells of it. */
  readonly record: Pick<Report["run"], "patterns" | "selection" | "shards">;
}

/** A run that has a folder keeps a journal there, and writes its report there. */
export interface RunFolder {
  readonly path: string;
  /** The flags and variables that must be the same for an unfinished run to be taken up. */
  readonly setUp: string[];
  readonly resume?: boolean | undefined;
}

export interface Course extends RunnerOptions, Omit<CaseRunOptions, "earlier" | "gate" | "onResult"> {
  /** Starts the adapter. Resolves to nothing if that is interrupted. */
  open(options: RunnerOptions): Promise<Runner | undefined>;
  /** It may still be loading while the adapter starts. */
  readonly selection: Selection | Promise<Selection>;
  readonly startedAt: Date;
  readonly adapterName: string;
  /** What the user calls the implementation, in place of its own name. */
  readonly implementation?: string | undefined;
  /** What else the report says of the run. */
  readonly record?: RunRecord["run"];
  readonly folder?: RunFolder;
  readonly gateFiles?: GateFiles;
  onNote?(text: string): void;
  /** Told of each result as it comes, with how many cases have one. */
  onProgress?(result: Result, done: number, total: number): void;
}

export interface Outcome {
  readonly report: Report;
  readonly gate: SettledGate;
  /** What stopped the run, if the adapter could not be started again. */
  readonly stopper?: unknown;
}

/** Opens the journal, and gives the results that it already has. */
function takeUp({ path, resume }: RunFolder, head: JournalHead, onNote: Course["onNote"]) {
  makeFolder(path);
  const resumed = resume ? findUnfinishedRun(path, head) : undefined;
  // What the flags kept from running then is for the flags to decide now.
  const kept = resumed?.results.filter(({ skip }) => !isWithheld(skip));
  const earlier = new Map(kept?.map((result) => [result.id, result]));
  if (resumed) onNote?.(`Resuming after ${counted(earlier.size, "result")}.`);
  else if (resume) onNote?.(`${path} holds no unfinished run. Running every case.`);
  return { journal: new Journal(path, head, resumed), earlier };
}

/** Many observations and mismatches are equal, so a run holds each once. */
function shareParts(result: Result, repeats: Repeats): void {
  result.observations = result.observations.map((observation) => repeats.first(observation));
  if (result.mismatches) result.mismatches = result.mismatches.map((mismatch) => repeats.first(mismatch));
}

/**
 * Runs and judges the cases, stores the report, settles the gate, and gives the outcome to `conclude`. The adapter
 * closes meanwhile. Resolves to nothing if the run is interrupted before the adapter has started.
 */
export async function conductRun<Value>(
  course: Course,
  conclude: (outcome: Outcome) => Value,
): Promise<Value | undefined> {
  const { folder, gateFiles = new GateFiles({}), signal, onNote } = course;
  await using stack = new AsyncDisposableStack();
  const warnings: string[] = [];
  const onWarning = (message: string) => {
    warnings.push(message);
    course.onWarning?.(message);
  };
  const runner = stack.use(await course.open({ ...course, onWarning }));
  const { suite, selected, ordered, record } = await course.selection;
  if (!runner) return undefined;
  const suiteIds = new Set(suite.cases.map(({ id }) => id));
  for (const warning of idlePatternWarnings(course.skips, suiteIds)) onNote?.(warning);

  const adapter = renamed(identityOf(course.adapterName, runner.description), course.implementation);
  const begun = folder && takeUp(folder, { suiteDigest: suite.digest, adapter, options: folder.setUp }, onNote);
  using journal = begun?.journal;
  const results = new Map(begun?.earlier);
  const repeats = new Repeats();
  const stopper: unknown = await runCases(runner, ordered, {
    ...course,
    earlier: begun?.earlier,
    gate: gateFiles.gate,
    onHazard(message) {
      journal?.secure();
      course.onHazard?.(message);
    },
    onResult(result) {
      // A report that is handed to a program keeps its parts apart, as that may edit one.
      if (folder) shareParts(result, repeats);
      results.set(result.id, result);
      journal?.add(result);
      course.onProgress?.(result, results.size, ordered.length);
    },
  }).catch((error) => error);

  await using _closing = await beginClosing(stack);
  const run = { ...course.record, ...record };
  const stopped = signal?.aborted || stopper !== undefined;
  const report = buildReport(results, {
    suite,
    selected,
    adapter,
    startedAt: course.startedAt,
    run,
    warnings,
    stopped,
  });
  // The report comes first: a baseline can be made again from a run, but a run on a user's GPU may not come again.
  if (folder) writeReport(reportPathIn(folder.path), report);
  const value = conclude({ report, gate: gateFiles.settle(report, suiteIds), stopper });
  if (report.complete) journal?.markReported();
  return value;
}

/** Wine takes half a second to end, and the files can be written meanwhile. Disposing of the result waits for it. */
async function beginClosing(stack: AsyncDisposableStack): Promise<AsyncDisposable> {
  const closed = stack.disposeAsync();
  await Promise.race([closed.catch(() => {}), sleep(HEAD_START_MILLISECONDS)]);
  return { [Symbol.asyncDispose]: () => closed };
}
