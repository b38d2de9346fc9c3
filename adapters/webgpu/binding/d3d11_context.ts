import { type D3d11Call, KEEP, RTV_SLOTS, UAV_SLOTS } from "../../../harness/contract/mod.ts";
import { areCompatible } from "./compatibility.ts";
import { PipelineState } from "./d3d11_state.ts";
import { selectLayer } from "./descriptions.ts";
import { anyConflict, type Bindable, type Objects, type ViewObject } from "./objects.ts";
import type { Command } from "./plan.ts";
import { type Pointer, readArray, readElement } from "./pointers.ts";

type FullSetter = D3d11Call<"OMSetRenderTargetsAndUnorderedAccessViews">;

/** The two halves of a setter's arguments. A half that the call keeps is null. */
export interface Outputs {
  readonly targets: Pick<FullSetter, "numRtvs" | "rtvs" | "dsv"> | null;
  readonly unordered: Pick<FullSetter, "uavStartSlot" | "numUavs" | "uavs" | "initialCounts"> | null;
}

export interface CommandList {
  readonly commands: readonly Command[];
  /** One entry for each private reference that the list holds. */
  readonly held: readonly Bindable[];
}

/** The calls of a device context that bind outputs or reach the GPU. An invalid call changes nothing. */
export class DeviceContext {
  state = new PipelineState();

  constructor(private readonly objects: Objects, readonly commands: Command[]) {}

  setOutputs({ targets, unordered }: Outputs): void {
    const { state, objects } = this;
    const numRtvs = targets?.numRtvs ?? 0;
    if (numRtvs > RTV_SLOTS) return;
    // A call with no UAVs claims no slot, so its start slot means nothing.
    if (unordered?.numUavs) {
      const { uavStartSlot, numUavs } = unordered;
      if (uavStartSlot < numRtvs || uavStartSlot + numUavs > UAV_SLOTS[objects.script.featureLevel]) return;
    }

    const rtvs = targets ? readArray(targets.rtvs, numRtvs).map(objects.view) : [];
    const dsv = targets && objects.view(targets.dsv);
    const uavs = unordered ? readArray(unordered.uavs, unordered.numUavs).map(objects.view) : [];
    if (anyConflict([...rtvs, ...uavs]) || !areCompatible(rtvs, dsv)) return;

    // RTVs and UAVs share slot numbers, so a kept table gives up the slots that the other one claims.
    if (targets) {
      state.uavs.unbind((_, slot) => slot < numRtvs);
      state.rtvs.clear();
      state.bindOutputs(state.rtvs, 0, rtvs);
      state.bindOutputs(state.dsv, 0, [dsv]);
    }
    if (unordered) {
      if (unordered.numUavs) state.rtvs.unbind((_, slot) => slot >= unordered.uavStartSlot);
      state.uavs.clear();
      state.bindOutputs(state.uavs, unordered.uavStartSlot, uavs);
      this.#setCounters(uavs, unordered.initialCounts);
    }
  }

  setComputeUavs(call: D3d11Call<"CSSetUnorderedAccessViews">): void {
    const uavs = call.uavs.map(this.objects.view);
    if (anyConflict(uavs)) return;
    this.state.bindOutputs(this.state.csUavs, call.startSlot, uavs);
    this.#setCounters(uavs, call.initialCounts);
  }

  setStreamOutputs(call: D3d11Call<"SOSetTargets">): void {
    const buffers = call.buffers.map(this.objects.buffer);
    if (anyConflict(buffers)) return;
    this.state.soTargets.clear();
    this.state.bindOutputs(this.state.soTargets, 0, buffers);
  }

  execute(list: CommandList, restore: boolean): void {
    this.commands.push(...list.commands);
    if (!restore) this.state.clear();
  }

  draw(call: D3d11Call<"draw">): void {
    const { state } = this;
    const { viewport, targets, depth, stencil, layer, onlyIfSrv, consume = false, uavStage } = call;
    // Writes to an empty slot go nowhere.
    const uavs = call.uavs.flatMap((declaration) => {
      const uav = state.uavs.get(declaration.slot);
      return uav ? [{ declaration, name: uav.name, view: uav.view, consume }] : [];
    });
    this.commands.push({
      kind: "draw",
      viewport,
      targets,
      depth,
      stencil,
      rtvs: Array.from({ length: RTV_SLOTS }, (_, slot) => selectLayer(state.rtvs.get(slot)?.view ?? null, layer)),
      dsv: selectLayer(state.dsv.get(0)?.view ?? null, layer),
      uavs: uavStage ? [] : uavs,
      geometryUavs: uavStage ? uavs : [],
      srv: onlyIfSrv === null ? undefined : state.srvs("ps").get(onlyIfSrv)?.view ?? null,
      inBundle: false,
    });
  }

  // A command, so that on a deferred context the count changes only when the list runs.
  #setCounters(uavs: readonly (ViewObject | null)[], counts: Pointer<number>): void {
    uavs.forEach((uav, index) => {
      if (!uav?.view.counter) return;
      const value = readElement(counts, index) ?? KEEP;
      if (value !== KEEP) this.commands.push({ kind: "setCounter", view: uav.name, value });
    });
  }
}
