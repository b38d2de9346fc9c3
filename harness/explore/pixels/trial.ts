// A program that paints, made ready to run. It expects all that is legal, and never the reference's own answer.
import type { Script } from "../../contract/script.ts";
import type { Observe } from "../../contract/steps.ts";
import type { Call, Program } from "../program.ts";
import { draftOf, isUnsettled, type Read, type Setting, type Trial } from "../trial.ts";
import { isDoubtfulForPixels } from "./doubts.ts";
import { type LegalReader, legalTexels } from "./legal_texels.ts";

/** Runs a script, and yields a reader at each observe step. It tells `trace` of each rule that decides something. */
export type LegalResults = (script: Script, trace: (rule: string) => void) => Iterator<LegalReader>;

export interface PixelSetting extends Setting {
  readonly legalResults: LegalResults;
}

/** The trial of a program, or the indices of calls that are invalid, undefined or open, or that can show nothing. */
export function tryPainting(program: Program, setting: PixelSetting): Trial | number[] {
  const draft = draftOf(program, setting);
  if (Array.isArray(draft)) return draft;
  const { script, rules, observed, bound } = draft;
  const doubtful = [...script.steps.keys()].filter((at) => isDoubtfulForPixels(script, at, bound.get(at)));
  if (doubtful.length > 0) return doubtful;

  let isSettled = true;
  const readers = setting.legalResults(script, (rule) => isSettled &&= !isUnsettled(rule, setting));
  const calls: Call[] = [...program.calls];
  for (const { step: at } of draft.checks) {
    const [read, { texels: views }] = [readers.next().value as LegalReader, script.steps[at] as Observe];
    const legal = views?.map((view) => [view, legalTexels(script, view, read)]).filter(([, entries]) => entries);
    if (!isSettled || legal?.length === 0) return [at];
    if (legal) calls[at] = { ...calls[at]!, args: { texels: Object.fromEntries(legal) } };
  }
  const built = setting.builder.build({ ...program, calls });
  if (typeof built === "number") return [built];
  const reads = built.checks.map((check): Read => {
    const at = check.step;
    const expected = "expected" in check ? check.expected.texels : undefined;
    const texels = expected && { source: calls[at]!.args.texels as Call["args"], expected };
    return { at, observation: observed.get(at)!, written: undefined, ...texels && { texels } };
  });
  return { program, script: built.script, undefinedBehaviour: false, reads, rules, bound };
}
