// Asks a device whether it has the options that a script uses.
import { type Api, type Option, optionsOf, type Script } from "../../../harness/contract/mod.ts";
import { failed } from "../com/hresult.ts";
import { type Address, scratch } from "../com/memory.ts";
import { Unsupported } from "./device.ts";

/** The value of the FEATURE enumerator, how many 32-bit fields its struct has, and the place and name of the one. */
type Query = readonly [feature: number, fields: number, index: number, name: string];

const QUERIES: Record<Api, Partial<Record<Option, Query>>> = {
  d3d11: {
    clearView: [5, 14, 4, "ClearView"],
    shaderStencil: [14, 8, 0, "PSSpecifiedStencilRefSupported"],
  },
  d3d12: {
    shaderStencil: [0, 15, 5, "PSSpecifiedStencilRefSupported"],
    depthBounds: [18, 2, 0, "DepthBoundsTestSupported"],
    alphaFactor: [42, 6, 5, "AlphaBlendFactorSupported"],
    separateStencil: [43, 3, 2, "IndependentFrontAndBackStencilRefMaskSupported"],
    renderPasses: [47, 1, 0, "RenderPassesValid"],
  },
};

interface Queried {
  CheckFeatureSupport(feature: number, data: Address, bytes: number): number;
}

/** A runtime that does not know the query lacks the option. */
export function requireOptions(device: Queried, script: Script): void {
  for (const option of optionsOf(script)) {
    const [feature, fields, index, name] = QUERIES[script.api][option]!;
    const data = scratch.zeros(4 * fields);
    if (!failed(device.CheckFeatureSupport(feature, data, 4 * fields)) && scratch.uintAt(data + 4 * index)) continue;
    throw new Unsupported(option, `The device does not report ${name}.`);
  }
}
