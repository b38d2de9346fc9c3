// A witness is a vector that proves a fault real: by judged rules alone, it tells the faulty layer from correct ones.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { runModel } from "../../adapters/reference/mod.ts";
import { partOf } from "../../harness/calls/features.ts";
import { APIS } from "../../harness/contract/mod.ts";
import { parse } from "../../harness/deps/yaml.ts";
import { judge } from "../../harness/judge/judge.ts";
import { messageOf } from "../../harness/user_error.ts";
import type { Case, Suite } from "../../harness/vectors/case.ts";
import { loadSuite } from "../../harness/vectors/load.ts";
import { unfairnessOf } from "../support/legal.ts";
import cleanLayer from "./layer/mod.ts";
import { type Fault, type Layer, layerWith, type Round } from "./round.ts";
import { fails } from "./score.ts";

interface Witness {
  readonly faultId: string;
  readonly testCase: Case;
  readonly rules: Suite["rules"];
}

function witnessesOf({ folder }: Round): Witness[] {
  const files = APIS.map((api) => join(folder, `witnesses_${api}.yaml`)).filter((file) => existsSync(file));
  return files.flatMap((file) => {
    const { cases, rules } = loadSuite(file);
    const prefix = `${parse(Deno.readTextFileSync(file), { maxAliasCount: -1 }).suite}.`;
    return cases.map((testCase) => ({ faultId: testCase.id.slice(prefix.length).split(".")[0]!, testCase, rules }));
  });
}

/** Why a case proves nothing, whatever a faulty layer does with it. */
function flawOf({ testCase, rules }: Witness): string | undefined {
  if (testCase.rules.length === 0) return "cites no rule";
  if (testCase.basis === "open") return "is open, and so is not judged";
  if (testCase.undefinedBehaviour) return "is marked undefined";
  const traced = new Set<string>();
  const answer = runModel(testCase.script, { trace: (rule) => traced.add(rule) });
  const unsettled = [...traced].filter((rule) => rule !== "outside" && (rules.get(rule)?.basis ?? "open") === "open");
  if (unsettled.length > 0) return `depends on what is open or undefined: ${unsettled.join(", ")}`;
  const { status, mismatches, error } = judge(testCase, answer);
  if (status !== "pass") return `fails on the reference: ${error ?? JSON.stringify(mismatches?.[0])}`;
  const [unfairness] = partOf(testCase.script) === "pixels" ? unfairnessOf(testCase) : [];
  if (unfairness) return `could fail correct hardware: ${unfairness}`;
  return fails(cleanLayer, testCase) ? "fails on the clean layer" : undefined;
}

/** Such an edit breaks the program, and would be caught by any case that reaches it. */
function slipIn(layer: Layer, { script }: Case): string | undefined {
  try {
    layer.run(script);
  } catch (error) {
    if (error instanceof ReferenceError || /is not a function/.test(messageOf(error))) return messageOf(error);
  }
  return undefined;
}

async function problemOf(fault: Fault, witnesses: readonly Witness[]): Promise<string | undefined> {
  if (witnesses.length === 0) return "It has no witness.";
  const flaw = witnesses.map(flawOf).find(Boolean);
  if (flaw) return `Its witness ${flaw}.`;
  const layer = await layerWith(fault);
  const shown = witnesses.find(({ testCase }) => fails(layer, testCase));
  if (!shown) return "Its witness passes on the faulty layer.";
  const slip = slipIn(layer, shown.testCase);
  return slip && `Its edits name something that does not exist: ${slip}.`;
}

/** One line for each fault that is not proved real, and for each witness of no fault. */
export async function witnessProblems(round: Round): Promise<string[]> {
  const byFault = Map.groupBy(witnessesOf(round), ({ faultId }) => faultId);
  const problems: string[] = [];
  for (const fault of round.faults) {
    const problem = await problemOf(fault, byFault.get(fault.id) ?? []).catch(messageOf);
    if (problem) problems.push(`${fault.id}: ${problem}`);
    byFault.delete(fault.id);
  }
  return [...problems, ...[...byFault.keys()].map((id) => `${id}: This witness has no fault.`)];
}
