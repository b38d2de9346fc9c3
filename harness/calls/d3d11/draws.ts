import { SRV_SLOTS, UAV_SLOTS } from "../../contract/constants.ts";
import { shaderTypeOf } from "../../contract/formats.ts";
import { present, uavDeclarationSchema } from "../../contract/objects.ts";
import { z } from "../../deps/zod.ts";
import { DataError, type Path } from "../../input/data_error.ts";
import { flag, whole, word } from "../../vectors/spellings.ts";
import type { Sent } from "../call.ts";
import { DEFAULT_FORMAT, DRAW_PARAMETERS, shaderSlots, shaderSlotsBelow } from "../draws.ts";
import { showDraw, showSlots, TARGET_FORMS, targetType } from "../draws.ts";
import { defaulted, parameter, type Site } from "../parameter.ts";
import { context } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

const PARAMETERS = {
  ...DRAW_PARAMETERS,
  context,
  targets: parameter({
    ...TARGET_FORMS,
    resolve(given, { scene: { objects, meant }, path }: Site<Scene>) {
      return shaderSlots(given, "rtv", objects.scope, path)
        .map(({ slot, view = meant.rtv.get(slot) }) => ({ slot, type: targetType(view?.format) }));
    },
  }),
  uavs: parameter({
    vector: shaderSlotsBelow(UAV_SLOTS["11_1"]),
    wire: z.array(uavDeclarationSchema),
    resolve(given, { scene: { objects: { scope }, meant }, path }: Site<Scene>) {
      return shaderSlots(given, "uav", scope, path).map(({ slot, view = meant.uav.get(slot) }) => ({
        slot,
        dimension: view?.dimension ?? "texture2d",
        type: shaderTypeOf(view?.format ?? DEFAULT_FORMAT),
        stride: view ? scope.resource(view.resource, path).stride : 0,
        counter: view?.counter ?? null,
        ...view?.raw && { raw: view.raw },
      }));
    },
    feature: (uavs) => uavs.some(({ raw }) => raw) ? "rawViews" : undefined,
  }),
  onlyIfSrv: defaulted(
    whole(0, SRV_SLOTS - 1),
    z.uint32().nullable().describe(
      "Discard each pixel unless this pixel shader slot holds an SRV of a 2D texture, two or more texels wide.",
    ),
    null,
  ),
  consume: parameter({
    vector: flag.optional(),
    wire: present.describe(
      "consume: each pixel lowers each hidden counter. It marks the element that a counter view gives, and only reads " +
        "that of an append view.",
    ),
    resolve: (given) => given || undefined,
    feature: () => "consume",
  }),
  uavStage: parameter({
    vector: word(["ps", "vs", "gs"]).optional(),
    wire: z.enum(["vs", "gs"]).optional().describe(
      "uavStages: this stage declares the UAVs, in place of the pixel shader, and marks the first texel or element.",
    ),
    resolve: (given) => given === "ps" ? undefined : given,
    feature: () => "uavStages",
  }),
};

type Draw = Sent<typeof PARAMETERS>;

/** Refuses a shader that would not compile. */
function checkShader({ targets, uavs, consume, uavStage }: Draw, { featureLevel }: Scene, path: Path): void {
  if (uavs.some(({ slot }) => slot >= UAV_SLOTS[featureLevel])) {
    throw new DataError(path, `A shader has ${UAV_SLOTS[featureLevel]} UAV slots at this feature level.`);
  }
  if (uavs.some((uav) => targets.some((target) => uav.slot <= target.slot))) {
    throw new DataError(path, "A shader's UAV slots must all lie above its target slots.");
  }
  const counts = uavs.some(({ counter }) => counter);
  if (consume && !counts) throw new DataError([...path, "consume"], "No UAV of this draw has a counter.");
  if (uavStage && (counts || featureLevel === "11_0")) {
    throw new DataError([...path, "uavStage"], "This needs feature level 11_1, and UAVs with no counter.");
  }
}

function print(draw: Draw): string {
  const { uavs, uavStage, consume, onlyIfSrv } = draw;
  const writer = uavStage && `UAVs written by the ${uavStage.toUpperCase()}`;
  const condition = onlyIfSrv !== null && `only if SRV ${onlyIfSrv} is bound`;
  return showDraw(draw, [showSlots("UAVs", uavs), writer, consume && "counting down"], [condition]);
}

export const DRAWS = {
  draw: call(PARAMETERS, {
    about: "Zero all of the case's memory (but no counter), then draw. Both happen on `context`.",
    follow: checkShader,
    print,
  }),
};
