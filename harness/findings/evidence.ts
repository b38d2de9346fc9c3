// What may be to blame for the first thing that went wrong in a case.
import { UNWRITTEN } from "../contract/constants.ts";
import type { Cells, Mismatch, Result } from "../results/report.ts";
import type { Binding, Event } from "./story/ledger.ts";
import { readStep } from "./story/steps.ts";
import { type Symptom, symptomsInSlots, symptomsInWritten, type Verb, wrongKeys } from "./symptoms.ts";
import { hasAll, those, type Traits } from "./traits.ts";
import {
  flattened,
  GETTER,
  hasTraits,
  type OnTrial,
  Reading,
  SLOT_TABLE,
  type Trial,
  undrawnEvents,
} from "./trials.ts";

export interface Suspect {
  readonly traits: Traits;
  readonly verb: Verb;
  /** The traits that say what went wrong, in the broadest terms. */
  readonly kind: Traits;
  /** Suspects are searched together only if they have the same key. */
  readonly key: string;
  /** The kind of view that the wrong cell names, where the traits do not say. */
  readonly viewKind?: string | undefined;
}

export interface Failure {
  readonly result: Result;
  /** The trials of the first expectation that was not met, the likeliest first. */
  readonly suspects: readonly Suspect[];
}

/** How many events back a case is taken to feel one, and one of more than `LONG_STORY` steps. */
const MOST_EXPOSURES = 80;
const RECENT = 16;
const LONG_STORY = 40;

/** Those of the first wrong step. Their cells have no prototype, since a view may be called `constructor`. */
function firstMismatchesOf({ mismatches = [] }: Result): Mismatch[] {
  const bare = (cells: Cells): Cells => Object.assign(Object.create(null), cells);
  return mismatches.filter(({ step }) => step === mismatches[0]!.step)
    .map((mismatch) => ({ ...mismatch, expected: bare(mismatch.expected), actual: bare(mismatch.actual) }));
}

function kindOf(traits: Traits): Traits {
  const last = (prefix: string) => traits.findLast((trait) => trait.startsWith(prefix));
  const cause = last("cause:");
  const [api, probe] = [last("api:"), last("probe:")];
  if (probe !== "probe:binding") return those([api, probe]);
  // An invalid call that is let through goes wrong in every table that it touches.
  return those([api, probe, cause, cause !== "cause:dropped" && last("noun:")]);
}

function suspectOf(trial: Trial, verb: Verb): Suspect {
  const traits = flattened(trial);
  const kind = kindOf(traits);
  return { traits, verb, kind, key: `${kind}${verb === "garbled" ? verb : ""}` };
}

function verbOfCell({ table, expected, actual }: Mismatch, key: string): Symptom["verb"] {
  if (table === "freed") return expected[key] === "true" ? "stays" : "lost";
  return actual[key] === UNWRITTEN ? "unwritten" : "wrong";
}

function suspectsInTable(reading: Reading, mismatch: Mismatch): Suspect[] {
  const { table } = mismatch;
  const keys = wrongKeys(mismatch);
  if (table === "counters") {
    return keys.flatMap((name) => reading.counterTrials(name)).map((it) => suspectOf(it, "wrong"));
  }
  const verb = verbOfCell(mismatch, keys[0] ?? "");
  const kinds = new Set(keys.map((name) => reading.objects.bindables.get(name)?.kind));
  return [{ ...suspectOf(reading.tableTrial(table), verb), viewKind: kinds.size === 1 ? [...kinds][0] : undefined }];
}

function suspectsIn(reading: Reading, mismatch: Mismatch): Suspect[] {
  const { replay, story } = reading;
  const { table, step } = mismatch;
  const blame = ({ verb, binding }: Symptom, trialsOf: (binding: Binding) => Trial[], probe: Traits) => {
    if (!binding) return [suspectOf(reading.tableTrial(table), verb)];
    // Where a view is seen that should be gone, the event that bound it somewhere else is not at fault.
    const trials = binding.isBound && verb === "stays" ? [] : trialsOf(binding).reverse();
    const untouched: Event = {
      cause: verb === "stays" ? "appeared" : "vanished",
      binding: { ...binding, isBound: verb !== "stays" },
      call: replay.latestCall,
      details: [],
    };
    return (trials.length > 0 ? trials : [reading.trialOf(untouched, probe)]).map((trial) => suspectOf(trial, verb));
  };
  if (table === "written") {
    const { sightings = [], traits = ["probe:draw", "probe:binding"] } = replay.scene ?? {};
    const trialsOf = (binding: Binding) =>
      sightings.filter((it) => it.binding === binding).flatMap(undrawnEvents).map((it) => reading.trialOf(it, traits));
    return symptomsInWritten(mismatch, replay).flatMap((symptom) => blame(symptom, trialsOf, traits));
  }
  if (!SLOT_TABLE.test(table)) return suspectsInTable(reading, mismatch);
  const trialsOf = ({ events, read }: Binding) => events.slice(read).map((event) => reading.getterTrial(event));
  return symptomsInSlots(mismatch, readStep(story.steps[step] ?? "").context, replay)
    .flatMap((symptom) => blame(symptom, trialsOf, GETTER));
}

/** A fault of the getters' state can show in anything that follows, and one of drawing only in what a draw changes. */
function backgroundOf(result: Result): Trial[] {
  const mismatch = firstMismatchesOf(result)[0]!;
  const { step, table, expected, actual } = mismatch;
  const reading = new Reading(result);
  reading.play(step, () => {});
  const { log, scene } = reading.replay;
  const drawn = table === "written" || table === "counters" ? scene?.traits ?? [] : [];
  const unread = [...drawn, ...GETTER];
  const names = wrongKeys(mismatch).flatMap((key) => [key.split(" ", 1)[0], expected[key], actual[key]]);
  const resources = names.map((name) => reading.objects.bindables.get(name ?? "")?.resourceName);
  // A tour meets every fault sooner or later, so there an event must be recent or be about the same resource.
  const isNear = ({ binding }: Event, index: number, { length }: Event[]) =>
    step <= LONG_STORY || index >= length - RECENT || resources.includes(binding.view.resourceName);
  return log.slice(-MOST_EXPOSURES).filter(isNear).flatMap((event): Trial[] => {
    const wasRead = event.binding.events.indexOf(event) < event.binding.read;
    if (wasRead && drawn.length === 0) return [];
    const trial = reading.trialOf(event, wasRead ? drawn : unread);
    // A counter decides where a draw writes.
    const hasCounter = table === "written" && hasTraits(trial, ["view:with a hidden counter"]);
    return [hasCounter ? [...trial, ["probe:counters"]] : trial];
  });
}

const BACKGROUNDS = new WeakMap<Failure, Trial[]>();

/** Whether a case that has mismatches may have felt an event with these traits: nothing had shown it to be right. */
export function isExposed(failure: Failure, traits: Traits): boolean {
  return failure.suspects.some((suspect) => hasAll(suspect.traits, traits)) ||
    BACKGROUNDS.getOrInsertComputed(failure, ({ result }) => backgroundOf(result)).some((it) => hasTraits(it, traits));
}

/** Reads a case that has mismatches. What it got right before the first of them goes to `onHeld`. */
export function readMismatch(result: Result, onHeld: OnTrial): Failure {
  const mismatches = firstMismatchesOf(result);
  const { step, table } = mismatches[0]!;
  const reading = new Reading(result);
  reading.play(step, onHeld);
  const suspects = mismatches.flatMap((it) => suspectsIn(reading, it));
  return { result, suspects: suspects.length > 0 ? suspects : [suspectOf(reading.tableTrial(table), "wrong")] };
}
