import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { DataError } from "../input/data_error.ts";
import { causeOf, readText } from "../input/text_file.ts";
import { YamlFile } from "../input/yaml_file.ts";
import { LIMITS } from "../limits.ts";
import { UserError } from "../user_error.ts";
import type { Case, Suite } from "./case.ts";
import { type Catalogue, readCatalogue } from "./catalogue.ts";
import { digestOfSuite } from "./digest.ts";
import { VectorFile } from "./vector_file.ts";

export const SHIPPED_SUITE: string = fileURLToPath(new URL("../../suites", import.meta.url));
const CATALOGUE_FILE = "rules.yaml";
const SHIPPED_CATALOGUE = join(SHIPPED_SUITE, CATALOGUE_FILE);

function filesBelow(folder: string, visited: Set<string>): string[] {
  const real = Deno.realPathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    if (Deno.statSync(path).isDirectory) return filesBelow(path, visited);
    return /\.(ya?ml|json)$/i.test(name) && !/\.schema\.json$/i.test(name) ? [path] : [];
  });
}

/** The vector files and catalogues that a file or folder holds. */
function suiteFiles(path: string): string[] {
  try {
    return Deno.statSync(path).isDirectory ? filesBelow(path, new Set()) : [path];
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

/**
 * Loads the vectors in a file or folder; by default, the shipped suite. Vectors may cite the shipped rules, and those
 * of a `rules.yaml` in the folder. Throws a UserError, with file and line, for the first fault.
 */
export function loadSuite(path: string = SHIPPED_SUITE): Suite {
  const loading = loadFiles(path);
  while (true) {
    const { done, value } = loading.next();
    if (done) return value;
  }
}

/** Like `loadSuite`, but lets other work go on between files, such as the start of an adapter. */
export async function loadSuiteInTurns(path: string = SHIPPED_SUITE): Promise<Suite> {
  const loading = loadFiles(path);
  while (true) {
    await sleep(1);
    const { done, value } = loading.next();
    if (done) return value;
  }
}

function* loadFiles(path: string): Generator<undefined, Suite> {
  const { catalogues = [], vectors = [] } = Object.groupBy(
    suiteFiles(path),
    (file) => file !== path && basename(file) === CATALOGUE_FILE ? "catalogues" : "vectors",
  );
  if (vectors.length === 0) throw new UserError(`${path} holds no vector files (.yaml, .yml or .json).`);
  const { version, rules } = loadCatalogues(catalogues);
  const cases: Case[] = [];
  const origins = new Map<string, string>();
  for (const name of vectors) {
    new YamlFile(name, readText(name, LIMITS.vectorFileBytes)).read((data) => {
      const file = new VectorFile(data, rules);
      if (cases.length + file.caseCount > LIMITS.casesPerSuite) {
        throw new DataError(["vectors"], `The suite has more cases than the limit of ${LIMITS.casesPerSuite}.`);
      }
      for (const [testCase, at] of file.cases()) {
        const origin = origins.get(testCase.id);
        if (origin) throw new DataError(at, `The case id ${testCase.id} is repeated. It is also in ${origin}.`);
        origins.set(testCase.id, name);
        cases.push(testCase);
      }
    });
    yield;
  }
  return { version, digest: digestOfSuite(cases), rules, cases };
}
