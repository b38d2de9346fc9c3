// Holds the source to the table of folders in docs/architecture.md, and refuses circles.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ROOT } from "../tools/run_command.ts";
import { workspace } from "./support/cli.ts";
import { runDeno } from "./support/process.ts";

const TABLE = Deno.readTextFileSync(join(ROOT, "docs/architecture.md")).match(/^\| Folder[^]*?\n\n/m)[0];
const ROWS = TABLE.trim().split("\n").slice(2).map((line) => {
  const [, folders, , others] = line.split("|");
  const paths = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, path]) => path);
  return { folders: paths(folders), allowed: others.trim() === "All" ? [""] : paths(folders + others) };
});

const isIn = (path, folders) => folders.some((folder) => path.startsWith(folder));

/** By file, the files that Deno says it imports, for their types too. */
async function importsBelow(root, paths) {
  const lines = paths.map((path) => `import "${pathToFileURL(join(root, path))}";`);
  using space = workspace({ "all.ts": lines.join("\n") });
  const { out } = await runDeno(["info", "--json", `--config=${join(ROOT, "deno.json")}`, space.path("all.ts")]);
  const local = (url) => url?.startsWith("file:") ? [relative(root, fileURLToPath(url))] : [];
  const graph = new Map();
  for (const { specifier, dependencies = [] } of JSON.parse(out).modules) {
    const [path] = local(specifier);
    const targets = dependencies.flatMap(({ code, type }) => local((code ?? type).specifier));
    if (paths.includes(path)) graph.set(path, targets);
  }
  assert.equal(graph.size, paths.length);
  return graph;
}

function trespassesIn(graph) {
  return [...graph].flatMap(([path, targets]) => {
    const row = ROWS.find(({ folders }) => isIn(path, folders));
    if (!row) return [`${path} is in no row`];
    return targets.filter((target) => !isIn(target, row.allowed)).map((target) => `${path} imports ${target}`);
  });
}

function circlesIn(graph) {
  const [done, circles] = [new Set(), []];
  const visit = (path, trail) => {
    if (trail.includes(path)) return circles.push([...trail.slice(trail.indexOf(path)), path].join(" → "));
    if (done.has(path)) return;
    for (const target of graph.get(path) ?? []) visit(target, [...trail, path]);
    done.add(path);
  };
  for (const path of graph.keys()) visit(path, []);
  return circles;
}

Deno.test("each folder imports only what the table allows, and no files import each other in a circle", async () => {
  const source = globSync("**/*.ts", { cwd: ROOT, exclude: ["out", "dist", "node_modules", "tests/fixtures"] })
    .filter((path) => !path.endsWith("_test.ts"));
  const graph = await importsBelow(ROOT, source);
  assert.deepEqual([...trespassesIn(graph), ...circlesIn(graph)], []);
});

Deno.test("a trespass, a folder with no row, and a circle through a type are all found", async () => {
  const files = {
    "adapters/webgpu/a.ts": 'import "../../harness/contract/b.ts";\nawait import("../reference/c.ts");',
    "adapters/reference/c.ts": 'import type { B } from "../../harness/contract/b.ts";',
    "harness/contract/b.ts": 'export * from "../d.ts";',
    "harness/d.ts": 'import type { B } from "./contract/b.ts";',
    "stray/e.ts": "",
  };
  using space = workspace(files);
  const graph = await importsBelow(space.path("."), Object.keys(files));
  assert.deepEqual(trespassesIn(graph), [
    "adapters/webgpu/a.ts imports adapters/reference/c.ts",
    "stray/e.ts is in no row",
  ]);
  assert.deepEqual(circlesIn(graph), ["harness/contract/b.ts → harness/d.ts → harness/contract/b.ts"]);
});
