import assert from "node:assert/strict";
import { workspace } from "../../tests/support/cli.ts";
import { expecting, paintingCase, paintingFile } from "../../tests/support/pixels.ts";
import { loadSuite } from "./load.ts";

const ZERO = expecting({ values: [0, 0, 0, 0] });
const binding = (
  target,
) => [[{ OMSetBlendState: { state: "S" } }, ZERO], { blendStates: { S: { targets: [target] } } }];

const multisampled = (format) => ({ resources: { A: { type: "texture2d", format, samples: 4 } } });
const sampled = (...shares) => expecting({ samples: shares.map(([count, code]) => ({ count, codes: [code] })) });

const MISTAKES = [
  ["R8G8_UNORM", [[expecting({ codes: [1, 2, 3] })]], /has the channels RG\./],
  ["R8_UNORM", [[expecting({ codes: [256] })]], /256 is no code of a number in the 8 bits of R/],
  ["R8_UNORM", [[expecting({ codes: ["NaN"] })]], /cannot hold NaN/],
  ["R16_FLOAT", [[expecting({ values: [0.1, 0, 0, 0] })]], /16-bit float channel R cannot hold 0\.1/],
  ["R8_UNORM", [[expecting({ codes: [null] })]], /expects nothing of "rA"/],
  ["R8_UNORM", [[expecting({ depth: 1 })]], /either codes or values/],
  ["R8_UNORM", [[expecting({ codes: [0], rect: [0, 0, 1, 1] })]], /first entry is for every texel/],
  ["R8_UNORM", [[expecting([{ codes: [0] }, { codes: [1], rect: [0, 0, 3, 1] }])]], /does not lie in the view/],
  ["R8_UINT", [[{ paint: { colors: [[0.5, 0, 0, 0]] } }, ZERO]], /0\.5 is no 32-bit uint/],
  ["R8_UNORM", [[{ paint: { colors: [[1, 1, 1, 1]], pixelShader: false } }, ZERO]], /With no pixel shader/],
  ["R8_UNORM", [[{ draw: { targets: [0] } }, ZERO]], /cannot go with the steps and tables of pixels/],
  ["R8_SNORM", [[{ draw: { targets: [0] } }, { expect: { written: { rA: 0 } } }]], /R8_SNORM holds no marks/],
  ["R8_UNORM", [[{ OMSetBlendState: { writeMask: 1, sampleMask: 1 } }, ZERO]], /stands for a whole state/],
  ["R8_UNORM", [[{ OMSetBlendState: { state: "Ovr" } }, ZERO], { blendStates: { Over: {} } }], /blend state.*Over/],
  ["R8_UNORM", binding({ alpha: ["SRC_COLOR", "ONE", "ADD"] }), /SRC_COLOR cannot be a factor of alpha/],
  ["R8_UNORM", [[{ paint: { shaderDepth: 0.5, earlyTests: true } }, ZERO]], /early tests cannot write depth/],
  ["R8_UNORM", [[{ expect: { result: "S_OK" } }]], /result needs a step before it/],
  ["R8_UNORM", [[{ expect: { descriptions: { S: "S" } } }], { blendStates: { S: {} } }], /No step before this one/],
  ["R8_UNORM", [[sampled([3, 0], [2, 1])], multisampled("R8_UNORM")], /add up to 5, but a texel has 4/],
  ["R8_UNORM", [[sampled([3, [0, 1]], [1, 1])], multisampled("R8_UNORM")], /could meet two of these entries/],
  ["R8_SNORM", [[ZERO], multisampled("R8_SNORM")], /Read them through an integer view/],
  ["R8_UINT", binding({ logicOp: "XOR" }), /logic op needs feature level 11_1/],
];

for (const [format, parts, message] of MISTAKES) {
  Deno.test(`a vector is refused: ${message.source}`, () =>
    assert.throws(() => paintingCase(format, ...parts), message));
}

Deno.test("a state may be spelt as in the headers, and a number as in C", () => {
  const digestOf = (color, value) => {
    const [[bind], states] = binding({ color });
    return paintingCase("R16_FLOAT", [bind, { paint: { colors: [[value, 0, 0, 0]] } }, ZERO], states).digest;
  };
  const plain = digestOf(["ONE", "SRC_ALPHA", "ADD"], 0.5);
  assert.equal(digestOf(["D3D11_BLEND_ONE", "src_alpha", "D3D12_BLEND_OP_ADD"], "0.5f"), plain);
  assert.notEqual(digestOf(["ONE", "ONE", "ADD"], 0.5), plain);
});

Deno.test("a state that a step spells out is the same as a named one", () => {
  const target = { color: ["ONE", "ONE", "ADD"] };
  const { script } = paintingCase("R8_UNORM", [{ OMSetBlendState: { state: { targets: [target] } } }, ZERO]);
  const named = paintingCase("R8_UNORM", ...binding(target)).script;
  assert.deepEqual(script.blendStates[script.steps[1].state], named.blendStates.S);
});

Deno.test("a file for both APIs gives each vector to each, but for one that names its own", () => {
  const vectors = [{ id: "shared", steps: ["$clear", ZERO] }, { id: "own", api: "d3d12", steps: ["$clear", ZERO] }];
  const clearing = (key) => ({
    format: 1,
    shared: true,
    values: { clear: { ClearRenderTargetView: { [key]: "rA", color: [0, 0, 0, 0] } } },
  });
  const file = { ...paintingFile("R8_UNORM", []), api: "both", use: { d3d11: "a.json", d3d12: "b.json" }, vectors };
  using space = workspace({ "v.json": file, "a.json": clearing("view"), "b.json": clearing("handle") });
  const cases = loadSuite(space.path("v.json")).cases.map(({ id, script }) => `${id} ${script.api}`);
  assert.deepEqual(cases.sort(), ["d3d11.t.shared d3d11", "d3d12.t.own d3d12", "d3d12.t.shared d3d12"]);
});
