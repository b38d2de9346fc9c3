import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../../tools/run_command.ts";
import { IS_WHOLE, SAMPLE_STEP } from "./sample.ts";

/** Runs the suite, but for the cases that `flags` skip, and holds it to the committed baseline. Returns the report. */
export async function holdBaseline(space, baseline, { adapter, flags = [], env = {} }) {
  const args = [
    "conformance",
    `--adapter=${adapter}`,
    `--baseline=${join(ROOT, "baselines", baseline)}`,
    "--out=out",
    ...IS_WHOLE ? [] : ["--quick", `--shard=1/${SAMPLE_STEP}`],
    ...flags,
  ];
  const { code, all } = await space.omctsWith(env, ...args);
  assert.equal(code, 0, all);
  const report = space.json("out/report.json");
  assert.equal(report.adapter.kind, "translation");
  assert.ok(report.results.length >= (IS_WHOLE ? report.suite.cases : 80));
  return report;
}
