// What an `expect` says of state objects, and of a call's result.
import { ALL_SAMPLES, rgba } from "../calls/paints.ts";
import { z } from "../deps/zod.ts";
import type { Path } from "../input/data_error.ts";
import { keys } from "../input/schema.ts";
import { tablesOfStates } from "../judge/state_cells.ts";
import type { Cells } from "../results/report.ts";
import type { Scope } from "./scope.ts";
import { reference, uint } from "./spellings.ts";
import { withAllSlots } from "./states.ts";

export const resultSource = z.enum(["S_OK", "E_INVALIDARG", "FAILED"]).optional();

export const STATE_TABLES = {
  blendState: keys({ state: reference.optional(), blendFactor: rgba.optional(), sampleMask: uint.optional() })
    .optional(),
  depthStencilState: keys({ state: reference.optional(), stencilRef: uint.optional() }).optional(),
  descriptions: z.record(z.string(), z.string()).optional(),
  result: resultSource,
};

type Source = z.output<z.ZodObject<typeof STATE_TABLES>>;

/** FAILED is any code of failure. */
function tablesOfResult(result: Source["result"]): Record<string, Cells> {
  if (result === undefined) return {};
  const outcome = { result: { value: result === "S_OK" ? "success" : "failure" } };
  return result === "FAILED" ? outcome : { ...outcome, "result.code": { value: result } };
}

export function expectedStateTables(source: Source, scope: Scope, path: Path): Record<string, Cells> {
  const { blendState: blend, depthStencilState: depthStencil } = source;
  if (blend?.state) scope.blendState(blend.state, [...path, "blendState"]);
  if (depthStencil?.state) scope.depthStencilState(depthStencil.state, [...path, "depthStencilState"]);
  const described = Object.entries(source.descriptions ?? {}).sort().map(([name, like]) => {
    const at = [...path, "descriptions", name];
    const isBlend = scope.declares("blendStates", name);
    return [name, isBlend ? withAllSlots(scope.blendState(like, at)) : scope.depthStencilState(like, at)];
  });
  const tables = tablesOfStates({
    blendState: blend && {
      state: blend.state ?? null,
      blendFactor: blend.blendFactor ?? [1, 1, 1, 1],
      sampleMask: blend.sampleMask ?? ALL_SAMPLES,
    },
    depthStencilState: depthStencil && { state: depthStencil.state ?? null, stencilRef: depthStencil.stencilRef ?? 0 },
    descriptions: Object.fromEntries(described),
  });
  return { ...tables, ...tablesOfResult(source.result) };
}
