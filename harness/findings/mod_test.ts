import assert from "node:assert/strict";
import * as fc from "fast-check";
import { runModel } from "../../adapters/reference/mod.ts";
import { loadSuite, reference, run } from "../../mod.ts";
import { mutant, sparing } from "../../tests/mutation/mutant.ts";
import { crashed, failed, passed } from "../../tests/support/made_up_reports.ts";
import { isFailure } from "../results/status.ts";
import { groupFailures } from "./mod.ts";

const whole = loadSuite();
const suite = {
  ...whole,
  cases: whole.cases.filter(({ script }) => script.api === "d3d11" && script.steps.length <= 8),
};
const reportOf = (answer) => run({ start: reference.start, run: answer }, { suite });
const titlesOf = ({ findings }) => findings.map(({ title }) => title);

const { model } = mutant(
  "",
  "",
  sparing("d3d11.hazard.srv", function (_, table) {
    return table === this.state.srvs("cs");
  }),
);
const bufferRtvOf = ({ views }) => Object.keys(views).find((it) => views[it].kind === "rtv" && views[it].elements > 0);

const threeFaults = await reportOf((script) => {
  const refused = bufferRtvOf(script);
  if (refused) return { error: `Cannot create ${refused}: E_INVALIDARG` };
  if (script.steps.some(({ numRtvs }) => numRtvs === 9)) throw new RangeError("No slot 8");
  return runModel(script, { model });
});

function assertPartition(findings, results) {
  const failing = results.filter(({ status }) => isFailure(status)).map(({ id }) => id);
  assert.deepEqual(findings.flatMap(({ cases }) => cases).sort(), failing.sort());
  assert.equal(new Set(findings.map(({ title }) => title)).size, findings.length);
}

Deno.test("three faults give three findings with bug titles, the crash first and then the largest", () => {
  assert.deepEqual(titlesOf(threeFaults), [
    "A call crashes the process when it has more than eight targets: RangeError: No slot 8",
    "An RTV of a buffer cannot be created: E_INVALIDARG",
    "An SRV in the compute stage stays bound when its resource becomes an output",
  ]);
  assert.deepEqual(threeFaults.findings.map(({ rules }) => rules[0]), [
    "d3d11.drop.too_many_rtvs",
    undefined,
    "d3d11.hazard.srv",
  ]);
  assert.deepEqual(threeFaults.findings.map(({ beforeSubject }) => beforeSubject), [undefined, true, undefined]);
});

Deno.test("each failure is in one finding, whose first case has the fewest steps", () => {
  const { findings, results } = threeFaults;
  assertPartition(findings, results);
  const lengths = new Map(results.map(({ id, steps }) => [id, steps.length]));
  for (const { cases } of findings) {
    assert.equal(
      lengths.get(cases[0]),
      Math.min(...cases.map((id) => lengths.get(id))),
    );
  }
});

Deno.test("the order of the results does not matter", () => {
  assert.deepEqual(groupFailures(threeFaults.results.toReversed()), threeFaults.findings);
});

Deno.test("with no passes to go by, as in a rerun, faults of different kinds stay apart", () => {
  const alone = groupFailures(threeFaults.results.filter(({ status }) => isFailure(status)));
  assert.deepEqual(alone.map(({ cases }) => cases), threeFaults.findings.map(({ cases }) => cases));
});

const rewritten = (rewrite) => (script) => ({
  observations: runModel(script).observations.map((it) =>
    it.written ? { ...it, written: it.written.flatMap((region) => rewrite(region, script)) } : it
  ),
});

Deno.test("a readback that shows nothing breaks no rule", async () => {
  const { findings } = await reportOf(rewritten(() => []));
  assert.deepEqual([findings[0].title, findings[0].rules, findings[0].beforeSubject], [
    "A draw does not write an output",
    [],
    true,
  ]);
  assert.ok(findings.length <= 2, titlesOf({ findings }).join("\n"));
});

Deno.test("nor does a readback that is wrong for one format", async () => {
  const { findings } = await reportOf(
    rewritten((region, { resources }) =>
      resources[region.resource].format === "D24_UNORM_S8_UINT" ? { ...region, mark: "garbage" } : region
    ),
  );
  assert.deepEqual(findings.map(({ rules, beforeSubject }) => [rules, beforeSubject]), [[[], true]]);
  assert.match(findings[0].title, /a DSV with the format D24_UNORM_S8_UINT reads back as garbage/);
});

Deno.test("a draw that lands in the wrong place does break its rule", async () => {
  const [finding, ...others] = (await reportOf(rewritten((region) => ({ ...region, mip: 0 })))).findings;
  assert.match(finding.title, /^A draw writes .* that starts past mip 0$/);
  assert.deepEqual([finding.rules.includes("d3d11.set.subresource"), finding.beforeSubject, others], [
    true,
    undefined,
    [],
  ]);
});

Deno.test("deaths are told apart by how they end, but not by an address", () => {
  const died = (id, error, status = "crash") => ({ ...crashed(id), status, error });
  const findings = groupFailures([
    died("a", "The adapter threw a fault at 0x7f001"),
    died("b", "This case answered, but the process then died because of it. The adapter threw a fault at 0x7f002"),
    died("c", "The adapter gave no answer in 10 s.", "timeout"),
    died("d", "This did not recur when the case ran alone. The adapter exited with code 3."),
  ]);
  assert.deepEqual(findings.map(({ cases }) => cases), [["a", "b"], ["c"], ["d"]]);
  assert.match(findings[1].title, /hangs the process/);
  assert.deepEqual(findings[2].rules, []);
});

Deno.test("a step and a table of a later version are grouped too", () => {
  const later = (id) => ({
    ...failed(id),
    title: "Blending",
    steps: ["OMSetBlendFactor([1, 0, 0, 1])", "expect samples {rA: 255}"],
    mismatches: [{ step: 1, table: "samples", expected: { rA: "255" }, actual: { rA: "0" } }],
  });
  assert.deepEqual(groupFailures([later("a"), later("b"), passed("c")]), [
    { title: "The samples table is wrong after OMSetBlendFactor", rules: ["om.gaps"], cases: ["a", "b"] },
  ]);
});

Deno.test("a damaged report is still grouped", () => {
  const models = threeFaults.results.filter((_, index) => index % 9 === 0);
  const words = (lines) =>
    fc.constantFrom(...new Set(lines.flatMap((line) => line.split(/(\W)/))), "4294967294", "__proto__");
  const damaged = (lines) =>
    fc.tuple(fc.constantFrom(...new Set(lines)), fc.nat(40), words(lines)).map(([line, at, word]) =>
      line.split(/(\W)/).toSpliced(at, 1, word).join("")
    );
  const [steps, objects] = ["steps", "objects"].map((key) =>
    fc.array(damaged(models.flatMap((it) => it[key])), { maxLength: 8 })
  );
  const cells = fc.dictionary(
    fc.constantFrom("0", "value", "A", "constructor"),
    fc.constantFrom("rA", "out", "slot 0", ""),
  );
  const table = fc.constantFrom("rtvs", "dsv", "written", "counters", "freed", "returned.uavs", "srvs.cs", "");
  const result = fc.record({
    api: fc.constantFrom("d3d11", "d3d12"),
    status: fc.constantFrom("pass", "fail", "crash"),
    steps,
    objects,
    mismatches: fc.array(fc.record({ step: fc.nat(9), table, expected: cells, actual: cells }), { maxLength: 2 }),
  });
  const property = fc.property(fc.array(result, { maxLength: 8 }), (parts) => {
    const results = parts.map((part, index) => passed(`case_${index}`, part));
    assertPartition(groupFailures(results), results);
  });
  return fc.assert(property, { seed: 1, numRuns: 300 });
});
