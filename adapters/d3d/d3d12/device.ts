import type { FeatureLevel } from "../../../harness/contract/mod.ts";
import * as com from "../com/d3d12_interfaces.ts";
import { ID3D12Device2 } from "../com/d3d12_later.ts";
import * as d3d from "../com/d3d12_types.ts";
import { ID3D10Blob } from "../com/dxgi.ts";
import { check, failed, HRESULTS } from "../com/hresult.ts";
import type { Com, Unknown } from "../com/interface.ts";
import { kernel32, type Library } from "../com/library.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import { ObjectCache, Owner } from "../com/owner.ts";
import { INFINITE } from "../com/win32.ts";
import { type Device, type DeviceOptions, FEATURE_LEVEL, Unsupported } from "../common/device.ts";
import type { InfoQueue } from "../common/info_queue.ts";
import type { SupportQueries } from "../common/support.ts";
import { PAINT_CONSTANT_WORDS } from "../shaders/mod.ts";

export type CommandList = Com<typeof com.ID3D12GraphicsCommandList>;

/** This must come before the process has any device: a later call removes those that exist. */
export function enableDebugLayer(library: Library): void {
  const owner = new Owner();
  const getInterface = library.get("D3D12GetDebugInterface");
  owner.receive(com.ID3D12Debug, (out) => getInterface(com.ID3D12Debug.iid(), out))?.EnableDebugLayer();
  owner.releaseAll();
}

function createDevice({ library, adapter }: DeviceOptions, out: Address): void {
  const result = library.get("D3D12CreateDevice")(adapter, FEATURE_LEVEL["11_0"], com.ID3D12Device.iid(), out);
  if (result === HRESULTS.DXGI_ERROR_UNSUPPORTED) {
    throw new Unsupported("featureLevel", "The adapter has no Direct3D 12 device of feature level 11_0.");
  }
  check("D3D12CreateDevice", result);
}

export class D3d12Device implements Device, SupportQueries {
  readonly #owner = new Owner();
  readonly #queue: Com<typeof com.ID3D12CommandQueue>;
  readonly #fence: Com<typeof com.ID3D12Fence>;
  readonly #fenceEvent: Address;
  #fenceValue = 0;
  #paintSignature: Unknown | undefined;
  #sampleSignature: Unknown | undefined;
  #later: Com<typeof ID3D12Device2> | undefined;
  readonly com: Com<typeof com.ID3D12Device>;
  readonly infoQueue: InfoQueue | undefined;
  /** Empty: the shaders of a draw take no parameters. */
  readonly rootSignature: Unknown;
  readonly pipelines = new ObjectCache(com.ID3D12PipelineState, 1024);
  /** For reading samples. Wine takes over a second to make one. */
  readonly sampleHeaps = new ObjectCache(com.ID3D12DescriptorHeap, Infinity);
  readonly readbackBuffers = new ObjectCache(com.ID3D12Resource, 64);

  constructor(private readonly options: DeviceOptions) {
    const owner = this.#owner;
    try {
      const device = this.com = owner.create(com.ID3D12Device, (out) => createDevice(options, out));
      const { ID3D12CommandQueue, ID3D12Fence } = com;
      const queue = d3d.D3D12_COMMAND_QUEUE_DESC.of({ Type: d3d.D3D12_COMMAND_LIST_TYPE_DIRECT });
      this.#queue = owner.create(
        ID3D12CommandQueue,
        (out) => device.CreateCommandQueue(queue, ID3D12CommandQueue.iid(), out),
      );
      this.#fence = owner.create(ID3D12Fence, (out) => device.CreateFence(0, 0, ID3D12Fence.iid(), out));
      this.rootSignature = this.#createRootSignature(d3d.D3D12_ROOT_SIGNATURE_DESC.of({}));
      this.infoQueue = options.debugLayer ? owner.query(com.ID3D12InfoQueue, device) : undefined;
    } catch (error) {
      owner.releaseAll();
      throw error;
    }
    this.#fenceEvent = kernel32.get("CreateEventW")(NULL, 0, 0, NULL);
  }

  /** It has the constants of a paint. Made at first use, so that a run of binding cases does not depend on it. */
  get paintSignature(): Unknown {
    return this.#paintSignature ??= this.#createRootSignature(d3d.D3D12_ROOT_SIGNATURE_DESC.of({
      NumParameters: 1,
      pParameters: d3d.D3D12_ROOT_PARAMETER.of({
        ParameterType: d3d.D3D12_ROOT_PARAMETER_TYPE_32BIT_CONSTANTS,
        Constants: { Num32BitValues: PAINT_CONSTANT_WORDS },
      }),
    }));
  }

  /** One table, with the texture whose samples are read and the buffer that they go to. */
  get sampleSignature(): Unknown {
    const ranges = () =>
      [d3d.D3D12_DESCRIPTOR_RANGE_TYPE_SRV, d3d.D3D12_DESCRIPTOR_RANGE_TYPE_UAV]
        .map((RangeType, index) => ({ RangeType, NumDescriptors: 1, OffsetInDescriptorsFromTableStart: index }));
    return this.#sampleSignature ??= this.#createRootSignature(d3d.D3D12_ROOT_SIGNATURE_DESC.of({
      NumParameters: 1,
      pParameters: d3d.D3D12_ROOT_PARAMETER.of({
        ParameterType: d3d.D3D12_ROOT_PARAMETER_TYPE_DESCRIPTOR_TABLE,
        DescriptorTable: { NumDescriptorRanges: 2, pDescriptorRanges: d3d.D3D12_DESCRIPTOR_RANGE.of(...ranges()) },
      }),
    }));
  }

  get later(): Com<typeof ID3D12Device2> {
    return this.#later ??= this.#owner.require(ID3D12Device2, this.com, "A pipeline stream needs ID3D12Device2");
  }

  #createRootSignature(description: Address): Unknown {
    const serialize = this.options.library.get("D3D12SerializeRootSignature");
    const blob = this.#owner.create(ID3D10Blob, (out) => {
      serialize(description, d3d.D3D_ROOT_SIGNATURE_VERSION_1, out, NULL);
    });
    const iid = com.ID3D12RootSignature.iid();
    return this.#owner.create(com.ID3D12RootSignature, (out) => {
      this.com.CreateRootSignature(0, blob.GetBufferPointer(), blob.GetBufferSize(), iid, out);
    });
  }

  /** Closes a list, runs it, and waits. So the device is idle at all other times. */
  execute(list: CommandList): void {
    list.Close();
    this.#queue.ExecuteCommandLists(1, scratch.pointers([list.address]));
    this.#queue.Signal(this.#fence.address, ++this.#fenceValue);
    this.#fence.SetEventOnCompletion(this.#fenceValue, this.#fenceEvent);
    kernel32.get("WaitForSingleObject")(this.#fenceEvent, INFINITE);
  }

  requireLevel(level: FeatureLevel): void {
    if (level === "11_0") return;
    const type = d3d.D3D12_FEATURE_DATA_FEATURE_LEVELS;
    const requested = [FEATURE_LEVEL["11_0"], FEATURE_LEVEL[level]];
    const data = type.of({ NumFeatureLevels: requested.length, pFeatureLevelsRequested: scratch.uints(requested) });
    check("CheckFeatureSupport", this.com.CheckFeatureSupport(d3d.D3D12_FEATURE_FEATURE_LEVELS, data, type.size));
    if (scratch.uintAt(type.field(data, "MaxSupportedFeatureLevel")) >= FEATURE_LEVEL[level]) return;
    throw new Unsupported("featureLevel", `The Direct3D 12 device does not have feature level ${level}.`);
  }

  formatSupport(Format: number): number {
    const type = d3d.D3D12_FEATURE_DATA_FORMAT_SUPPORT;
    const data = type.of({ Format });
    const result = this.com.CheckFeatureSupport(d3d.D3D12_FEATURE_FORMAT_SUPPORT, data, type.size);
    return failed(result) ? 0 : scratch.uintAt(type.field(data, "Support1"));
  }

  qualityLevels(Format: number, SampleCount: number): number {
    const type = d3d.D3D12_FEATURE_DATA_MULTISAMPLE_QUALITY_LEVELS;
    const data = type.of({ Format, SampleCount });
    const result = this.com.CheckFeatureSupport(d3d.D3D12_FEATURE_MULTISAMPLE_QUALITY_LEVELS, data, type.size);
    return failed(result) ? 0 : scratch.uintAt(type.field(data, "NumQualityLevels"));
  }

  removedReason(): number {
    return this.com.GetDeviceRemovedReason();
  }

  close(): number {
    this.pipelines.trim(0);
    this.sampleHeaps.trim(0);
    this.readbackBuffers.trim(0);
    kernel32.get("CloseHandle")(this.#fenceEvent);
    return this.#owner.releaseAll();
  }
}
