import type { Verdict } from "../judge/judge.ts";
import type { Report, Result } from "../results/report.ts";
import { isFailure } from "../results/status.ts";
import type { Case } from "../vectors/case.ts";
import { rejudge } from "./rejudge.ts";

/** What a golden has to say about one case. */
export type Testimony =
  | { readonly silence: string; readonly isFault: boolean }
  | { readonly verdict: Verdict; readonly breaksRuleWithAuthority: boolean };

/** A report of another implementation, perhaps from an older suite, that cases are compared with. */
export class Golden {
  readonly #results: ReadonlyMap<string, Result>;

  constructor(readonly report: Report, private readonly suiteDigest: string) {
    this.#results = new Map(report.results.map((result) => [result.id, result]));
  }

  on(testCase: Case): Testimony {
    const result = this.#results.get(testCase.id);
    const isSameSuite = this.report.suite.digest === this.suiteDigest;
    if (!result) return { silence: "the golden has no result for it", isFault: isSameSuite };
    if (result.digest !== testCase.digest) {
      return { silence: "the case has changed since the golden", isFault: isSameSuite };
    }
    const verdict = rejudge(testCase, result);
    if (verdict.skip) return { silence: `the golden skipped it: ${verdict.skip.reason}`, isFault: false };
    const isMicrosofts = this.report.adapter.kind === "hardware" || this.report.adapter.kind === "warp";
    return { verdict, breaksRuleWithAuthority: isMicrosofts && isFailure(verdict.status) };
  }
}
