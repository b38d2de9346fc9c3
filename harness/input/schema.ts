// zod, with messages that a user can act on.
import { z } from "../deps/zod.ts";
import { DataError, isMap, type Path } from "./data_error.ts";
import { quote, unknown } from "./suggest.ts";

/** An object that refuses a key it does not know, and suggests the nearest. */
export function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys" ? unknown("key", issue.keys[0] ?? "", Object.keys(shape)) : undefined,
  });
}

const KINDS: Record<string, string> = {
  object: "a map",
  record: "a map",
  array: "a list",
  tuple: "a list",
  string: "text",
  int: "a whole number",
  number: "a number",
  boolean: "true or false",
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const found = quote(issue.input);
  if (issue.input === undefined) return "This is required, but missing.";
  switch (issue.code) {
    case "invalid_type":
      return `Expected ${KINDS[issue.expected] ?? issue.expected}, but found ${found}.`;
    case "invalid_value":
      return unknown("value", String(isMap(issue.input) ? found : issue.input), issue.values.map(String));
    case "too_big":
      return issue.origin === "array"
        ? `The list is longer than the limit of ${issue.maximum}.`
        : `${found} is above the limit of ${issue.maximum}.`;
    case "too_small":
      return issue.origin === "number" || issue.origin === "int"
        ? `${found} is below the minimum of ${issue.minimum}.`
        : `This needs a length of at least ${issue.minimum}.`;
    default:
      return undefined;
  }
}

function toDataError(issues: readonly z.core.$ZodIssue[], base: Path): DataError {
  // A misspelt key also leaves a required one missing; the spelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  const path = [...base, ...issue.path];
  if (issue.code === "unrecognized_keys") return new DataError([...path, issue.keys[0] ?? ""], issue.message);
  if (issue.code === "invalid_key") return toDataError(issue.issues, path);
  // When the value has the shape of one alternative, the fault lies inside it.
  const inner = issue.code === "invalid_union" &&
    issue.errors.find((branch) => branch.some(({ path, code }) => path.length > 0 || code === "too_big"));
  if (inner) return toDataError(inner, path);
  const key = path.findLast((part) => typeof part === "string");
  return new DataError(path, key === undefined ? issue.message : `${key}: ${issue.message}`);
}

/** Checks a value that stands at `path`, and throws a DataError for its first fault. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, path: Path = []): z.output<Schema> {
  const fast = schema.safeParse(value);
  if (fast.success) return fast.data;
  throw toDataError((schema.safeParse(value, { error: explain }).error ?? fast.error).issues, path);
}

/** Refuses a file of another format version before its keys can be misread. */
export function checkFormat(data: unknown, supported: number, what: string): void {
  if (!isMap(data)) throw new DataError([], `This is not ${what}: expected a map with a "format" key.`);
  if (typeof data.format === "number" && data.format > supported) {
    throw new DataError(["format"], `Format ${data.format} is newer than this omcts reads (${supported}). Upgrade it.`);
  }
  if (!("format" in data)) throw new DataError([], `This is not ${what}: it has no "format" key.`);
  if (data.format !== supported) {
    throw new DataError(["format"], `The format must be the number ${supported}, not ${quote(data.format)}.`);
  }
}
