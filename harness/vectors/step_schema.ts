// The steps of a vector, as its author writes them: the declared calls, and the steps that expect something.
import { type SourceOf, vectorSchemaOf } from "../calls/call.ts";
import { OUTPUTS } from "../calls/d3d11/getters.ts";
import { D3D11_CALLS, type D3D12_CALLS, SPELLINGS } from "../calls/mod.ts";
import { type Api, KEEP } from "../contract/constants.ts";
import { z } from "../deps/zod.ts";
import type { Path } from "../input/data_error.ts";
import { keys } from "../input/schema.ts";
import { flag, list, reference, slotTable, uint, viewportSize, whole, word } from "./spellings.ts";
import { resultSource, STATE_TABLES } from "./state_expectations.ts";
import { texelsSource } from "./texel_expectations.ts";

const slots = slotTable.optional();

const mark = z.union([whole(0, 63), word(["depth", "stencil"])], { error: "Expected a slot, depth or stencil." });
const placedMark = keys({ mark, firstElement: uint, elements: whole(1, KEEP), anyOrder: flag.optional() });
const writtenEntry = z.union([mark, z.array(mark), placedMark], {
  error: "Expected a slot, depth, stencil, a list of those, null, or a map with mark, firstElement and elements.",
});
const written = z.record(z.string(), writtenEntry.nullable()).optional();

const texels = texelsSource.optional();

const d3d11Tables = {
  rtvs: slots,
  dsv: reference.optional(),
  uavs: slots,
  csUavs: slots,
  srvs: keys({ vs: slots, hs: slots, ds: slots, gs: slots, ps: slots, cs: slots }).optional(),
  soTargets: slots,
  vertexBuffers: slots,
  indexBuffer: reference.optional(),
  counters: z.record(z.string(), uint).optional(),
  written,
  returned: keys({ rtvs: list(reference).optional(), dsv: reference.optional(), uavs: list(reference).optional() })
    .optional(),
  addedReferences: z.record(z.string(), whole(0, 1000)).optional(),
  releaseResult: uint.optional(),
  freed: z.record(z.string(), flag).optional(),
  texels,
  ...STATE_TABLES,
};

const outcomeName = z.string().regex(/^(?!(other|refused|crash|timeout)$)[a-z][a-z0-9_]*$/, {
  error: "An outcome's name is a lower-case word, and not other, refused, crash or timeout.",
});

const { context, uavStage, layer } = D3D11_CALLS.draw.parameters;

const bound = {
  context: context.vector,
  uavStage: uavStage.vector,
  layer: layer.vector,
  rtvs: slots,
  dsv: reference.optional(),
  uavs: slots,
  viewport: viewportSize.nullish(),
};

const D3D11_CHECKS = {
  drawOutputs: keys(bound),
  expectOutputs: keys({ ...bound, getters: list(word(OUTPUTS)).min(1).optional() }),
  expect: keys({ context: context.vector, ...d3d11Tables }),
  outcomes: z.record(outcomeName, keys(d3d11Tables)),
};

const d3d12Tables = keys({ written, texels, result: resultSource });
const D3D12_CHECKS = { expect: d3d12Tables, outcomes: z.record(outcomeName, d3d12Tables) };

function callSchemasOf(api: Api): Record<string, z.ZodType> {
  return Object.fromEntries([...SPELLINGS[api]].map(([name, [, call]]) => [name, vectorSchemaOf(call)]));
}

/** By the name of the step. */
export const STEP_SCHEMAS: Readonly<Record<Api, Record<string, z.ZodType>>> = {
  d3d11: { ...callSchemasOf("d3d11"), ...D3D11_CHECKS },
  d3d12: { ...callSchemasOf("d3d12"), ...D3D12_CHECKS },
};

type Checks<Table extends Record<string, z.ZodType>> = {
  [Name in keyof Table]: { readonly name: Name; readonly args: z.output<Table[Name]> };
}[keyof Table];

export type D3d11Source = SourceOf<typeof D3D11_CALLS> | Checks<typeof D3D11_CHECKS>;
export type D3d12Source = SourceOf<typeof D3D12_CALLS> | Checks<typeof D3D12_CHECKS>;
export type ExpectSource = z.output<typeof D3D11_CHECKS.expect>;
export type WrittenSource = NonNullable<ExpectSource["written"]>;

export interface PlacedStep {
  readonly source: D3d11Source | D3d12Source;
  readonly path: Path;
}
