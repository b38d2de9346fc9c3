import { featuresOf } from "../calls/features.ts";
import { CALLS } from "../calls/mod.ts";
import type { Api } from "../contract/constants.ts";
import { ALL_FEATURES, PIXEL_TABLES } from "../contract/features.ts";
import type { Capabilities, Skip } from "../contract/protocol.ts";
import type { Script } from "../contract/script.ts";
import type { Step } from "../contract/steps.ts";
import { UNNAMED_FEATURE } from "../results/gate.ts";
import type { Case } from "../vectors/case.ts";

export interface Shortfall {
  readonly skip: Skip;
  /** The steps before the first that the adapter lacks, if they check anything. They can fail the case, but not pass it. */
  readonly prefix?: Case;
}

const ADDED_TABLES: readonly string[] = ["freed", ...PIXEL_TABLES];

type Lack = [capability: string, name: string];

/** A call or table that was added to the protocol comes with its feature, and need not be listed. */
export function lackedBy({ calls, tables }: Capabilities, api: Api, step: Step): Lack | undefined {
  if (step.call === "observe") {
    const table = tables && step.tables.find((name) => !ADDED_TABLES.includes(name) && !tables.includes(name));
    return table && ["table", table];
  }
  const isLacked = calls && !calls.includes(step.call) && !CALLS[api][step.call]!.feature;
  return isLacked ? ["call", step.call] : undefined;
}

/** What the case needs that the adapter has said it lacks. */
export function shortfallOf(testCase: Case, capabilities: Capabilities): Shortfall | undefined {
  const skipFor = (capability: string, name: string): Skip => ({
    capability,
    reason: capabilities.reasons?.[name] ??
      `The adapter does not support ${capability === "featureLevel" ? "feature level " : ""}${name}.`,
  });
  const { script } = testCase;
  const lacked = ALL_FEATURES.filter((feature) => !capabilities.features?.includes(feature));
  const unnamed = lacked.length > 0 && featuresOf(script).find((feature) => lacked.includes(feature));
  if (unnamed) return { skip: skipFor(UNNAMED_FEATURE, unnamed) };
  if (!capabilities.apis.includes(script.api)) return { skip: skipFor("api", script.api) };
  if (capabilities.featureLevels?.includes(script.featureLevel) === false) {
    return { skip: skipFor("featureLevel", script.featureLevel) };
  }
  const index = script.steps.findIndex((step) => lackedBy(capabilities, script.api, step));
  if (index < 0) return undefined;
  const skip = skipFor(...lackedBy(capabilities, script.api, script.steps[index]!)!);
  const checks = testCase.checks.filter(({ step }) => step < index);
  if (checks.length === 0) return { skip };
  return {
    skip,
    prefix: { ...testCase, checks, script: { ...script, steps: script.steps.slice(0, index) } as Script },
  };
}
