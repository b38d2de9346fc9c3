// Joins a paint with what is bound.
import {
  type BlendState,
  type Color,
  type D3d11Call,
  type DepthStencilState,
  hasStencil,
  named,
  outputTypeOf,
  type Script,
  type View,
  viewExtent,
} from "../../../../harness/contract/mod.ts";
import { selectLayer } from "../descriptions.ts";
import type { Paint, PaintedTarget, Rect, Shading } from "./commands.ts";
import { entryFor, isDualSource, NO_TESTS, normalDepthStencil, withoutBlending } from "./descriptions.ts";

export const ALL_SAMPLES = 0xffffffff;
export const FOUR_ONES: Color = [1, 1, 1, 1];

export interface Targets {
  readonly rtvs: readonly (View | null)[];
  readonly dsv: View | null;
}

/** All of the output merger's state, in either API. */
export interface Merger extends Targets, Pick<Paint, "blendFactor" | "sampleMask" | "stencilRef"> {
  readonly blend: BlendState;
  readonly depthStencil: DepthStencilState;
  readonly depthBounds?: Paint["depthBounds"];
  readonly inBundle?: boolean;
}

function cutToViews([left, top, right, bottom]: Rect, views: readonly View[], script: Script): Rect {
  const extents = views.map((view) => viewExtent(view, named(script.resources, view.resource)));
  const [widths, heights] = [extents.map(({ width }) => width), extents.map(({ height }) => height)];
  return [left, top, Math.min(right, ...widths), Math.min(bottom, ...heights)];
}

function writtenTargets({ colors }: Shading, { rtvs, blend: state }: Merger): PaintedTarget[] {
  const outputs = isDualSource(entryFor(state, 0)) ? colors.filter(({ slot }) => slot === 0) : colors;
  return outputs.flatMap(({ slot }) => {
    const view = rtvs[slot];
    if (!view) return [];
    const type = outputTypeOf(view.format);
    const entry = entryFor(state, slot);
    const blend = type === "float" ? entry : withoutBlending(entry);
    return [{ slot, view, blend: type === "uint" ? blend : { ...blend, logicOp: null } }];
  });
}

/** An aspect that is missing passes, and one that is read-only is only tested (functional specification 17.13). */
function testsOn(dsv: View | null, state: DepthStencilState): DepthStencilState {
  if (!dsv) return NO_TESTS;
  const tests = normalDepthStencil({ ...state, stencil: hasStencil(dsv) ? state.stencil : NO_TESTS.stencil });
  const { depth, stencil: { backMasks, ...stencil } } = tests;
  const writableBits = dsv.readOnly.includes("stencil") ? 0 : 255;
  return {
    ...tests,
    depth: { ...depth, write: depth.enable && depth.write && !dsv.readOnly.includes("depth") },
    stencil: {
      ...stencil,
      writeMask: stencil.writeMask & writableBits,
      ...backMasks && { backMasks: { ...backMasks, writeMask: backMasks.writeMask & writableBits } },
    },
  };
}

/** The command that shades a rectangle, or none if that reaches no texel. */
export function paintRect(
  script: Script,
  merger: Merger,
  { shading, rect }: { shading: Shading; rect: Rect },
): Paint[] {
  const { rtvs, dsv, blendFactor, sampleMask, depthBounds = [0, 1], inBundle = false } = merger;
  const area = cutToViews(rect, [...rtvs, dsv].filter((view) => view !== null), script);
  const [left, top, right, bottom] = area;
  const targets = writtenTargets(shading, merger);
  if (left >= right || top >= bottom || (targets.length === 0 && !dsv)) return [];
  const hasAlpha = shading.colors.some(({ slot }) => slot === 0);
  return [{
    kind: "paint",
    shading,
    area,
    targets,
    dsv,
    tests: testsOn(dsv, merger.depthStencil),
    alphaToCoverage: merger.blend.alphaToCoverage && hasAlpha && shading.coverage === null,
    blendFactor,
    sampleMask,
    stencilRef: (shading.shaderStencil ?? merger.stencilRef) & 255,
    depthBounds,
    inBundle,
  }];
}

export function paintViewport(script: Script, merger: Merger, call: Omit<D3d11Call<"paint">, "context">): Paint[] {
  const { origin: [left, top], viewport: [width, height], layer } = call;
  const layers = { rtvs: merger.rtvs.map((rtv) => selectLayer(rtv, layer)), dsv: selectLayer(merger.dsv, layer) };
  return paintRect(script, { ...merger, ...layers }, { shading: call, rect: [left, top, left + width, top + height] });
}
