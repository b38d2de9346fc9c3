import assert from "node:assert/strict";
import { selectCases } from "../harness/vectors/select.ts";
import { failed, passed, reportOf } from "../tests/support/made_up_reports.ts";
import { findingCommands, rerunCommand } from "./rerun.ts";

Deno.test("the command names the case, then the run's options, quoted", () => {
  const report = reportOf([], { run: { options: ["--adapter=exec:python3 emu.py", "--suite=mine"] } });
  assert.equal(rerunCommand(report, "a.b"), "deno task conformance a.b '--adapter=exec:python3 emu.py' --suite=mine");
});

Deno.test("the command carries the run's environment and settings", () => {
  const run = { environment: { DXVK_CONFIG: "a = b; $(c)" }, settings: ["--timeout=3"] };
  assert.equal(
    rerunCommand(reportOf([], { run }), "a.b"),
    "DXVK_CONFIG='a = b; $(c)' deno task conformance a.b --adapter=emu --timeout=3",
  );
});

/** A run of 3 vectors in 6 stages and 10 slots. */
function runFailing(isFailing, run = {}) {
  const ids = ["first", "second", "third"].flatMap((vector) =>
    ["vs", "hs", "ds", "gs", "ps", "cs"].flatMap((stage) =>
      Array.from({ length: 10 }, (_, slot) => `d3d11.hazard.${vector}.slot_${slot}.stage_${stage}`)
    )
  );
  return reportOf(ids.map((id) => isFailing(id) ? failed(id) : passed(id)), { run });
}

function commandsFor(report, isOwn) {
  const cases = report.results.map(({ id }) => id).filter(isOwn);
  const commands = findingCommands(report, { cases });
  const patterns = commands.rerun.replaceAll("'", "").split(" ").slice(3).filter((word) => !word.startsWith("--"));
  return { ...commands, cases, selected: selectCases(report.results, patterns).map(({ id }) => id) };
}

const inCompute = (id) => id.endsWith("stage_cs");

Deno.test("a finding is rerun by what its cases share, and exported by its first case", () => {
  const report = runFailing(inCompute, { options: ["--adapter=dxvk", "--suite=mine"] });
  const { rerun, repro, reached } = commandsFor(report, inCompute);
  assert.equal(rerun, "deno task conformance 'd3d11.hazard.*stage_cs*' --adapter=dxvk --suite=mine");
  assert.equal(repro, "deno task repro d3d11.hazard.first.slot_0.stage_cs --suite=mine");
  assert.equal(reached, 30);
});

Deno.test("a finding's command runs no failure of another, and says how many of its own it reaches", () => {
  const isOther = (id) => /slot_[37]/.test(id);
  const isOwn = (id) => inCompute(id) && !isOther(id);
  const { selected, reached, cases } = commandsFor(runFailing((id) => isOwn(id) || isOther(id)), isOwn);
  assert.deepEqual(selected.filter(isOther), []);
  assert.equal(selected.filter(isOwn).length, reached);
  assert.ok(selected.includes(cases[0]));
});

Deno.test("the patterns of a partial run stay within its selection", () => {
  const report = runFailing(inCompute, { selection: { quick: true, rules: ["d3d11.hazard"] } });
  assert.match(commandsFor(report, inCompute).rerun, /\*' --quick --rule=d3d11\.hazard --adapter=emu$/);
});
