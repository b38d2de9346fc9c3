import assert from "node:assert/strict";
import { z } from "../deps/zod.ts";
import { uint } from "../vectors/spellings.ts";
import { callsOn, featuresOfCall, printCall, resolveCall, vectorSchemaOf, wireSchemaOf } from "./call.ts";
import { context } from "./d3d11/parameters.ts";
import { added, defaulted } from "./parameter.ts";

const SET_THING = callsOn()({
  context,
  count: { ...defaulted(uint, z.uint32(), 7), alias: "number" },
  layer: added("layeredDraws", uint, z.uint32()),
});

function stepOf(written) {
  const args = vectorSchemaOf(SET_THING).parse(written);
  return resolveCall("SetThing", SET_THING, { scene: {}, name: "SetThing", args, path: [] });
}

Deno.test("one declaration gives a call's vector form, wire form, printed form and features", () => {
  const [plain, full] = [stepOf({}), stepOf({ context: "deferred", number: 2, layer: 1 })];
  assert.deepEqual(plain, { call: "SetThing", context: "immediate", count: 7 });
  assert.deepEqual(full, { call: "SetThing", context: "deferred", count: 2, layer: 1 });
  assert.deepEqual([plain, full].map((step) => printCall(SET_THING, step)), [
    "SetThing(7)",
    "deferred: SetThing(2, 1)",
  ]);
  assert.deepEqual([plain, full].map((step) => featuresOfCall(SET_THING, step)), [[], ["layeredDraws"]]);
  const isOnWire = (step) => wireSchemaOf("SetThing", SET_THING).safeParse(step).success;
  assert.deepEqual([plain, full, { ...plain, count: undefined }].map(isOnWire), [true, true, false]);
});

Deno.test("a key that is not declared is refused, and so are both spellings of one", () => {
  assert.throws(() => stepOf({ cuont: 1 }), /cuont/);
  assert.throws(() => stepOf({ count: 1, number: 1 }), /count and number are the same argument/);
});
