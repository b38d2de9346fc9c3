import type { CodeSet, Script } from "../../../harness/contract/mod.ts";
import { type Trace, viewBinding } from "../binding.ts";
import { MODEL } from "../model.ts";
import { PaintingDevice } from "./d3d11.ts";
import { PaintingList } from "./d3d12.ts";

/** By channel, every code that correct hardware may leave in a texel. */
export type LegalReader = (view: string, x: number, y: number, layer: number) => CodeSet[];

/** Runs a script, and stops at each observe step. A reader is good until the next is asked for. */
export function* legalResults(script: Script, trace: Trace = () => {}): Generator<LegalReader> {
  const machine = script.api === "d3d11"
    ? new PaintingDevice(script, MODEL, trace)
    : new PaintingList(script, MODEL, trace);
  const read: LegalReader = (view, ...at) => machine.texels.at(viewBinding(script, view)!, ...at).map((it) => it.legal);
  for (const step of script.steps) {
    if (step.call === "observe") yield read;
    else machine.call(step as never);
  }
}
