// The published JSON Schemas, made from the definitions that omcts itself validates with.
import { type Api, APIS } from "../harness/contract/constants.ts";
import { responseSchema } from "../harness/contract/protocol.ts";
import { requestSchema } from "../harness/contract/request.ts";
import { z } from "../harness/deps/zod.ts";
import { isMap } from "../harness/input/data_error.ts";
import { certificateSchema } from "../harness/results/certificate.ts";
import { reportSchema } from "../harness/results/report.ts";
import { catalogueSchema } from "../harness/vectors/catalogue.ts";
import {
  citedRules,
  fileSource,
  heapSource,
  resourceSource,
  vectorContext,
  vectorSource,
  viewSource,
} from "../harness/vectors/file_schema.ts";
import { sharedSource } from "../harness/vectors/shared_file.ts";
import { featureLevel, flag } from "../harness/vectors/spellings.ts";
import { blendStateSource, depthStencilStateSource } from "../harness/vectors/states.ts";
import { STEP_SCHEMAS } from "../harness/vectors/step_schema.ts";

type Json = Record<string, unknown>;

const PLACEHOLDER = { type: "string", pattern: "^\\$" };
const PARAMETER = { $ref: "#/$defs/parameter" };

function jsonSchemaOf(schema: z.ZodType): Json {
  return z.toJSONSchema(schema, { io: "input" });
}

/** Lets `$name` stand for any value or key below a schema, as `each` does. */
function withParameters(schema: unknown): unknown {
  if (!isMap(schema)) return schema;
  const { $schema: _, properties, items, prefixItems, anyOf, additionalProperties, propertyNames, ...rest } = schema;
  const loosened = {
    ...rest,
    ...isMap(properties) && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, withParameters(value)])),
      patternProperties: { "^\\$": {} },
    },
    ...items !== undefined && { items: withParameters(items) },
    ...Array.isArray(prefixItems) && { prefixItems: prefixItems.map(withParameters) },
    ...Array.isArray(anyOf) && { anyOf: anyOf.map(withParameters) },
    ...additionalProperties !== undefined && { additionalProperties: withParameters(additionalProperties) },
    ...propertyNames !== undefined && { propertyNames: withParameters(propertyNames) },
  };
  return { anyOf: [PARAMETER, loosened] };
}

function vectorFileSchema(): Json {
  const part = (schema: z.ZodType) => withParameters(jsonSchemaOf(schema));
  const mapOf = (name: string) => ({ type: "object", additionalProperties: { $ref: `#/$defs/${name}` } });
  const scope = {
    featureLevel: part(featureLevel),
    context: part(vectorContext),
    resources: mapOf("resource"),
    views: mapOf("view"),
    heaps: mapOf("heap"),
    blendStates: mapOf("blendState"),
    depthStencilStates: mapOf("depthStencilState"),
  };
  const { $schema: _, ...vector } = jsonSchemaOf(vectorSource);
  const file = jsonSchemaOf(fileSource);
  const stepsOf = (...apis: Api[]) => {
    // A step with no argument may be its name alone.
    const step = {
      anyOf: apis.flatMap((api) => [{ $ref: `#/$defs/${api}Step` }, { enum: Object.keys(STEP_SCHEMAS[api]) }]),
    };
    const steps = { type: "array", items: { anyOf: [step, { type: "array", items: step }] } };
    return { properties: { vectors: { type: "array", items: { type: "object", properties: { steps } } } } };
  };
  return {
    ...file,
    properties: { ...file.properties as Json, ...scope, vectors: { type: "array", items: { $ref: "#/$defs/vector" } } },
    if: { properties: { api: { const: "d3d12" } } },
    then: stepsOf("d3d12"),
    else: { if: { properties: { api: { const: "both" } } }, then: stepsOf(...APIS), else: stepsOf("d3d11") },
    $defs: {
      // A `$name`, alone or with arguments.
      parameter: {
        anyOf: [PLACEHOLDER, { type: "object", minProperties: 1, maxProperties: 1, propertyNames: PLACEHOLDER }],
      },
      resource: part(resourceSource),
      view: part(viewSource),
      heap: part(heapSource),
      blendState: part(blendStateSource),
      depthStencilState: part(depthStencilStateSource),
      vector: {
        ...vector,
        properties: { ...vector.properties as Json, ...scope, rules: part(citedRules), undefined: part(flag) },
      },
      d3d11Step: part(z.strictObject(STEP_SCHEMAS.d3d11).partial()),
      d3d12Step: part(z.strictObject(STEP_SCHEMAS.d3d12).partial()),
    },
  };
}

/** By path from the root of the project. */
export function jsonSchemas(): Record<string, Json> {
  return {
    "suites/vectors.schema.json": vectorFileSchema(),
    "suites/shared.schema.json": jsonSchemaOf(sharedSource),
    "suites/rules.schema.json": jsonSchemaOf(catalogueSchema),
    "schemas/request.schema.json": jsonSchemaOf(requestSchema),
    "schemas/response.schema.json": jsonSchemaOf(responseSchema),
    "schemas/report.schema.json": jsonSchemaOf(reportSchema),
    "schemas/certificate.schema.json": jsonSchemaOf(certificateSchema),
  };
}
