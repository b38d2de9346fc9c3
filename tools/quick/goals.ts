// What the cases of `--quick` must do between them.
import { globSync } from "node:fs";
import { runModel } from "../../adapters/reference/mod.ts";
import type { MODEL } from "../../adapters/reference/model.ts";
import { partOf } from "../../harness/calls/features.ts";
import { judge } from "../../harness/judge/judge.ts";
import type { Case, Suite } from "../../harness/vectors/case.ts";
import { type Fault, layerWith, loadRound, roundNames } from "../../tests/pretend/round.ts";
import { fails } from "../../tests/pretend/score.ts";

const MUTANTS = new URL("../../tests/mutation/", import.meta.url);

export interface Goal {
  readonly name: string;
  /** Asked of judged cases only. */
  isMetBy(testCase: Case): boolean;
}

export interface Mutant {
  readonly rule: string;
  readonly mistake: string;
  readonly model: typeof MODEL;
}

/** For a goal whose every answer costs a run of the case. */
function remembering(isMetBy: Goal["isMetBy"]): Goal["isMetBy"] {
  const answers = new Map<Case, boolean>();
  return (testCase) => answers.getOrInsertComputed(testCase, isMetBy);
}

export function mostQuickCases({ cases }: Suite): number {
  return Math.floor(cases.length / 8);
}

export function ruleGoals({ rules }: Suite): Goal[] {
  return [...rules].filter(([, { basis }]) => basis !== "open").map(([id]) => ({
    name: `the rule ${id}`,
    isMetBy: (testCase) => testCase.rules.includes(id),
  }));
}

/** A throw is an accident of the mutant's own code, and not the mistake that it stands for. */
function kills(testCase: Case, model: Mutant["model"]): boolean {
  try {
    return judge(testCase, runModel(testCase.script, { model })).status === "fail";
  } catch {
    return false;
  }
}

export async function loadMutants(): Promise<Mutant[]> {
  const files = globSync("*_mutants.ts", { cwd: MUTANTS }).sort();
  const modules: { default?: Mutant[] }[] = await Promise.all(files.map((file) => import(new URL(file, MUTANTS).href)));
  return modules.flatMap((module) => module.default ?? []);
}

/** The case must cite the rule that the mutant breaks, so that a quick run names it. */
export async function mutantGoals(): Promise<Goal[]> {
  return (await loadMutants()).map(({ rule, mistake, model }) => ({
    name: `the mutant of ${rule} that ${mistake}`,
    isMetBy: remembering((testCase) => testCase.rules.includes(rule) && kills(testCase, model)),
  }));
}

/** `choose` picks among the faults of each round. */
export async function faultGoals(choose = (faults: readonly Fault[]) => faults): Promise<Goal[]> {
  const goals: Goal[] = [];
  for (const { name, faults } of await Promise.all(roundNames().map(loadRound))) {
    for (const fault of choose(faults)) {
      const layer = await layerWith(fault);
      goals.push({ name: `${name}/${fault.id}`, isMetBy: remembering((testCase) => fails(layer, testCase)) });
    }
  }
  return goals;
}

function traitsOf({ id, setting = {}, script }: Case): string[] {
  // The rows of pixel vectors are too many, and the sweeps go through most of them in single cases.
  const dimensions = partOf(script) === "pixels" ? [] : Object.entries(setting);
  const rows = dimensions.flatMap(([dimension, names]) => names.map((row) => `${script.api} ${dimension} ${row}`));
  return [`the vector ${id.split(".", 3).join(".")}`, ...rows.map((row) => `the setting ${row}`)];
}

/** For the faults that nobody has planted: each vector once, and each row of each dimension of binding. */
export function breadthGoals(cases: readonly Case[]): Goal[] {
  const traits = new Map(cases.map((testCase) => [testCase, traitsOf(testCase)]));
  return [...new Set([...traits.values()].flat())].map((name) => ({
    name,
    isMetBy: (testCase) => traits.get(testCase)?.includes(name) ?? false,
  }));
}
