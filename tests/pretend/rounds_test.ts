// The suite passes the clean layer, and each fault is a real one. The test of --quick shows that all are caught.
import assert from "node:assert/strict";
import { loadSuite } from "../../mod.ts";
import { sampleOf } from "../support/sample.ts";
import cleanLayer from "./layer/mod.ts";
import { loadRound, roundNames } from "./round.ts";
import { failingCases, judgedCases } from "./score.ts";
import { witnessProblems } from "./witnesses.ts";

const cases = judgedCases(loadSuite());

Deno.test("the clean layer passes every judged case", () => {
  assert.deepEqual(failingCases(cleanLayer, cases).map(({ id }) => id), []);
});

for (const name of sampleOf(roundNames())) {
  Deno.test(`every fault of the round ${name} has a valid witness`, async () => {
    assert.deepEqual(await witnessProblems(await loadRound(name)), []);
  });
}
