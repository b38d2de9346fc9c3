// What the shipped suite promises about itself.
import assert from "node:assert/strict";
import { runModel } from "../adapters/reference/mod.ts";
import { coverageOf } from "../harness/vectors/coverage.ts";
import { judge, loadSuite } from "../mod.ts";

const suite = loadSuite();
const idsOf = (cases) => cases.map(({ id }) => id);

function tracedBy({ script }) {
  const traced = new Set();
  runModel(script, { trace: (rule) => traced.add(rule) });
  return [...traced];
}

Deno.test("every rule has a vector", () => {
  assert.deepEqual(idsOf(coverageOf(suite).filter(({ cases }) => cases.length === 0)), []);
});

Deno.test("every case cites a rule of its own API, and has a title", () => {
  const isSound = ({ id, rules, script, title }) =>
    rules.length > 0 && rules.every((it) => it.startsWith(script.api)) && title.includes(" ") &&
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
  const dependent = suite.cases.filter(({ basis }) => basis !== "open").map((
    it,
  ) => [it.id, ...tracedBy(it).filter(isUnsettled)]);
  assert.deepEqual(dependent.filter(({ length }) => length > 1), []);
  assert.deepEqual(idsOf(suite.cases.filter((it) => it.undefinedBehaviour && it.basis !== "open")), []);
});

Deno.test("no documented case depends on a rule that the model knows to be only corroborated", () => {
  // Drawing to an empty slot is the only way to show that it is empty; docs/rules.md says so.
  const isCorroborated = (rule) => suite.rules.get(rule)?.basis === "corroborated" && rule !== "d3d12.set.unbound_slot";
  const dependent = suite.cases.filter(({ basis }) => basis === "documented")
    .map((it) => [it.id, ...tracedBy(it).filter((rule) => isCorroborated(rule))]);
  assert.deepEqual(dependent.filter(({ length }) => length > 1), []);
});

Deno.test("every open case touches the question that it cites", () => {
  // The model has one order of records, so it cannot see this question.
  const untraced = ["d3d11.count.append_order"];
  const open = suite.cases.filter(({ basis, rules }) => basis === "open" && !untraced.includes(rules[0]));
  assert.deepEqual(idsOf(open.filter((it) => !tracedBy(it).includes(it.rules[0]))), []);
});

Deno.test("an adapter that binds nothing fails nearly every case", () => {
  const idle = ({ script }) => runModel({ ...script, steps: script.steps.filter(({ call }) => !/Set/.test(call)) });
  const passing = suite.cases.filter((it) => judge(it, idle(it)).status === "pass");
  assert.ok(passing.length < suite.cases.length * 0.03, `${passing.length} cases pass`);
});
