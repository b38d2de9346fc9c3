import type { Color, D3d12Call, D3d12Step, Handle, Observation, Observe } from "../../../harness/contract/mod.ts";
import { type Binding, slotsFrom, UNDEFINED, viewBinding } from "../binding.ts";
import { D3d12List } from "../d3d12_list.ts";
import { clearColor, clearDepthStencil, type Clearing } from "./clears.ts";
import { DEFAULT_BLEND, DEFAULT_DEPTH_STENCIL, FOUR_ONES } from "./default_states.ts";
import { type MergerState, Painter } from "./painter.ts";
import { TexelMemory } from "./texel_memory.ts";

type Paint = D3d12Call<"paint">;

/** A Direct3D 12 command list that also follows the values in its targets. */
export class PaintingList extends D3d12List {
  readonly texels: TexelMemory = new TexelMemory();
  /** The sources disagree on that of a fresh list. */
  #blendFactor: Color | undefined;
  #stencilRef = 0;

  override call(step: Exclude<D3d12Step, Observe>): void {
    switch (step.call) {
      case "ClearRenderTargetView":
        return this.#clear(step, (view, clearing) => clearColor(view, step.color, clearing));
      case "ClearDepthStencilView":
        return this.#clear(step, (view, clearing) => clearDepthStencil(view, step, clearing));
      case "OMSetBlendFactor":
        this.#blendFactor = step.blendFactor ?? FOUR_ONES;
        return;
      case "OMSetStencilRef":
        this.#stencilRef = step.stencilRef;
        return;
      case "paint":
        return this.#paint(step);
      case "Reset":
      case "ClearState":
        [this.#blendFactor, this.#stencilRef] = [undefined, 0];
        return super.call(step);
      default:
        return super.call(step);
    }
  }

  override observe(step: Observe): Observation {
    if (!step.texels) return super.observe(step);
    const read = (name: string) => [name, this.texels.read(viewBinding(this.script, name)!)];
    return { texels: Object.fromEntries(step.texels.map(read)) };
  }

  #clear(
    { handle, rects }: { handle: Handle } & Pick<Clearing, "rects">,
    clear: (view: Binding, clearing: Clearing) => void,
  ): void {
    const view = this.capture(handle);
    if (view) clear(view, { memory: this.texels, trace: this.trace, ...rects && { rects } });
    else this.trace(UNDEFINED);
  }

  #stateOf({ blendState, depthStencilState, sampleMask }: Paint): MergerState {
    return {
      blend: blendState ? this.script.blendStates![blendState]! : DEFAULT_BLEND,
      blendFactor: this.#blendFactor ?? FOUR_ONES,
      sampleMask,
      depthStencil: depthStencilState ? this.script.depthStencilStates![depthStencilState]! : DEFAULT_DEPTH_STENCIL,
      stencilRef: this.#stencilRef,
    };
  }

  #paint(step: Paint): void {
    const state = this.#stateOf(step);
    const names = state.blend.targets.flatMap(({ blend, color, alpha }) => blend ? [...color, ...alpha] : []);
    if (!this.#blendFactor && names.some((name) => name.endsWith("BLEND_FACTOR"))) this.trace(UNDEFINED);
    if (this.dsv && this.dsv.view.format !== step.depthFormat) this.trace("d3d12.set.dsv_without_format");
    const painter = new Painter(step, state, { memory: this.texels, trace: this.trace });
    painter.paintOn({ rtvs: slotsFrom(this.rtvs), dsv: step.depthFormat ? this.dsv : null });
  }
}
