// Keeps a loaded suite on disk. The key is the content of its files and of the code that loads them, so none is stale.
import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheHome } from "../contract/cache_folder.ts";
import { filesBelow } from "../input/folder.ts";
import { LIMITS } from "../limits.ts";
import { writeAtomically } from "../store/atomic_write.ts";
import type { Suite } from "./case.ts";
import { packSuite, unpackSuite } from "./packed_suite.ts";

const HARNESS = fileURLToPath(new URL("..", import.meta.url));
/** Enough for a few checkouts side by side. */
const MOST_ENTRIES = 8;

export interface SuiteCache {
  read(): Suite | undefined;
  keep(suite: Suite): void;
}

export const NO_CACHE: SuiteCache = { read: () => undefined, keep() {} };

/** A cache only saves time, so no fault in it may stop a run. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** A file's place counts from its folder, so that a copy of a checkout finds the same entry. */
function keyOf(suiteFolder: string, suiteFiles: readonly string[]): string {
  const hash = createHash("sha256").update(Deno.version.deno);
  const add = (name: string, bytes: Uint8Array) => hash.update(`\0${name}\0${bytes.length}\0`).update(bytes);
  for (const path of filesBelow(HARNESS)) add(path.slice(HARNESS.length), Deno.readFileSync(path));
  for (const path of suiteFiles) {
    // Reading would use up a pipe, and a file past the limit is for the loader to refuse.
    const { isFile, size } = Deno.statSync(path);
    if (!isFile || size > LIMITS.vectorFileBytes) throw new RangeError(`Cannot make a key of ${path}`);
    add(relative(suiteFolder, path), Deno.readFileSync(path));
  }
  return hash.digest("hex");
}

function modifiedAt(path: string): number {
  return Deno.statSync(path).mtime?.getTime() ?? Infinity;
}

function dropOldest(folder: string): void {
  const newestFirst = filesBelow(folder).sort((a, b) => modifiedAt(b) - modifiedAt(a));
  for (const path of newestFirst.slice(MOST_ENTRIES)) rmSync(path, { force: true });
}

/** A program that uses the library is never asked for a permission on the cache's account. */
function mayUseCache(): boolean {
  return (["read", "write", "env", "sys"] as const).every((name) =>
    Deno.permissions.querySync({ name }).state === "granted"
  );
}

/** `listFiles` gives every file that the suite is made from. */
export function cacheOf(suiteFolder: string, listFiles: () => readonly string[]): SuiteCache {
  const currentKey = () => keyOf(suiteFolder, listFiles());
  const key = mayUseCache() && attempt(currentKey);
  const folder = key && attempt(() => join(cacheHome(), "suites"));
  if (!key || !folder) return NO_CACHE;
  // The code in memory was read when the process began, and the vectors since the key was made.
  const isStillCurrent = () =>
    currentKey() === key && filesBelow(HARNESS).every((path) => modifiedAt(path) <= performance.timeOrigin);
  return {
    read: () => attempt(() => unpackSuite(Deno.readFileSync(join(folder, key)))),
    keep: (suite) =>
      attempt(() => {
        if (!isStillCurrent()) return;
        writeAtomically(join(folder, key), packSuite(suite));
        dropOldest(folder);
      }),
  };
}
