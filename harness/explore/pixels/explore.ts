// Searches for paints and clears after which an adapter holds what no correct hardware may.
import type { Api } from "../../contract/constants.ts";
import { type Format, FORMATS } from "../../contract/formats.ts";
import type { Runner } from "../../run/runner.ts";
import { Dice } from "../dice.ts";
import type { Exploration, ExploreOptions } from "../explore.ts";
import { answersTo, Sample } from "../grouping.ts";
import { READ } from "../program.ts";
import { ScriptBuilder } from "../script_builder.ts";
import { sizeOf, type Symptom, symptomsOf } from "../symptom.ts";
import { settle } from "../trial.ts";
import { d3d11Program } from "./d3d11_program.ts";
import { d3d12Program } from "./d3d12_program.ts";
import { shrinkPaintings } from "./shrink.ts";
import { plainerFormats, pruned } from "./simpler.ts";
import { type LegalResults, type PixelSetting, tryPainting } from "./trial.ts";

/** Programs in one trip to the adapter. It bounds memory, however many are asked for. */
const BATCH = 1000;
const SHRUNK_AT_ONCE = 6;
/** Of one batch. An adapter that fails nearly everything would take hours otherwise. */
const MOST_SHRUNK = 48;
const PROGRAMS = { d3d11: d3d11Program, d3d12: d3d12Program } satisfies Record<Api, unknown>;
/** The names of objects, and the words that shrinking puts in. */
const IDLE_WORDS = /^([rd][A-Z]\w*|[ABC]|Depth|Other|Flat|(Blend|Tests)\d+|ONE|ZERO|ADD|null|true|false)$/;

/** A shrunk disagreement. One that has all of its words is taken to have its cause. */
interface Cause {
  readonly symptom: Symptom;
  readonly words: ReadonlySet<string>;
  count: number;
}

/** The calls, keys, enumerators and formats that lead up to a symptom. */
function wordsOf({ trial: { program }, at, kind }: Symptom): Set<string> {
  const { api, calls, objects } = pruned({ ...program, calls: program.calls.slice(0, at + 1) });
  const words = JSON.stringify([calls.filter(({ name }) => name !== READ), objects]).match(/\b[A-Za-z]\w*/g) ?? [];
  const standIns = words.flatMap((word) => Object.hasOwn(FORMATS, word) ? plainerFormats(word as Format) : []);
  return new Set([api, kind, ...words.filter((word) => !IDLE_WORDS.test(word)), ...standIns]);
}

/** Counts a symptom with a known cause, if there is one. */
function explain(symptom: Symptom, causes: readonly Cause[]): boolean {
  const words = wordsOf(symptom);
  const cause = causes.find((it) => it.words.isSubsetOf(words));
  if (cause) cause.count++;
  return cause !== undefined;
}

export async function explorePixels(
  runner: Runner,
  options: ExploreOptions & { readonly legalResults: LegalResults },
): Promise<Exploration> {
  const { apis, seed, cases, signal, onProgress } = options;
  const { capabilities } = runner.description;
  const [causes, sample] = [[] as Cause[], new Sample()];
  let [sequences, calls] = [0, 0];
  for (let start = 0; start < cases && !signal?.aborted; start += BATCH) {
    onProgress?.(`${start} of ${cases} sequences that paint`);
    const setting: PixelSetting = { ...options, capabilities, builder: new ScriptBuilder() };
    const trials = (await Dice.sample(seed + start * 7919, Math.min(BATCH, cases - start))).flatMap((dice) =>
      settle(PROGRAMS[dice.pick(apis)](dice, capabilities), setting, tryPainting) ?? []
    );
    const answers = await answersTo(runner, trials);
    sequences += answers.size;
    for (const { program } of answers.keys()) calls += program.calls.filter(({ name }) => name !== READ).length;

    const met: Symptom[] = [];
    for (const [trial, answer] of answers) {
      const [symptom] = symptomsOf(trial, answer);
      if (symptom) met.push(symptom);
      else sample.add(trial, answer);
    }
    let open = met.sort((a, b) => sizeOf(a) - sizeOf(b)).filter((symptom) => !explain(symptom, causes));
    for (let shrunk = 0; open.length > 0 && shrunk < MOST_SHRUNK && !signal?.aborted; shrunk += SHRUNK_AT_ONCE) {
      onProgress?.(`Shrinking ${open.length} disagreements`);
      const smallest = await shrinkPaintings(runner, open.slice(0, SHRUNK_AT_ONCE), setting);
      for (const { symptom, neighbours } of smallest.sort((a, b) => sizeOf(a.symptom) - sizeOf(b.symptom))) {
        if (explain(symptom, causes)) continue;
        causes.push({ symptom, words: wordsOf(symptom), count: 1 });
        for (const neighbour of neighbours) sample.add(...neighbour);
      }
      open = open.slice(SHRUNK_AT_ONCE).filter((symptom) => !explain(symptom, causes));
    }
  }
  return { findings: sample.group(causes), sequences, calls };
}
