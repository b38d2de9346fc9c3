// `deno task mutate [reference|webgpu] [FILE...]` makes mechanical changes to the reference and to the shim's binding
// code, one at a time. A judged case must fail for each, or tests/mechanical/ must say why none can.
import { join, resolve } from "node:path";
import { UserError } from "../../harness/user_error.ts";
import type { Case } from "../../harness/vectors/case.ts";
import { loadSuite } from "../../harness/vectors/load.ts";
import { runTool } from "../run_command.ts";
import { type Explanation, explanationsOf, problemsWith } from "./explanations.ts";
import { sourcesOf, type Target, TARGETS } from "./targets.ts";
import { score } from "./trials.ts";

const USAGE = `Usage: deno task mutate [${Object.keys(TARGETS).join("|")}] [FILE...]`;

interface Job {
  readonly name: string;
  readonly target: Target;
  readonly sources: ReadonlyMap<string, string>;
  readonly explanations: readonly Explanation[];
}

/** A file may be given by its path, or by the end of it. */
function isNamedBy(given: string, target: Target, file: string): boolean {
  return `/${file}`.endsWith(`/${given}`) ||
    resolve(given) === join(target.folder, file);
}

function jobsFor(args: readonly string[]): Job[] {
  const named = Object.entries(TARGETS).filter(([name]) => name === args[0]);
  const files = args.slice(named.length);
  const jobs = (named.length > 0 ? named : Object.entries(TARGETS)).map(([name, target]) => {
    const isChosen = (file: string) => files.length === 0 || files.some((given) => isNamedBy(given, target, file));
    const sources = new Map([...sourcesOf(target)].filter(([file]) => isChosen(file)));
    const explanations = explanationsOf(target).filter(({ file }) => isChosen(file));
    return { name, target, sources, explanations };
  }).filter(({ sources }) => sources.size > 0);
  for (const given of files) {
    if (jobs.some(({ target, sources }) => sources.keys().some((file) => isNamedBy(given, target, file)))) continue;
    throw new UserError(
      `Cannot mutate "${given}": it is neither a target nor a file that one mutates.\n${USAGE}`,
    );
  }
  return jobs;
}

function counts(mutants: number, survived: number): string {
  return `${mutants} mutants, ${mutants - survived} killed, ${survived} survived`;
}

async function runJobs(jobs: readonly Job[], cases: readonly Case[]): Promise<boolean> {
  const total = { mutants: 0, survived: 0, problems: 0 };
  for (const { name, target, sources, explanations } of jobs) {
    const { mutants, survivors } = await score(target, sources, target.casesAmong?.(cases) ?? cases);
    const problems = problemsWith(explanations, survivors);
    for (const problem of problems) console.log(problem);
    const kinds = [...Map.groupBy(explanations, ({ kind }) => kind)].map(([kind, { length }]) => `${length} ${kind}`);
    console.log(`${name}: ${counts(mutants, survivors.length)}; on record: ${kinds.join(", ") || "none"}`);
    total.mutants += mutants;
    total.survived += survivors.length;
    total.problems += problems.length;
  }
  const verdict = total.problems === 0 ? "PASS" : "FAIL";
  console.log(`${verdict}: ${counts(total.mutants, total.survived)}, ${total.problems} unexplained or stale`);
  return total.problems === 0;
}

await runTool(() => runJobs(jobsFor(Deno.args), loadSuite().cases));
