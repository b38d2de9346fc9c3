// The parameters that Direct3D 12 calls of several topics have.
import { handleSchema, type Heap } from "../../contract/objects.ts";
import { z } from "../../deps/zod.ts";
import { option, parameter, type Site } from "../parameter.ts";
import type { Scene } from "./scene.ts";

export const handleText = z.string().regex(/^(.+\.\d+|[^.]+)$/, {
  error: "A handle is a heap and an index, such as Color.1, or the name of a view.",
});

export function handleIn(type: Heap["type"]) {
  return parameter({
    vector: handleText,
    wire: handleSchema,
    resolve: (given, { scene, path }: Site<Scene>) => scene.handle(given, path, { type }),
  });
}

export const inBundle = parameter({
  ...option("Record this step alone in a bundle, and execute the bundle."),
  place: (isInBundle) => isInBundle ? "bundle" : undefined,
});
