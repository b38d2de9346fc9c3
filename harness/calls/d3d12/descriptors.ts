// The calls that write descriptors, or take them away.
import { handleSchema, type Heap } from "../../contract/objects.ts";
import { z } from "../../deps/zod.ts";
import { DataError } from "../../input/data_error.ts";
import { LIMITS } from "../../limits.ts";
import { reference, whole } from "../../vectors/spellings.ts";
import { defaulted, parameter, required, type Site } from "../parameter.ts";
import { handleIn, handleText } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

function createView(type: Heap["type"]) {
  return call({ view: required(reference, z.string().nullable()), at: handleIn(type) }, {
    follow({ view, at }, scene, path) {
      if (view !== null) scene.objects.useView(view, [...path, "view"], type);
      scene.contentsOf(at)[at.index] = view;
    },
  });
}

type CopySite = Site<Scene, { from?: string }, { count?: number }>;

/** The first of `count` descriptors, in a heap of the source's type. */
const copiedRange = parameter({
  vector: handleText,
  wire: handleSchema,
  resolve(given, { scene, args, earlier: { count: span = 1 }, path }: CopySite) {
    const source = scene.handle(args.from!, path.with(-1, "from"), { span });
    return scene.handle(given, path, { type: scene.objects.useHeap(source.heap, path).type, span });
  },
});

export const DESCRIPTORS = {
  CreateRenderTargetView: createView("rtv"),
  CreateDepthStencilView: createView("dsv"),

  CopyDescriptorsSimple: call({
    count: defaulted(whole(1, LIMITS.heapDescriptors), z.uint32(), 1),
    to: copiedRange,
    from: copiedRange,
  }, {
    follow({ count, to, from }, scene, path) {
      if (from.heap === to.heap && Math.abs(from.index - to.index) < count) {
        throw new DataError(path, "The two ranges of a copy may not overlap.");
      }
      for (let i = 0; i < count; i++) scene.contentsOf(to)[to.index + i] = scene.contentsOf(from)[from.index + i];
    },
  }),

  Release: call({ heap: required(z.string(), z.string()) }, {
    about: "Destroys the heap. No later call names it.",
    follow({ heap }, { objects }, path) {
      objects.useHeap(heap, path);
      objects.release("heap", heap);
    },
  }),
};
