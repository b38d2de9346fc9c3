// Holds a case's expectations against all that the reference finds legal.
import { legalResults, UNDEFINED } from "../../adapters/reference/mod.ts";
import { type CodeSet, hasCodes } from "../../harness/contract/mod.ts";
import { legalText, patchText } from "../../harness/judge/texel_text.ts";
import { patchAt, placesOf } from "../../harness/judge/texels.ts";
import type { Case, LegalCodes } from "../../harness/vectors/case.ts";

function admits(expected: LegalCodes, legal: readonly CodeSet[]): boolean {
  return expected.every((set, channel) => !set || legal[channel]!.every((range) => hasCodes(set, ...range)));
}

/** Each way in which the case could fail correct hardware. */
export function unfairnessOf({ id, script, checks }: Case): string[] {
  const faults = new Set<string>();
  const trace = (rule: string) => rule === UNDEFINED && faults.add(`${id} rests on undefined behaviour`);
  let index = 0;
  for (const read of legalResults(script, trace)) {
    const check = checks[index++]!;
    const [step, texels] = [check.step, "expected" in check && check.expected.texels || {}];
    for (const [view, expected] of Object.entries(texels)) {
      for (const place of placesOf(expected)) {
        const patch = patchAt(expected, place);
        const samples = Array.from({ length: expected.samples }, (_, sample) => read(view, ...place, sample));
        const { shares = [{ count: samples.length, legal: patch.legal }] } = patch;
        if (shares.every(({ count, legal }) => samples.filter((it) => admits(legal, it)).length === count)) continue;
        const wanted = patchText(expected.format, patch);
        const possible = samples.map((sets) => legalText(expected.format, sets)).join(" and ");
        faults.add(`${id}, step ${step + 1}: ${view} must be ${wanted}, but may be ${possible}`);
      }
    }
  }
  return [...faults];
}
