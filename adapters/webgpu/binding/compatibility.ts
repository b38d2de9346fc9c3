import { type Extent, viewExtent } from "../../../harness/contract/mod.ts";
import type { ViewObject } from "./objects.ts";

function extentOf({ view, resource }: ViewObject): Extent {
  return viewExtent(view, resource);
}

// The resource's type counts, not the view's: a one-layer array view mixes with a plain one.
function sameForm(a: ViewObject, b: ViewObject): boolean {
  return a.resource.type === b.resource.type && extentOf(a).layers === extentOf(b).layers &&
    a.resource.samples === b.resource.samples && a.resource.quality === b.resource.quality;
}

function covers(outer: ViewObject, inner: ViewObject): boolean {
  return extentOf(outer).width >= extentOf(inner).width && extentOf(outer).height >= extentOf(inner).height;
}

/** Whether Direct3D 11 can render to these views together. Only the depth buffer may be larger than the rest. */
export function areCompatible(rtvs: readonly (ViewObject | null)[], dsv: ViewObject | null): boolean {
  const [first, ...others] = rtvs.filter((rtv) => rtv !== null);
  if (!first) return true;
  return others.every((rtv) => sameForm(rtv, first) && covers(rtv, first) && covers(first, rtv)) &&
    (!dsv || (sameForm(dsv, first) && covers(dsv, first)));
}
