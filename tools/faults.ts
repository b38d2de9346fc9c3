// `deno task faults [ROUND...]` scores a suite against the faults planted in the pretend layer.
// tests/pretend/README.md describes the rounds and the flags.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { messageOf, UserError } from "../harness/user_error.ts";
import type { Case } from "../harness/vectors/case.ts";
import { loadSuite } from "../harness/vectors/load.ts";
import cleanLayer from "../tests/pretend/layer/mod.ts";
import { layerWith, loadRound, type Round, roundNames } from "../tests/pretend/round.ts";
import { failingCases, isCaught, judgedCases } from "../tests/pretend/score.ts";
import { witnessProblems } from "../tests/pretend/witnesses.ts";
import { runTool } from "./run_command.ts";

const USAGE = "Usage: deno task faults [--witnesses | --suite=PATH --count] [ROUND...]";
const OPTIONS = { witnesses: { type: "boolean" }, suite: { type: "string" }, count: { type: "boolean" } } as const;

function readArguments() {
  try {
    const { values, positionals } = parseArgs({ args: Deno.args, options: OPTIONS, allowPositionals: true });
    if (values.witnesses && (values.suite || values.count)) throw new Error("--witnesses goes with no other flag.");
    return { ...values, names: positionals.length > 0 ? positionals : roundNames() };
  } catch (error) {
    throw new UserError(`${messageOf(error)}\n${USAGE}`);
  }
}

async function checkWitnesses(round: Round): Promise<boolean> {
  const problems = await witnessProblems(round);
  for (const problem of problems) console.log(problem);
  console.log(`${round.name}: faults: ${round.faults.length}, problems with witnesses: ${problems.length}`);
  return problems.length === 0;
}

/** A case that the clean layer fails would catch every fault. */
function soundCases(path: string | undefined): Case[] {
  const cases = judgedCases(loadSuite(path && resolve(path)));
  const wrong = failingCases(cleanLayer, cases);
  if (wrong.length === 0) return cases;
  throw new UserError(`Cannot score: the clean layer fails ${wrong.length} of the cases, such as ${wrong[0]!.id}.`);
}

async function score(round: Round, cases: readonly Case[], count: boolean): Promise<boolean> {
  let caught = 0;
  for (const fault of round.faults) {
    const layer = await layerWith(fault);
    const catching = count ? failingCases(layer, cases) : undefined;
    if (catching ? catching.length === 0 : !isCaught(layer, cases)) {
      console.log(`survived ${fault.id}: ${fault.mistake}`);
      continue;
    }
    caught++;
    if (catching) console.log(`caught   ${fault.id} by ${catching.length}, first ${catching[0]!.id}`);
  }
  console.log(`${round.name}: ${caught} of ${round.faults.length} caught`);
  return caught === round.faults.length;
}

async function main(): Promise<boolean> {
  const { names, witnesses, suite, count = false } = readArguments();
  if (names.length === 0) throw new UserError("There is no round in tests/pretend/rounds.");
  const rounds = await Promise.all(names.map(loadRound));
  const cases = witnesses ? [] : soundCases(suite);
  const results: boolean[] = [];
  for (const round of rounds) results.push(await (witnesses ? checkWitnesses(round) : score(round, cases, count)));
  return results.every(Boolean);
}

await runTool(main);
