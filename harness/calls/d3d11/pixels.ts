// The calls that put values into targets.
import { z } from "../../deps/zod.ts";
import { checkPaint, CLEARED_ASPECTS, color, COLOR_FORMS, colorOutputs, PAINT_PARAMETERS } from "../paints.ts";
import { showAspects, showColor, showPaint } from "../paints.ts";
import { parameter, type Site } from "../parameter.ts";
import { showCall } from "../printing.ts";
import { context, use } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

function view(kind: "rtv" | "dsv") {
  return parameter({
    vector: z.string(),
    wire: z.string(),
    resolve: (name, site: Site<Scene>) => use(name, kind, site)!,
  });
}

export const PIXELS = {
  ClearRenderTargetView: call({ context, view: view("rtv"), color }, {
    feature: "pixels",
    print: (step) => showCall("ClearRenderTargetView", [step.view, showColor(step.color)]),
  }),

  ClearDepthStencilView: call({ context, view: view("dsv"), ...CLEARED_ASPECTS }, {
    feature: "pixels",
    print: (step) => showCall("ClearDepthStencilView", [step.view, ...showAspects(step)]),
  }),

  paint: call({
    context,
    colors: parameter({
      ...COLOR_FORMS,
      resolve(given, { scene: { meant, meansDualSource }, path }: Site<Scene>) {
        return colorOutputs(given, (slot) => meant.rtv.get(meansDualSource ? 0 : slot)?.format, path);
      },
    }),
    ...PAINT_PARAMETERS,
  }, {
    feature: "pixels",
    about: "Draws under the state that is bound. It zeroes nothing.",
    follow: checkPaint,
    print: showPaint,
  }),
};
