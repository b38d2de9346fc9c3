import { FORMATS } from "../contract/formats.ts";
import type { Heap, Resource, View } from "../contract/objects.ts";
import type { BlendState, DepthStencilState } from "../contract/states.ts";
import type { z } from "../deps/zod.ts";
import { DataError, isMap, type Path } from "../input/data_error.ts";
import { validate } from "../input/schema.ts";
import { quote, unknown } from "../input/suggest.ts";
import { isConstant, type Parameters } from "./parameters.ts";
import { heapSource, resourceSource, type VectorSource, viewSource } from "./file_schema.ts";
import { declareResource } from "./resources.ts";
import { blendStateSource, declareBlendState, declareDepthStencilState, depthStencilStateSource } from "./states.ts";
import { declareView, targetOf } from "./views.ts";

const NOUNS = {
  resources: "resource",
  views: "view",
  heaps: "heap",
  blendStates: "blend state",
  depthStencilStates: "depth-stencil state",
};

type Section = keyof typeof NOUNS;

/** The objects that a vector, its file or the shared file declares, and where that stands. */
export interface Declarations {
  readonly source: Pick<VectorSource, Section>;
  readonly path: Path;
}

/** Declarations that are the same in many cases of a file, worked out once and shared. */
export class DeclarationCache {
  readonly #entries = new Map<unknown, Map<unknown, unknown>>();

  has(source: unknown): boolean {
    return this.#entries.has(source);
  }

  get<Value>(source: unknown, variant: unknown, make: () => Value): Value {
    const variants = this.#entries.get(source) ?? this.#entries.getOrInsert(source, new Map());
    return (variants.get(variant) ?? variants.getOrInsert(variant, make())) as Value;
  }
}

/** The names that one case can use: its vector's, then its file's, then the shared file's. */
export class Scope {
  readonly #resources = new Map<string, Resource>();
  readonly #views = new Map<string, View>();

  constructor(
    private readonly nearestFirst: readonly Declarations[],
    private readonly parameters: Parameters,
    readonly cache: DeclarationCache,
  ) {}

  declares(section: Section, name: string): boolean {
    return this.#declarationsOf(section, name) !== undefined;
  }

  pathOf(section: Section, name: string): Path {
    return [...this.#declarationsOf(section, name)?.path ?? [], section, name];
  }

  resource(name: string, usedAt: Path): Resource {
    return this.#resources.get(name) ?? this.#resources.getOrInsert(name, this.#declareResource(name, usedAt));
  }

  view(name: string, usedAt: Path, kind?: View["kind"]): View {
    const view = this.#views.get(name) ?? this.#views.getOrInsert(name, this.#declareView(name, usedAt));
    if (kind && view.kind !== kind) {
      throw new DataError(usedAt, `${quote(name)} is a view of the wrong kind: ${view.kind}, where ${kind} belongs.`);
    }
    return view;
  }

  buffer(name: string, usedAt: Path): Resource {
    const resource = this.resource(name, usedAt);
    if (resource.type !== "buffer") throw new DataError(usedAt, `${quote(name)} is a ${resource.type}, not a buffer.`);
    return resource;
  }

  heap(name: string, usedAt: Path): Heap {
    const { parsed, path } = this.#parse("heaps", name, heapSource, usedAt);
    const { type, descriptors = [], size = descriptors.length } = parsed;
    if (size < Math.max(1, descriptors.length)) throw new DataError(path, "The heap's size is 0, or too small.");
    for (const view of descriptors) if (view !== null) this.view(view, path, type);
    return this.cache.get(parsed, "heap", () => ({ type, size, descriptors }));
  }

  blendState(name: string, usedAt: Path): BlendState {
    const { parsed } = this.#parse("blendStates", name, blendStateSource, usedAt);
    return this.cache.get(parsed, "state", () => declareBlendState(parsed));
  }

  depthStencilState(name: string, usedAt: Path): DepthStencilState {
    const { parsed } = this.#parse("depthStencilStates", name, depthStencilStateSource, usedAt);
    return this.cache.get(parsed, "state", () => declareDepthStencilState(parsed));
  }

  /** Checks the declarations that no step has used, so that a mistake in one is not passed over. */
  checkUnused({ resources, views, heaps, blendStates, depthStencilStates }: Pick<VectorSource, Section>): void {
    for (const name in blendStates) if (!this.cache.has(blendStates[name])) this.blendState(name, []);
    for (const name in depthStencilStates) {
      if (!this.cache.has(depthStencilStates[name])) this.depthStencilState(name, []);
    }
    for (const name in resources) if (!this.cache.has(resources[name])) this.resource(name, []);
    for (const name in views) if (!this.cache.has(views[name])) this.view(name, []);
    for (const name in heaps) if (!this.cache.has(heaps[name])) this.heap(name, []);
  }

  #declareResource(name: string, usedAt: Path): Resource {
    const { parsed, path } = this.#parse("resources", name, resourceSource, usedAt);
    const isTypeless = parsed.format !== undefined && !FORMATS[parsed.format].encoding;
    const hasDsv = isTypeless && Object.values(this.#all("views")).some((view) => isMap(view) && view.dsv === name);
    return this.cache.get(parsed, hasDsv, () => declareResource(parsed, path, hasDsv));
  }

  #declareView(name: string, usedAt: Path): View {
    const { parsed, path } = this.#parse("views", name, viewSource, usedAt);
    const resource = this.resource(this.cache.get(parsed, "target", () => targetOf(parsed, path)).resource, path);
    return this.cache.get(parsed, resource, () => declareView(parsed, resource, path));
  }

  #all(section: Section): Record<string, unknown> {
    return Object.assign({}, ...this.nearestFirst.map(({ source }) => source[section]).reverse());
  }

  #declarationsOf(section: Section, name: string): Declarations | undefined {
    return this.nearestFirst.find(({ source }) => source[section] && Object.hasOwn(source[section], name));
  }

  #source(section: Section, name: string, usedAt: Path): unknown {
    const declarations = this.#declarationsOf(section, name);
    if (declarations) return declarations.source[section]![name];
    throw new DataError(usedAt, unknown(NOUNS[section], name, Object.keys(this.#all(section))));
  }

  #parse<Schema extends z.ZodType>(
    section: Section,
    name: string,
    schema: Schema,
    usedAt: Path,
  ): { parsed: z.output<Schema>; path: Path } {
    const source = this.#source(section, name, usedAt);
    const parse = (filled: unknown, path: Path) => ({ parsed: validate(schema, filled, path), path });
    const path = this.pathOf(section, name);
    if (isConstant(source)) return this.cache.get(source, section, () => parse(source, path));
    const filled = this.parameters.fill(source, path);
    // Two names may stand for one parameter, and each has a path of its own.
    return this.cache.get(source, section + name + JSON.stringify(filled), () => parse(filled, path));
  }
}
