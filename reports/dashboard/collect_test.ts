import assert from "node:assert/strict";
import type { Report } from "../../harness/results/mod.ts";
import { failed, observed, passed, reportOf } from "../../tests/support/made_up_reports.ts";
import { collectPageData } from "./collect.ts";
import type { PageData } from "./data.ts";

function collect(...reports: Report[]): PageData {
  return JSON.parse([...collectPageData(reports)].join(""));
}

function linesOf(...reports: Report[]) {
  return collect(...reports).implementations.map(({ name, runs }) => [name, ...runs.map((run) => run.label)]);
}

function latestChanges(...reports: Report[]) {
  const { ids, implementations } = collect(...reports);
  return implementations[0]?.runs.at(-1)?.changes.map(([index, kind, since]) => [ids[index], kind, since]);
}

Deno.test("new builds of an emulator and its driver stay on one line, oldest first", () => {
  const build = (day: number) =>
    reportOf([], { day, adapter: { implementation: `Emu ${day}`, device: `llvmpipe (LLVM 19.${day}.0)` } });
  assert.deepEqual(linesOf(build(3), build(1), build(2)), [["Emu 3", "day 1", "day 2", "day 3"]]);
});

Deno.test("different back ends get their own lines, named by what tells them apart", () => {
  const { implementations } = collect(
    reportOf([], { adapter: { details: { renderer: "gl" }, device: "One" } }),
    reportOf([], { adapter: { details: { WINE_D3D_CONFIG: "renderer=vulkan" }, device: "Two" } }),
    reportOf([], { adapter: { name: "d3d", kind: "hardware", device: "GPU 1060" } }),
    reportOf([], { adapter: { name: "d3d", kind: "hardware", device: "GPU 3060" } }),
    reportOf([], { adapter: { name: "d3d", kind: "warp" } }),
    reportOf([], { adapter: { name: "d3d" }, run: { options: ["--adapter=d3d", "--dll-dir=mine"] } }),
  );
  assert.deepEqual(implementations.map(({ key }) => key), [
    "emu · gl",
    "emu · vulkan",
    "d3d · hardware · GPU 1060",
    "d3d · hardware · GPU 3060",
    "d3d · warp",
    "d3d · --dll-dir=mine",
  ]);
});

Deno.test("a line is named by its implementation, and by more only if another has the same name", () => {
  const run = (implementation, device) => reportOf([], { adapter: { name: "d3d", implementation, device } });
  const lines = linesOf(run("Wine 10", "One"), run("DXVK 2.6", "Two"), run("DXVK 2.6", "Three"));
  assert.deepEqual(lines.map(([name]) => name), ["Wine 10", "DXVK 2.6 · Two", "DXVK 2.6 · Three"]);
});

Deno.test("Wine's renderer makes one line, whether a flag or a variable chose it", () => {
  const flagged = (name) => reportOf([], { run: { options: ["--adapter=emu", `--renderer=${name}`] } });
  const byVariable = reportOf([], { adapter: { details: { WINE_D3D_CONFIG: "renderer=vulkan" } } });
  const { implementations } = collect(reportOf([]), flagged("gl"), flagged("vulkan"), byVariable);
  assert.deepEqual(implementations.map(({ key, runs }) => [key, runs.length]), [["emu", 2], ["emu · vulkan", 2]]);
});

Deno.test("--name starts a line, but another version or commit in it does not", () => {
  const named = (name, day) =>
    reportOf([], { day, adapter: { implementation: name }, run: { settings: [`--name=${name}`] } });
  assert.deepEqual(linesOf(named("Mine 1.2", 1), named("Yours", 2), named("Mine 3fa09c1", 3)), [
    ["Mine 3fa09c1", "day 1", "day 3"],
    ["Yours", "day 2"],
  ]);
});

function runOf(day, results, particulars = {}) {
  return reportOf(results, { day, suite: { cases: 4 }, ...particulars });
}

const FOUR = ["a", "b", "c", "d"].map((id) => passed(id));

Deno.test("the headline is the latest run that is no rerun, and neither small nor incomplete", () => {
  const headlineAfter = (later) => collect(runOf(1, FOUR), later).implementations[0].headline;
  assert.equal(headlineAfter(runOf(2, FOUR)), 1);
  assert.equal(headlineAfter(runOf(2, FOUR.slice(1))), 1);
  assert.equal(headlineAfter(runOf(2, FOUR.slice(2))), 0);
  assert.equal(headlineAfter(runOf(2, FOUR.slice(1), { complete: false })), 0);
  assert.equal(headlineAfter(runOf(2, FOUR, { run: { selection: { rerun: ["a"] } } })), 0);
  assert.equal(collect(runOf(1, FOUR.slice(3)), runOf(2, FOUR.slice(3))).implementations[0].headline, 1);
});

Deno.test("a regression that a small rerun saw first is still one in the next whole run", () => {
  const changes = latestChanges(runOf(1, FOUR), runOf(2, [failed("a")]), runOf(3, [failed("a"), ...FOUR.slice(1)]));
  assert.deepEqual(changes, [["a", "regressions", 0]]);
});

Deno.test("only a web address in a rule becomes a link", () => {
  const links = { Page: "https://example.org/a", "Page two": "mailto:someone@example.org" };
  const rules = { r: { statement: "", basis: "open", source: "Page, Page two", links } };
  const [[, { source }]] = collect(reportOf([], { rules })).rules;
  assert.deepEqual(source.filter(([text]) => text), [["Page", "https://example.org/a"], [", "], ["Page two"]]);
});

Deno.test("a partial run between two others hides no regression", () => {
  const changes = latestChanges(
    reportOf([passed("a"), passed("b")], { day: 1 }),
    reportOf([failed("b")], { day: 2 }),
    reportOf([failed("a"), passed("b"), failed("new")], { day: 3 }),
  );
  assert.deepEqual(changes, [["a", "regressions", 0], ["b", "fixes", 1]]);
});

Deno.test("a case that the suite rewrote is no regression", () => {
  const changes = latestChanges(reportOf([passed("a")]), reportOf([failed("a", { digest: "new" })], { day: 2 }));
  assert.deepEqual(changes, [["a", "redefined", 0]]);
});

Deno.test("a case keeps the title and the basis that each suite gave it", () => {
  const versions = [passed("a"), passed("a", { title: "Better" }), passed("a", { basis: "corroborated" }), passed("a")];
  assert.equal(collect(...versions.map((result) => reportOf([result]))).definitions.length, 3);
});

Deno.test("a run that repeats the one before adds nothing for its cases", () => {
  const run = (day: number) => reportOf([passed("a", { milliseconds: day }), passed("b"), failed("c")], { day });
  const { evidence, results, implementations } = collect(run(1), run(2));
  assert.deepEqual([evidence.length, results.length, implementations[0]?.runs[1]?.updates], [2, 3, []]);
});

Deno.test("a death in an open case counts as a crash, and as a regression", () => {
  const reports = [reportOf([observed("a", "kept")]), reportOf([observed("a", "crash")], { day: 2 })];
  assert.deepEqual(collect(...reports).evidence.map(({ status }) => status), ["observed", "crash"]);
  assert.deepEqual(latestChanges(...reports), [["a", "regressions", 0]]);
});
