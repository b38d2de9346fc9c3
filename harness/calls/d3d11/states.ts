import { z } from "../../deps/zod.ts";
import { flag, whole } from "../../vectors/spellings.ts";
import { required } from "../parameter.ts";
import { context } from "./parameters.ts";
import { call } from "./scene.ts";

export const STATES = {
  OMSetBlendState: call({ context, writeMask: required(whole(0, 15), z.uint32()) }, {
    about: "No blending. A draw sets its own state.",
  }),

  OMSetDepthStencilState: call({ context, depthWrite: required(flag, z.boolean()) }, {
    about: "A draw sets its own state.",
  }),
};
