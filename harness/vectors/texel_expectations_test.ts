import assert from "node:assert/strict";
import { expecting, paintingCase } from "../../tests/support/pixels.ts";

const ZERO = expecting({ values: [0, 0, 0, 0] });
const binding = (
  target,
) => [[{ OMSetBlendState: { state: "S" } }, ZERO], { blendStates: { S: { targets: [target] } } }];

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
