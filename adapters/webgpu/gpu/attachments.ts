import { named, type Script, type View, viewExtent } from "../../../harness/contract/mod.ts";
import type { Draw } from "../binding/mod.ts";

export type Size = readonly [width: number, height: number];

/** The render pass of a draw. */
export interface Attachments {
  /** By shader location. A gap stays null. */
  readonly colors: readonly (View | null)[];
  readonly depth: View | null;
  /** WebGPU wants one size for all attachments. */
  readonly size: Size;
  /** The pixels that the draw covers. */
  readonly area: Size;
}

export type AttachmentMapping = (draw: Draw, script: Script) => Attachments;

export function sizeOf(view: View, script: Script): Size {
  const { width, height } = viewExtent(view, named(script.resources, view.resource));
  return [width, height];
}

function intersect(sizes: readonly Size[]): Size {
  return [Math.min(...sizes.map(([width]) => width)), Math.min(...sizes.map(([, height]) => height))];
}

/** RTV slot n becomes colour attachment n. */
export function mapAttachments({ rtvs, dsv, viewport }: Draw, script: Script): Attachments {
  const colors = rtvs.slice(0, rtvs.findLastIndex((rtv) => rtv !== null) + 1);
  const sizes = [...colors, dsv].filter((view) => view !== null).map((view) => sizeOf(view, script));
  const area = intersect([viewport, ...sizes]);
  // Depth cannot be copied in part, so the pass takes the size of the depth buffer and colour targets adapt to it.
  if (dsv) return { colors, depth: dsv, size: sizeOf(dsv, script), area };
  const size: Size = sizes.length > 0 ? intersect(sizes) : [Math.max(1, area[0]), Math.max(1, area[1])];
  return { colors, depth: null, size, area };
}
