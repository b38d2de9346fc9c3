import type { Resource, View } from "./objects.ts";

export interface Extent {
  readonly width: number;
  readonly height: number;
  /** Array layers, or the W slices of a 3D texture. */
  readonly layers: number;
}

/** The size of one mip level. A buffer is one row of elements. */
export function mipExtent(resource: Resource, mip: number): Extent {
  const [width, height, depth] = resource.size;
  return {
    width: Math.max(1, width >> mip),
    height: Math.max(1, height >> mip),
    layers: resource.type === "texture3d" ? Math.max(1, depth >> mip) : resource.layers,
  };
}

/** The size of a view's first mip level. */
export function viewExtent(view: View, resource: Resource): Extent {
  if (resource.type === "buffer") return { width: view.elements, height: 1, layers: 1 };
  const { width, height } = mipExtent(resource, view.mip);
  return { width, height, layers: view.layers };
}

/** Looks up an object that a script names. The loader has made sure that it exists. */
export function named<Item>(items: Readonly<Record<string, Item>>, name: string): Item {
  const item = items[name];
  if (item === undefined) throw new Error(`Cannot find "${name}" in the case`);
  return item;
}
