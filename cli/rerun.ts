// What `--rerun` takes from a report. It is read whole before the run, which may then write over it.
import { countedAs, isAllSkipped, isFailure, type Report } from "../harness/results/mod.ts";
import { readReport } from "../harness/store/read_report.ts";
import { UserError } from "../harness/user_error.ts";
import type { Case } from "../harness/vectors/case.ts";
import { counted } from "../harness/wording.ts";
import { conformanceCommand } from "../reports/rerun.ts";
import type { Claim } from "../reports/verdicts.ts";
import { shortfallOf } from "../reports/wording.ts";
import { note } from "./output.ts";

export interface Rerun {
  readonly path: string;
  readonly report: Report;
  readonly ids: readonly string[];
}

export function readRerun(path: string): Rerun {
  const report = readReport(path);
  // An interrupted rerun may have replaced the only report that listed the failures which it did not reach.
  const unfinished = report.complete ? undefined : report.run.selection?.rerun;
  const ids = unfinished ?? report.results.filter((result) => isFailure(countedAs(result))).map(({ id }) => id);
  if (unfinished) note(`${path} is of a rerun that did not finish, so all of its cases are taken.`);
  else if (ids.length > 0 && !report.complete) note(`warning: ${path} is incomplete: ${shortfallOf(report)}.`);
  return { path, report, ids };
}

/** The command that reruns the failures as the report ran them. */
function faithfulCommand({ path, report }: Rerun): string {
  return conformanceCommand(report, [`--rerun=${path}`]);
}

export function casesToRerun(rerun: Rerun, cases: readonly Case[]): Case[] {
  const ids = new Set(rerun.ids);
  const found = cases.filter(({ id }) => ids.has(id));
  if (found.length === ids.size) return found;
  const lack = `This suite lacks ${ids.size - found.length} of the ${counted(ids.size, "failure")} in ${rerun.path}.`;
  if (found.length === 0) throw new UserError(`${lack} As that report was run, it is: ${faithfulCommand(rerun)}`);
  note(`warning: ${lack}`);
  return found;
}

/** The flags are never taken from the report, which may be a stranger's and name any command. A pass may mislead then. */
export function warnOfOtherSetUp(rerun: Rerun, now: Report): void {
  const setUpOf = ({ run }: Report) => JSON.stringify([run.options, run.environment]);
  // A report of the library has no options.
  if (rerun.report.run.options.length === 0 || setUpOf(rerun.report) === setUpOf(now)) return;
  note(
    `warning: ${rerun.path} was run with other flags or variables, on ${rerun.report.adapter.implementation}. ` +
      `With those, it is: ${faithfulCommand(rerun)}`,
  );
}

/** What to say of a report that has no failure. Only one that finished and showed something is good news. */
export function claimOfNoRerun({ path, report }: Rerun): Claim {
  const shortfall = shortfallOf(report);
  const doubt = shortfall ? `it is incomplete: ${shortfall}` : isAllSkipped(report.results) && "it skipped every case";
  const ran = report.results.length - report.summary.skip;
  const extent = `${ran} of the suite's ${counted(report.suite.cases, "case")}`;
  return {
    isGreen: !doubt,
    text: `nothing to rerun, so no case ran. ${path} has no failure${doubt ? `, but ${doubt}` : ` in ${extent}`}.`,
  };
}
