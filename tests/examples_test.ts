// The worked adapters, the library, and the commands that the manual shows.
import assert from "node:assert/strict";
import { cpSync, existsSync, globSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { requestSchema } from "../harness/contract/request.ts";
import { reference } from "../mod.ts";
import { ROOT } from "../tools/run_command.ts";
import { backendTest } from "./support/backends.ts";
import { workspace } from "./support/cli.ts";
import { runDeno, runProgram } from "./support/process.ts";

const read = (path) => Deno.readTextFileSync(join(ROOT, path));
const PAGES = ["README.md", ...globSync("docs/*.md", { cwd: ROOT })];

async function summaryOf(adapter) {
  using space = workspace();
  const { code, all } = await space.omcts("conformance", `--adapter=${adapter}`, "--out=out");
  assert.equal(code, 0, all);
  assert.match(all, /Skipped:\n.* cases: The adapter does not support/);
  return space.json("out/report.json").summary;
}

Deno.test("the TypeScript adapter passes what it supports, and the rest is skipped visibly", async () => {
  const { pass, skip } = await summaryOf(join(ROOT, "examples/adapter.ts"));
  assert.ok(pass > 0 && skip > 0);
});

backendTest("python", "the Python adapter passes what it supports, and the rest is skipped visibly", async () => {
  const { pass, skip } = await summaryOf(`exec:python3 "${join(ROOT, "examples/adapter.py")}"`);
  assert.ok(pass > 700 && skip > 0);
});

Deno.test("another project registers the suite as its own tests, with failures, skips and a baseline", async () => {
  const vectors = JSON.stringify(join(ROOT, "tests/fixtures/format1/vectors/d3d11.yaml"));
  const test = (options) => `
    import { loadSuite, reference, registerTests } from "${pathToFileURL(join(ROOT, "mod.ts"))}";
    const run = (script) => script.featureLevel === "11_1" ? { skip: { capability: "featureLevel", reason: "no" } }
      : script.views.uQueue ? { error: "no counters" } : reference.run(script);
    await registerTests({ start: reference.start, run }, { suite: loadSuite(${vectors}), ${options} });`;
  const known =
    "old.d3d11.sentinels.counts_set,Fail\nold.d3d11.sentinels.counts_kept,Fail\nold.d3d11.other_stages,Skip\n";
  using space = workspace({
    "deno.json": "{}",
    "a_test.js": test(""),
    "b_test.js": test('baseline: "known.csv"'),
    "known.csv": known,
  });
  const denoTest = async (...args) =>
    (await runDeno(["test", "-A", ...args], { cwd: space.folder, env: { NO_COLOR: "1" } })).out;
  assert.match(await denoTest("a_test.js"), /no counters[^]*4 passed \| 2 failed \| 1 ignored/);
  assert.match(await denoTest("--no-check", "b_test.js"), /6 passed \| 0 failed \| 1 ignored/);
});

let copy;

/** The pages share one copy, since Deno compiles each new one afresh. What an earlier page wrote is removed first. */
function cleanCopy() {
  const parts = readdirSync(ROOT).filter((name) => ![".git", "out", "dist", "node_modules"].includes(name));
  if (!copy) {
    copy = workspace();
    addEventListener("unload", copy[Symbol.dispose]);
    for (const name of parts) cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  }
  const written = readdirSync(copy.folder).filter((name) => !parts.includes(name));
  for (const name of written) rmSync(copy.path(name), { recursive: true });
  return copy.folder;
}

// A block marked `sh` must work as it stands. One marked `console` needs Windows, a user's own files or a long time.
for (const page of PAGES) {
  const commands = [...read(page).matchAll(/^```sh\n([^]*?)^```/gm)].map(([, block]) => block).join("");
  if (!commands) continue;
  const needs = [
    /d3d\b(?!\d)|dxvk/.test(commands) && "wine",
    /webgpu/.test(commands) && "webgpu",
    /mingw/.test(commands) && "mingw",
  ];
  backendTest(["python", ...needs.filter(Boolean)], `the commands in ${page} work`, async () => {
    const env = { PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}` };
    const { code, all } = await runProgram({ command: "bash", args: ["-exc", commands], cwd: cleanCopy(), env });
    assert.equal(code, 0, all.slice(-3000));
  });
}

Deno.test("the vectors that the manual shows are the example files", () => {
  for (
    const [page, example] of [["vectors", "vectors"], ["vectors", "vectors_d3d12"], ["crossing", "crossed"], [
      "pixels",
      "pixels",
    ]]
  ) {
    assert.ok(
      read(`docs/${page}.md`).includes(read(`examples/${example}.yaml`).split("\n").slice(1).join("\n")),
      example,
    );
  }
});

Deno.test("every link in the manual leads to a file, and the README lists every page", () => {
  const targets = (page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target));
  assert.deepEqual(PAGES.flatMap(targets).filter((target) => !existsSync(join(ROOT, target))), []);
  assert.deepEqual(PAGES.slice(1).filter((page) => !targets("README.md").includes(page)), []);
});

Deno.test("the request that the manual shows gets the answer that it shows", () => {
  const [request, answer] = [...read("docs/adapters.md").matchAll(/^```json\n([^]*?)^```/gm)].map(([, it]) =>
    JSON.parse(it)
  );
  assert.deepEqual(reference.run(requestSchema.parse(request).case).observations, answer.observations);
});
