// The tables about state objects, as cells of text.
import { RESULTS } from "../contract/constants.ts";
import type { Observation } from "../contract/observation.ts";
import type { GivenDescription, Real } from "../contract/states.ts";
import type { Cells } from "../results/report.ts";

const FAILURE_BIT = 0x80000000;

const hex = (value: number) => `0x${value.toString(16)}`;
const onOff = (flag: boolean) => flag ? "on" : "off";

/** A factor is a float32, which nine digits tell from any other. */
function factorText(value: Real): string {
  return typeof value === "string" ? value : String(Number(Math.fround(value).toPrecision(9)));
}

function cellsOfDescription(description: GivenDescription): Cells {
  if ("targets" in description) {
    const entries = description.targets.map(({ blend, color, alpha, writeMask, logicOp }, slot) => {
      const words = [onOff(blend), ...color, ...alpha, `mask ${writeMask}`, ...logicOp ? [logicOp] : []];
      return [slot, words.join(" ")];
    });
    const { alphaToCoverage, independent } = description;
    return { ...Object.fromEntries(entries), alphaToCoverage: onOff(alphaToCoverage), independent: onOff(independent) };
  }
  const { depth, stencil } = description;
  const [front, back] = [stencil.front, stencil.back].map((it) => [it.func, it.fail, it.depthFail, it.pass].join(" "));
  return {
    depth: `${onOff(depth.enable)} ${depth.func} write ${onOff(depth.write)}`,
    stencil: `${onOff(stencil.enable)} masks ${stencil.readMask} ${stencil.writeMask}`,
    front: front!,
    back: back!,
  };
}

export function tablesOfStates(observation: Observation): Record<string, Cells> {
  const { blendState, depthStencilState, descriptions = {}, result } = observation;
  const tables: Record<string, Cells> = {};
  if (blendState) {
    const { state, blendFactor, sampleMask } = blendState;
    const factors = blendFactor.map(factorText).join(" ");
    tables.blendState = { state: state ?? "NULL", blendFactor: factors, sampleMask: hex(sampleMask) };
  }
  if (depthStencilState) {
    const { state, stencilRef } = depthStencilState;
    tables.depthStencilState = { state: state ?? "NULL", stencilRef: String(stencilRef) };
  }
  for (const name in descriptions) tables[`descriptions.${name}`] = cellsOfDescription(descriptions[name]!);
  if (result !== undefined) {
    tables.result = { value: result >= FAILURE_BIT ? "failure" : "success" };
    tables["result.code"] = { value: Object.entries(RESULTS).find(([, code]) => code === result)?.[0] ?? hex(result) };
  }
  return tables;
}
