import assert from "node:assert/strict";
import { workspace } from "../../tests/support/cli.ts";
import { finished } from "../../tests/support/process.ts";
import { LIMITS } from "../limits.ts";
import { loadSuite } from "./load.ts";

const HEAD = "format: 1\nsuite: mine\napi: d3d11\n";
const many = (count, text) => Array(count).fill(text).join(",");
const numbers = (count) => `[${[...Array(count).keys()]}]`;
const product = (steps, values = "") =>
  `${HEAD}resources: { A: { type: texture2d } }\nviews: { rA: { rtv: A } }\nvalues: { ${values} }\nvectors:\n` +
  `  - { id: v, each: { a: ${numbers(100)}, b: ${numbers(200)} }, steps: [${steps}, { expect: { rtvs: [rA] } }] }\n`;
const SET = "{ OMSetRenderTargets: { rtvs: [rA] } }";

for (
  const [what, text, message] of [
    ["aliases", `${HEAD}a: &a x\nb: [${many(1_300_000, "*a")}]\n`, /:5: More aliases than the limit/],
    ["values", `${HEAD}b: [${many(2_050_000, "1")}]\n`, /:4: More words and punctuation marks than the limit/],
    ["syntax errors", `${HEAD}b: [${many(4_000_000, "")}]\n`, /:4: More words and punctuation marks than the limit/],
    ["listed steps", product(many(499, SET)), /more steps \(cases times steps\) than the limit/],
    ["steps behind a value", product("$all", `all: [${many(499, SET)}]`), /more steps \(cases times steps\)/],
    ["array entries", product(many(70, "{ OMSetRenderTargets: { numRtvs: 128, rtvs: [] } }")), /more array entries/],
  ]
) {
  Deno.test(`a file with too many ${what} is refused within a heap of 1 GB`, async () => {
    using space = workspace({ "heavy.yaml": text });
    const env = { DENO_V8_FLAGS: "--max-old-space-size=1024" };
    const { code, all } = finished(await space.spawn(["conformance", "--suite=heavy.yaml"], env).output());
    assert.match(all, message);
    assert.equal(code, 2);
  });
}

Deno.test("the limits admit ten times the shipped suite, which the benchmark runs", () => {
  const { cases } = loadSuite();
  const steps = cases.reduce((sum, { script }) => sum + script.steps.length, 0);
  assert.ok(10 * cases.length <= LIMITS.casesPerSuite, `${cases.length} cases`);
  assert.ok(10 * steps <= LIMITS.stepsPerSuite, `${steps} steps`);
});
