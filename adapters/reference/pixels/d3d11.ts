import type { D3d11Call, D3d11Step, Observation, Observe } from "../../../harness/contract/mod.ts";
import { type Binding, viewBinding } from "../binding.ts";
import { D3d11Device } from "../d3d11_device.ts";
import type { State } from "../state.ts";
import { clearColor, clearDepthStencil, type Clearing } from "./clears.ts";
import { DEFAULT_BLEND, DEFAULT_DEPTH_STENCIL, FOUR_ONES, PLAIN_TARGET } from "./default_states.ts";
import { type MergerState, Painter } from "./painter.ts";
import { TexelMemory } from "./texel_memory.ts";

const INITIAL: MergerState = {
  blend: DEFAULT_BLEND,
  blendFactor: FOUR_ONES,
  sampleMask: 0xffffffff,
  depthStencil: DEFAULT_DEPTH_STENCIL,
  stencilRef: 0,
};

/** A Direct3D 11 device that also follows the values in its targets. */
export class PaintingDevice extends D3d11Device {
  readonly texels: TexelMemory = new TexelMemory();
  /** Kept by the bindings that they belong with, so whatever swaps or drops those does the same to these. */
  readonly #mergerStates = new WeakMap<State, MergerState>();

  override call(step: Exclude<D3d11Step, Observe>): void {
    switch (step.call) {
      case "OMSetBlendState":
        return this.#set(step, this.#blendStateOf(step));
      case "OMSetDepthStencilState":
        return this.#set(step, this.#depthStencilStateOf(step));
      case "ClearRenderTargetView":
        return this.submit(step.context, () => clearColor(this.#view(step.view), step.color, this.#using));
      case "ClearDepthStencilView":
        return this.submit(step.context, () => clearDepthStencil(this.#view(step.view), step, this.#using));
      case "paint":
        return this.#paint(step);
      default:
        return super.call(step);
    }
  }

  override observe(step: Observe): Observation {
    const texels = step.texels?.map((name) => [name, this.texels.read(this.#view(name))]);
    return { ...super.observe(step), ...texels && { texels: Object.fromEntries(texels) } };
  }

  get #using(): Clearing {
    return { memory: this.texels, trace: this.trace };
  }

  #view(name: string): Binding {
    return viewBinding(this.script, name)!;
  }

  #set({ context }: Pick<D3d11Call<"paint">, "context">, changes: Partial<MergerState>): void {
    const { state } = this.contexts[context];
    this.#mergerStates.set(state, { ...this.#mergerStates.get(state) ?? INITIAL, ...changes });
  }

  #blendStateOf({ state, writeMask, blendFactor, sampleMask }: D3d11Call<"OMSetBlendState">): Partial<MergerState> {
    const plain = { ...DEFAULT_BLEND, targets: [{ ...PLAIN_TARGET, writeMask }] };
    return {
      blend: state ? this.script.blendStates![state]! : plain,
      blendFactor: blendFactor ?? FOUR_ONES,
      sampleMask: sampleMask ?? INITIAL.sampleMask,
    };
  }

  #depthStencilStateOf(step: D3d11Call<"OMSetDepthStencilState">): Partial<MergerState> {
    const { state, depthWrite: write, stencilRef = 0 } = step;
    if (state === null) return { depthStencil: DEFAULT_DEPTH_STENCIL, stencilRef };
    if (state !== undefined) return { depthStencil: this.script.depthStencilStates![state]!, stencilRef };
    const depth = { enable: true, func: write ? "ALWAYS" : "LESS", write } as const;
    return { depthStencil: { ...DEFAULT_DEPTH_STENCIL, depth }, stencilRef };
  }

  /** A recorded paint keeps the state of its own moment. */
  #paint(step: D3d11Call<"paint">): void {
    const { state } = this.contexts[step.context];
    const attachments = { rtvs: new Map(state.rtvs), dsv: state.dsv.get(0) ?? null };
    const painter = new Painter(step, this.#mergerStates.get(state) ?? INITIAL, this.#using);
    this.submit(step.context, () => painter.paintOn(attachments));
  }
}
