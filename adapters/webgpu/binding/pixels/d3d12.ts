import {
  type BlendState,
  type Color,
  type D3d12Call,
  type D3d12Step,
  type DepthStencilState,
  named,
  type Observation,
  type Observe,
  RESULTS,
} from "../../../../harness/contract/mod.ts";
import type { DescriptorHeaps } from "../descriptor_heaps.ts";
import type { Plan } from "../plan.ts";
import { clearColor, clearDepthStencil } from "./clears.ts";
import type { Paint } from "./commands.ts";
import { DEFAULT_BLEND, DEFAULT_DEPTH_STENCIL, NO_TESTS } from "./descriptions.ts";
import { FOUR_ONES, paintViewport, type Targets } from "./paints.ts";
import { readRenderPass, type RenderPass } from "./render_pass.ts";
import { isValidPipeline } from "./validation.ts";

type Pipeline = D3d12Call<"paint" | "CreateGraphicsPipelineState">;

/** What a list holds beside its pipeline. A bundle shares it. */
interface ListState {
  blendFactor: Color;
  stencilRefs: { readonly front: number; readonly back: number };
  depthBounds: Paint["depthBounds"];
}

const BANNED_IN_PASS: readonly D3d12Step["call"][] = [
  "BeginRenderPass",
  "ClearDepthStencilView",
  "ClearRenderTargetView",
  "ClearState",
  "Close",
  "OMSetRenderTargets",
  "Reset",
];

function initialState(): ListState {
  return { blendFactor: [0, 0, 0, 0], stencilRefs: { front: 0, back: 0 }, depthBounds: [0, 1] };
}

/** The side of a Direct3D 12 command list that puts values into targets. */
export class D3d12Pixels {
  #state = initialState();
  #pass: RenderPass | null = null;
  #isRemoved = false;
  #result: number = RESULTS.S_OK;

  constructor(private readonly plan: Plan, private readonly heaps: DescriptorHeaps) {}

  /** Sees every step. Returns the targets that are bound after it. */
  follow(step: D3d12Step, bound: Targets): Targets {
    if (this.#pass ? BANNED_IN_PASS.includes(step.call) : step.call === "EndRenderPass") this.#isRemoved = true;
    this.#setState(step);
    this.#record(step, bound);
    if (step.call === "EndRenderPass") return { rtvs: [], dsv: null };
    return this.#pass ?? bound;
  }

  readTables({ tables }: Observe): Observation {
    return tables.includes("result") ? { result: this.#result } : {};
  }

  #setState(step: D3d12Step): void {
    switch (step.call) {
      case "OMSetBlendFactor":
        this.#state.blendFactor = step.blendFactor ?? FOUR_ONES;
        break;
      case "OMSetStencilRef":
        this.#state.stencilRefs = { front: step.stencilRef, back: step.stencilRef };
        break;
      case "OMSetFrontAndBackStencilRef":
        this.#state.stencilRefs = step;
        break;
      case "OMSetDepthBounds":
        // NaN counts as 0.
        this.#state.depthBounds = [Number(step.min) || 0, Number(step.max) || 0];
        break;
      case "ClearState":
      case "Reset":
        this.#state = initialState();
    }
  }

  #record(step: D3d12Step, bound: Targets): void {
    const { plan: { script, commands }, heaps } = this;
    switch (step.call) {
      case "ClearRenderTargetView":
        commands.push(...clearColor(script, heaps.read(step.handle), step));
        break;
      case "ClearDepthStencilView":
        commands.push(...clearDepthStencil(script, heaps.read(step.handle), step));
        break;
      case "paint":
        commands.push(...this.#paint(step, bound));
        break;
      case "BeginRenderPass":
        this.#pass = readRenderPass(script, heaps, step);
        commands.push(...this.#pass.clears);
        break;
      case "EndRenderPass":
        commands.push(...this.#pass?.resolves ?? []);
        this.#pass = null;
        break;
      case "CreateGraphicsPipelineState":
        this.#result = isValidPipeline(step, this.#blendOf(step)) ? RESULTS.S_OK : RESULTS.E_INVALIDARG;
        break;
      case "Close":
        this.#result = this.#isRemoved ? RESULTS.E_FAIL : RESULTS.S_OK;
    }
  }

  #paint(call: D3d12Call<"paint">, { rtvs, dsv }: Targets): Paint[] {
    const { blendFactor, stencilRefs, depthBounds } = this.#state;
    return paintViewport(this.plan.script, {
      // The pipeline writes nothing to a slot whose format it leaves UNKNOWN.
      rtvs: rtvs.map((rtv, slot) => call.formats[slot] ? rtv : null),
      dsv,
      blend: this.#blendOf(call),
      depthStencil: this.#depthStencilOf(call),
      blendFactor,
      sampleMask: call.sampleMask,
      stencilRef: stencilRefs[call.face],
      depthBounds,
      inBundle: call.inBundle,
    }, call);
  }

  #blendOf({ blendState }: Pipeline): BlendState {
    return blendState === null ? DEFAULT_BLEND : named(this.plan.script.blendStates ?? {}, blendState);
  }

  #depthStencilOf({ depthStencilState, depthFormat }: Pipeline): DepthStencilState {
    if (depthStencilState !== null) return named(this.plan.script.depthStencilStates ?? {}, depthStencilState);
    return depthFormat === null ? NO_TESTS : DEFAULT_DEPTH_STENCIL;
  }
}
