// Which runs belong on one trend line. `adapter.implementation` has no say: it may name a new commit every time.
import type { Report } from "../../harness/results/mod.ts";

/** What tells back ends apart, with the best one for naming them first. */
export type BackEnd = readonly [name: string, renderer: string, options: string, kind: string, device: string];

export function backEndOf({ adapter, run }: Report): BackEnd {
  // A driver's update does not make another device.
  const device = adapter.device.replace(/ ?\bv?\d+(\.\d+)+[\w+~-]*/g, "");
  const options = run.options.filter((option) => option !== `--adapter=${adapter.name}`).join(" ");
  const { renderer, WINE_D3D_CONFIG = "" } = adapter.details ?? {};
  return [adapter.name, renderer ?? /renderer=(\w+)/.exec(WINE_D3D_CONFIG)?.[1] ?? "", options, adapter.kind, device];
}

/** Groups runs by back end, under the adapter's name and as little else as keeps the names apart. */
export function groupByBackEnd<Run extends { readonly backEnd: BackEnd }>(runs: readonly Run[]): Map<string, Run[]> {
  const groups = new Map<string, Run[]>();
  const split = (members: Run[], facet: number, parts: string[]): void => {
    const byFacet = Map.groupBy(members, ({ backEnd }) => backEnd[facet]);
    for (const [value, group] of byFacet) {
      if (value === undefined) groups.set(unusedName(parts.join(" · "), groups), group);
      else split(group, facet + 1, value && (facet === 0 || byFacet.size > 1) ? [...parts, value] : parts);
    }
  };
  split([...runs], 0, []);
  return groups;
}

function unusedName(name: string, taken: ReadonlyMap<string, unknown>): string {
  let unused = name || "unnamed";
  for (let number = 2; taken.has(unused); number++) unused = `${name} (${number})`;
  return unused;
}
