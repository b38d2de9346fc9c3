// Each cheap way to a certificate, beside the honest one that is most like it.
import assert from "node:assert/strict";
import { judge, loadSuite, reference, run } from "../../mod.ts";
import { renderCertificate } from "../../reports/certificate_page.ts";
import { renderFindings } from "../../reports/console/assessment.ts";
import { workspace } from "../../tests/support/cli.ts";
import { casesNamed } from "../../tests/support/vectors.ts";
import { certify } from "./certify.ts";

function loadTemplate() {
  using space = workspace({ "v.json": casesNamed(["a"]) });
  return loadSuite(space.path("v.json")).cases[0];
}

const template = loadTemplate();
const RIGHT = reference.run(template.script);
const WRONG = { observations: [{ rtvs: {} }] };
const ERROR = { error: "no device" };
const SKIP = { skip: { capability: "call", reason: "not written" } };

/** A rule with `count` cases that all have one right answer. Each script carries its id, for the adapters below. */
function rule(name, count, { script, ...changes } = {}) {
  return Array.from({ length: count }, (_, index) => {
    const id = `${name}.${index}`;
    const own = { ...template.script, api: name.split(".")[0], id, ...script };
    return { ...template, id, rules: [name], basis: "documented", script: own, ...changes };
  });
}

const smallRules = (api, count) => Array.from({ length: count }, (_, index) => rule(`${api}.r${index}`, 2)).flat();
const OPEN = { basis: "open", checks: template.checks.map(({ step, expected }) => ({ step, outcomes: { expected } })) };
const suiteOf = (digest, cases) => ({ version: "2.0.0", digest, rules: new Map(), cases });
const suite = suiteOf("sha256:this", [
  ...rule("d3d11.big", 150),
  ...rule("d3d11.middling", 100),
  ...smallRules("d3d11", 45),
  ...rule("d3d11.level", 10, { script: { featureLevel: "11_1" } }),
  ...rule("d3d11.raw", 10, { script: { views: { a: { ...template.script.views.a, raw: true } } } }),
  ...rule("d3d11.lore", 10, { basis: "corroborated" }),
  ...rule("d3d11.wild", 10, { ...OPEN, undefinedBehaviour: true }),
  ...rule("d3d12.big", 14),
  ...smallRules("d3d12", 3),
]);

let runs = 0;

/** Runs an adapter that gives each answer to the cases that its regular expression matches, and is otherwise right. */
async function reportOf(answers = {}, { of = suite, patterns, capabilities, ...identity } = {}) {
  const start = () => ({
    kind: "translation",
    implementation: "Layer",
    device: "GPU",
    capabilities: { apis: ["d3d11", "d3d12"], features: ["rawViews"], ...capabilities },
    ...identity,
  });
  const answer = ({ id }) => Object.entries(answers).find(([pattern]) => RegExp(pattern).test(id))?.[1] ?? RIGHT;
  const report = await run({ start, run: answer }, { suite: of, patterns });
  // Runs this short could take the same time for every case.
  const milliseconds = ++runs;
  const results = report.results.map((result) => {
    // An adapter in this process cannot really die.
    const death = "death" in answer(result) && judge(of.cases.find(({ id }) => id === result.id), answer(result));
    return { ...result, ...death, milliseconds };
  });
  return { ...report, results };
}

const HARDWARE = { kind: "hardware", implementation: "Windows" };
const goldenOf = (answers, options) => reportOf(answers, { ...HARDWARE, ...options });
const waiving = (...patterns) => ({ waivers: patterns.map((pattern) => ({ pattern, reason: "later" })) });
const assess = (report, options) => certify(report, { suite, isShipped: true, ...options });
const sound = await reportOf();

function granted(report, options, claim) {
  const { certificate, obstacles } = assess(report, options);
  assert.deepEqual(obstacles, []);
  assert.match(certificate.claim, claim);
  return certificate;
}

/** The console's text must open with the reason. */
function refused(report, options, reason) {
  const assessment = assess(report, options);
  assert.notDeepEqual(assessment.obstacles, []);
  assert.match(renderFindings(assessment, new Map()).split("\n")[0], reason);
}

Deno.test("a report is never its own golden, under any name", async () => {
  const report = await goldenOf();
  const renamed = { ...report, adapter: { ...report.adapter, implementation: "Other" } };
  const redated = { ...renamed, run: { ...report.run, label: "golden", startedAt: "2020-01-01T00:00:00.000Z" } };
  for (const golden of [report, renamed, redated]) refused(report, { golden }, /never its own golden/);
});

Deno.test("a second run is named as one, and excuses nothing unless our own adapter found it to be hardware", async () => {
  granted(await goldenOf(), { golden: await goldenOf() }, /against another run of itself: /);
  const faults = { "d3d11.r0": WRONG };
  const [first, second] = [await goldenOf(faults), await goldenOf(faults)];
  refused(first, { golden: second }, /cannot excuse its own failures/);
  const elsewhere = await goldenOf(faults, { implementation: "Layer", device: "Another GPU" });
  refused(await reportOf(faults), { golden: elsewhere }, /cannot excuse its own failures/);
  const measured = { ...second, run: { ...second.run, options: ["--adapter=d3d"] } };
  granted(first, { golden: measured }, /another run of itself.* 2 excused/);
  granted(first, { golden: await goldenOf(faults, { device: "Another GPU" }) }, /against hardware.* 2 excused/);
});

Deno.test("a golden's observation excuses a failure, and is counted; its error, crash or half an answer does not", async () => {
  const golden = await goldenOf({ "d3d11.(big|r0)": WRONG }, { kind: "warp" });
  granted(sound, { golden }, /against WARP \(Windows\): it passed 380 of 380 .* with 400 of 400 compared\.$/);
  const following = await reportOf({ "d3d11.r0": WRONG });
  const certificate = granted(following, { golden }, /378 of 380 documented .* and 2 excused by the golden\.$/);
  assert.match(renderCertificate(certificate), /Failures excused.*d3d11\.r0\.1/s);
  for (const answer of [ERROR, { ...ERROR, death: "crash" }, { observations: [] }, { observations: [{}] }]) {
    const faults = { "d3d11.r0": answer };
    const golden = await goldenOf(faults);
    refused(await reportOf(faults), { golden }, /Documented rules that are broken/);
    granted(sound, { golden }, /398 of 400 compared/);
  }
});

Deno.test("a golden that breaks too many rules of either API, or most of its cases, is no authority", async () => {
  granted(sound, { golden: await goldenOf({ "d3d11.r[0-4]\\.": WRONG }) }, /against hardware/);
  const FAULTS = {
    "d3d11.r[0-5]\\.": /no authority on Direct3D 11: it breaks the equivalent of 6 of 50 rules, and the limit is 5/,
    "d3d11.r\\d+.0$": /no authority on Direct3D 11: it breaks the equivalent of 22.5 of/,
    "d3d11.(big|middling)": /no authority on Direct3D 11: it passes 110 of 360/,
    "d3d12": /no authority on Direct3D 12/,
  };
  for (const [pattern, reason] of Object.entries(FAULTS)) {
    for (const answer of [WRONG, ERROR]) {
      refused(await reportOf({ [pattern]: answer }), { golden: await goldenOf({ [pattern]: answer }) }, reason);
    }
  }
  granted(sound, { golden: await goldenOf({ d3d12: ERROR }), api: "d3d11" }, /Direct3D 11 only.* 380 of 380 compared/);
});

Deno.test("a golden must run nearly all of each API, apart from the skips that are accepted", async () => {
  refused(sound, { golden: await goldenOf({ "big.0": RIGHT, ".": SKIP }) }, /ran only 1 of the 370 cases/);
  refused(sound, { golden: await goldenOf({ "d3d12.r": SKIP }) }, /ran only 14 of the 20 cases .* Direct3D 12/);
  refused(sound, { golden: await goldenOf({ "d3d11.r[0-9]\\.": SKIP }) }, /skips the equivalent of 10 of 50 rules/);
  const modest = await goldenOf({ "wild|d3d11.r0": SKIP }, { capabilities: { featureLevels: ["11_0"], features: [] } });
  granted(sound, { golden: modest, strict: true }, /368 of 400 compared/);
});

Deno.test("an older golden serves if it ran its own suite, and that was not a small other one", async () => {
  const older = suiteOf("sha256:older", suite.cases.filter((_, index) => index % 4 > 0));
  granted(sound, { golden: await goldenOf({}, { of: older }) }, /300 of 400 compared/);
  const few = await goldenOf({}, { of: older, patterns: ["*.big.1"] });
  refused(sound, { golden: few }, /ran only 1 of the \d+ cases/);
  const oneApi = await goldenOf({}, { of: older, patterns: ["d3d12"] });
  granted(sound, { golden: oneApi, api: "d3d12" }, /15 of 20 compared/);
  refused(sound, { golden: oneApi }, /ran only 0 of/);

  const small = suite.cases.filter((_, index) => index % 4 === 0);
  refused(
    sound,
    { golden: await goldenOf({}, { of: suiteOf("sha256:small", small) }) },
    /has only 95 of this one's 380/,
  );
  const released = suiteOf("sha256:3c09379be22ea2c706dae5ca3470a51ea0e9b4c195b0c4674584005815a9a2f1", small);
  granted(sound, { golden: await goldenOf({}, { of: released }) }, /100 of 400 compared/);
});

Deno.test("waivers are weighed by what they excuse, in cases, in rules and in each API", async () => {
  granted(await reportOf({ "d3d11.r[01]\\.": WRONG }), waiving("*"), /with 4 of its cases waived \(1%\)\.$/);
  refused(await reportOf({ ".": ERROR }), waiving("*"), /Too much is waived: 380 of 400 cases \(95%\)/);
  const oneByOne = (count) => suite.cases.slice(0, count).map(({ id }) => id);
  const failing = (ids) => reportOf(Object.fromEntries(ids.map((id) => [`^${id}$`, SKIP])));
  granted(await failing(oneByOne(20)), waiving(...oneByOne(20)), /20 of its cases waived \(5%\)/);
  refused(await failing(oneByOne(21)), waiving(...oneByOne(21)), /21 of 400 cases \(5.3%\), and the limit is 20/);
  refused(await reportOf({ "d3d11.r[0-5]\\.": WRONG }), waiving("*"), /Direct3D 11 is waived: the equivalent of 6 of/);
  refused(await reportOf({ "d3d12.big": WRONG }), waiving("d3d12"), /Too little of Direct3D 12 is shown: 6 of the 20/);
});

Deno.test("waivers and excuses together must leave most of an API shown", async () => {
  const golden = await goldenOf({ "d3d12.r": WRONG });
  const report = await reportOf({ "d3d12.(r|big.[0-4]$)": WRONG });
  refused(report, { golden, ...waiving("d3d12.big") }, /Too little of Direct3D 12 is shown: 9 of the 20/);
});

Deno.test("the claim gives the feature levels, and all that failed, died or never ran", async () => {
  granted(sound, {}, /by suite 2.0.0, for binding only, at feature levels 11_0 and 11_1: .* 10 of 10 corroborated\.$/);
  const lower = await reportOf({}, { capabilities: { featureLevels: ["11_0"] } });
  granted(lower, {}, /at feature level 11_0 only: it passed 370 of 380 .* with 10 skipped as optional\.$/);
  const choosy = await reportOf({ "level.0": { skip: { capability: "featureLevel", reason: "would fail" } } });
  granted(choosy, {}, /at feature level 11_0 only/);
  granted(await reportOf({ level: WRONG }), waiving("d3d11.level"), /at feature level 11_0 only/);
  granted(await reportOf({ "lore.[01]": WRONG, "lore.2": SKIP }), {}, /7 of 10 corroborated \(2 failed, 1 never ran\)/);
  const wild = await reportOf({ "wild.0": { ...ERROR, death: "timeout" }, "wild.[12]": SKIP });
  const certificate = granted(wild, {}, /2 of the open cases left out and 1 of the open cases ending in a crash/);
  assert.match(renderCertificate(certificate), /d3d11\.wild\.0.*timeout: no device/);
  const shaky = granted(
    { ...sound, run: { ...sound.run, warnings: ["It died as it exited."] } },
    {},
    /with 1 death of/,
  );
  assert.match(renderCertificate(shaky), /It died as it exited/);
  const removed = await reportOf({ "wild.0": { ...ERROR, deviceRemoved: true } });
  granted(removed, {}, /1 of the open cases ending in .* a lost device/);
  granted(sound, { golden: { ...removed, adapter: { ...removed.adapter, ...HARDWARE } }, strict: true }, /399 of 400/);
  granted(await reportOf({ wild: SKIP }), { golden: await goldenOf(), strict: true }, /390 of 400 compared/);
});

Deno.test("an adapter that names no feature is certified without those cases, and cannot skip others that way", async () => {
  const released = await reportOf({}, { capabilities: { features: undefined } });
  granted(released, { golden: await goldenOf() }, /390 of 400 compared and 10 never run for features that its adapter/);
  const { skip } = released.results.find(({ status }) => status === "skip");
  const evasive = {
    ...sound,
    results: sound.results.with(0, { ...sound.results[0], status: "skip", observations: [], skip }),
  };
  refused(evasive, {}, /Skips of something that Direct3D requires/);
});

Deno.test("a suite earns nothing for an API of which no case ran, or no documented one", async () => {
  const optional = suiteOf("sha256:optional", suite.cases.filter(({ id }) => /level|lore/.test(id)));
  const lower = await reportOf({}, { of: optional, capabilities: { featureLevels: ["11_0"] } });
  refused(lower, { suite: optional }, /Every documented case of Direct3D 11 was skipped/);
  const lopsided = suiteOf("sha256:lopsided", [
    ...rule("d3d11.a", 1),
    ...rule("d3d12.a", 1, { basis: "corroborated" }),
  ]);
  const oneApi = await reportOf({}, { of: lopsided, capabilities: { apis: ["d3d11"] } });
  refused(oneApi, { suite: lopsided }, /Every case of Direct3D 12 was skipped/);
});

Deno.test("a refusal suggests --api where that would help, and only there", async () => {
  const advice = (report, options) => renderFindings(assess(report, options), new Map()).match(/--api.*/)?.[0];
  const oneApi = { capabilities: { apis: ["d3d11"] } };
  assert.match(advice(await reportOf({}, oneApi)), /--api=d3d11 .* would be granted/);
  assert.match(advice(await reportOf({ "d3d11.r0": WRONG })), /--api=d3d12 .* would be granted/);
  assert.match(advice(await reportOf({ "d3d11.r0": WRONG }, oneApi)), /--api=d3d11 .* would leave 2 obstacles/);
  assert.match(advice(sound, { golden: await goldenOf({}, oneApi) }), /--api=d3d11 .* would be granted/);
  assert.equal(advice(await reportOf({ r0: WRONG })), undefined);
});
