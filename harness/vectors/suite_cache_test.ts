import assert from "node:assert/strict";
import { cpSync, globSync } from "node:fs";
import { join } from "node:path";
import { workspace } from "../../tests/support/cli.ts";
import { runDeno } from "../../tests/support/process.ts";
import { sampleOf } from "../../tests/support/sample.ts";
import { casesNamed } from "../../tests/support/vectors.ts";
import { ROOT } from "../../tools/run_command.ts";
import { expandSuite, loadSuite } from "./load.ts";
import { packSuite, unpackSuite } from "./packed_suite.ts";

const asData = ({ rules, cases, ...head }) =>
  JSON.parse(JSON.stringify({ ...head, rules: [...rules], count: cases.length, cases: sampleOf(cases) }));

Deno.test("the shipped suite is the same after packing, and from the cache", () => {
  const fresh = expandSuite(join(ROOT, "suites"));
  const expected = asData(fresh);
  assert.deepEqual(asData(unpackSuite(packSuite(fresh))), expected);
  assert.equal(loadSuite().digest, fresh.digest);
});

Deno.test("bytes that are changed or cut short are not unpacked", () => {
  const packed = packSuite(loadSuite(join(ROOT, "examples/vectors.yaml")));
  assert.equal(unpackSuite(packed).cases.length, 2);
  for (const damaged of [packed.subarray(0, -1), packed.with(-20, 0), new Uint8Array()]) {
    assert.equal(unpackSuite(damaged), undefined);
  }
});

/** Just enough cases for the cache to keep. */
function largeSuite(name, more = {}) {
  const { vectors: [vector], ...head } = casesNamed([name]);
  return { ...head, ...more, vectors: [{ ...vector, each: { n: [...Array(1000).keys()] } }] };
}

/** A copy of the harness, with a cache of its own. */
function checkout(files) {
  const space = workspace(files);
  for (const part of ["harness", "suites/rules.yaml"]) cpSync(join(ROOT, part), space.path(part), { recursive: true });
  space.write("ids.ts", 'console.log((await import("./harness/vectors/load.ts")).loadSuite().cases[0].id)');
  async function firstId(permissions = "-A") {
    const { denoDir } = JSON.parse((await runDeno(["info", "--json"])).out);
    const env = { XDG_CACHE_HOME: space.path("cache"), DENO_DIR: denoDir };
    const run = await runDeno(["run", "--no-prompt", ...permissions.split(" "), space.path("ids.ts")], { env });
    return run.all.trim();
  }
  const entries = () => globSync("cache/omcts/suites/*", { cwd: space.folder }).length;
  return { ...space, firstId, entries };
}

Deno.test("an edit to a vector or to the loader is never answered from the cache", async () => {
  using space = checkout({ "suites/t.json": largeSuite("one") });
  const { firstId, entries } = space;
  assert.deepEqual([await firstId(), await firstId(), entries()], ["t.one.n_0", "t.one.n_0", 1]);
  space.write("suites/t.json", largeSuite("two"));
  assert.deepEqual([await firstId("--allow-read --allow-env"), entries()], ["t.two.n_0", 1]);
  assert.deepEqual([await firstId(), entries()], ["t.two.n_0", 2]);
  const loader = "harness/vectors/vector_file.ts";
  space.write(loader, space.read(loader).replace("${suite}.${id}", "${suite}.x${id}"));
  assert.equal(await firstId(), "t.xtwo.n_0");
});

Deno.test("a small suite is not kept, nor one that uses a file outside its folder", async () => {
  using space = checkout({ "suites/t.json": casesNamed(["one"]), "outside.json": { format: 1, shared: true } });
  assert.deepEqual([await space.firstId(), space.entries()], ["t.one", 0]);
  space.write("suites/t.json", largeSuite("one", { use: "../outside.json" }));
  assert.deepEqual([await space.firstId(), space.entries()], ["t.one.n_0", 0]);
});
