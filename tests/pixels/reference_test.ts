import assert from "node:assert/strict";
import { join } from "node:path";
import { legalResults } from "../../adapters/reference/mod.ts";
import { legalText } from "../../harness/judge/texel_text.ts";
import { FEATURES, loadSuite, reference, run } from "../../mod.ts";
import { ROOT } from "../../tools/run_command.ts";
import { workspace } from "../support/cli.ts";
import { unfairnessOf } from "../support/legal.ts";
import { expecting, paintingCase } from "../support/pixels.ts";

const example = loadSuite(join(ROOT, "examples/pixels.yaml"));

Deno.test("the manual's example admits all that is legal", () => {
  assert.deepEqual(example.cases.flatMap(unfairnessOf), []);
});

Deno.test("an expectation that only one legal result meets is found, and so is undefined behaviour", () => {
  const half = { paint: { colors: [[0.5, 0, 0, 0]] } };
  assert.deepEqual(unfairnessOf(paintingCase("R8_UNORM", [half, expecting({ codes: [128] })])), [
    "t.v, step 3: rA must be [128], but may be [127..128]",
  ]);
  const blendStates = { Sum: { targets: [{ color: ["ONE", "ONE", "ADD"] }] } };
  const steps = [{ OMSetBlendState: { state: "Sum" } }, { paint: { colors: [[1, 0, 0, 0]] } }];
  const blendsIntegers = paintingCase("R8_UINT", [...steps, expecting({ codes: [1] })], { blendStates });
  assert.match(unfairnessOf(blendsIntegers)[0], /rests on undefined behaviour/);
});

Deno.test("an adapter that names only the features of binding gets no pixel case", async () => {
  const start = () => ({ ...reference.start(), capabilities: { apis: ["d3d11", "d3d12"], features: [...FEATURES] } });
  const whole = loadSuite();
  const suite = { ...whole, cases: whole.cases.filter(({ rules }) => rules.some((id) => id.startsWith("pixels."))) };
  const { summary, results } = await run({ start, run: assert.fail }, { suite });
  assert.ok(results.length > 2000);
  assert.equal(summary.skip, results.length);
});

function legalAfter(format, steps, color) {
  const blendStates = { S: { targets: [{ color, alpha: ["ONE", "ZERO", "ADD"] }] } };
  const { script } = paintingCase(format, [...steps, expecting({ values: [0, 0, 0, 0] })], { blendStates });
  return legalText(format, legalResults(script).next().value("rA", 0, 0, 0));
}

// Each is worked out from sections 3.2.2 and 3.2.3 of the functional specification.
const CONVERSIONS = [
  ["R8G8B8A8_UNORM", [0.5, 0.25, "NaN", "Infinity"], "[127..128, 64, 0, 255]"],
  ["R8G8B8A8_SNORM", [-0.5, -1, 0.001, -2], "[192..193, 129, 0, 129]"],
  ["R16G16B16A16_FLOAT", [1e9, -1e9, 1.0009, 2 ** -24], "[0x7bff, 0xfbff, 0x3c00, 0x1]"],
  ["R11G11B10_FLOAT", [-1, "Infinity", 1e9, 0], "[0x0, 0x7c0, 0x3df]"],
  ["R32G32_FLOAT", [2 ** -140, "NaN", 0, 0], "[0x0|0x200, NaN]"],
  ["R8G8B8A8_SINT", [300, -300, -1, 0], "[127, 128, 255, 0]"],
  ["R10G10B10A2_UINT", [2000, 5, 0, 4], "[1023, 5, 0, 3]"],
  // 0.0201 is 0.623 codes of five bits, and 0.608 if it first becomes 5 of 255. Only 1 is within 0.6 of either.
  ["B5G6R5_UNORM", [0.5, 1, 0.0201, 0], "[15..16, 63, 1]"],
];

for (const [format, color, legal] of CONVERSIONS) {
  Deno.test(`a conversion to ${format} has the legal results of the specification`, () => {
    assert.equal(legalAfter(format, [{ paint: { colors: [color] } }]), legal);
  });
}

Deno.test("a blend may round each of its steps, and an exact one has one result", () => {
  const blend = (format, destination, source, equation) =>
    legalAfter(format, [
      { ClearRenderTargetView: { view: "rA", color: destination } },
      { OMSetBlendState: { state: "S" } },
      { paint: { colors: [source] } },
    ], equation);
  const sum = ["ONE", "ONE", "ADD"];
  // Each half is 127 or 128, and their sum is clamped.
  assert.equal(blend("R8_UNORM", [0.5, 0, 0, 0], [0.5, 0, 0, 0], sum), "[254..255]");
  assert.equal(blend("R8_UNORM", [0.2, 0, 0, 0], [0.4, 0, 0, 0], sum), "[153]");
  // A fifth of 104 is 20.8, and a product may be rounded either way.
  assert.equal(blend("R8_UNORM", [0, 0, 0, 0], [104 / 255, 0, 0, 0.2], ["SRC_ALPHA", "ZERO", "ADD"]), "[20..21]");
  // 1 - -1 is 2 inside the blend, and 25 of 127 doubles.
  assert.equal(blend("R8_SNORM", [0, 0, 0, 0], [25 / 127, 0, 0, -1], ["INV_SRC_ALPHA", "ZERO", "ADD"]), "[50]");
  assert.equal(blend("R32_FLOAT", ["Infinity", 0, 0, 0], [1, 0, 0, 0], ["ONE", "ZERO", "ADD"]), "[NaN]");
  assert.equal(blend("R32_FLOAT", ["NaN", 0, 0, 0], [1, 0, 0, 0], ["ZERO", "ZERO", "MIN"]), "[0x3f800000]");
});

Deno.test("discarded memory may pass or fail a test, and resolve to anything", () => {
  const legalOf = (resources, views, steps, view) => {
    const vectors = [{
      id: "v",
      steps: [...steps, "EndRenderPass", { expect: { texels: { [view]: { values: [0, 0, 0, 0] } } } }],
    }];
    using space = workspace({ "v.json": { format: 1, suite: "t", api: "d3d12", resources, views, vectors } });
    return legalResults(loadSuite(space.path("v.json")).cases[0].script).next().value(view, 0, 0, 0)[0];
  };
  const texture = (format, samples = 1) => ({ type: "texture2d", format, samples });
  const tested = legalOf({ A: texture("R8_UNORM"), Z: texture("D32_FLOAT") }, { rA: { rtv: "A" }, dZ: { dsv: "Z" } }, [
    { BeginRenderPass: { targets: [{ handle: "rA" }], depthStencil: { handle: "dZ", depth: { begin: "DISCARD" } } } },
    { paint: { colors: [[1, 0, 0, 0]], depth: 0 } },
  ], "rA");
  assert.deepEqual(tested, [[0, 0], [255, 255]]);
  for (const format of ["R16_SNORM", "R16_FLOAT"]) {
    const resolved = legalOf({ A: texture(format, 4), B: texture(format) }, { rA: { rtv: "A" }, rB: { rtv: "B" } }, [
      { BeginRenderPass: { targets: [{ handle: "rA", begin: "DISCARD", resolveTo: "rB" }] } },
    ], "rB");
    assert.deepEqual(resolved, [[0, 0xffff]], format);
  }
});
