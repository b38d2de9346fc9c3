import type { Format } from "../../contract/formats.ts";
import { formatSchema } from "../../contract/objects.ts";
import { z } from "../../deps/zod.ts";
import { format, orNull } from "../../vectors/spellings.ts";
import { DEFAULT_FORMAT, DRAW_PARAMETERS, type ShaderSlots, shaderSlots } from "../draws.ts";
import { showDraw, TARGET_FORMS, targetType } from "../draws.ts";
import { NOT_GIVEN, parameter, type Site } from "../parameter.ts";
import { inBundle } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

type DrawSite = Site<Scene, { targets?: ShaderSlots }>;

/** Those of the targets that are meant to be bound, and of the other slots that the shader writes. */
function pipelineFormats({ scene, args, path }: DrawSite): (Format | null)[] {
  const formats = scene.meantTargets.map((view) => view?.format ?? null);
  for (const { slot, view } of shaderSlots(args.targets, "rtv", scene.objects.scope, path)) {
    while (formats.length < slot) formats.push(null);
    if (view) formats[slot] = view.format;
    else if (slot >= scene.meantTargets.length) formats[slot] = scene.lastFormats.get(slot) ?? DEFAULT_FORMAT;
  }
  return formats;
}

export const PIPELINE_FORMATS = z.array(formatSchema.nullable());

/** What a pipeline must know of the targets, beside their formats. */
export const TARGET_SHAPE = {
  depthFormat: parameter({
    vector: orNull(format).optional(),
    wire: formatSchema.nullable(),
    resolve: (given, { scene }: Site<Scene>) => given === undefined ? scene.meantDepth?.format ?? null : given,
  }),
  samples: parameter({
    vector: NOT_GIVEN,
    wire: z.uint32(),
    resolve(_, { scene, path }: Site<Scene>) {
      const view = scene.meantTargets.find(Boolean) ?? scene.meantDepth;
      return view ? scene.objects.scope.resource(view.resource, path).samples : 1;
    },
  }),
};

export const DRAWS = {
  draw: call({
    ...DRAW_PARAMETERS,
    targets: parameter({
      ...TARGET_FORMS,
      resolve(given, site: DrawSite) {
        const formats = pipelineFormats(site);
        return shaderSlots(given, "rtv", site.scene.objects.scope, site.path)
          .map(({ slot }) => ({ slot, type: targetType(formats[slot]) }));
      },
    }),
    formats: parameter({
      vector: NOT_GIVEN,
      wire: PIPELINE_FORMATS.describe(
        "The pipeline's target formats; null is UNKNOWN. A slot that is not in `targets` has write mask 0.",
      ),
      resolve: (_, site: DrawSite) => pipelineFormats(site),
    }),
    ...TARGET_SHAPE,
    inBundle,
  }, {
    about: "Zero all of the case's memory, then draw. The scissor rectangle is the viewport.",
    print: showDraw,
  }),
};
