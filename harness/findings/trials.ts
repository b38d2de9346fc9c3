// A trial is an event together with the way in which it was looked at. This finds those of each expectation.
import type { Result } from "../results/report.ts";
import { slotTraits, tableTraits, viewTraits } from "./describe.ts";
import { D3d11Replay } from "./story/d3d11_replay.ts";
import { D3d12Replay } from "./story/d3d12_replay.ts";
import type { Binding, Event } from "./story/ledger.ts";
import { memoised } from "../memo.ts";
import { type Bindable, type Objects, readObjects } from "./story/objects.ts";
import type { Replay, Sighting } from "./story/replay.ts";
import { type ExpectStep, readStep } from "./story/steps.ts";
import type { Traits } from "./traits.ts";

/** Lists of traits, many of them shared with other trials, and so not joined until they must be. */
export type Trial = readonly Traits[];
export type OnTrial = (trial: Trial) => void;
export type Story = Pick<Result, "api" | "objects" | "steps">;

export const SLOT_TABLE = /^(rtvs|dsv|uavs|csUavs|srvs\..s|soTargets|vertexBuffers|indexBuffer)$/;
export const GETTER: Traits = ["probe:getter", "probe:binding"];

const heldBy = memoised((cause): Traits => [`cause:${cause}`, "want:bound"]);
const removedBy = memoised((cause): Traits => [`cause:${cause}`, "want:gone"]);
const getterAfter = memoised((name): Traits => [...GETTER, `then:${name.slice("name:".length)}`]);

export function flattened(trial: Trial): Traits {
  return ([] as Traits).concat(...trial);
}

export function hasTraits(trial: Trial, wanted: Traits): boolean {
  return wanted.every((trait) => trial.some((part) => part.includes(trait)));
}

/** Where no event is new, the draw itself is on trial, with the last of them. */
export function undrawnEvents({ binding, events }: Sighting): Event[] {
  return binding.events.slice(Math.min(binding.drawn, events - 1), events);
}

/** One case, played step by step. */
export class Reading {
  readonly objects: Objects;
  readonly replay: Replay;
  readonly #setting: Traits;
  /** For each view with a counter, how long the log was when that was last read. */
  readonly #counted = new Map<string, number>();
  #latestGetter: Traits = [];

  constructor(readonly story: Story) {
    this.objects = readObjects(story.objects);
    this.replay = story.api === "d3d12" ? new D3d12Replay(this.objects) : new D3d11Replay(this.objects);
    this.#setting = [`api:${story.api}`, `where:at feature level ${this.objects.featureLevel}`];
  }

  trialOf({ cause, binding, call, details }: Event, probe: Traits): Trial {
    const { table, slot, view, isBound, origin } = binding;
    const why = (isBound ? heldBy : removedBy)(cause);
    return [
      why,
      tableTraits(table),
      slotTraits(table, slot),
      viewTraits(view),
      origin,
      details,
      call,
      probe,
      this.#setting,
    ];
  }

  getterTrial(event: Event): Trial {
    const { latestCall } = this.replay;
    return this.trialOf(event, event.call === latestCall ? GETTER : getterAfter(latestCall[0]!));
  }

  /** For a table that shows no slot of a context. */
  tableTrial(table: string): Trial {
    const isOfGetter = table.startsWith("returned") || table === "addedReferences";
    const probes: Traits = table.startsWith("returned.") ? [`probe:${table}`, "probe:returned"] : [`probe:${table}`];
    // Any earlier call may have kept a view alive, so the latest is no clue.
    if (table === "freed") return [probes, [], this.#setting];
    return [probes, isOfGetter ? this.#latestGetter : this.replay.latestCall, this.#setting];
  }

  /** What has happened to a view since its counter was last set or read, the latest first. */
  counterTrials(name: string): Trial[] {
    const { log, scene } = this.replay;
    const isOwn = ({ binding }: Event) => binding.view.name === name;
    const fresh = log.slice(this.#counted.get(name) ?? 0).filter(isOwn);
    const lastSet = fresh.findLastIndex(({ details }) => details.includes("if:it is given an initial count"));
    const probe: Traits = ["probe:counters", ...scene?.traits.filter((it) => it === "draw:counts down") ?? []];
    const trials = fresh.slice(Math.max(0, lastSet)).reverse().map((event) => this.trialOf(event, probe));
    return trials.length > 0 ? trials : [this.tableTrial("counters")];
  }

  creationTrial(view: Bindable): Trial {
    return [["cause:created", `noun:${view.kind}`], viewTraits(view), this.#setting];
  }

  /** Plays the steps before `end`, and reports the trials of the expectations among them, all of which were met. */
  play(end: number, onHeld: OnTrial): void {
    for (const line of this.story.steps.slice(0, end)) {
      const step = readStep(line);
      if (step.kind === "draw") this.replay.draw(step);
      else if (step.kind === "expect") this.#meet(step, onHeld);
      else {
        this.replay.call(step);
        if (step.name.startsWith("OMGet")) this.#latestGetter = this.replay.latestCall;
      }
    }
  }

  /** Reports all that the case does. Where it gave no observations, any of it may be to blame. */
  playBlind(onTrial: OnTrial): void {
    const { replay } = this;
    for (const view of this.objects.bindables.values()) {
      if (view.name !== view.resourceName) onTrial(this.creationTrial(view));
    }
    for (const step of this.story.steps.map((line) => readStep(line))) {
      if (step.kind === "draw") {
        const { sightings, traits } = replay.draw(step);
        for (const { binding } of sightings) if (binding.isBound) onTrial(this.trialOf(binding.events[0]!, traits));
      } else if (step.kind === "call") {
        const logged = replay.log.length;
        replay.call(step);
        if (replay.log.length === logged) onTrial([replay.latestCall, this.#setting]);
        for (const event of replay.log.slice(logged)) onTrial(this.trialOf(event, []));
      }
    }
  }

  #meet({ context, tables, counters }: ExpectStep, onHeld: OnTrial): void {
    const { bound, gone } = this.replay.ledgerOf(context);
    const read = (binding: Binding) => {
      if (binding.read === binding.events.length || binding.isMoot || !tables.includes(binding.table)) return;
      while (binding.read < binding.events.length) onHeld(this.getterTrial(binding.events[binding.read++]!));
    };
    bound.forEach(read);
    gone.forEach(read);
    for (const name of counters) {
      this.counterTrials(name).forEach(onHeld);
      this.#counted.set(name, this.replay.log.length);
    }
    for (const table of tables) {
      if (table === "written") this.#meetDraw(onHeld);
      else if (table !== "counters" && !SLOT_TABLE.test(table)) onHeld(this.tableTrial(table));
    }
  }

  #meetDraw(onHeld: OnTrial): void {
    const { sightings = [], traits = [] } = this.replay.scene ?? {};
    for (const sighting of sightings) {
      const { binding, events, isUsed } = sighting;
      if (!isUsed || (!binding.isBound && binding.drawn >= events)) continue;
      for (const event of undrawnEvents(sighting)) onHeld(this.trialOf(event, traits));
      binding.drawn = Math.max(binding.drawn, events);
    }
  }
}
