// The state objects of a script, and the numbers that pixels are made of. Every default is filled in.
import { z } from "../deps/zod.ts";
import { RTV_SLOTS } from "./constants.ts";
import { BLEND_FACTORS, BLEND_OPS, COMPARISONS, LOGIC_OPS, STENCIL_OPS } from "./enumerations.ts";

export const realSchema = z.union([z.number(), z.enum(["NaN", "Infinity", "-Infinity", "-0"])])
  .describe("A number, or as text one that JSON has no form for.");
export const colorSchema = z.tuple([realSchema, realSchema, realSchema, realSchema]);

const equation = z.tuple([z.enum(BLEND_FACTORS), z.enum(BLEND_FACTORS), z.enum(BLEND_OPS)])
  .describe("The source's factor, the destination's, and the operation.");

const targetBlendSchema = z.object({
  blend: z.boolean(),
  color: equation,
  alpha: equation,
  writeMask: z.uint32(),
  logicOp: z.enum(LOGIC_OPS).nullable(),
});

export const blendStateSchema = z.object({
  alphaToCoverage: z.boolean(),
  independent: z.boolean(),
  targets: z.array(targetBlendSchema).min(1).max(RTV_SLOTS)
    .describe("By slot. The slots past them do not blend, and write every channel."),
});

const operation = z.enum(STENCIL_OPS);
const faceSchema = z.object({ func: z.enum(COMPARISONS), fail: operation, depthFail: operation, pass: operation });

export const depthStencilStateSchema = z.object({
  depth: z.object({ enable: z.boolean(), func: z.enum(COMPARISONS), write: z.boolean() }),
  stencil: z.object({
    enable: z.boolean(),
    readMask: z.uint32(),
    writeMask: z.uint32(),
    front: faceSchema,
    back: faceSchema,
    backMasks: z.object({ readMask: z.uint32(), writeMask: z.uint32() }).optional()
      .describe("Direct3D 12: the back face has masks of its own, and the others are the front's."),
  }),
  depthBounds: z.literal(true).optional().describe("Direct3D 12: the depth bounds test is on."),
});

/** What GetDesc gave. An implementation may put any number where an enumerator belongs, so these are plain text. */
const givenEquation = z.tuple([z.string(), z.string(), z.string()]);
const givenFace = z.object({ func: z.string(), fail: z.string(), depthFail: z.string(), pass: z.string() });

export const givenDescriptionSchema = z.union([
  blendStateSchema.extend({
    targets: z.array(
      targetBlendSchema.extend({ color: givenEquation, alpha: givenEquation, logicOp: z.string().nullable() }),
    ).max(RTV_SLOTS),
  }),
  z.object({
    depth: depthStencilStateSchema.shape.depth.extend({ func: z.string() }),
    stencil: depthStencilStateSchema.shape.stencil.extend({ front: givenFace, back: givenFace }),
  }),
]);

export type GivenDescription = z.infer<typeof givenDescriptionSchema>;
export type Real = z.infer<typeof realSchema>;
export type Color = z.infer<typeof colorSchema>;
export type TargetBlend = z.infer<typeof targetBlendSchema>;
export type BlendState = z.infer<typeof blendStateSchema>;
export type StencilFace = z.infer<typeof faceSchema>;
export type DepthStencilState = z.infer<typeof depthStencilStateSchema>;
