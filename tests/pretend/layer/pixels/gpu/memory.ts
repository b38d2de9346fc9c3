// Images, as four codes for each sample. The GPU has no A8 and no BGRX format.
import { type Extent, type Format, mipExtent, type Resource } from "../../../../../harness/contract/mod.ts";

export type Rect = readonly [left: number, top: number, right: number, bottom: number];

export class Image {
  readonly #planes = new Map<string, Uint32Array>();

  constructor(readonly info: Resource, readonly format: Format) {
    if (/^A8|^B8G8R8X8/.test(format)) throw new Error(`Cannot create an image of the format ${format}`);
  }

  plane(mip: number, layer: number): Uint32Array {
    const { width, height } = mipExtent(this.info, mip);
    const create = () => new Uint32Array(width * height * this.info.samples * 4);
    return this.#planes.getOrInsertComputed(`${mip} ${layer}`, create);
  }
}

export interface ImageView extends Extent {
  readonly image: Image;
  readonly format: Format;
  readonly mip: number;
  readonly firstLayer: number;
  readonly firstElement: number;
}

/** One layer of a view. */
export class Surface {
  readonly codes: Uint32Array;
  readonly samples: number;
  readonly #pitch: number;

  constructor(private readonly view: ImageView, layer: number) {
    this.codes = view.image.plane(view.mip, view.firstLayer + layer);
    this.samples = view.image.info.samples;
    this.#pitch = mipExtent(view.image.info, view.mip).width;
  }

  /** The index of a sample's first code. */
  at(x: number, y: number, sample: number): number {
    return ((y * this.#pitch + this.view.firstElement + x) * this.samples + sample) * 4;
  }

  read(at: number, channels: number): number[] {
    const codes: number[] = [];
    for (let channel = 0; channel < channels; channel++) codes.push(this.codes[at + channel]!);
    return codes;
  }
}

export function eachSample(rect: Rect, samples: number, visit: (x: number, y: number, sample: number) => void): void {
  for (let y = rect[1]; y < rect[3]; y++) {
    for (let x = rect[0]; x < rect[2]; x++) for (let sample = 0; sample < samples; sample++) visit(x, y, sample);
  }
}

/** Channels whose code is undefined are kept. */
export function fill(view: ImageView, rect: Rect, layers: number, codes: readonly (number | undefined)[]): void {
  for (let layer = 0; layer < layers; layer++) {
    const surface = new Surface(view, layer);
    codes.forEach((code, channel) => {
      if (code === undefined) return;
      eachSample(rect, surface.samples, (x, y, sample) => surface.codes[surface.at(x, y, sample) + channel] = code);
    });
  }
}
