import assert from "node:assert/strict";
import { legalResults, runModel } from "../../../adapters/reference/mod.ts";
import { loadSuite, reference, run } from "../../../mod.ts";
import cleanLayer from "../../../tests/pretend/layer/mod.ts";
import { workspace } from "../../../tests/support/cli.ts";
import { unfairnessOf } from "../../../tests/support/legal.ts";
import { sampleOf } from "../../../tests/support/sample.ts";
import { findSamples, OPTIONS, optionsOf, viewExtent } from "../../contract/mod.ts";
import { openRunner } from "../../run/run_cases.ts";
import { shippedCatalogue } from "../../vectors/load.ts";
import { findingFile } from "../finding_file.ts";
import { explorePixels } from "./explore.ts";

const { rules } = shippedCatalogue();
const oracle = (script, trace) => runModel(script, { trace });
const adapterOf = (answer) => ({ start: reference.start, run: answer });

async function filesFrom(answer, options = {}) {
  await using runner = await openRunner(adapterOf(answer));
  const setting = { oracle, legalResults, rules, apis: ["d3d11", "d3d12"], seed: 1, cases: 200, ...options };
  return (await explorePixels(runner, setting)).findings.map(findingFile);
}

const withSteps = (change) => (script) =>
  runModel({ ...script, steps: script.steps.map((step) => ({ ...step, ...change(step) })) });
const withWord = (from, to) => (script) => runModel(JSON.parse(JSON.stringify(script).replaceAll(from, to)));

const FAULTS = {
  "a blend operation that is reversed": ["d3d11", withWord('"REV_SUBTRACT"', '"SUBTRACT"'), /REV_SUBTRACT/],
  "a stencil operation that does not wrap": ["d3d12", withWord('"DECR"', '"DECR_SAT"'), /operation DECR\b/],
  "a sample mask that is ignored": [
    "d3d11",
    withSteps((step) => "sampleMask" in step && { sampleMask: 0xffffffff }),
    /[sS]ample ?[mM]ask/,
  ],
  "a clear that ignores its rectangles": ["d3d12", withSteps((step) => step.rects && { rects: [] }), /rectangles/],
  "a reference that a bundle loses": [
    "d3d12",
    withSteps((step) => step.inBundle && "stencilRef" in step && { stencilRef: 0 }),
    /bundle/,
  ],
  "a list that does not restore": [
    "d3d11",
    withSteps((step) => step.call === "ExecuteCommandList" && { restore: false }),
    /ExecuteCommandList/,
  ],
  "a pass that does not clear": ["d3d12", withWord('"begin":"CLEAR"', '"begin":"PRESERVE"'), /CLEAR/],
};

for (const [mistake, [api, answer, names]] of sampleOf(Object.entries(FAULTS))) {
  Deno.test(`it finds and names ${mistake}, in a short file that fails only there`, async () => {
    const files = await filesFrom(answer, { apis: [api] });
    const titles = files.map(({ title }) => title).join("\n");
    assert.match(titles, names);
    assert.ok(files.length <= 4, titles);
    using space = workspace(Object.fromEntries(files.map(({ id, text }) => [`${id}.yaml`, text])));
    const suite = loadSuite(space.folder);
    assert.ok(suite.cases.every(({ script }) => script.steps.length <= 8));
    assert.deepEqual(suite.cases.flatMap(unfairnessOf), []);
    assert.equal((await run(reference, { suite })).summary.pass, files.length);
    assert.equal((await run(adapterOf(answer), { suite })).summary.fail, files.length);
  });
}

/** Hardware that takes an end of each legal set, and numbers its samples backwards. */
function extreme(endOf) {
  return (script) => {
    const { observations } = runModel(script);
    const readers = legalResults(script);
    for (const { texels = {} } of observations) {
      const read = readers.next().value;
      for (const name in texels) {
        const resource = script.resources[script.views[name].resource];
        const { samples } = resource;
        texels[name] = findSamples(
          viewExtent(script.views[name], resource),
          samples,
          (sample) => (x, y, layer) => read(name, x, y, layer, samples - 1 - sample).map(endOf),
        );
      }
    }
    return { observations };
  };
}

Deno.test("hardware at either end of what is legal has no finding", async () => {
  assert.deepEqual(await filesFrom(extreme((set) => set[0][0]), { seed: 2 }), []);
  assert.deepEqual(await filesFrom(extreme((set) => set.at(-1)[1]), { seed: 3 }), []);
});

Deno.test("nor has hardware that keeps what it may discard, or the pretend layer, which spoils it", async () => {
  const options = { apis: ["d3d12"], cases: 600 };
  assert.deepEqual(await filesFrom(withWord('"DISCARD"', '"PRESERVE"'), options), []);
  assert.deepEqual(await filesFrom(cleanLayer.run, options), []);
});

Deno.test("the reference has no finding, on programs that use every option and touch no open rule", async () => {
  const [traced, options] = [new Set(), new Set()];
  const answer = (script) => {
    for (const option of optionsOf(script)) options.add(option);
    return oracle(script, (rule) => traced.add(rule));
  };
  assert.deepEqual(await filesFrom(answer, { cases: 400 }), []);
  assert.deepEqual(options, new Set(OPTIONS));
  assert.deepEqual([...traced].filter((rule) => (rules.get(rule)?.basis ?? "open") === "open"), []);
});

Deno.test("the command explores both parts, or the one that --part names", async () => {
  using space = workspace();
  const sequences = async (...flags) =>
    (await space.omcts("explore", "--cases=20", ...flags)).out.match(/(\d+) sequences/)[1];
  assert.equal(await sequences("--adapter=reference"), "40");
  assert.equal(await sequences("--adapter=reference", "--part=pixels"), "20");
});
