import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Report } from "../harness/results/mod.ts";
import { makeFolder, statIfThere, writeAll, writeAtomically } from "../harness/store/atomic_write.ts";
import { reportPathIn } from "../harness/store/write_report.ts";
import { messageOf } from "../harness/user_error.ts";
import { dashboardPieces } from "../reports/dashboard/mod.ts";
import { junitLines } from "../reports/junit.ts";
import type { GateWithStrays } from "../reports/strays.ts";
import { renderSummary, renderUnfinishedSummary, SUMMARY_HEADING } from "../reports/summary.ts";

const LOG_LIMIT_BYTES = 4 << 20;

/** Writes the three files that show a report. */
export function writeViews(folder: string, report: Report, gate: GateWithStrays): void {
  writeAtomically(join(folder, "index.html"), dashboardPieces([report], () => [gate]));
  writeAtomically(join(folder, "junit.xml"), junitLines(report, gate));
  writeAtomically(join(folder, "summary.md"), renderSummary(report, gate));
}

/** Where a run writes, and what its summary calls it. */
export interface RunPlace {
  readonly folder: string;
  readonly name: string;
}

/** Whether a path, to a report or to its folder, stands for the report that a run would write over. */
export function isOwnReport({ folder }: RunPlace, path: string): boolean {
  return [folder, reportPathIn(folder)].some((own) => resolve(own) === resolve(path));
}

export function withdrawVerdict({ folder, name }: RunPlace, cause: string): void {
  const summary = join(folder, "summary.md");
  try {
    if (!statIfThere(summary)?.isFile || !Deno.readTextFileSync(summary).startsWith(SUMMARY_HEADING)) return;
    // Removing comes first, because it works on a full disk too.
    for (const path of [join(folder, "junit.xml"), summary]) if (statIfThere(path)?.isFile) rmSync(path);
    writeAtomically(summary, renderUnfinishedSummary(name, cause));
  } catch {
    // Whatever is wrong with the folder is reported when the run writes its own files.
  }
}

export async function withdrawingOnError<Value>(place: RunPlace, work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    withdrawVerdict(place, `The run could not finish. ${messageOf(error)}`);
    throw error;
  }
}

/** Does a run so that a CI service never finds an earlier run's verdict in its folder, however this one ends. */
export function replacingVerdict(place: RunPlace, run: () => number | Promise<number>): Promise<number> {
  withdrawVerdict(place, "The run is under way, or was stopped before it could write a summary.");
  return withdrawingOnError(place, run);
}

/** Keeps the start of what an adapter writes to standard error, in adapter.log. */
export function adapterLog(folder: string): { write(bytes: Uint8Array): void } & Disposable {
  let file: Deno.FsFile | undefined;
  let room = LOG_LIMIT_BYTES;
  return {
    write(bytes) {
      if (room <= 0) return;
      try {
        if (!file) makeFolder(folder);
        file ??= Deno.openSync(join(folder, "adapter.log"), { write: true, create: true, truncate: true });
        writeAll(file, bytes.subarray(0, room));
        room -= bytes.length;
      } catch {
        // A log is not worth stopping a run for.
        room = 0;
      }
    },
    [Symbol.dispose]: () => file?.close(),
  };
}
