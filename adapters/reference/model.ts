import type { Answer, Observation, Script } from "../../harness/contract/mod.ts";
import { AccessViolation, type Trace } from "./binding.ts";
import { Context } from "./context.ts";
import type { D3d11Device, D3d11Parts } from "./d3d11_device.ts";
import type { D3d12List } from "./d3d12_list.ts";
import { Getters } from "./getters.ts";
import { Memory } from "./memory.ts";
import { Overlap } from "./overlap.ts";
import { PaintingDevice } from "./pixels/d3d11.ts";
import { PaintingList } from "./pixels/d3d12.ts";
import { Rasteriser } from "./raster.ts";
import { Validator } from "./validator.ts";

/** The classes that the model is made of. */
export interface Model extends D3d11Parts {
  readonly D3d11Device: typeof D3d11Device;
  readonly D3d12List: typeof D3d12List;
}

export const MODEL: Model = {
  Overlap,
  Validator,
  Context,
  Getters,
  Rasteriser,
  Memory,
  D3d11Device: PaintingDevice,
  D3d12List: PaintingList,
};

export interface ModelOptions {
  readonly model?: Model;
  /** Told of each rule that decides something, with the index of the step. */
  readonly trace?: (rule: string, step: number) => void;
}

/** Runs a script on the model. */
export function runModel(script: Script, options: ModelOptions = {}): Answer {
  const { model = MODEL } = options;
  let index = 0;
  const trace: Trace = (rule) => options.trace?.(rule, index);
  const machine = script.api === "d3d11"
    ? new model.D3d11Device(script, model, trace)
    : new model.D3d12List(script, model, trace);
  const observations: Observation[] = [];
  try {
    for (const step of script.steps) {
      if (step.call === "observe") observations.push(machine.observe(step));
      else machine.call(step as never);
      index++;
    }
  } catch (error) {
    if (error instanceof AccessViolation) return { error: error.message };
    throw error;
  }
  return { observations };
}
