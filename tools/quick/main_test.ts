// The committed list. `deno task quick` makes it again when one of these fails.
import assert from "node:assert/strict";
import { loadSuite } from "../../harness/vectors/load.ts";
import { quickCases } from "../../harness/vectors/quick.ts";
import { sampleOf } from "../../tests/support/sample.ts";
import { caseFor } from "./catchers.ts";
import { cheapestFirst } from "./cost.ts";
import { faultGoals, mostQuickCases, mutantGoals, ruleGoals } from "./goals.ts";

const suite = loadSuite();
const quick = cheapestFirst(quickCases(suite.cases));

function assertMet(goals) {
  assert.ok(goals.length > 0);
  assert.deepEqual(goals.filter((goal) => !caseFor(goal, quick)).map(({ name }) => name), []);
}

Deno.test("--quick is at most an eighth of the suite, and has only judged cases", () => {
  assert.ok(quick.length <= mostQuickCases(suite));
  assert.deepEqual(quick.filter(({ basis }) => basis === "open"), []);
});
Deno.test("--quick cites every judged rule", () => assertMet(ruleGoals(suite)));
Deno.test("--quick kills every mutant", async () => assertMet(await mutantGoals()));
Deno.test("--quick catches every fault of the pretend layer", async () => assertMet(await faultGoals(sampleOf)));
