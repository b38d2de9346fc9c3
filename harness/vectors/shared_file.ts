// A shared file: the objects, values and dimensions that several vector files use, and what each rule must cover.
import { z } from "../deps/zod.ts";
import { DataError, isMap, type Path } from "../input/data_error.ts";
import { checkFormat, keys, validate } from "../input/schema.ts";
import { unknown } from "../input/suggest.ts";
import { declarations, dimensionRows, rowNames, VECTOR_FORMAT } from "./file_schema.ts";
import type { Rows } from "./pairs.ts";

const names = z.array(z.string());

const planEntry = keys({
  why: z.string().min(1),
  rules: names.min(1),
  with: names.optional(),
  without: names.optional(),
  pooled: z.boolean().optional(),
  only: rowNames.optional(),
  except: z.array(rowNames).optional(),
});

export const sharedSource = keys({
  $schema: z.string().optional(),
  format: z.literal(VECTOR_FORMAT),
  shared: z.literal(true),
  use: z.string().optional(),
  ...declarations,
  dimensions: z.record(z.string(), dimensionRows).default({}),
  groups: z.record(z.string(), names).default({}),
  impossible: z.array(keys({ why: z.string().min(1), when: rowNames })).default([]),
  coverage: keys({ rules: z.string(), across: names, unless: z.array(planEntry).default([]) }).optional(),
});

export type Shared = z.infer<typeof sharedSource>;
export type Dimensions = Shared["dimensions"];

export function isSharedFile(data: unknown): boolean {
  return isMap(data) && "shared" in data && !("vectors" in data);
}

/** Refuses a dimension or a row that does not exist. A misspelt one would silently exclude nothing. */
export function checkRows(rows: Rows, dimensions: Dimensions, path: Path): void {
  for (const [name, listed] of Object.entries(rows)) {
    if (!Object.hasOwn(dimensions, name)) {
      throw new DataError([...path, name], unknown("dimension", name, Object.keys(dimensions)));
    }
    const known = Object.keys(dimensions[name]!);
    const stray = listed.find((row) => !known.includes(row));
    if (stray !== undefined) throw new DataError([...path, name], unknown(`row of ${name}`, stray, known));
  }
}

/** The dimensions that a list of dimensions and groups stands for. */
export function dimensionsIn(listed: readonly string[], shared: Shared, path: Path): string[] {
  const found = listed.flatMap((name) => Object.hasOwn(shared.groups, name) ? shared.groups[name]! : name);
  checkRows(Object.fromEntries(found.map((name) => [name, []])), shared.dimensions, path);
  return found;
}

export const NOTHING_SHARED: Shared = sharedSource.parse({ format: VECTOR_FORMAT, shared: true });

/** Reads the shared file that a `use` names. */
export type SharedReader = (path: string) => Shared;

const JOINED_MAPS = [
  "values",
  "resources",
  "views",
  "heaps",
  "blendStates",
  "depthStencilStates",
  "dimensions",
  "groups",
] as const;

function joined(base: Shared, own: Shared): Shared {
  const maps = JOINED_MAPS.map((key) => [key, { ...base[key], ...own[key] }]);
  const { featureLevel, context } = base;
  const impossible = [...base.impossible, ...own.impossible];
  return { featureLevel, context, ...own, ...Object.fromEntries(maps), impossible };
}

export function parseShared(data: unknown, readShared: SharedReader): Shared {
  checkFormat(data, VECTOR_FORMAT, "a shared file");
  const own = validate(sharedSource, data);
  const shared = own.use === undefined ? own : joined(readShared(own.use), own);
  const { dimensions, coverage } = shared;
  dimensionsIn(Object.keys(own.groups), shared, ["groups"]);
  own.impossible.forEach(({ when }, index) => checkRows(when, dimensions, ["impossible", index, "when"]));
  dimensionsIn(coverage?.across ?? [], shared, ["coverage", "across"]);
  coverage?.unless.forEach((entry, index) => {
    const path = ["coverage", "unless", index];
    dimensionsIn([...entry.with ?? [], ...entry.without ?? []], shared, path);
    for (const rows of [entry.only ?? {}, ...entry.except ?? []]) checkRows(rows, dimensions, path);
  });
  return shared;
}
