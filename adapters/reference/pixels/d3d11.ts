import { hasStencil, RESULTS, UNKNOWN_OBJECT } from "../../../harness/contract/mod.ts";
import type { D3d11Call, D3d11Step, GivenDescription, Observation, Observe } from "../../../harness/contract/mod.ts";
import { type Binding, viewBinding } from "../binding.ts";
import { D3d11Device } from "../d3d11_device.ts";
import type { State } from "../state.ts";
import { clearColor, clearDepthStencil, isOutOfRange } from "./clears.ts";
import { DEFAULT_BLEND, DEFAULT_DEPTH_STENCIL, FOUR_ONES, PLAIN_TARGET } from "./default_states.ts";
import { Painter } from "./painter.ts";
import { blendDescription, blendStateResult, depthStencilDescription, firstNameOf } from "./state_objects.ts";
import { TexelMemory } from "./texel_memory.ts";

type BlendCall = Omit<D3d11Call<"OMSetBlendState">, "call" | "context">;
type DepthStencilCall = Omit<D3d11Call<"OMSetDepthStencilState">, "call" | "context">;

const ALL_SAMPLES = 0xffffffff;
const STENCIL_BITS = 0xff;

/** pixels.state.initial */
const INITIAL_BLEND: BlendCall = { writeMask: 15, state: null };
const INITIAL_DEPTH_STENCIL: DepthStencilCall = { depthWrite: false, state: null };

/** A Direct3D 11 device that also follows the values in its targets. */
export class PaintingDevice extends D3d11Device {
  readonly texels: TexelMemory = new TexelMemory();
  /** pixels.state.kept, pixels.state.swap, pixels.state.lists: whatever swaps or drops the bindings takes these along. */
  readonly #blendCalls = new WeakMap<State, BlendCall>();
  readonly #depthStencilCalls = new WeakMap<State, DepthStencilCall>();
  #result: number | undefined;

  override call(step: Exclude<D3d11Step, Observe>): void {
    switch (step.call) {
      case "OMSetBlendState":
        this.#blendCalls.set(this.contexts[step.context].state, step);
        return;
      case "OMSetDepthStencilState":
        this.#depthStencilCalls.set(this.contexts[step.context].state, step);
        return;
      case "CreateBlendState":
      case "CreateDepthStencilState":
        this.#result = this.#create(step);
        return;
      case "ClearRenderTargetView":
      case "ClearView":
        return this.#clearColor(step);
      case "ClearDepthStencilView":
        return this.#clearDepthStencil(step);
      case "paint":
        return this.#paint(step);
      default:
        return super.call(step);
    }
  }

  override observe(step: Observe): Observation {
    const observation = super.observe(step);
    const { state } = this.contexts[step.context];
    const byName = <Value>(names: readonly string[], read: (name: string) => Value) =>
      Object.fromEntries(names.map((name) => [name, read(name)]));
    if (step.texels) observation.texels = byName(step.texels, (name) => this.texels.read(this.#view(name)));
    if (step.descriptions) observation.descriptions = byName(step.descriptions, (name) => this.#describe(name));
    if (step.tables.includes("blendState")) observation.blendState = this.#getBlendState(state);
    if (step.tables.includes("depthStencilState")) observation.depthStencilState = this.#getDepthStencilState(state);
    if (step.tables.includes("result")) observation.result = this.#result;
    return observation;
  }

  #view(name: string): Binding {
    return viewBinding(this.script, name)!;
  }

  #create({ call, state }: D3d11Call<"CreateBlendState" | "CreateDepthStencilState">): number {
    if (state === null) {
      this.trace("pixels.state.null_description");
      return RESULTS.E_INVALIDARG;
    }
    return call === "CreateBlendState" ? blendStateResult(this.script.blendStates![state]!, this.trace) : RESULTS.S_OK;
  }

  #describe(name: string): GivenDescription {
    const { blendStates = {}, depthStencilStates = {} } = this.script;
    return name in blendStates
      ? blendDescription(blendStates[name]!)
      : depthStencilDescription(depthStencilStates[name]!);
  }

  /** pixels.state.getters */
  #getBlendState(bindings: State): Observation["blendState"] {
    if (!this.#blendCalls.has(bindings)) this.trace("pixels.state.initial");
    const { state = UNKNOWN_OBJECT, blendFactor, sampleMask = ALL_SAMPLES } = this.#blendCalls.get(bindings) ??
      INITIAL_BLEND;
    const naming = { describe: blendDescription, trace: this.trace };
    const name = state && state !== UNKNOWN_OBJECT ? firstNameOf(state, this.script.blendStates!, naming) : state;
    return { state: name, blendFactor: blendFactor ?? FOUR_ONES, sampleMask };
  }

  /** Likewise. */
  #getDepthStencilState(bindings: State): Observation["depthStencilState"] {
    if (!this.#depthStencilCalls.has(bindings)) this.trace("pixels.state.initial");
    const { state = UNKNOWN_OBJECT, stencilRef = 0 } = this.#depthStencilCalls.get(bindings) ?? INITIAL_DEPTH_STENCIL;
    if (stencilRef > STENCIL_BITS) this.trace("pixels.stencil.wide_ref_getter");
    const naming = { describe: depthStencilDescription, trace: this.trace };
    const name = state && state !== UNKNOWN_OBJECT
      ? firstNameOf(state, this.script.depthStencilStates!, naming)
      : state;
    return { state: name, stencilRef };
  }

  #clearColor(step: D3d11Call<"ClearRenderTargetView" | "ClearView">): void {
    const clearing = { memory: this.texels, rects: "rects" in step ? step.rects : [] };
    const binding = this.#view(step.view);
    const isSrgbCast = binding.view.format.endsWith("_SRGB") && binding.resource.storageFormat !== binding.view.format;
    const hasMidtone = step.color.slice(0, 3).some((value) => Number(value) > 0 && Number(value) < 1);
    if (isSrgbCast && hasMidtone) this.trace("pixels.clear.srgb_cast");
    this.submit(step.context, () => clearColor(binding, step.color, clearing));
  }

  /** pixels.clear.read_only */
  #clearDepthStencil(step: D3d11Call<"ClearDepthStencilView">): void {
    const binding = this.#view(step.view);
    const { readOnly } = binding.view;
    const named = (["depth", "stencil"] as const).filter((aspect) => step[aspect] !== null);
    const spared = named.filter((aspect) => readOnly.includes(aspect));
    if (spared.length > 0) this.trace("pixels.clear.read_only");
    if (spared.length === 1 && named.length === 2 && hasStencil(binding.view)) {
      this.trace("pixels.clear.read_only_mixed");
    }
    if (isOutOfRange(step)) this.trace("pixels.clear.depth_range");
    const aspects = { ...step, ...Object.fromEntries(spared.map((aspect) => [aspect, null])) };
    this.submit(step.context, () => clearDepthStencil(binding, aspects, { memory: this.texels, rects: [] }));
  }

  /** pixels.state.null_blend, pixels.state.null_factor */
  #blendOf({ state, writeMask, blendFactor, sampleMask = ALL_SAMPLES }: BlendCall) {
    const plain = { ...DEFAULT_BLEND, targets: [{ ...PLAIN_TARGET, writeMask }] };
    return {
      blend: state ? this.script.blendStates![state]! : plain,
      blendFactor: blendFactor ?? FOUR_ONES,
      sampleMask,
    };
  }

  /** pixels.state.null_depth_stencil, pixels.stencil.wide_ref */
  #depthStencilOf({ state, depthWrite: write, stencilRef = 0 }: DepthStencilCall) {
    if (stencilRef > STENCIL_BITS) this.trace("pixels.stencil.wide_ref");
    const stencilRefs = { front: stencilRef & STENCIL_BITS, back: stencilRef & STENCIL_BITS };
    if (state === null) return { depthStencil: DEFAULT_DEPTH_STENCIL, stencilRefs };
    if (state !== undefined) return { depthStencil: this.script.depthStencilStates![state]!, stencilRefs };
    const depth = { enable: true, func: write ? "ALWAYS" : "LESS", write } as const;
    return { depthStencil: { ...DEFAULT_DEPTH_STENCIL, depth }, stencilRefs };
  }

  /** A recorded paint keeps the state of its own moment. */
  #paint(step: D3d11Call<"paint">): void {
    const { state } = this.contexts[step.context];
    const attachments = { rtvs: new Map(state.rtvs), dsv: state.dsv.get(0) ?? null };
    const merger = {
      ...this.#blendOf(this.#blendCalls.get(state) ?? INITIAL_BLEND),
      ...this.#depthStencilOf(this.#depthStencilCalls.get(state) ?? INITIAL_DEPTH_STENCIL),
    };
    const painter = new Painter(step, merger, { memory: this.texels, trace: this.trace });
    this.submit(step.context, () => painter.paintOn(attachments));
  }
}
