// What the shipped suite promises about itself.
import assert from "node:assert/strict";
import { runModel } from "../adapters/reference/mod.ts";
import { partOf } from "../harness/calls/features.ts";
import { coverageOf } from "../harness/vectors/coverage.ts";
import { matchesPattern } from "../harness/vectors/select.ts";
import { judge, loadSuite } from "../mod.ts";
import { unfairnessOf } from "./support/legal.ts";

const suite = loadSuite();
const { binding, pixels } = Object.groupBy(suite.cases, ({ script }) => partOf(script));
const idsOf = (cases) => cases.map(({ id }) => id);

function tracedBy({ script }) {
  const traced = new Set();
  runModel(script, { trace: (rule) => traced.add(rule) });
  return [...traced];
}

const coverage = coverageOf(suite);

Deno.test("every rule has a vector", () => {
  assert.deepEqual(idsOf(coverage.filter(({ cases }) => cases.length === 0)), []);
});

Deno.test("every judged rule is tried in every possible pair of its settings", () => {
  const judged = coverage.filter(({ basis }) => basis !== "open");
  // A pixel rule about making or querying objects has no setting to vary.
  const hasTooFew = ({ id, dimensions }) => !(dimensions?.length >= (id.startsWith("pixels.") ? 0 : 3));
  assert.deepEqual(idsOf(judged.filter(hasTooFew)), []);
  assert.deepEqual(judged.flatMap(({ id, holes }) => holes.map((hole) => [id, hole])), []);
});

Deno.test("every entry of a coverage plan is about some rule", () => {
  const patterns = suite.plans.flatMap(({ coverage }) => coverage.unless.flatMap(({ rules }) => rules));
  assert.deepEqual(patterns.filter((pattern) => !coverage.some(({ id }) => matchesPattern(id, pattern))), []);
});

/** For each SRV that is bound just before an expectation, whether that finds it. */
function fatesIn({ script, checks }) {
  return checks.flatMap(({ step, expected }) => {
    const found = new Set(Object.values(expected.tables).flatMap(Object.values));
    const before = script.steps.slice(0, step);
    const srvCalls = before.slice(before.findLastIndex(({ call }) => call !== "SetShaderResources") + 1);
    const srvs = srvCalls.flatMap((call) => expected.tables[`srvs.${call.stage}`] ? call.srvs : []);
    return srvs.filter(Boolean).map((name) => found.has(name));
  });
}

Deno.test("a case that says it shows an aftermath binds an input after an output, and finds it there or not", () => {
  const claiming = suite.cases.filter(({ setting, rules }) => setting?.aftermath && !rules[0].endsWith("assembler"));
  const isShown = (it) => it.setting.aftermath.every((row) => fatesIn(it).includes(row === "freed"));
  assert.deepEqual(idsOf(claiming.filter((it) => !isShown(it))), []);
});

Deno.test("every source has a link", () => {
  const unlinked = coverage.filter(({ source, links }) => !links && source !== "No source");
  assert.deepEqual(idsOf(unlinked), []);
});

Deno.test("every case cites rules of its own API or of both, and has a title", () => {
  const isSound = ({ id, rules, script, title }) =>
    rules.length > 0 && rules.every((it) => it.startsWith(script.api) || it.startsWith("pixels.")) &&
    title.includes(" ") &&
    id.startsWith(script.api);
  assert.deepEqual(idsOf(suite.cases.filter((it) => !isSound(it))), []);
});

Deno.test("no two cases are the same case", () => {
  const repeats = [...Map.groupBy(suite.cases, ({ digest }) => digest).values()].filter(({ length }) => length > 1);
  assert.deepEqual(repeats.map(idsOf), []);
});

Deno.test("the reference passes every judged case, and gives a named answer to every open one", () => {
  const isFine = ({ status, outcome, candidates }) => status === "pass" || candidates?.includes(outcome);
  assert.deepEqual(idsOf(suite.cases.filter((it) => !isFine(judge(it, runModel(it.script))))), []);
});

Deno.test("no judged case depends on an open question or on undefined behaviour", () => {
  const isUnsettled = (rule) => rule !== "outside" && (suite.rules.get(rule)?.basis ?? "open") === "open";
  const dependent = suite.cases.filter(({ basis }) => basis !== "open")
    .map((it) => [it.id, ...tracedBy(it).filter(isUnsettled)]);
  assert.deepEqual(dependent.filter(({ length }) => length > 1), []);
});

Deno.test("no documented case depends on a rule that the model knows to be only corroborated", () => {
  const isCorroborated = (rule) => suite.rules.get(rule)?.basis === "corroborated";
  const dependent = suite.cases.filter(({ basis }) => basis === "documented")
    .map((it) => [it.id, ...tracedBy(it).filter(isCorroborated)]);
  assert.deepEqual(dependent.filter(({ length }) => length > 1), []);
});

Deno.test("a case that draws to an empty UAV slot, or past Direct3D 12's count, cites the rule for that", () => {
  const isUncited = (it) => tracedBy(it).some((rule) => rule.endsWith(".unbound_slot") && !it.rules.includes(rule));
  assert.deepEqual(idsOf(suite.cases.filter((it) => it.basis !== "open" && isUncited(it))), []);
});

Deno.test("every open case touches the question that it cites", () => {
  // The model has one order of records, so it cannot see this question.
  const untraced = ["d3d11.count.append_order"];
  const open = suite.cases.filter(({ basis, rules }) => basis === "open" && !untraced.includes(rules[0]));
  assert.deepEqual(idsOf(open.filter((it) => !tracedBy(it).includes(it.rules[0]))), []);
});

Deno.test("an adapter that binds nothing fails nearly every case", () => {
  const idle = ({ script }) => runModel({ ...script, steps: script.steps.filter(({ call }) => !/Set/.test(call)) });
  const passing = binding.filter((it) => judge(it, idle(it)).status === "pass");
  assert.ok(passing.length < binding.length * 0.03, `${passing.length} cases pass`);
});

Deno.test("an adapter that neither paints nor clears fails nearly every case that reads texels", () => {
  const isWork = ({ call }) => /^paint|^Clear.*View|RenderPass/.test(call);
  const idle = ({ script }) => runModel({ ...script, steps: script.steps.filter((step) => !isWork(step)) });
  const reading = pixels.filter(({ script }) => script.steps.some(({ texels }) => texels));
  const passing = reading.filter((it) => judge(it, idle(it)).status === "pass");
  assert.ok(passing.length < reading.length * 0.03, `${passing.length} cases pass`);
});

Deno.test("every judged expectation of a texel admits all that is legal", () => {
  assert.deepEqual(pixels.filter(({ basis }) => basis !== "open").flatMap(unfairnessOf), []);
});
