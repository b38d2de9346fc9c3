// The arguments of BeginRenderPass.
import { type D3d12Call, FORMATS, type Handle } from "../../../harness/contract/mod.ts";
import * as later from "../com/d3d12_later.ts";
import { D3D12_RESOURCE_STATE_RESOLVE_DEST } from "../com/d3d12_types.ts";
import { type Address, NULL } from "../com/memory.ts";
import type { LiveResource } from "../common/device.ts";
import type { Descriptor } from "./descriptor_heap.ts";
import { toState, type Transition } from "./resources.ts";

type Begin = D3d12Call<"BeginRenderPass">;

export interface PassObjects {
  at(handle: Handle): Descriptor & { readonly cpuDescriptor: bigint };
  resourceOf(view: string): LiveResource;
}

function resolveFields({ view, of }: Descriptor, destination: LiveResource) {
  const [right, bottom] = of.resource.size;
  return {
    pSrcResource: of.address,
    pDstResource: destination.address,
    SubresourceCount: 1,
    pSubresourceParameters: later.RESOLVE_SUBRESOURCE_PARAMETERS.of({ SrcRect: { right, bottom } }),
    Format: FORMATS[view.format].dxgi,
    ResolveMode: later.RESOLVE_MODE_AVERAGE,
    PreserveResolveSource: true,
  };
}

function targetFields({ handle, begin, end, color, resolveTo }: Begin["targets"][number], objects: PassObjects) {
  const source = objects.at(handle);
  const ClearValue = { Format: FORMATS[source.view.format].dxgi, Color: color.map(Number) };
  return {
    cpuDescriptor: source.cpuDescriptor,
    BeginningAccess: { Type: later.ACCESS_TYPES[begin], ...begin === "CLEAR" && { ClearValue } },
    EndingAccess: {
      Type: later.ACCESS_TYPES[end],
      ...resolveTo !== null && { Resolve: resolveFields(source, objects.resourceOf(resolveTo)) },
    },
  };
}

function depthStencilDescription(
  { handle, depth, stencil }: NonNullable<Begin["depthStencil"]>,
  objects: PassObjects,
): Address {
  const { cpuDescriptor, view } = objects.at(handle);
  // Each aspect gets its own value alone, so that taking it from the other's access shows.
  const beginning = ({ begin }: typeof depth, DepthStencil: { Depth?: number; Stencil?: number }) => ({
    Type: later.ACCESS_TYPES[begin],
    ...begin === "CLEAR" && { ClearValue: { Format: FORMATS[view.format].dxgi, DepthStencil } },
  });
  return later.RENDER_PASS_DEPTH_STENCIL_DESC.of({
    cpuDescriptor,
    DepthBeginningAccess: beginning(depth, { Depth: Number(depth.value) }),
    StencilBeginningAccess: beginning(stencil, { Stencil: Number(stencil.value) }),
    DepthEndingAccess: { Type: later.ACCESS_TYPES[depth.end] },
    StencilEndingAccess: { Type: later.ACCESS_TYPES[stencil.end] },
  });
}

/** The count, the targets and the DSV. */
export function passArguments({ targets, depthStencil }: Begin, objects: PassObjects): [number, Address, Address] {
  const fields = targets.map((target) => targetFields(target, objects));
  return [
    targets.length,
    targets.length > 0 ? later.RENDER_PASS_RENDER_TARGET_DESC.of(...fields) : NULL,
    depthStencil ? depthStencilDescription(depthStencil, objects) : NULL,
  ];
}

/** What must come before the pass, and be undone after it. */
export function resolveTransitions({ targets }: Begin, objects: PassObjects): Transition[] {
  return targets.flatMap(({ resolveTo }) =>
    resolveTo === null ? [] : toState(objects.resourceOf(resolveTo), D3D12_RESOURCE_STATE_RESOLVE_DEST)
  );
}
