import assert from "node:assert/strict";
import { backendTest } from "../../tests/support/backends.ts";
import { conformance, converse, ownScripts } from "../../tests/support/d3d.ts";
import { openD3d } from "./mod.ts";

/** Where Wine 10 itself goes wrong in the adapter's vectors. DXVK passes those of Direct3D 11. */
const WINE_FAULTS = [
  "plumbing.d3d11.depth.format_d24_unorm_s8_uint", // It maps depth and stencil in OpenGL's order.
  "plumbing.d3d11.shape.of_sample_layers", // It takes layer 0 for any single layer of a multisampled array.
  "plumbing.features.layer.of_volume", // It ignores the first slice of a 3D RTV.
  "plumbing.features.stage.stage_vs.first_61", // Its shaders have eight UAV slots.
  "plumbing.features.stage.stage_gs.first_61",
  "plumbing.features.stage.stage_ps.first_61",
  "plumbing.features.cast.samples_1", // It encodes sRGB only when slot 0 has that format.
  "plumbing.features.cast.samples_4",
  "plumbing.d3d12.shape.of_row", // It ignores the mip of a 1D RTV.
  "plumbing.d3d12.stencil.format_d24_unorm_s8_uint", // It cannot copy the stencil plane.
  "plumbing.d3d12.stencil.format_d32_float_s8x24_uint",
  "plumbing.d3d12.descriptors", // It does not copy RTV descriptors.
  "plumbing.d3d12.bundle", // ExecuteBundle is a stub.
];

backendTest("wine", "every step and kind of memory works on Wine, which is named for what it is", async () => {
  const { report } = await conformance(["--adapter=d3d", "--device=warp", "--debug-layer"], { WINE_D3D_CONFIG: "" });
  assert.deepEqual(
    report.results.filter(({ status }) => status !== "pass").map(({ id }) => id).sort(),
    WINE_FAULTS.sort(),
  );
  assert.equal(report.adapter.kind, "translation");
  assert.equal(report.adapter.implementation, "Wine 10.0 (OpenGL)");
  assert.equal(report.adapter.details?.["d3d11.dll"], "C:\\windows\\system32\\d3d11.dll");
  assert.match(report.adapter.details?.["driver version"] ?? "", /^[1-9]\d*(\.\d+){3}$/);
  assert.match(report.adapter.details?.["d3d11 debug layer"] ?? "", /^absent/);
});

backendTest("wine", "every Direct3D 11 step works on DXVK, and Direct3D 12 is skipped with the reason", async () => {
  const { code, report } = await conformance(["--adapter=dxvk", "--device=LLVMpipe"]);
  assert.equal(code, 0);
  assert.match(report.adapter.implementation, /^DXVK 2\.6/);
  for (const { id, api, status, skip } of report.results) {
    assert.equal(status, api === "d3d11" ? "pass" : "skip", id);
    if (skip) assert.match(skip.reason, /DXVK has no d3d12\.dll/);
  }
  const { "d3d11.dll": path, "d3d11.dll SHA-256": hash } = report.adapter.details!;
  assert.equal(hash, new Uint8Array(await crypto.subtle.digest("SHA-256", Deno.readFileSync(path!))).toHex());
});

backendTest("wine", "no object outlives its case: each device's last Release returns 0", async () => {
  const program = await openD3d();
  try {
    // On Vulkan, Wine crashes in a draw that declares a high UAV slot.
    const isHigh = (step) => step.call === "draw" && step.uavs?.some(({ slot }) => slot >= 16);
    const scripts = ownScripts().filter(({ steps }) => !steps.some(isHigh));
    const vulkan = { ...program, env: { ...program.env, WINE_D3D_CONFIG: "renderer=vulkan" } };
    const { code, ready, answers, err } = await converse(vulkan, scripts);
    assert.equal(ready.type === "ready" && ready.implementation, "Wine 10.0 (Vulkan)");
    assert.deepEqual(answers.map(({ type }) => type), scripts.map(() => "result"));
    assert.doesNotMatch(err, /still has/);
    assert.equal(code, 0);
  } finally {
    await program.close!();
  }
});
