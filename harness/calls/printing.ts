// Arguments as they would stand in a program. Findings read these lines back from stored reports.
import { KEEP } from "../contract/constants.ts";
import type { Handle } from "../contract/objects.ts";

export type Argument = string | number | boolean | null | Handle | readonly Argument[];

export function show(value: Argument): string {
  if (value === null) return "NULL";
  if (value === KEEP) return "KEEP";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "object") return String(value);
  return "heap" in value ? `${value.heap}.${value.index}` : `[${value.map(show).join(", ")}]`;
}

export function showCall(name: string, args: readonly Argument[]): string {
  return `${name}(${args.map(show).join(", ")})`;
}
