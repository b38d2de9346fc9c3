import type { Report } from "../harness/results/mod.ts";
import { shellWord } from "./escape.ts";

/** What stands before a case's id in its `rerunCommand`, and what after. */
export function rerunWords({ run }: Pick<Report, "run">): [before: string, after: string] {
  return ["deno task conformance ", run.options.map((option) => ` ${shellWord(option)}`).join("")];
}

/** The shell command that runs one case again, on the adapter and the suite of this report. */
export function rerunCommand(report: Pick<Report, "run">, id: string): string {
  return rerunWords(report).join(shellWord(id));
}
