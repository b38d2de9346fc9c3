import { type D3d12Call, type Format, FORMATS, RTV_SLOTS, STENCIL_MARK } from "../../../harness/contract/mod.ts";
import { COLOR_WRITE_ENABLE_ALL, LOGIC_OP_NOOP } from "../com/both_apis.ts";
import { ID3D12PipelineState } from "../com/d3d12_interfaces.ts";
import * as d3d from "../com/d3d12_types.ts";
import { D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST, DXGI_FORMAT_UNKNOWN } from "../com/dxgi.ts";
import { type Address, scratch } from "../com/memory.ts";
import { depthStencilFields, NO_BLENDING } from "../common/descriptions.ts";
import { geometryShader, hasGeometryShader, pixelShader, vertexShader } from "../shaders/mod.ts";
import type { CommandList, D3d12Device } from "./device.ts";

type Draw = D3d12Call<"draw"> & { readonly quality: number };

const ALL_SAMPLES = 0xffffffff;

const dxgiFormat = (format: Format | null): number => format ? FORMATS[format].dxgi : DXGI_FORMAT_UNKNOWN;

export function bytecode(code: Uint8Array): { pShaderBytecode: Address; BytecodeLength: number } {
  return { pShaderBytecode: scratch.bytes(code), BytecodeLength: code.length };
}

type PipelineFields = Parameters<typeof d3d.D3D12_GRAPHICS_PIPELINE_STATE_DESC.of>[0];

/** What follows from the targets, and what all pipelines share. */
export function commonFields(
  targets: Pick<Draw, "formats" | "depthFormat" | "samples" | "quality"> & { readonly counterClockwise?: boolean },
) {
  return {
    RasterizerState: {
      FillMode: d3d.D3D12_FILL_MODE_SOLID,
      CullMode: d3d.D3D12_CULL_MODE_NONE,
      FrontCounterClockwise: targets.counterClockwise ?? false,
      DepthClipEnable: true,
    },
    PrimitiveTopologyType: d3d.D3D12_PRIMITIVE_TOPOLOGY_TYPE_TRIANGLE,
    NumRenderTargets: targets.formats.length,
    RTVFormats: targets.formats.map(dxgiFormat),
    DSVFormat: dxgiFormat(targets.depthFormat),
    SampleDesc: { Count: targets.samples, Quality: targets.quality },
  };
}

export function createPipeline({ com }: D3d12Device, fields: PipelineFields, out: Address): void {
  com.CreateGraphicsPipelineState(d3d.D3D12_GRAPHICS_PIPELINE_STATE_DESC.of(fields), ID3D12PipelineState.iid(), out);
}

function drawFields({ rootSignature }: D3d12Device, draw: Draw): PipelineFields {
  const blends = Array.from({ length: RTV_SLOTS }, (_, slot) => ({
    ...NO_BLENDING,
    LogicOp: LOGIC_OP_NOOP,
    RenderTargetWriteMask: draw.targets.some((target) => target.slot === slot) ? COLOR_WRITE_ENABLE_ALL : 0,
  }));
  return {
    ...commonFields(draw),
    pRootSignature: rootSignature.address,
    VS: bytecode(vertexShader(draw)),
    GS: hasGeometryShader(draw) ? bytecode(geometryShader(draw)) : {},
    PS: bytecode(pixelShader(draw)),
    BlendState: { IndependentBlendEnable: true, RenderTarget: blends },
    SampleMask: ALL_SAMPLES,
    DepthStencilState: depthStencilFields(draw),
  };
}

/** Records the draw, with all of the state that a bundle does not inherit. */
export function recordDraw(device: D3d12Device, list: CommandList, draw: Draw): void {
  const { targets, formats, depth, stencil, depthFormat, samples, quality, layer } = draw;
  const key = JSON.stringify([targets, formats, depth, stencil, depthFormat, samples, quality, layer]);
  const pipeline = device.pipelines.get(key, (out) => createPipeline(device, drawFields(device, draw), out));
  list.SetGraphicsRootSignature(device.rootSignature.address);
  list.SetPipelineState(pipeline.address);
  list.IASetPrimitiveTopology(D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  list.OMSetStencilRef(STENCIL_MARK);
  list.DrawInstanced(3, 1, 0, 0);
}
