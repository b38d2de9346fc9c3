// A paint. The device keeps what it is made from.
import type { D3d11Call } from "../../../harness/contract/mod.ts";
import * as d3d from "../com/d3d11_types.ts";
import { D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST } from "../com/dxgi.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import { paintScissor, paintViewport } from "../common/states.ts";
import {
  geometryShader,
  paintConstants,
  paintPixelShader,
  paintShaderKey,
  paintVertexShader,
  windingOf,
} from "../shaders/mod.ts";
import type { Context, D3d11Device } from "./device.ts";
import { cachedShader } from "./pipeline.ts";

type Paint = D3d11Call<"paint">;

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

function rasterizerState({ com, pipeline }: D3d11Device, { counterClockwise }: Paint): Address {
  return pipeline.get(`rasterizer ${counterClockwise}`, (out) => {
    const description = d3d.D3D11_RASTERIZER_DESC.of({
      FillMode: d3d.D3D11_FILL_SOLID,
      CullMode: d3d.D3D11_CULL_NONE,
      FrontCounterClockwise: counterClockwise,
      DepthClipEnable: true,
      ScissorEnable: true,
    });
    com.CreateRasterizerState(description, out);
  }).address;
}

export function paint(device: D3d11Device, context: Context, step: Paint): void {
  const { layer, pixelShader } = step;
  const vs = cachedShader(device, "vs", `paint ${windingOf(step)}`, () => paintVertexShader(step));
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
  context.RSSetState(rasterizerState(device, step));
  context.RSSetViewports(1, paintViewport(step));
  context.RSSetScissorRects(1, paintScissor(step));
  context.Draw(3, 0);
}
