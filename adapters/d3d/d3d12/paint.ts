import type { D3d12Call, D3d12Script, DepthStencilState } from "../../../harness/contract/mod.ts";
import { COMPARISON_LESS } from "../com/both_apis.ts";
import { ID3D12PipelineState } from "../com/d3d12_interfaces.ts";
import { PIPELINE_STATE_STREAM_DESC, STREAM_WITH_BOUNDS, STREAM_WITH_FACE_MASKS } from "../com/d3d12_later.ts";
import { D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST } from "../com/dxgi.ts";
import { type Address, scratch } from "../com/memory.ts";
import { depthStencilFields } from "../common/descriptions.ts";
import { blendFields, depthStencilStateFields } from "../common/states.ts";
import { geometryShader, paintConstants, paintPixelShader, paintShaderKey, paintVertexShader } from "../shaders/mod.ts";
import type { CommandList, D3d12Device } from "./device.ts";
import { bytecode, commonFields, createPipeline } from "./pipeline.ts";

type Paint = Omit<D3d12Call<"paint">, "call" | "inBundle"> & { readonly quality: number };

function defaultDepthStencil({ depthFormat }: Paint) {
  return {
    ...depthStencilFields({ depth: depthFormat ? "write" : "off", stencil: false }),
    DepthFunc: COMPARISON_LESS,
  };
}

function fieldsOf(device: D3d12Device, script: D3d12Script, paint: Paint) {
  const { layer, blendState } = paint;
  return {
    ...commonFields(paint),
    pRootSignature: device.paintSignature.address,
    VS: bytecode(paintVertexShader(paint)),
    GS: layer === undefined ? {} : bytecode(geometryShader({ targets: [], layer })),
    PS: paint.pixelShader ? bytecode(paintPixelShader(paint)) : {},
    BlendState: blendFields(blendState ? script.blendStates![blendState] : undefined),
    SampleMask: paint.sampleMask,
  };
}

/** Only a stream can describe depth bounds, or masks for each face. */
function streamOf(fields: ReturnType<typeof fieldsOf>, state: DepthStencilState): Address {
  const { backMasks } = state.stencil;
  const tests = { ...depthStencilStateFields(state), DepthBoundsTestEnable: state.depthBounds ?? false };
  const { StencilReadMask, StencilWriteMask } = tests;
  const DepthStencilState = {
    ...tests,
    FrontFace: { ...tests.FrontFace, StencilReadMask, StencilWriteMask },
    BackFace: {
      ...tests.BackFace,
      ...backMasks && { StencilReadMask: backMasks.readMask, StencilWriteMask: backMasks.writeMask },
    },
  };
  const stream = backMasks ? STREAM_WITH_FACE_MASKS : STREAM_WITH_BOUNDS;
  const pPipelineStateSubobjectStream = stream.of({ ...fields, Targets: fields, DepthStencilState });
  return PIPELINE_STATE_STREAM_DESC.of({ SizeInBytes: stream.size, pPipelineStateSubobjectStream });
}

export function pipelineOf(device: D3d12Device, script: D3d12Script, paint: Paint): Address {
  const { face, counterClockwise, layer, pixelShader, sampleMask, formats, depthFormat, samples, quality } = paint;
  const blend = paint.blendState && script.blendStates![paint.blendState];
  const depthStencil = paint.depthStencilState ? script.depthStencilStates![paint.depthStencilState] : undefined;
  const shaders = [face, counterClockwise, layer, pixelShader && paintShaderKey(paint)];
  const key = JSON.stringify([shaders, blend, depthStencil, sampleMask, formats, depthFormat, samples, quality]);
  return device.pipelines.get(key, (out) => {
    const fields = fieldsOf(device, script, paint);
    if (depthStencil?.depthBounds || depthStencil?.stencil.backMasks) {
      return device.later.CreatePipelineState(streamOf(fields, depthStencil), ID3D12PipelineState.iid(), out);
    }
    const DepthStencilState = depthStencil ? depthStencilStateFields(depthStencil) : defaultDepthStencil(paint);
    return createPipeline(device, { ...fields, DepthStencilState }, out);
  }).address;
}

/** Records the paint, with all of the state that a bundle does not inherit. */
export function recordPaint(device: D3d12Device, list: CommandList, paint: Paint, script: D3d12Script): void {
  const words = [...paintConstants(paint)];
  list.SetGraphicsRootSignature(device.paintSignature.address);
  list.SetGraphicsRoot32BitConstants(0, words.length, scratch.uints(words), 0);
  list.SetPipelineState(pipelineOf(device, script, paint));
  list.IASetPrimitiveTopology(D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  list.DrawInstanced(3, 1, 0, 0);
}
