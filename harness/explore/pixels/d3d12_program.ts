import { hasStencil, isDepth } from "../../contract/formats.ts";
import type { Capabilities } from "../../contract/protocol.ts";
import type { Dice } from "../dice.ts";
import { type Call, PLAIN_SETTER, type Program } from "../program.ts";
import { anyDepth, anyDepthRange, anyStencil, colorFor, someRectangles } from "./values.ts";
import type { Target } from "./world.ts";
import { type Bound, NOTHING_BOUND, Writer } from "./writer.ts";

type Args = Call["args"];

/** Writes the calls of a command list. */
class List {
  #bound: Bound = NOTHING_BOUND;
  #pipeline: { blendState: string | null; depthStencilState?: string; sampleMask?: number } = { blendState: null };
  /** No rule gives the blend factor of a fresh list. */
  #hasBlendFactor = false;
  readonly #usesBundles: boolean;
  readonly resolved = new Set<Target>();

  constructor(private readonly writer: Writer, private readonly dice: Dice) {
    this.#usesBundles = dice.chance(0.4);
  }

  #addAnywhere(name: string, args: Args): void {
    this.writer.add(name, { ...args, ...this.#usesBundles && this.dice.chance(0.5) && { inBundle: true } });
  }

  clear(view: Target, mayHaveRects = true): void {
    const rects = mayHaveRects && this.dice.chance(0.5) && { rects: someRectangles(this.dice) };
    const name = isDepth(view) ? "ClearDepthStencilView" : "ClearRenderTargetView";
    this.writer.add(name, { handle: view.name, ...this.writer.anyClear(view), ...rects });
  }

  bind(): void {
    const { rtvs, dsv } = this.#bound = this.writer.anyBinding({ mayHaveGaps: false });
    this.writer.add(PLAIN_SETTER, { handles: rtvs.map((view) => view!.name), ...dsv && { dsv: dsv.name } });
    this.#choosePipeline();
  }

  #choosePipeline(): void {
    const { dice, writer } = this;
    this.#pipeline = {
      blendState: dice.chance(0.7) ? writer.newBlendState(this.#bound) : null,
      ...this.#bound.dsv && dice.chance(0.8) && { depthStencilState: writer.newDepthStencilState(this.#bound) },
      ...dice.chance(writer.world.samples > 1 ? 0.5 : 0.05) && { sampleMask: writer.anySampleMask() },
    };
  }

  #setBlendFactor(): void {
    this.#hasBlendFactor = true;
    this.#addAnywhere("OMSetBlendFactor", this.dice.chance(0.9) ? { blendFactor: colorFor(this.dice) } : {});
  }

  setValue(): void {
    const { dice, writer: { extras } } = this;
    if (!this.#bound.dsv || dice.chance(0.3)) return this.#setBlendFactor();
    if (extras.has("depthBounds") && dice.chance(0.7)) {
      const [min, max] = anyDepthRange(dice);
      return this.#addAnywhere("OMSetDepthBounds", { min, max });
    }
    if (extras.has("separateStencil") && dice.chance(0.7)) {
      return this.#addAnywhere("OMSetFrontAndBackStencilRef", { front: anyStencil(dice), back: anyStencil(dice) });
    }
    this.#addAnywhere("OMSetStencilRef", { stencilRef: anyStencil(dice) });
  }

  paint(): void {
    if (this.#bound === NOTHING_BOUND) this.bind();
    else if (this.dice.chance(0.4)) this.#choosePipeline();
    const { blendState, ...others } = this.#pipeline;
    if (blendState && !this.#hasBlendFactor) this.#setBlendFactor();
    if (this.dice.chance(this.#bound.dsv ? 0.6 : 0.2)) this.setValue();
    this.#addAnywhere("paint", {
      ...this.writer.anyPaint(this.#bound, blendState),
      ...blendState && { blendState },
      ...others,
    });
  }

  reset(): void {
    this.writer.add(this.dice.pick(["Reset", "ClearState"]));
    [this.#bound, this.#hasBlendFactor] = [NOTHING_BOUND, false];
  }

  renderPass(): void {
    const { dice, writer, writer: { world: { flat } } } = this;
    const { rtvs, dsv } = this.#bound = writer.anyBinding({ mayHaveGaps: false });
    const accesses = (cleared: Args) =>
      dice.weighted<Args>([[5, cleared], [5, {}], [1, { begin: "DISCARD" }], [1, { end: "DISCARD" }]]);
    const targets = rtvs.map((view) => {
      const handle = view!.name;
      const resolves = flat && handle === "rA" && dice.chance(0.7);
      if (resolves) this.resolved.add(flat);
      return { handle, ...accesses(writer.anyClear(view!)), ...resolves && { end: "RESOLVE", resolveTo: flat.name } };
    });
    const stencil = dsv && hasStencil(dsv) && { stencil: accesses({ value: anyStencil(dice) }) };
    const depthStencil = dsv && { handle: dsv.name, depth: accesses({ value: anyDepth(dice) }), ...stencil };
    writer.add("BeginRenderPass", { targets, ...depthStencil && { depthStencil } });
    this.#choosePipeline();
    for (let left = dice.below(4); left > 0; left--) this.paint();
    writer.add("EndRenderPass");
    this.#bound = NOTHING_BOUND;
  }
}

export function d3d12Program(dice: Dice, capabilities: Capabilities): Program {
  const writer = new Writer(dice, "d3d12", capabilities);
  const list = new List(writer, dice);
  const views = [...writer.world.rtvs, ...writer.world.dsvs];
  for (const view of dice.some(views.filter(({ part }) => !part), 0.7)) list.clear(view, false);
  const moves: (readonly [weight: number, () => void])[] = [
    [16, () => list.paint()],
    [3, () => list.bind()],
    [3, () => list.setValue()],
    [5, () => list.clear(dice.pick(views))],
    [1, () => list.reset()],
    [writer.extras.has("renderPasses") ? 20 : 0, () => list.renderPass()],
    [2, () => writer.read([...list.resolved])],
  ];
  for (let left = dice.between(2, 9); left > 0; left--) dice.weighted(moves)();
  writer.read([...list.resolved]);
  return writer.finish();
}
