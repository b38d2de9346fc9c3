import type { Stage } from "../../../harness/contract/mod.ts";
import type { Bindable, ViewObject } from "./objects.ts";
import { INITIAL_STATES } from "./pixels/d3d11_states.ts";
import { Slots } from "./slots.ts";

/** Every bind point of one context, and the hazard tracking between them (functional specification 5.3.9.4). */
export class PipelineState {
  readonly rtvs = new Slots<ViewObject>();
  readonly dsv = new Slots<ViewObject>();
  readonly uavs = new Slots<ViewObject>();
  readonly csUavs = new Slots<ViewObject>();
  readonly soTargets = new Slots<Bindable>();
  readonly vertexBuffers = new Slots<Bindable>();
  readonly indexBuffer = new Slots<Bindable>();
  readonly #srvs = new Map<Stage, Slots<ViewObject>>();
  /** Hazard tracking ignores these. */
  states = INITIAL_STATES;

  srvs(stage: Stage): Slots<ViewObject> {
    return this.#srvs.getOrInsertComputed(stage, () => new Slots());
  }

  bindings(): Bindable[] {
    return this.#tables().flatMap((table) => table.items());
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
    inputs.forEach((input, index) => table.set(start + index, input && this.#isWritten(input) ? null : input));
  }

  clear(): void {
    for (const table of this.#tables()) table.clear();
    this.states = INITIAL_STATES;
  }

  #unbindConflicts(output: Bindable): void {
    for (const table of this.#tables()) table.unbind((bound) => bound.conflictsWith(output));
  }

  #isWritten(input: Bindable): boolean {
    return this.#outputs().some((table) => table.items().some((output) => output.conflictsWith(input)));
  }

  #outputs(): Slots<Bindable>[] {
    return [this.rtvs, this.dsv, this.uavs, this.csUavs, this.soTargets];
  }

  #tables(): Slots<Bindable>[] {
    return [...this.#outputs(), this.vertexBuffers, this.indexBuffer, ...this.#srvs.values()];
  }
}
