// Small reports for the writers' tests.
import { type Report, type Result, summarise } from "../../harness/results/mod.ts";

const RULES: Report["rules"] = {
  "om.gaps": { statement: "An empty slot stays empty.", basis: "documented", source: "OMSetRenderTargets, Remarks" },
  "om.ranges": { statement: "A range is read in order.", basis: "corroborated", source: "Wine's tests" },
  "om.twice": { statement: "One view in two slots.", basis: "open", source: "None" },
};

export function passed(id: string, changes: Partial<Result> = {}): Result {
  return {
    id,
    status: "pass",
    rules: ["om.gaps"],
    observations: [{ rtvs: { 0: "rA", 2: "rB" }, dsv: null }],
    title: `Title of ${id}`,
    api: "d3d11",
    basis: "documented",
    digest: `digest of ${id}`,
    objects: ["rA: RTV of A", "rB: RTV of B"],
    steps: ["OMSetRenderTargets(3, [rA, NULL, rB], NULL)", "expect rtvs {0: rA, 2: rB}, dsv {}"],
    milliseconds: 1.5,
    ...changes,
  };
}

export function failed(id: string, changes: Partial<Result> = {}): Result {
  const actual = { 0: "rA", 1: "rB" };
  const mismatches = [{ step: 1, table: "rtvs", expected: { 0: "rA", 2: "rB" }, actual }];
  return passed(id, { status: "fail", observations: [{ rtvs: actual, dsv: null }], mismatches, ...changes });
}

export function crashed(id: string): Result {
  return passed(id, { status: "crash", observations: [], error: "The adapter ended with SIGSEGV.\nIts last words." });
}

export function skipped(id: string): Result {
  return passed(id, { status: "skip", observations: [], skip: { capability: "format", reason: "No such format" } });
}

export function observed(id: string, outcome: string): Result {
  return passed(id, {
    status: "observed",
    basis: "open",
    rules: ["om.twice"],
    outcome,
    candidates: ["kept", "dropped"],
  });
}

interface Particulars {
  readonly adapter?: Partial<Report["adapter"]>;
  readonly suite?: Partial<Report["suite"]>;
  readonly run?: Partial<Report["run"]>;
  readonly rules?: Report["rules"];
  readonly complete?: boolean;
  /** Of January; the run is labelled after it. */
  readonly day?: number;
}

/** A complete run of a suite that has just these cases. */
export function reportOf(results: Result[], particulars: Particulars = {}): Report {
  const { adapter, suite, run, rules = RULES, complete = true, day = 1 } = particulars;
  return {
    format: 1,
    tool: { version: "1.0.0" },
    suite: { version: "1.0.0", digest: "sha256:0123456789abcdef", cases: results.length, ...suite },
    adapter: { name: "emu", kind: "translation", implementation: "Emu 1", device: "Soft GPU", ...adapter },
    run: {
      label: `day ${day}`,
      startedAt: new Date(Date.UTC(2025, 0, day)).toISOString(),
      seconds: 2,
      options: [`--adapter=${adapter?.name ?? "emu"}`],
      patterns: [],
      selected: results.length,
      ...run,
    },
    complete,
    summary: summarise(results),
    rules,
    results,
  };
}

/** Markup, an escape sequence and a right-to-left override, for every format at once. */
const HOSTILE = "</script><img src=x onerror=alert(1)><!-- ]]> &amp; \"'`$(id)` | [a](b) @me\n# \x1b[2J\0\u202e\ud800";

/** A run with `HOSTILE` in every string that the report's schema leaves free. */
export function hostileReport(day: number): Report {
  const text = HOSTILE;
  const cells = { [text]: text, constructor: text };
  const region = { resource: text, mip: 0, layer: 0, mark: 0, x: 0, y: 0, width: 1, height: 1 };
  const common = {
    title: text,
    rules: [text, "constructor"],
    digest: text,
    objects: [text],
    steps: [text, `expect ${text}`],
    messages: [text],
    observations: [{ rtvs: { 0: text }, dsv: text, counters: { [text]: 1 }, written: [region] }],
  };
  const mismatches = [{ step: 1, table: text, expected: cells, actual: {} }];
  return reportOf([
    day === 1 ? passed("a.fail", common) : failed("a.fail", { ...common, mismatches }),
    { ...crashed("a.crash"), ...common, error: text },
    { ...skipped("a.skip"), ...common, skip: { capability: text, reason: text } },
    { ...observed("a.open", text + day), ...common, candidates: [text] },
  ], {
    day,
    adapter: { name: text, implementation: text + day, device: text, details: { [text]: text, renderer: text } },
    suite: { version: text, digest: day + text },
    run: { label: text, options: [text], patterns: [text] },
    rules: { [text]: { statement: text, basis: "open", source: text } },
  });
}
