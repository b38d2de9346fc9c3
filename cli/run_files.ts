import { join } from "node:path";
import type { Report } from "../harness/results/mod.ts";
import { makeFolder, writeAll, writeAtomically } from "../harness/store/atomic_write.ts";
import { writeReport } from "../harness/store/write_report.ts";
import { renderDashboard } from "../reports/dashboard/mod.ts";
import { renderJunit } from "../reports/junit.ts";
import type { GateWithStrays } from "../reports/strays.ts";
import { renderSummary } from "../reports/summary.ts";

const LOG_LIMIT_BYTES = 4 << 20;

/** Writes the four files of a run, and returns the report's path. */
export function writeRunFiles(folder: string, report: Report, gate: GateWithStrays): string {
  const path = join(folder, "report.json");
  writeReport(path, report);
  writeAtomically(join(folder, "junit.xml"), renderJunit(report, gate));
  writeAtomically(join(folder, "summary.md"), renderSummary(report, gate));
  writeAtomically(join(folder, "index.html"), renderDashboard([report]));
  return path;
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
