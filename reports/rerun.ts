// The shell commands that run cases again as a report ran them, or export them as C.
import { ownCommand } from "../harness/contract/mod.ts";
import type { Finding, Report } from "../harness/results/mod.ts";
import { shellWord } from "./escape.ts";
import { selectionFor } from "./finding_patterns.ts";

type Run = Pick<Report["run"], "options" | "settings" | "environment">;

const spaced = (words: readonly string[]): string => words.map((word) => ` ${shellWord(word)}`).join("");

/** What stands before a case's id in its `rerunCommand`, and what after. */
export function rerunWords({ run }: { readonly run: Run }): [before: string, after: string] {
  const { options, settings = [], environment = {} } = run;
  const assignments = Object.entries(environment).map(([name, value]) => `${name}=${shellWord(value)} `);
  return [`${assignments.join("")}${ownCommand("conformance")} `, spaced([...options, ...settings])];
}

/** Runs one case again, with the adapter, the suite and the settings of this report. */
export function rerunCommand(report: { readonly run: Run }, id: string): string {
  return rerunWords(report).join(shellWord(id));
}

/** Like `rerunCommand`, for whatever these patterns and flags select. */
export function conformanceCommand(report: { readonly run: Run }, selection: readonly string[]): string {
  return rerunWords(report).join(spaced(selection).slice(1));
}

/** What stands before a case's id in its `reproCommand`, and what after. */
export function reproWords({ run }: { readonly run: Run }): [before: string, after: string] {
  return [`${ownCommand("repro")} `, spaced(run.options.filter((option) => option.startsWith("--suite=")))];
}

/** Writes one case of this report's suite as a C program. */
function reproCommand(report: { readonly run: Run }, id: string): string {
  return reproWords(report).join(shellWord(id));
}

export interface FindingCommands {
  /** Runs the finding's cases and none of another finding. It needs no file, so it also works on another machine. */
  readonly rerun: string;
  /** How many of them that is. It is less than all where they are too scattered for one line, but has the first. */
  readonly reached: number;
  /** Writes its first case as a C program. */
  readonly repro: string;
}

export function findingCommands(
  report: Pick<Report, "run" | "results">,
  { cases }: Pick<Finding, "cases">,
): FindingCommands {
  const { words, reached } = selectionFor(cases, report.results, report.run.selection);
  return {
    rerun: conformanceCommand(report, words),
    reached,
    repro: reproCommand(report, cases[0]!),
  };
}
