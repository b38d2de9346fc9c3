import type { D3d12Call, D3d12Script } from "../../../harness/contract/mod.ts";
import { COMPARISON_LESS } from "../com/both_apis.ts";
import { D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST } from "../com/dxgi.ts";
import { type Address, scratch } from "../com/memory.ts";
import { depthStencilFields } from "../common/descriptions.ts";
import { blendFields, depthStencilStateFields } from "../common/states.ts";
import { geometryShader, paintConstants, paintPixelShader, paintShaderKey, paintVertexShader } from "../shaders/mod.ts";
import type { CommandList, D3d12Device } from "./device.ts";
import { bytecode, createPipeline } from "./pipeline.ts";

type Paint = D3d12Call<"paint"> & { readonly quality: number };

function defaultDepthStencil({ depthFormat }: Paint) {
  return {
    ...depthStencilFields({ depth: depthFormat ? "write" : "off", stencil: false }),
    DepthFunc: COMPARISON_LESS,
  };
}

function pipelineOf(device: D3d12Device, script: D3d12Script, paint: Paint): Address {
  const { face, layer, pixelShader, sampleMask, formats, depthFormat, samples, quality } = paint;
  const blend = paint.blendState ? script.blendStates![paint.blendState] : undefined;
  const depthStencil = paint.depthStencilState && script.depthStencilStates![paint.depthStencilState];
  const shaders = [face, layer, pixelShader && paintShaderKey(paint)];
  const key = JSON.stringify([shaders, blend, depthStencil, sampleMask, formats, depthFormat, samples, quality]);
  const fields = () => ({
    pRootSignature: device.paintSignature.address,
    VS: bytecode(paintVertexShader(paint)),
    GS: layer === undefined ? {} : bytecode(geometryShader({ targets: [], layer })),
    PS: pixelShader ? bytecode(paintPixelShader(paint)) : {},
    BlendState: blendFields(blend),
    SampleMask: sampleMask,
    DepthStencilState: depthStencil ? depthStencilStateFields(depthStencil) : defaultDepthStencil(paint),
  });
  return device.pipelines.get(key, (out) => createPipeline(device, paint, fields(), out)).address;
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
