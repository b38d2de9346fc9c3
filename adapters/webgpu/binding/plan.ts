// What the binding code hands to the GPU code. Nothing in this folder touches WebGPU.
import type { D3d11Call, Observation, Observe, Script, UavDeclaration, View } from "../../../harness/contract/mod.ts";
import type { PixelCommand } from "./pixels/commands.ts";

type DrawStep = D3d11Call<"draw">;

export interface BoundUav {
  readonly declaration: UavDeclaration;
  readonly name: string;
  readonly view: View;
  /** The shader lowers the hidden counter, and does not raise it. */
  readonly consume: boolean;
}

/** A draw, with the views that were bound when it was recorded. */
export interface Draw extends Pick<DrawStep, "viewport" | "targets" | "depth" | "stencil"> {
  readonly kind: "draw";
  /** By slot. The draw reaches the `firstLayer` of each target, and of the DSV. */
  readonly rtvs: readonly (View | null)[];
  readonly dsv: View | null;
  /** Those that the pixel shader writes. */
  readonly uavs: readonly BoundUav[];
  /** Those whose first texel or element a stage before the rasteriser writes. */
  readonly geometryUavs: readonly BoundUav[];
  /** What is in the slot that the shader tests. Undefined if it tests none. */
  readonly srv: View | null | undefined;
  readonly inBundle: boolean;
}

export interface SetCounter {
  readonly kind: "setCounter";
  readonly view: string;
  readonly value: number;
}

/** Completes one observation with the tables that only the device knows. */
export interface Read {
  readonly kind: "read";
  readonly observation: number;
  readonly written: boolean;
  readonly counters: readonly string[] | null;
}

export type Command = Draw | SetCounter | Read | PixelCommand;

/** A case after state tracking: what the getters saw, and the work that is left for the device. */
export class Plan {
  readonly commands: Command[] = [];
  readonly observations: Observation[] = [];

  constructor(readonly script: Script) {}

  observe(step: Observe, tracked: Observation): void {
    const written = step.tables.includes("written");
    const counters = step.tables.includes("counters") ? step.counters : null;
    const observation = this.observations.push(tracked) - 1;
    if (written || counters) this.commands.push({ kind: "read", observation, written, counters });
    if (step.texels) this.commands.push({ kind: "readTexels", observation, views: step.texels });
  }
}
