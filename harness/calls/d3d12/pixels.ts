// The calls that put values into targets, and the state that a command list holds for them.
import { colorSchema, realSchema } from "../../contract/states.ts";
import { z } from "../../deps/zod.ts";
import { orNull, real, uint } from "../../vectors/spellings.ts";
import type { Sent } from "../call.ts";
import { ALL_SAMPLES, checkPaint, CLEARED_ASPECTS, color, COLOR_FORMS, colorOutputs } from "../paints.ts";
import { PAINT_PARAMETERS, rects, rgba, showAspects, showColor, showMask, showPaint, stateIn } from "../paints.ts";
import { defaulted, NOT_GIVEN, parameter, required, type Site } from "../parameter.ts";
import { showCall } from "../printing.ts";
import { PIPELINE_FORMATS, TARGET_SHAPE } from "./draws.ts";
import { handleIn, inBundle } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

const PIPELINE_STATES = {
  blendState: stateIn("blendStates"),
  depthStencilState: stateIn("depthStencilStates"),
  sampleMask: defaulted(uint, z.uint32(), ALL_SAMPLES),
};

function showPipeline({ blendState, depthStencilState, sampleMask }: Sent<typeof PIPELINE_STATES>): (string | false)[] {
  return [
    blendState !== null && `blend state ${blendState}`,
    depthStencilState !== null && `depth-stencil state ${depthStencilState}`,
    sampleMask !== ALL_SAMPLES && `sample mask ${showMask(sampleMask)}`,
  ];
}

const PIPELINE = {
  colors: parameter({
    ...COLOR_FORMS,
    resolve(given, { scene, path }: Site<Scene>) {
      return colorOutputs(given, (slot) => scene.meantTargets[slot]?.format, path);
    },
  }),
  ...PAINT_PARAMETERS,
  ...PIPELINE_STATES,
  formats: parameter({
    vector: NOT_GIVEN,
    wire: PIPELINE_FORMATS.describe("The pipeline's target formats; null is UNKNOWN."),
    resolve: (_, { scene }: Site<Scene>) => scene.meantTargets.map((view) => view?.format ?? null),
  }),
  ...TARGET_SHAPE,
};

const stencilRef = required(uint, z.uint32());

export const PIXELS = {
  ClearRenderTargetView: call({ handle: handleIn("rtv"), color, rects }, {
    feature: "pixels",
    print: (step) => showCall("ClearRenderTargetView", [step.handle, showColor(step.color), step.rects]),
  }),

  ClearDepthStencilView: call({ handle: handleIn("dsv"), ...CLEARED_ASPECTS, rects }, {
    feature: "pixels",
    print: (step) => showCall("ClearDepthStencilView", [step.handle, ...showAspects(step), step.rects]),
  }),

  OMSetBlendFactor: call({ blendFactor: defaulted(orNull(rgba), colorSchema.nullable(), null), inBundle }, {
    feature: "pixels",
    print: ({ blendFactor }) => showCall("OMSetBlendFactor", [showColor(blendFactor)]),
  }),

  OMSetStencilRef: call({ stencilRef, inBundle }, {
    feature: "pixels",
    print: ({ stencilRef }) => showCall("OMSetStencilRef", [String(stencilRef)]),
  }),

  OMSetFrontAndBackStencilRef: call({ front: stencilRef, back: stencilRef, inBundle }, {
    feature: "pixels",
    print: ({ front, back }) => showCall("OMSetFrontAndBackStencilRef", [String(front), String(back)]),
  }),

  OMSetDepthBounds: call({ min: required(real, realSchema), max: required(real, realSchema), inBundle }, {
    feature: "pixels",
  }),

  paint: call({ ...PIPELINE, inBundle }, {
    feature: "pixels",
    about: "It zeroes nothing. A null state is the default one, but with no depth test if `depthFormat` is null.",
    follow: checkPaint,
    print: (step) => showPaint(step, showPipeline(step)),
  }),

  CreateGraphicsPipelineState: call({ ...PIPELINE, blendState: stateIn("blendStates", { mayBeInvalid: true }) }, {
    feature: "pixels",
    about: "Tries to create the pipeline of this paint. A failure is the `result`, and no error of the case.",
    follow: checkPaint,
    print: (step) => `CreateGraphicsPipelineState for ${showPaint(step, showPipeline(step))}`,
  }),
};
