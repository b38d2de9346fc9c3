// The calls that put values into targets.
import { z } from "../../deps/zod.ts";
import { DataError } from "../../input/data_error.ts";
import { checkPaint, CLEARED_ASPECTS, color, COLOR_FORMS, colorOutputs, PAINT_PARAMETERS } from "../paints.ts";
import { rects, showAspects, showColor, showPaint, stateIn } from "../paints.ts";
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

const CREATION = {
  feature: "pixels",
  about:
    "Tries to create the state, or passes a NULL description. A failure is the `result`, and no error of the case.",
} as const;

export const PIXELS = {
  ClearRenderTargetView: call({ context, view: view("rtv"), color }, {
    feature: "pixels",
    print: (step) => showCall("ClearRenderTargetView", [step.view, showColor(step.color)]),
  }),

  ClearDepthStencilView: call({ context, view: view("dsv"), ...CLEARED_ASPECTS }, {
    feature: "pixels",
    print: (step) => showCall("ClearDepthStencilView", [step.view, ...showAspects(step)]),
  }),

  ClearView: call({ context, view: view("rtv"), color, rects }, {
    feature: "pixels",
    follow({ view }, { objects }, path) {
      if (objects.scope.view(view, path).dimension.startsWith("texture2d")) return;
      throw new DataError([...path, "view"], "ClearView takes only a view of a 2D texture.");
    },
    print: (step) => showCall("ClearView", [step.view, showColor(step.color), step.rects]),
  }),

  CreateBlendState: call({ state: stateIn("blendStates", { mayBeInvalid: true }) }, CREATION),
  CreateDepthStencilState: call({ state: stateIn("depthStencilStates") }, CREATION),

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
    about: "Draws under the state that is bound. It zeroes nothing. The scissor is the viewport.",
    follow: checkPaint,
    print: showPaint,
  }),
};
