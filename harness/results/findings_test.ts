import assert from "node:assert/strict";
import { crashed, failed, passed, reportOf } from "../../tests/support/made_up_reports.ts";
import { findingsOf, rankFindings } from "./findings.ts";
import { mergeReports } from "./merge.ts";

const refused = (id) => passed(id, { status: "fail", observations: [], error: "Cannot create rA: E_FAIL" });
const results = [failed("a"), failed("b"), failed("c"), refused("d"), refused("e"), crashed("f"), passed("g")];
const casesOf = (findings) => findings.map(({ cases }) => cases.join(""));

Deno.test("a report that stores no findings gets them from its results", () => {
  assert.deepEqual(casesOf(findingsOf(reportOf(results))), ["f", "abc", "de"]);
});

Deno.test("stored findings are used only if they hold each failure once", () => {
  const stored = (...cases) => ({
    results,
    findings: cases.map((ids) => ({ title: ids, rules: [], cases: [...ids] })),
  });
  assert.deepEqual(casesOf(findingsOf(stored("abcd", "ef"))), ["abcd", "ef"]);
  for (const wrong of [["abcde"], ["abcdefg"], ["abcdef", "a"], ["abcdefz"]]) {
    assert.deepEqual(casesOf(findingsOf(stored(...wrong))), ["f", "abc", "de"]);
  }
});

Deno.test("against a baseline new findings come first, each with its simplest new case", () => {
  const baseline = new Map([..."abcd"].map((id) => [id, "fail"])).set("f", "crash");
  const ranked = rankFindings({ results }, { baseline });
  assert.deepEqual(casesOf(ranked), ["de", "f", "abc"]);
  assert.deepEqual(ranked.map(({ example, newResults }) => [example.id, newResults.length]), [["e", 1], ["f", 0], [
    "a",
    0,
  ]]);
});

Deno.test("merged shards have the findings of the whole", () => {
  const parts = [0, 1].map((shard) => {
    const report = reportOf(results.filter((_, index) => index % 2 === shard));
    return { name: `${shard}`, report: { ...report, findings: findingsOf(report) } };
  });
  parts[1].report.suite = parts[0].report.suite;
  assert.deepEqual(mergeReports(parts).findings, findingsOf({ results }));
});
