import { RESULTS } from "../../../harness/contract/mod.ts";
import type { BlendState, Color, D3d12Call, D3d12Step, Observation, Observe } from "../../../harness/contract/mod.ts";
import { slotsFrom, UNDEFINED, viewBinding } from "../binding.ts";
import { D3d12List } from "../d3d12_list.ts";
import { clearColor, clearDepthStencil, isOutOfRange } from "./clears.ts";
import { DEFAULT_BLEND, DEFAULT_DEPTH_STENCIL, FOUR_ONES } from "./default_states.ts";
import { type MergerState, Painter } from "./painter.ts";
import { RenderPass } from "./render_pass.ts";
import { mayWrite, pipelineResult } from "./state_objects.ts";
import { TexelMemory } from "./texel_memory.ts";

type Paint = D3d12Call<"paint">;

/** What a list holds beside its targets. The sources disagree on the blend factor of a fresh one. */
type Dynamic = Required<Pick<MergerState, "stencilRefs" | "depthBounds">> & { readonly blendFactor?: Color };

/** pixels.state.list_ref, pixels.depth.bounds */
const FRESH: Dynamic = { stencilRefs: { front: 0, back: 0 }, depthBounds: [0, 1] };

const BANNED_IN_PASS = [
  "BeginRenderPass",
  "ClearRenderTargetView",
  "ClearDepthStencilView",
  "ClearState",
  "OMSetRenderTargets",
  "Close",
];

/** A Direct3D 12 command list that also follows the values in its targets. */
export class PaintingList extends D3d12List {
  readonly texels: TexelMemory = new TexelMemory();
  /** pixels.state.kept, pixels.state.bundle: a bundle reads and sets these as the list does. */
  #dynamic = FRESH;
  #pass: RenderPass | undefined;
  /** A pass has ended, and no targets have been set since. */
  #hasUndefinedTargets = false;
  #isMisused = false;
  #result: number | undefined;

  override call(step: Exclude<D3d12Step, Observe>): void {
    // pixels.pass.misuse
    this.#isMisused ||= this.#pass ? BANNED_IN_PASS.includes(step.call) : step.call === "EndRenderPass";
    switch (step.call) {
      case "ClearRenderTargetView":
      case "ClearDepthStencilView":
        return this.#clear(step);
      case "OMSetBlendFactor":
        // pixels.state.null_factor
        return this.#set({ blendFactor: step.blendFactor ?? FOUR_ONES });
      case "OMSetStencilRef":
        return this.#set({ stencilRefs: { front: step.stencilRef, back: step.stencilRef } });
      case "OMSetFrontAndBackStencilRef":
        return this.#set({ stencilRefs: { front: step.front, back: step.back } });
      case "OMSetDepthBounds":
        return this.#set({ depthBounds: [Number(step.min), Number(step.max)] });
      case "paint":
        return this.#paint(step);
      case "CreateGraphicsPipelineState":
        this.#result = pipelineResult(step, this.#blendStateOf(step), this.trace);
        return;
      case "BeginRenderPass":
        return this.#beginPass(step);
      case "EndRenderPass":
        return this.#endPass();
      case "Close":
        this.#result = this.#isMisused ? RESULTS.E_FAIL : RESULTS.S_OK;
        return;
      case "Reset":
      case "ClearState":
        [this.#dynamic, this.#hasUndefinedTargets] = [FRESH, false];
        return super.call(step);
      case "OMSetRenderTargets":
        this.#hasUndefinedTargets = false;
        return super.call(step);
      default:
        return super.call(step);
    }
  }

  override observe(step: Observe): Observation {
    if (step.tables.includes("result")) return { result: this.#result, ...this.#readTexels(step) };
    return step.texels ? this.#readTexels(step) : super.observe(step);
  }

  #readTexels({ texels }: Observe): Observation {
    const read = (name: string) => [name, this.texels.read(viewBinding(this.script, name)!)];
    return texels ? { texels: Object.fromEntries(texels.map(read)) } : {};
  }

  #set(changes: Partial<Dynamic>): void {
    this.#dynamic = { ...this.#dynamic, ...changes };
  }

  /** No rule says what a clear does through a null descriptor, or through a view that is read-only in any aspect. */
  #clear(step: D3d12Call<"ClearRenderTargetView" | "ClearDepthStencilView">): void {
    const binding = this.capture(step.handle);
    if (!binding || binding.view.readOnly.length > 0) return this.trace(UNDEFINED);
    const clearing = { memory: this.texels, rects: step.rects };
    if (step.call === "ClearRenderTargetView") return clearColor(binding, step.color, clearing);
    if (isOutOfRange(step)) this.trace("pixels.clear.depth_range");
    clearDepthStencil(binding, step, clearing);
  }

  #beginPass(step: D3d12Call<"BeginRenderPass">): void {
    if (step.targets.length === 0 && !step.depthStencil) this.trace("pixels.pass.empty");
    const depth = step.depthStencil?.depth;
    if (depth?.begin === "CLEAR" && isOutOfRange({ depth: depth.value })) this.trace("pixels.clear.depth_range");
    const pass = this.#pass = new RenderPass(step, {
      memory: this.texels,
      capture: (handle) => this.capture(handle)!,
      view: (name) => viewBinding(this.script, name)!,
    });
    [this.rtvs, this.dsv, this.#hasUndefinedTargets] = [pass.rtvs, pass.dsv, false];
    pass.begin();
  }

  #endPass(): void {
    this.#pass?.end();
    [this.#pass, this.#hasUndefinedTargets] = [undefined, true];
  }

  #blendStateOf({ blendState }: Pick<Paint, "blendState">): BlendState {
    return blendState ? this.script.blendStates![blendState]! : DEFAULT_BLEND;
  }

  #traceDoubts({ depthFormat }: Paint, { blend, depthStencil, stencilRefs }: MergerState): void {
    const names = blend.targets.flatMap(({ blend, color, alpha }) => blend ? [...color, ...alpha] : []);
    if (!this.#dynamic.blendFactor && names.some((name) => name.endsWith("_FACTOR"))) {
      this.trace("pixels.state.list_factor");
    }
    if (Math.max(stencilRefs.front, stencilRefs.back) > 0xff) this.trace("pixels.stencil.wide_ref_list");
    if (this.dsv && this.dsv.view.format !== depthFormat) this.trace("d3d12.set.dsv_without_format");
    if (this.#hasUndefinedTargets) this.trace(UNDEFINED);
    if (this.dsv?.view.readOnly.some((aspect) => mayWrite(depthStencil, aspect))) this.trace(UNDEFINED);
    const enabled = (["depth", "stencil"] as const).filter((aspect) => depthStencil[aspect].enable);
    if (this.dsv && enabled.some((aspect) => this.#pass?.accesses(aspect) === false)) this.trace(UNDEFINED);
  }

  #paint(step: Paint): void {
    const { depthStencilState: name, sampleMask } = step;
    const depthStencil = name ? this.script.depthStencilStates![name]! : DEFAULT_DEPTH_STENCIL;
    const state = {
      blendFactor: FOUR_ONES,
      ...this.#dynamic,
      blend: this.#blendStateOf(step),
      depthStencil,
      sampleMask,
    };
    this.#traceDoubts(step, state);
    const painter = new Painter(step, state, { memory: this.texels, trace: this.trace });
    painter.paintOn({ rtvs: slotsFrom(this.rtvs), dsv: step.depthFormat ? this.dsv : null });
  }
}
