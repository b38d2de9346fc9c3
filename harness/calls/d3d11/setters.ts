// The two calls that bind outputs. Their arguments are passed as they stand, valid or not.
import { KEEP } from "../../contract/constants.ts";
import { z } from "../../deps/zod.ts";
import { LIMITS } from "../../limits.ts";
import { numberOrKeep, pointerTo, slotTable, type SourceSlots, uint } from "../../vectors/spellings.ts";
import { arrayCount, arrayOf, padded, pointerOf, wirePointer } from "../arrays.ts";
import { defaulted, parameter, type Site } from "../parameter.ts";
import { context, initialCounts, object, wireName } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

type Kind = "rtv" | "uav";
type Arrays = { readonly rtvs?: SourceSlots | "UNREADABLE" | null; readonly uavs?: SourceSlots | "UNREADABLE" | null };
type Numbers = { readonly numRtvs?: number; readonly uavStartSlot?: number; readonly numUavs?: number };
type SetterSite = Site<Scene, Arrays, Numbers>;

function startSlotOf(kind: Kind, { earlier }: SetterSite): number {
  return kind === "uav" ? earlier.uavStartSlot! : 0;
}

/** It defaults to the length of its array. */
function countOf(kind: Kind, vector: z.ZodType<number>, wire: z.ZodUInt32) {
  return parameter({
    vector: vector.optional(),
    wire,
    resolve(given, site: SetterSite) {
      const slots = site.args[`${kind}s`];
      if (given !== undefined || !slots || slots === "UNREADABLE") return given ?? 0;
      return arrayOf(slots, startSlotOf(kind, site), site.path.with(-1, `${kind}s`)).length;
    },
  });
}

function countOrKeep(kind: Kind, sentinel: string) {
  const wire = z.uint32().describe("4294967295 is the keep sentinel.");
  return countOf(kind, numberOrKeep(sentinel, LIMITS.arrayLength), wire);
}

function views(kind: Kind) {
  return parameter({
    vector: pointerTo(slotTable),
    wire: wirePointer(wireName),
    resolve(given, site: SetterSite) {
      const { scene, earlier, path } = site;
      const startSlot = startSlotOf(kind, site);
      const count = kind === "rtv" ? earlier.numRtvs! : earlier.numUavs!;
      const pointer = pointerOf(given, (slots: SourceSlots) => arrayOf(slots, startSlot, path));
      for (const [index, name] of Array.isArray(pointer) ? pointer.entries() : []) {
        if (name === null) continue;
        const view = scene.objects.useView(name, path, kind);
        const isDecoy = count === KEEP || index >= count;
        if (!isDecoy || !scene.meant[kind].has(startSlot + index)) scene.meant[kind].set(startSlot + index, view);
      }
      return padded(pointer, count, null);
    },
  });
}

const anySlot = z.union([uint, z.literal(-1).transform(() => KEEP)], { error: "Expected a slot." });

export const SETTERS = {
  OMSetRenderTargets: call({
    context,
    numRtvs: { ...countOf("rtv", arrayCount, z.uint32()), alias: "numViews" },
    rtvs: views("rtv"),
    dsv: object("dsv"),
  }),

  OMSetRenderTargetsAndUnorderedAccessViews: call({
    context,
    numRtvs: countOrKeep("rtv", "D3D11_KEEP_RENDER_TARGETS_AND_DEPTH_STENCIL"),
    rtvs: views("rtv"),
    dsv: object("dsv"),
    uavStartSlot: defaulted(anySlot, z.uint32(), 0),
    numUavs: countOrKeep("uav", "D3D11_KEEP_UNORDERED_ACCESS_VIEWS"),
    uavs: views("uav"),
    initialCounts: parameter({
      vector: pointerTo(initialCounts),
      wire: wirePointer(z.uint32()),
      resolve(given, { earlier }: SetterSite) {
        return padded(pointerOf(given, (counts: number[]) => counts), earlier.numUavs!, KEEP);
      },
    }),
  }),
};
