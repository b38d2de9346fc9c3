import assert from "node:assert/strict";
import { expecting, paintingCase } from "../../tests/support/pixels.ts";
import { differenceBetween } from "../certify/rejudge.ts";
import { judge } from "./judge.ts";

const whole = (codes, place = {}) => ({ layer: 0, x: 0, y: 0, width: 2, height: 2, codes, ...place });

function verdictOn(format, expected, ...regions) {
  return judge(paintingCase(format, [expecting(expected)]), { observations: [{ texels: { rA: regions } }] });
}

function passingAmong(format, expected, codes) {
  return codes.filter((code) => verdictOn(format, expected, whole([code])).status === "pass");
}

Deno.test("within counts codes in the order of their values, and stops at the ends", () => {
  assert.deepEqual(passingAmong("R8_UNORM", { codes: [0], within: 1 }, [0, 1, 2, 255]), [0, 1]);
  assert.deepEqual(passingAmong("R8_SNORM", { codes: [0], within: 1 }, [0, 1, 2, 254, 255]), [0, 1, 255]);
  assert.deepEqual(passingAmong("R8_SINT", { codes: [127], within: 1 }, [126, 127, 128]), [126, 127]);
  assert.deepEqual(passingAmong("R16_FLOAT", { codes: [0x7c00], within: 1 }, [0x7bff, 0x7c01]), [0x7bff]);
});

Deno.test("a channel may be any NaN, one of several codes, or a value between two codes", () => {
  assert.deepEqual(passingAmong("R16_FLOAT", { codes: ["NaN"] }, [0x7c00, 0x7c01, 0xfc00, 0xffff]), [0x7c01, 0xffff]);
  assert.deepEqual(passingAmong("R8_UINT", { codes: [[1, { from: 4, to: 5 }]] }, [1, 2, 4, 5, 6]), [1, 4, 5]);
  assert.deepEqual(passingAmong("R8_UNORM", { values: [0.5, 0, 0, 0] }, [126, 127, 128, 129]), [127, 128]);
  assert.deepEqual(passingAmong("R16_FLOAT", { values: ["-0", 0, 0, 0] }, [0, 0x8000]), [0x8000]);
});

Deno.test("a failure shows the legal codes beside those that were read, and where", () => {
  const regions = [whole([9, 1], { height: 1 }), whole([12, 7], { y: 1, height: 1 })];
  assert.deepEqual(verdictOn("R8G8_UINT", { codes: [10, null], within: 1 }, ...regions).mismatches, [{
    step: 1,
    table: "texels",
    expected: { "rA (2 of 4 texels, from 0,1)": "[9..11, any]" },
    actual: { "rA (2 of 4 texels, from 0,1)": "[12, 7]" },
  }]);
});

Deno.test("a texel that is left out, given twice, outside the view or short of codes fails", () => {
  const answers = [[whole([1], { height: 1 })], [whole([1]), whole([1])], [whole([1], { x: 1 })], [whole([])]];
  assert.deepEqual(
    answers.map((regions) => Object.values(verdictOn("R8_UINT", { codes: [1] }, ...regions).mismatches[0].actual)),
    [
      ["not returned"],
      ["returned twice"],
      ["regions of another shape"],
      ["regions of another shape"],
    ],
  );
});

Deno.test("two legal results are no difference against a golden, and two wrong ones are", () => {
  const verdict = (code) => verdictOn("R8_UNORM", { codes: [[127, 128]] }, whole([code]));
  const differences = [[127, 128], [5, 5], [5, 6]].map(([a, b]) => differenceBetween(verdict(a), verdict(b)));
  assert.deepEqual(differences.map(Boolean), [false, false, true]);
});

Deno.test("samples are counted in any order, and each must be there", () => {
  const resources = { A: { type: "texture2d", format: "R8_UINT", size: [2, 2], samples: 4 } };
  const expected = expecting({ samples: [{ count: 3, codes: [0] }, { count: 1, codes: [9] }] });
  const testCase = paintingCase("R8_UINT", [expected], { resources });
  const statusOf = (...codes) => {
    const rA = codes.map((code, sample) => whole([code], { sample }));
    return judge(testCase, { observations: [{ texels: { rA } }] }).status;
  };
  assert.deepEqual([statusOf(9, 0, 0, 0), statusOf(0, 0, 9, 0)], ["pass", "pass"]);
  assert.deepEqual([statusOf(9, 9, 0, 0), statusOf(0, 0, 0, 0), statusOf(9, 0, 0)], ["fail", "fail", "fail"]);
});
