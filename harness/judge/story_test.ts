import assert from "node:assert/strict";
import { workspace } from "../../tests/support/cli.ts";
import { loadSuite } from "../vectors/load.ts";
import { describeObjects } from "./story.ts";

Deno.test("a view is described against its own case's resource, though another case has the same view", () => {
  const vectors = [1, 3].map((mips) => ({
    id: `mips_${mips}`,
    resources: { A: { type: "texture2d", mips } },
    views: { rA: { rtv: "A" } },
    steps: [{ OMSetRenderTargets: { rtvs: ["rA"] } }, { expect: { rtvs: ["rA"] } }],
  }));
  using space = workspace({ "v.json": { format: 1, suite: "t", api: "d3d11", vectors } });
  const lines = loadSuite(space.path("v.json")).cases.map((testCase) => describeObjects(testCase).at(-1));
  assert.deepEqual(lines.map((line) => line.includes("mip 0")), [false, true]);
});
