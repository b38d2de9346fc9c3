import assert from "node:assert/strict";
import { diffReports, type Report, UNNAMED_FEATURE } from "../harness/results/mod.ts";
import { passed, reportOf, skipped } from "../tests/support/made_up_reports.ts";
import { claimOfDiff } from "./verdicts.ts";

const [a, b] = [passed("a"), passed("b")];
const suite = { cases: 2 };
const whole = reportOf([a, b]);
const shard = reportOf([a], { suite, run: { shards: { of: 2, included: [1] } } });
const group = reportOf([a], { suite, run: { patterns: ["a"] } });
const nextSuite = { digest: "sha256:next" };

const claim = (older: Report, newer: Report) => claimOfDiff(older, newer, diffReports(older, newer));

const NOT_GREEN: Record<string, [Report, Report, RegExp]> = {
  "a single shard as the new run": [whole, shard, /new run lacks 1 case/],
  "a single shard as the old run": [shard, whole, /old run is partial/],
  "a new run of fewer patterns": [whole, group, /new run lacks 1 case/],
  "a quick run as the old run": [
    reportOf([a], { suite, run: { selection: { quick: true } } }),
    whole,
    /old run is partial/,
  ],
  "an interrupted old run": [reportOf([a], { suite, complete: false }), whole, /old run is partial/],
  "no case in common": [whole, reportOf([passed("z")], { suite: nextSuite }), /no case in common/],
  "only redefined cases": [reportOf([a]), reportOf([{ ...a, digest: "new" }]), /no case in common/],
  "only skips": [reportOf([skipped("a")]), reportOf([skipped("a")]), /skipped every case/],
};

for (const [what, [older, newer, reason]] of Object.entries(NOT_GREEN)) {
  Deno.test(`a diff with ${what} is not green`, () => {
    const { isGreen, text } = claim(older, newer);
    assert.match(text, reason);
    assert.equal(isGreen, false);
  });
}

const forFeature = { ...skipped("new"), skip: { capability: UNNAMED_FEATURE, reason: "Not named" } };
const GREEN: Record<string, [Report, Report]> = {
  "the same shard twice": [shard, shard],
  "a new run of more patterns": [group, whole],
  "a case that left the suite": [whole, reportOf([a], { suite: nextSuite })],
  "a new case that needs an unnamed feature": [reportOf([a]), reportOf([a, forFeature], { suite: nextSuite })],
};

for (const [what, [older, newer]] of Object.entries(GREEN)) {
  Deno.test(`a diff with ${what} is green, and says how much it compared`, () => {
    const { isGreen, text } = claim(older, newer);
    assert.match(text, /^no regression \(1 of the suite's \d cases? compared\)/);
    assert.equal(isGreen, true);
  });
}
