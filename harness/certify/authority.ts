// Whether a golden is fit to be compared with. Each API is weighed alone, so that the larger cannot hide the smaller.
import type { Api } from "../contract/constants.ts";
import type { Report } from "../results/report.ts";
import { isFailure } from "../results/status.ts";
import type { Case } from "../vectors/case.ts";
import { matchesPattern } from "../vectors/select.ts";
import { API_NAMES } from "./claim.ts";
import type { Golden } from "./golden.ts";
import { exemptionOf } from "./optional.ts";
import {
  excessOfRules,
  isDocumented,
  LEAST_PASSED,
  LEAST_RUN_BY_GOLDEN,
  LEAST_SHARED_WITH_GOLDEN,
  percent,
} from "./thresholds.ts";

/** A golden of one of these keeps serving, however far the suite grows. */
const RELEASED_SUITES = [
  "sha256:3c09379be22ea2c706dae5ca3470a51ea0e9b4c195b0c4674584005815a9a2f1", // 1.0.0
  "sha256:d3fff91c7748e8376756259a356b27729a9e4fed65b9d4d8be2ff8310d37d6d5", // 1.1.0
];

/** How many of these cases its own suite had, but it has no result for. An older suite is known only by its size. */
function absentFrom({ report, isOfSameSuite }: Golden, cases: readonly Case[]): number {
  const ids = new Set(report.results.map(({ id }) => id));
  const lacking = cases.filter(({ id }) => !ids.has(id)).length;
  if (isOfSameSuite) return lacking;
  return ranByPattern(report, cases) ? 0 : Math.min(lacking, Math.max(0, report.suite.cases - ids.size));
}

/** Whether the run picked all these cases and finished, so that what it lacks is of another API. */
function ranByPattern({ complete, run: { patterns, selection, shards } }: Report, cases: readonly Case[]): boolean {
  const hasEveryShard = !shards || shards.included.length === shards.of;
  return complete && hasEveryShard && !selection &&
    cases.every(({ id }) => patterns.some((it) => matchesPattern(id, it)));
}

function gapInOwnSuite(golden: Golden, api: Api, cases: readonly Case[]): string | undefined {
  const byId = new Map(cases.map((testCase) => [testCase.id, testCase]));
  const due = golden.report.results.filter((result) => {
    const testCase = byId.get(result.id);
    if (result.api !== api || golden.otherParts.has(result.id)) return false;
    return !(result.skip && testCase && exemptionOf(result.skip, testCase));
  });
  const ran = due.filter(({ skip }) => !skip).length;
  const whole = due.length + absentFrom(golden, cases);
  if (ran >= LEAST_RUN_BY_GOLDEN * whole) return undefined;
  return `The golden ran only ${ran} of the ${whole} cases that its own suite asks of it for ${API_NAMES[api]}. ` +
    `It must run ${percent(LEAST_RUN_BY_GOLDEN)}.`;
}

function gapToThisSuite(golden: Golden, api: Api, cases: readonly Case[]): string | undefined {
  if (golden.isOfSameSuite || RELEASED_SUITES.includes(golden.report.suite.digest)) return undefined;
  const shared = cases.filter((testCase) => golden.verdictOn(testCase)).length;
  if (shared >= LEAST_SHARED_WITH_GOLDEN * cases.length) return undefined;
  return `The golden is of another suite, which has only ${shared} of this one's ${cases.length} cases for ` +
    `${API_NAMES[api]}. It must have ${percent(LEAST_SHARED_WITH_GOLDEN)}.`;
}

/** A few skips could take out many small rules whole. */
function excessOfSkips(golden: Golden, api: Api, cases: readonly Case[]): string | undefined {
  const excess = excessOfRules(cases, (testCase) => {
    const skip = golden.verdictOn(testCase)?.skip;
    return skip !== undefined && !exemptionOf(skip, testCase);
  });
  return excess && `The golden leaves out too much of ${API_NAMES[api]}: it skips ${excess}.`;
}

function excessOfFailures(golden: Golden, api: Api, cases: readonly Case[]): string | undefined {
  const run = cases.filter((testCase) => (golden.verdictOn(testCase)?.status ?? "skip") !== "skip");
  const isFailed = (testCase: Case) => isFailure(golden.verdictOn(testCase)!.status);
  const opening = `The golden is no authority on ${API_NAMES[api]}`;
  const excess = excessOfRules(run, isFailed);
  if (excess) return `${opening}: it breaks ${excess}.`;
  const documented = run.filter(isDocumented);
  const passed = documented.filter((testCase) => !isFailed(testCase)).length;
  if (passed >= LEAST_PASSED * documented.length) return undefined;
  return `${opening}: it passes ${passed} of ${documented.length} documented cases, and must pass ` +
    `${percent(LEAST_PASSED)}.`;
}

/** Why the golden cannot speak for an API, whose cases these are; undefined when it can. */
export function objectionToGolden(golden: Golden, api: Api, cases: readonly Case[]): string | undefined {
  const objection = gapInOwnSuite(golden, api, cases) ?? gapToThisSuite(golden, api, cases) ??
    excessOfSkips(golden, api, cases) ?? excessOfFailures(golden, api, cases);
  if (objection || cases.some((testCase) => "verdict" in golden.on(testCase))) return objection;
  return `No case of ${API_NAMES[api]} could be compared with the golden.`;
}
