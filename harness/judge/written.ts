// `written` as cells: one for each piece of memory, the same however an adapter cut it into rectangles.
import type { Region } from "../contract/observation.ts";
import type { Cells } from "../results/report.ts";
import type { ExpectedRegion } from "../vectors/case.ts";

function placeOf({ resource, mip, layer }: Region): string {
  return resource + (mip ? ` mip ${mip}` : "") + (layer ? ` layer ${layer}` : "");
}

/** The same area, as the fewest runs in each band of rows, with equal neighbouring bands joined. */
function canonical(regions: readonly Region[]): readonly Region[] {
  if (regions.length === 1) return regions;
  const edges = [...new Set(regions.flatMap(({ y, height }) => [y, y + height]))].sort((a, b) => a - b);
  const leftToRight = regions.toSorted((a, b) => a.x - b.x);
  const joined: Region[] = [];
  let above = new Map<string, Region>();
  edges.slice(0, -1).forEach((y, index) => {
    const height = edges[index + 1]! - y;
    const runs: Region[] = [];
    for (const region of leftToRight) {
      if (region.y > y || region.y + region.height <= y) continue;
      const last = runs.at(-1);
      if (last && region.x <= last.x + last.width) last.width = Math.max(last.width, region.x + region.width - last.x);
      else runs.push({ ...region, y, height });
    }
    above = new Map(runs.map((run) => {
      const span = `${run.x}+${run.width}`;
      const grown = above.get(span);
      if (grown) grown.height += height;
      else joined.push(run);
      return [span, grown ?? run];
    }));
  });
  return joined;
}

function describe({ mark, x, y, width, height, scattered }: ExpectedRegion): string {
  const name = typeof mark === "number" ? `slot ${mark}` : mark;
  if (scattered) return `${name} (${scattered === "any" ? "some" : scattered} of elements ${x} to ${x + width - 1})`;
  return `${name} (${width}x${height}${x || y ? ` at ${x},${y}` : ""})`;
}

export function cellsOfWritten(regions: readonly ExpectedRegion[]): Cells {
  // Nearly always each piece of memory has one rectangle, and there is nothing to join.
  const cells: Cells = {};
  for (const region of regions) {
    const place = placeOf(region);
    if (Object.hasOwn(cells, place) || !region.width || !region.height) return joinedCells(regions);
    cells[place] = describe(region);
  }
  return cells;
}

function joinedCells(regions: readonly ExpectedRegion[]): Cells {
  const cells: Cells = {};
  const groups = Map.groupBy(
    regions.filter(({ width, height }) => width && height),
    (it) => `${placeOf(it)}/${it.mark}`,
  );
  for (const key of [...groups.keys()].sort()) {
    const group = groups.get(key)!;
    const place = placeOf(group[0]!);
    const text = canonical(group).map(describe).join(", ");
    cells[place] = Object.hasOwn(cells, place) ? `${cells[place]}, ${text}` : text;
  }
  return cells;
}

/** Where marks may lie anywhere in a region and do, puts the expected region in their place. */
export function settleScattered(actual: readonly Region[], expected: readonly ExpectedRegion[]): readonly Region[] {
  for (const region of expected) {
    if (!region.scattered) continue;
    const own = actual.filter((it) =>
      it.width && it.height && it.mark === region.mark && placeOf(it) === placeOf(region)
    );
    const inside = own.every(({ x, y, width, height }) =>
      y === 0 && height === 1 && x >= region.x && x + width <= region.x + region.width
    );
    const count = canonical(own).reduce((sum, { width }) => sum + width, 0);
    if (inside && (region.scattered === "any" ? count > 0 : count === region.scattered)) {
      actual = [...actual.filter((it) => !own.includes(it)), region];
    }
  }
  return actual;
}
