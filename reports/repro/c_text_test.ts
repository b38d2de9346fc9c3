import assert from "node:assert/strict";
import * as fc from "fast-check";
import { cComment, cString, Variables } from "./c_text.ts";

const PIECES = ["*", "/", "\\", "?", "\n", "\r", '"', " ", "%", "a", "7", "é", "\u202e", "\0", "x".repeat(109)];
const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(""));

Deno.test("a comment ends only at its end, and has no trigraph, line splice or other than ASCII", () => {
  fc.assert(
    fc.property(fc.array(awkwardText, { minLength: 1, maxLength: 3 }), (lines) => {
      assert.doesNotMatch(cComment(lines).slice(2, -2), /\*\/|\/\*|\?\?|\\|[^\n -~]/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("a string has no trigraph, and reads back as the text's UTF-8", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const literal = cString(text);
      assert.match(literal, /^(?:"(?:[ !#-[\]-~]|\\["\\?]|\\[0-3][0-7]{2})*"(?:\n +)?)+$/);
      assert.doesNotMatch(literal, /\?\?/);
      const read = literal.replace(/"\n +"/g, "").slice(1, -1)
        .replace(/\\(\d{3}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : code);
      assert.deepEqual(Uint8Array.from(read, (byte) => byte.charCodeAt(0)), new TextEncoder().encode(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("names that clean up alike get variables of their own, and keep them", () => {
  const variables = new Variables();
  const names = ["a-b", "a_b", "a_b_2", "á_b", "名", "前", "a-b"];
  assert.deepEqual(
    names.map((name) => variables.of("rtv", name)),
    ["rtv_a_b", "rtv_a_b_2", "rtv_a_b_2_2", "rtv_a_b_3", "rtv__", "rtv___2", "rtv_a_b"],
  );
});
