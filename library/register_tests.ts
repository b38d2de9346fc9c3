import type { Adapter, AdapterProgram } from "../harness/contract/mod.ts";
import { isAllSkipped, isUnexpected, standingOf } from "../harness/results/mod.ts";
import { run, type RunOptions } from "../harness/run/run.ts";
import { readGate } from "../harness/store/gate_files.ts";
import { failureLines } from "../reports/console/failure.ts";
import { defuseCiCommands } from "../reports/escape.ts";

export interface TestOptions extends RunOptions {
  /** The path of a baseline. Its known failures pass, and an unexpected pass or skip fails. */
  readonly baseline?: string | undefined;
}

/**
 * Runs the cases, and registers one `Deno.test` for each, named by its id. Await it at the top level of a test file.
 * The cases run first because a test must be known to be skipped when it is registered.
 */
export async function registerTests(adapter: Adapter | AdapterProgram, options: TestOptions = {}): Promise<void> {
  const gate = readGate({ baseline: options.baseline });
  const report = await run(adapter, options);
  if (!report.complete) throw new Error("Cannot register the cases as tests: the run was interrupted.");
  if (isAllSkipped(report.results)) {
    Deno.test("some case runs", () => {
      throw new Error("Every case was skipped.");
    });
  }
  for (const result of report.results) {
    const standing = standingOf(result, gate);
    Deno.test({
      name: result.id,
      ignore: result.status === "skip" && !isUnexpected(standing),
      fn() {
        if (standing === "newFailure") {
          throw new Error(defuseCiCommands(failureLines(result, report, (_style, text) => text).join("\n")));
        }
        if (isUnexpected(standing)) throw new Error(`The baseline does not expect the status ${result.status}.`);
      },
    });
  }
}
