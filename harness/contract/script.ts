import { z } from "../deps/zod.ts";
import { FEATURE_LEVELS } from "./constants.ts";
import { objectsSchema } from "./objects.ts";
import { d3d11StepSchema, d3d12StepSchema } from "./steps.ts";

const objects = {
  featureLevel: z.enum(FEATURE_LEVELS).describe("Direct3D 11: exactly this level. Direct3D 12: at least this level."),
  ...objectsSchema.shape,
};

export const scriptSchema = z.discriminatedUnion("api", [
  z.object({ api: z.literal("d3d11"), ...objects, steps: z.array(d3d11StepSchema) }),
  z.object({ api: z.literal("d3d12"), ...objects, steps: z.array(d3d12StepSchema) }),
]).describe("All that an adapter learns of a case: no id, title, rule or expectation.");

/** All that an adapter learns of a case: its objects and its calls. */
export type Script = z.infer<typeof scriptSchema>;
export type D3d11Script = Extract<Script, { api: "d3d11" }>;
export type D3d12Script = Extract<Script, { api: "d3d12" }>;
