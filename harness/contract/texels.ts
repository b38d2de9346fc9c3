// How read-back memory becomes a `texels` table.
import type { Extent } from "./geometry.ts";
import type { TexelRegion } from "./observation.ts";

/** Gives the codes of one texel of a view. */
export type TexelReader = (x: number, y: number, layer: number) => number[];

function isSame(a: readonly number[], b: readonly number[]): boolean {
  return a.every((code, index) => code === b[index]);
}

function runsOfRow(read: TexelReader, { width, y, layer }: { width: number; y: number; layer: number }): TexelRegion[] {
  const runs: TexelRegion[] = [];
  for (let x = 0; x < width; x++) {
    const [codes, run] = [read(x, y, layer), runs.at(-1)];
    if (run && isSame(run.codes, codes)) run.width++;
    else runs.push({ layer, x, y, width: 1, height: 1, codes });
  }
  return runs;
}

/** Every sample of a multisampled view. */
export function findSamples(extent: Extent, samples: number, readerOf: (sample: number) => TexelReader): TexelRegion[] {
  return Array.from({ length: samples }, (_, sample) => {
    return findTexels(extent, readerOf(sample)).map((region) => sample > 0 ? { ...region, sample } : region);
  }).flat();
}

/** Every texel of a view, as rectangles that each hold one value. */
export function findTexels({ width, height, layers }: Extent, read: TexelReader): TexelRegion[] {
  const regions: TexelRegion[] = [];
  for (let layer = 0; layer < layers; layer++) {
    let above = new Map<number, TexelRegion>();
    for (let y = 0; y < height; y++) {
      const row = new Map<number, TexelRegion>();
      for (const run of runsOfRow(read, { width, y, layer })) {
        const region = above.get(run.x);
        const continues = region?.width === run.width && isSame(region.codes, run.codes);
        if (continues) region.height++;
        else regions.push(run);
        row.set(run.x, continues ? region : run);
      }
      above = row;
    }
  }
  return regions;
}
