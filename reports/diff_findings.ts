// How the findings moved between two runs. They are followed by their cases, since titles can differ between runs.
import { type Diff, findingsOf, type Report } from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";

/** Those with regressions come first, then those with fixes, and then the rest of the new run's, worst first. */
export function findingChanges(older: Report, newer: Report, diff: Diff): [change: string, title: string][] {
  const idsOf = (kind: "regressions" | "fixes") => new Set(diff[kind].map(({ after }) => after.id));
  const changesIn = (report: Report, changed: ReadonlySet<string>, word: string) =>
    findingsOf(report).map(({ title, cases }) => {
      const count = cases.filter((id) => changed.has(id)).length;
      const size = counted(cases.length, "case");
      return { title, count, change: count === cases.length ? `${word}, ${size}` : `${count} of ${size} ${word}` };
    });
  const present = changesIn(newer, idsOf("regressions"), "new");
  const mended = changesIn(older, idsOf("fixes"), "fixed");
  const known = new Set(findingsOf(older).flatMap(({ cases }) => cases));
  const others = findingsOf(newer).filter((_, index) => present[index]!.count === 0).map(({ title, cases }) => ({
    title,
    change: `${cases.some((id) => known.has(id)) ? "known" : "not compared"}, ${counted(cases.length, "case")}`,
  }));
  const moved = [...present, ...mended].filter(({ count }) => count > 0);
  return [...moved, ...others].map(({ change, title }) => [change, title]);
}
