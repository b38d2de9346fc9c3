// The flags that decide which results a CI job expects.
import type { Report } from "../harness/results/mod.ts";
import { GateFiles, type SettledGate } from "../harness/store/gate_files.ts";
import { reportPathIn } from "../harness/store/write_report.ts";
import { UserError } from "../harness/user_error.ts";
import { renderRun } from "../reports/console/run.ts";
import { type Claim, claimOfRun } from "../reports/verdicts.ts";
import type { Values } from "./command.ts";
import { note, print, wantsColour } from "./output.ts";
import { writeViews } from "./run_files.ts";

export const GATE_FLAGS = {
  baseline: { value: "FILE", help: "Known failures and skips, as id,Status lines" },
  flakes: { value: "FILE", help: "Cases that may come and go, one regular expression a line" },
  "update-baseline": { help: "Write the failures and skips to the baseline, and keep its entries for other cases" },
} as const;

type GateFlags = Values<typeof GATE_FLAGS>;

export function gateFilesOf({ baseline, flakes, "update-baseline": updates }: GateFlags): GateFiles {
  if (updates && !baseline) throw new UserError("--update-baseline needs --baseline=FILE.");
  return new GateFiles({ baseline, flakes, updates });
}

/** So that a green line for a few cases is not taken for one of the suite. */
function caveatOn({ run: { selection } }: Report): string {
  if (selection?.quick) return " A quick run cannot be certified.";
  return selection?.rerun ? " Only earlier failures were run." : "";
}

/** Shows a report that has been written, and held against its gate. Returns what it comes to. */
export function conclude(
  report: Report,
  gate: SettledGate,
  { folder, flags }: { folder: string; flags: GateFlags },
): Claim {
  gate.warnings.forEach(note);
  writeViews(folder, report, gate);
  print(renderRun(report, { gate, strays: gate.strays, reportPath: reportPathIn(folder), colour: wantsColour() }));
  if (flags["update-baseline"]) {
    print(report.complete ? `Wrote ${flags.baseline}.` : "The run is incomplete, so the baseline stays.");
  }
  const { isGreen, text } = claimOfRun(report, gate);
  return { isGreen, text: text + caveatOn(report) };
}
