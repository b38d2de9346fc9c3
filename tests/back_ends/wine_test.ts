import assert from "node:assert/strict";
import { join } from "node:path";
import { readBaseline } from "../../harness/store/baseline.ts";
import { checkReproAgainst } from "../../tools/repro_check.ts";
import { ROOT } from "../../tools/run_command.ts";
import { backendTest } from "../support/backends.ts";
import { workspace } from "../support/cli.ts";
import { holdBaseline } from "../support/hold_baseline.ts";
import { IS_WHOLE } from "../support/sample.ts";

backendTest(["wine", "mingw"], "Wine on OpenGL holds its baseline", async (t) => {
  using space = workspace();
  await holdBaseline(space, "wine-gl.csv", { adapter: "d3d", env: { WINE_D3D_CONFIG: "" } });

  await t.step("it is refused a certificate, with the reason", async () => {
    const { code, out } = await space.omcts("certify", "out/report.json");
    const brokenRules =
      /Documented rules that are broken:[^]*d3d11\.drop\.rtv_overlap[^]*Corroborated cases[^]*Refused/;
    assert.match(out, IS_WHOLE ? brokenRules : /--quick[^]*Refused/);
    assert.equal(code, 1);
  });

  // DXVK's test does the same for Direct3D 11.
  await t.step("the exported C program gives the adapter's verdict on every Direct3D 12 case", async () => {
    const report = space.json("out/report.json");
    space.write("d3d12.json", { ...report, results: report.results.filter(({ api }) => api === "d3d12") });
    assert.deepEqual(await checkReproAgainst(space.path("d3d12.json")), []);
  });
});

backendTest("wine", "Wine on Vulkan holds its baseline, in shuffled order", async () => {
  // Each of its 400 crashes costs a second, so a sample stands for them. Direct3D 12 has no choice of renderer.
  const { statuses } = readBaseline(join(ROOT, "baselines/wine-vulkan.csv"));
  const crashes = [...statuses.keys()].filter((id) => statuses.get(id) === "crash");
  const left = crashes.filter((_, index) => index % 25 > 0).map((id) => `^${id}$`);
  using space = workspace({ "skips.txt": ["^d3d12", left.join("|")].join("\n") });
  await holdBaseline(space, "wine-vulkan.csv", {
    adapter: "d3d",
    flags: ["--shuffle=1", "--renderer=vulkan", "--skips=skips.txt"],
  });
});
