import { layoutOf } from "../contract/channels.ts";
import type { Format } from "../contract/formats.ts";
import { viewExtent } from "../contract/geometry.ts";
import type { Heap, Objects, Resource, View } from "../contract/objects.ts";
import type { BlendState, DepthStencilState } from "../contract/states.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { quote } from "../input/suggest.ts";
import { formatBytes, LIMITS } from "../limits.ts";
import { type Bind, bytesOf, withUses } from "./resources.ts";
import type { Scope } from "./scope.ts";
import { checkBlendState, declareState, type StateSection, type StateSource } from "./states.ts";

/** Collects the objects that a case's calls use. A case gets those alone. */
export class CaseObjects {
  readonly #views: Record<string, View> = {};
  readonly #heaps: Record<string, Heap> = {};
  readonly #states: Pick<Objects, "blendStates" | "depthStencilStates"> = {};
  readonly #spelledOut = new Map<string, string>();
  readonly #uses = new Map<string, { declared: Resource; views: View[]; binds: Set<Bind> }>();
  readonly #markFormats = new Map<string, Format>();
  readonly #released = new Set<string>();

  constructor(readonly scope: Scope) {}

  useView(name: string, path: Path, kind?: View["kind"]): View {
    const view = this.scope.view(name, path, kind);
    this.#checkAlive("view", name, path);
    if (!this.#views[name]) {
      this.#views[name] = view;
      this.#use(view.resource, view.kind, path).push(view);
    }
    return view;
  }

  /** The view comes into being at this step. */
  createLate(name: string, path: Path): void {
    if (this.#views[name]) throw new DataError(path, `The view ${quote(name)} is used before its CreateView.`);
    this.#views[name] = { ...this.useView(name, path), late: true };
  }

  isReleased(view: string): boolean {
    return this.#released.has(`view ${view}`);
  }

  useBuffer(name: string, path: Path, bind: Bind): void {
    this.scope.buffer(name, path);
    this.#use(name, bind, path);
  }

  useHeap(name: string, path: Path): Heap {
    this.#checkAlive("heap", name, path);
    let heap = this.#heaps[name];
    if (!Object.hasOwn(this.#heaps, name)) {
      heap = this.#heaps[name] = this.scope.heap(name, path);
      for (const view of heap.descriptors) if (view !== null) this.useView(view, path, heap.type);
    }
    return heap!;
  }

  /** A heap that holds this view alone. Returns its name, which no vector can declare. */
  useHeapOfView(name: string, path: Path): string {
    if (this.scope.declares("heaps", name) && !this.scope.declares("views", name)) {
      throw new DataError(path, `A handle is a heap and an index, such as ${name}.0, or the name of a view.`);
    }
    const { kind } = this.useView(name, path);
    if (kind !== "rtv" && kind !== "dsv") throw new DataError(path, `${quote(name)} is no RTV or DSV.`);
    this.#heaps[`&${name}`] ??= { type: kind, size: 1, descriptors: [name] };
    return `&${name}`;
  }

  /** Of a state that a step has used. */
  blendState(name: string): BlendState {
    return this.#states.blendStates![name]!;
  }

  checkBlendState(name: string, usedAt: Path): void {
    const isDeclared = this.scope.declares("blendStates", name);
    checkBlendState(this.blendState(name), isDeclared ? this.scope.pathOf("blendStates", name) : usedAt);
  }

  /** A state of either kind that an earlier step has used. */
  usedState(name: string, path: Path): BlendState | DepthStencilState {
    const tables = [this.#states.blendStates, this.#states.depthStencilStates];
    const [state, another] = tables.flatMap((table) => table && Object.hasOwn(table, name) ? [table[name]!] : []);
    if (!state) throw new DataError(path, `No step before this one binds or creates the state ${quote(name)}.`);
    if (another) throw new DataError(path, `${quote(name)} is both a blend state and a depth-stencil state.`);
    return state;
  }

  /** Returns the state's name. One that a step spells out gets a name that no vector can declare. */
  useState(section: StateSection, given: string | StateSource, path: Path): string {
    const states: Record<string, BlendState | DepthStencilState> = this.#states[section] ??= {};
    if (typeof given === "string") {
      states[given] = section === "blendStates"
        ? this.scope.blendState(given, path)
        : this.scope.depthStencilState(given, path);
      return given;
    }
    const state = this.scope.cache.get(given, "state", () => declareState(section, given));
    const name = this.#spelledOut.getOrInsert(JSON.stringify(state), `#${this.#spelledOut.size + 1}`);
    states[name] = state;
    return name;
  }

  /** The view's memory is read back. That needs no reference to the view, so it may be released. */
  readTexels(name: string, path: Path): void {
    const { kind, resource, format } = this.#views[name] ?? this.useView(name, path);
    if (kind !== "rtv" && kind !== "dsv") throw new DataError(path, `${quote(name)} is no RTV or DSV.`);
    if (this.scope.resource(resource, path).samples === 1) return;
    if (kind === "dsv") throw new DataError(path, "Multisampled depth cannot be read back. Show it by a test.");
    // A shader reads the samples, and only these come back from it with their bits intact.
    if (
      !layoutOf(format).every(({ kind, bits }) =>
        kind !== "srgb" && kind !== "snorm" && (kind !== "float" || bits >= 16)
      )
    ) {
      throw new DataError(path, `The samples of a ${format} view cannot be read. Read them through an integer view.`);
    }
    this.#use(resource, "srv", path);
  }

  release(what: "view" | "heap", name: string): void {
    this.#released.add(`${what} ${name}`);
  }

  /** The largest viewport that every target of the case covers, so that a draw is defined whichever are bound. */
  commonViewport(): [number, number] {
    let [width, height] = [Infinity, Infinity];
    for (const { declared, views } of this.#uses.values()) {
      for (const view of views) {
        if (view.kind !== "rtv" && view.kind !== "dsv") continue;
        const extent = viewExtent(view, declared);
        [width, height] = [Math.min(width, extent.width), Math.min(height, extent.height)];
      }
    }
    return width === Infinity ? [8, 8] : [width, height];
  }

  /** Marks are read in one format for each resource: that of the views that are to hold them. */
  readMarks(marked: readonly string[], path: Path): void {
    for (const name of marked) {
      const { resource, format } = this.scope.view(name, path);
      if (this.#markFormats.getOrInsert(resource, format) !== format && this.#uses.has(resource)) {
        throw new DataError(path, `written cannot be read: the output views of ${quote(resource)} differ in format.`);
      }
    }
    for (const [name, { declared, views }] of this.#uses) {
      if (declared.samples > 1 && views.some((view) => view.kind === "rtv" && view.format.endsWith("_UINT"))) {
        throw new DataError(path, `written cannot be read: ${quote(name)} is multisampled, with an integer format.`);
      }
    }
  }

  finish(path: Path): Objects {
    const resources: Record<string, Resource> = {};
    let bytes = 0;
    for (const [name, { declared, views, binds }] of this.#uses) {
      const outputs = views.filter(({ kind }) => kind !== "srv");
      const marked = outputs.find(({ format }) => format === this.#markFormats.get(name));
      const format = (marked ?? outputs[0] ?? declared).format;
      let usage: string = format;
      for (const view of views) usage += view.kind + view.format + (view.raw ?? "") + (view.nullDesc ? "-" : "");
      for (const bind of binds) usage += bind;
      const make = () => withUses(declared, { views, binds, format }, this.scope.pathOf("resources", name));
      bytes += bytesOf(resources[name] = this.scope.cache.get(declared, usage, make));
    }
    if (bytes > LIMITS.bytesPerCase) {
      throw new DataError(path, `The resources take more than the limit of ${formatBytes(LIMITS.bytesPerCase)}.`);
    }
    return { resources, views: this.#views, heaps: this.#heaps, ...this.#states };
  }

  #use(name: string, bind: Bind, path: Path): View[] {
    let use = this.#uses.get(name);
    if (!use) this.#uses.set(name, use = { declared: this.scope.resource(name, path), views: [], binds: new Set() });
    use.binds.add(bind);
    return use.views;
  }

  #checkAlive(what: string, name: string, path: Path): void {
    if (this.#released.size > 0 && this.#released.has(`${what} ${name}`)) {
      throw new DataError(path, `The ${what} ${quote(name)} is used after its Release.`);
    }
  }
}
