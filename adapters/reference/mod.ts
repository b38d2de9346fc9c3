import { type Adapter, ALL_FEATURES, APIS } from "../../harness/contract/mod.ts";
import { runModel } from "./model.ts";

export { UNDEFINED } from "./binding.ts";
export { OUTSIDE_MERGER } from "./context.ts";
export { runModel } from "./model.ts";
export { legalResults } from "./pixels/legal.ts";

/** The model of the rules. Its answer to an open question is one reading of the sources, and is no evidence. */
export const reference: Adapter = {
  start: () => ({
    kind: "model",
    implementation: "omcts reference model",
    device: "none",
    capabilities: { apis: [...APIS], features: [...ALL_FEATURES] },
  }),
  run: (script) => runModel(script),
};
