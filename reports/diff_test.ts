import assert from "node:assert/strict";
import { crashed, failed, hostileReport, observed, passed, reportOf } from "../tests/support/made_up_reports.ts";
import { renderDiff } from "./diff.ts";

const older = reportOf([
  passed("broke"),
  crashed("mended"),
  observed("open", "kept"),
  passed("rewritten"),
  passed("same"),
  passed("gone"),
]);
const newer = reportOf([
  crashed("broke"),
  passed("mended"),
  observed("open", "dropped"),
  { ...crashed("rewritten"), digest: "another" },
  passed("same"),
  crashed("new"),
], { day: 2 });

Deno.test("text keeps regressions apart from fixes, and from added and removed cases", () => {
  const crash = "crash: The adapter ended with SIGSEGV.";
  assert.deepEqual(renderDiff(older, newer, "text").split("\n\n").filter((block) => !block.startsWith("Findings")), [
    "Old: day 1, emu: Emu 1 on Soft GPU (translation)\nNew: day 2, emu: Emu 1 on Soft GPU (translation)",
    `Regressions (1)\n  broke  pass -> ${crash}`,
    `Fixes (1)\n  mended  ${crash} -> pass`,
    "Other changes (1)\n  open  observed: kept -> observed: dropped",
    `Cases that changed with the suite (1)\n  rewritten  pass -> ${crash}`,
    `Added cases (1)\n  new  ${crash}`,
    "Removed cases (1)\n  gone  pass",
    "To run a regression again: deno task conformance broke --adapter=emu",
    "1 regression, 1 fix, 1 other change in the 5 cases that both runs have\n",
  ]);
});

Deno.test("Markdown has a table for each kind of change", () => {
  const markdown = renderDiff(older, newer, "markdown");
  assert.match(markdown, /^## 1 regression, 1 fix/);
  assert.match(markdown, /### Regressions \(1\)\n\n\| Case \| Old \| New \|\n.*\n\| broke \| pass \| crash: /);
  assert.match(markdown, /### Removed cases \(1\)\n\n.*\n.*\n\| gone \| pass \|/);
});

Deno.test("it says what makes two runs hard to compare", () => {
  const suite = { digest: "sha256:other", cases: 9 };
  const cut = reportOf([passed("same")], { complete: false, suite, run: { selected: 9 }, adapter: { device: "GPU" } });
  for (const format of ["text", "markdown"] as const) {
    const diff = renderDiff(newer, cut, format);
    assert.match(diff, /The new run is incomplete: it has results for 1 of 9 selected cases/);
    assert.match(diff, /The suites differ[^]*The implementations differ[^]*The old run started after the new one/);
    assert.match(diff, /Removed cases, or not run this time \(5\)/);
  }
});

Deno.test("text lists every regression, and Markdown cuts the list short", () => {
  const ids = Array.from({ length: 80 }, (_, index) => `a.${index}`);
  const [before, after] = [reportOf(ids.map((id) => passed(id))), reportOf(ids.map((id) => failed(id)))];
  assert.match(renderDiff(before, after, "text"), /a\.79 /);
  assert.match(renderDiff(before, after, "markdown"), /a\.49 .*\n\nAnd 30 more/);
});

Deno.test("hostile text stays text", () => {
  assert.doesNotMatch(renderDiff(hostileReport(1), hostileReport(2), "text"), /^# |[^\n\P{C}]/mu);
  const prose = renderDiff(hostileReport(1), hostileReport(2), "markdown").replace(/\n\n {4}deno task .*\n$/, "");
  assert.doesNotMatch(prose, /(?<!\\)[<[]|@me|^# |[^\n\P{C}]/mu);
});

Deno.test("text lists every redefined case, also one whose status stayed", () => {
  const results = Array.from({ length: 80 }, (_, index) => passed(`a.${index}`));
  const rewritten = results.map((result) => ({ ...result, digest: "another" }));
  assert.match(renderDiff(reportOf(results), reportOf(rewritten), "text"), /with the suite \(80\)[^]*a\.79 /);
});

Deno.test("a known failure that now fails in another way is listed, with what is new", () => {
  const known = failed("a");
  const further = { step: 2, table: "dsv", expected: { value: "d" }, actual: { value: "NULL" } };
  const before = reportOf([known, crashed("b"), crashed("same")]);
  const after = reportOf([
    failed("a", { mismatches: [...known.mismatches!, further] }),
    { ...crashed("b"), error: "The adapter ended with SIGABRT." },
    { ...crashed("same"), error: "The adapter ended with SIGSEGV.\nOther last words." },
  ]);
  assert.match(
    renderDiff(before, after, "text"),
    /Other changes \(2\)\n.*-> fail: dsv: expected d, got NULL\n.*SIGABRT/,
  );
});
