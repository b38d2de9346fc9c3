import { z } from "../deps/zod.ts";
import { APIS } from "../contract/constants.ts";
import { reportSchema } from "./report.ts";

const count = z.int().nonnegative();
const remarks = z.array(z.object({ id: z.string(), rules: z.array(z.string()), detail: z.string() }));
const tally = z.object({ passed: count, of: count });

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
  apis: z.array(z.enum(APIS)),
  subject,
  documented: tally,
  corroborated: tally,
  skips: remarks.describe("Cases skipped for something that Direct3D makes optional."),
  corroboratedFailures: remarks.describe("Counted apart. They stand in the way only by differing from a golden."),
  waivers: z.array(z.object({ pattern: z.string(), reason: z.string(), cases: z.array(z.string()) })),
  against: z.object({
    golden: subject,
    strict: z.boolean(),
    compared: count,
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
}
