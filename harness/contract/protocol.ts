// What an adapter says in the JSON Lines protocol.
import { z } from "../deps/zod.ts";
import { APIS, FEATURE_LEVELS } from "./constants.ts";
import { observationSchema, TABLES } from "./observation.ts";

export const identitySchema = z.object({
  kind: z.enum(["hardware", "warp", "translation", "model"])
    .describe("hardware is only for Microsoft's runtime on a real GPU under real Windows."),
  implementation: z.string(),
  device: z.string(),
  details: z.record(z.string(), z.string()).optional().describe("Such as the path and hash of each loaded DLL."),
});

const capabilitiesSchema = z.object({
  apis: z.array(z.enum(APIS)).min(1),
  featureLevels: z.array(z.enum(FEATURE_LEVELS)).optional().describe("Default: all."),
  calls: z.array(z.string()).optional().describe("The steps that it can run, besides observe. Default: all."),
  tables: z.array(z.enum(TABLES)).optional().describe("The tables that it can read. Default: all."),
  features: z.array(z.string()).optional().describe("The additions to protocol 1 that it supports. Default: none."),
  reasons: z.record(z.string(), z.string()).optional().describe(
    "Why it lacks an API, level, call, table or feature, by name.",
  ),
  concurrency: z.int().min(1).max(1024).optional().describe("How many cases it works on at once. Default: 1."),
  cpuDevice: z.boolean().optional().describe(
    "It draws on the CPU, so no process can disturb another, and isolated cases may run side by side. Default: false.",
  ),
}).describe("A case that needs more than this is skipped.");

const descriptionSchema = identitySchema.extend({ capabilities: capabilitiesSchema });

export const skipSchema = z.object({
  capability: z.string().min(1).describe(
    "Direct3D makes these optional: featureLevel, format, sampleCount, and the name of an option such as depthBounds.",
  ),
  reason: z.string().min(1),
});

const messages = z.array(z.string()).optional().describe("Diagnostics to store with the case. Never judged.");
const observed = z.object({ observations: z.array(observationSchema).describe("One per observe step."), messages });
const skipped = z.object({ skip: skipSchema, messages });
const refused = z.object({
  error: z.string().describe("A call was refused, or the device was lost."),
  deviceRemoved: z.literal(true).optional().describe("The device was removed or reset while the case ran."),
  messages,
});

export const responseSchema = z.discriminatedUnion("type", [
  descriptionSchema.extend({ type: z.literal("ready"), protocol: z.int() }),
  z.object({ type: z.literal("unavailable"), reason: z.string() }),
  observed.extend({ type: z.literal("result"), seq: z.int() }),
  skipped.extend({ type: z.literal("skip"), seq: z.int() }),
  refused.extend({ type: z.literal("error"), seq: z.int() }),
]).describe("A line from an adapter: ready or unavailable for hello, then one answer for each case.");

export type Identity = z.infer<typeof identitySchema>;
export type Capabilities = z.infer<typeof capabilitiesSchema>;
export type Description = z.infer<typeof descriptionSchema>;
export type Skip = z.infer<typeof skipSchema>;
export type Answer = z.infer<typeof observed> | z.infer<typeof skipped> | z.infer<typeof refused>;
export type Response = z.infer<typeof responseSchema>;
