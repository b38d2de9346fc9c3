// Clear values and rectangles, and the clears that wait for a render pass.
import { layoutOf } from "../../../../harness/contract/mod.ts";
import { bitsOfFloat, clamp, isInteger } from "./gpu/codes.ts";
import { type ClearValue, COLOR, DEPTH, type Rect, STENCIL, type Vector } from "./gpu/types.ts";
import { overlaps, saturateInteger, swizzle, type TargetView } from "./views.ts";

export interface Clear {
  readonly view: TargetView;
  value: ClearValue;
}

export function colorValue(view: TargetView, color: Vector): ClearValue {
  const values = swizzle(color, view.emulation);
  const words = layoutOf(view.format).map((channel, index) => {
    const value = values[index]!;
    return isInteger(channel) ? saturateInteger(channel, Math.trunc(value) || 0) : bitsOfFloat(value);
  });
  return { aspects: COLOR, color: words, depth: 0, stencil: 0 };
}

/** Null leaves an aspect out. */
export function depthStencilValue(allowedAspects: number, depth: number | null, stencil: number | null): ClearValue {
  const aspects = (depth === null ? 0 : DEPTH) | (stencil === null ? 0 : STENCIL);
  return { aspects: aspects & allowedAspects, color: [], depth: clamp(depth ?? 0, 0, 1), stencil: stencil ?? 0 };
}

export function wholeRect({ width, height }: TargetView): Rect {
  return [0, 0, width, height];
}

export function coversView([left, top, right, bottom]: Rect, view: TargetView): boolean {
  return left === 0 && top === 0 && right >= view.width && bottom >= view.height;
}

export function isEmpty([left, top, right, bottom]: Rect): boolean {
  return left >= right || top >= bottom;
}

function merge(earlier: ClearValue, later: ClearValue): ClearValue {
  return {
    aspects: earlier.aspects | later.aspects,
    color: later.color,
    depth: later.aspects & DEPTH ? later.depth : earlier.depth,
    stencil: later.aspects & STENCIL ? later.stencil : earlier.stencil,
  };
}

/** No two of them overlap, so they may run in any order. */
export class DeferredClears {
  #clears: Clear[] = [];

  conflictsWith(view: TargetView): boolean {
    return this.#clears.some((clear) => clear.view !== view && overlaps(clear.view, view));
  }

  add(view: TargetView, value: ClearValue): void {
    const earlier = this.#clears.find((clear) => clear.view === view);
    if (earlier) earlier.value = merge(earlier.value, value);
    else this.#clears.push({ view, value });
  }

  take(isWanted: (clear: Clear) => boolean = () => true): Clear[] {
    const taken = this.#clears.filter(isWanted);
    this.#clears = this.#clears.filter((clear) => !taken.includes(clear));
    return taken;
  }
}
