// The parameters that Direct3D 11 calls of several topics have.
import { CONTEXTS, KEEP } from "../../contract/constants.ts";
import { z } from "../../deps/zod.ts";
import type { Bind } from "../../vectors/resources.ts";
import { list, numberOrKeep, reference, word } from "../../vectors/spellings.ts";
import { arrayCount } from "../arrays.ts";
import { defaulted, parameter, type Site } from "../parameter.ts";
import type { Scene } from "./scene.ts";

export const wireName = z.string().nullable();
export const initialCounts = list(numberOrKeep("D3D11_KEEP_UNORDERED_ACCESS_VIEWS", KEEP - 1));

/** A count or a start slot. */
export const number = defaulted(arrayCount, z.uint32(), 0);

export const context = parameter({
  vector: word(CONTEXTS).nullish(),
  wire: z.enum(CONTEXTS).describe("A deferred context is new at its first use. deferred2 needs commandLists."),
  resolve: (given) => given ?? "immediate",
  feature: (name) => name === "deferred2" ? "commandLists" : undefined,
  place: (name) => name === "immediate" ? undefined : name,
});

/** Notes that the case uses a view or a buffer in this way. */
export function use(name: string | null, bind: Bind, { scene, path }: Site<Scene, unknown, unknown>): string | null {
  if (name === null) return null;
  if (bind === "rtv" || bind === "dsv" || bind === "uav" || bind === "srv") scene.objects.useView(name, path, bind);
  else scene.objects.useBuffer(name, path, bind);
  return name;
}

/** One view or buffer, or NULL. */
export function object(bind: Bind) {
  return parameter({
    vector: reference.optional(),
    wire: wireName,
    resolve: (given, site: Site<Scene>) => use(given ?? null, bind, site),
  });
}
