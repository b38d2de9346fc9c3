export * from "./contract/mod.ts";
export { type Death, judge, type Verdict } from "./judge/judge.ts";
export type { Basis, Mismatch, Report, Result, Rule, Status } from "./results/mod.ts";
export { run, type RunOptions } from "./run/run.ts";
export { readReport } from "./store/read_report.ts";
export { writeReport } from "./store/write_report.ts";
export type { Case, Suite } from "./vectors/case.ts";
export { loadSuite } from "./vectors/load.ts";
export { selectCases } from "./vectors/select.ts";
