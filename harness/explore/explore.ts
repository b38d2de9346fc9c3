import type { Api } from "../contract/constants.ts";
import type { Rule } from "../results/report.ts";
import type { Runner } from "../run/runner.ts";
import { type Disagreement, type Finding, Sample } from "./grouping.ts";
import { generateTrials } from "./generate.ts";
import { latestChange, type Program, READ, withoutCalls } from "./program.ts";
import { ScriptBuilder } from "./script_builder.ts";
import { simplerPrograms } from "./shrink.ts";
import { causeOf, showsInDraw, sizeOf, type Symptom, traitsOf } from "./symptom.ts";
import { type Oracle, type Setting, settle, type Trial, tryProgram } from "./trial.ts";

/** Programs in one trip to the adapter. It bounds memory, however many are asked for. */
const BATCH = 4000;
/** How often a sequence runs at most, each time without the call that went wrong the time before. */
const PASSES = 4;
/** A crash costs a restart, so its simpler programs are tried a few at a time. */
const FEWEST_CANDIDATES = 4;
/** Enough to be worth a trip, and few enough that little is built after a candidate that works. */
const CANDIDATES_PER_ROUND = 1500;

export interface ExploreOptions {
  readonly oracle: Oracle;
  readonly rules: ReadonlyMap<string, Rule>;
  readonly apis: readonly Api[];
  readonly seed: number;
  readonly cases: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (text: string) => void;
}

export interface Exploration {
  readonly findings: Finding[];
  /** Sequences that the adapter answered, and the calls in them. */
  readonly sequences: number;
  readonly calls: number;
}

/** Of two findings with one cause, the smaller stands for both. */
function addFinding<Item extends Disagreement>(findings: Map<string, Item>, finding: Item): void {
  const known = findings.get(causeOf(finding.symptom));
  const smaller = known && sizeOf(known.symptom) <= sizeOf(finding.symptom) ? known : finding;
  findings.set(causeOf(finding.symptom), { ...smaller, count: finding.count + (known?.count ?? 0) });
}

interface Shrinking extends Disagreement {
  readonly untried: Iterator<Program>;
}

function startShrinking({ symptom, count }: Disagreement): Shrinking {
  return { symptom, count, untried: simplerPrograms(symptom.trial.program, symptom.at) };
}

function nextTrials({ symptom, untried }: Shrinking, share: number, setting: Setting): Trial[] {
  const trials: Trial[] = [];
  const most = symptom.kind === "crash" || symptom.kind === "timeout"
    ? FEWEST_CANDIDATES
    : Math.max(FEWEST_CANDIDATES, share);
  for (let next; trials.length < most && !(next = untried.next()).done;) {
    const trial = tryProgram(next.value, setting);
    if (trial) trials.push(trial);
  }
  return trials;
}

/** A smaller program that needs another rule to go wrong shows another fault. */
function isSameFault(smaller: Symptom, larger: Symptom): boolean {
  if (larger.table && smaller.detail === larger.detail) return true;
  return smaller.kind === larger.kind &&
    (showsInDraw(larger) || smaller.rules.every((rule) => larger.rules.includes(rule)));
}

/** One fault shows in many settings, and shrinking is dear. A finding with no new trait counts with a smaller one. */
function representatives(findings: Iterable<Disagreement>): Disagreement[] {
  const byTrait = new Map<string, { symptom: Symptom; count: number }>();
  for (const { symptom, count } of [...findings].sort((a, b) => sizeOf(a.symptom) - sizeOf(b.symptom))) {
    const traits = traitsOf(symptom);
    const fresh = traits.filter((trait) => !byTrait.has(trait));
    const representative = fresh.length > 0 ? { symptom, count: 0 } : byTrait.get(traits.at(-1)!)!;
    representative.count += count;
    for (const trait of fresh) byTrait.set(trait, representative);
  }
  return [...new Set(byTrait.values())];
}

/** Shrinks all findings together, so that each round is one trip to the adapter. Those that meet are joined. */
async function shrink(
  runner: Runner,
  findings: Iterable<Disagreement>,
  setting: Setting,
  options: ExploreOptions & { readonly sample: Sample },
): Promise<Disagreement[]> {
  const done = new Map<string, Disagreement>();
  let active = representatives(findings).map(startShrinking);
  while (active.length > 0 && !options.signal?.aborted) {
    options.onProgress?.(`Shrinking ${active.length} disagreements`);
    const offers = active.map((shrinking) => nextTrials(shrinking, CANDIDATES_PER_ROUND / active.length, setting));
    const symptoms = await options.sample.examine(runner, offers.flat());
    const next = new Map<string, Shrinking>();
    for (const [index, shrinking] of active.entries()) {
      const [smallest] = offers[index]!.flatMap((trial) => symptoms.get(trial) ?? [])
        .filter((it) => isSameFault(it, shrinking.symptom)).sort((a, b) => sizeOf(a) - sizeOf(b));
      if (offers[index]!.length === 0) addFinding(done, shrinking);
      else addFinding(next, smallest ? startShrinking({ symptom: smallest, count: shrinking.count }) : shrinking);
    }
    active = [...next.values()];
  }
  for (const unfinished of active) addFinding(done, unfinished);
  return [...done].sort(([a], [b]) => a < b ? -1 : 1).map(([, { symptom, count }]) => ({ symptom, count }));
}

function withoutSuspect({ trial: { program }, at }: Symptom): Program {
  const suspect = latestChange(program, at);
  return withoutCalls(program, [suspect < 0 ? at : suspect]);
}

/** Searches for call sequences on which an adapter and the reference disagree. */
export async function explore(runner: Runner, options: ExploreOptions): Promise<Exploration> {
  const { oracle, rules, seed, cases, signal } = options;
  const { capabilities } = runner.description;
  // A builder's caches grow with its programs, so each batch has its own.
  const newSetting = (): Setting => ({ oracle, rules, capabilities, builder: new ScriptBuilder() });
  const findings = new Map<string, Disagreement>();
  const sample = new Sample();
  let [sequences, calls] = [0, 0];
  for (let start = 0; start < cases && !signal?.aborted; start += BATCH) {
    options.onProgress?.(`${start} of ${cases} sequences`);
    const setting = newSetting();
    let trials = await generateTrials(options.apis, setting, {
      seed: seed + start * 7919,
      count: Math.min(BATCH, cases - start),
    });
    for (let pass = 0; pass < PASSES && trials.length > 0 && !signal?.aborted; pass++) {
      const examined = await sample.examine(runner, trials);
      if (pass === 0) {
        sequences += examined.size;
        for (const { program } of examined.keys()) calls += program.calls.filter(({ name }) => name !== READ).length;
      }
      for (const symptom of [...examined.values()].flat()) addFinding(findings, { symptom, count: 1 });
      // The two states differ from the faulty call on, so the rest runs again without it. Otherwise a common fault
      // would hide every fault that comes after it.
      trials = [...examined.values()].flatMap(([first]) =>
        (first?.table && settle(withoutSuspect(first), setting)) || []
      );
    }
  }
  const shrunk = await shrink(runner, findings.values(), newSetting(), { ...options, sample });
  return { findings: sample.group(shrunk), sequences, calls };
}
