import {
  type ContextName,
  CONTEXTS,
  type D3d11Call,
  type D3d11Script,
  type D3d11Step,
  KEEP,
  type Observation,
  type Observe,
  type PixelStep,
  UAV_SLOTS,
} from "../../harness/contract/mod.ts";
import { type Binding, bufferBinding, entriesOf, type Slot, type Trace, viewBinding } from "./binding.ts";
import type { Context } from "./context.ts";
import type { Getters, Returned } from "./getters.ts";
import type { Memory } from "./memory.ts";
import type { Overlap } from "./overlap.ts";
import type { Rasteriser } from "./raster.ts";
import { State } from "./state.ts";
import type { TargetRequest, UavRequest, Validator } from "./validator.ts";

type Command = () => void;
type DeferredName = Exclude<ContextName, "immediate">;
type SetAll = D3d11Call<"OMSetRenderTargetsAndUnorderedAccessViews">;

/** The classes that a device is made of. A mutant replaces one. */
export interface D3d11Parts {
  readonly Overlap: typeof Overlap;
  readonly Validator: typeof Validator;
  readonly Context: typeof Context;
  readonly Getters: typeof Getters;
  readonly Rasteriser: typeof Rasteriser;
  readonly Memory: typeof Memory;
}

const ASSEMBLER_RULE = "d3d11.hazard.input_assembler";

/** A Direct3D 11 device: its contexts, and the commands that they run or record. */
export class D3d11Device {
  protected readonly contexts: Record<ContextName, Context>;
  protected readonly getters: Getters;
  protected readonly memory: Memory;
  protected returned: Returned = { overrun: false };
  /** d3d11.deferred.independent */
  protected readonly recorded: Record<DeferredName, Command[]> = { deferred: [], deferred2: [] };
  protected latestList: readonly Command[] = [];
  protected readonly namedLists: Map<string, readonly Command[]> = new Map();
  protected readonly released: Set<string> = new Set();
  protected spareState: State = new State();

  constructor(protected readonly script: D3d11Script, model: D3d11Parts, protected readonly trace: Trace) {
    const uavSlots = UAV_SLOTS[script.featureLevel];
    const overlap = new model.Overlap(trace);
    const validator = new model.Validator(overlap, uavSlots, trace);
    const contextFor = (name: ContextName) => {
      const setCounter = (uav: Binding, value: number) => this.submit(name, () => this.memory.setCounter(uav, value));
      return new model.Context({ overlap, validator, trace, setCounter });
    };
    this.contexts = {
      immediate: contextFor("immediate"),
      deferred: contextFor("deferred"),
      deferred2: contextFor("deferred2"),
    };
    this.getters = new model.Getters(uavSlots, trace);
    this.memory = new model.Memory(new model.Rasteriser(trace), trace);
  }

  call(step: Exclude<D3d11Step, Observe>): void {
    const context = this.contexts[("context" in step && step.context) || "immediate"];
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
        return this.finishCommandList(step);
      case "ExecuteCommandList":
        return this.executeCommandList(step);
      case "SwapDeviceContextState":
        // d3d11.state.swap
        [context.state, this.spareState] = [this.spareState, context.state];
        return;
      case "draw":
        return this.draw(step, context.state);
      case "Release":
        // d3d11.ref.keeps_alive, d3d11.ref.keeps_alive_full: no binding changes.
        this.released.add(step.view);
        return;
      // d3d11.hazard.blend_state, d3d11.hazard.depth_state: nor do these change one.
      case "OMSetBlendState":
      case "OMSetDepthStencilState":
      case "CreateView":
        return;
      default:
        step satisfies PixelStep;
    }
  }

  observe(step: Observe): Observation {
    const observation = this.getters.observe(step, this.contexts[step.context].state);
    for (const table of step.tables) {
      if (table === "written") observation.written = this.memory.written;
      if (table === "returned") observation.returned = this.returned;
      if (table === "addedReferences") observation.addedReferences = this.getters.addedReferences(this.returned);
      if (table === "releaseResult") observation.releaseResult = this.releaseResult();
      if (table === "freed") {
        observation.freed = Object.fromEntries(step.freed!.map((name) => [name, this.isDestroyed(name)]));
      }
      if (table === "counters") {
        observation.counters = Object.fromEntries(step.counters.map((name) => [name, this.memory.counterOf(name)]));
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
    if (step.numRtvs !== KEEP) return this.targetsOf(step);
    if (step.rtvs === "unreadable") this.trace("d3d11.keep.unread_pointer");
    return undefined;
  }

  /** d3d11.keep.uavs, d3d11.keep.uavs_start_slot, d3d11.keep.unread */
  protected uavsUnlessKept({ uavStartSlot, numUavs, uavs, initialCounts }: SetAll): UavRequest | undefined {
    if (numUavs === KEEP) {
      if (uavStartSlot >= UAV_SLOTS[this.script.featureLevel]) this.trace("d3d11.keep.uavs_wild_start_slot");
      if (uavs === "unreadable") this.trace("d3d11.keep.unread_pointer");
      return undefined;
    }
    return {
      startSlot: uavStartSlot,
      uavs: this.views(uavs, numUavs),
      initialCounts: initialCounts && entriesOf(initialCounts, numUavs),
    };
  }

  /** d3d11.ref.public_count: a binding's hold is private, so the application's reference is the only one that counts. */
  protected releaseResult(): number {
    const isUav = viewBinding(this.script, [...this.released].at(-1)!)!.view.kind === "uav";
    this.trace(isUav ? "d3d11.ref.public_count_uav" : "d3d11.ref.public_count");
    return 0;
  }

  /** d3d11.ref.destroyed */
  protected isDestroyed(view: string): boolean {
    const states = [...CONTEXTS.map((name) => this.contexts[name].state), this.spareState];
    return this.released.has(view) && !states.some((state) => state.holds(view));
  }

  /** d3d11.deferred.runs_at_execute, d3d11.deferred.nested */
  protected submit(context: ContextName, command: Command): void {
    if (context === "immediate") command();
    else this.recorded[context].push(command);
  }

  /** d3d11.deferred.finish */
  protected finishCommandList({ context: given, restore, list }: D3d11Call<"FinishCommandList">): void {
    const context = given ?? "deferred";
    this.latestList = this.recorded[context].splice(0);
    if (list) this.namedLists.set(list, this.latestList);
    if (!restore) this.contexts[context].clearState();
  }

  /** d3d11.deferred.execute, d3d11.deferred.replay */
  protected executeCommandList({ context: given, restore, list }: D3d11Call<"ExecuteCommandList">): void {
    const context = given ?? "immediate";
    for (const command of list ? this.namedLists.get(list)! : this.latestList) this.submit(context, command);
    if (!restore) this.contexts[context].clearState();
  }

  /** A recorded draw keeps the bindings of its own moment. */
  protected draw(step: D3d11Call<"draw">, state: State): void {
    const srv = step.onlyIfSrv === null ? undefined : state.srvs("ps").get(step.onlyIfSrv);
    const bound = { rtvs: new Map(state.rtvs), dsv: state.dsv.get(0) ?? null, uavs: new Map(state.uavs), srv };
    const outputs = state.mergerOutputs;
    this.submit(step.context, () => {
      if (outputs.some(({ name }) => this.isDestroyed(name))) this.trace("d3d11.deferred.keeps_alive");
      this.memory.draw(step, bound);
    });
  }
}
