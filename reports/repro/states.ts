// A script's state objects, as initialisers that both APIs spell alike.
import { hasLogicOp, LOGIC_OPS, RTV_SLOTS } from "../../harness/contract/mod.ts";
import type {
  BlendFactor,
  BlendState,
  DepthStencilState,
  StencilFace,
  TargetBlend,
} from "../../harness/contract/mod.ts";
import { bool, braces, type Fields } from "./c_text.ts";
import type { Prefix } from "./descriptions.ts";

const REPLACING: TargetBlend["color"] = ["ONE", "ZERO", "ADD"];
const PLAIN_TARGET: TargetBlend = { blend: false, color: REPLACING, alpha: REPLACING, writeMask: 15, logicOp: null };
const IDLE_FACE: StencilFace = { func: "ALWAYS", fail: "KEEP", depthFail: "KEEP", pass: "KEEP" };

export function plainBlendState(writeMask = 15): BlendState {
  return { alphaToCoverage: false, independent: false, targets: [{ ...PLAIN_TARGET, writeMask }] };
}

export function defaultDepthStencilState(hasDepth: boolean): DepthStencilState {
  return {
    depth: { enable: hasDepth, func: "LESS", write: true },
    stencil: { enable: false, readMask: 255, writeMask: 255, front: IDLE_FACE, back: IDLE_FACE },
  };
}

/** MinGW 10 lacks the names of most of Direct3D 12's. They count from 0, in the order of the list. */
function logicOpName(prefix: Prefix, op: TargetBlend["logicOp"]): string {
  if (prefix === "D3D11" || op === null) return `${prefix}_LOGIC_OP_${op ?? "NOOP"}`;
  return `(D3D12_LOGIC_OP)${LOGIC_OPS.indexOf(op)} /* ${op} */`;
}

/** It lacks these two as well. */
function factorName(prefix: Prefix, factor: BlendFactor): string {
  if (!factor.endsWith("ALPHA_FACTOR")) return `${prefix}_BLEND_${factor}`;
  return `(D3D12_BLEND)${factor === "ALPHA_FACTOR" ? 20 : 21} /* ${factor} */`;
}

/** `withLogic`: the structure has the members for a logic op. */
function targetFields(prefix: Prefix, target: TargetBlend, withLogic: boolean): Fields {
  const { blend, color, alpha, writeMask, logicOp } = target;
  return {
    BlendEnable: bool(blend),
    SrcBlend: factorName(prefix, color[0]),
    DestBlend: factorName(prefix, color[1]),
    BlendOp: `${prefix}_BLEND_OP_${color[2]}`,
    SrcBlendAlpha: factorName(prefix, alpha[0]),
    DestBlendAlpha: factorName(prefix, alpha[1]),
    BlendOpAlpha: `${prefix}_BLEND_OP_${alpha[2]}`,
    ...withLogic && { LogicOpEnable: bool(logicOp !== null), LogicOp: logicOpName(prefix, logicOp) },
    RenderTargetWriteMask: writeMask,
  };
}

/** Without independent blending, Direct3D does not read the entries past the first, so only given ones are written. */
export function blendFields(prefix: Prefix, state: BlendState): Fields {
  const { alphaToCoverage, independent, targets } = state;
  const withLogic = prefix === "D3D12" || hasLogicOp(state);
  const entries = Array.from({ length: independent ? RTV_SLOTS : targets.length }, (_, slot) => {
    return [`RenderTarget[${slot}]`, braces(targetFields(prefix, targets[slot] ?? PLAIN_TARGET, withLogic))];
  });
  return {
    AlphaToCoverageEnable: bool(alphaToCoverage),
    IndependentBlendEnable: bool(independent),
    ...Object.fromEntries(entries),
  };
}

export function depthStencilStateFields(prefix: Prefix, { depth, stencil }: DepthStencilState): Fields {
  const comparison = prefix === "D3D11" ? "D3D11_COMPARISON" : "D3D12_COMPARISON_FUNC";
  const face = ({ fail, depthFail, pass, func }: StencilFace) =>
    `{${[fail, depthFail, pass].map((name) => `${prefix}_STENCIL_OP_${name}`).join(", ")}, ${comparison}_${func}}`;
  return {
    DepthEnable: bool(depth.enable),
    DepthWriteMask: `${prefix}_DEPTH_WRITE_MASK_${depth.write ? "ALL" : "ZERO"}`,
    DepthFunc: `${comparison}_${depth.func}`,
    StencilEnable: bool(stencil.enable),
    StencilReadMask: stencil.readMask,
    StencilWriteMask: stencil.writeMask,
    FrontFace: face(stencil.front),
    BackFace: face(stencil.back),
  };
}
