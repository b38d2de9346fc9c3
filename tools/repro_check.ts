// Builds and runs the exported C program: to hold the FFI adapter's verdicts against it, and to time it.
import { join } from "node:path";
import { openWine } from "../adapters/d3d/mod.ts";
import { compile, MINGW } from "../cli/compiler.ts";
import { writeRepro } from "../cli/repro.ts";
import { type Result, SKIP_LIST } from "../harness/results/mod.ts";
import { readReport } from "../harness/store/read_report.ts";
import type { Suite } from "../harness/vectors/case.ts";
import { loadSuite } from "../harness/vectors/load.ts";
import { libraryFlags } from "../reports/repro/mod.ts";
import { type ReproVerdict, verdictsIn } from "../reports/repro/verdicts.ts";

type Wine = Awaited<ReturnType<typeof openWine>>;

export interface ReproRun {
  /** By id. A case has none if the program died before it ended. */
  readonly verdicts: ReadonlyMap<string, ReproVerdict>;
  readonly exitCode: number;
  readonly output: string;
  /** From before the Wine session starts until it has closed. */
  readonly seconds: number;
}

export interface Disagreement {
  readonly id: string;
  /** Such as "pass" or "observed dropped". */
  readonly adapter: string;
  /** The same, or "missing". */
  readonly repro: string;
}

const STRICT_FLAGS = ["-std=c11", "-pedantic", "-Wall", "-Wextra", "-Werror"];
const CASES_PER_PROGRAM = 700;
const RUN_TIMEOUT_MS = 600_000;
const decoder = new TextDecoder();

/** Writes repro.c into the folder and builds it, with every warning an error. Resolves to the path of repro.exe. */
export async function buildRepro(selection: Pick<Suite, "cases" | "rules">, folder: string): Promise<string> {
  const source = join(folder, "repro.c");
  writeRepro(source, selection);
  return await compile(source, MINGW, [...STRICT_FLAGS, "-pipe", ...libraryFlags(selection.cases)]);
}

async function runIn(wine: Wine, program: string): Promise<Omit<ReproRun, "seconds">> {
  // Closing the session ends a program that hangs, and its children with it.
  const timer = setTimeout(wine.close, RUN_TIMEOUT_MS);
  try {
    const { command, args, env } = wine.program(program, []);
    const ended = await new Deno.Command(command, { args: [...args], env: { ...env }, stderr: "null" }).output();
    const output = decoder.decode(ended.stdout).replaceAll("\r\n", "\n");
    return { verdicts: verdictsIn(output), exitCode: ended.code, output };
  } finally {
    clearTimeout(timer);
  }
}

async function withWine<Value>(dxvk: boolean, use: (wine: Wine) => Promise<Value>): Promise<Value> {
  const wine = await openWine({ dxvk });
  try {
    return await use(wine);
  } finally {
    await wine.close();
  }
}

/** Runs a built program in a Wine session of its own, as the adapter is run. */
export async function runRepro(program: string, { dxvk = false }: { dxvk?: boolean } = {}): Promise<ReproRun> {
  const started = performance.now();
  const ran = await withWine(dxvk, (wine) => runIn(wine, program));
  return { ...ran, seconds: (performance.now() - started) / 1000 };
}

/** Builds the cases as several programs, one on each core at a time, so that the first can run while the rest compile. */
function startBuilds(
  { cases, rules }: Pick<Suite, "cases" | "rules">,
  folder: string,
  size: number,
): Promise<string>[] {
  const builds: Promise<string>[] = [];
  for (let first = 0; first < cases.length; first += size) {
    const own = join(folder, String(first));
    Deno.mkdirSync(own);
    const freeCore = Promise.resolve(builds.at(-navigator.hardwareConcurrency));
    builds.push(freeCore.then(() => buildRepro({ cases: cases.slice(first, first + size), rules }, own)));
  }
  return builds;
}

function verdictText(verdict: ReproVerdict | undefined): string {
  return verdict ? [verdict.status, verdict.outcome].filter(Boolean).join(" ") : "missing";
}

/** The cases of a report that the program can be held to, with the suite's rules. */
function comparableCases(
  reportPath: string,
  { dxvk = false }: { dxvk?: boolean } = {},
): Pick<Suite, "cases" | "rules"> & { readonly results: ReadonlyMap<string, Result> } {
  const report = readReport(reportPath);
  const suite = loadSuite(report.run.options.find((option) => option.startsWith("--suite="))?.slice("--suite=".length));
  if (suite.digest !== report.suite.digest) throw new Error(`The suite has changed since ${reportPath} was written.`);
  const results = new Map(report.results.map((result) => [result.id, result]));
  const cases = suite.cases.filter(({ id, script, undefinedBehaviour }) => {
    const result = results.get(id);
    if (!result || result.skip?.capability === SKIP_LIST || (dxvk && script.api === "d3d12")) return false;
    const end = result.outcome ?? result.status;
    // An open case with undefined behaviour has a process of its own, so its crash can be compared as well.
    return end !== "timeout" && (end !== "crash" || (undefinedBehaviour && result.status === "observed"));
  });
  if (cases.length === 0) throw new Error(`${reportPath} has no case that the C program could run.`);
  return { cases, rules: suite.rules, results };
}

/** Runs a conformance report's cases as C. Resolves to those whose verdict differs from the report's, or is missing. */
export async function checkReproAgainst(
  reportPath: string,
  { dxvk = false, casesPerProgram = CASES_PER_PROGRAM }: { dxvk?: boolean; casesPerProgram?: number } = {},
): Promise<Disagreement[]> {
  const selection = comparableCases(reportPath, { dxvk });
  const folder = Deno.makeTempDirSync({ prefix: "omcts-repro-" });
  const builds = startBuilds(selection, folder, casesPerProgram);
  const allEnded = Promise.allSettled(builds);
  const verdicts = new Map<string, ReproVerdict>();
  try {
    await withWine(dxvk, async (wine) => {
      for (const build of builds) {
        for (const [id, verdict] of (await runIn(wine, await build)).verdicts) verdicts.set(id, verdict);
      }
    });
  } finally {
    await allEnded;
    Deno.removeSync(folder, { recursive: true });
  }
  return selection.cases
    .map(({ id }) => ({ id, adapter: verdictText(selection.results.get(id)), repro: verdictText(verdicts.get(id)) }))
    .filter(({ adapter, repro }) => adapter !== repro);
}
