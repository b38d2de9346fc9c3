import { partOf } from "../calls/features.ts";
import { type Api, type Part, PARTS } from "../contract/constants.ts";
import type { Assessment, Certificate, Obstacle } from "../results/certificate.ts";
import type { Report } from "../results/report.ts";
import type { Case, Suite } from "../vectors/case.ts";
import { TOOL_VERSION } from "../version.ts";
import { objectionToGolden } from "./authority.ts";
import { claimOf } from "./claim.ts";
import { Examination } from "./examination.ts";
import { type CasesByApi, featureLevelsOf, objectionsToExtent, objectionsToWaivers, tallyOf } from "./extent.ts";
import { Golden } from "./golden.ts";
import { isSameRun, resultsDigestOf } from "./provenance.ts";
import { isDocumented } from "./thresholds.ts";
import type { Waiver } from "./waivers.ts";

export interface CertifyOptions {
  readonly suite: Suite;
  /** The suite has the shipped one's digest. Any other earns a different sentence. */
  readonly isShipped?: boolean | undefined;
  readonly api?: Api | undefined;
  /** Pixels must be earned too. Otherwise they are added only if they are. */
  readonly pixels?: boolean | undefined;
  readonly golden?: Report | undefined;
  /** Differences from the golden on open rules count too. */
  readonly strict?: boolean | undefined;
  readonly waivers?: readonly Waiver[] | undefined;
}

function subjectOf(report: Report): Certificate["subject"] {
  const { label, startedAt: ranAt } = report.run;
  return {
    ...report.adapter,
    ...label && { label },
    ranAt,
    suiteVersion: report.suite.version,
    resultsDigest: resultsDigestOf(report),
  };
}

function objectionsToGolden(golden: Golden, report: Report, byApi: CasesByApi): string[] {
  if (isSameRun(report, golden.report)) return ["The golden is this very run. A report is never its own golden."];
  if (golden.report.run.selection?.quick) return ["A quick run cannot be a golden. Record it again without --quick."];
  return [...byApi].flatMap(([api, cases]) => objectionToGolden(golden, api, cases) ?? []);
}

/** Examines the cases, and returns what stands in the way besides them. */
function examineAll(report: Report, examination: Examination, byApi: CasesByApi): string[] {
  const { golden } = examination.terms;
  const cases = [...byApi.values()].flat();
  const results = new Map(report.results.map((result) => [result.id, result]));
  for (const testCase of cases) examination.examine(testCase, results.get(testCase.id));
  const objections = [
    ...report.complete ? [] : ["The report is incomplete."],
    ...objectionsToSelection(report, cases),
    ...cases.some(isDocumented) ? [] : ["The suite has no documented case to certify."],
    ...golden ? objectionsToGolden(golden, report, byApi) : [],
    ...objectionsToWaivers(examination, byApi),
  ];
  if (objections.length > 0) return objections;
  if (examination.obstacles.length === 0) return objectionsToExtent(examination, byApi);
  const suspects = new Set(examination.comparison.suspects.map(({ id }) => id));
  const wantsExcuse = !golden?.mayExcuse && examination.obstacles.some(({ id }) => suspects.has(id));
  return wantsExcuse ? ["The golden is a run of the same implementation, which cannot excuse its own failures."] : [];
}

/** Why the report is not worth examining case by case. */
function unfitnessOf(report: Report, suite: Suite): string | undefined {
  if (report.run.selection?.quick) return "A quick run cannot be certified. Run it again without --quick.";
  if (report.suite.digest === suite.digest) return undefined;
  return `The report is of another suite (${report.suite.version}, ${report.suite.digest}) than this one ` +
    `(${suite.version}, ${suite.digest}). Run it again.`;
}

/** The likely cause of missing results. */
function objectionsToSelection({ run: { selection }, results }: Report, cases: readonly Case[]): string[] {
  const ids = new Set(results.map(({ id }) => id));
  if (!selection || cases.every(({ id }) => ids.has(id))) return [];
  return [`The report is partial. Run it again without ${selection.rerun ? "--rerun" : "--rule"}.`];
}

function casesOf({ suite, api }: CertifyOptions, parts: readonly Part[]): Case[] {
  return suite.cases.filter(({ script }) => (!api || script.api === api) && parts.includes(partOf(script)));
}

function assessParts(report: Report, options: CertifyOptions, parts: readonly Part[]): Assessment {
  const { suite, strict = false, waivers = [] } = options;
  const cases = casesOf(options, parts);
  const others = casesOf(options, PARTS.filter((part) => !parts.includes(part))).map(({ id }) => id);
  const byApi = Map.groupBy(cases, ({ script }) => script.api);
  const golden = options.golden && new Golden(options.golden, report, new Set(others));
  const examination = new Examination({ golden, strict, waivers });
  const unfitness = unfitnessOf(report, suite);
  const objections = unfitness ? [unfitness] : examineAll(report, examination, byApi);
  const body = {
    format: 1 as const,
    issuedAt: new Date().toISOString(),
    tool: { version: TOOL_VERSION },
    suite: { version: suite.version, digest: suite.digest, cases: suite.cases.length },
    custom: !options.isShipped,
    apis: [...byApi.keys()].sort(),
    parts: [...parts],
    featureLevels: featureLevelsOf(examination, cases),
    cases: cases.length,
    subject: subjectOf(report),
    documented: tallyOf(examination, cases.filter(isDocumented)),
    corroborated: tallyOf(examination, cases.filter(({ basis }) => basis === "corroborated")),
    ...examination.lists,
    otherDeaths: report.run.warnings ?? [],
    waivers: examination.waivers,
    ...golden && {
      against: {
        golden: subjectOf(golden.report),
        sameImplementation: golden.isOfSameImplementation,
        strict,
        ...examination.comparison,
      },
    },
  };
  const general = objections.map((detail): Obstacle => ({ kind: "report", id: "", rules: [], detail }));
  return { certificate: { claim: claimOf(body), ...body }, obstacles: [...general, ...examination.obstacles] };
}

/** Each part must meet every threshold alone, so that one cannot hide the other. */
function assess(report: Report, options: CertifyOptions): Assessment {
  const [hasBinding, hasPixels] = PARTS.map((part) => casesOf(options, [part]).length > 0);
  if (!hasBinding) return assessParts(report, options, [hasPixels ? "pixels" : "binding"]);
  const binding = assessParts(report, options, ["binding"]);
  if (!options.pixels && (!hasPixels || binding.obstacles.length > 0)) return binding;
  const pixels = assessParts(report, options, ["pixels"]);
  if (!options.pixels && pixels.obstacles.length > 0) return { ...binding, pixelObstacles: pixels.obstacles.length };
  const distinct = new Map([...binding.obstacles, ...pixels.obstacles].map((it) => [it.id + it.detail, it]));
  return { certificate: assessParts(report, options, PARTS).certificate, obstacles: [...distinct.values()] };
}

/** An API is worth certifying alone if that is granted, or if it is the only one that the implementation ran. */
function narrowerScope(report: Report, options: CertifyOptions, apis: readonly Api[]): Assessment["narrower"] {
  if (apis.length < 2 || unfitnessOf(report, options.suite)) return undefined;
  const ran = new Set(report.results.filter(({ skip }) => !skip).map(({ api }) => api));
  return apis.map((api) => ({ api, obstacles: assess(report, { ...options, api }).obstacles.length }))
    .find(({ api, obstacles }) => obstacles === 0 || (ran.size === 1 && ran.has(api)));
}

/** Judges a report's observations again, trusting no status in it, and says whether they earn a certificate. */
export function certify(report: Report, options: CertifyOptions): Assessment {
  const assessment = assess(report, options);
  const narrower = assessment.obstacles.length > 0 && narrowerScope(report, options, assessment.certificate.apis);
  return narrower ? { ...assessment, narrower } : assessment;
}
