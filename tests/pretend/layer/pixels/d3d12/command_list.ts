// A command list, which records straight into the back end, and bundles, which are replayed on it.
import { RESULTS } from "../../../../../harness/contract/mod.ts";
import type { BackEnd } from "../back_end.ts";
import { colorValue, depthStencilValue } from "../clears.ts";
import type { Binding } from "../framebuffer.ts";
import type { Draw, Rect, Vector } from "../gpu/types.ts";
import type { PipelineObject } from "./pipeline_state.ts";
import { beginPass, endPass, type PassDesc } from "./render_pass.ts";

export type Bundle = readonly ((list: CommandList) => void)[];

export class CommandList {
  #pipeline: PipelineObject | undefined;
  #pass: PassDesc | undefined;
  #isInvalid = false;

  constructor(private readonly backEnd: BackEnd) {}

  setRenderTargets(targets: readonly Binding[], depth: Binding): void {
    if (this.#failsInPass()) return;
    this.backEnd.bindTargets(targets, depth);
  }

  setPipelineState(pipeline: PipelineObject): void {
    if (pipeline === this.#pipeline) return;
    this.#pipeline = pipeline;
    this.backEnd.setState(pipeline.state);
    this.backEnd.setDynamic("sampleMask", pipeline.sampleMask);
  }

  setBlendFactor(factor: Vector | null): void {
    this.backEnd.setDynamic("blendConstants", factor ?? [1, 1, 1, 1]);
  }

  setStencilRef(reference: number): void {
    this.setFrontAndBackStencilRef(reference, reference);
  }

  setFrontAndBackStencilRef(front: number, back: number): void {
    this.backEnd.setDynamic("stencilRefs", [front & 0xff, back & 0xff]);
  }

  setDepthBounds(min: number, max: number): void {
    this.backEnd.setDynamic("depthBounds", [min || 0, max || 0]);
  }

  clearRenderTargetView(view: Binding, color: Vector, rects: readonly Rect[]): void {
    if (this.#failsInPass() || !view) return;
    this.backEnd.clear(view, colorValue(view, color), rects);
  }

  clearDepthStencilView(view: Binding, depth: number | null, stencil: number | null, rects: readonly Rect[]): void {
    if (this.#failsInPass() || !view) return;
    this.backEnd.clear(view, depthStencilValue(view.aspects, depth, stencil), rects);
  }

  draw(draw: Draw): void {
    this.backEnd.draw(draw);
  }

  executeBundle(bundle: Bundle): void {
    for (const call of bundle) call(this);
  }

  beginRenderPass(pass: PassDesc): void {
    if (this.#failsInPass()) return;
    this.#pass = pass;
    beginPass(this.backEnd, pass);
  }

  endRenderPass(): void {
    if (this.#pass) endPass(this.backEnd, this.#pass);
    else this.#isInvalid = true;
    this.#pass = undefined;
  }

  clearState(): void {
    if (!this.#failsInPass()) this.#resetState();
  }

  close(): number {
    return this.#isInvalid || this.#pass ? RESULTS.E_FAIL : RESULTS.S_OK;
  }

  reset(): void {
    this.backEnd.submit();
    this.#pass = undefined;
    this.#isInvalid = false;
    this.#resetState();
  }

  #resetState(): void {
    this.#pipeline = undefined;
    this.backEnd.bindTargets([], null);
    this.setBlendFactor(null);
    this.setStencilRef(0);
    this.setDepthBounds(0, 1);
  }

  #failsInPass(): boolean {
    if (this.#pass) this.#isInvalid = true;
    return this.#pass !== undefined;
  }
}
