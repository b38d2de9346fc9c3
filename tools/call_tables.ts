// The manual's lines on the calls, from their declarations.
import { type Call, vectorShapeOf } from "../harness/calls/call.ts";
import { CALLS } from "../harness/calls/mod.ts";

const API_NAMES = { d3d11: "Direct3D 11", d3d12: "Direct3D 12" };

function code(name: string): string {
  return `\`${name}\``;
}

function tableForEachApi(head: readonly string[], rowOf: (name: string, call: Call) => string[]): string {
  return Object.entries(CALLS).map(([api, calls]) => {
    const columns = [API_NAMES[api as keyof typeof CALLS], ...head];
    const rows = [columns, columns.map(() => "-"), ...Object.entries(calls).map(([name, call]) => rowOf(name, call))];
    return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  }).join("\n\n");
}

export function vectorCallTables(): string {
  return tableForEachApi(["Arguments"], (name, call) => {
    const [first = name, ...others] = call.names ?? [];
    const shape = vectorShapeOf(call);
    const keys = Object.entries(call.parameters).filter(([key]) => key in shape)
      .map(([key, { alias }]) => alias ? `${code(key)} (or ${code(alias)})` : code(key));
    return [others.length > 0 ? `${code(first)}, and ${others.length} like it` : code(first), keys.join(", ")];
  });
}

export function wireCallTables(): string {
  return tableForEachApi(["Arguments", "Note"], (name, { parameters, about = "" }) => {
    const keys = Object.entries(parameters)
      .map(([key, { wire }]) => wire.safeParse(undefined).success ? `(${code(key)})` : code(key));
    return [code(name), keys.join(", "), about];
  });
}
