import { featuresOf } from "../calls/features.ts";
import { FORMATS } from "../contract/formats.ts";
import { optionsOf } from "../contract/options.ts";
import type { Skip } from "../contract/protocol.ts";
import type { Script } from "../contract/script.ts";
import type { Resource } from "../contract/objects.ts";
import { UNNAMED_FEATURE } from "../results/gate.ts";
import type { Case } from "../vectors/case.ts";

/** FS 19.2.5 requires 1, 4 and 8 samples, but 8 only below 128 bits a sample. */
function hasOptionalSamples({ samples, quality, format }: Resource): boolean {
  return quality > 0 || ![1, 4, 8].includes(samples) || (samples === 8 && FORMATS[format].bytes >= 16);
}

/** Whether the case really uses something that Direct3D makes optional, of the kind that the skip names. */
function isOptional({ capability }: Skip, script: Script): boolean {
  const resources = Object.values(script.resources);
  if (capability === "featureLevel") return script.featureLevel !== "11_0";
  if (capability === "sampleCount") return resources.some(hasOptionalSamples);
  // The formats with blue first are the only ones here that an application has to ask a device for.
  if (capability === "format") return resources.some(({ format }) => format.startsWith("B"));
  return optionsOf(script).some((option) => option === capability);
}

/** Why a case need not be run. */
export type Exemption = "optional" | "unnamedFeature" | "undefinedBehaviour";

/** The ground on which a skip is accepted. The case must bear it out, as an adapter can give any capability. */
export function exemptionOf(skip: Skip, { script, basis, undefinedBehaviour }: Case): Exemption | undefined {
  if (isOptional(skip, script)) return "optional";
  if (skip.capability === UNNAMED_FEATURE && featuresOf(script).length > 0) return "unnamedFeature";
  return undefinedBehaviour && basis === "open" ? "undefinedBehaviour" : undefined;
}
