// `context: deferred` on a vector: its story is recorded, and runs as command lists.
import { SPELLINGS } from "../calls/mod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { type D3d11Source, type ExpectSource, type PlacedStep } from "./step_schema.ts";

/** Memory and counters change only when a list runs. Restoring lets the story go on from where it stood. */
const RUN_RECORDED: readonly D3d11Source[] = [
  { name: "FinishCommandList", args: { restore: 1 } },
  { name: "ExecuteCommandList", args: {} },
];

function deferExpectation({ written, counters, freed, texels, context, ...tables }: ExpectSource): D3d11Source[] {
  const steps: D3d11Source[] = [];
  if (Object.keys(tables).length > 0) {
    steps.push({ name: "expect", args: { ...tables, context: context ?? "deferred" } });
  }
  const ofDevice = { written, counters, freed, texels };
  if (Object.values(ofDevice).some(Boolean)) steps.push(...RUN_RECORDED, { name: "expect", args: ofDevice });
  return steps;
}

function defer(source: D3d11Source, path: Path): D3d11Source[] {
  const { name, args } = source;
  if (name === "expect") return deferExpectation(args);
  if (name === "outcomes" || name === "SwapDeviceContextState") {
    throw new DataError(path, `${name} cannot be part of a vector that runs on the deferred context.`);
  }
  const [, { parameters }] = SPELLINGS.d3d11.get(name)!;
  const staysPut = name.endsWith("CommandList") || !parameters.context;
  if (staysPut || ("context" in args && args.context)) return [source];
  return [{ name, args: { ...args, context: "deferred" } } as D3d11Source];
}

/** Moves the Direct3D 11 steps that name no context to the deferred one. */
export function deferSteps(steps: readonly PlacedStep[]): PlacedStep[] {
  return steps.flatMap(({ source, path }) =>
    defer(source as D3d11Source, path).map((deferred) => ({ source: deferred, path }))
  );
}
