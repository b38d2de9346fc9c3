import { RTV_SLOTS } from "../../contract/constants.ts";
import { handleSchema } from "../../contract/objects.ts";
import { z } from "../../deps/zod.ts";
import { DataError } from "../../input/data_error.ts";
import { bool, list, orNull, pointerTo } from "../../vectors/spellings.ts";
import { arrayCount, pointerOf, wirePointer } from "../arrays.ts";
import { defaulted, parameter, type Site } from "../parameter.ts";
import { showCall } from "../printing.ts";
import { handleText, inBundle } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

type SetterSite = Site<Scene, { handles?: unknown; singleHandle?: number }, { count?: number }>;

const handles = parameter({
  vector: pointerTo(list(orNull(handleText))),
  wire: wirePointer(handleSchema.nullable().describe("null is a handle whose value is 0.")),
  resolve(given, { scene, args: { singleHandle }, earlier: { count = 0 }, path }: SetterSite) {
    return pointerOf(given, (texts: (string | null)[]) => {
      const needed = singleHandle ? Math.min(1, count) : count;
      if (texts.length < needed) {
        throw new DataError(path, `The call reads ${needed} handles, but the list has ${texts.length}.`);
      }
      return texts.map((text, index) => {
        const span = singleHandle && index === 0 ? count : 1;
        return text === null ? null : scene.handle(text, path, { type: "rtv", span });
      });
    });
  },
});

export const SETTERS = {
  OMSetRenderTargets: call({
    count: parameter({
      vector: arrayCount.optional(),
      wire: z.uint32(),
      resolve: (given, { args }: SetterSite) => given ?? (Array.isArray(args.handles) ? args.handles.length : 0),
    }),
    handles,
    singleHandle: defaulted(bool, z.uint32().describe("The BOOL. When it is not 0, one handle is a whole array."), 0),
    dsv: parameter({
      vector: orNull(handleText).optional(),
      wire: handleSchema.nullable(),
      resolve: (given, { scene, path }: Site<Scene>) => given ? scene.handle(given, path, { type: "dsv" }) : null,
    }),
    inBundle,
  }, {
    follow({ count, handles, singleHandle, dsv }, scene) {
      const given = Array.isArray(handles) ? handles : [];
      const viewFor = (slot: number) => singleHandle ? scene.viewAt(given[0], slot) : scene.viewAt(given[slot]);
      scene.mean(Array.from({ length: Math.min(count, RTV_SLOTS) }, (_, slot) => viewFor(slot)), scene.viewAt(dsv));
    },
    print({ count, handles, singleHandle, dsv }) {
      const isRange = singleHandle > 1 ? String(singleHandle) : singleHandle === 1;
      return showCall("OMSetRenderTargets", [count, handles, isRange, dsv]);
    },
  }),
};
