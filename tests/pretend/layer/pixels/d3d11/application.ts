// Plays a Direct3D 11 pixel script against the layer, as an application would.
import {
  type Color,
  type D3d11Call,
  type D3d11Script,
  type D3d11Step,
  named,
} from "../../../../../harness/contract/mod.ts";
import {
  type Observation,
  type Observe,
  RESULTS,
  type Table,
  UNKNOWN_OBJECT,
} from "../../../../../harness/contract/mod.ts";
import { BackEnd } from "../back_end.ts";
import { DEFAULT_BLEND, PLAIN_TARGET } from "../blend_state.ts";
import { DEFAULT_DEPTH_STENCIL } from "../depth_stencil_state.ts";
import { drawOf, float, floats, refuse, Scene, shaderOf } from "../scene.ts";
import type { TargetView } from "../views.ts";
import { type Command, type Context, ContextState, DeferredContext, ImmediateContext } from "./context.ts";
import { type BlendObject, type DepthStencilObject, StateObjects } from "./state_objects.ts";

function colorOf(values: readonly number[]): Color {
  return values.map((value) => Object.is(value, -0) ? "-0" : Number.isFinite(value) ? value : String(value)) as Color;
}

class Application {
  readonly observations: Observation[] = [];
  readonly #scene: Scene;
  readonly #backEnd = new BackEnd();
  readonly #immediate = new ImmediateContext(this.#backEnd);
  readonly #deferred = new Map<string, DeferredContext>();
  readonly #states = new StateObjects();
  readonly #views = new Map<string, TargetView>();
  readonly #names = new Map<object, string>();
  readonly #lists = new Map<string | undefined, Command[]>();
  #spareState = new ContextState();
  #result: number = RESULTS.S_OK;

  constructor(private readonly script: D3d11Script) {
    this.#scene = new Scene(script);
  }

  play(step: D3d11Step): void {
    const contextName = ("context" in step && step.context) || "immediate";
    const context: Context = contextName === "immediate" ? this.#immediate : this.#deferredContext(contextName);
    switch (step.call) {
      case "OMSetRenderTargets":
      case "OMSetRenderTargetsAndUnorderedAccessViews": {
        const rtvs = Array.isArray(step.rtvs) ? step.rtvs.map((name) => name === null ? null : this.#view(name)) : [];
        return context.setRenderTargets(step.numRtvs, rtvs, step.dsv === null ? null : this.#view(step.dsv));
      }
      case "OMSetBlendState": {
        const factor = step.blendFactor ? floats(step.blendFactor) : null;
        return context.setBlendState(this.#blendStateOf(step), factor, step.sampleMask ?? 0xffffffff);
      }
      case "OMSetDepthStencilState":
        return context.setDepthStencilState(this.#depthStencilStateOf(step), step.stencilRef ?? 0);
      case "CreateBlendState":
        this.#result = this.#blendState(step.state) ? RESULTS.S_OK : RESULTS.E_INVALIDARG;
        return;
      case "CreateDepthStencilState":
        this.#result = this.#depthStencilState(step.state) ? RESULTS.S_OK : RESULTS.E_INVALIDARG;
        return;
      case "ClearRenderTargetView":
        return context.clearRenderTargetView(this.#view(step.view), floats(step.color));
      case "ClearView":
        return context.clearView(this.#view(step.view), floats(step.color), step.rects);
      case "ClearDepthStencilView": {
        const depth = step.depth === null ? null : float(step.depth);
        return context.clearDepthStencilView(this.#view(step.view), depth, step.stencil);
      }
      case "paint":
        return context.draw(shaderOf(step), !step.counterClockwise, drawOf(step));
      case "ClearState":
        return context.clearState();
      case "FinishCommandList": {
        const list = this.#deferredContext(step.context ?? "deferred").finishCommandList(step.restore);
        this.#lists.set(undefined, list).set(step.list, list);
        return;
      }
      case "ExecuteCommandList":
        return context.executeCommandList(this.#lists.get(step.list)!, step.restore);
      case "SwapDeviceContextState":
        this.#spareState = this.#immediate.swapState(this.#spareState);
        return;
      // A view is created at its first use, and lives while the layer refers to it.
      case "CreateView":
      case "Release":
        return;
      case "observe":
        this.observations.push(Object.fromEntries(step.tables.map((it) => [it, this.#read(it, context.state, step)])));
        return;
      default:
        refuse(step.call);
    }
  }

  #read(table: Table, state: ContextState, step: Observe): Observation[Table] {
    const nameOf = (object: object | null) => object && (this.#names.get(object) ?? UNKNOWN_OBJECT);
    switch (table) {
      case "rtvs":
        return Object.fromEntries(state.rtvs.flatMap((view, slot) => view ? [[slot, nameOf(view)]] : []));
      case "dsv":
        return nameOf(state.dsv);
      case "texels":
        this.#backEnd.submit();
        return this.#scene.readTexels(step.texels);
      case "blendState": {
        const { blendState, blendFactor, sampleMask } = state;
        return { state: nameOf(blendState), blendFactor: colorOf(blendFactor), sampleMask };
      }
      case "depthStencilState":
        return { state: nameOf(state.depthStencilState), stencilRef: state.stencilRef };
      case "descriptions":
        return Object.fromEntries(step.descriptions!.map((name) => {
          const isBlend = Object.hasOwn(this.script.blendStates ?? {}, name);
          return [name, (isBlend ? this.#blendState(name) : this.#depthStencilState(name))!.getDesc()];
        }));
      case "result":
        return this.#result;
      default:
        refuse(`the table ${table}`);
    }
  }

  /** An object keeps the first name that it is given. */
  #name<Made extends object | null>(object: Made, name: string | null): Made {
    if (object && name !== null) this.#names.getOrInsert(object, name);
    return object;
  }

  #view(name: string): TargetView {
    return this.#views.getOrInsertComputed(name, () => this.#name(this.#scene.createView(name), name));
  }

  #deferredContext(name: string): DeferredContext {
    return this.#deferred.getOrInsertComputed(name, () => new DeferredContext());
  }

  #blendState(name: string | null): BlendObject | null {
    const desc = name === null ? null : named(this.script.blendStates!, name);
    return this.#name(this.#states.createBlendState(desc), name);
  }

  #depthStencilState(name: string | null): DepthStencilObject | null {
    const desc = name === null ? null : named(this.script.depthStencilStates!, name);
    return this.#name(this.#states.createDepthStencilState(desc), name);
  }

  #blendStateOf({ state, writeMask }: D3d11Call<"OMSetBlendState">): BlendObject | null {
    if (state !== undefined) return this.#blendState(state);
    return this.#states.createBlendState({ ...DEFAULT_BLEND, targets: [{ ...PLAIN_TARGET, writeMask }] });
  }

  #depthStencilStateOf({ state, depthWrite }: D3d11Call<"OMSetDepthStencilState">): DepthStencilObject | null {
    if (state !== undefined) return this.#depthStencilState(state);
    const depth = { enable: true, func: depthWrite ? "ALWAYS" : "LESS", write: depthWrite } as const;
    return this.#states.createDepthStencilState({ ...DEFAULT_DEPTH_STENCIL, depth });
  }
}

export function runD3d11Pixels(script: D3d11Script): Observation[] {
  const application = new Application(script);
  for (const step of script.steps) application.play(step);
  return application.observations;
}
