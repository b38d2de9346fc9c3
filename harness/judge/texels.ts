// Holds the codes that an adapter read against those that are legal.
import { layoutOf } from "../contract/channels.ts";
import { hasCodes } from "../contract/code_sets.ts";
import type { Format } from "../contract/formats.ts";
import type { Observation, TexelRegion } from "../contract/observation.ts";
import type { Mismatch } from "../results/report.ts";
import type { ExpectedTexels, LegalCodes, TexelPatch } from "../vectors/case.ts";
import { codesText, patchText, sharesText } from "./texel_text.ts";

/** Kinds of wrong texel that are shown for one view. */
const MOST_FAULTS = 8;

type Place = readonly [x: number, y: number, layer: number];
type Found = readonly number[] | "not returned" | "returned twice";

interface Fault {
  readonly expected: string;
  readonly actual: string;
  readonly first: Place;
  count: number;
}

/** The later of two patches holds where they overlap. */
export function patchAt({ patches }: ExpectedTexels, [x, y, layer]: Place): TexelPatch {
  const covers = (it: TexelPatch) => x >= it.x && x < it.x + it.width && y >= it.y && y < it.y + it.height;
  return patches.findLast((patch) => (patch.layer ?? layer) === layer && covers(patch))!;
}

export function* placesOf({ width, height, layers }: ExpectedTexels): Generator<Place> {
  for (let layer = 0; layer < layers; layer++) {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) yield [x, y, layer];
  }
}

/** In the order of `placesOf`, with a texel's samples side by side. Undefined if the regions are no picture of the view. */
function spreadOut(regions: readonly TexelRegion[], expected: ExpectedTexels): Found[] | undefined {
  const { format, width, height, layers, samples } = expected;
  const found = Array<Found>(width * height * layers * samples).fill("not returned");
  let covered = 0;
  for (const region of regions) {
    const [right, bottom, sample] = [region.x + region.width, region.y + region.height, region.sample ?? 0];
    const fits = right <= width && bottom <= height && region.layer < layers && sample < samples;
    covered += region.width * region.height;
    if (!fits || region.codes.length !== layoutOf(format).length || covered > 2 * found.length) return undefined;
    for (let y = region.y; y < bottom; y++) {
      for (let x = region.x; x < right; x++) {
        const index = ((region.layer * height + y) * width + x) * samples + sample;
        found[index] = found[index] === "not returned" ? region.codes : "returned twice";
      }
    }
  }
  return found;
}

function isLegal(codes: Found, legal: LegalCodes): boolean {
  return typeof codes !== "string" && legal.every((set, channel) => !set || hasCodes(set, codes[channel]!));
}

function meets(samples: readonly Found[], { legal, shares }: TexelPatch): boolean {
  if (!shares) return samples.every((codes) => isLegal(codes, legal));
  return shares.every((share) => samples.filter((codes) => isLegal(codes, share.legal)).length === share.count);
}

/** The order of samples is the implementation's choice, so it does not show. */
function foundText(format: Format, samples: readonly Found[]): string {
  const texts = samples.map((codes) => typeof codes === "string" ? codes : codesText(format, codes)).sort();
  return sharesText([...Map.groupBy(texts, String)].map(([text, { length }]) => [length, text]));
}

function faultsIn(found: readonly Found[], expected: ExpectedTexels): Fault[] {
  const { format, samples } = expected;
  const faults = new Map<string, Fault>();
  let index = 0;
  for (const place of placesOf(expected)) {
    const [texel, patch] = [found.slice(index, index += samples), patchAt(expected, place)];
    if (meets(texel, patch)) continue;
    const [wanted, actual] = [patchText(format, patch), foundText(format, texel)];
    faults.getOrInsert(wanted + actual, { expected: wanted, actual, first: place, count: 0 }).count++;
  }
  return [...faults.values()];
}

function labelOf(view: string, { first: [x, y, layer], count }: Fault, texels: number): string {
  if (count === texels) return view;
  return `${view}${layer > 0 ? ` layer ${layer}` : ""} (${count} of ${texels} texels, from ${x},${y})`;
}

/** Undefined if every texel holds legal codes. */
export function compareTexels(
  texels: Readonly<Record<string, ExpectedTexels>>,
  observed: Observation["texels"] = {},
): Pick<Mismatch, "expected" | "actual"> | undefined {
  const rows = Object.entries(texels).flatMap(([view, expected]) => {
    const found = spreadOut(Object.hasOwn(observed, view) ? observed[view]! : [], expected);
    if (found) {
      const faults = faultsIn(found, expected).slice(0, MOST_FAULTS);
      return faults.map((fault) =>
        [labelOf(view, fault, found.length / expected.samples), fault.expected, fault.actual] as const
      );
    }
    const { width, height, layers, format } = expected;
    const shape = `${width}x${height}x${layers} texels of ${layoutOf(format).length} codes`;
    return [[view, shape, "regions of another shape"] as const];
  });
  if (rows.length === 0) return undefined;
  const column = (index: 1 | 2) => Object.fromEntries(rows.map((row) => [row[0], row[index]]));
  return { expected: column(1), actual: column(2) };
}
