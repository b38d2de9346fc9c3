// The objects of a script, and how its steps refer to them. Every default is filled in.
import { z } from "../deps/zod.ts";
import { FORMAT_NAMES } from "./formats.ts";
import { blendStateSchema, depthStencilStateSchema } from "./states.ts";

const count = z.int().nonnegative();
/** A flag that was added to protocol 1. It is left out unless it is set. */
export const present = z.literal(true).optional();
export const formatSchema = z.enum(FORMAT_NAMES);

const resourceSchema = z.object({
  type: z.enum(["buffer", "texture1d", "texture2d", "texture3d"]),
  format: formatSchema.describe("How marks are stored. R32_UINT for a structured buffer."),
  storageFormat: formatSchema.describe("What a texture is created with: typeless when its views need that."),
  size: z.tuple([count, count, count]).describe("Width, height and depth of mip 0. A buffer is [elements, 1, 1]."),
  mips: count,
  layers: count.describe("1 for a buffer and for a 3D texture."),
  samples: count,
  quality: count,
  cube: z.boolean().describe("Created with the texture cube flag."),
  bytes: count.describe("0 for a texture."),
  stride: count.describe("0 unless it is a structured buffer."),
  bind: z.array(z.enum(["rtv", "dsv", "uav", "srv", "streamOutput", "vertexBuffer", "indexBuffer"])),
  raw: present.describe("rawViews: a buffer that is created with ALLOW_RAW_VIEWS."),
}).describe("A resource. All of its memory starts as zeros.");

const dimensionSchema = z.enum([
  "buffer",
  "texture1d",
  "texture1darray",
  "texture2d",
  "texture2darray",
  "texture2dms",
  "texture2dmsarray",
  "texture3d",
  "texturecube",
  "texturecubearray",
]);

const viewSchema = z.object({
  kind: z.enum(["rtv", "dsv", "uav", "srv"]),
  resource: z.string(),
  dimension: dimensionSchema,
  format: formatSchema.describe("A view of a structured buffer says R32_UINT, and is created with UNKNOWN."),
  mip: count,
  mips: count,
  firstLayer: count.describe("The first array layer or cube face, or the first W slice of a 3D texture."),
  layers: count,
  firstElement: count,
  elements: count.describe("0 for a view of a texture."),
  aspects: z.array(z.enum(["color", "depth", "stencil"])).describe("The parts of each texel that the view covers."),
  readOnly: z.array(z.enum(["depth", "stencil"])),
  counter: z.enum(["counter", "append"]).nullable(),
  raw: present.describe("rawViews: it says R32_UINT, and is created with R32_TYPELESS and the RAW flag."),
  nullDesc: present.describe(
    "nullDescriptions: created with a NULL description. Take what it covers from its resource, not from these fields.",
  ),
  late: present.describe("viewLifetime: a CreateView step creates it, not the start of the case."),
});

const heapSchema = z.object({
  type: z.enum(["rtv", "dsv"]),
  size: count,
  descriptors: z.array(z.string().nullable()).describe(
    "The first descriptors: a view, or null for a null descriptor. The rest, up to `size`, are never written.",
  ),
});

export const handleSchema = z.object({ heap: z.string(), index: z.uint32() });

export const shaderTypeSchema = z.enum(["float", "unorm", "uint"]);

export const uavDeclarationSchema = z.object({
  slot: z.uint32(),
  dimension: dimensionSchema,
  type: shaderTypeSchema,
  stride: z.uint32().describe("Not 0 for a structured buffer, where the mark goes to the first 32 bits of an element."),
  counter: z.enum(["counter", "append"]).nullable().describe("Each pixel takes its element from the hidden counter."),
  raw: present.describe("rawViews: a byte-address buffer, whose element x is the 32 bits at byte 4x."),
}).describe("Pixel (x, y) writes texel (x, y) of the first layer; of a buffer or a 1D texture, element x.");

export const objectsSchema = z.object({
  resources: z.record(z.string(), resourceSchema),
  views: z.record(z.string(), viewSchema),
  heaps: z.record(z.string(), heapSchema),
  blendStates: z.record(z.string(), blendStateSchema).optional().describe("pixels."),
  depthStencilStates: z.record(z.string(), depthStencilStateSchema).optional().describe("pixels."),
});

export type Resource = z.infer<typeof resourceSchema>;
export type View = z.infer<typeof viewSchema>;
export type Dimension = z.infer<typeof dimensionSchema>;
export type Heap = z.infer<typeof heapSchema>;
export type Handle = z.infer<typeof handleSchema>;
export type UavDeclaration = z.infer<typeof uavDeclarationSchema>;
export type Objects = z.infer<typeof objectsSchema>;
