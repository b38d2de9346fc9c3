// The baselines' tests cover the shipped cases. This shows that a wrong texel fails, in the adapter and in C alike.
import assert from "node:assert/strict";
import { checkReproAgainst } from "../../tools/repro_check.ts";
import { backendTest } from "../support/backends.ts";
import { statusesOf, workspace } from "../support/cli.ts";
import { expecting, paintingFile } from "../support/pixels.ts";

backendTest(["wine", "mingw"], "one code that is off by one, in one texel, fails on real DLLs", async () => {
  const vectorOf = (id, blue) => {
    const texels = [{ codes: [255, 0, 0, 255] }, { codes: [255, 0, blue, 255], rect: [1, 1, 2, 2] }];
    const { vectors } = paintingFile("R8G8B8A8_UNORM", [{ paint: { colors: [[1, 0, 0, 1]] } }, expecting(texels)]);
    return { ...vectors[0], id };
  };
  const file = { ...paintingFile("R8G8B8A8_UNORM", []), vectors: [vectorOf("right", 0), vectorOf("wrong", 1)] };
  using space = workspace({ "v.json": file });
  await space.omcts("conformance", "--adapter=dxvk", `--suite=${space.path("v.json")}`, "--out=out");
  assert.deepEqual(statusesOf(space.json("out/report.json")), { right: "pass", wrong: "fail" });
  assert.deepEqual(await checkReproAgainst(space.path("out/report.json"), { dxvk: true }), []);
});
