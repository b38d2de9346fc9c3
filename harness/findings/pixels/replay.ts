// Follows the printed calls of a case, to know which writes lie behind each texel. It works out no value.
import type { Result } from "../../results/report.ts";
import { type Bindable, type Objects, readObjects } from "../story/objects.ts";
import { type CallStep, entriesOf, readStep } from "../story/steps.ts";
import { those, type Trait, type Traits } from "../traits.ts";
import { traitsOfBlend, traitsOfTests } from "./phrases.ts";
import { type Merger, passOf, type Write, writeOfClear, writesOfPaint } from "./writes.ts";

const EMPTY: Merger = { rtvs: [] };
const ALL_SAMPLES = "0xffffffff";

interface Context {
  merger: Merger;
  /** The calls that have moved or dropped its whole state. */
  readonly upheavals: Set<Trait>;
  /** What was set since its latest paint, if it has had one. */
  changes: Set<Trait> | undefined;
  recorded: Write[];
}

export class Replay {
  /** In the order in which they take effect. */
  readonly writes: Write[] = [];
  /** Of the latest call that has a result. */
  attempt: Traits = [];
  readonly objects: Objects;
  readonly #states: ReadonlyMap<string, string>;
  readonly #contexts = new Map<string, Context>();
  readonly #lists = new Map<string, readonly Write[]>();
  #swappedOut: Merger = EMPTY;
  #passEnds: readonly Write[] | undefined;

  constructor(private readonly story: Pick<Result, "api" | "objects">) {
    this.objects = readObjects(story.objects);
    const lines = story.objects.map((line) => /^(#?\w+): ((?:blend|depth-stencil) state.*)/.exec(line));
    this.#states = new Map(lines.flatMap((match) => match ? [[match[1]!, match[2]!]] : []));
  }

  /** A bundle has the state of its list. */
  #context(name: string): Context {
    const fresh = (): Context => ({ merger: EMPTY, upheavals: new Set(), changes: undefined, recorded: [] });
    return this.#contexts.getOrInsertComputed(name === "bundle" ? "immediate" : name, fresh);
  }

  /** What a context has been through. */
  historyOf(name: string): Traits {
    const { upheavals, changes = [] } = this.#context(name);
    return those([
      name === "bundle" && "where:in a bundle",
      name.startsWith("deferred") && "where:on a deferred context",
      this.#passEnds && "where:in a render pass",
      ...upheavals,
      ...changes,
    ]);
  }

  traitsOfState(name: string): Traits {
    const line = this.#states.get(name);
    if (!line) return ["call:a NULL description"];
    if (line.startsWith("blend")) return line.split("; slot ").slice(1).flatMap((_, slot) => traitsOfBlend(line, slot));
    return [...traitsOfTests(line, "front"), ...traitsOfTests(line, "back")];
  }

  #viewOf(word: unknown, offset = 0): Bindable | undefined {
    const [name = "", index] = String(word).split(".");
    const held = index === undefined ? name : this.objects.heaps.get(name)?.[Number(index) + offset];
    return this.objects.bindables.get(held ?? "");
  }

  #take(writes: readonly Write[], context: string): void {
    const queue = context.startsWith("deferred") ? this.#context(context).recorded : this.writes;
    const history = this.historyOf(context);
    for (const write of writes) {
      const before = queue.findLast(({ view }) => view.resourceName === write.view.resourceName);
      const order = those([
        before?.traits.includes("name:a clear") && "then:a clear",
        before?.traits.includes("name:a paint") && "then:a paint",
        before && before.view !== write.view && "then:a write through another view",
      ]);
      queue.push({ ...write, traits: [...write.traits, ...history, ...order] });
    }
  }

  #paintsOf(text: string, merger: Merger): Write[] {
    const stateOf = (pattern: RegExp) => this.#states.get(pattern.exec(text)?.[1] ?? "");
    const pipeline = { blend: stateOf(/blend state (#?\w+)/), tests: stateOf(/depth-stencil state (#?\w+)/) };
    return writesOfPaint(text, this.story.api === "d3d12" ? { ...merger, ...pipeline } : merger);
  }

  /** What a call sets; undefined if it is no setter. */
  #setting({ name, args }: CallStep): Partial<Merger> | undefined {
    const [first, second, third, fourth] = args;
    const listed = (list: typeof first) => typeof list === "object" ? list.join(", ") : undefined;
    if (name.startsWith("OMSetRenderTargets") && first !== "KEEP") {
      const [isD3d12, entries] = [this.story.api === "d3d12", entriesOf(second)];
      const viewAt = (slot: number) =>
        isD3d12 && third !== "FALSE" ? this.#viewOf(entries[0], slot) : this.#viewOf(entries[slot]);
      const rtvs = Array.from({ length: Math.min(8, Number(first)) }, (_, slot) => viewAt(slot));
      return { rtvs, dsv: this.#viewOf(isD3d12 ? fourth : third) };
    }
    if (name === "OMSetBlendState") {
      const hasSampleMask = (third ?? ALL_SAMPLES) !== ALL_SAMPLES;
      return { blend: this.#states.get(String(first)), blendFactor: listed(second), hasSampleMask };
    }
    if (name === "OMSetDepthStencilState") {
      return { tests: this.#states.get(String(first)), stencilRef: Number(second) };
    }
    if (name === "OMSetBlendFactor") return { blendFactor: listed(first) };
    if (name.endsWith("StencilRef")) return { stencilRef: Number(first), hasTwoRefs: second !== undefined };
    return name === "OMSetDepthBounds" ? {} : undefined;
  }

  #move({ name, args }: CallStep, context: Context, place: string): void {
    const keeps = args.includes("TRUE");
    if (name === "FinishCommandList") {
      for (const list of ["", String(args[1]).slice(1)]) this.#lists.set(list, context.recorded);
      context.recorded = [];
    } else if (name === "ExecuteCommandList") {
      const queue = place === "immediate" ? this.writes : context.recorded;
      for (const write of this.#lists.get(args.length > 1 ? String(args[0]) : "") ?? []) queue.push(write);
    }
    context.upheavals.add(`then:${name}`);
    if (name.endsWith("List")) context.upheavals.add(`then:${name} ${keeps ? "with" : "without"} restoring`);
    if (name === "SwapDeviceContextState") [context.merger, this.#swappedOut] = [this.#swappedOut, context.merger];
    else if (!keeps) context.merger = EMPTY;
  }

  /** A line that it does not know is a call that does nothing. */
  play(line: string): void {
    const step = readStep(line);
    if (step.kind !== "call") return;
    const { name, args } = step;
    const text = line.slice(line.indexOf(name));
    // Only a deferred context finishes a list, so the first goes unsaid.
    const place = name === "FinishCommandList" && step.context === "immediate" ? "deferred" : step.context;
    const context = this.#context(place);
    const setting = this.#setting(step);
    if (setting) {
      const isSameState = (setting.blend && setting.blend === context.merger.blend) ||
        (setting.tests && setting.tests === context.merger.tests);
      context.changes?.add(`then:${name} between paints`);
      if (isSameState) context.changes?.add(`then:${name} with the state that is bound`);
      if (step.context === "bundle") context.upheavals.add(`then:${name} in a bundle`);
      context.merger = { ...context.merger, ...setting };
    } else if (name === "paint") {
      this.#take(this.#paintsOf(text, context.merger), step.context);
      context.changes = new Set();
    } else if (/^Clear\w*View$/.test(name)) {
      const view = this.#viewOf(args[0]);
      if (view) this.#take([writeOfClear(name, text, view, context.merger)], step.context);
    } else if (name === "BeginRenderPass") {
      const { rtvs, dsv, begins, ends } = passOf(text, (word) => this.#viewOf(word));
      this.#take(begins, step.context);
      [context.merger, this.#passEnds] = [{ ...context.merger, rtvs, dsv }, ends];
    } else if (name === "EndRenderPass") {
      const ends = this.#passEnds ?? [];
      this.#passEnds = undefined;
      this.#take(ends, step.context);
    } else if (/CommandList$|^(ClearState|Reset|SwapDeviceContextState)$/.test(name)) {
      this.#move(step, context, place);
    } else if (name === "CreateGraphicsPipelineState") {
      const ofPaint = this.#paintsOf(text, context.merger).flatMap(({ traits }) => traits);
      this.attempt = [`name:${name}`, ...ofPaint.filter((trait) => trait !== "name:a paint")];
    } else if (/^Create\w+State$|^Close$/.test(name)) {
      this.attempt = [`name:${name}`, ...name === "Close" ? [] : this.traitsOfState(String(args[0]))];
    }
  }
}
