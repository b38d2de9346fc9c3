import { z } from "../deps/zod.ts";
import { checkFormat, keys, validate } from "../input/schema.ts";
import { readText } from "../input/text_file.ts";
import { YamlFile } from "../input/yaml_file.ts";
import { LIMITS } from "../limits.ts";
import { type Rule, ruleSchema } from "../results/report.ts";
import { dottedId, VECTOR_FORMAT } from "./file_schema.ts";

export const catalogueSchema = keys({
  format: z.literal(VECTOR_FORMAT),
  version: z.string(),
  rules: z.record(dottedId, keys({ ...ruleSchema.shape })),
});

export interface Catalogue {
  readonly version: string;
  readonly rules: ReadonlyMap<string, Rule>;
}

export function readCatalogue(path: string): Catalogue {
  return new YamlFile(path, readText(path, LIMITS.vectorFileBytes)).read((data) => {
    checkFormat(data, VECTOR_FORMAT, "a rule catalogue");
    const { version, rules } = validate(catalogueSchema, data);
    return { version, rules: new Map(Object.entries(rules)) };
  });
}
