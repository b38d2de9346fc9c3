import { isDepth } from "../../contract/formats.ts";
import type { Capabilities } from "../../contract/protocol.ts";
import type { Dice } from "../dice.ts";
import { type Call, PLAIN_SETTER, type Program, READ } from "../program.ts";
import { anyStencil, colorFor, someRectangles } from "./values.ts";
import type { Target } from "./world.ts";
import { type Bound, NOTHING_BOUND, Writer } from "./writer.ts";

type Move = readonly [weight: number, () => void];

/** Writes the calls of one context. */
class Context {
  #bound: Bound = NOTHING_BOUND;
  #blendState: string | null = null;
  #depthStencilState: string | null = null;

  constructor(private readonly writer: Writer, private readonly place: Call["args"] = {}) {}

  add(name: string, args: Call["args"] = {}): void {
    this.writer.add(name, { ...this.place, ...args });
  }

  /** The context has lost its state. */
  forget(): void {
    [this.#bound, this.#blendState, this.#depthStencilState] = [NOTHING_BOUND, null, null];
  }

  clear(view: Target): void {
    const { dice, extras } = this.writer;
    const args = { view: view.name, ...this.writer.anyClear(view) };
    if (isDepth(view)) this.add("ClearDepthStencilView", args);
    else if (!extras.has("clearView") || dice.chance(0.3)) this.add("ClearRenderTargetView", args);
    else this.add("ClearView", { ...args, ...dice.chance(0.8) && { rects: someRectangles(dice) } });
  }

  #bind(): void {
    const { dice } = this.writer;
    const { rtvs, dsv } = this.#bound = this.writer.anyBinding();
    this.add(PLAIN_SETTER, { rtvs: rtvs.map((view) => view?.name ?? null), ...dsv && { dsv: dsv.name } });
    if (dice.chance(0.65)) this.#setBlendState(this.writer.newBlendState(this.#bound));
    if (dsv && dice.chance(0.65)) this.#setDepthStencilState(this.writer.newDepthStencilState(this.#bound));
  }

  #setBlendState(state: string | null): void {
    const { dice, world } = this.writer;
    this.#blendState = state;
    this.add("OMSetBlendState", {
      state,
      ...dice.chance(0.7) && { blendFactor: colorFor(dice) },
      ...dice.chance(world.samples > 1 ? 0.5 : 0.05) && { sampleMask: this.writer.anySampleMask() },
    });
  }

  #setDepthStencilState(state: string | null): void {
    this.#depthStencilState = state;
    this.add("OMSetDepthStencilState", { state, stencilRef: anyStencil(this.writer.dice) });
  }

  paint(): void {
    if (this.#bound === NOTHING_BOUND) this.#bind();
    this.add("paint", this.writer.anyPaint(this.#bound, this.#blendState));
  }

  /** A state that is set again with other values is what a layer's cache most often misses. */
  get moves(): Move[] {
    const { writer, writer: { dice, world } } = this;
    const next = (current: string | null, fresh: () => string) =>
      dice.weighted([[5, fresh], [4, () => current], [1, () => null]])();
    return [
      [16, () => this.paint()],
      [3, () => this.#bind()],
      [5, () => this.#setBlendState(next(this.#blendState, () => writer.newBlendState(this.#bound)))],
      [
        world.dsvs.length > 0 ? 5 : 0,
        () => this.#setDepthStencilState(next(this.#depthStencilState, () => writer.newDepthStencilState(this.#bound))),
      ],
      [4, () => this.clear(dice.pick([...world.rtvs, ...world.dsvs]))],
      [1, () => this.add(READ, { blendState: {}, depthStencilState: {} })],
    ];
  }
}

export function d3d11Program(dice: Dice, capabilities: Capabilities): Program {
  const writer = new Writer(dice, "d3d11", capabilities);
  const [deferred, usesLists] = [new Context(writer, { context: "deferred" }), dice.chance(0.35)];
  let [immediate, swappedOut] = [new Context(writer), new Context(writer)];
  const runList = () => {
    for (let left = dice.between(1, 4); left > 0; left--) dice.weighted(deferred.moves)();
    const [keepsDeferred, keepsImmediate] = [dice.chance(0.5), dice.chance(0.6)];
    writer.add("FinishCommandList", { restore: keepsDeferred });
    if (!keepsDeferred) deferred.forget();
    if (dice.chance(0.3)) dice.weighted(immediate.moves)();
    for (let left = dice.pick([1, 1, 2]); left > 0; left--) {
      writer.add("ExecuteCommandList", { restore: keepsImmediate });
    }
    if (!keepsImmediate) immediate.forget();
  };
  const clearState = () => {
    writer.add("ClearState");
    immediate.forget();
  };
  const swap = () => {
    writer.add("SwapDeviceContextState");
    [immediate, swappedOut] = [swappedOut, immediate];
  };

  const { rtvs, dsvs } = writer.world;
  for (const view of dice.some([...rtvs, ...dsvs].filter((it) => !it.part && !it.readOnly), 0.7)) immediate.clear(view);
  const others: Move[] = [[usesLists ? 9 : 0, runList], [1, clearState], [dice.chance(0.15) ? 6 : 0, swap], [
    2,
    () => writer.read(),
  ]];
  for (let left = dice.between(2, 12); left > 0; left--) dice.weighted([...immediate.moves, ...others])();
  if (dice.chance(0.8)) immediate.paint();
  writer.read();
  return writer.finish();
}
