import assert from "node:assert/strict";
import { reportOf } from "../tools/testing/made_up_reports.ts";
import { rerunCommand } from "./rerun.ts";

Deno.test("the command names the case, then the run's options, quoted", () => {
  const report = reportOf([], { run: { options: ["--adapter=exec:python3 emu.py", "--suite=mine"] } });
  assert.equal(rerunCommand(report, "a.b"), "deno task conformance a.b '--adapter=exec:python3 emu.py' --suite=mine");
});
