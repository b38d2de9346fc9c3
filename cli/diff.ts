import { diffReports } from "../harness/results/mod.ts";
import { readReport } from "../harness/store/read_report.ts";
import { renderDiff } from "../reports/diff.ts";
import { defineCommand, oneOf } from "./command.ts";
import { print } from "./output.ts";

export default defineCommand({
  operands: { usage: "OLD.json NEW.json", min: 2, max: 2 },
  flags: { format: { value: "F", help: "text (default) or markdown" } },
  run(flags, [olderPath, newerPath]) {
    const format = oneOf("format", flags.format, ["text", "markdown"]) ?? "text";
    const [older, newer] = [readReport(olderPath!), readReport(newerPath!)];
    print(renderDiff(older, newer, format).trimEnd());
    // An incomplete run may hide a regression among the cases that it never reached.
    return diffReports(older, newer).regressions.length > 0 || !newer.complete ? 1 : 0;
  },
});
