import {
  type D3d11Call,
  type D3d11Script,
  type D3d11Step,
  KEEP,
  type Observation,
  type Observe,
} from "../../harness/contract/mod.ts";
import { type Region, UAV_SLOTS } from "../../harness/contract/mod.ts";
import {
  type Binding,
  bufferBinding,
  entriesOf,
  extentOf,
  type Slot,
  type Trace,
  UNDEFINED,
  viewBinding,
} from "./binding.ts";
import type { Context } from "./context.ts";
import type { Getters, Returned } from "./getters.ts";
import type { Model } from "./model.ts";
import type { Rasteriser } from "./raster.ts";
import { State } from "./state.ts";
import type { TargetRequest, UavRequest } from "./validator.ts";

type Command = () => void;
type ContextName = Observe["context"];
type SetAll = D3d11Call<"OMSetRenderTargetsAndUnorderedAccessViews">;

/** A Direct3D 11 device: its two contexts, and the memory and counters that their commands change. */
export class D3d11Device {
  protected readonly contexts: Record<ContextName, Context>;
  protected readonly getters: Getters;
  protected readonly rasteriser: Rasteriser;
  /** d3d11.count.starts_at_zero, d3d11.count.per_view */
  protected readonly counters: Map<string, number> = new Map();
  protected written: Region[] = [];
  protected returned: Returned = { overrun: false };
  protected recorded: Command[] = [];
  protected commandList: readonly Command[] = [];
  protected spareState: State = new State();

  constructor(protected readonly script: D3d11Script, model: Model, protected readonly trace: Trace) {
    const uavSlots = UAV_SLOTS[script.featureLevel];
    const overlap = new model.Overlap(trace);
    const validator = new model.Validator(overlap, uavSlots, trace);
    const contextFor = (name: ContextName) => {
      const setCounter = (uav: Binding, value: number) => this.submit(name, () => this.setCounter(uav, value));
      return new model.Context({ overlap, validator, trace, setCounter });
    };
    this.contexts = { immediate: contextFor("immediate"), deferred: contextFor("deferred") };
    this.getters = new model.Getters(uavSlots, trace);
    this.rasteriser = new model.Rasteriser(trace);
  }

  call(step: Exclude<D3d11Step, Observe>): void {
    const context = this.contexts["context" in step ? step.context : "immediate"];
    switch (step.call) {
      case "OMSetRenderTargets":
        return context.setRenderTargets(this.targetsOf(step));
      case "OMSetRenderTargetsAndUnorderedAccessViews":
        return context.setOutputs({
          plain: false,
          targets: this.targetsUnlessKept(step),
          uavs: this.uavsUnlessKept(step),
        });
      case "OMGetRenderTargets":
      case "OMGetRenderTargetsAndUnorderedAccessViews":
        this.returned = this.getters.get(step, context.state);
        return;
      case "SetShaderResources":
        return context.setShaderResources(step.stage, step.startSlot, this.views(step.srvs, step.srvs.length));
      case "CSSetUnorderedAccessViews":
        return context.setComputeUavs({ ...step, uavs: this.views(step.uavs, step.uavs.length) });
      case "SOSetTargets":
        return context.setStreamOutput(this.buffers(step.buffers));
      case "IASetVertexBuffers":
        return context.setInputs(
          context.state.vertexBuffers,
          step.startSlot,
          this.buffers(step.buffers),
          ASSEMBLER_RULE,
        );
      case "IASetIndexBuffer":
        return context.setInputs(context.state.indexBuffer, 0, this.buffers([step.buffer]), ASSEMBLER_RULE);
      case "ClearState":
        return context.clearState();
      case "FinishCommandList":
        return this.finishCommandList(step.restore);
      case "ExecuteCommandList":
        return this.executeCommandList(step.restore);
      case "SwapDeviceContextState":
        // d3d11.state.swap
        [context.state, this.spareState] = [this.spareState, context.state];
        return;
      case "draw":
        return this.draw(step, context.state);
      // d3d11.hazard.blend_state, d3d11.hazard.depth_state, d3d11.ref.keeps_alive*: these change no binding.
      case "OMSetBlendState":
      case "OMSetDepthStencilState":
      case "Release":
    }
  }

  observe(step: Observe): Observation {
    const observation = this.getters.observe(step, this.contexts[step.context].state);
    for (const table of step.tables) {
      if (table === "written") observation.written = this.written;
      if (table === "returned") observation.returned = this.returned;
      if (table === "addedReferences") observation.addedReferences = this.getters.addedReferences(this.returned);
      if (table === "releaseResult") {
        // A binding's hold is private, so the application's reference is the only one that counts.
        this.trace("d3d11.ref.public_count");
        observation.releaseResult = 0;
      }
      if (table === "counters") {
        observation.counters = Object.fromEntries(step.counters.map((name) => [name, this.counterOf(name)]));
      }
    }
    return observation;
  }

  protected views(pointer: SetAll["rtvs"], count: number): Slot[] {
    if (pointer === null && count > 0) this.trace("d3d11.drop.null_array");
    return entriesOf(pointer, count).map((name) => viewBinding(this.script, name));
  }

  protected buffers(names: readonly (string | null)[]): Slot[] {
    return names.map((name) => bufferBinding(this.script, name));
  }

  protected targetsOf(step: Pick<SetAll, "numRtvs" | "rtvs" | "dsv">): TargetRequest {
    return { rtvs: this.views(step.rtvs, step.numRtvs), dsv: viewBinding(this.script, step.dsv) };
  }

  /** d3d11.keep.rtvs, d3d11.keep.rtvs_dsv, d3d11.keep.unread */
  protected targetsUnlessKept(step: SetAll): TargetRequest | undefined {
    return step.numRtvs === KEEP ? undefined : this.targetsOf(step);
  }

  /** d3d11.keep.uavs, d3d11.keep.uavs_start_slot, d3d11.keep.unread */
  protected uavsUnlessKept({ uavStartSlot, numUavs, uavs, initialCounts }: SetAll): UavRequest | undefined {
    if (numUavs === KEEP) {
      if (uavStartSlot >= UAV_SLOTS[this.script.featureLevel]) this.trace("d3d11.keep.uavs_wild_start_slot");
      return undefined;
    }
    return {
      startSlot: uavStartSlot,
      uavs: this.views(uavs, numUavs),
      initialCounts: initialCounts && entriesOf(initialCounts, numUavs).map((count) => count ?? KEEP),
    };
  }

  protected counterOf(name: string): number {
    return this.counters.get(name) ?? 0;
  }

  protected setCounter(uav: Binding, value: number): void {
    this.counters.set(uav.name, value >>> 0);
  }

  /** d3d11.deferred.runs_at_execute */
  protected submit(context: ContextName, command: Command): void {
    if (context === "deferred") this.recorded.push(command);
    else command();
  }

  /** d3d11.deferred.finish */
  protected finishCommandList(restore: boolean): void {
    [this.commandList, this.recorded] = [this.recorded, []];
    if (!restore) this.contexts.deferred.clearState();
  }

  /** d3d11.deferred.execute */
  protected executeCommandList(restore: boolean): void {
    for (const command of this.commandList) command();
    if (!restore) this.contexts.immediate.clearState();
  }

  protected draw(step: D3d11Call<"draw">, state: State): void {
    const attachments = { rtvs: new Map(state.rtvs), dsv: state.dsv.get(0) ?? null };
    const uavs = new Map(state.uavs);
    const discards = step.onlyIfSrv !== null && !this.canSample(state.srvs("ps").get(step.onlyIfSrv));
    if (step.depth === "reject" && step.uavs.length > 0) this.trace(UNDEFINED);
    // Clipping may cut the triangle in two, and a multisampled pixel on the cut is then shaded for each half.
    const isMultisampled = [...state.rtvs.values(), ...state.dsv.values()].some((it) => it.resource.samples > 1);
    if (isMultisampled && step.uavs.some(({ counter }) => counter)) this.trace(UNDEFINED);
    this.submit(step.context, () => {
      this.written = discards ? [] : this.rasteriser.drawToAttachments(step, attachments);
      const area = this.rasteriser.areaOf(step, attachments);
      for (const declared of discards ? [] : step.uavs) {
        const uav = uavs.get(declared.slot);
        if (!uav && declared.counter) this.trace(UNDEFINED);
        if (!uav) continue;
        const counter = this.counterOf(uav.name);
        this.written.push(...this.rasteriser.drawToUav(declared, uav, area, counter));
        if (declared.counter) this.setCounter(uav, counter + area.width * area.height);
      }
    });
  }

  protected canSample(srv: Binding | undefined): boolean {
    if (srv && (srv.view.dimension !== "texture2d" || srv.view.format.endsWith("UINT"))) this.trace(UNDEFINED);
    return srv !== undefined && extentOf(srv).width > 1;
  }
}

const ASSEMBLER_RULE = "d3d11.hazard.input_assembler";
