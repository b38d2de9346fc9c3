// `drawOutputs` and `expectOutputs`: short for the draws and expectations that show which outputs are bound.
import { arrayOf } from "../calls/arrays.ts";
import type { Path } from "../input/data_error.ts";
import type { Scope } from "./scope.ts";
import type { SourceSlots } from "./spellings.ts";
import type { D3d11Source, ExpectSource, PlacedStep, WrittenSource } from "./step_schema.ts";

type Outputs = Extract<D3d11Source, { name: "expectOutputs" }>["args"];
type DrawSource = Extract<D3d11Source, { name: "draw" }>["args"];
type BySlot = Map<number, string>;

function bySlot(slots: SourceSlots | "UNREADABLE" | null | undefined, startSlot: number, path: Path): BySlot {
  const names = slots && slots !== "UNREADABLE" ? arrayOf(slots, startSlot, path) : [];
  return new Map(names.flatMap((name, index) => name === null ? [] : [[startSlot + index, name]]));
}

function between(views: BySlot, first: number, end: number): Record<string, string> {
  return Object.fromEntries([...views].filter(([slot]) => slot >= first && slot < end));
}

/** Output n reaches slot n. */
function marksOf(views: BySlot): WrittenSource {
  return Object.fromEntries([...views].map(([slot, name]) => [name, slot]));
}

/** Follows the slots that a vector's calls name, so that a draw also finds a view that should have left one. */
class OutputSteps {
  readonly #rtvs: BySlot = new Map();
  readonly #uavs: BySlot = new Map();
  readonly #dsvs = new Set<string>();

  constructor(private readonly scope: Scope) {}

  expand(source: D3d11Source, path: Path): D3d11Source[] {
    const { name, args } = source;
    if (name === "drawOutputs") return [{ name: "draw", args: this.#shadersFor(args, path)[0]! }];
    if (name === "expectOutputs") return this.#checksFor(args, path);
    if (name === "OMSetRenderTargets" || name === "OMSetRenderTargetsAndUnorderedAccessViews") {
      for (const [slot, view] of bySlot(args.rtvs, 0, path)) this.#rtvs.set(slot, view);
      if (args.dsv) this.#dsvs.add(args.dsv);
    }
    if (name === "OMSetRenderTargetsAndUnorderedAccessViews") {
      for (const [slot, view] of bySlot(args.uavs, args.uavStartSlot ?? 0, path)) this.#uavs.set(slot, view);
    }
    return [source];
  }

  /** A shader's UAVs lie above its targets. So where both kinds have had the empty slots, it takes two shaders. */
  #shadersFor({ context, viewport, uavStage, layer, ...outputs }: Outputs, path: Path): DrawSource[] {
    const [rtvs, uavs] = [bySlot(outputs.rtvs, 0, path), bySlot(outputs.uavs, 0, path)];
    const [allRtvs, allUavs] = [new Map([...this.#rtvs, ...rtvs]), new Map([...this.#uavs, ...uavs])];
    const isApart = Math.max(...allRtvs.keys()) < Math.min(...allUavs.keys());
    const borders = isApart
      ? [Math.min(...allUavs.keys())]
      : [Math.max(-1, ...rtvs.keys()) + 1, Math.min(...uavs.keys())];
    return [...new Set(borders)].map((border) => ({
      context,
      viewport: viewport ?? undefined,
      uavStage,
      layer,
      targets: between(allRtvs, 0, border),
      uavs: between(allUavs, border, Infinity),
      depth: this.#dsvs.size > 0,
    }));
  }

  #checksFor(outputs: Outputs, path: Path): D3d11Source[] {
    const { context, dsv = null, getters = ["rtvs", "dsv", "uavs"] } = outputs;
    const [rtvs, uavs] = [bySlot(outputs.rtvs, 0, path), bySlot(outputs.uavs, 0, path)];
    const tables = { rtvs: outputs.rtvs ?? [], dsv, uavs: outputs.uavs ?? [] };
    const read: ExpectSource = { context, ...Object.fromEntries(getters.map((table) => [table, tables[table]])) };
    const written = { ...marksOf(rtvs), ...marksOf(uavs), ...dsv && this.#showsDepth(dsv, path) && { [dsv]: "depth" } };
    const draws = this.#shadersFor(outputs, path).map((shader) => [shader, written as WrittenSource] as const);
    // Multisampled depth cannot be read back, so a test that rejects every pixel shows whether it is bound.
    if (rtvs.size > 0 && this.#dsvs.values().some((name) => this.#isMultisampled(name, path))) {
      draws.push([{ context, targets: Object.fromEntries(rtvs), depth: "reject" }, dsv ? {} : marksOf(rtvs)]);
    }
    return [
      { name: "expect", args: read },
      ...draws.flatMap(([args, written]): D3d11Source[] => [{ name: "draw", args }, {
        name: "expect",
        args: { written },
      }]),
    ];
  }

  #isMultisampled(view: string, path: Path): boolean {
    return this.scope.resource(this.scope.view(view, path).resource, path).samples > 1;
  }

  #showsDepth(dsv: string, path: Path): boolean {
    return !this.#isMultisampled(dsv, path) && !this.scope.view(dsv, path, "dsv").readOnly.includes("depth");
  }
}

/** The steps of a Direct3D 11 vector, with these two written out. */
export function expandOutputSteps(steps: readonly PlacedStep[], scope: Scope): readonly PlacedStep[] {
  if (!steps.some(({ source }) => source.name.endsWith("Outputs"))) return steps;
  const outputs = new OutputSteps(scope);
  return steps.flatMap(({ source, path }) =>
    outputs.expand(source as D3d11Source, path).map((expanded) => ({ source: expanded, path }))
  );
}
