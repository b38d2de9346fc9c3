// The two implementations that must earn a certificate, and what a regression in one looks like.
import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ROOT } from "../tools/run_command.ts";
import { backendTest } from "./support/backends.ts";
import { workspace } from "./support/cli.ts";
import { holdBaseline } from "./support/hold_baseline.ts";
import { IS_WHOLE } from "./support/sample.ts";
import { adapterModule, casesNamed } from "./support/vectors.ts";

Deno.test("the reference is certified, but not once its report has been tampered with", async () => {
  using space = workspace();
  assert.equal((await space.omcts("conformance")).code, 0);
  assert.match(
    (await space.omcts("certify", "out/reference/report.json")).out,
    /Granted\. .* is certified for the documented output-merger rules of Direct3D 11 and Direct3D 12, by suite [\d.]+, for binding and pixels, at feature levels 11_0 and 11_1: it passed (\d+) of \1 documented cases and (\d+) of \2 corroborated\.\n$/,
  );
  cpSync(`${ROOT}suites`, space.path("copy"), { recursive: true });
  assert.match((await space.omcts("certify", "out/reference", "--suite=copy")).out, /is certified for the documented/);
  const report = space.json("out/reference/report.json");
  const [first, second, ...others] = report.results;
  const wrong = { ...first, observations: [{ counters: { uA: 77 } }] };
  const { code, out } = await space.omcts(
    "certify",
    space.write("forged.json", { ...report, results: [wrong, ...others] }),
  );
  assert.ok(
    out.includes(`${second.id}: has no result`) &&
      out.includes(`${first.id}: says pass, but its observations give fail`),
    out,
  );
  assert.equal(code, 1);
});

Deno.test("another suite earns another sentence, and a refusal sets the earlier certificate aside", async () => {
  using space = workspace({
    "mine/rules.yaml": Deno.readTextFileSync(`${ROOT}suites/rules.yaml`),
    "mine/v.json": casesNamed(["a"]),
    "errors.ts": adapterModule('return { error: "no device" }').replace('"model"', '"hardware"'),
    "waivers.csv": "t.b, a typo\n",
  });
  await space.omcts("conformance", "--suite=mine", "--out=out");
  const granted = await space.omcts("certify", "out", "--suite=mine", "--waivers=waivers.csv");
  assert.match(granted.out, /\nOK: Granted\. On a custom suite .* passed 1 of 1 documented cases\.\n$/);
  assert.match(granted.err, /^warning: waivers.csv:1: No case matches "t.b"/);
  const earlier = space.read("out/certificate.json");
  assert.doesNotMatch(earlier + space.read("out/certificate.html"), /is certified|conformance certificate/);

  await space.omcts("conformance", "--suite=mine", "--adapter=./errors.ts", "--out=out");
  const refused = await space.omcts("certify", "out", "--suite=mine", "--against=out");
  assert.match(refused.out, /^The golden is this very run[^]*\nFailed: Refused\..*\n$/);
  assert.deepEqual([granted.code, refused.code], [0, 1]);
  assert.ok(!existsSync(space.path("out/certificate.json")) && !existsSync(space.path("out/certificate.html")));
  assert.equal(space.read("out/superseded-certificate.json"), earlier);
});

backendTest(
  "webgpu",
  "the shim holds its baseline with no failure and few skips, and a whole run is certified",
  async () => {
    using space = workspace();
    const { summary, results } = await holdBaseline(space, "webgpu.csv", { adapter: "webgpu" });
    assert.equal(summary.fail + summary.crash + summary.timeout, 0);
    assert.ok(summary.skip <= results.length * 0.05);
    if (!IS_WHOLE) return;
    const { code, out } = await space.omcts("certify", "out", "--pixels");
    assert.match(out, /Granted\..* binding and pixels/);
    assert.equal(code, 0);
  },
);

backendTest("chromium", "a planted regression appears in the exit code, the diff and the dashboard", async () => {
  const emulator = (rule) => `
    import { reference, runModel } from "${pathToFileURL(ROOT)}adapters/reference/mod.ts";
    import { mutant, sparing } from "${pathToFileURL(ROOT)}tests/mutation/mutant.ts";
    export default { start: reference.start, run: (script) => runModel(script, mutant("", "", sparing("${rule}"))) };`;
  using space = workspace({ "known.csv": "" });
  const record = (label, rule) => {
    space.write("emulator.ts", emulator(rule));
    return space.omcts(
      "conformance",
      "d3d11.hazard.so_target",
      `--suite=${ROOT}suites/d3d11/hazard.yaml`,
      "--adapter=./emulator.ts",
      "--baseline=known.csv",
      `--label=${label}`,
      `--out=${label}`,
    );
  };
  assert.deepEqual([(await record("good", "none")).code, (await record("bad", "d3d11.hazard.so_target")).code], [0, 1]);
  const id = "d3d11.hazard.so_target.output_rtv.slot_0";
  const diff = await space.omcts("diff", "good", "bad");
  assert.ok(diff.code === 1 && diff.out.includes(id));
  await space.omcts("dashboard", "good/report.json", "bad/report.json", "--out=site");
  const { withBrowser } = await import("../tools/browser.ts");
  const text = await withBrowser(async (open) =>
    (await open(space.read("site/index.html"))).locator("body").innerText()
  );
  assert.match(text, new RegExp(`6 regressions[^]*${id}`, "i"));
});
