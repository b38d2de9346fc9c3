import type { Report } from "../harness/results/mod.ts";
import { shellWord } from "./escape.ts";

/** The shell command that runs one case again, on the adapter and the suite of this report. */
export function rerunCommand(report: Pick<Report, "run">, id: string): string {
  return `deno task conformance ${[id, ...report.run.options].map(shellWord).join(" ")}`;
}
