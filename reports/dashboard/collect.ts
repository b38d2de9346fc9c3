// From reports to the page's data.
import { findingsOf, type Report, tally } from "../../harness/results/mod.ts";
import { reproWords, rerunWords } from "../rerun.ts";
import { sourcePieces } from "../source_links.ts";
import { shortfallOf } from "../wording.ts";
import { backEndOf, distinctNames } from "./back_ends.ts";
import type { PageData, RunFacts, StoredImplementation } from "./data.ts";
import { failuresOf, type GateChooser, storedGate } from "./gates.ts";
import { historyOf, mainRuns, type Run } from "./history.ts";
import { ResultStore } from "./result_store.ts";

/** The JSON of each item of each list. */
type JsonLists = Record<keyof PageData, Iterable<string>>;

function jsonOfEach<Item>(items: readonly Item[]): Iterable<string> {
  return items.values().map((item) => JSON.stringify(item));
}

function* piecesOf(lists: JsonLists): Generator<string> {
  for (const [index, [name, items]] of Object.entries(lists).entries()) {
    yield `${index === 0 ? "{" : "],"}"${name}":[`;
    yield* Iterator.from(items).map((json, place) => place === 0 ? json : `,${json}`);
  }
  yield "]}";
}

/** The JSON text of `PageData`, in pieces that split no string. Reads the reports at once, and one at a time. */
export function collectPageData(reports: Iterable<Report>, chooseGates?: GateChooser): Generator<string> {
  const store = new ResultStore();
  const runs = Array.from(reports, (report) => ({
    backEnd: backEndOf(report),
    entries: store.addRun(report.results),
    facts: factsOf(report, store),
    rules: report.rules,
  }));
  const newestRules = new Map(runs.toSorted(oldestFirst).flatMap(({ rules }) => Object.entries(rules)));
  const rules: PageData["rules"] = Array.from(
    newestRules,
    ([id, rule]) => [id, { statement: rule.statement, basis: rule.basis, source: sourcePieces(rule) }],
  );
  return piecesOf({
    observations: store.observations.list(),
    evidence: store.evidence.list(),
    findings: store.findings.list(),
    ids: jsonOfEach(store.ids.list()),
    texts: jsonOfEach(store.texts.list()),
    rules: jsonOfEach(rules),
    definitions: jsonOfEach(store.definitions),
    results: jsonOfEach(store.results),
    implementations: jsonOfEach(implementationsOf(runs, chooseGates)),
  });
}

function oldestFirst(a: Run, b: Run): number {
  return Date.parse(a.facts.startedAt) - Date.parse(b.facts.startedAt);
}

function factsOf(report: Report, store: ResultStore): RunFacts {
  const { adapter, suite, results, run: { label, startedAt, warnings = [], selection } } = report;
  return {
    label,
    startedAt,
    adapter,
    suite,
    tally: tally(results),
    resultCount: results.length,
    shortfall: shortfallOf(report),
    warnings,
    rerun: rerunWords(report),
    repro: reproWords(report),
    // The page needs to know only that there was a list, which can be long.
    selection: selection?.rerun ? { ...selection, rerun: [] } : selection,
    findings: findingsOf(report).map((finding) => store.addFinding(finding)),
  };
}

function implementationsOf(runs: readonly Run[], chooseGates: GateChooser | undefined): StoredImplementation[] {
  const lines = Array.from(Map.groupBy(runs, ({ backEnd }) => JSON.stringify(backEnd)).values(), (members) => {
    members.sort(oldestFirst);
    return { members, headline: mainRuns(members).at(-1)! };
  });
  const keys = distinctNames(lines.map(({ headline }) => headline.backEnd));
  const names = distinctNames(
    lines.map(({ headline }) => [headline.facts.adapter.implementation, ...headline.backEnd]),
  );
  const named = lines.map((line, index) => ({ ...line, key: keys[index]!, name: names[index]! }));
  const gates = chooseGates?.(named.map(({ key, name, members }) => ({ key, name, failures: failuresOf(members) })));
  return named.map(({ key, name, members, headline }, index) => ({
    key,
    name,
    runs: historyOf(members),
    headline: members.indexOf(headline),
    gate: storedGate(members, gates?.[index]),
  }));
}
