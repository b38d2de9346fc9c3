// Calls GetDesc, and names the enumerators that it gives. One that has no name stays a number.
import { BLEND_FACTORS, BLEND_OPS, COMPARISONS, LOGIC_OPS, STENCIL_OPS } from "../../../harness/contract/mod.ts";
import type { GivenDescription } from "../../../harness/contract/mod.ts";
import * as both from "../com/both_apis.ts";
import { ID3D11BlendState, ID3D11BlendState1, ID3D11DepthStencilState } from "../com/d3d11_interfaces.ts";
import { D3D11_BLEND_DESC, D3D11_BLEND_DESC1 } from "../com/d3d11_types.ts";
import { type Address, scratch } from "../com/memory.ts";
import { read, type Type, type Whole } from "../com/struct.ts";
import { POISON } from "../common/device.ts";

function namer(prefix: string, names: readonly string[]): (value: number) => string {
  return (value) => names.find((name) => Reflect.get(both, `${prefix}_${name}`) === value) ?? String(value);
}

const factor = namer("BLEND", BLEND_FACTORS);
const blendOp = namer("BLEND_OP", BLEND_OPS);
const logicOp = namer("LOGIC_OP", LOGIC_OPS);
const comparison = namer("COMPARISON", COMPARISONS);
const stencilOp = namer("STENCIL_OP", STENCIL_OPS);

function filledBy<Value>(type: Type<Value>, getDesc: (out: Address) => void): Whole<Value> {
  const address = scratch.bytes(new Uint8Array(type.size).fill(POISON));
  getDesc(address);
  return read(type, address);
}

function logicOpOf(entry: { BlendEnable: number; LogicOpEnable?: number; LogicOp?: number }): string | null {
  return entry.LogicOpEnable ? logicOp(entry.LogicOp!) : null;
}

export function describeBlendState(state: Address, { withLogicOp }: { withLogicOp: boolean }): GivenDescription {
  const description = withLogicOp
    ? filledBy(D3D11_BLEND_DESC1, (out) => ID3D11BlendState1.at(state).GetDesc1(out))
    : filledBy(D3D11_BLEND_DESC, (out) => ID3D11BlendState.at(state).GetDesc(out));
  return {
    alphaToCoverage: description.AlphaToCoverageEnable !== 0,
    independent: description.IndependentBlendEnable !== 0,
    targets: description.RenderTarget.map((entry) => ({
      blend: entry.BlendEnable !== 0,
      color: [factor(entry.SrcBlend), factor(entry.DestBlend), blendOp(entry.BlendOp)],
      alpha: [factor(entry.SrcBlendAlpha), factor(entry.DestBlendAlpha), blendOp(entry.BlendOpAlpha)],
      writeMask: entry.RenderTargetWriteMask,
      logicOp: logicOpOf(entry),
    })),
  };
}

export function describeDepthStencilState(state: Address): GivenDescription {
  const description = filledBy(both.DEPTH_STENCIL_DESC, (out) => ID3D11DepthStencilState.at(state).GetDesc(out));
  const faceOf = (face: typeof description.FrontFace) => ({
    func: comparison(face.StencilFunc),
    fail: stencilOp(face.StencilFailOp),
    depthFail: stencilOp(face.StencilDepthFailOp),
    pass: stencilOp(face.StencilPassOp),
  });
  return {
    depth: {
      enable: description.DepthEnable !== 0,
      func: comparison(description.DepthFunc),
      write: description.DepthWriteMask === both.DEPTH_WRITE_MASK_ALL,
    },
    stencil: {
      enable: description.StencilEnable !== 0,
      readMask: description.StencilReadMask,
      writeMask: description.StencilWriteMask,
      front: faceOf(description.FrontFace),
      back: faceOf(description.BackFace),
    },
  };
}
