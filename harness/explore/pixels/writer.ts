// What the programs of both APIs are written with. It follows what is bound, so that most of its paints are defined.
import { outputTypeOf } from "../../contract/channels.ts";
import type { Api } from "../../contract/constants.ts";
import { type Format, hasStencil, isDepth } from "../../contract/formats.ts";
import type { Option } from "../../contract/options.ts";
import type { Capabilities } from "../../contract/protocol.ts";
import type { Dice } from "../dice.ts";
import { type Call, type Program, READ } from "../program.ts";
import { anyBlendState, anyDepthStencilState, type Extras } from "./states.ts";
import { anyDepth, anyDepthRange, anyRectangle, anyStencil, colorFor } from "./values.ts";
import { anyWorld, type Target, type World } from "./world.ts";

type Args = Call["args"];

export interface Bound {
  readonly rtvs: readonly (Target | null)[];
  readonly dsv: Target | null;
}

export const NOTHING_BOUND: Bound = { rtvs: [], dsv: null };

const OPTIONS_OF: Readonly<Record<Api, readonly Option[]>> = {
  d3d11: ["clearView", "clearView", "shaderStencil"],
  d3d12: ["alphaFactor", "depthBounds", "renderPasses", "renderPasses", "separateStencil", "shaderStencil"],
};

export class Writer {
  readonly world: World;
  readonly extras: Extras;
  readonly #calls: Call[] = [];
  readonly #blendStates: Record<string, Args> = {};
  readonly #depthStencilStates: Record<string, Args> = {};

  constructor(readonly dice: Dice, readonly api: Api, private readonly capabilities: Capabilities) {
    this.world = anyWorld(dice, api);
    // A device skips a program with an option that it lacks, so a program has one at most.
    const options = dice.several(OPTIONS_OF[api], Number(dice.chance(0.45)));
    const hasLogicOps = (capabilities.featureLevels?.includes("11_1") ?? true) &&
      this.world.rtvs.some(({ format }) => outputTypeOf(format) === "uint") && dice.chance(0.7);
    this.extras = new Set([...options, ...hasLogicOps ? ["logicOps" as const] : []]);
  }

  add(name: string, args: Args = {}): void {
    this.#calls.push({ name, args });
  }

  anyBinding({ mayHaveGaps = true } = {}): Bound {
    const { dice, world } = this;
    const { part } = dice.pick(world.rtvs);
    const byResource = [...Map.groupBy(world.rtvs.filter((it) => it.part === part), (it) => it.resource).values()];
    const dsv = dice.chance(0.85) ? dice.pickIfAny(world.dsvs.filter((it) => it.part === part)) ?? null : null;
    const count = dsv && dice.chance(0.1) ? 0 : dice.between(1, 3);
    const rtvs = dice.several(byResource, count).map((views) => dice.chance(0.6) ? views[0]! : dice.pick(views));
    const gap = mayHaveGaps && count > 0 && dice.chance(0.15) ? Array<null>(dice.pick([1, 1, 5])).fill(null) : [];
    const at = dice.below(rtvs.length + 1);
    return { rtvs: [...rtvs.slice(0, at), ...gap, ...rtvs.slice(at)], dsv };
  }

  newBlendState({ rtvs }: Bound): string {
    const name = `Blend${Object.keys(this.#blendStates).length + 1}`;
    this.#blendStates[name] = anyBlendState(this.dice, rtvs.map((view) => view?.format), this.extras);
    return name;
  }

  newDepthStencilState({ dsv }: Bound): string {
    const name = `Tests${Object.keys(this.#depthStencilStates).length + 1}`;
    const mayHaveStencil = (dsv !== null && hasStencil(dsv)) || (this.api === "d3d11" && this.dice.chance(0.3));
    this.#depthStencilStates[name] = anyDepthStencilState(this.dice, mayHaveStencil, this.extras);
    return name;
  }

  anySampleMask(): number {
    return this.dice.below(16) + this.dice.pick([0, 0xfffffff0]);
  }

  /** What both APIs give a paint. */
  anyPaint({ rtvs, dsv }: Bound, blendState: string | null): Args {
    const { dice, world } = this;
    const [left, top, right, bottom] = anyRectangle(dice);
    const isLayered = world.layers > 1 && this.capabilities.features?.includes("layeredDraws");
    const geometry = {
      ...dice.chance(0.35) && { origin: [left, top], viewport: [right - left, bottom - top] },
      ...isLayered && dice.chance(0.6) && { layer: dice.below(world.layers) },
      ...dsv && {
        depth: anyDepth(dice),
        ...dice.chance(0.1) && { depthRange: anyDepthRange(dice) },
        ...dice.chance(0.35) && { face: "back" },
        ...dice.chance(0.2) && { counterClockwise: true },
      },
    };
    if (dsv && dice.chance(0.05)) return { ...geometry, pixelShader: false };
    const isDual = blendState !== null && JSON.stringify(this.#blendStates[blendState]).includes("SRC1");
    const outputFor = (view: Target | null, slot: number) =>
      view && (slot === 0 || dice.chance(0.9)) ? colorFor(dice, view.format) : null;
    const colors = isDual ? [colorFor(dice), colorFor(dice)] : rtvs.map(outputFor);
    const tested = dice.weighted<Args>([
      [16, {}],
      [2, { shaderDepth: dice.chance(0.7) ? anyDepth(dice) : dice.pick([-1, 2]) }],
      [1, { earlyTests: true }],
      [this.extras.has("shaderStencil") ? 16 : 0, { shaderStencil: anyStencil(dice) }],
    ]);
    return {
      colors,
      ...geometry,
      ...dsv && tested,
      ...dice.chance(world.samples > 1 ? 0.25 : 0.03) && { coverage: dice.below(16) },
      ...dice.chance(tested.earlyTests ? 0.5 : 0.03) && { discard: true },
    };
  }

  /** The values of a clear of a view. */
  anyClear({ format }: { readonly format: Format }): Args {
    const { dice } = this;
    if (!isDepth({ format })) return { color: colorFor(dice, format) };
    const [depth, stencil] = [{ depth: anyDepth(dice) }, { stencil: anyStencil(dice) }];
    return hasStencil({ format })
      ? dice.pick([depth, stencil, { ...depth, ...stencil }, { ...depth, ...stencil }])
      : depth;
  }

  /** Reading flushes a layer's caches and pending clears, so it is rare before the end. */
  read(more: readonly Target[] = []): void {
    const views = [...this.world.readable.map((choices) => this.dice.pick(choices)), ...more];
    const standIns = views.map((view) => [view.name, isDepth(view) ? { depth: 0 } : { values: [0, 0, 0, 0] }]);
    this.add(READ, { texels: Object.fromEntries(standIns) });
  }

  finish(): Program {
    const { api, world: { resources, views } } = this;
    const objects = { resources, views, blendStates: this.#blendStates, depthStencilStates: this.#depthStencilStates };
    return { api, featureLevel: this.extras.has("logicOps") ? "11_1" : "11_0", calls: this.#calls, objects };
  }
}
