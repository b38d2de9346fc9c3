// A pixel shader, and its variant for one set of targets.
import { layoutOf } from "../../../../harness/contract/mod.ts";
import { isInteger } from "./gpu/codes.ts";
import type { Output, Program } from "./gpu/types.ts";
import type { TargetFormat } from "./optimize.ts";
import { saturateInteger, swizzle } from "./views.ts";

export interface Shader extends Omit<Program, "outputs" | "secondSource"> {
  /** A bit for each slot that it declares. */
  readonly outputMask: number;
}

export function declares(shader: Shader | null, slot: number): boolean {
  return shader !== null && (shader.outputMask >> slot & 1) !== 0;
}

/** The GPU would cut an integer to its low bits. */
function outputFor(register: number, target: TargetFormat | null | undefined): Output {
  if (!target) return (colors) => colors[register]!;
  const channels = layoutOf(target.format);
  if (!isInteger(channels[0]!)) return (colors) => swizzle(colors[register]!, target.emulation);
  return (colors) => colors[register]!.map((value, at) => channels[at] ? saturateInteger(channels[at], value) : value);
}

export function compileVariant(
  shader: Shader,
  targets: readonly (TargetFormat | null)[],
  { isDualSource, alphaToCoverage }: { isDualSource: boolean; alphaToCoverage: boolean },
): Program {
  const outputs = targets.map((target, slot) => {
    const isNeeded = target !== null || slot === 0 && alphaToCoverage;
    return isNeeded && declares(shader, slot) ? outputFor(slot, target) : undefined;
  });
  const secondSource = isDualSource && declares(shader, 1) ? outputFor(1, targets[0]) : undefined;
  return { ...shader, outputs, secondSource };
}
