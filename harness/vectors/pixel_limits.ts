// What a case with pixels may not be, as only the whole case shows.
import { hasLogicOp } from "../contract/enumerations.ts";
import { PIXEL_TABLES } from "../contract/features.ts";
import { FORMATS, marklessFormatIn } from "../contract/formats.ts";
import { viewExtent } from "../contract/geometry.ts";
import { optionsOf } from "../contract/options.ts";
import type { D3d11Script, Script } from "../contract/script.ts";
import type { Step } from "../contract/steps.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { quote } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";

function usesMarks(step: Step): boolean {
  return step.call === "draw" || (step.call === "observe" && step.tables.includes("written"));
}

const CLEARS: readonly string[] = ["ClearRenderTargetView", "ClearDepthStencilView", "ClearView"];
const BANNED_IN_PASS = [...CLEARS, "BeginRenderPass", "OMSetRenderTargets", "ClearState", "Reset"];

function usesValues(step: Step): boolean {
  if (step.call === "observe") return step.tables.some((table) => PIXEL_TABLES.includes(table));
  return step.call === "paint" || step.call === "BeginRenderPass" || CLEARS.includes(step.call);
}

function readsMemory(step: Step): boolean {
  return step.call === "observe" && step.texels !== undefined;
}

function misusesPasses(steps: readonly Step[]): boolean {
  let isInPass = false;
  for (const step of steps) {
    if (isInPass ? BANNED_IN_PASS.includes(step.call) || readsMemory(step) : step.call === "EndRenderPass") return true;
    if (step.call.endsWith("RenderPass")) isInPass = !isInPass;
  }
  return isInPass;
}

function checkClosing(steps: readonly Step[], path: Path): void {
  const at = steps.findIndex(({ call }) => call === "Close");
  if (at < 0 && misusesPasses(steps)) {
    throw new DataError(
      path,
      "A render pass is not ended once, or holds a step that it may not. End with a Close step.",
    );
  }
  if (at >= 0 && (steps.some(readsMemory) || steps.slice(at + 1).some(({ call }) => call !== "observe"))) {
    throw new DataError(path, "A list is not executed after a Close step, so only its result can be expected.");
  }
}

function checkD3d11(script: D3d11Script, path: Path): void {
  const lacked = optionsOf(script).find((option) => option !== "clearView" && option !== "shaderStencil");
  if (lacked) throw new DataError(path, `A state uses the option ${lacked}, which only Direct3D 12 has.`);
  const isMultisampled = (name: string) => script.resources[script.views[name]!.resource]!.samples > 1;
  const readsSamples = script.steps.some((step) => step.call === "observe" && step.texels?.some(isMultisampled));
  const bindsCompute = (step: Step) =>
    step.call === "CSSetUnorderedAccessViews" || ("stage" in step && step.stage === "cs");
  if (readsSamples && script.steps.some(bindsCompute)) {
    throw new DataError(path, "A compute shader reads samples back, so the vector cannot bind that stage itself.");
  }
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
  if (script.api === "d3d11") checkD3d11(script, path);
  else checkClosing(steps, path);
  if (steps.some(usesValues)) {
    if (!steps.some(usesMarks)) return checkTargets(script, path);
    throw new DataError(
      path,
      "A draw zeroes all memory, so draw and written cannot go with the steps and tables of pixels.",
    );
  }
  const markless = marklessFormatIn(script);
  if (markless && steps.some(usesMarks)) {
    throw new DataError(path, `${markless} holds no marks. Use paint and texels in place of draw and written.`);
  }
}
