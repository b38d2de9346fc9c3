// Follows a case's calls, so that each expectation can be traced to the events that it tests.
import { those, type Trait, type Traits } from "../traits.ts";
import { type Binding, type Event, Ledger, OUTPUT_TABLES, type Place } from "./ledger.ts";
import { memoised } from "../../memo.ts";
import type { Bindable, Objects } from "./objects.ts";
import type { Argument, CallStep, DrawStep } from "./steps.ts";

/** A binding as a draw found it. */
export interface Sighting {
  readonly binding: Binding;
  /** How many events it had by then. */
  readonly events: number;
  /** The draw would write it if it were bound, or depends on it in another way. */
  readonly isUsed: boolean;
}

export interface Scene {
  readonly traits: Traits;
  readonly sightings: readonly Sighting[];
  /** The DSV or the SRV that decides whether the draw writes anything. */
  readonly gates: readonly Sighting[];
}

interface SlotRange {
  readonly table: string;
  readonly first: number;
  readonly count: number;
}

function uses({ targets, uavs, depth, stencil, onlyIfSrv }: DrawStep, { table, slot }: Binding): boolean {
  if (table === "rtvs") return targets.includes(slot);
  if (table === "uavs") return uavs.includes(slot);
  return table === "dsv" ? depth !== "off" || stencil : table === "srvs.ps" && slot === onlyIfSrv;
}

const CONTEXT_TRAITS: Readonly<Record<string, Trait>> = {
  deferred: "where:on a deferred context",
  deferred2: "where:on a deferred context",
  bundle: "where:in a bundle",
};

/** The stage is a trait of the binding, so the six calls that set SRVs have one name. */
const nameTrait = memoised((name): Trait => `name:${name.replace(/^.S(?=SetShaderResources)/, "")}`);

/** What the two APIs share. */
export abstract class Replay {
  readonly log: Event[] = [];
  /** The draw that ran last, which is the one that `written` shows. */
  scene: Scene | undefined;
  /** The traits of the latest call. */
  latestCall: Traits = [];
  protected readonly ledgers: Map<string, Ledger> = new Map();
  #previousDraw: DrawStep | undefined;
  #hasDrawnSinceCall = false;
  #hasDrawnWithoutTarget = false;
  readonly #previousCalls = new Map<string, CallStep>();

  constructor(protected readonly objects: Objects) {}

  ledgerOf(context: string): Ledger {
    return this.ledgers.getOrInsertComputed(context === "bundle" ? "immediate" : context, () => new Ledger(this.log));
  }

  abstract call(step: CallStep): void;

  /** Returns what the draw finds, though it may run later. */
  draw(step: DrawStep): Scene {
    const ledger = this.ledgerOf(step.context);
    const sightings = [...ledger.bound, ...ledger.gone]
      .filter(({ table }) => OUTPUT_TABLES.includes(table) || (step.onlyIfSrv !== undefined && table === "srvs.ps"))
      .map((binding) => ({ binding, events: binding.events.length, isUsed: !binding.isMoot && uses(step, binding) }));
    const isGate = ({ table }: Binding) => table === "srvs.ps" || (table === "dsv" && step.depth === "reject");
    const gates = sightings.filter(({ binding, isUsed }) => isUsed && isGate(binding));
    const scene = { traits: this.#drawTraits(step, ledger), sightings, gates };
    [this.#previousDraw, this.#hasDrawnSinceCall] = [step, true];
    this.#hasDrawnWithoutTarget ||= !ledger.bound.some(({ table }) => table === "rtvs");
    this.run(step.context, scene);
    return scene;
  }

  protected run(_context: string, scene: Scene): void {
    this.scene = scene;
  }

  #drawTraits(step: DrawStep, ledger: Ledger): Traits {
    const { targets, uavs, depth, stencil, layer, context } = step;
    const [rtvs, dsv] = [ledger.in("rtvs"), ledger.at("dsv", 0)];
    const layers = (rtvs[0] ?? dsv)?.view.layers.count ?? 1;
    const previous = this.#previousDraw;
    const isBuffer = ({ view }: Binding) => view.resource.type === "buffer";
    return those([
      "probe:draw",
      "probe:binding",
      targets.some((slot) => !ledger.at("rtvs", slot)) && "draw:writes to an empty target slot",
      uavs.some((slot) => !ledger.at("uavs", slot)) && "draw:stores to an empty UAV slot",
      depth !== "off" && !dsv && "draw:uses depth with no DSV bound",
      rtvs.length === 0 && !dsv && "draw:has no RTV or DSV bound",
      targets.length > 0 && !targets.includes(0) && "draw:leaves slot 0 out",
      rtvs.some((rtv) => rtv.slot === 0 && isBuffer(rtv)) && "draw:has a buffer as target 0",
      depth === "reject" && "draw:has a depth test that rejects",
      depth === "write" && "draw:writes depth",
      stencil && "draw:writes stencil",
      layer && (layer < layers ? "draw:has an array index above 0" : "draw:has an array index past the last layer"),
      layer !== undefined && "draw:has an array index",
      step.uavStage && "draw:writes its UAVs before the pixel stage",
      step.countsDown && "draw:counts down",
      context === "bundle" && "draw:is in a bundle",
      context.startsWith("deferred") && "draw:is in a command list",
      previous && "draw:is not the first",
      this.#hasDrawnWithoutTarget && "draw:comes after one with no target",
      previous?.slots === step.slots &&
      "draw:writes the same slots as the one before",
    ]);
  }

  /** Starts on a call, and returns the ledger in which its events go. */
  protected begin(step: CallStep, traits: Traits = [], context = step.context): Ledger {
    const ledger = this.ledgerOf(context);
    const isRepeat = this.#previousCalls.get(step.name) === step;
    this.latestCall = ledger.call = those([
      nameTrait(step.name),
      Object.hasOwn(CONTEXT_TRAITS, context) && CONTEXT_TRAITS[context],
      isRepeat && step.args.length > 1 && "call:repeats the last such call",
      this.#hasDrawnSinceCall && "call:follows a draw",
    ]).concat(traits);
    this.#previousCalls.set(step.name, step);
    this.#hasDrawnSinceCall = false;
    return ledger;
  }

  protected viewOf(name: Argument | undefined): Bindable | undefined {
    return typeof name === "string" ? this.objects.bindables.get(name) : undefined;
  }

  /** Sets slots of a table. The output merger's calls empty its other slots too, and those of other stages do not. */
  protected replace(ledger: Ledger, places: readonly Place[], { table, first, count }: SlotRange): Binding[] {
    const isInRange = ({ slot }: Binding) => slot >= first && slot < first + count;
    const isWhole = OUTPUT_TABLES.includes(table);
    const isSet = (binding: Binding) => binding.table === table && (isWhole || isInRange(binding));
    const old = ledger.bound.filter(isSet);
    ledger.overwrite(isSet);
    const details = places.map((place) => {
      const before = old.find(({ slot }) => slot === place.slot)?.view;
      const isElsewhere = ledger.bound.some((it) => it.view === place.view && it.slot !== place.slot);
      return those([
        before === place.view && "if:it is in that slot already",
        before && before !== place.view && "if:its slot held another view",
        before && before !== place.view && before.resourceName === place.view.resourceName &&
        "if:its slot held another view of its resource",
        isElsewhere && "if:it was in another slot",
      ]);
    });
    for (const binding of old) {
      const heir = places.find(({ slot }) => slot === binding.slot);
      if (heir?.view === binding.view) ledger.forget(binding);
      else if (heir) ledger.unbind(binding, "displaced", ["how:replaced"]);
      else ledger.unbind(binding, "displaced", [isInRange(binding) ? "how:nulled" : "how:leftOut"]);
    }
    return places.map((place, index) => ledger.bind(place, "bound", details[index]));
  }

  protected reset(ledger: Ledger): void {
    ledger.overwrite(() => true);
    for (const binding of ledger.bound) ledger.unbind(binding, "reset");
  }
}
