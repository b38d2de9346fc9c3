// Every table is compared, and shown, as cells of text. A cell that is left out is NULL.
import { STAGES } from "../contract/constants.ts";
import type { Observation } from "../contract/observation.ts";
import type { Cells } from "../results/report.ts";
import { tablesOfStates } from "./state_cells.ts";

type Held = string | null;

export function cellsOfValue(value: Held | number): Cells {
  return value === null ? {} : { value: String(value) };
}

function cellsOfMap(map: Readonly<Record<string, Held | number | boolean>>, empty: null | 0 = null): Cells {
  const cells: Cells = {};
  for (const key in map) if (map[key] !== empty) cells[key] = String(map[key]);
  return cells;
}

/** Here NULL is spelt out, because how many entries a getter wrote matters as well. */
export function cellsOfReturned(returned: NonNullable<Observation["returned"]>): Record<string, Cells> {
  const spelt = (entries: readonly Held[]) => Object.fromEntries(entries.map((name, index) => [index, name ?? "NULL"]));
  const tables: Record<string, Cells> = {};
  if (returned.rtvs?.length) tables["returned.rtvs"] = spelt(returned.rtvs);
  if (returned.dsv !== undefined) tables["returned.dsv"] = cellsOfValue(returned.dsv ?? "NULL");
  if (returned.uavs?.length) tables["returned.uavs"] = spelt(returned.uavs);
  tables["returned.overrun"] = cellsOfValue(returned.overrun ? "wrote past an array" : null);
  return tables;
}

/** The tables of an observation, but for `written` and `texels`. */
export function tablesOf(observation: Observation): Record<string, Cells> {
  const tables = tablesOfStates(observation);
  for (const table of ["rtvs", "uavs", "csUavs", "soTargets", "vertexBuffers", "counters", "freed"] as const) {
    const map = observation[table];
    if (map) tables[table] = cellsOfMap(map);
  }
  for (const table of ["dsv", "indexBuffer", "releaseResult"] as const) {
    const value = observation[table];
    if (value !== undefined) tables[table] = cellsOfValue(value);
  }
  const { srvs, addedReferences, returned } = observation;
  for (const stage of STAGES) if (srvs?.[stage]) tables[`srvs.${stage}`] = cellsOfMap(srvs[stage]);
  if (addedReferences) tables.addedReferences = cellsOfMap(addedReferences, 0);
  return returned ? { ...tables, ...cellsOfReturned(returned) } : tables;
}

export function sameCells(a: Cells, b: Cells): boolean {
  for (const key in a) if (a[key] !== b[key]) return false;
  for (const key in b) if (a[key] !== b[key]) return false;
  return true;
}
