// What no rule settles though the reference traces no doubt, since it lies in what is read or in how a draw is made.
import { FORMATS } from "../contract/formats.ts";
import type { Script } from "../contract/script.ts";
import type { Step } from "../contract/steps.ts";

/** Whether a deferred context was given the view, so that a command list may hold it. */
function isRecorded(view: string, steps: readonly Step[]): boolean {
  return steps.some((step) =>
    "context" in step && step.context !== "immediate" && JSON.stringify(step).includes(`"${view}"`)
  );
}

export function isDoubtful({ steps }: Script, index: number): boolean {
  const step: Step = steps[index]!;
  if (step.call === "observe") {
    const release = step.tables.includes("releaseResult") &&
      steps.slice(0, index).findLast((it) => it.call === "Release");
    const counted = [...step.freed ?? [], ...release && "view" in release ? [release.view] : []];
    return counted.some((view) => isRecorded(view, steps.slice(0, index)));
  }
  // A pipeline may test only a stencil that its format has.
  const isDraw = "depthFormat" in step && step.call === "draw";
  return isDraw && step.stencil && !(step.depthFormat && FORMATS[step.depthFormat].aspects?.stencil);
}
