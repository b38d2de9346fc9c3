// Copies each sample of a view to a buffer with a compute shader, which touches no graphics state but the pipeline.
import { FORMATS } from "../../../harness/contract/mod.ts";
import { ID3D12DescriptorHeap, ID3D12PipelineState, ID3D12Resource } from "../com/d3d12_interfaces.ts";
import * as d3d from "../com/d3d12_types.ts";
import type { Com } from "../com/interface.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { sampleShapeOf } from "../common/samples.ts";
import { sampleShader, type SampleShape } from "../shaders/mod.ts";
import { type Descriptor, returnedHandle } from "./descriptor_heap.ts";
import type { CommandList, D3d12Device } from "./device.ts";
import { bytecode } from "./pipeline.ts";
import { createUavBuffer, toState, transition, withStates } from "./resources.ts";

interface Using {
  readonly device: D3d12Device;
  readonly owner: Owner;
  /** How many such reads the case has made before. Each needs descriptors of its own until the list has run. */
  readonly read: number;
}

const HEAP_TYPE = d3d.D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV;
const READS_PER_HEAP = 256;

function pipelineOf(device: D3d12Device, shape: SampleShape): Address {
  return device.pipelines.get(JSON.stringify(shape), (out) => {
    const fields = { pRootSignature: device.sampleSignature.address, CS: bytecode(sampleShader(shape)) };
    device.com.CreateComputePipelineState(
      d3d.D3D12_COMPUTE_PIPELINE_STATE_DESC.of(fields),
      ID3D12PipelineState.iid(),
      out,
    );
  }).address;
}

interface Table {
  readonly heap: Com<typeof ID3D12DescriptorHeap>;
  /** From the start of the heap, in bytes. */
  readonly offset: bigint;
}

function tableOf({ view, of }: Descriptor, buffer: Address, { device: { com, sampleHeaps }, read }: Using): Table {
  const { isArray, bytes } = sampleShapeOf(view, of.resource);
  const Flags = d3d.D3D12_DESCRIPTOR_HEAP_FLAG_SHADER_VISIBLE;
  const description = d3d.D3D12_DESCRIPTOR_HEAP_DESC.of({ Type: HEAP_TYPE, NumDescriptors: 2 * READS_PER_HEAP, Flags });
  const heap = sampleHeaps.get(
    String(Math.floor(read / READS_PER_HEAP)),
    (out) => com.CreateDescriptorHeap(description, ID3D12DescriptorHeap.iid(), out),
  );
  const increment = BigInt(com.GetDescriptorHandleIncrementSize(HEAP_TYPE));
  const offset = BigInt(2 * (read % READS_PER_HEAP)) * increment;
  const start = returnedHandle((out) => heap.GetCPUDescriptorHandleForHeapStart(out)) + offset;
  const srv = d3d.D3D12_SHADER_RESOURCE_VIEW_DESC.of({
    Format: FORMATS[view.format].dxgi,
    ViewDimension: isArray ? d3d.D3D12_SRV_DIMENSION_TEXTURE2DMSARRAY : d3d.D3D12_SRV_DIMENSION_TEXTURE2DMS,
    Shader4ComponentMapping: d3d.D3D12_DEFAULT_SHADER_4_COMPONENT_MAPPING,
    Texture2DMSArray: { FirstArraySlice: view.firstLayer, ArraySize: view.layers },
  });
  const uav = d3d.D3D12_UNORDERED_ACCESS_VIEW_DESC.of({
    Format: FORMATS.R32_TYPELESS.dxgi,
    ViewDimension: d3d.D3D12_UAV_DIMENSION_BUFFER,
    Buffer: { NumElements: bytes / 4, Flags: d3d.D3D12_BUFFER_UAV_FLAG_RAW },
  });
  com.CreateShaderResourceView(of.address, srv, start);
  com.CreateUnorderedAccessView(buffer, NULL, uav, start + increment);
  return { heap, offset };
}

/** Returns the buffer, which is then ready to be copied. */
export function recordSampleCopy(list: CommandList, source: Descriptor, using: Using): Address {
  const { device, owner } = using;
  const shape = sampleShapeOf(source.view, source.of.resource);
  const pResource = owner.create(ID3D12Resource, (out) => createUavBuffer(device, shape.bytes, out)).address;
  const { heap, offset } = tableOf(source, pResource, using);
  const written = d3d.D3D12_RESOURCE_STATE_UNORDERED_ACCESS;
  transition(list, [{ pResource, StateBefore: d3d.D3D12_RESOURCE_STATE_COMMON, StateAfter: written }]);
  withStates(list, [toState(source.of, d3d.D3D12_RESOURCE_STATE_NON_PIXEL_SHADER_RESOURCE)], () => {
    list.SetDescriptorHeaps(1, scratch.pointers([heap.address]));
    list.SetComputeRootSignature(device.sampleSignature.address);
    list.SetComputeRootDescriptorTable(
      0,
      returnedHandle((out) => heap.GetGPUDescriptorHandleForHeapStart(out)) + offset,
    );
    list.SetPipelineState(pipelineOf(device, shape));
    list.Dispatch(shape.width, shape.height, shape.layers);
  });
  transition(list, [{ pResource, StateBefore: written, StateAfter: d3d.D3D12_RESOURCE_STATE_COPY_SOURCE }]);
  return pResource;
}
