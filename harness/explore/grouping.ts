// Groups what exploring met with the grouping of a run, for which each trial stands as a case.
import type { Answer } from "../contract/protocol.ts";
import { groupFailures } from "../findings/mod.ts";
import { type Death, judge } from "../judge/judge.ts";
import { describeObjects, describeSteps } from "../judge/story.ts";
import type { Result } from "../results/report.ts";
import type { Runner } from "../run/runner.ts";
import type { Case } from "../vectors/case.ts";
import { sizeOf, type Symptom, symptomsOf } from "./symptom.ts";
import { expectationOf, type Trial } from "./trial.ts";

/** Disagreements that look alike, and the smallest of them. */
export interface Disagreement {
  readonly symptom: Symptom;
  readonly count: number;
}

/** Disagreements that seem to have one cause, grouped and named as the failures of a run are. */
export interface Finding extends Disagreement {
  readonly title: string;
}

/** It bounds memory, however many sequences are asked for. */
const MOST_KEPT = 3000;

function resultOf(id: string, { script, reads, rules }: Trial, answer: Answer | Death): Result {
  const checks = reads.map((read) => ({ step: read.at, expected: expectationOf(read) }));
  const testCase: Case = {
    id,
    title: "",
    rules: [],
    basis: null,
    undefinedBehaviour: false,
    script,
    checks,
    digest: "",
  };
  const verdict = judge(testCase, answer);
  const [objects, steps] = [describeObjects(testCase), describeSteps(testCase)];
  const decided = rules.slice(0, verdict.mismatches?.[0]?.step).findLast((traced) => traced.length > 0) ?? [];
  const common = { title: "", api: script.api, basis: null, digest: "", milliseconds: 0 };
  return { id, ...common, rules: [...decided], objects, steps, ...verdict, observations: [] };
}

/** In the trials' order. A skipped one has no entry. */
export async function answersTo(runner: Runner, trials: readonly Trial[]): Promise<Map<Trial, Answer | Death>> {
  const answers = new Map<Trial, Answer | Death>();
  await runner.run(trials, (trial, answer) => "skip" in answer || answers.set(trial, answer));
  return new Map(trials.flatMap((trial) => answers.has(trial) ? [[trial, answers.get(trial)!]] : []));
}

/** An even spread of all that it is given: when it is full, it drops every other item and takes half as many. */
class Spread<Item> {
  items: Item[] = [];
  #offered = 0;
  #stride = 1;

  add(item: Item): void {
    if (this.#offered++ % this.#stride !== 0 || this.items.push(item) <= MOST_KEPT) return;
    this.items = this.items.filter((_, index) => index % 2 === 0);
    this.#stride *= 2;
  }
}

/** Some of the trials that ran. Those of shrinking differ in one thing, and so show well what a fault depends on. */
export class Sample {
  readonly #trials = new Spread<readonly [Trial, Answer | Death]>();

  add(trial: Trial, answer: Answer | Death): void {
    this.#trials.add([trial, answer]);
  }

  /** Runs trials, and keeps some. Returns the symptoms of each, in the trials' order. A skipped one has no entry. */
  async examine(runner: Runner, trials: readonly Trial[]): Promise<Map<Trial, Symptom[]>> {
    const answers = await answersTo(runner, trials);
    for (const [trial, answer] of answers) this.add(trial, answer);
    return new Map(Array.from(answers, ([trial, answer]) => [trial, symptomsOf(trial, answer)]));
  }

  /** One finding for each likely cause among the shrunk disagreements, with the smallest of them. */
  group(shrunk: readonly Disagreement[]): Finding[] {
    if (shrunk.length === 0) return [];
    const byId = new Map(shrunk.map((disagreement, index) => [`shrunk.${index}`, disagreement]));
    const results = [
      ...[...byId].map(([id, { symptom }]) => resultOf(id, symptom.trial, symptom.answer)),
      ...this.#trials.items.map(([trial, answer], index) => resultOf(`met.${index}`, trial, answer)),
    ];
    return groupFailures(results).flatMap(({ title, cases }) => {
      const own = cases.flatMap((id) => byId.get(id) ?? []).sort((a, b) => sizeOf(a.symptom) - sizeOf(b.symptom));
      const count = own.reduce((sum, it) => sum + it.count, 0);
      return own[0] ? [{ title, symptom: own[0].symptom, count }] : [];
    });
  }
}
