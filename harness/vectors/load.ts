import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { DataError } from "../input/data_error.ts";
import { filesBelow } from "../input/folder.ts";
import { parseAhead } from "../input/parse_ahead.ts";
import { quote } from "../input/suggest.ts";
import { causeOf, readText } from "../input/text_file.ts";
import { YamlFile } from "../input/yaml_file.ts";
import { LIMITS } from "../limits.ts";
import { statIfThere } from "../store/atomic_write.ts";
import { UserError } from "../user_error.ts";
import type { Case, Suite } from "./case.ts";
import { type Catalogue, readCatalogue } from "./catalogue.ts";
import { digestOfSuite } from "./digest.ts";
import { Repeats } from "./repeats.ts";
import { isSharedFile, parseShared, type Shared, type SharedReader } from "./shared_file.ts";
import { SizeBudget } from "./size_budget.ts";
import { cacheOf, NO_CACHE, type SuiteCache } from "./suite_cache.ts";
import { VectorFile } from "./vector_file.ts";

export const SHIPPED_SUITE: string = fileURLToPath(new URL("../../suites", import.meta.url));
const CASES_WORTH_KEEPING = 1000;
const FILES_WORTH_A_THREAD = 4;
const CATALOGUE_FILE = "rules.yaml";
const SHIPPED_CATALOGUE = join(SHIPPED_SUITE, CATALOGUE_FILE);

function isVectorFile(path: string): boolean {
  return /\.(ya?ml|json)$/i.test(path) && !/\.schema\.json$/i.test(path);
}

/** The vector files and catalogues that a file or folder holds. */
function suiteFiles(path: string): string[] {
  try {
    return Deno.statSync(path).isDirectory ? filesBelow(path).filter(isVectorFile) : [path];
  } catch (error) {
    throw new UserError(`Cannot read the suite ${path}: ${causeOf(error)}`);
  }
}

export function shippedCatalogue(): Catalogue {
  return readCatalogue(SHIPPED_CATALOGUE);
}

function loadCatalogues(paths: readonly string[]): Catalogue {
  const shipped = shippedCatalogue();
  const own = paths.map((path) => path === SHIPPED_CATALOGUE ? shipped : readCatalogue(path));
  return { version: own[0]?.version ?? "custom", rules: new Map([shipped, ...own].flatMap(({ rules }) => [...rules])) };
}

/** Gathers the cases of a suite's files. */
class SuiteBuilder {
  readonly vectorFiles: readonly string[];
  readonly #catalogueFiles: readonly string[];
  readonly #cases: Case[] = [];
  readonly #origins = new Map<string, string>();
  readonly #shared = new Map<string, Shared>();
  readonly #plans: Shared[] = [];
  readonly #budget = new SizeBudget();
  #catalogue: Catalogue | undefined;

  constructor(private readonly path: string) {
    const { catalogues = [], vectors = [] } = Object.groupBy(
      suiteFiles(path),
      (file) => file !== path && basename(file) === CATALOGUE_FILE ? "catalogues" : "vectors",
    );
    [this.vectorFiles, this.#catalogueFiles] = [vectors, catalogues];
  }

  /** Read at first use, so that parsing on another thread can start before it. */
  readCatalogues(): Catalogue {
    return this.#catalogue ??= loadCatalogues(this.#catalogueFiles);
  }

  /** `parsed` is the file's data, if that is at hand. Its text is then parsed only to find the line of a fault. */
  add(path: string, parsed?: unknown): void {
    const parse = () => new YamlFile(path, readText(path, LIMITS.vectorFileBytes));
    if (parsed === undefined) return parse().read((data) => this.#addCases(path, data));
    try {
      this.#addCases(path, parsed);
    } catch (error) {
      parse().read(() => {
        throw error;
      });
    }
  }

  finish(): Suite {
    if (this.#cases.length === 0) throw new UserError(`${this.path} holds no vector files (.yaml, .yml or .json).`);
    return { ...this.readCatalogues(), digest: digestOfSuite(this.#cases), cases: this.#cases, plans: this.#plans };
  }

  /** Whether the folder's files and the shipped rules are all that it has read. */
  get isSelfContained(): boolean {
    const own = new Set(this.vectorFiles.map((file) => resolve(file)));
    return this.#shared.keys().every((path) => own.has(path));
  }

  /** Finds the shared files that a file uses. `users` are the shared files that have led to it. */
  #sharedReaderFor(file: string, users: readonly string[] = []): SharedReader {
    return (used) => {
      const path = resolve(dirname(file), used);
      if (users.includes(path)) throw new DataError(["use"], `${quote(used)} uses itself, in a circle.`);
      const parse = (data: unknown) => parseShared(data, this.#sharedReaderFor(path, [...users, path]));
      const read = () => new YamlFile(path, readText(path, LIMITS.vectorFileBytes)).read(parse);
      return this.#shared.getOrInsertComputed(path, read);
    };
  }

  #addCases(path: string, data: unknown): void {
    const readShared = this.#sharedReaderFor(path);
    if (isSharedFile(data)) {
      const shared = readShared(basename(path));
      if (shared.coverage) this.#plans.push(shared);
      return;
    }
    for (const file of VectorFile.allIn(data, this.readCatalogues().rules, readShared)) this.#addFile(path, file);
  }

  #addFile(path: string, file: VectorFile): void {
    this.#budget.expect(file);
    const repeats = new Repeats();
    for (const [testCase, at] of file.cases()) {
      const origin = this.#origins.get(testCase.id);
      if (origin) throw new DataError(at, `The case id ${testCase.id} is repeated. It is also in ${origin}.`);
      this.#budget.spend(testCase, at);
      this.#origins.set(testCase.id, path);
      this.#cases.push(repeats.shareIn(testCase));
    }
  }
}

function cacheFor(path: string): SuiteCache {
  if (!statIfThere(path)?.isDirectory) return NO_CACHE;
  return cacheOf(path, () => [SHIPPED_CATALOGUE, ...suiteFiles(path)]);
}

/** A shared file outside the folder is no part of the key. A small suite would only push a large one out. */
function keep(suite: Suite, builder: SuiteBuilder, cache: SuiteCache): Suite {
  if (builder.isSelfContained && suite.cases.length >= CASES_WORTH_KEEPING) cache.keep(suite);
  return suite;
}

function expand(builder: SuiteBuilder): Suite {
  for (const file of builder.vectorFiles) builder.add(file);
  return builder.finish();
}

async function expandInTurns(builder: SuiteBuilder): Promise<Suite> {
  if (builder.vectorFiles.length < FILES_WORTH_A_THREAD) return expand(builder);
  using ahead = parseAhead(builder.vectorFiles);
  builder.readCatalogues();
  for (const file of builder.vectorFiles) builder.add(file, await ahead.next());
  return builder.finish();
}

/** Like `loadSuite`, but never from the cache. */
export function expandSuite(path: string): Suite {
  return expand(new SuiteBuilder(path));
}

/**
 * Loads the vectors in a file or folder; by default, the shipped suite. Vectors may cite the shipped rules, and those
 * of a `rules.yaml` in the folder. Throws a UserError, with file and line, for the first fault.
 */
export function loadSuite(path: string = SHIPPED_SUITE): Suite {
  const cache = cacheFor(path);
  const cached = cache.read();
  if (cached) return cached;
  const builder = new SuiteBuilder(path);
  return keep(expand(builder), builder, cache);
}

/** Like `loadSuite`, but parses on a second thread, and lets other work go on between files. */
export async function loadSuiteInTurns(path: string = SHIPPED_SUITE): Promise<Suite> {
  const cache = cacheFor(path);
  const cached = cache.read();
  if (cached) return cached;
  const builder = new SuiteBuilder(path);
  return keep(await expandInTurns(builder), builder, cache);
}
