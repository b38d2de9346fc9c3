// The steps of a script: the declared calls, and `observe`. Arguments go to Direct3D as they stand, valid or not.
import { type Calls, type StepOf, wireSchemaOf } from "../calls/call.ts";
import { context } from "../calls/d3d11/parameters.ts";
import type { PIXELS as D3D11_PIXELS } from "../calls/d3d11/pixels.ts";
import type { PASSES } from "../calls/d3d12/passes.ts";
import type { PIXELS as D3D12_PIXELS } from "../calls/d3d12/pixels.ts";
import { D3D11_CALLS, D3D12_CALLS } from "../calls/mod.ts";
import { z } from "../deps/zod.ts";
import { STAGES } from "./constants.ts";
import { TABLES } from "./observation.ts";

const observe = z.object({
  call: z.literal("observe"),
  context: context.wire,
  tables: z.array(z.enum(TABLES)),
  stages: z.array(z.enum(STAGES)).describe("The stages that `srvs` covers."),
  counters: z.array(z.string()).describe("The views that `counters` covers."),
  freed: z.array(z.string()).optional().describe("viewLifetime: the released views that `freed` covers."),
  texels: z.array(z.string()).optional().describe("pixels: the views that `texels` covers."),
  descriptions: z.array(z.string()).optional().describe("pixels: the state objects that `descriptions` covers."),
}).describe("Read the named tables, and add one observation to the answer. Changes no state.");

function stepSchemaOf<Table extends Calls>(calls: Table): z.ZodType<StepOf<Table> | Observe> {
  const schemas = Object.entries(calls).map(([name, call]) => wireSchemaOf(name, call));
  return z.discriminatedUnion("call", [observe, ...schemas]) as never;
}

export const d3d11StepSchema = stepSchemaOf(D3D11_CALLS);
export const d3d12StepSchema = stepSchemaOf(D3D12_CALLS);

export type Observe = z.infer<typeof observe>;
export type D3d11Step = z.infer<typeof d3d11StepSchema>;
export type D3d12Step = z.infer<typeof d3d12StepSchema>;
export type Step = D3d11Step | D3d12Step;
/** The steps that go only to an adapter with the feature `pixels`. */
export type PixelStep = StepOf<typeof D3D11_PIXELS> | StepOf<typeof D3D12_PIXELS> | StepOf<typeof PASSES>;
export type D3d11Call<Call extends D3d11Step["call"]> = Extract<D3d11Step, { call: Call }>;
export type D3d12Call<Call extends D3d12Step["call"]> = Extract<D3d12Step, { call: Call }>;
