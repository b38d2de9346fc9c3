// Groups the failures of cases that paint and clear. Their evidence is writes, where that of binding is slots.
import type { Result } from "../../results/report.ts";
import type { Draft } from "../draft.ts";
import { endingKeyOf } from "../ending.ts";
import { Passes } from "../passes.ts";
import { RuleScores } from "../rules.ts";
import { type PixelFailure, readAnswered, readBlind } from "./evidence.ts";
import { groupsOf } from "./groups.ts";
import { titleOf } from "./title.ts";

export { isOfPixels } from "./evidence.ts";

/** Each list has the simplest first. */
export function draftPixels(answered: readonly Result[], unanswered: readonly Result[]): Draft[] {
  if (unanswered.length === 0 && answered.every(({ status }) => status === "pass")) return [];
  const passes = new Passes();
  const scores = new RuleScores([...answered, ...unanswered], passes);
  const draft = (failures: readonly PixelFailure[], contrast: Passes) =>
    groupsOf(failures, contrast, scores).map(({ members, followers }): Draft => ({
      title: titleOf(members, contrast),
      rules: scores.ofResults(members.map(({ result }) => result)),
      results: [...members, ...followers].map(({ result }) => result),
      beforeSubject: false,
    }));
  const mismatched = answered.flatMap((result) => readAnswered(result, (traits) => passes.add([traits])) ?? []);
  // With no passing case, as in a rerun, the other failures must show which traits are common.
  if (mismatched.length === answered.length) {
    for (const [batch, { suspects }] of mismatched.entries()) {
      for (const { traits } of suspects) passes.add([traits], batch);
    }
  }
  const survivals = new Passes();
  for (const result of unanswered.length > 0 ? answered : []) {
    for (const { traits } of readBlind(result).suspects) survivals.add([traits]);
  }
  const endings = [...Map.groupBy(unanswered, endingKeyOf).values()];
  return [...endings.flatMap((alike) => draft(alike.map(readBlind), survivals)), ...draft(mismatched, passes)];
}
