import type { Verdict } from "../judge/judge.ts";
import type { Report, Result } from "../results/report.ts";
import { isFailure } from "../results/status.ts";
import type { Case } from "../vectors/case.ts";
import { isMeasured, isMicrosofts, isSameImplementation } from "./provenance.ts";
import { faultIn, isFatal, rejudge } from "./rejudge.ts";

/** What a golden has to say about one case. */
export type Testimony =
  | { readonly silence: string; readonly isMissing?: boolean }
  | { readonly verdict: Verdict; readonly breaksRuleWithAuthority: boolean };

/** A report of another run, perhaps from an older suite, that a subject's cases are compared with. */
export class Golden {
  readonly isOfSameSuite: boolean;
  readonly isOfSameImplementation: boolean;
  /** An implementation cannot excuse itself on its own word that it is Microsoft's. */
  readonly mayExcuse: boolean;
  readonly #results: ReadonlyMap<string, Result>;
  readonly #verdicts = new Map<Case, Verdict | undefined>();

  /** `otherParts` has the ids of the cases that are not being certified. */
  constructor(readonly report: Report, subject: Report, readonly otherParts: ReadonlySet<string>) {
    this.isOfSameSuite = report.suite.digest === subject.suite.digest;
    this.isOfSameImplementation = isSameImplementation(report, subject);
    this.mayExcuse = !this.isOfSameImplementation || isMeasured(report);
    this.#results = new Map(report.results.map((result) => [result.id, result]));
  }

  /** What its result earns, if it has one for the case as that is now. */
  verdictOn(testCase: Case): Verdict | undefined {
    return this.#verdicts.getOrInsertComputed(testCase, () => {
      const result = this.#results.get(testCase.id);
      return result?.digest === testCase.digest ? rejudge(testCase, result) : undefined;
    });
  }

  on(testCase: Case): Testimony {
    const verdict = this.verdictOn(testCase);
    if (!verdict) {
      const isChanged = this.#results.has(testCase.id);
      const silence = isChanged ? "the case has changed since the golden" : "the golden has no result for it";
      return { silence, isMissing: this.isOfSameSuite };
    }
    if (verdict.skip) return { silence: `the golden skipped it: ${verdict.skip.reason}` };
    // A refused call answers an open question. In a judged case, it shows nothing of the rule.
    if (isFatal(verdict) || (verdict.error !== undefined && isFailure(verdict.status))) {
      return { silence: `the golden observed nothing: ${faultIn(verdict)}` };
    }
    return { verdict, breaksRuleWithAuthority: isMicrosofts(this.report) && isFailure(verdict.status) };
  }
}
