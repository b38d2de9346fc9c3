import {
  type BlendState,
  type D3d11Call,
  type D3d11Script,
  type D3d11Step,
  type DepthStencilState,
  type GivenDescription,
  named,
  type Observation,
  type Observe,
  type PixelStep,
  RESULTS,
  RTV_SLOTS,
} from "../../../../harness/contract/mod.ts";
import type { DeviceContext } from "../d3d11_context.ts";
import type { PipelineState } from "../d3d11_state.ts";
import { describeView } from "../descriptions.ts";
import { clearColor, clearDepthStencil } from "./clears.ts";
import { DEFAULT_BLEND, DEFAULT_DEPTH_STENCIL, depthOnly, maskOnly } from "./descriptions.ts";
import { normalBlend, normalDepthStencil } from "./descriptions.ts";
import { ALL_SAMPLES, FOUR_ONES, type Merger, paintViewport } from "./paints.ts";
import { StateObjects } from "./state_objects.ts";
import { isValidBlend } from "./validation.ts";

type Call = Extract<D3d11Step, PixelStep> | D3d11Call<"OMSetBlendState" | "OMSetDepthStencilState">;

function mergerOf({ rtvs, dsv, states }: PipelineState): Merger {
  return {
    ...states,
    rtvs: Array.from({ length: RTV_SLOTS }, (_, slot) => rtvs.get(slot)?.view ?? null),
    dsv: dsv.get(0)?.view ?? null,
    blend: states.blend?.description ?? DEFAULT_BLEND,
    depthStencil: states.depthStencil?.description ?? DEFAULT_DEPTH_STENCIL,
  };
}

/** The state objects of a Direct3D 11 device, and the calls that put values into targets. */
export class D3d11Pixels {
  readonly #blends: StateObjects<BlendState>;
  readonly #depthStencils: StateObjects<DepthStencilState>;
  #result: number = RESULTS.S_OK;

  constructor(private readonly script: D3d11Script) {
    this.#blends = new StateObjects(script.blendStates ?? {}, normalBlend);
    this.#depthStencils = new StateObjects(script.depthStencilStates ?? {}, normalDepthStencil);
  }

  perform(step: Call, { state, commands }: DeviceContext): void {
    const { script } = this;
    switch (step.call) {
      case "OMSetBlendState":
        return this.#setBlend(state, step);
      case "OMSetDepthStencilState":
        return this.#setDepthStencil(state, step);
      case "CreateBlendState":
      case "CreateDepthStencilState":
        this.#result = this.#create(step) ? RESULTS.S_OK : RESULTS.E_INVALIDARG;
        break;
      case "ClearRenderTargetView":
      case "ClearView":
        commands.push(...clearColor(script, describeView(script, step.view), step));
        break;
      case "ClearDepthStencilView":
        commands.push(...clearDepthStencil(script, describeView(script, step.view), step));
        break;
      case "paint":
        commands.push(...paintViewport(script, mergerOf(state), step));
        break;
      default:
        step satisfies never;
    }
  }

  readTables({ tables, descriptions }: Observe, { states }: PipelineState): Observation {
    const { blend, blendFactor, sampleMask, depthStencil, stencilRef } = states;
    const observation: Observation = {};
    if (tables.includes("blendState")) observation.blendState = { state: blend?.name ?? null, blendFactor, sampleMask };
    if (tables.includes("depthStencilState")) {
      observation.depthStencilState = { state: depthStencil?.name ?? null, stencilRef };
    }
    if (tables.includes("result")) observation.result = this.#result;
    if (descriptions) observation.descriptions = Object.fromEntries(descriptions.map((name) => this.#describe(name)));
    return observation;
  }

  #describe(name: string): [string, GivenDescription] {
    const objects = this.#blends.has(name) ? this.#blends : this.#depthStencils;
    return [name, objects.named(name).description];
  }

  #create({ call, state }: D3d11Call<"CreateBlendState" | "CreateDepthStencilState">): object | null {
    if (state === null) return null;
    if (call === "CreateDepthStencilState") return this.#depthStencils.named(state);
    return isValidBlend(named(this.script.blendStates ?? {}, state)) ? this.#blends.named(state) : null;
  }

  #setBlend(pipeline: PipelineState, call: D3d11Call<"OMSetBlendState">): void {
    const { state, blendFactor, sampleMask = ALL_SAMPLES } = call;
    const given = state ? this.#blends.named(state) : null;
    const blend = state === undefined ? this.#blends.create(maskOnly(call.writeMask)) : given;
    pipeline.states = { ...pipeline.states, blend, blendFactor: blendFactor ?? FOUR_ONES, sampleMask };
  }

  #setDepthStencil(pipeline: PipelineState, call: D3d11Call<"OMSetDepthStencilState">): void {
    const { state, stencilRef = 0 } = call;
    const given = state ? this.#depthStencils.named(state) : null;
    const depthStencil = state === undefined ? this.#depthStencils.create(depthOnly(call.depthWrite)) : given;
    pipeline.states = { ...pipeline.states, depthStencil, stencilRef };
  }
}
