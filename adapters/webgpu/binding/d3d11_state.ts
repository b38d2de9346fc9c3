import {
  type FeatureLevel,
  RTV_SLOTS,
  SO_SLOTS,
  SRV_SLOTS,
  type Stage,
  UAV_SLOTS,
  VERTEX_BUFFER_SLOTS,
} from "../../../harness/contract/mod.ts";
import type { Bindable, ViewObject } from "./objects.ts";
import { Slots } from "./slots.ts";

/** Every bind point of one context, and the hazard tracking between them (functional specification 5.3.9.4). */
export class PipelineState {
  readonly rtvs = new Slots<ViewObject>(RTV_SLOTS);
  readonly dsv = new Slots<ViewObject>(1);
  readonly uavs: Slots<ViewObject>;
  readonly csUavs: Slots<ViewObject>;
  readonly soTargets = new Slots<Bindable>(SO_SLOTS);
  readonly vertexBuffers = new Slots<Bindable>(VERTEX_BUFFER_SLOTS);
  readonly indexBuffer = new Slots<Bindable>(1);
  readonly #srvs = new Map<Stage, Slots<ViewObject>>();

  constructor(featureLevel: FeatureLevel) {
    this.uavs = new Slots(UAV_SLOTS[featureLevel]);
    this.csUavs = new Slots(UAV_SLOTS[featureLevel]);
  }

  srvs(stage: Stage): Slots<ViewObject> {
    return this.#srvs.getOrInsertComputed(stage, () => new Slots(SRV_SLOTS));
  }

  /** A new output takes its subresources away from every other bind point, input or output. */
  bindOutputs<Item extends Bindable>(table: Slots<Item>, start: number, outputs: readonly (Item | null)[]): void {
    outputs.forEach((output, index) => {
      if (output) this.#unbindConflicts(output);
      table.set(start + index, output);
    });
  }

  /** An input that is being written binds as NULL. */
  bindInputs<Item extends Bindable>(table: Slots<Item>, start: number, inputs: readonly (Item | null)[]): void {
    if (!table.fits(start, inputs.length)) return;
    inputs.forEach((input, index) => table.set(start + index, input && this.#isWritten(input) ? null : input));
  }

  clear(): void {
    for (const table of this.#tables()) table.clear();
  }

  #unbindConflicts(output: Bindable): void {
    for (const table of this.#tables()) table.unbind((bound) => bound.conflictsWith(output));
  }

  #isWritten(input: Bindable): boolean {
    return this.#outputs().some((table) => table.some((output) => output.conflictsWith(input)));
  }

  #outputs(): Slots<Bindable>[] {
    return [this.rtvs, this.dsv, this.uavs, this.csUavs, this.soTargets];
  }

  #tables(): Slots<Bindable>[] {
    return [...this.#outputs(), this.vertexBuffers, this.indexBuffer, ...this.#srvs.values()];
  }
}
