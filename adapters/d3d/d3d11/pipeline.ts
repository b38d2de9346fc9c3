// Sets the state that is not under test, from objects that the device keeps.
import { type D3d11Call, STENCIL_MARK } from "../../../harness/contract/mod.ts";
import { DEPTH_STENCIL_DESC } from "../com/both_apis.ts";
import { D3D11_BLEND_DESC, D3D11_DEFAULT_SAMPLE_MASK } from "../com/d3d11_types.ts";
import { D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST } from "../com/dxgi.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import { depthStencilFields, NO_BLENDING, viewportOf } from "../common/descriptions.ts";
import { geometryShader, hasGeometryShader, pixelShader, shaderKey, vertexShader } from "../shaders/mod.ts";
import type { Context, D3d11Device } from "./device.ts";

type Draw = D3d11Call<"draw">;
type Stage = keyof typeof SHADERS;

const SHADERS = {
  vs: { generate: vertexShader, create: "CreateVertexShader" },
  gs: { generate: geometryShader, create: "CreateGeometryShader" },
  ps: { generate: pixelShader, create: "CreatePixelShader" },
} as const;

export function setWriteMask({ com, pipeline }: D3d11Device, context: Context, mask: number): void {
  const state = pipeline.get(`blend ${mask}`, (out) => {
    com.CreateBlendState(D3D11_BLEND_DESC.of({ RenderTarget: [{ ...NO_BLENDING, RenderTargetWriteMask: mask }] }), out);
  });
  context.OMSetBlendState(state.address, NULL, D3D11_DEFAULT_SAMPLE_MASK);
}

export function setDepthStencil(
  { com, pipeline }: D3d11Device,
  context: Context,
  mode: Pick<Draw, "depth" | "stencil">,
): void {
  const state = pipeline.get(`depth ${mode.depth} ${mode.stencil}`, (out) => {
    com.CreateDepthStencilState(DEPTH_STENCIL_DESC.of(depthStencilFields(mode)), out);
  });
  context.OMSetDepthStencilState(state.address, STENCIL_MARK);
}

export function cachedShader(
  { com, pipeline }: D3d11Device,
  stage: Stage | "cs",
  key: string,
  generate: () => Uint8Array,
): Address {
  return pipeline.get(key, (out) => {
    const code = generate();
    com[stage === "cs" ? "CreateComputeShader" : SHADERS[stage].create](scratch.bytes(code), code.length, NULL, out);
  }).address;
}

function shader(device: D3d11Device, stage: Stage, step: Draw): Address {
  return cachedShader(device, stage, shaderKey(step, stage), () => SHADERS[stage].generate(step));
}

export function draw(device: D3d11Device, context: Context, step: Draw): void {
  context.VSSetShader(shader(device, "vs", step), NULL, 0);
  context.GSSetShader(hasGeometryShader(step) ? shader(device, "gs", step) : NULL, NULL, 0);
  context.PSSetShader(shader(device, "ps", step), NULL, 0);
  context.IASetPrimitiveTopology(D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  context.RSSetViewports(1, viewportOf(step.viewport));
  context.OMSetBlendState(NULL, NULL, D3D11_DEFAULT_SAMPLE_MASK);
  setDepthStencil(device, context, step);
  context.Draw(3, 0);
}
