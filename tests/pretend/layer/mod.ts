// A correct Direct3D 11 and 12 translation layer on a pretend GPU. ../README.md has its map.
import { partOf } from "../../../harness/calls/features.ts";
import { type Adapter, ALL_FEATURES, type Answer, APIS } from "../../../harness/contract/mod.ts";
import type { Observation, Script } from "../../../harness/contract/mod.ts";
import { runD3d11 } from "./d3d11/application.ts";
import { runD3d12 } from "./d3d12/application.ts";
import { runD3d11Pixels } from "./pixels/d3d11/application.ts";
import { runD3d12Pixels } from "./pixels/d3d12/application.ts";

function observe(script: Script): Observation[] {
  if (partOf(script) === "pixels") return script.api === "d3d11" ? runD3d11Pixels(script) : runD3d12Pixels(script);
  return script.api === "d3d11" ? runD3d11(script) : runD3d12(script);
}

export default {
  start: () => ({
    kind: "model",
    implementation: "Pretend translation layer",
    device: "none",
    capabilities: { apis: [...APIS], features: [...ALL_FEATURES] },
  }),
  run: (script: Script): Answer => ({ observations: observe(script) }),
} satisfies Adapter;
