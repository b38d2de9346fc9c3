import assert from "node:assert/strict";
import { runModel } from "../../adapters/reference/mod.ts";
import { loadSuite, reference, run } from "../../mod.ts";
import d3d12Mutants from "../../tests/mutation/d3d12_mutants.ts";
import { changing, mutant, sparing } from "../../tests/mutation/mutant.ts";
import cleanLayer from "../../tests/pretend/layer/mod.ts";
import { layerWith } from "../../tests/pretend/round.ts";
import { backendTest } from "../../tests/support/backends.ts";
import { workspace } from "../../tests/support/cli.ts";
import { IS_WHOLE, sampleOf } from "../../tests/support/sample.ts";
import { featuresOf } from "../calls/features.ts";
import { FEATURES } from "../contract/features.ts";
import { shortfallOf } from "../run/capabilities.ts";
import { openRunner } from "../run/run_cases.ts";
import { shippedCatalogue } from "../vectors/load.ts";
import { explore } from "./explore.ts";
import { findingFile } from "./finding_file.ts";

const { rules } = shippedCatalogue();
const oracle = (script, trace) => runModel(script, { trace });
const adapterOf = (answer) => ({ start: reference.start, run: answer });

async function filesFrom(answer, options) {
  await using runner = await openRunner(adapterOf(answer));
  const { findings } = await explore(runner, { oracle, rules, apis: ["d3d11"], seed: 1, cases: 200, ...options });
  return findings.map((finding) => ({ ...findingFile(finding), ...finding }));
}

const { model } = mutant("", "", {
  ...sparing("d3d11.keep.rtvs_unbinds_conflicts"),
  ...changing("D3d11Device", {
    call: (call, step) => call(step.call === "SetShaderResources" ? { ...step, srvs: [] } : step),
  }),
});
const twoFaults = (script) => runModel(script, { model });
const files = await filesFrom(twoFaults);

Deno.test("a common fault does not hide a rare one, and each is shrunk and grouped", () => {
  const [rare, common] = ["rtvs keeps", "srvs loses"].map((kind) =>
    files.filter(({ symptom }) => symptom.kind === kind)
  );
  assert.equal(rare.length + common.length, files.length);
  assert.equal(rare.length, 1);
  assert.ok(common.length <= 3 && common[0].count > 10 * rare[0].count, `${common.length} groups`);
  assert.match(rare[0].text, /rules: \[.*d3d11.keep.rtvs_unbinds_conflicts/);
  assert.deepEqual([rare[0].symptom.at, common[0].symptom.at], [2, 1]);
});

async function checkFiles(found, answer) {
  using space = workspace(Object.fromEntries(found.map(({ id, text }) => [`${id}.yaml`, text])));
  const suite = loadSuite(space.folder);
  assert.equal((await run(reference, { suite })).summary.pass, found.length);
  assert.equal((await run(adapterOf(answer), { suite })).summary.pass, 0);
}

Deno.test("each file passes on the reference, and fails on the adapter that it was found in", () =>
  checkFiles(files, twoFaults));

Deno.test("the same seed gives the same files", async () => {
  assert.deepEqual((await filesFrom(twoFaults)).map(({ text }) => text), files.map(({ text }) => text));
});

Deno.test("a Direct3D 12 fault is found through draws", async () => {
  const late = (script) =>
    runModel(script, { model: d3d12Mutants.find(({ rule }) => rule.endsWith("overwritten")).model });
  const found = await filesFrom(late, { apis: ["d3d12"], cases: 60 });
  assert.ok(found.some(({ text }) => /Create(RenderTarget|DepthStencil)View/.test(text)));
  await checkFiles(found, late);
});

Deno.test("a crash is shrunk to the call that causes it", async () => {
  const crashing = (script) =>
    script.steps.some(({ call }) => call === "ClearState") ? assert.fail() : runModel(script);
  const found = await filesFrom(crashing, { cases: 100 });
  assert.deepEqual(found.map(({ symptom }) => symptom.trial.program.calls.map(({ name }) => name)), [[
    "ClearState",
    "expect",
  ]]);
  await checkFiles(found, crashing);
});

/** Mistakes that need stale state, a high slot or an odd object. Each is planted in the pretend layer. */
const LAYER_FAULTS = {
  "restored outputs that do not reach the GPU": {
    file: "d3d11/context.ts",
    from: "if (restore) this.restoreBackEnd();\n    else",
    to: "if (!restore)",
    shows: /ExecuteCommandList: .*restore: true[^]*draw/,
  },
  "a repeated call that is skipped after a reset": {
    file: "d3d11/context.ts",
    from: "this.#dirtyUavs.clear();\n    this.lastOutputCall = null;",
    to: "this.#dirtyUavs.clear();",
    shows: /OMSetRenderTargets.*\n.*(ClearState|CommandList).*\n.*OMSetRenderTargets/,
  },
  "initial counts that are ignored in high slots": {
    file: "d3d11/output_merger.ts",
    from: "setInitialCounts(context, uavs,",
    to: "setInitialCounts(context, uavs.map((uav, index) => uavStartSlot + index < 8 ? uav : null),",
    shows: /featureLevel: .?11_1[^]*counters/,
  },
  "a larger DSV that is refused": {
    file: "d3d11/validation.ts",
    from: "depth.width >= target.width",
    to: "depth.width === target.width",
    shows: /d3d11.drop.dsv_larger/,
  },
  "a pipeline that is kept when only the DSV goes": {
    file: "d3d12/command_list.ts",
    from: "this.#colors = colors;\n    this.#depth = depth;\n    this.endPass();\n    this.#variantDirty = true;",
    to: "this.#variantDirty ||= depth !== null || colors.some((view, slot) => view !== this.#colors[slot]);\n" +
      "this.#colors = colors; this.#depth = depth; this.endPass();",
    shows: /draw[^]*OMSetRenderTargets[^]*draw/,
  },
};

for (const [mistake, { shows, ...edit }] of sampleOf(Object.entries(LAYER_FAULTS))) {
  Deno.test(`it finds ${mistake}`, async () => {
    const layer = await layerWith({ id: "fault", mistake, origin: "design", edits: [edit] });
    const found = await filesFrom(layer.run, { apis: [edit.file.split("/")[0]] });
    assert.ok(found.some(({ text }) => shows.test(text)), found.map(({ text }) => text).join("\n"));
    await checkFiles(found, layer.run);
  });
}

/** The scripts that a correct layer of these capabilities is sent. */
async function scriptsFor(capabilities, cases) {
  const scripts = [];
  const run = (script) => (scripts.push(script), cleanLayer.run(script));
  await using runner = await openRunner({ start: () => ({ ...cleanLayer.start(), capabilities }), run });
  const { findings } = await explore(runner, { oracle, rules, apis: capabilities.apis, seed: 1, cases });
  assert.deepEqual(findings.map(({ symptom }) => symptom.detail), []);
  return scripts;
}

const scripts = await scriptsFor(cleanLayer.start().capabilities, 400);

Deno.test("no sequence touches an open rule or undefined behaviour, or reaches past a table", () => {
  const traced = new Set();
  for (const script of scripts) oracle(script, (rule) => traced.add(rule));
  assert.ok(traced.size > 35, `${traced.size} rules`);
  assert.deepEqual([...traced].filter((rule) => (rules.get(rule)?.basis ?? "open") === "open"), []);
  assert.deepEqual([...traced].filter((rule) => /too_many|uav_range/.test(rule)), []);
});

Deno.test("an adapter gets each feature that it names, and nothing that it lacks", async () => {
  assert.deepEqual(new Set(scripts.flatMap(featuresOf)), new Set(FEATURES));
  const calls = ["OMSetRenderTargets", "draw", "Release", "FinishCommandList", "ExecuteCommandList"];
  const capabilities = { apis: ["d3d11"], featureLevels: ["11_0"], calls, tables: ["rtvs", "written"] };
  const sent = await scriptsFor(capabilities, 100);
  assert.ok(sent.length > 90);
  assert.deepEqual(sent.flatMap((script) => shortfallOf({ script, checks: [] }, capabilities) ?? []), []);
});

backendTest("webgpu", "a short seeded run finds the shim and the reference in agreement", async () => {
  using space = workspace();
  const { code, out } = await space.omcts("explore", "--adapter=webgpu", "--seed=7", `--cases=${IS_WHOLE ? 200 : 40}`);
  assert.match(out, /^OK: \d{2,3} sequences .* 0 findings/);
  assert.equal(code, 0);
});
