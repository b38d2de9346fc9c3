import type { CodeSet, Script } from "../../../harness/contract/mod.ts";
import { type Trace, viewBinding } from "../binding.ts";
import { MODEL } from "../model.ts";
import { PaintingDevice } from "./d3d11.ts";
import { PaintingList } from "./d3d12.ts";

/** By channel, every code that correct hardware may leave in a texel. */
export type LegalReader = (view: string, x: number, y: number, layer: number, sample?: number) => CodeSet[];

/** Runs a script, and stops at each observe step. A reader is good until the next is asked for. */
export function* legalResults(script: Script, trace: Trace = () => {}): Generator<LegalReader> {
  const machine = script.api === "d3d11"
    ? new PaintingDevice(script, MODEL, trace)
    : new PaintingList(script, MODEL, trace);
  const read: LegalReader = (view, x, y, layer, sample = 0) =>
    machine.texels.at(viewBinding(script, view)!, x, y, { layer, sample }).map(({ legal }) => legal);
  for (const step of script.steps) {
    if (step.call !== "observe") machine.call(step as never);
    else {
      // An observation may itself rest on a rule.
      machine.observe(step);
      yield read;
    }
  }
}
