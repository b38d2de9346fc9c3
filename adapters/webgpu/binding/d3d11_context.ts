import { type D3d11Call, KEEP, RTV_SLOTS } from "../../../harness/contract/mod.ts";
import { areCompatible } from "./compatibility.ts";
import type { PipelineState } from "./d3d11_state.ts";
import { anyConflict, type Objects, type ViewObject } from "./objects.ts";
import type { Command } from "./plan.ts";
import { type Pointer, readArray, readElement } from "./pointers.ts";

type SetOutputs = Omit<D3d11Call<"OMSetRenderTargetsAndUnorderedAccessViews">, "call">;

/** The calls of a device context that bind outputs or reach the GPU. An invalid call changes nothing. */
export class DeviceContext {
  constructor(public state: PipelineState, private readonly objects: Objects, readonly commands: Command[]) {}

  setOutputs(call: SetOutputs): void {
    const { state, objects } = this;
    const { numRtvs, numUavs, uavStartSlot } = call;
    const setsRtvs = numRtvs !== KEEP;
    const setsUavs = numUavs !== KEEP;
    // A call with no UAVs claims no slot, so its start slot means nothing.
    const claimsSlots = setsUavs && numUavs > 0;
    if (setsRtvs && !state.rtvs.fits(0, numRtvs)) return;
    if (claimsSlots && !state.uavs.fits(uavStartSlot, numUavs)) return;
    if (claimsSlots && setsRtvs && uavStartSlot < numRtvs) return;

    const rtvs = setsRtvs ? readArray(call.rtvs, numRtvs).map(objects.view) : [];
    const dsv = setsRtvs ? objects.view(call.dsv) : null;
    const uavs = setsUavs ? readArray(call.uavs, numUavs).map(objects.view) : [];
    if (anyConflict([...rtvs, dsv, ...uavs]) || !areCompatible(rtvs, dsv)) return;

    // RTVs and UAVs share slot numbers, so a kept table gives up the slots that the other one claims.
    if (setsRtvs) {
      state.uavs.unbind((_, slot) => slot < numRtvs);
      state.rtvs.clear();
      state.bindOutputs(state.rtvs, 0, rtvs);
      state.bindOutputs(state.dsv, 0, [dsv]);
    }
    if (setsUavs) {
      if (claimsSlots) state.rtvs.unbind((_, slot) => slot >= uavStartSlot);
      state.uavs.clear();
      state.bindOutputs(state.uavs, uavStartSlot, uavs);
      this.#setCounters(uavs, call.initialCounts);
    }
  }

  setComputeUavs(call: D3d11Call<"CSSetUnorderedAccessViews">): void {
    const uavs = call.uavs.map(this.objects.view);
    if (!this.state.csUavs.fits(call.startSlot, uavs.length) || anyConflict(uavs)) return;
    this.state.bindOutputs(this.state.csUavs, call.startSlot, uavs);
    this.#setCounters(uavs, call.initialCounts);
  }

  setStreamOutputs(call: D3d11Call<"SOSetTargets">): void {
    const buffers = call.buffers.map(this.objects.buffer);
    if (!this.state.soTargets.fits(0, buffers.length) || anyConflict(buffers)) return;
    this.state.soTargets.clear();
    this.state.bindOutputs(this.state.soTargets, 0, buffers);
  }

  draw({ viewport, targets, depth, stencil, uavs, onlyIfSrv }: D3d11Call<"draw">): void {
    const { state } = this;
    this.commands.push({
      kind: "draw",
      viewport,
      targets,
      depth,
      stencil,
      rtvs: Array.from({ length: RTV_SLOTS }, (_, slot) => state.rtvs.get(slot)?.view ?? null),
      dsv: state.dsv.get(0)?.view ?? null,
      // Writes to an empty slot go nowhere.
      uavs: uavs.flatMap((declaration) => {
        const uav = state.uavs.get(declaration.slot);
        return uav ? [{ declaration, name: uav.name, view: uav.view }] : [];
      }),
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
