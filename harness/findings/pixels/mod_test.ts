import assert from "node:assert/strict";
import { loadSuite, reference, run } from "../../../mod.ts";
import { misreadingFamily } from "../../../tools/grouping/misreadings.ts";
import { partOf } from "../../calls/features.ts";
import { describeSteps } from "../../judge/story.ts";
import { groupFailures } from "../mod.ts";
import { isOfPixels } from "./mod.ts";
import { symptomOf } from "./symptom.ts";

const shipped = loadSuite();
const suite = {
  ...shipped,
  cases: shipped.cases.filter(({ script, basis }) => partOf(script) === "pixels" && basis !== "open"),
};
const family = misreadingFamily();
const resultsOf = async (answer) => (await run({ ...reference, run: answer }, { suite })).results;
const planted = (...names) => family.plant(family.faults.filter(([name]) => names.includes(name)));

const results = await resultsOf(
  await planted("REV_SUBTRACT as SUBTRACT", "INCR_SAT as INCR", "a pass that does not clear"),
);
const findings = groupFailures(results);

Deno.test("three faults give three findings, each named for its cause", () => {
  const titles = findings.map(({ title }) => title).sort();
  assert.equal(titles.length, 3, titles.join("\n"));
  assert.match(titles[0], /after BeginRenderPass with the access CLEAR/);
  assert.match(titles[1], /^Colour is wrong after a paint with the blend operation REV_SUBTRACT/);
  assert.match(titles[2], /^Stencil is wrong after a paint with the stencil operation INCR_SAT/);
  assert.ok(findings.some(({ rules }) => rules.includes("pixels.pass.clear")));
});

Deno.test("each failure is in one finding, the shortest first, in any order of results", () => {
  const failing = results.filter(({ status }) => status === "fail");
  assert.deepEqual(findings.flatMap(({ cases }) => cases).sort(), failing.map(({ id }) => id).sort());
  for (const { cases } of findings) {
    const lengths = cases.map((id) => failing.find((it) => it.id === id).steps.length);
    assert.equal(lengths[0], Math.min(...lengths));
  }
  assert.deepEqual(groupFailures(results.toReversed()), findings);
});

Deno.test("with no passes to go by, faults of different topics stay apart", () => {
  const rerun = groupFailures(results.filter(({ status }) => status === "fail"));
  const homes = findings.map(({ cases }) => rerun.findIndex((it) => it.cases.includes(cases[cases.length >> 1])));
  assert.equal(new Set(homes).size, 3);
});

Deno.test("a crash is named for what its cases do", async () => {
  const crashed = await resultsOf((script) => {
    if (script.steps.some(({ call }) => call === "ClearView")) throw new Error("no such method");
    return reference.run(script);
  });
  const [first, ...others] = groupFailures(crashed);
  assert.match(first.title, /ClearView.*no such method/);
  assert.deepEqual(others, []);
});

Deno.test("a damaged report is still grouped", () => {
  const failing = results.filter(({ status }) => status === "fail");
  const damaged = failing.map((it, at) =>
    at % 2 ? { ...it, objects: [] } : { ...it, steps: it.steps.map((line) => line.slice(0, 24)) }
  );
  assert.equal(groupFailures(damaged).flatMap(({ cases }) => cases).length, failing.length);
});

Deno.test("a case's lines tell which part it tests", () => {
  const strays = shipped.cases.filter((it) =>
    isOfPixels({ steps: describeSteps(it) }) !== (partOf(it.script) === "pixels")
  );
  assert.deepEqual(strays.map(({ id }) => id), []);
});

Deno.test("a symptom has the wrong channels, and tells a rounding from a wrong value", () => {
  const slight = { channels: ["G"], isSlight: true, hasShares: false };
  assert.deepEqual(symptomOf("R8G8_SNORM", "[any, 0..1]", "[7, 255]"), slight);
  assert.deepEqual(symptomOf("R16G16_FLOAT", "[NaN, 0x3c00]", "[NaN, 0x3bff]"), slight);
  assert.deepEqual(symptomOf("D24_UNORM_S8_UINT", "depth 0.5, stencil 1", "depth 0.5, stencil 2").channels, ["S"]);
  assert.equal(symptomOf("R8_UINT", "[1]", "[2]").isSlight, false);
});
