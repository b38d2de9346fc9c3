import {
  type D3d11Call,
  type D3d11Script,
  type D3d11Step,
  KEEP,
  type Observation,
} from "../../../harness/contract/mod.ts";
import { DeviceContext, type Outputs } from "./d3d11_context.ts";
import { CommandLists, DeferredContext } from "./d3d11_deferred.ts";
import { callGetter, readTables } from "./d3d11_getters.ts";
import { PipelineState } from "./d3d11_state.ts";
import { Objects } from "./objects.ts";
import { D3d11Pixels } from "./pixels/d3d11.ts";
import { Plan } from "./plan.ts";

function withoutKept(call: D3d11Call<"OMSetRenderTargetsAndUnorderedAccessViews">): Outputs {
  return { targets: call.numRtvs === KEEP ? null : call, unordered: call.numUavs === KEEP ? null : call };
}

const NO_UAVS: Outputs["unordered"] = { uavStartSlot: 0, numUavs: 0, uavs: null, initialCounts: null };

class Device {
  readonly plan: Plan;
  readonly #objects: Objects;
  readonly #pixels: D3d11Pixels;
  readonly #contexts: { immediate: DeviceContext; deferred: DeferredContext; deferred2: DeferredContext };
  readonly #lists = new CommandLists();
  readonly #latest: Observation = {};
  #spareState = new PipelineState();

  constructor(script: D3d11Script) {
    this.plan = new Plan(script);
    this.#objects = new Objects(script);
    this.#pixels = new D3d11Pixels(script);
    this.#contexts = {
      immediate: new DeviceContext(this.#objects, this.plan.commands),
      deferred: new DeferredContext(this.#objects),
      deferred2: new DeferredContext(this.#objects),
    };
  }

  perform(step: D3d11Step): void {
    const context = this.#contexts["context" in step && step.context || "immediate"];
    this.#call(context, step);
    if (context instanceof DeferredContext) context.holdBindings();
  }

  #call(context: DeviceContext, step: D3d11Step): void {
    const { state } = context;
    const objects = this.#objects;
    switch (step.call) {
      case "OMSetRenderTargets":
        return context.setOutputs({ targets: step, unordered: NO_UAVS });
      case "OMSetRenderTargetsAndUnorderedAccessViews":
        return context.setOutputs(withoutKept(step));
      case "OMGetRenderTargets":
      case "OMGetRenderTargetsAndUnorderedAccessViews":
        Object.assign(this.#latest, callGetter(state, step));
        return;
      case "SetShaderResources":
        return state.bindInputs(state.srvs(step.stage), step.startSlot, step.srvs.map(objects.view));
      case "CSSetUnorderedAccessViews":
        return context.setComputeUavs(step);
      case "SOSetTargets":
        return context.setStreamOutputs(step);
      case "IASetVertexBuffers":
        return state.bindInputs(state.vertexBuffers, step.startSlot, step.buffers.map(objects.buffer));
      case "IASetIndexBuffer":
        return state.bindInputs(state.indexBuffer, 0, [objects.buffer(step.buffer)]);
      case "ClearState":
        return state.clear();
      case "FinishCommandList":
        return this.#lists.add(this.#contexts[step.context ?? "deferred"].finish(step.restore), step.list);
      case "ExecuteCommandList":
        return context.execute(this.#lists.get(step.list), step.restore);
      case "SwapDeviceContextState":
        [context.state, this.#spareState] = [this.#spareState, state];
        return;
      case "Release":
        this.#latest.releaseResult = objects.namedView(step.view).release();
        return;
      case "draw":
        return context.draw(step);
      case "observe":
        return this.plan.observe(step, {
          ...readTables(step, { state, objects, latest: this.#latest }),
          ...this.#pixels.readTables(step, state),
        });
      // Any view is made at its first use.
      case "CreateView":
        return;
      default:
        this.#pixels.perform(step, context);
    }
  }
}

export function planD3d11(script: D3d11Script): Plan {
  const device = new Device(script);
  for (const step of script.steps) device.perform(step);
  return device.plan;
}
