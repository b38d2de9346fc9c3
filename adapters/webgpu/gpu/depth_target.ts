import type { View } from "../../../harness/contract/mod.ts";
import { hasStencil } from "../../../harness/contract/mod.ts";
import type { Draw } from "../binding/mod.ts";
import { gpuFormat } from "./formats.ts";
import { type Memory, viewOf } from "./memory.ts";

export interface DepthTarget {
  readonly attachment: GPURenderPassDepthStencilAttachment;
  readonly state: GPUDepthStencilState;
  readonly readOnly: { readonly depthReadOnly: boolean; readonly stencilReadOnly: boolean };
}

const REPLACE: GPUStencilFaceState = { compare: "always", passOp: "replace" };

/** An aspect is written only if the draw's state asks for it and the view allows it (functional specification 17.13). */
export function attachDepth(memory: Memory, dsv: View, draw: Draw): DepthTarget {
  const depthReadOnly = dsv.readOnly.includes("depth");
  const stencilReadOnly = dsv.readOnly.includes("stencil") || !hasStencil(dsv);
  const readOnly = { depthReadOnly, stencilReadOnly };
  return {
    readOnly,
    attachment: {
      view: viewOf(memory.image(dsv)),
      ...readOnly,
      ...!depthReadOnly && { depthLoadOp: "clear", depthClearValue: 0, depthStoreOp: "store" },
      ...!stencilReadOnly && { stencilLoadOp: "clear", stencilStoreOp: "store" },
    },
    state: {
      format: gpuFormat(memory.resource(dsv.resource).format).name,
      depthCompare: draw.depth === "reject" ? "less" : "always",
      depthWriteEnabled: draw.depth === "write" && !depthReadOnly,
      ...draw.stencil && !stencilReadOnly && { stencilFront: REPLACE, stencilBack: REPLACE },
    },
  };
}
