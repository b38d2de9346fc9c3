// An observation's tables, under the names and in the words that mismatches use.
import type { Cells } from "../../../harness/results/mod.ts";
import type { Observation } from "../data.ts";
import { LONE_KEY } from "./slots.ts";

type Region = NonNullable<Observation["written"]>[number];
type TexelRegion = NonNullable<Observation["texels"]>[string][number];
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

function texelCells([view, regions]: [string, TexelRegion[]]): [string, string][] {
  return regions.map(({ layer, x, y, width, height, codes }) => {
    const part = regions.length > 1 ? `${layer > 0 ? ` layer ${layer}` : ""} (${width}x${height} at ${x},${y})` : "";
    return [view + part, `[${codes.join(", ")}]`];
  });
}

export function tablesOf({ srvs = {}, returned, written, texels, ...flat }: Observation): NamedCells[] {
  const { overrun, ...outputs } = returned ?? {};
  const tables = Object.entries(flat).map(([name, held]) => namedCells(name, held));
  for (const [stage, slots] of Object.entries(srvs)) tables.push(namedCells(`srvs.${stage}`, slots));
  for (const [output, held] of Object.entries(outputs)) tables.push(namedCells(`returned.${output}`, held, "NULL"));
  if (overrun) tables.push(namedCells("returned.overrun", "wrote past an array"));
  if (written) {
    const places = Array.from(Map.groupBy(written, placeOf), ([place, all]) => [place, all.map(markText).join(", ")]);
    tables.push(["written", Object.fromEntries(places)]);
  }
  if (texels) tables.push(["texels", Object.fromEntries(Object.entries(texels).flatMap(texelCells))]);
  return tables;
}
