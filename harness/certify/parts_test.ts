import assert from "node:assert/strict";
import { runModel } from "../../adapters/reference/mod.ts";
import { FEATURES, loadSuite, reference, run } from "../../mod.ts";
import { partOf } from "../calls/features.ts";
import { optionsOf } from "../contract/options.ts";
import { certify } from "./certify.ts";

const whole = loadSuite();
const isPixel = (script) => partOf(script) === "pixels";
const judged = whole.cases.filter(({ script, basis }) => script.api === "d3d11" && basis === "documented");
const binding = judged.filter(({ id }) => id.startsWith("d3d11.keep.")).slice(0, 40);
const optional = judged.find(({ script }) => optionsOf(script).length > 0);
const pixels = [...judged.filter(({ rules }) => rules[0].startsWith("pixels.stencil.")).slice(0, 60), optional];
const suite = { ...whole, cases: [...new Set([...binding, ...pixels])] };

function reportOf(answer = () => undefined, { of = suite, ...identity } = {}) {
  const start = () => ({ ...reference.start(), ...identity });
  return run({ start, run: (script) => answer(script) ?? runModel(script) }, { suite: of });
}

/** The parts that are granted, or the kinds of obstacle. */
function outcomeOf(report, options) {
  const { certificate, obstacles } = certify(report, { suite, ...options });
  return obstacles.length > 0 ? `refused: ${[...new Set(obstacles.map(({ kind }) => kind))]}` : `${certificate.parts}`;
}

const ERROR = { error: "no device" };

Deno.test("pixels are added where they are earned, and the claim names the parts", async () => {
  const sound = await reportOf();
  assert.deepEqual([outcomeOf(sound), outcomeOf(sound, { pixels: true })], ["binding,pixels", "binding,pixels"]);
  const { claim, cases } = certify(sound, { suite }).certificate;
  assert.match(claim, /, for binding and pixels, /);
  assert.equal(cases, suite.cases.length);
});

Deno.test("an adapter that knows only binding is certified for it, unless pixels are demanded", async () => {
  const report = await reportOf(undefined, { capabilities: { apis: ["d3d11"], features: [...FEATURES] } });
  const { claim, cases } = certify(report, { suite }).certificate;
  assert.equal(outcomeOf(report), "binding");
  assert.match(claim, /, for binding only, .* passed 40 of 40 documented cases\.$/);
  assert.equal(cases, binding.length);
  assert.match(outcomeOf(report, { pixels: true }), /^refused/);
});

Deno.test("one pixel failure costs that part, and one binding failure the certificate", async () => {
  const failing = ({ script }) =>
    reportOf((given) => JSON.stringify(given) === JSON.stringify(script) ? ERROR : undefined);
  const [badPixel, badBinding] = [await failing(pixels[0]), await failing(binding[0])];
  assert.equal(outcomeOf(badPixel), "binding");
  assert.equal(certify(badPixel, { suite }).pixelObstacles, 1);
  assert.equal(outcomeOf(badPixel, { pixels: true }), "refused: failure");
  assert.equal(outcomeOf(badBinding), "refused: failure");
});

Deno.test("an option may be skipped only by the cases that use it", async () => {
  const [capability] = optionsOf(optional.script);
  const skipping = (isSkipped) =>
    reportOf((script) => isSkipped(script) ? { skip: { capability, reason: "lacking" } } : undefined);
  assert.equal(outcomeOf(await skipping((script) => optionsOf(script).includes(capability))), "binding,pixels");
  assert.match(outcomeOf(await skipping(isPixel), { pixels: true }), /^refused: .*skip/);
});

Deno.test("a golden of a suite with no pixels earns binding only", async () => {
  const released = "sha256:d3fff91c7748e8376756259a356b27729a9e4fed65b9d4d8be2ff8310d37d6d5";
  const of = { ...suite, version: "1.1.0", digest: released, cases: binding };
  const golden = await reportOf(undefined, { of, kind: "hardware", implementation: "Windows", device: "A GPU" });
  const sound = await reportOf();
  assert.equal(outcomeOf(sound, { golden }), "binding");
  assert.match(outcomeOf(sound, { golden, pixels: true }), /^refused/);
});
