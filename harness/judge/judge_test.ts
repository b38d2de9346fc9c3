import assert from "node:assert/strict";
import { join } from "node:path";
import { workspace } from "../../tests/support/cli.ts";
import { loadSuite, reference, run } from "../../mod.ts";
import { ROOT } from "../../tools/run_command.ts";
import { judge } from "./judge.ts";

function caseExpecting(written, { counter = null } = {}) {
  const resources = { A: { type: "texture2d" }, Q: { type: "buffer", bytes: 256, stride: 4 } };
  const views = { rA: { rtv: "A" }, uQ: { uav: "Q", counter } };
  const vectors = [{ id: "v", steps: [{ draw: {} }, { expect: { written } }] }];
  using space = workspace({ "v.json": { format: 1, suite: "t", api: "d3d11", resources, views, vectors } });
  return loadSuite(space.path("v.json")).cases[0];
}

const region = (resource, x, y, width, height, mark = 0) => ({ resource, mip: 0, layer: 0, mark, x, y, width, height });
const statusOf = (testCase, ...written) => judge(testCase, { observations: [{ written }] }).status;

Deno.test("a written area may be cut into rectangles in any way, but must be exactly that area", () => {
  const whole = caseExpecting({ rA: 0 });
  assert.equal(statusOf(whole, region("A", 0, 0, 8, 8)), "pass");
  assert.equal(statusOf(whole, region("A", 3, 2, 5, 6), region("A", 0, 0, 8, 2), region("A", 0, 2, 3, 6)), "pass");
  assert.equal(statusOf(whole, region("A", 0, 0, 8, 7), region("A", 0, 7, 7, 1)), "fail");
  assert.equal(statusOf(whole, region("A", 0, 0, 8, 8, 1)), "fail");
  assert.equal(statusOf(whole, { ...region("A", 0, 0, 8, 8), mip: 1 }), "fail");
  assert.equal(statusOf(whole, region("A", 0, 0, 8, 8), region("Q", 0, 0, 1, 1, "garbage")), "fail");
  assert.equal(statusOf(whole), "fail");
});

Deno.test("appended records may lie anywhere below the count, but must all be there", () => {
  const appended = caseExpecting({ uQ: { mark: 0, firstElement: 5, elements: 3, anyOrder: true } }, {
    counter: "append",
  });
  assert.equal(statusOf(appended, region("Q", 5, 0, 3, 1)), "pass");
  assert.equal(statusOf(appended, region("Q", 0, 0, 2, 1), region("Q", 7, 0, 1, 1)), "pass");
  assert.equal(statusOf(appended, region("Q", 6, 0, 3, 1)), "fail");
  assert.equal(statusOf(appended, region("Q", 5, 0, 2, 1)), "fail");
});

Deno.test("an open case names the candidate that it matched, or other", () => {
  const open = loadSuite(join(ROOT, "suites/d3d11/ref.yaml")).cases.find(({ basis }) => basis === "open");
  const outcomeOf = (releaseResult) => judge(open, { observations: [{ releaseResult }] }).outcome;
  assert.deepEqual([0, 1, 2].map(outcomeOf), ["private", "counted", "other"]);
  assert.equal(judge(open, { observations: [] }).status, "fail");
});

Deno.test("a getter that writes past its array fails, though every entry is right", () => {
  const one = loadSuite(join(ROOT, "suites/d3d11/get.yaml")).cases.find(({ id }) =>
    id.endsWith("rtvs.getter_plain.count_1")
  );
  const statusWith = (overrun) => judge(one, { observations: [{ returned: { rtvs: ["r0"], overrun } }] }).status;
  assert.deepEqual([false, true].map(statusWith), ["pass", "fail"]);
});

Deno.test("an adapter with getters only can fail a case that draws, but can never pass one", async () => {
  const suite = loadSuite(join(ROOT, "examples/vectors.yaml"));
  const description = await reference.start();
  const start = () => ({ ...description, capabilities: { apis: ["d3d11"], tables: ["rtvs", "uavs", "srvs"] } });
  const right = await run({ start, run: reference.run }, { suite });
  assert.deepEqual([right.summary.skip, right.results[0].skip.reason], [2, "The adapter does not support written."]);
  const wrong = await run({ start, run: () => ({ observations: [{ rtvs: {}, uavs: {}, srvs: { ps: {} } }] }) }, {
    suite,
  });
  assert.equal(wrong.summary.fail, 2);
});
