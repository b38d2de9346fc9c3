import { z } from "../deps/zod.ts";
import { type Api, APIS, FEATURE_LEVELS, PARTS } from "../contract/constants.ts";
import { reportSchema } from "./report.ts";

const count = z.int().nonnegative();
const remarks = z.array(z.object({ id: z.string(), rules: z.array(z.string()), detail: z.string() }));
const tally = z.object({ passed: count, of: count, skipped: count.optional() });

const subject = reportSchema.shape.adapter.extend({
  label: z.string().optional(),
  ranAt: z.iso.datetime(),
  suiteVersion: z.string(),
  resultsDigest: z.string().describe("Of the ids and observations in its report."),
});

export const certificateSchema = z.object({
  format: z.literal(1),
  claim: z.string().describe("What is certified, in one sentence."),
  issuedAt: z.iso.datetime(),
  tool: reportSchema.shape.tool,
  suite: reportSchema.shape.suite,
  custom: z.boolean().optional().describe("The suite is not the shipped one, so this certifies none of its rules."),
  apis: z.array(z.enum(APIS)),
  parts: z.array(z.enum(PARTS)).optional().describe("Those of the output merger that it covers. Default: binding."),
  featureLevels: z.array(z.enum(FEATURE_LEVELS)).optional().describe("Those that it covers."),
  cases: count.optional().describe("Of the suite, for those APIs and parts."),
  subject,
  documented: tally,
  corroborated: tally,
  skips: remarks.describe("Cases skipped for something that Direct3D makes optional."),
  unnamedFeatures: remarks.optional().describe(
    "Cases never run, as they use a feature that the adapter does not name.",
  ),
  openSkips: remarks.optional().describe("Other open cases that never ran, such as those with undefined behaviour."),
  openDeaths: remarks.optional().describe("Open cases that ended in a crash, a timeout or a removed device."),
  otherDeaths: z.array(z.string()).optional().describe("Deaths of the adapter that belong to no one case."),
  corroboratedFailures: remarks.describe("Counted apart. They stand in the way only by differing from a golden."),
  waivers: z.array(z.object({ pattern: z.string(), reason: z.string(), cases: z.array(z.string()) })),
  against: z.object({
    golden: subject,
    sameImplementation: z.boolean().optional().describe("The golden is another run of the subject."),
    strict: z.boolean(),
    compared: count,
    excused: remarks.optional().describe("Failures that are accepted because the golden observed the same."),
    notCompared: remarks,
    openDifferences: remarks,
    suspects: remarks.describe("A hardware or WARP golden breaks these rules, so the suite is the suspect."),
  }).optional(),
});

export type Certificate = z.infer<typeof certificateSchema>;
export type Remark = z.infer<typeof remarks>[number];

/** Something that stands in the way of a certificate. */
export interface Obstacle extends Remark {
  readonly kind: "report" | "missing" | "edited" | "failure" | "skip" | "difference";
}

/** What certifying found. The certificate stands only if there is no obstacle. */
export interface Assessment {
  readonly certificate: Certificate;
  readonly obstacles: readonly Obstacle[];
  /** How many obstacles keep pixels off a certificate that did not demand them. */
  readonly pixelObstacles?: number;
  /** After a refusal: one API that would fare better alone, and how many obstacles it would still have. */
  readonly narrower?: { readonly api: Api; readonly obstacles: number };
}
