import { type D3d11Script, type D3d11Step, KEEP, type Observation } from "../../../harness/contract/mod.ts";
import { DeviceContext } from "./d3d11_context.ts";
import { callGetter, readTables } from "./d3d11_getters.ts";
import { PipelineState } from "./d3d11_state.ts";
import { Objects } from "./objects.ts";
import { type Command, Plan } from "./plan.ts";
import { CallFault } from "./pointers.ts";

class Device {
  readonly plan: Plan;
  readonly #objects: Objects;
  readonly #immediate: DeviceContext;
  readonly #deferred: DeviceContext;
  readonly #latest: Observation = {};
  #spareState: PipelineState;
  #commandList: readonly Command[] | undefined;

  constructor(script: D3d11Script) {
    this.plan = new Plan(script);
    this.#objects = new Objects(script);
    this.#immediate = new DeviceContext(new PipelineState(script.featureLevel), this.#objects, this.plan.commands);
    this.#deferred = new DeviceContext(new PipelineState(script.featureLevel), this.#objects, []);
    this.#spareState = new PipelineState(script.featureLevel);
  }

  perform(step: D3d11Step): void {
    const context = "context" in step && step.context === "deferred" ? this.#deferred : this.#immediate;
    const { state } = context;
    const objects = this.#objects;
    switch (step.call) {
      case "OMSetRenderTargets":
        // This call has no keep sentinel: that count is just too large.
        if (step.numRtvs === KEEP) return;
        return context.setOutputs({ ...step, uavStartSlot: 0, numUavs: 0, uavs: null, initialCounts: null });
      case "OMSetRenderTargetsAndUnorderedAccessViews":
        return context.setOutputs(step);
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
      case "OMSetBlendState":
      case "OMSetDepthStencilState":
        // Hazard tracking ignores state objects, and each draw brings its own.
        return;
      case "ClearState":
        return state.clear();
      case "FinishCommandList":
        this.#commandList = this.#deferred.commands.splice(0);
        if (!step.restore) this.#deferred.state.clear();
        return;
      case "ExecuteCommandList":
        if (!this.#commandList) throw new CallFault("Cannot execute a command list: none has been finished");
        context.commands.push(...this.#commandList);
        if (!step.restore) state.clear();
        return;
      case "SwapDeviceContextState":
        [context.state, this.#spareState] = [this.#spareState, state];
        return;
      case "Release":
        this.#latest.releaseResult = objects.namedView(step.view).release();
        return;
      case "draw":
        return context.draw(step);
      case "observe":
        return this.plan.observe(step, readTables(state, step, this.#latest));
    }
  }
}

export function planD3d11(script: D3d11Script): Plan {
  const device = new Device(script);
  for (const step of script.steps) device.perform(step);
  return device.plan;
}
