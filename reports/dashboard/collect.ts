// From reports to the page's data.
import { classifyChange, type Report, type Rule } from "../../harness/results/mod.ts";
import { rerunWords } from "../rerun.ts";
import { shortfallOf } from "../wording.ts";
import { type BackEnd, backEndOf, groupByBackEnd } from "./back_ends.ts";
import { NO_RESULT, type PageData, type RunFacts, type StoredChange, type StoredRun } from "./data.ts";
import { type Entry, ResultStore } from "./result_store.ts";

interface Run {
  readonly backEnd: BackEnd;
  readonly facts: RunFacts;
  readonly rules: Report["rules"];
  readonly entries: readonly (Entry | undefined)[];
}

/** The JSON text of `PageData`. Reads the reports once, one at a time. */
export function collectPageData(reports: Iterable<Report>): string {
  const store = new ResultStore();
  const runs = Array.from(reports, (report): Run => ({
    backEnd: backEndOf(report),
    facts: factsOf(report),
    rules: report.rules,
    entries: store.addRun(report.results),
  }));
  const ids = store.ids.list();
  const oldestFirst = (a: Run, b: Run) => Date.parse(a.facts.startedAt) - Date.parse(b.facts.startedAt);
  const newestRules = new Map<string, Rule>(runs.toSorted(oldestFirst).flatMap(({ rules }) => Object.entries(rules)));
  const data: Omit<PageData, "evidence"> = {
    ids,
    texts: store.texts.list(),
    rules: [...newestRules],
    definitions: store.definitions,
    results: store.results,
    implementations: Array.from(
      groupByBackEnd(runs),
      ([name, members]) => ({ name, runs: historyOf(members.sort(oldestFirst), ids.length) }),
    ),
  };
  // The evidence is JSON already: that is how its repeats were found.
  return `{"evidence":[${store.evidence.list().join(",")}],${JSON.stringify(data).slice(1)}`;
}

function factsOf(report: Report): RunFacts {
  const { adapter, suite, run: { label, startedAt } } = report;
  const name = label || `${startedAt.slice(0, 16).replace("T", " ")} UTC`;
  return { name, startedAt, adapter, suite, shortfall: shortfallOf(report), rerun: rerunWords(report) };
}

/** Holds each result against the last one that its case had, so that a partial run between them hides nothing. */
function historyOf(runs: readonly Run[], caseCount: number): StoredRun[] {
  const lastRunOfCase = new Int32Array(caseCount).fill(NO_RESULT);
  return runs.map(({ facts, entries }, runIndex) => {
    const updates: number[] = [];
    const changes: StoredChange[] = [];
    const previous = runs[runIndex - 1]?.entries;
    lastRunOfCase.forEach((since, caseIndex) => {
      const after = entries[caseIndex];
      if (after !== previous?.[caseIndex]) updates.push(caseIndex, after?.index ?? NO_RESULT);
      if (!after) return;
      lastRunOfCase[caseIndex] = runIndex;
      const before = since === NO_RESULT ? undefined : runs[since]?.entries[caseIndex];
      const kind = before && classifyChange(before, after);
      if (kind) changes.push([caseIndex, kind, since]);
    });
    return { ...facts, updates, changes };
  });
}
