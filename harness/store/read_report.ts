import { DataError } from "../input/data_error.ts";
import { readJson } from "../input/json_file.ts";
import { checkFormat, validate } from "../input/schema.ts";
import { readText } from "../input/text_file.ts";
import { LIMITS } from "../limits.ts";
import { type Report, REPORT_FORMAT, reportSchema } from "../results/report.ts";
import { summarise } from "../results/status.ts";
import { statIfThere } from "./atomic_write.ts";
import { reportPathIn } from "./write_report.ts";

/** Reads a report.json, or the one in a folder. Its summary and completeness are worked out again from its results. */
export function readReport(fileOrFolder: string): Report {
  const path = statIfThere(fileOrFolder)?.isDirectory ? reportPathIn(fileOrFolder) : fileOrFolder;
  return readJson(path, readText(path, LIMITS.reportFileBytes), (data) => {
    checkFormat(data, REPORT_FORMAT, "a report");
    const report = validate(reportSchema, data);
    const ids = new Set<string>();
    for (const [index, { id }] of report.results.entries()) {
      if (ids.has(id)) throw new DataError(["results", index], `The case ${id} has two results.`);
      ids.add(id);
    }
    return {
      ...report,
      // Runs are ordered by this text, and another tool may have rewritten it in local time.
      run: { ...report.run, startedAt: new Date(report.run.startedAt).toISOString() },
      summary: summarise(report.results),
      complete: report.complete && ids.size >= report.run.selected,
    };
  });
}
