// The shape of a vector file. Parts that may hold `$name` are checked after `each` has filled them in.
import { z } from "../deps/zod.ts";
import { APIS } from "../contract/constants.ts";
import { keys } from "../input/schema.ts";
import { quote } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";
import { flag, format, objectName, reference, uint, whole, word } from "./spellings.ts";

export const VECTOR_FORMAT = 1;

const side = whole(1, LIMITS.textureSide);

export const resourceSource = keys({
  type: word(["buffer", "texture1d", "texture2d", "texture3d"]),
  format: format.optional(),
  size: z.union([z.array(side).min(1).max(3), side], { error: "Expected a list such as [8, 8]." }).optional(),
  mips: whole(1, 13).optional(),
  layers: whole(1, LIMITS.textureLayers).optional(),
  samples: whole(1, 32).optional(),
  quality: uint.optional(),
  cube: flag.optional(),
  bytes: whole(1, LIMITS.bytesPerCase).optional(),
  stride: whole(4, 2048).optional(),
});

export const viewSource = keys({
  rtv: z.string().optional(),
  dsv: z.string().optional(),
  uav: z.string().optional(),
  srv: z.string().optional(),
  format: format.nullish(),
  mip: uint.optional(),
  mips: whole(1, 13).optional(),
  firstLayer: uint.optional(),
  layers: whole(1, LIMITS.textureSide).nullish(),
  firstElement: uint.optional(),
  elements: whole(1, LIMITS.bytesPerCase).optional(),
  readOnly: z.array(word(["depth", "stencil"])).optional(),
  counter: word(["counter", "append"]).nullable().optional(),
  aspect: word(["depth", "stencil"]).optional(),
  raw: flag.optional(),
  nullDesc: flag.optional(),
});

export const heapSource = keys({
  type: word(["rtv", "dsv"]),
  descriptors: z.array(reference).max(LIMITS.heapDescriptors).optional(),
  size: whole(1, LIMITS.heapDescriptors).optional(),
});

/** A parameter in the list may stand for several rules, or for none. */
export const citedRules = z.preprocess(
  (rules) => Array.isArray(rules) ? rules.flat(LIMITS.nesting) : rules,
  z.array(z.string()),
);

export const vectorContext = word(["immediate", "deferred"]);

export const dottedId = z.string().max(200).regex(/^[a-z0-9_]+(\.[a-z0-9_]+)*$/, {
  error: ({ input }) => `${quote(input)} cannot be an id. Use a-z, 0-9 and _, in parts joined by dots.`,
});

const later = z.unknown().optional();
const definitions = z.record(objectName, z.unknown()).optional();
const parameterName = z.string().regex(/^[A-Za-z]\w*$/, "A parameter's name is one word.");
const values = z.record(parameterName, z.unknown());

/** What a shared file, a vector file and a vector may each declare. */
export const declarations = {
  featureLevel: later,
  context: later,
  values: values.optional(),
  resources: definitions,
  views: definitions,
  heaps: definitions,
  blendStates: definitions,
  depthStencilStates: definitions,
};

const rowName = z.string().regex(/^[a-z0-9_]+$/, "A row's name becomes part of an id. Use a-z, 0-9 and _.");
const someRows = z.union([rowName.transform((name) => [name]), z.array(rowName).min(1)], {
  error: "Expected the name of a row, or a list of them.",
});
export const rowNames = z.record(parameterName, someRows);
export const dimensionRows = z.record(rowName, values);
const dimension = z.union([z.string(), z.record(parameterName, z.union([someRows, dimensionRows]))], {
  error: "Expected a dimension, a group, or a map from a dimension to its rows.",
});

const parameter = z.union([z.array(z.unknown()).min(1), z.record(z.string(), z.unknown())], {
  error: "Expected a list of values, or a map of named rows, with at least one entry.",
});

export const vectorSource = keys({
  id: dottedId,
  title: z.union([z.string(), z.number().transform(String)], { error: "Expected text." }).optional(),
  api: word(APIS).optional(),
  rules: later,
  undefined: later,
  each: z.record(parameterName, parameter).optional(),
  across: z.array(dimension).min(1).optional(),
  except: z.array(rowNames).optional(),
  shows: rowNames.optional(),
  ...declarations,
  steps: z.array(z.unknown()).min(1).max(LIMITS.stepsPerCase),
});

export const fileSource = keys({
  $schema: z.string().optional(),
  format: z.literal(VECTOR_FORMAT),
  suite: dottedId,
  api: word([...APIS, "both"]),
  use: z.union([z.string(), keys({ d3d11: z.string(), d3d12: z.string() })], {
    error: "Expected the path of a shared file, or one for each API.",
  }).optional(),
  ...declarations,
  vectors: z.array(vectorSource).min(1),
});

export type ResourceSource = z.infer<typeof resourceSource>;
export type ViewSource = z.infer<typeof viewSource>;
export type VectorSource = z.infer<typeof vectorSource>;
export type FileSource = z.infer<typeof fileSource>;
