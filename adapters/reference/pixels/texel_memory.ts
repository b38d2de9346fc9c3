import { findSamples, layoutOf, mipExtent, type TexelRegion } from "../../../harness/contract/mod.ts";
import { type Binding, extentOf } from "../binding.ts";
import { exactly, type Texel } from "./doubt.ts";

/** In the coordinates of a view. The right and bottom edges are left out. */
export type Rectangle = readonly [left: number, top: number, right: number, bottom: number];

export const WHOLE_VIEW: Rectangle = [0, 0, Infinity, Infinity];

/** One sample of each texel of one layer of a view. */
export interface Plane {
  readonly layer: number;
  readonly sample: number;
}

type Replacement = (texel: Texel, x: number, y: number) => Texel;

export function samplesOf({ resource }: Binding): number[] {
  return Array.from({ length: resource.samples }, (_, sample) => sample);
}

/** The formats of one family have their channels in the same bits, so every view can use one set of codes. */
export class TexelMemory {
  readonly #planes = new Map<string, Texel[]>();

  at(binding: Binding, x: number, y: number, plane: Plane): Texel {
    return this.#texelsOf(binding, plane)[this.#indexOf(binding, x, y)]!;
  }

  /** Replaces each texel of one plane that lies in both the rectangle and the view. */
  change(binding: Binding, place: Plane & { readonly rectangle: Rectangle }, replacement: Replacement): void {
    const [left, top, right, bottom] = place.rectangle;
    const { width, height } = extentOf(binding);
    const texels = this.#texelsOf(binding, place);
    for (let y = top; y < Math.min(bottom, height); y++) {
      for (let x = left; x < Math.min(right, width); x++) {
        const index = this.#indexOf(binding, x, y);
        texels[index] = replacement(texels[index]!, x, y);
      }
    }
  }

  /** The usual codes of a view. */
  read(binding: Binding): TexelRegion[] {
    const extent = extentOf(binding);
    return findSamples(extent, binding.resource.samples, (sample) => {
      const layers = Array.from({ length: extent.layers }, (_, layer) => this.#texelsOf(binding, { layer, sample }));
      return (x, y, layer) => layers[layer]![this.#indexOf(binding, x, y)]!.map(({ usual }) => usual);
    });
  }

  #texelsOf({ view, resource }: Binding, { layer, sample }: Plane): Texel[] {
    return this.#planes.getOrInsertComputed(`${view.resource} ${view.mip} ${view.firstLayer + layer} ${sample}`, () => {
      const { width, height } = mipExtent(resource, view.mip);
      return Array(width * height).fill(layoutOf(view.format).map(() => exactly(0)));
    });
  }

  #indexOf({ view, resource }: Binding, x: number, y: number): number {
    return y * mipExtent(resource, view.mip).width + view.firstElement + x;
  }
}
