// An observation's tables, under the names and in the words that mismatches use.
import type { Cells } from "../../../harness/results/mod.ts";
import type { Observation } from "../data.ts";
import { LONE_KEY } from "./slots.ts";
import { stateTablesOf } from "./state_tables.ts";

type Region = NonNullable<Observation["written"]>[number];
type NamedCells = [name: string, cells: Cells];

/** `held` is one value, or several by slot or by name. Without a word for it, a NULL is left out. */
function namedCells(name: string, held: unknown, nullWord?: string): NamedCells {
  const entries = held && typeof held === "object" ? Object.entries(held) : [[LONE_KEY, held]];
  const kept = entries.filter(([, value]) => value !== null || nullWord);
  return [name, Object.fromEntries(kept.map(([key, value]) => [key, String(value ?? nullWord)]))];
}

function placeOf({ resource, mip, layer }: Region): string {
  return [resource, mip > 0 && `mip ${mip}`, layer > 0 && `layer ${layer}`].filter(Boolean).join(" ");
}

function markText({ mark, x, y, width, height }: Region): string {
  return `${typeof mark === "number" ? "slot " : ""}${mark} (${width}x${height}${x + y > 0 ? ` at ${x},${y}` : ""})`;
}

/** All but `texels`, which has a picture of its own. */
export function tablesOf(observation: Observation): NamedCells[] {
  const { srvs = {}, returned, written, texels: _, blendState, depthStencilState, descriptions, result, ...flat } =
    observation;
  const { overrun, ...outputs } = returned ?? {};
  const tables = Object.entries(flat).map(([name, held]) => namedCells(name, held));
  for (const [stage, slots] of Object.entries(srvs)) tables.push(namedCells(`srvs.${stage}`, slots));
  for (const [output, held] of Object.entries(outputs)) tables.push(namedCells(`returned.${output}`, held, "NULL"));
  if (overrun) tables.push(namedCells("returned.overrun", "wrote past an array"));
  if (written) {
    const places = Array.from(Map.groupBy(written, placeOf), ([place, all]) => [place, all.map(markText).join(", ")]);
    tables.push(["written", Object.fromEntries(places)]);
  }
  return [...tables, ...stateTablesOf({ blendState, depthStencilState, descriptions, result })];
}
