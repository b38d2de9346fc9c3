// A context's state, the calls that it skips, and the commands that it sends to the back end.
import { KEEP } from "../../../../../harness/contract/mod.ts";
import type { BackEnd } from "../back_end.ts";
import { DEFAULT_BLEND, normalizeBlend, translateBlend } from "../blend_state.ts";
import { colorValue, depthStencilValue } from "../clears.ts";
import { DEFAULT_DEPTH_STENCIL, translateDepthStencil } from "../depth_stencil_state.ts";
import type { Binding } from "../framebuffer.ts";
import type { Draw, Rect, Vector } from "../gpu/types.ts";
import type { Shader } from "../shaders.ts";
import type { TargetView } from "../views.ts";
import type { BlendObject, DepthStencilObject } from "./state_objects.ts";

export type Command = (backEnd: BackEnd) => void;

const NULL_BLEND = translateBlend(normalizeBlend(DEFAULT_BLEND));
const NULL_TESTS = translateDepthStencil(DEFAULT_DEPTH_STENCIL);

export class ContextState {
  rtvs: readonly Binding[] = [];
  dsv: Binding = null;
  blendState: BlendObject | null = null;
  blendFactor: Vector = [1, 1, 1, 1];
  sampleMask = 0xffffffff;
  depthStencilState: DepthStencilObject | null = null;
  stencilRef = 0;
}

export abstract class Context {
  state = new ContextState();

  protected abstract emit(command: Command): void;

  setRenderTargets(count: number, rtvs: readonly Binding[], dsv: Binding): void {
    if (count === KEEP) return;
    this.state.rtvs = rtvs.slice(0, count);
    this.state.dsv = dsv;
    this.#applyTargets();
  }

  setBlendState(object: BlendObject | null, factor: Vector | null, sampleMask: number): void {
    if (object !== this.state.blendState) {
      this.state.blendState = object;
      this.#applyBlendState();
    }
    if (sampleMask !== this.state.sampleMask) {
      this.state.sampleMask = sampleMask;
      this.#applySampleMask();
    }
    this.state.blendFactor = factor ?? [1, 1, 1, 1];
    this.#applyBlendFactor();
  }

  setDepthStencilState(object: DepthStencilObject | null, stencilRef: number): void {
    if (object !== this.state.depthStencilState) {
      this.state.depthStencilState = object;
      this.#applyDepthStencilState();
    }
    if (stencilRef !== this.state.stencilRef) {
      this.state.stencilRef = stencilRef;
      this.#applyStencilRef();
    }
  }

  clearRenderTargetView(view: TargetView, color: Vector): void {
    const value = colorValue(view, color);
    this.emit((backEnd) => backEnd.clear(view, value));
  }

  clearView(view: TargetView, color: Vector, rects: readonly Rect[]): void {
    this.emit((backEnd) => backEnd.clear(view, colorValue(view, color), rects));
  }

  clearDepthStencilView(view: TargetView, depth: number | null, stencil: number | null): void {
    const value = depthStencilValue(view.aspects & ~view.readOnlyAspects, depth, stencil);
    this.emit((backEnd) => backEnd.clear(view, value));
  }

  draw(shader: Shader | null, frontIsClockwise: boolean, draw: Draw): void {
    this.emit((backEnd) => backEnd.setState({ shader, frontIsClockwise }));
    this.emit((backEnd) => backEnd.draw(draw));
  }

  clearState(): void {
    this.state = new ContextState();
    this.applyAll();
  }

  executeCommandList(list: readonly Command[], restore: boolean): void {
    for (const command of list) this.emit(command);
    if (restore) this.applyAll();
    else this.clearState();
  }

  protected applyAll(): void {
    this.#applyTargets();
    this.#applyBlendState();
    this.#applyBlendFactor();
    this.#applySampleMask();
    this.#applyDepthStencilState();
    this.#applyStencilRef();
  }

  #applyTargets(): void {
    const { rtvs, dsv } = this.state;
    this.emit((backEnd) => backEnd.bindTargets(rtvs, dsv));
  }

  #applyBlendState(): void {
    const blend = this.state.blendState?.blend ?? NULL_BLEND;
    this.emit((backEnd) => backEnd.setState({ blend }));
  }

  #applyBlendFactor(): void {
    const { blendFactor } = this.state;
    this.emit((backEnd) => backEnd.setDynamic("blendConstants", blendFactor));
  }

  #applySampleMask(): void {
    const { sampleMask } = this.state;
    this.emit((backEnd) => backEnd.setDynamic("sampleMask", sampleMask));
  }

  #applyDepthStencilState(): void {
    const tests = this.state.depthStencilState?.tests ?? NULL_TESTS;
    this.emit((backEnd) => backEnd.setState({ tests }));
  }

  #applyStencilRef(): void {
    const reference = this.state.stencilRef & 0xff;
    this.emit((backEnd) => backEnd.setDynamic("stencilRefs", [reference, reference]));
  }
}

export class ImmediateContext extends Context {
  constructor(private readonly backEnd: BackEnd) {
    super();
    this.applyAll();
  }

  protected emit(command: Command): void {
    command(this.backEnd);
  }

  swapState(next: ContextState): ContextState {
    const previous = this.state;
    this.state = next;
    this.applyAll();
    return previous;
  }
}

/** Each list begins by setting all of the state. */
export class DeferredContext extends Context {
  #commands: Command[] = [];

  constructor() {
    super();
    this.applyAll();
  }

  protected emit(command: Command): void {
    this.#commands.push(command);
  }

  finishCommandList(restore: boolean): Command[] {
    const list = this.#commands;
    this.#commands = [];
    if (!restore) this.state = new ContextState();
    this.applyAll();
    return list;
  }
}
