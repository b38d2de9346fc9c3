// What one call of a Direct3D 11 output-merger setter asks for: how it is chosen, varied and spelt.
import { type FeatureLevel, RTV_SLOTS, UAV_SLOTS } from "../contract/constants.ts";
import type { Dice } from "./dice.ts";
import type { Pool } from "./pool.ts";
import { type Call, FULL_SETTER, PLAIN_SETTER, type SlotNames } from "./program.ts";
import { type Kind, VIEWS, type WorldView } from "./world.ts";

const FORMS = ["plain", "full", "keepTargets", "keepUavs"] as const;
const UAV_FORMS = ["full", "full", "keepTargets", "keepTargets"] as const;
const LEADS = [0, 0, 0, 1, 2, 7];
const INITIAL_COUNTS = ["KEEP", "KEEP", 0, 3, 70, 260];

export interface Outputs {
  readonly form: typeof FORMS[number];
  readonly rtvs: SlotNames;
  readonly dsv: string | null;
  readonly uavs: SlotNames;
  /** How many NULL entries stand before the first UAV, if there is room. */
  readonly lead: number;
  /** By slot. */
  readonly counts: Readonly<Record<string, unknown>> | null;
  /** Whether the call is also given views that it must not read. */
  readonly hasDecoys: boolean;
}

export function slotsOf(names: SlotNames): number[] {
  return Object.keys(names).map(Number);
}

export function viewsIn(names: readonly (string | null | undefined)[]): WorldView[] {
  return names.flatMap((name) => name ? [VIEWS.get(name)!] : []);
}

function endOf(names: SlotNames): number {
  return Math.max(-1, ...slotsOf(names)) + 1;
}

export function slotsBetween(names: SlotNames, first: number, end: number): SlotNames {
  return Object.fromEntries(Object.entries(names).filter(([slot]) => Number(slot) >= first && Number(slot) < end));
}

/** The few slots that a program's targets use, so that its calls meet in them. */
export function pickTargetSlots(dice: Dice): number[] {
  return dice.pick([[0, 1], [0, 1, 2], [0, 1, 2], [0, 1, 3], [0, 2, 4], [1, 3, 6], [0, 6, 7], [0, 3, 7]]);
}

/** An entry for some of the slots, filled in any order. Most are views that go together. */
export function pickEntries(dice: Dice, slots: readonly number[], next: () => WorldView | undefined): SlotNames {
  const count = dice.pick([0, 1, 1, 1, 2, 2, 2, 3, 3]);
  const chosen = dice.several(dice.chance(0.5) ? slots.slice(0, count) : slots, count);
  return Object.fromEntries(chosen.map((slot) => [slot, dice.chance(0.12) ? null : next()?.name ?? null]));
}

/** The start slot, array and counts for UAVs in slots from `lowest` on. */
export function uavArguments({ uavs, lead, counts }: Pick<Outputs, "uavs" | "lead" | "counts">, lowest: number) {
  const entries = slotsBetween(uavs, lowest, Infinity);
  const [first] = slotsOf(entries);
  if (first === undefined) return undefined;
  const start = Math.max(lowest, first - lead);
  const length = endOf(entries) - start;
  const initialCounts = counts && Array.from({ length }, (_, index) => counts[start + index] ?? "KEEP");
  return { start, uavs: entries, ...initialCounts && { initialCounts } };
}

export function setterCall(outputs: Outputs): Call {
  const { form, rtvs, dsv, lead, hasDecoys } = outputs;
  const isCutShort = hasDecoys && endOf(rtvs) > 0 && (form === "plain" || form === "full");
  const numRtvs = endOf(rtvs) - Number(isCutShort);
  const targets = { ...isCutShort && { numRtvs }, ...endOf(rtvs) > 0 && { rtvs }, ...dsv && { dsv } };
  if (form === "plain") return { name: PLAIN_SETTER, args: targets };

  const noUavs = { start: lead > 0 ? 0 : numRtvs % RTV_SLOTS };
  const { start, ...array } = uavArguments(outputs, form === "full" ? numRtvs : 0) ?? noUavs;
  const uavs = { uavStartSlot: start, ...array };
  const args = {
    full: { ...targets, ...uavs },
    keepTargets: { numRtvs: "KEEP", ...hasDecoys && targets, ...uavs },
    keepUavs: { ...targets, numUavs: "KEEP", ...hasDecoys && uavs },
  };
  return { name: FULL_SETTER, args: args[form] };
}

/** Chooses the outputs of one program. Every slot is within its table, since a call past it may corrupt the process. */
export class OutputChooser {
  readonly #slots: Readonly<Record<"rtvs" | "uavs", number[]>>;
  readonly #flawRate: number;
  readonly #forms: readonly Outputs["form"][];

  constructor(private readonly dice: Dice, private readonly pool: Pool, featureLevel: FeatureLevel) {
    const low = dice.several([0, 1, 1, 2, 2, 3, 4, 6, 7, 7], 3);
    const high = UAV_SLOTS[featureLevel] > RTV_SLOTS ? dice.pick([[7, 8], [8, 9], [31, 32], [32, 63], [62, 63]]) : [];
    const uavs = [...new Set([...low.slice(high.length / 2), ...high])].sort((a, b) => a - b);
    this.#slots = { rtvs: pickTargetSlots(dice), uavs };
    this.#forms = [...FORMS, "full", ...pool.all("rtv").length + pool.all("dsv").length === 0 ? UAV_FORMS : []];
    this.#flawRate = dice.pick([0, 0.1, 0.3]);
  }

  fresh(): Outputs {
    const { dice } = this;
    const form = dice.pick(this.#forms);
    const chosen: WorldView[] = [];
    const rtvs = pickEntries(dice, this.#slots.rtvs, () => this.#add("rtv", chosen));
    const dsv = dice.chance(0.5) && this.#add("dsv", chosen)?.name || null;
    const uavs = this.uavs(form === "full" ? chosen : []);
    return { form, rtvs, dsv, ...uavs, hasDecoys: dice.chance(form.startsWith("keep") ? 0.3 : 0.05) };
  }

  uavs(chosen: WorldView[] = []): Pick<Outputs, "uavs" | "lead" | "counts"> {
    const uavs = pickEntries(this.dice, this.#slots.uavs, () => this.#add("uav", chosen));
    return { uavs, lead: this.dice.pick(LEADS), counts: this.#counts() };
  }

  /** The same outputs, but for one thing. */
  varied(outputs: Outputs): Outputs {
    const { dice } = this;
    const { form, rtvs } = outputs;
    const table = form === "keepTargets" || (form === "full" && dice.chance(0.5)) ? "uavs" : "rtvs";
    const change = dice.weighted<() => Partial<Outputs>>([
      [6, () => ({ [table]: this.#withOtherEntry(outputs, table) })],
      [2, () => ({ [table]: this.#moved(outputs[table], this.#slots[table]) })],
      [1, () => ({ [table]: slotsBetween(outputs[table], 0, endOf(outputs[table]) - 1) })],
      [1, () => ({ [table]: { [dice.pick([...this.#slots.rtvs, ...this.#lowUavSlots()])]: null, ...outputs[table] } })],
      [table === "uavs" ? 1 : 0, () => ({ lead: dice.pick(LEADS) })],
      [
        table === "rtvs" && this.pool.all("dsv").length > 0 ? 4 : 0,
        () => ({ dsv: this.#instead(outputs.dsv, "dsv", viewsIn(Object.values(rtvs))) }),
      ],
      [3, () => ({ form: dice.pick(this.#forms) })],
      [this.#hasCounters() ? 4 : 0, () => ({ counts: this.#counts() })],
    ]);
    return { ...outputs, ...change() };
  }

  #add(kind: Kind, chosen: WorldView[]): WorldView | undefined {
    const view = this.pool.takeBeside(kind, chosen, this.dice.chance(this.#flawRate));
    if (view) chosen.push(view);
    return view;
  }

  #lowUavSlots(): number[] {
    return this.#slots.uavs.filter((slot) => slot < RTV_SLOTS);
  }

  #hasCounters(): boolean {
    return this.pool.all("uav").some(({ view }) => view.counter);
  }

  #counts(): Outputs["counts"] {
    if (!this.dice.chance(this.#hasCounters() ? 0.7 : 0.1)) return null;
    return Object.fromEntries(this.#slots.uavs.map((slot) => [slot, this.dice.pick(INITIAL_COUNTS)]));
  }

  /** NULL, another view of the same resource, or one of any. */
  #instead(name: string | null | undefined, kind: Kind, others: WorldView[]): string | null {
    const [old] = viewsIn([name]);
    if (old && this.dice.chance(0.25)) return null;
    const view = old && this.dice.chance(0.5) && this.pool.takeSibling(old) || this.#add(kind, others);
    return view?.name ?? null;
  }

  #withOtherEntry(outputs: Outputs, table: "rtvs" | "uavs"): SlotNames {
    const slot = this.dice.pick([...slotsOf(outputs[table]), this.dice.pick(this.#slots[table])]);
    const { [slot]: old, ...rest } = outputs[table];
    return { ...rest, [slot]: this.#instead(old, table === "rtvs" ? "rtv" : "uav", viewsIn(Object.values(rest))) };
  }

  /** Two slots change places. */
  #moved(names: SlotNames, slots: readonly number[]): SlotNames {
    const [a = 0, b = a] = this.dice.several(slots, 2);
    const others: Record<number, number> = { [a]: b, [b]: a };
    return Object.fromEntries(slotsOf(names).map((slot) => [others[slot] ?? slot, names[slot] ?? null]));
  }
}
