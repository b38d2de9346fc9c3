import { FORMATS } from "../../harness/contract/mod.ts";
import { type Binding, coversAllSlices, type Trace } from "./binding.ts";

function rangesMeet(firstA: number, countA: number, firstB: number, countB: number): boolean {
  return firstA < firstB + countB && firstB < firstA + countA;
}

function byteRange({ view, resource }: Binding): [number, number] {
  const elementBytes = resource.stride || FORMATS[view.format].bytes;
  return [view.firstElement * elementBytes, view.elements * elementBytes];
}

/** Decides which bindings collide. */
export class Overlap {
  constructor(protected readonly trace: Trace) {}

  /** d3d11.hazard.per_subresource */
  shareSubresource(a: Binding, b: Binding): boolean {
    if (a.view.resource !== b.view.resource) return false;
    if (a.resource.type === "buffer") return this.shareBuffer(a, b);
    if (this.shareMip(a, b) && (a.resource.type === "texture3d" ? this.shareVolume(a, b) : this.shareLayer(a, b))) {
      return true;
    }
    this.trace("d3d11.hazard.per_subresource");
    return false;
  }

  /** d3d11.hazard.read_only_dsv: an aspect that the output cannot write may be read. */
  blocksInput(output: Binding, input: Binding): boolean {
    if (!this.shareSubresource(output, input)) return false;
    if (output.view.readOnly.length > 0) this.trace("d3d11.hazard.read_only_dsv");
    return input.view.aspects.some((aspect) => !(output.view.readOnly as string[]).includes(aspect));
  }

  protected shareMip({ view: a }: Binding, { view: b }: Binding): boolean {
    return rangesMeet(a.mip, a.mips, b.mip, b.mips);
  }

  protected shareLayer({ view: a }: Binding, { view: b }: Binding): boolean {
    return rangesMeet(a.firstLayer, a.layers, b.firstLayer, b.layers);
  }

  /** A buffer is one subresource, whatever the ranges. */
  protected shareBuffer(a: Binding, b: Binding): boolean {
    if (!rangesMeet(...byteRange(a), ...byteRange(b))) this.trace("d3d11.hazard.buffer_ranges");
    return true;
  }

  /** A mip of a 3D texture is one subresource, whatever the W slices. */
  protected shareVolume(a: Binding, b: Binding): boolean {
    const outputs = [a, b].filter(({ view }) => view.kind !== "srv");
    if (outputs.length === 2 && !this.shareLayer(a, b)) this.trace("d3d11.drop.w_slices");
    if (outputs.length === 1 && !outputs.every(coversAllSlices)) this.trace("d3d11.hazard.w_slice_srv");
    return true;
  }
}
