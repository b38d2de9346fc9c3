import { z } from "../../deps/zod.ts";
import { DataError } from "../../input/data_error.ts";
import { list, word } from "../../vectors/spellings.ts";
import { defaulted } from "../parameter.ts";
import { type Argument, showCall } from "../printing.ts";
import { context, number } from "./parameters.ts";
import { call } from "./scene.ts";

export const OUTPUTS = ["rtvs", "dsv", "uavs"] as const;
type Output = typeof OUTPUTS[number];

function outputs(...all: Output[]) {
  const wire = z.array(z.enum(OUTPUTS)).describe("The output pointers that are not NULL.");
  return defaulted(list(word(OUTPUTS)), wire, all);
}

function pointerFor(output: Output, step: { readonly outputs: readonly Output[] }): Argument {
  return step.outputs.includes(output) ? `&${output}` : null;
}

export const GETTERS = {
  OMGetRenderTargets: call({ context, numRtvs: { ...number, alias: "numViews" }, outputs: outputs("rtvs", "dsv") }, {
    follow({ outputs }, _scene, path) {
      if (outputs.includes("uavs")) throw new DataError([...path, "outputs"], "This getter returns no UAVs.");
    },
    print: (step) => showCall("OMGetRenderTargets", [step.numRtvs, pointerFor("rtvs", step), pointerFor("dsv", step)]),
  }),

  OMGetRenderTargetsAndUnorderedAccessViews: call({
    context,
    numRtvs: number,
    uavStartSlot: number,
    numUavs: number,
    outputs: outputs(...OUTPUTS),
  }, {
    print(step) {
      const targets = [step.numRtvs, pointerFor("rtvs", step), pointerFor("dsv", step)];
      const uavs = [step.uavStartSlot, step.numUavs, pointerFor("uavs", step)];
      return showCall("OMGetRenderTargetsAndUnorderedAccessViews", [...targets, ...uavs]);
    },
  }),
};
