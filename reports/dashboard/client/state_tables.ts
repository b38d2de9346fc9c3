// What an adapter observed of state objects and results, under the names and in the words that mismatches use.
import { RESULTS } from "../../../harness/contract/constants.ts";
import type { Cells } from "../../../harness/results/mod.ts";
import type { Observation } from "../data.ts";
import { LONE_KEY } from "./slots.ts";

type Description = NonNullable<Observation["descriptions"]>[string];

const hex = (value: number) => `0x${value.toString(16)}`;
const onOff = (flag: boolean) => flag ? "on" : "off";

function cellsOfDescription(description: Description): Cells {
  if ("targets" in description) {
    const entries = description.targets.map(({ blend, color, alpha, writeMask, logicOp }) =>
      [onOff(blend), ...color, ...alpha, `mask ${writeMask}`, ...logicOp ? [logicOp] : []].join(" ")
    );
    const { alphaToCoverage, independent } = description;
    return {
      ...Object.fromEntries(entries.entries()),
      alphaToCoverage: onOff(alphaToCoverage),
      independent: onOff(independent),
    };
  }
  const { depth, stencil } = description;
  const faceText = ({ func, fail, depthFail, pass }: typeof stencil.front) => [func, fail, depthFail, pass].join(" ");
  return {
    depth: `${onOff(depth.enable)} ${depth.func} write ${onOff(depth.write)}`,
    stencil: `${onOff(stencil.enable)} masks ${stencil.readMask} ${stencil.writeMask}`,
    front: faceText(stencil.front),
    back: faceText(stencil.back),
  };
}

export function stateTablesOf(
  { blendState, depthStencilState, descriptions = {}, result }: Observation,
): [string, Cells][] {
  const tables: [string, Cells][] = [];
  if (blendState) {
    const { state, blendFactor, sampleMask } = blendState;
    const factors = blendFactor.map((it) => typeof it === "string" ? it : Number(it.toPrecision(9))).join(" ");
    tables.push(["blendState", { state: state ?? "NULL", blendFactor: factors, sampleMask: hex(sampleMask) }]);
  }
  if (depthStencilState) {
    const { state, stencilRef } = depthStencilState;
    tables.push(["depthStencilState", { state: state ?? "NULL", stencilRef: String(stencilRef) }]);
  }
  for (const [name, it] of Object.entries(descriptions)) tables.push([`descriptions.${name}`, cellsOfDescription(it)]);
  if (result !== undefined) {
    const name = Object.entries(RESULTS).find(([, code]) => code === result)?.[0];
    tables.push(["result.code", { [LONE_KEY]: name ?? hex(result) }]);
  }
  return tables;
}
