import type { Api, Part } from "../contract/constants.ts";
import { ALL_FEATURES, type Feature, PIXEL_TABLES } from "../contract/features.ts";
import { marklessFormatIn } from "../contract/formats.ts";
import type { Script } from "../contract/script.ts";
import type { Step } from "../contract/steps.ts";
import { featuresOfCall } from "./call.ts";
import { context } from "./d3d11/parameters.ts";
import { CALLS } from "./mod.ts";

/** Cases share their steps, so each is looked at once. */
const OF_STEP = new WeakMap<Step, readonly (Feature | undefined)[]>();

function featuresOfStep(api: Api, step: Step): readonly (Feature | undefined)[] {
  if (step.call !== "observe") return featuresOfCall(CALLS[api][step.call]!, step);
  const ofTables = step.tables.map((table) => PIXEL_TABLES.includes(table) ? "pixels" : undefined);
  return [context.feature!(step.context), step.freed && "viewLifetime", ...ofTables];
}

/** The part of the output merger that a script tests. */
export function partOf(script: Script): Part {
  return featuresOf(script).includes("pixels") ? "pixels" : "binding";
}

/** The additions to the protocol that a script uses. */
export function featuresOf({ api, steps, views, resources }: Script): Feature[] {
  const used = new Set<Feature | undefined>();
  for (const step of steps) {
    for (const feature of OF_STEP.get(step) ?? OF_STEP.getOrInsert(step, featuresOfStep(api, step))) used.add(feature);
  }
  for (const view of Object.values(views)) {
    if (view.raw) used.add("rawViews");
    if (view.nullDesc) used.add("nullDescriptions");
  }
  if (marklessFormatIn({ views, resources })) used.add("pixels");
  return ALL_FEATURES.filter((feature) => used.has(feature));
}
