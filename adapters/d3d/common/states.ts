// A script's state objects and colours, in the shapes that both APIs take.
import { RTV_SLOTS } from "../../../harness/contract/mod.ts";
import type { BlendState, Color, D3d11Call, DepthStencilState, Real } from "../../../harness/contract/mod.ts";
import type { StencilFace, TargetBlend } from "../../../harness/contract/mod.ts";
import * as both from "../com/both_apis.ts";
import { ALPHA_FACTORS } from "../com/d3d12_later.ts";
import { RECT } from "../com/dxgi.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import { NO_BLENDING } from "./descriptions.ts";

const FACTORS = { ...both, ...ALPHA_FACTORS };

function targetFields({ blend, color, alpha, writeMask, logicOp }: TargetBlend) {
  return {
    BlendEnable: blend,
    SrcBlend: FACTORS[`BLEND_${color[0]}`],
    DestBlend: FACTORS[`BLEND_${color[1]}`],
    BlendOp: both[`BLEND_OP_${color[2]}`],
    SrcBlendAlpha: FACTORS[`BLEND_${alpha[0]}`],
    DestBlendAlpha: FACTORS[`BLEND_${alpha[1]}`],
    BlendOpAlpha: both[`BLEND_OP_${alpha[2]}`],
    LogicOpEnable: logicOp !== null,
    LogicOp: both[`LOGIC_OP_${logicOp ?? "NOOP"}`],
    RenderTargetWriteMask: writeMask,
  };
}

const PLAIN_TARGET = {
  ...NO_BLENDING,
  LogicOp: both.LOGIC_OP_NOOP,
  RenderTargetWriteMask: both.COLOR_WRITE_ENABLE_ALL,
};

/** With no state, those of the default one. */
export function blendFields(state: BlendState | undefined) {
  const targets = state?.targets.map(targetFields) ?? [];
  return {
    AlphaToCoverageEnable: state?.alphaToCoverage ?? false,
    IndependentBlendEnable: state?.independent ?? false,
    RenderTarget: Array.from({ length: RTV_SLOTS }, (_, slot) => targets[slot] ?? PLAIN_TARGET),
  };
}

function faceFields({ func, fail, depthFail, pass }: StencilFace) {
  return {
    StencilFailOp: both[`STENCIL_OP_${fail}`],
    StencilDepthFailOp: both[`STENCIL_OP_${depthFail}`],
    StencilPassOp: both[`STENCIL_OP_${pass}`],
    StencilFunc: both[`COMPARISON_${func}`],
  };
}

export function depthStencilStateFields({ depth, stencil }: DepthStencilState) {
  return {
    DepthEnable: depth.enable,
    DepthWriteMask: depth.write ? both.DEPTH_WRITE_MASK_ALL : both.DEPTH_WRITE_MASK_ZERO,
    DepthFunc: both[`COMPARISON_${depth.func}`],
    StencilEnable: stencil.enable,
    StencilReadMask: stencil.readMask,
    StencilWriteMask: stencil.writeMask,
    FrontFace: faceFields(stencil.front),
    BackFace: faceFields(stencil.back),
  };
}

export function colorArgument(color: Color | null | undefined): Address {
  return color ? scratch.bytes(new Uint8Array(Float32Array.from(color, Number).buffer)) : NULL;
}

/** The flags, the depth and the stencil value. */
export function aspectArguments({ depth, stencil }: { depth: Real | null; stencil: number | null }) {
  const flags = (depth === null ? 0 : both.CLEAR_DEPTH) | (stencil === null ? 0 : both.CLEAR_STENCIL);
  return [flags, Number(depth), stencil ?? 0] as const;
}

/** An array of RECT, or NULL for none. */
export function rectsArgument(rects: D3d11Call<"ClearView">["rects"]): Address {
  const fields = rects.map(([left, top, right, bottom]) => ({ left, top, right, bottom }));
  return rects.length > 0 ? RECT.of(...fields) : NULL;
}

export function paintScissor({ origin, viewport }: Pick<D3d11Call<"paint">, "viewport" | "origin">): Address {
  return rectsArgument([[...origin, origin[0] + viewport[0], origin[1] + viewport[1]]]);
}

export function paintViewport(paint: Pick<D3d11Call<"paint">, "viewport" | "origin" | "depthRange">): Address {
  const { origin: [TopLeftX, TopLeftY], viewport: [Width, Height], depthRange: [MinDepth, MaxDepth] } = paint;
  return both.VIEWPORT.of({ TopLeftX, TopLeftY, Width, Height, MinDepth, MaxDepth });
}
