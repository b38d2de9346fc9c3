// What a case with pixels may not be, as only the whole case shows.
import { hasLogicOp } from "../contract/enumerations.ts";
import { FORMATS, marklessFormatIn } from "../contract/formats.ts";
import { viewExtent } from "../contract/geometry.ts";
import type { Script } from "../contract/script.ts";
import type { Step } from "../contract/steps.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { quote } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";

function usesMarks(step: Step): boolean {
  return step.call === "draw" || (step.call === "observe" && step.tables.includes("written"));
}

function usesValues(step: Step): boolean {
  if (step.call === "observe") return step.texels !== undefined;
  return step.call === "paint" || step.call === "ClearRenderTargetView" || step.call === "ClearDepthStencilView";
}

function checkTargets({ views, resources }: Script, path: Path): void {
  for (const [name, view] of Object.entries(views)) {
    if (view.kind !== "rtv" && view.kind !== "dsv") continue;
    const resource = resources[view.resource]!;
    const { width, height, layers } = viewExtent(view, resource);
    if (width * height * layers > LIMITS.texelsPerView) {
      throw new DataError(
        path,
        `${quote(name)} has more texels than the limit of ${LIMITS.texelsPerView} for a paint.`,
      );
    }
    if (FORMATS[view.format].family !== FORMATS[resource.format].family) {
      throw new DataError(path, `The targets in the buffer ${quote(view.resource)} must have formats of one family.`);
    }
  }
}

export function checkPixelLimits(script: Script, path: Path): void {
  const steps: readonly Step[] = script.steps;
  if (script.featureLevel === "11_0" && Object.values(script.blendStates ?? {}).some(hasLogicOp)) {
    throw new DataError(path, "A logic op needs feature level 11_1.");
  }
  if (steps.some(usesValues)) {
    if (!steps.some(usesMarks)) return checkTargets(script, path);
    throw new DataError(path, "A draw zeroes all memory, so draw and written cannot go with paint, clears or texels.");
  }
  const markless = marklessFormatIn(script);
  if (markless && steps.some(usesMarks)) {
    throw new DataError(path, `${markless} holds no marks. Use paint and texels in place of draw and written.`);
  }
}
