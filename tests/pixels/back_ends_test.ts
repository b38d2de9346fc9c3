import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { checkReproAgainst } from "../../tools/repro_check.ts";
import { backendTest } from "../support/backends.ts";
import { workspace } from "../support/cli.ts";
import { expecting, paintingFile, PIXEL_VECTORS } from "../support/pixels.ts";

/** Resolves to the ids of the cases that fail. The C export must give every case the same verdict. */
async function failuresOn(adapter, pattern) {
  const red = { paint: { colors: [[1, 0, 0, 1]] } };
  const wrong = expecting([{ codes: [255, 0, 0, 255] }, { codes: [255, 0, 1, 255], rect: [1, 1, 2, 2] }]);
  using space = workspace({ "vectors/wrong.json": paintingFile("R8G8B8A8_UNORM", [red, wrong]) });
  cpSync(PIXEL_VECTORS, space.path("vectors"), { recursive: true });
  const flags = [`--adapter=${adapter}`, `--suite=${space.path("vectors")}`, "--out=out"];
  await space.omctsWith({ WINE_D3D_CONFIG: "" }, "conformance", ...flags, pattern, "t");
  assert.deepEqual(await checkReproAgainst(space.path("out/report.json"), { dxvk: adapter === "dxvk" }), []);
  return space.json("out/report.json").results.filter(({ status }) => status !== "pass").map(({ id }) => id).sort();
}

backendTest(
  ["wine", "mingw"],
  "DXVK passes the pixel vectors of Direct3D 11, but for known faults",
  async () => {
    assert.deepEqual(await failuresOn("dxvk", "pixels.d3d11"), [
      "pixels.d3d11.blend.no_alpha.format_b8g8r8x8_unorm", // Its destination alpha is 0 where the X bits are.
      "pixels.d3d11.clear.buffer", // It cannot create an RTV of a buffer.
      // Wine gives the same, so these are likely Mesa's: NaN becomes -1, and in 8 bits -1 becomes the lowest code.
      "pixels.d3d11.convert.snorm.format_r16g16b16a16_snorm",
      "pixels.d3d11.convert.snorm.format_r8_snorm",
      "pixels.d3d11.convert.snorm.format_r8g8_snorm",
      "pixels.d3d11.convert.snorm.format_r8g8b8a8_snorm",
      "t.v", // It is wrong on purpose.
    ]);
  },
);

backendTest(["wine", "mingw"], "Wine passes those of Direct3D 12, but for its known faults", async () => {
  assert.deepEqual(await failuresOn("d3d", "pixels.d3d12"), [
    "pixels.d3d12.blend_factor.bundle_true", // ExecuteBundle is a stub.
    "pixels.d3d12.stencil_ref.shown_by_stencil", // It cannot copy the stencil plane.
    "t.v",
  ]);
});
