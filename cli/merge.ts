import { join } from "node:path";
import { mergeReports, type NamedReport } from "../harness/results/merge.ts";
import { readReport } from "../harness/store/read_report.ts";
import { reportPathIn, writeReport } from "../harness/store/write_report.ts";
import { defineCommand } from "./command.ts";
import { conclude, GATE_FLAGS, gateFilesOf } from "./gate.ts";
import { note, verdict } from "./output.ts";
import { replacingVerdict } from "./run_files.ts";

/** Machines may name one driver by different paths, so this is no reason to refuse. */
function warnOfOtherEnvironments(parts: readonly NamedReport[]): void {
  const [first, other] = Map.groupBy(parts, ({ report }) => JSON.stringify(report.run.environment)).values();
  if (!first || !other) return;
  note(`warning: ${other[0]!.name} was run with other variables than ${first[0]!.name}, whose are recorded.`);
}

export default defineCommand({
  operands: { usage: "REPORT.json...", min: 1, max: Infinity },
  flags: { out: { value: "DIR", help: "Where the joined report goes (default: out/merged)" }, ...GATE_FLAGS },
  examples: [
    ["out/shard-1 out/shard-2 --baseline=known.csv", "Join two shards, and gate the whole"],
    ["out/shard-1 out/shard-2 --baseline=known.csv --update-baseline", "Accept their results"],
  ],
  run(flags, paths) {
    const folder = flags.out ?? join("out", "merged");
    return replacingVerdict({ folder, name: "merged shards" }, () => {
      const gateFiles = gateFilesOf(flags);
      const parts = paths.map((name) => ({ name, report: readReport(name) }));
      const report = mergeReports(parts);
      warnOfOtherEnvironments(parts);
      const isWholeSuite = report.results.length === report.suite.cases;
      const suiteIds = isWholeSuite ? new Set(report.results.map(({ id }) => id)) : undefined;
      writeReport(reportPathIn(folder), report);
      const { isGreen, text } = conclude(report, gateFiles.settle(report, suiteIds), { folder, flags });
      return verdict(isGreen ? 0 : 1, text);
    });
  },
});
