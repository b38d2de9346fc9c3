import type { D3d12Call, Script } from "../../../../harness/contract/mod.ts";
import { describeView } from "../descriptions.ts";
import type { DescriptorHeaps } from "../descriptor_heaps.ts";
import { clearColor, clearDepthStencil } from "./clears.ts";
import type { Paint, Resolve } from "./commands.ts";
import type { Targets } from "./paints.ts";

/** What a Direct3D 12 render pass binds, and does at either end. DISCARD may keep the contents, and does. */
export interface RenderPass extends Targets {
  readonly clears: readonly Paint[];
  readonly resolves: readonly Resolve[];
}

type Call = D3d12Call<"BeginRenderPass">;

function isAccessed({ begin }: { readonly begin: string }): boolean {
  return begin !== "NO_ACCESS";
}

function readDepthStencil(script: Script, heaps: DescriptorHeaps, call: Call): Pick<RenderPass, "dsv" | "clears"> {
  if (!call.depthStencil) return { dsv: null, clears: [] };
  const { handle, depth, stencil } = call.depthStencil;
  const dsv = isAccessed(depth) || isAccessed(stencil) ? heaps.read(handle) : null;
  if (depth.begin !== "CLEAR" && stencil.begin !== "CLEAR") return { dsv, clears: [] };
  const values = {
    depth: depth.begin === "CLEAR" ? depth.value : null,
    stencil: stencil.begin === "CLEAR" ? Number(stencil.value) : null,
  };
  return { dsv, clears: clearDepthStencil(script, dsv, values) };
}

/** Reads the descriptors at once. */
export function readRenderPass(script: Script, heaps: DescriptorHeaps, call: Call): RenderPass {
  const targets = call.targets.map((target) => ({ ...target, view: heaps.read(target.handle) }));
  const cleared = targets.filter(({ begin }) => begin === "CLEAR");
  const { dsv, clears } = readDepthStencil(script, heaps, call);
  return {
    rtvs: targets.filter(isAccessed).map(({ view }) => view),
    dsv,
    clears: [...cleared.flatMap(({ view, color }) => clearColor(script, view, { color })), ...clears],
    resolves: targets.flatMap(({ view, resolveTo }): Resolve[] => {
      if (!view || resolveTo === null) return [];
      return [{ kind: "resolve", source: view, destination: describeView(script, resolveTo) }];
    }),
  };
}
