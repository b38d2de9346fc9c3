// Paints, and the state objects that a script names. The device keeps what they are made from.
import { type BlendState, type D3d11Call, type DepthStencilState, hasLogicOp } from "../../../harness/contract/mod.ts";
import { DEPTH_STENCIL_DESC } from "../com/both_apis.ts";
import { ID3D11Device1 } from "../com/d3d11_interfaces.ts";
import * as d3d from "../com/d3d11_types.ts";
import { D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST } from "../com/dxgi.ts";
import { Refusal } from "../com/hresult.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { blendFields, depthStencilStateFields, paintViewport } from "../common/states.ts";
import { geometryShader, paintConstants, paintPixelShader, paintShaderKey, paintVertexShader } from "../shaders/mod.ts";
import type { Context, D3d11Device } from "./device.ts";
import { cachedShader } from "./pipeline.ts";

type Paint = D3d11Call<"paint">;

/** Only a logic op needs the later interface. `owner` gets that. */
export function blendState({ com, pipeline }: D3d11Device, state: BlendState, owner: Owner): Address {
  return pipeline.get(JSON.stringify(state), (out) => {
    const fields = blendFields(state);
    if (!hasLogicOp(state)) {
      return com.CreateBlendState(d3d.D3D11_BLEND_DESC.of(fields), out);
    }
    const device = owner.query(ID3D11Device1, com);
    if (!device) throw new Refusal("A logic op needs ID3D11Device1");
    return device.CreateBlendState1(d3d.D3D11_BLEND_DESC1.of(fields), out);
  }).address;
}

export function depthStencilState({ com, pipeline }: D3d11Device, state: DepthStencilState): Address {
  const description = () => DEPTH_STENCIL_DESC.of(depthStencilStateFields(state));
  return pipeline.get(JSON.stringify(state), (out) => com.CreateDepthStencilState(description(), out)).address;
}

/** Each set of values has a buffer of its own. An update between two paints could end a pass, and so hide a fault. */
function constantBuffer({ com, pipeline }: D3d11Device, step: Paint): Address {
  const words = paintConstants(step);
  return pipeline.get(`constants ${words}`, (out) => {
    const description = d3d.D3D11_BUFFER_DESC.of({
      ByteWidth: words.byteLength,
      Usage: d3d.D3D11_USAGE_IMMUTABLE,
      BindFlags: d3d.D3D11_BIND_CONSTANT_BUFFER,
    });
    com.CreateBuffer(description, d3d.D3D11_SUBRESOURCE_DATA.of({ pSysMem: scratch.uints([...words]) }), out);
  }).address;
}

function bothFaces({ com, pipeline }: D3d11Device): Address {
  const fields = { FillMode: d3d.D3D11_FILL_SOLID, CullMode: d3d.D3D11_CULL_NONE, DepthClipEnable: true };
  return pipeline.get("both faces", (out) => com.CreateRasterizerState(d3d.D3D11_RASTERIZER_DESC.of(fields), out))
    .address;
}

export function paint(device: D3d11Device, context: Context, step: Paint): void {
  const { face, layer, pixelShader } = step;
  const vs = cachedShader(device, "vs", `paint ${face}`, () => paintVertexShader(step));
  const gs = layer === undefined
    ? NULL
    : cachedShader(device, "gs", `paint layer ${layer}`, () => geometryShader({ targets: [], layer }));
  const ps = pixelShader ? cachedShader(device, "ps", paintShaderKey(step), () => paintPixelShader(step)) : NULL;
  const constants = scratch.pointers([constantBuffer(device, step)]);
  context.VSSetShader(vs, NULL, 0);
  context.GSSetShader(gs, NULL, 0);
  context.PSSetShader(ps, NULL, 0);
  context.VSSetConstantBuffers(0, 1, constants);
  context.PSSetConstantBuffers(0, 1, constants);
  context.IASetPrimitiveTopology(D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  context.RSSetState(bothFaces(device));
  context.RSSetViewports(1, paintViewport(step));
  context.Draw(3, 0);
}
