import { findTexels, layoutOf, mipExtent, type TexelRegion } from "../../../harness/contract/mod.ts";
import { type Binding, extentOf } from "../binding.ts";
import { exactly, type Texel } from "./doubt.ts";

/** In the coordinates of a view. The right and bottom edges are left out. */
export type Rectangle = readonly [left: number, top: number, right: number, bottom: number];

/** The formats of one family have their channels in the same bits, so every view can use one set of codes. */
export class TexelMemory {
  readonly #planes = new Map<string, Texel[]>();
  readonly #zeros = new Map<number, Texel>();

  at(binding: Binding, x: number, y: number, layer: number): Texel {
    const channels = layoutOf(binding.view.format);
    return this.#planeOf(binding, layer)[this.#indexOf(binding, x, y)] ??
      this.#zeros.getOrInsertComputed(channels.length, () => channels.map(() => exactly(0)));
  }

  /** Replaces each texel of one layer that lies in both the rectangle and the view. */
  change(
    binding: Binding,
    { rectangle: [left, top, right, bottom], layer }: { rectangle: Rectangle; layer: number },
    replacement: (texel: Texel, x: number, y: number) => Texel,
  ): void {
    const { width, height } = extentOf(binding);
    const plane = this.#planeOf(binding, layer);
    for (let y = top; y < Math.min(bottom, height); y++) {
      for (let x = left; x < Math.min(right, width); x++) {
        plane[this.#indexOf(binding, x, y)] = replacement(this.at(binding, x, y, layer), x, y);
      }
    }
  }

  /** The usual codes of a view. */
  read(binding: Binding): TexelRegion[] {
    return findTexels(extentOf(binding), (x, y, layer) => this.at(binding, x, y, layer).map(({ usual }) => usual));
  }

  #planeOf({ view }: Binding, layer: number): Texel[] {
    return this.#planes.getOrInsertComputed(`${view.resource} ${view.mip} ${view.firstLayer + layer}`, () => []);
  }

  #indexOf({ view, resource }: Binding, x: number, y: number): number {
    return y * mipExtent(resource, view.mip).width + view.firstElement + x;
  }
}
