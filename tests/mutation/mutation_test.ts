import assert from "node:assert/strict";
import { runModel } from "../../adapters/reference/mod.ts";
import { judge, loadSuite } from "../../mod.ts";
import binding from "./binding_mutants.ts";
import counters from "./counter_mutants.ts";
import d3d12 from "./d3d12_mutants.ts";
import features from "./feature_mutants.ts";
import hazards from "./hazard_mutants.ts";
import pixels from "./pixel_mutants.ts";
import state from "./state_mutants.ts";

const MUTANTS = [...binding, ...counters, ...hazards, ...state, ...d3d12, ...features, ...pixels];
/** Direct3D 12 has no getter, so only a draw to an empty slot shows these. */
const SHOWN_BY_CORROBORATED_MEANS = ["d3d12.set.none", "d3d12.state.reset", "d3d12.state.clear"];
const suite = loadSuite();

Deno.test("every documented and corroborated rule has a mutant, and no other has", () => {
  const judged = [...suite.rules].filter(([, { basis }]) => basis !== "open").map(([id]) => id);
  assert.deepEqual([...new Set(MUTANTS.map(({ rule }) => rule))].sort(), judged.sort());
});

for (const { rule, mistake, model } of MUTANTS) {
  Deno.test(`${rule} kills the mutant that ${mistake}`, () => {
    // A case of the rule's own basis, so that a documented rule's mutant could not be certified.
    const wanted = SHOWN_BY_CORROBORATED_MEANS.includes(rule) ? "corroborated" : suite.rules.get(rule).basis;
    const citing = suite.cases.filter(({ rules, basis }) => rules.includes(rule) && basis === wanted);
    assert.ok(citing.some((testCase) => judge(testCase, runModel(testCase.script, { model })).status === "fail"));
  });
}
