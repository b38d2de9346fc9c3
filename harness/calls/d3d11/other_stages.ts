// The calls that bind to other stages. They only set the scene for a conflict, so their arguments must be valid.
import { KEEP, SO_SLOTS, SRV_SLOTS, STAGES, UAV_SLOTS, VERTEX_BUFFER_SLOTS } from "../../contract/constants.ts";
import { z } from "../../deps/zod.ts";
import { DataError } from "../../input/data_error.ts";
import type { Bind } from "../../vectors/resources.ts";
import { orNull, slotTable, type SourceSlots, whole } from "../../vectors/spellings.ts";
import { arrayOf, type Names, padded } from "../arrays.ts";
import { defaulted, NOT_GIVEN, parameter, type Site } from "../parameter.ts";
import { showCall } from "../printing.ts";
import { context, initialCounts, number, object, use, wireName } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

/** A vector names the stage in the call, as a program does. */
export const SRV_CALLS = new Map(STAGES.map((stage) => [`${stage.toUpperCase()}SetShaderResources`, stage]));

/** The views or buffers of the slots from `startSlot` on. */
function range<Vector extends z.ZodType<SourceSlots | undefined>>(
  vector: Vector,
  bind: Bind,
  slotsOf: (scene: Scene) => number,
) {
  return parameter({
    vector,
    wire: z.array(wireName),
    resolve(given, site: Site<Scene, unknown, { startSlot?: number }>) {
      const { scene, earlier: { startSlot = 0 }, path } = site;
      const names = arrayOf(given ?? [], startSlot, path);
      const slots = slotsOf(scene);
      if (startSlot + names.length > slots) throw new DataError(path, `This table has slots 0 to ${slots - 1} only.`);
      return names.map((name) => use(name, bind, site));
    },
  });
}

export const OTHER_STAGES = {
  SetShaderResources: call({
    context,
    stage: parameter({ vector: NOT_GIVEN, wire: z.enum(STAGES), resolve: (_, { name }) => SRV_CALLS.get(name)! }),
    startSlot: defaulted(whole(0, SRV_SLOTS - 1), z.uint32(), 0),
    srvs: range(slotTable, "srv", () => SRV_SLOTS),
  }, {
    names: [...SRV_CALLS.keys()],
    print: ({ stage, startSlot, srvs }) => showCall(`${stage.toUpperCase()}SetShaderResources`, [startSlot, srvs]),
  }),

  CSSetUnorderedAccessViews: call({
    context,
    startSlot: number,
    uavs: range(slotTable, "uav", ({ featureLevel }) => UAV_SLOTS[featureLevel]),
    initialCounts: parameter({
      vector: orNull(initialCounts).optional(),
      wire: z.array(z.uint32()).nullable(),
      resolve(given, { earlier }: Site<Scene, unknown, { uavs?: Names }>) {
        return given ? padded(given, earlier.uavs!.length, KEEP) as number[] : null;
      },
    }),
  }),

  SOSetTargets: call({ context, buffers: range(slotTable.optional(), "streamOutput", () => SO_SLOTS) }, {
    about: "Every offset is 0.",
  }),

  IASetVertexBuffers: call({
    context,
    startSlot: number,
    buffers: range(slotTable, "vertexBuffer", () => VERTEX_BUFFER_SLOTS),
  }, { about: "Stride 4, offset 0." }),

  IASetIndexBuffer: call({ context, buffer: object("indexBuffer") }, { about: "R16_UINT, offset 0." }),
};
