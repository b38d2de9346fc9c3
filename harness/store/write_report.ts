import { join } from "node:path";
import type { Report } from "../results/report.ts";
import { writeAtomically } from "./atomic_write.ts";

export function reportPathIn(folder: string): string {
  return join(folder, "report.json");
}

// One result a line: small, quick to write, and easy to grep and to diff.
function* pieces({ results, ...head }: Report): Generator<string> {
  yield `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "results": [`;
  for (const [index, result] of results.entries()) yield `${index > 0 ? "," : ""}\n    ${JSON.stringify(result)}`;
  yield "\n  ]\n}\n";
}

export function writeReport(path: string, report: Report): void {
  writeAtomically(path, pieces(report));
}
