// Each writer leads with findings, and blames no rule that a case never tested.
import assert from "node:assert/strict";
import { crashed, failed, hostileReport, passed, reportOf } from "../tests/support/made_up_reports.ts";
import { renderFindings } from "./console/assessment.ts";
import { renderRun } from "./console/run.ts";
import { renderDiff } from "./diff.ts";
import { renderJunit } from "./junit.ts";
import { renderSummary } from "./summary.ts";

const refused = (id) => passed(id, { status: "fail", rules: ["om.ranges"], error: "Cannot create rA: E_FAIL" });
const report = reportOf([failed("m.a"), failed("m.b"), failed("m.c"), refused("r.a"), refused("r.b"), crashed("c.a")]);
const baseline = new Map([["m.a", "fail"], ["m.b", "fail"], ["m.c", "fail"], ["r.a", "fail"], ["c.a", "crash"]]);
const onConsole = (run, gate = {}) =>
  renderRun(run, { gate, strays: [], reportPath: "out/report.json", colour: false });

Deno.test("the console opens with the number of findings and their titles", () => {
  const lines = onConsole(report).split("\n");
  assert.match(lines[0], /^3 findings in 6 failures/);
  assert.match(
    lines.slice(1, 4).join("\n"),
    /1 +case +.*crashes.*\n.*3 +cases +An RTV .*\n.*2 +cases +An RTV cannot be created/,
  );
});

Deno.test("only findings with new failures are shown in full, by a new case and with their commands", () => {
  const text = onConsole(report, { baseline });
  assert.match(
    text,
    /^3 findings in 6 failures, 1 with new failures.*\n 1\. +1 new +2 +cases +An RTV cannot be created.*\n 2\. +known/,
  );
  assert.deepEqual(text.match(/^(FAIL|CRASH) .*/gm), ["FAIL r.b"]);
  assert.match(
    text,
    /It failed before it could test om.ranges\.[^]*run all 2: .*conformance r --adapter=emu\n {2}export as C: .*repro r\.b\n/,
  );
});

Deno.test("a long run shows three findings in full, and ends with the list again", () => {
  const names = Array.from({ length: 26 }, (_, index) => String.fromCharCode(97 + index));
  const text = onConsole(reportOf(names.map((name) => passed(name, { status: "fail", error: `Error ${name}` }))));
  assert.equal(text.match(/^FAIL/gm).length, 3);
  assert.equal(text.match(/^26 findings/gm).length, 2);
  assert.match(text, /\.\.\. and 6 more in out\/report.json[^]*and 23 more findings/);
});

Deno.test("the summary lists findings before cases, and leaves an untested rule out of the broken ones", () => {
  const summary = renderSummary(report, { baseline });
  assert.match(
    summary,
    /### 3 findings in 6 failures, 1 with new failures\n\n.*\n.*\n\| 1 \| An RTV cannot .* \| 2 \| 1 new \| Not reached \|[^]*### New failures/,
  );
  assert.match(summary, / {4}# 1: export as C\n {4}.*repro r\.b\n/);
  assert.match(summary, /Broken rules \(1\)[^]*om\.gaps/);
  assert.doesNotMatch(summary, /om\.ranges/);
});

Deno.test("a refusal leads with the findings that stand in the way, and keeps untested rules apart", () => {
  const obstacles = report.results.slice(0, 5).map(({ id, rules }) => ({ kind: "failure", id, rules, detail: "fail" }));
  const tally = { passed: 0, of: 6 };
  const certificate = { documented: tally, corroborated: tally, waivers: [], corroboratedFailures: [], skips: [] };
  const text = renderFindings({ certificate, obstacles }, new Map(), report);
  assert.match(text, /^2 findings in 5 failures/);
  assert.match(
    text,
    /that are broken:\n {2}om\.gaps \(3 cases\)[^]*outside the rules that they test:\n {2}An RTV cannot be created/,
  );
  assert.doesNotMatch(text, /om\.ranges/);
});

Deno.test("a diff leads with the findings that came and went", () => {
  const older = reportOf([passed("m.a"), failed("m.b"), failed("m.c"), refused("r.a"), refused("r.b"), crashed("c.a")]);
  const newer = reportOf([...report.results.slice(0, 3), passed("r.a"), passed("r.b"), crashed("c.a")], { day: 2 });
  assert.match(
    renderDiff(older, newer, "text").split("\n\n")[1],
    /^Findings \(3\)\n {2}1 of 3 cases new {2}An RTV .*\n {2}fixed, 2 cases {2}An RTV cannot .*\n {2}known, 1 case {2}.*crashes/,
  );
});

Deno.test("a JUnit failure names its finding", () => {
  assert.match(renderJunit(report), /Finding: An RTV cannot be created: E_FAIL \(2 cases\)\nThe case failed before/);
});

Deno.test("a hostile title stays text on the console", () => {
  assert.doesNotMatch(onConsole(hostileReport(2)), /^# |[^\n\P{C}]/mu);
});
