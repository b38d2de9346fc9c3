import assert from "node:assert/strict";
import { failed, hostileReport, passed, reportOf, skipped } from "../tests/support/made_up_reports.ts";
import { renderSummary } from "./summary.ts";

Deno.test("a known failure is nothing unexpected, and its rule is still listed", () => {
  const summary = renderSummary(reportOf([passed("a"), failed("b")]), { baseline: new Map([["b", "fail"]]) });
  assert.match(summary, /^## omcts on emu: nothing unexpected\n/);
  assert.match(summary, /\| 1 \| 1 \| 0 \| 0 \| 0 \| 0 \|/);
  assert.match(summary, /\| om.gaps \| documented \| 1 \| 1 \| An empty slot stays empty. \|/);
  assert.doesNotMatch(summary, /New failures/);
});

Deno.test("each kind of surprise has its own list", () => {
  const report = reportOf([failed("a"), passed("b"), skipped("c"), passed("d", { attempts: ["crash", "pass"] })]);
  const summary = renderSummary(report, { baseline: new Map([["b", "fail"]]) });
  assert.match(summary, /^## omcts on emu: 3 unexpected results\n/);
  assert.match(
    summary,
    /New failures \(1\)[^#]*\| a \| om.gaps \| fail: rtvs: expected {0: rA, 2: rB}, got {0: rA, 1: rB}/,
  );
  assert.match(summary, /Unexpected passes \(1\)[^#]*\| b \|/);
  assert.match(summary, /Unexpected skips \(1\)[^#]*\| c \|.*No such format/);
  assert.match(summary, /Flakes \(1\)[^#]*\| d \| crash, pass \|/);
});

Deno.test("an incomplete run says so in its heading", () => {
  const run = { selected: 1, shards: { of: 3, included: [1, 2] } };
  const summary = renderSummary(reportOf([passed("a")], { complete: false, run }));
  assert.match(summary, /^## omcts on emu: incomplete\n\n> .*from 2 of 3 shards/);
});

Deno.test("long lists and long texts are cut short", () => {
  const results = Array.from(
    { length: 3000 },
    (_, index) => passed(`a.${index}`, { status: "fail", error: "x".repeat(9000) }),
  );
  const summary = renderSummary(reportOf(results));
  assert.match(summary, /And 2980 more: see `index.html` or `report.json`/);
  assert.ok(summary.length < 10_000);
});

Deno.test("hostile text makes no markup outside the commands' code blocks", () => {
  const prose = renderSummary(hostileReport(2)).replace(/^ {4}(deno task|# \d+:) .*\n/gm, "");
  assert.match(prose, /\\<img src=x/);
  assert.doesNotMatch(prose, /(?<!\\)[<[]|@me|^# |[^\n\P{C}]/mu);
});

Deno.test("a baseline entry that names no case is unexpected", () => {
  const summary = renderSummary(reportOf([passed("a")]), { strays: ["gone"] });
  assert.match(summary, /^## omcts on emu: 1 unexpected result\n[^]*name no case of the suite \(1\)[^#]*\| gone \|/);
});
