import { z } from "../deps/zod.ts";
import { STAGES } from "./constants.ts";
import { colorSchema, givenDescriptionSchema } from "./states.ts";

const held = z.string().nullable().describe('A view or buffer of the case, null, "?unwritten" or "?unknown".');
const slotTable = z.record(z.string().regex(/^(0|[1-9]\d{0,3})$/), held).describe("By slot. A missing slot is NULL.");
const coordinate = z.int().min(0).max(2 ** 26);

const markSchema = z.union([z.int().min(0).max(63), z.enum(["depth", "stencil", "garbage"])])
  .describe("The slot whose mark the memory holds. garbage is neither zero nor any mark.");

const regionSchema = z.object({
  resource: z.string(),
  mip: coordinate,
  layer: coordinate.describe("The array layer, or the W slice of a 3D texture."),
  mark: markSchema,
  x: coordinate.describe("In texels; in elements for a buffer."),
  y: coordinate,
  width: coordinate,
  height: z.int().min(0).max(16384),
}).describe("A rectangle that holds one mark. An area may be cut into rectangles in any way.");

const texelRegionSchema = z.object({
  layer: coordinate.describe("Counted from the view's first, as x is from its first element."),
  x: coordinate,
  y: coordinate,
  width: coordinate.min(1),
  height: coordinate.min(1),
  sample: z.int().min(0).max(31).optional().describe("Of a multisampled view. Default: 0."),
  codes: z.array(z.uint32()).max(4).describe("The bits of each channel that the format has: RGBA, or depth, stencil."),
}).describe("A rectangle of equal texels.");

const boundState = z.string().nullable().describe(
  'A state of the case, null or "?unknown". Where several names have one object, the name that was used first.',
);

const tables = z.object({
  rtvs: slotTable,
  dsv: held,
  uavs: slotTable.describe("All of the feature level's slots."),
  csUavs: slotTable,
  srvs: z.partialRecord(z.enum(STAGES), slotTable),
  soTargets: slotTable,
  vertexBuffers: slotTable,
  indexBuffer: held,
  counters: z.record(z.string(), z.uint32()),
  written: z.array(regionSchema).describe("All memory that is not zero, except multisampled depth and stencil."),
  returned: z.object({
    rtvs: z.array(held).optional(),
    dsv: held.optional(),
    uavs: z.array(held).optional(),
    overrun: z.boolean().describe("The getter wrote past the end of an array."),
  }).describe("What the latest getter step wrote to each of its outputs."),
  addedReferences: z.record(z.string(), z.int()).describe(
    "By view: how far the latest getter step raised its public reference count. 0 may be left out.",
  ),
  releaseResult: z.uint32().describe("What the latest Release step returned."),
  freed: z.record(z.string(), z.boolean()).describe(
    "viewLifetime: by view, whether it has been destroyed after a Flush, as the release of its private data shows.",
  ),
  texels: z.record(z.string(), z.array(texelRegionSchema)).describe("pixels: by view, each of its texels, once."),
  blendState: z.object({ state: boundState, blendFactor: colorSchema, sampleMask: z.uint32() })
    .describe("pixels: what OMGetBlendState returns."),
  depthStencilState: z.object({ state: boundState, stencilRef: z.uint32() })
    .describe("pixels: what OMGetDepthStencilState returns."),
  descriptions: z.record(z.string(), givenDescriptionSchema)
    .describe("pixels: by state object, what its GetDesc gives. A blend state has all eight entries."),
  result: z.uint32().describe(
    "pixels: the HRESULT of the latest step that creates a state or a pipeline, or of Close.",
  ),
});

export const observationSchema = tables.partial().describe("The tables that one observe step named.");
export const TABLES = tables.keyof().options;

export type Observation = z.infer<typeof observationSchema>;
export type Table = typeof TABLES[number];
export type SlotTable = z.infer<typeof slotTable>;
export type Region = z.infer<typeof regionSchema>;
export type TexelRegion = z.infer<typeof texelRegionSchema>;
export type Mark = z.infer<typeof markSchema>;
