// Each new paint costs a real device a pipeline, so a program is shrunk with as few runs as can be.
import type { Answer } from "../../contract/protocol.ts";
import type { Death } from "../../judge/judge.ts";
import type { Runner } from "../../run/runner.ts";
import { answersTo } from "../grouping.ts";
import type { Program } from "../program.ts";
import { type Symptom, symptomsOf } from "../symptom.ts";
import { type Trial, tryProgram } from "../trial.ts";
import { pruned, simplerPaintings } from "./simpler.ts";
import { type PixelSetting, tryPainting } from "./trial.ts";

/** For one program in one trip to the adapter. Those after the first that works are wasted. */
const CANDIDATES_PER_ROUND = 6;

export class Shrinking {
  /** What passes though it is only one step simpler than `symptom`, and so shows what the fault needs. */
  neighbours: (readonly [Trial, Answer | Death])[] = [];
  #candidates: Program[];
  /** A step that failed mostly fails again, so after a success the search goes on from there, and round. */
  #position = 0;
  #untried: number;
  readonly #offered = new Map<Trial, number>();

  constructor(public symptom: Symptom) {
    const { trial: { program }, at } = symptom;
    const cut = pruned({ ...program, calls: program.calls.slice(0, at + 1) });
    this.#candidates = [cut, ...simplerPaintings(cut)];
    this.#untried = this.#candidates.length;
  }

  /** None once it is as small as it gets. */
  offer(setting: PixelSetting): Trial[] {
    this.#offered.clear();
    for (; this.#untried > 0 && this.#offered.size < CANDIDATES_PER_ROUND; this.#untried--) {
      const position = this.#position++ % this.#candidates.length;
      const trial = tryProgram(pruned(this.#candidates[position]!), setting, tryPainting);
      if (trial) this.#offered.set(trial, position);
    }
    return [...this.#offered.keys()];
  }

  learn(answers: ReadonlyMap<Trial, Answer | Death>): void {
    for (const [trial, position] of this.#offered) {
      const answer = answers.get(trial);
      if (!answer) continue;
      const symptoms = symptomsOf(trial, answer);
      if (symptoms.length === 0) this.neighbours.push([trial, answer]);
      const smaller = symptoms.find(({ kind }) => kind === this.symptom.kind);
      if (!smaller) continue;
      [this.symptom, this.neighbours, this.#position] = [smaller, [], position];
      this.#candidates = [...simplerPaintings(trial.program)];
      this.#untried = this.#candidates.length;
      return;
    }
  }
}

/** Shrinks all together, so that each round is one trip to the adapter. */
export async function shrinkPaintings(
  runner: Runner,
  symptoms: readonly Symptom[],
  setting: PixelSetting & { readonly signal?: AbortSignal },
): Promise<Shrinking[]> {
  const all = symptoms.map((symptom) => new Shrinking(symptom));
  while (!setting.signal?.aborted) {
    const trials = all.flatMap((shrinking) => shrinking.offer(setting));
    if (trials.length === 0) break;
    const answers = await answersTo(runner, trials);
    for (const shrinking of all) shrinking.learn(answers);
  }
  return all;
}
