import { hash } from "node:crypto";
import type { Api } from "../contract/constants.ts";
import type { Verdict } from "../judge/judge.ts";
import type { Assessment, Certificate, Obstacle, Remark } from "../results/certificate.ts";
import type { Report, Result } from "../results/report.ts";
import type { Case, Suite } from "../vectors/case.ts";
import { matchesPattern } from "../vectors/select.ts";
import { TOOL_VERSION } from "../version.ts";
import { Golden } from "./golden.ts";
import { isOptional } from "./optional.ts";
import { differenceBetween, rejudge } from "./rejudge.ts";
import type { Waiver } from "./waivers.ts";

export interface CertifyOptions {
  readonly suite: Suite;
  readonly api?: Api | undefined;
  readonly golden?: Report | undefined;
  /** Differences from the golden on open rules count too. */
  readonly strict?: boolean | undefined;
  readonly waivers?: readonly Waiver[] | undefined;
}

const API_NAMES = { d3d11: "Direct3D 11", d3d12: "Direct3D 12" } as const;
const GOLDEN_NAMES = {
  hardware: "hardware",
  warp: "WARP",
  translation: "a translation layer",
  model: "a model",
} as const;

function subjectOf({ adapter, run, suite, results }: Report): Certificate["subject"] {
  const observed = results.map(({ id, observations }) => JSON.stringify([id, observations])).sort().join("\n");
  const { label, startedAt: ranAt } = run;
  return {
    ...adapter,
    ...label && { label },
    ranAt,
    suiteVersion: suite.version,
    resultsDigest: `sha256:${hash("sha256", observed)}`,
  };
}

function claimOf({ subject, apis, suite, against, waivers }: Omit<Certificate, "claim">): string {
  const waived = waivers.reduce((sum, { cases }) => sum + cases.length, 0);
  const scope = apis.map((api) => API_NAMES[api]).join(" and ") + (apis.length === 1 ? " only" : "");
  return `${subject.implementation} is certified for the documented output-merger rules of ${scope}, by suite ${suite.version}` +
    (against ? `, against ${GOLDEN_NAMES[against.golden.kind]} (${against.golden.implementation})` : "") +
    (waived > 0 ? `, with ${waived} of its cases waived.` : ".");
}

function remarkOn({ id, rules }: Case, detail: string): Remark {
  return { id, rules: [...rules], detail };
}

function faultIn({ status, mismatches, error, skip }: Verdict): string {
  const tables = [...new Set(mismatches?.map(({ table }) => table))];
  return `${status}: ${skip?.reason ?? error?.split("\n")[0] ?? `wrong ${tables.join(", ")}`}`;
}

/** Goes through the cases, and gathers what goes on the certificate and what stands in its way. */
class Examination {
  readonly obstacles: Obstacle[] = [];
  readonly tallies = { documented: { passed: 0, of: 0 }, corroborated: { passed: 0, of: 0 } };
  readonly lists = { skips: [] as Remark[], corroboratedFailures: [] as Remark[] };
  readonly comparison = {
    compared: 0,
    notCompared: [] as Remark[],
    openDifferences: [] as Remark[],
    suspects: [] as Remark[],
  };
  readonly comparedApis = new Set<Api>();
  readonly waivers: Certificate["waivers"];
  readonly #golden: Golden | undefined;

  constructor(private readonly options: CertifyOptions) {
    this.waivers = (options.waivers ?? []).map((waiver) => ({ ...waiver, cases: [] }));
    this.#golden = options.golden && new Golden(options.golden, options.suite.digest);
  }

  examine(testCase: Case, result: Result | undefined): void {
    const { basis } = testCase;
    // A case that cites no rule is its author's own requirement.
    const tally = basis === "open" ? undefined : this.tallies[basis ?? "documented"];
    if (tally) tally.of++;
    if (!result) return void this.obstacles.push({ kind: "missing", ...remarkOn(testCase, "has no result") });
    const verdict = rejudge(testCase, result);
    if (verdict.status !== result.status) {
      const detail = `says ${result.status}, but its observations give ${verdict.status}`;
      return void this.obstacles.push({ kind: "edited", ...remarkOn(testCase, detail) });
    }
    if (tally && verdict.status === "pass") tally.passed++;
    if (verdict.skip && isOptional(verdict.skip, testCase.script)) {
      return void this.lists.skips.push(remarkOn(testCase, verdict.skip.reason));
    }
    const { isExcused, difference } = this.#compare(testCase, verdict);
    const isFaulty = verdict.status !== "pass" && basis !== "open" && !isExcused;
    if (isFaulty && basis === "corroborated") {
      this.lists.corroboratedFailures.push(remarkOn(testCase, faultIn(verdict)));
    }
    if (isFaulty && basis !== "corroborated") {
      this.#object(verdict.skip ? "skip" : "failure", remarkOn(testCase, faultIn(verdict)));
    } else if (difference && (basis !== "open" || this.options.strict)) {
      this.#object("difference", remarkOn(testCase, difference));
    }
  }

  #compare(testCase: Case, verdict: Verdict): { isExcused?: boolean; difference?: string | undefined } {
    const testimony = this.#golden?.on(testCase);
    if (!testimony) return {};
    if ("silence" in testimony) {
      const remark = remarkOn(testCase, testimony.silence);
      if (testimony.isFault) this.obstacles.push({ kind: "missing", ...remark });
      else this.comparison.notCompared.push(remark);
      return {};
    }
    this.comparison.compared++;
    this.comparedApis.add(testCase.script.api);
    const difference = differenceBetween(verdict, testimony.verdict);
    if (difference && testCase.basis === "open") this.comparison.openDifferences.push(remarkOn(testCase, difference));
    if (!testimony.breaksRuleWithAuthority) return { difference };
    this.comparison.suspects.push(remarkOn(testCase, `the golden has ${faultIn(testimony.verdict)}`));
    // Either the rule or the golden is wrong, so following either will do.
    return difference && verdict.status !== "pass" ? { difference } : { isExcused: true };
  }

  #object(kind: Obstacle["kind"], remark: Remark): void {
    const waiver = this.waivers.find(({ pattern }) => matchesPattern(remark.id, pattern));
    if (waiver) waiver.cases.push(remark.id);
    else this.obstacles.push({ kind, ...remark });
  }
}

/** Judges a report's observations again, trusting no status in it, and says whether they earn a certificate. */
export function certify(report: Report, options: CertifyOptions): Assessment {
  const { suite, api, golden, strict = false } = options;
  const cases = suite.cases.filter(({ script }) => !api || script.api === api);
  const apis = [...new Set(cases.map(({ script }) => script.api))].sort();
  const examination = new Examination(options);
  const { obstacles, tallies, lists, comparison, waivers } = examination;
  const refuse = (detail: string) => obstacles.push({ kind: "report", id: "", rules: [], detail });
  if (report.suite.digest !== suite.digest) {
    refuse(
      `The report is of another suite (${report.suite.version}, ${report.suite.digest}) than this one (${suite.version}, ${suite.digest}). Run it again.`,
    );
  } else {
    if (!report.complete) refuse("The report is incomplete.");
    const results = new Map(report.results.map((result) => [result.id, result]));
    for (const testCase of cases) examination.examine(testCase, results.get(testCase.id));
    if (tallies.documented.of === 0) refuse("The suite has no documented case to certify.");
    for (const unseen of golden ? apis.filter((it) => !examination.comparedApis.has(it)) : []) {
      refuse(
        `No case of ${API_NAMES[unseen]} could be compared with the golden. --api limits a certificate to one API.`,
      );
    }
  }
  const body = {
    format: 1 as const,
    issuedAt: new Date().toISOString(),
    tool: { version: TOOL_VERSION },
    suite: { version: suite.version, digest: suite.digest, cases: suite.cases.length },
    apis,
    subject: subjectOf(report),
    ...tallies,
    ...lists,
    waivers,
    ...golden && { against: { golden: subjectOf(golden), strict, ...comparison } },
  };
  return { certificate: { claim: claimOf(body), ...body }, obstacles };
}
