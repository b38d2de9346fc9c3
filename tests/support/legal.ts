// Holds a case's expectations against all that the reference finds legal.
import { legalResults, UNDEFINED } from "../../adapters/reference/mod.ts";
import { hasCodes } from "../../harness/contract/mod.ts";
import { legalText } from "../../harness/judge/texel_text.ts";
import { patchAt, placesOf } from "../../harness/judge/texels.ts";

function admits(expected, legal) {
  return expected.every((set, channel) => !set || legal[channel].every((range) => hasCodes(set, ...range)));
}

/** Each way in which the case could fail correct hardware. */
export function unfairnessOf({ id, script, checks }) {
  const faults = new Set();
  const trace = (rule) => rule === UNDEFINED && faults.add(`${id} rests on undefined behaviour`);
  let index = 0;
  for (const read of legalResults(script, trace)) {
    const { step, expected: { texels = {} } } = checks[index++];
    for (const [view, expected] of Object.entries(texels)) {
      for (const place of placesOf(expected)) {
        const [allowed, legal] = [patchAt(expected, place).legal, read(view, ...place)];
        if (admits(allowed, legal)) continue;
        const [wanted, possible] = [allowed, legal].map((sets) => legalText(expected.format, sets));
        faults.add(`${id}, step ${step + 1}: ${view} must be ${wanted}, but may be ${possible}`);
      }
    }
  }
  return [...faults];
}
