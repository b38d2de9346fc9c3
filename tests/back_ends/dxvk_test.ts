import assert from "node:assert/strict";
import { checkReproAgainst } from "../../tools/repro_check.ts";
import { backendTest } from "../support/backends.ts";
import { workspace } from "../support/cli.ts";
import { holdBaseline } from "../support/hold_baseline.ts";

backendTest(["wine", "mingw"], "DXVK holds its baseline", async (t) => {
  using space = workspace();
  const report = await holdBaseline(space, "dxvk.csv", { adapter: "dxvk" });
  assert.ok(report.results.filter(({ api }) => api === "d3d12").every(({ skip }) => /d3d12\.dll/.test(skip.reason)));

  await t.step("the exported C program gives the adapter's verdict on every case but the longest", async () => {
    // The tours would double the time to compile, and make no call that a shorter case lacks.
    space.write("short.json", { ...report, results: report.results.filter(({ steps }) => steps.length <= 200) });
    assert.deepEqual(await checkReproAgainst(space.path("short.json"), { dxvk: true }), []);
  });
});
