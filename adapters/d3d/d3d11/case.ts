// Runs the steps of one Direct3D 11 case. Arguments go to the runtime as they stand.
import { FORMATS, named, UAV_SLOTS } from "../../../harness/contract/mod.ts";
import type {
  D3d11Call,
  D3d11Script,
  D3d11Step,
  Observation,
  Observe,
  Table,
  TexelRegion,
} from "../../../harness/contract/mod.ts";
import { ID3D11DeviceContext1 } from "../com/d3d11_interfaces.ts";
import { type Address, scratch } from "../com/memory.ts";
import { Owner } from "../com/owner.ts";
import { arrayArgument } from "../common/array_argument.ts";
import { observes } from "../common/device.ts";
import { requireOptions } from "../common/options.ts";
import { aspectArguments, colorArgument, rectsArgument } from "../common/states.ts";
import { Contexts } from "./contexts.ts";
import { type Context, type D3d11Device, stageMethod } from "./device.ts";
import { Getters } from "./getters.ts";
import { CaseObjects } from "./objects.ts";
import { paint } from "./paint.ts";
import { draw, setDepthStencil, setWriteMask } from "./pipeline.ts";
import { readCounters, readWritten } from "./readback.ts";
import { readSamples } from "./samples.ts";
import { StateObjects } from "./state_objects.ts";
import { readTexels } from "./texels.ts";
import { Witnesses } from "./witnesses.ts";
import { zeroResource } from "./zero.ts";

const VERTEX_STRIDE = 4;

const uints = (values: readonly number[]): Address => scratch.uints(values);

class D3d11Case {
  readonly #owner = new Owner();
  readonly #objects: CaseObjects;
  readonly #contexts: Contexts;
  readonly #getters: Getters;
  readonly #states: StateObjects;
  readonly #witnesses: Witnesses;
  readonly #observations: Observation[] = [];
  /** The tables that tell of the latest getter, Release and creation steps. */
  readonly #latest: Pick<Observation, "returned" | "addedReferences" | "releaseResult" | "result"> = {};
  #hasDrawn = false;

  constructor(private readonly device: D3d11Device, private readonly script: D3d11Script) {
    this.#objects = new CaseObjects(device, this.#owner);
    this.#contexts = new Contexts(device, this.#owner, script.featureLevel);
    this.#getters = new Getters(this.#objects, UAV_SLOTS[script.featureLevel]);
    this.#states = new StateObjects(device, script, this.#owner);
    this.#witnesses = new Witnesses(device, this.#owner);
  }

  run(afterStep: () => void): Observation[] {
    const { script } = this;
    requireOptions(this.device.com, script);
    this.#objects.create(script);
    if (observes(script, "written") || observes(script, "texels") || script.steps.some(({ call }) => call === "draw")) {
      this.#zero(this.device.immediate);
    }
    for (const step of script.steps) {
      scratch.reset();
      this.#step(step);
      afterStep();
    }
    return this.#observations;
  }

  cleanUp(): void {
    this.#contexts.clear();
    this.#owner.releaseAll();
  }

  #zero(context: Context): void {
    const using = { device: this.device, owner: this.#owner };
    for (const live of Object.values(this.#objects.resources)) zeroResource(context, live, using);
  }

  readonly #views = (names: readonly (string | null)[]): Address => scratch.pointers(names.map(this.#objects.view));
  readonly #buffers = (names: readonly (string | null)[]): Address => scratch.pointers(names.map(this.#objects.buffer));

  #step(step: D3d11Step): unknown {
    const { device } = this;
    const { view, buffer } = this.#objects;
    const context = this.#contexts.get(("context" in step && step.context) || "immediate");
    switch (step.call) {
      case "OMSetRenderTargets":
        return context.OMSetRenderTargets(step.numRtvs, arrayArgument(step.rtvs, this.#views), view(step.dsv));
      case "OMSetRenderTargetsAndUnorderedAccessViews":
        return context.OMSetRenderTargetsAndUnorderedAccessViews(
          step.numRtvs,
          arrayArgument(step.rtvs, this.#views),
          view(step.dsv),
          step.uavStartSlot,
          step.numUavs,
          arrayArgument(step.uavs, this.#views),
          arrayArgument(step.initialCounts, uints),
        );
      case "OMGetRenderTargets":
      case "OMGetRenderTargetsAndUnorderedAccessViews":
        return Object.assign(this.#latest, this.#getters.call(context, step));
      case "SetShaderResources":
        return context[stageMethod(step.stage, "SetShaderResources")](
          step.startSlot,
          step.srvs.length,
          this.#views(step.srvs),
        );
      case "CSSetUnorderedAccessViews": {
        const counts = arrayArgument(step.initialCounts, uints);
        return context.CSSetUnorderedAccessViews(step.startSlot, step.uavs.length, this.#views(step.uavs), counts);
      }
      case "SOSetTargets":
        return context.SOSetTargets(step.buffers.length, this.#buffers(step.buffers), uints(step.buffers.map(() => 0)));
      case "IASetVertexBuffers": {
        const { startSlot, buffers } = step;
        const [strides, offsets] = [uints(buffers.map(() => VERTEX_STRIDE)), uints(buffers.map(() => 0))];
        return context.IASetVertexBuffers(startSlot, buffers.length, this.#buffers(buffers), strides, offsets);
      }
      case "IASetIndexBuffer":
        return context.IASetIndexBuffer(buffer(step.buffer), FORMATS.R16_UINT.dxgi, 0);
      case "OMSetBlendState":
        return this.#setBlendState(context, step);
      case "OMSetDepthStencilState":
        return this.#setDepthStencilState(context, step);
      case "ClearRenderTargetView":
        return context.ClearRenderTargetView(view(step.view), colorArgument(step.color));
      case "ClearDepthStencilView":
        return context.ClearDepthStencilView(view(step.view), ...aspectArguments(step));
      case "ClearView":
        return this.#owner.require(ID3D11DeviceContext1, context, "ClearView needs ID3D11DeviceContext1")
          .ClearView(view(step.view), colorArgument(step.color), rectsArgument(step.rects), step.rects.length);
      case "CreateBlendState":
      case "CreateDepthStencilState":
        return this.#latest.result = this.#states.tryToCreate(step);
      case "paint":
        return paint(device, context, step);
      case "ClearState":
        return context.ClearState();
      case "FinishCommandList":
        return this.#contexts.finishCommandList(step);
      case "ExecuteCommandList":
        return this.#contexts.executeCommandList(step);
      case "SwapDeviceContextState":
        return this.#contexts.swapState();
      case "Release":
        return this.#release(step.view);
      case "CreateView":
        return this.#objects.createView(step.view, named(this.script.views, step.view));
      case "draw":
        // A needless clear could make the implementation bind its targets afresh, and so hide a fault. A recorded
        // draw may run at any later time, so it always needs one.
        if (this.#hasDrawn || step.context !== "immediate") this.#zero(context);
        this.#hasDrawn = true;
        return draw(device, context, step);
      case "observe":
        return this.#observations.push(
          Object.fromEntries(step.tables.map((table) => [table, this.#read(table, step)])),
        );
      default:
        return step satisfies never;
    }
  }

  #setBlendState(context: Context, { writeMask, state, blendFactor, sampleMask }: D3d11Call<"OMSetBlendState">): void {
    if (state === undefined) return setWriteMask(this.device, context, writeMask);
    context.OMSetBlendState(this.#states.blend(state), colorArgument(blendFactor), sampleMask!);
  }

  #setDepthStencilState(
    context: Context,
    { depthWrite, state, stencilRef }: D3d11Call<"OMSetDepthStencilState">,
  ): void {
    const depth = depthWrite ? "write" : "reject";
    if (state === undefined) return setDepthStencil(this.device, context, { depth, stencil: false });
    context.OMSetDepthStencilState(this.#states.depthStencil(state), stencilRef!);
  }

  #readTexels(name: string): TexelRegion[] {
    const view = named(this.script.views, name);
    const live = named(this.#objects.resources, view.resource);
    const read = live.resource.samples > 1 ? readSamples : readTexels;
    const owner = new Owner();
    try {
      return read(view, live, { device: this.device, owner });
    } finally {
      owner.releaseAll();
    }
  }

  #release(name: string): void {
    const isWatched = this.script.steps.some((step) => step.call === "observe" && step.freed?.includes(name));
    if (isWatched) this.#witnesses.attach(name, this.#objects.view(name));
    this.#latest.releaseResult = this.#objects.release(name);
  }

  #read(table: Table, step: Observe): Observation[Table] {
    const { context, stages, counters, freed = [], texels = [], descriptions = [] } = step;
    switch (table) {
      case "written":
        return readWritten(this.device, Object.values(this.#objects.resources));
      case "counters": {
        const values = readCounters(this.device, counters.map(this.#objects.view));
        return Object.fromEntries(counters.map((name, index) => [name, values[index]!]));
      }
      case "texels":
        return Object.fromEntries(texels.map((name) => [name, this.#readTexels(name)]));
      case "descriptions":
        return Object.fromEntries(descriptions.map((name) => [name, this.#states.describe(name)]));
      case "blendState":
        return this.#states.getBlendState(this.#contexts.get(context));
      case "depthStencilState":
        return this.#states.getDepthStencilState(this.#contexts.get(context));
      case "freed":
        return this.#witnesses.readFreed(freed);
      case "returned":
      case "addedReferences":
      case "releaseResult":
      case "result":
        return this.#latest[table];
      default:
        return this.#getters.table(this.#contexts.get(context), table, stages);
    }
  }
}

/** However the case ends, its objects are released and the device is idle. */
export function runD3d11Case(device: D3d11Device, script: D3d11Script, afterStep: () => void): Observation[] {
  const testCase = new D3d11Case(device, script);
  try {
    return testCase.run(afterStep);
  } finally {
    testCase.cleanUp();
    device.pipeline.trim();
    device.staging.trim();
    // So that a fault on the implementation's worker thread shows before the case is answered.
    device.waitUntilIdle();
  }
}
