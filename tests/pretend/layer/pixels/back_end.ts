// What both APIs record into: lazy render passes, deferred clears, and dirty flags.
import { type Clear, coversView, DeferredClears, isEmpty, wholeRect } from "./clears.ts";
import { type Binding, Framebuffer } from "./framebuffer.ts";
import { Gpu } from "./gpu/gpu.ts";
import { type ClearValue, COLOR, type Draw, type DynamicState, type LoadOps } from "./gpu/types.ts";
import type { Pipeline, Rect } from "./gpu/types.ts";
import { PipelineCache, type PipelineState } from "./pipelines.ts";
import type { TargetView } from "./views.ts";

type DynamicName = keyof DynamicState;

const DYNAMIC_NAMES: readonly DynamicName[] = ["blendConstants", "stencilRefs", "depthBounds", "sampleMask"];

function isSame(a: DynamicState[DynamicName], b: DynamicState[DynamicName]): boolean {
  if (typeof a === "number" || typeof b === "number") return a === b;
  return a.every((value, index) => Object.is(value, b[index]));
}

export class BackEnd {
  readonly #gpu = new Gpu();
  readonly #pipelines = new PipelineCache();
  readonly #clears = new DeferredClears();
  readonly #dirty = new Set(DYNAMIC_NAMES);
  readonly #dynamic: DynamicState = {
    blendConstants: [1, 1, 1, 1],
    stencilRefs: [0, 0],
    depthBounds: [0, 1],
    sampleMask: 0xffffffff,
  };
  #framebuffer = new Framebuffer([], null);
  #state: Partial<PipelineState> = {};
  #bound: Pipeline | undefined;
  #isPipelineDirty = true;
  #isInPass = false;

  bindTargets(targets: readonly Binding[], depth: Binding): void {
    if (this.#framebuffer.holds(targets, depth)) return;
    this.#endPass();
    this.#framebuffer = new Framebuffer(targets, depth);
    this.#isPipelineDirty = true;
  }

  setState(change: Partial<PipelineState>): void {
    this.#state = { ...this.#state, ...change };
    this.#isPipelineDirty = true;
  }

  setDynamic<Name extends DynamicName>(name: Name, value: DynamicState[Name]): void {
    if (isSame(this.#dynamic[name], value)) return;
    this.#dynamic[name] = value;
    this.#dirty.add(name);
  }

  draw(draw: Draw): void {
    this.#beginPass();
    if (this.#isPipelineDirty) this.#bindPipeline();
    for (const name of this.#bound!.dynamic) {
      if (this.#dirty.delete(name)) Object.assign(this.#gpu.dynamic, { [name]: this.#dynamic[name] });
    }
    this.#gpu.draw(draw);
  }

  /** With no rectangle, it clears the whole view. */
  clear(view: TargetView, value: ClearValue, rects: readonly Rect[] = []): void {
    if (value.aspects === 0) return;
    const isWhole = rects.length === 0 || rects.some((rect) => coversView(rect, view));
    if (!isWhole) return this.#clearRects(view, value, rects.filter((rect) => !isEmpty(rect)));
    if (this.#isInPass && this.#framebuffer.spans(view)) return this.#clearRects(view, value, [wholeRect(view)]);
    this.#endPass();
    if (this.#clears.conflictsWith(view)) this.#flushClears();
    this.#clears.add(view, value);
  }

  discard(view: TargetView, aspects: number): void {
    this.#finishWrites();
    this.#gpu.discard(view, aspects);
  }

  resolve(source: TargetView, destination: TargetView): void {
    this.#finishWrites();
    this.#gpu.resolve(source, destination);
  }

  submit(): void {
    this.#finishWrites();
    this.#gpu.submit();
    this.#bound = undefined;
    this.#isPipelineDirty = true;
    for (const name of DYNAMIC_NAMES) this.#dirty.add(name);
  }

  #bindPipeline(): void {
    const pipeline = this.#pipelines.get(this.#state as PipelineState, this.#framebuffer);
    this.#isPipelineDirty = false;
    if (pipeline === this.#bound) return;
    this.#gpu.bindPipeline(this.#bound = pipeline);
    for (const name of DYNAMIC_NAMES) if (!pipeline.dynamic.includes(name)) this.#dirty.add(name);
  }

  #clearRects(view: TargetView, value: ClearValue, rects: readonly Rect[]): void {
    if (this.#framebuffer.spans(view)) {
      this.#beginPass();
      for (const rect of rects) this.#gpu.clearAttachment(this.#framebuffer.slotOf(view), value, rect);
      return;
    }
    this.#finishWrites();
    this.#open(Framebuffer.around(view), []);
    for (const rect of rects) this.#gpu.clearAttachment(0, value, rect);
    this.#gpu.endPass();
  }

  #beginPass(): void {
    if (this.#isInPass) return;
    const folded = this.#clears.take(({ view }) => this.#framebuffer.spans(view));
    this.#flushClears();
    this.#open(this.#framebuffer, folded);
    this.#isInPass = true;
  }

  #endPass(): void {
    if (this.#isInPass) this.#gpu.endPass();
    this.#isInPass = false;
  }

  #finishWrites(): void {
    this.#endPass();
    this.#flushClears();
  }

  #flushClears(): void {
    for (const clear of this.#clears.take()) {
      this.#open(Framebuffer.around(clear.view), [clear]);
      this.#gpu.endPass();
    }
  }

  #open(framebuffer: Framebuffer, clears: readonly Clear[]): void {
    const loadOps: LoadOps = { colors: [] };
    const late: Clear[] = [];
    for (const { view, value } of clears) {
      if (!(value.aspects & COLOR)) loadOps.depthStencil = value;
      else if (view.format !== view.image.format) late.push({ view, value });
      else loadOps.colors[framebuffer.slotOf(view)] = value;
    }
    this.#gpu.beginPass(framebuffer, loadOps);
    for (const { view, value } of late) this.#gpu.clearAttachment(framebuffer.slotOf(view), value, wholeRect(view));
  }
}
