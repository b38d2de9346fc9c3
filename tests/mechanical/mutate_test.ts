// `deno task mutate` takes minutes, so these tests run its parts on samples.
import assert from "node:assert/strict";
import { loadSuite } from "../../mod.ts";
import { explanationsOf, keyOf, problemsWith } from "../../tools/mutate/explanations.ts";
import { instrument } from "../../tools/mutate/instrument.ts";
import { sourcesOf, TARGETS } from "../../tools/mutate/targets.ts";
import { score } from "../../tools/mutate/trials.ts";
import { ROOT } from "../../tools/run_command.ts";
import { backendTest } from "../support/backends.ts";
import { workspace } from "../support/cli.ts";
import { importPatched } from "../support/patched_module.ts";
import { runDeno } from "../support/process.ts";
import { IS_WHOLE } from "../support/sample.ts";

const changesIn = (source) => instrument(new Map([["a.ts", source]])).mutants.map(({ change }) => change);
const changesOf = ({ survivors }) => survivors.map(({ mutant }) => mutant.change);

function casesOf(vectors) {
  const objects = { resources: { A: { type: "texture2d" } }, views: { rA: { rtv: "A" } } };
  using space = workspace({ "t.json": { format: 1, suite: "t", api: "d3d11", ...objects, vectors } });
  return loadSuite(space.path("t.json")).cases;
}

const BIND = { OMSetRenderTargets: { rtvs: ["rA"] } };
const BOUND = { id: "bound", steps: [BIND, { expect: { rtvs: ["rA"] } }] };

/** Scores a module whose `run` answers with the table of targets. */
async function scoreOf(source, vectors) {
  using space = workspace({ "a.ts": source });
  async function load(folder, edits) {
    const { run } = await importPatched(folder, "a.ts", edits);
    const answer = (script) => ({ observations: [{ rtvs: run(script.steps[0]) }] });
    return { decide: answer, answer };
  }
  const target = { folder: space.folder, files: "*.ts", load };
  return await score(target, sourcesOf(target), casesOf(vectors));
}

const mutate = (...args) => runDeno(["task", "--quiet", "mutate", ...args], { cwd: ROOT });

Deno.test("conditions, bounds, constants, methods, lists and statements are all changed", () => {
  const changes = changesIn(`function f(a, b) {
    if (a < b && !a.x) g(Math.min(a + 1, b));
    return [a, b].some((it) => it === a);
  }`);
  const expected = [
    "a < b && !a.x => a < b || !a.x",
    "a < b && !a.x => !(a < b && !a.x)",
    "a < b => true",
    "a < b => a <= b",
    "a < b => a < b - 1",
    "!a.x => a.x",
    "it === a => it !== a",
    "a + 1 => a - 1",
    "a + 1 => a + 2",
    "Math.min => Math.max",
    "[a, b].some => [a, b].every",
    "b => ...[]",
    "g(Math.min(a + 1, b)); => ;",
  ];
  assert.deepEqual(expected.filter((it) => !changes.includes(it)), []);
});

Deno.test("traces, what only feeds them and the texts of errors are left alone, and nothing else is", () => {
  const changes = changesIn(`export function f(a) {
    const [large, shared] = [a > 1, a > 2];
    const small = a < 3;
    if (small && large) this.trace(a > 4 ? "d3d11.a" : "d3d11.b");
    const rule = a > 6 ? "pixels.a" : "pixels.b";
    if (shared) throw new Error(\`\${a + 5}\`);
  }`).join("\n");
  assert.deepEqual([2, 3, 4, 5, 6].filter((number) => changes.includes(` ${number} =>`)), [2]);
});

Deno.test("a statement that is only for the type checker is not dropped, nor the jump over it", () => {
  const source = "function f(step) { switch (step) { case a: g(); return; default: step satisfies never; } }";
  assert.deepEqual(changesIn(source), ["g(); => ;"]);
});

Deno.test("one change made twice in a function has two keys, and lines are in neither", () => {
  const source = "function f() { g(); g(); }";
  assert.deepEqual(changesIn(source), ["g(); => ;", "g(); => ; #2"]);
  assert.deepEqual(changesIn(`\n\n${source}`), changesIn(source));
});

Deno.test("a wrong answer, a throw and an endless loop kill, also through a constant of the module", async () => {
  const result = await scoreOf(
    `const FIRST = 0;
    export function run({ rtvs }) {
      const table = {};
      for (let slot = FIRST; slot !== rtvs.length; slot++) table[slot] = rtvs[slot].trim();
      while (rtvs.length === 9) continue;
      return table;
    }`,
    [BOUND],
  );
  assert.deepEqual(changesOf(result).filter((it) => !it.includes("9")), [
    "slot !== rtvs.length => slot < rtvs.length",
    "continue; => ;",
  ]);
  assert.ok(!changesOf(result).includes("rtvs.length === 9 => true"));
});

Deno.test("an open case sees a mutant, and does not kill it", async () => {
  const outcomes = { kept: { rtvs: ["rA"] }, dropped: { rtvs: [] } };
  const open = { id: "open", steps: [{ OMSetRenderTargets: { rtvs: ["rA", "rA"] } }, { outcomes }] };
  const { survivors } = await scoreOf(
    "export const run = ({ rtvs }) => rtvs.length > 1 ? {} : { ...rtvs };",
    [BOUND, open],
  );
  assert.deepEqual(survivors.map(({ mutant, seenBy }) => [mutant.change, seenBy.map(({ id }) => id)]), [
    ["rtvs.length > 1 => false", ["t.open"]],
    ["rtvs.length > 1 => rtvs.length > 2", ["t.open"]],
  ]);
});

Deno.test("code that fails with no mutant gets no score", async () => {
  await assert.rejects(scoreOf("export const run = () => ({});", [BOUND]), /t\.bound does not pass with no mutant/);
});

Deno.test("a survivor needs an explanation that the open cases bear out, and an explanation needs a survivor", () => {
  const mutant = { file: "a.ts", within: "f", change: "a => b", line: 1 };
  const [unseen, seen] = [[], [{ id: "t.open", rules: ["r"] }]].map((seenBy) => [{ mutant, seenBy }]);
  const as = (kind, rule) => [{ ...mutant, kind, rule }];
  const problems = (...args) => problemsWith(...args).map((line) => line.split(" ")[0]);
  assert.deepEqual([problems(as("equivalent"), unseen), problems(as("open", "r"), seen)], [[], []]);
  assert.deepEqual(problems([], unseen), ["unexplained"]);
  assert.deepEqual(problems(as("equivalent"), []), ["stale"]);
  assert.deepEqual(problems([...as("equivalent"), ...as("outside")], unseen), ["stale"]);
  assert.deepEqual(problems(as("equivalent"), seen), ["misexplained"]);
  assert.deepEqual(problems(as("open", "r"), unseen), ["misexplained"]);
  assert.deepEqual([problems(as("tolerance"), unseen), problems(as("tolerance"), seen)], [[], ["misexplained"]]);
});

backendTest("webgpu", "a mutant of the shim is killed by what the device draws, not by its plan", async () => {
  const sources = new Map([...sourcesOf(TARGETS.webgpu)].filter(([file]) => file === "binding/plan.ts"));
  const drawn = { id: "drawn", steps: [BIND, { draw: { targets: [0] } }, { expect: { written: { rA: 0 } } }] };
  const changes = changesOf(await score(TARGETS.webgpu, sources, casesOf([drawn])));
  assert.ok(changes.includes('step.tables.includes("counters") => true'));
  assert.ok(!changes.includes("written || counters => false"));
});

for (const [name, target] of Object.entries(TARGETS)) {
  Deno.test(`each survivor on record for ${name} is a mutant of today's code`, () => {
    const keys = new Set(instrument(sourcesOf(target)).mutants.map(keyOf));
    assert.deepEqual(explanationsOf(target).map(keyOf).filter((key) => !keys.has(key)), []);
  });
}

Deno.test("the reference's pixel model is mutated, but for the file that no answer runs", () => {
  const files = sourcesOf(TARGETS.reference);
  assert.deepEqual(["pixels/blending.ts", "pixels/legal.ts"].map((file) => files.has(file)), [true, false]);
});

if (IS_WHOLE) {
  Deno.test("the task passes for one file, and ends with its counts", async () => {
    const { code, out } = await mutate("reference", "adapters/reference/validator.ts");
    assert.match(out, /\nPASS: \d{3} mutants, \d+ killed, \d+ survived, 0 unexplained or stale\n$/);
    assert.equal(code, 0);
  });
}

Deno.test("the task refuses a file that is not of its target", async () => {
  const { code, err } = await mutate("webgpu", "validator.ts");
  assert.match(err, /Cannot mutate "validator.ts"/);
  assert.equal(code, 2);
});
