// The calls that bind state objects. Protocol 1 began with one key for each, which stands for a whole state.
import type { Feature } from "../../contract/features.ts";
import { colorSchema } from "../../contract/states.ts";
import { z } from "../../deps/zod.ts";
import { DataError } from "../../input/data_error.ts";
import { flag, orNull, uint, whole } from "../../vectors/spellings.ts";
import { isDualSource } from "../../vectors/states.ts";
import { ALL_SAMPLES, rgba, showColor, showMask, stateIn } from "../paints.ts";
import { defaulted, type Parameter, parameter, type Site } from "../parameter.ts";
import { showCall } from "../printing.ts";
import { context } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

/** One of the call's real arguments. None is sent beside the short key. */
function unless<Vector extends z.ZodType, Wire extends z.ZodType>(short: string, real: Parameter<Scene, Vector, Wire>) {
  return parameter({
    vector: real.vector,
    wire: real.wire.optional(),
    resolve(given, site: Site<Scene>) {
      if (site.args[short] === undefined) return real.resolve(given, site);
      if (given === undefined) return undefined;
      throw new DataError(site.path, `${short} stands for a whole state, and goes with no other argument.`);
    },
    feature: (): Feature => "pixels",
  });
}

export const STATES = {
  OMSetBlendState: call({
    context,
    writeMask: defaulted(whole(0, 15), z.uint32(), 15),
    state: unless("writeMask", stateIn("blendStates")),
    blendFactor: unless("writeMask", defaulted(orNull(rgba), colorSchema.nullable(), null)),
    sampleMask: unless("writeMask", defaulted(uint, z.uint32(), ALL_SAMPLES)),
  }, {
    about: "With no `state` key: no blending, and `writeMask`.",
    follow({ state }, scene) {
      scene.meansDualSource = typeof state === "string" && isDualSource(scene.objects.blendState(state));
    },
    print({ writeMask, state, blendFactor = null, sampleMask = ALL_SAMPLES }) {
      const args = state === undefined ? [writeMask] : [state, showColor(blendFactor), showMask(sampleMask)];
      return showCall("OMSetBlendState", args);
    },
  }),

  OMSetDepthStencilState: call({
    context,
    depthWrite: defaulted(flag, z.boolean(), false),
    state: unless("depthWrite", stateIn("depthStencilStates")),
    stencilRef: unless("depthWrite", defaulted(uint, z.uint32(), 0)),
  }, {
    about: "With no `state` key: ALWAYS with `depthWrite`, or else LESS and no write.",
    print({ depthWrite, state, stencilRef }) {
      return showCall("OMSetDepthStencilState", state === undefined ? [depthWrite] : [state, String(stencilRef)]);
    },
  }),
};
