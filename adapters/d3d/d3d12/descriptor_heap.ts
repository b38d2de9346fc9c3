import type { Heap, View } from "../../../harness/contract/mod.ts";
import { FORMATS } from "../../../harness/contract/mod.ts";
import { DEPTH_STENCIL_VIEW_DESC, DSV_DIMENSION_TEXTURE2D, RTV_DIMENSION_TEXTURE2D } from "../com/both_apis.ts";
import { ID3D12DescriptorHeap } from "../com/d3d12_interfaces.ts";
import * as d3d from "../com/d3d12_types.ts";
import type { Com } from "../com/interface.ts";
import { type Address, NULL, POINTER_BYTES, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { viewDescription } from "../common/descriptions.ts";
import { type LiveResource } from "../common/device.ts";
import type { D3d12Device } from "./device.ts";

export interface Descriptor {
  readonly view: View;
  readonly of: LiveResource;
}

const HEAP_TYPE = { rtv: d3d.D3D12_DESCRIPTOR_HEAP_TYPE_RTV, dsv: d3d.D3D12_DESCRIPTOR_HEAP_TYPE_DSV };

/** A null descriptor still needs a valid format and dimension. */
const VIEW_KINDS = {
  rtv: {
    create: "CreateRenderTargetView",
    type: d3d.D3D12_RENDER_TARGET_VIEW_DESC,
    nullFields: { Format: FORMATS.R8G8B8A8_UNORM.dxgi, ViewDimension: RTV_DIMENSION_TEXTURE2D },
  },
  dsv: {
    create: "CreateDepthStencilView",
    type: DEPTH_STENCIL_VIEW_DESC,
    nullFields: { Format: FORMATS.D32_FLOAT.dxgi, ViewDimension: DSV_DIMENSION_TEXTURE2D },
  },
} as const;

export function returnedHandle(get: (out: Address) => unknown): bigint {
  const out = scratch.zeros(POINTER_BYTES);
  get(out);
  return scratch.data.getBigUint64(out - scratch.start, true);
}

export class DescriptorHeap {
  readonly com: Com<typeof ID3D12DescriptorHeap>;
  readonly #type: Heap["type"];
  readonly #start: bigint;
  readonly #increment: number;
  /** What the application wrote where. It needs that to choose resource states. */
  readonly contents: (Descriptor | undefined)[] = [];

  constructor(private readonly device: D3d12Device, owner: Owner, { type, size }: Pick<Heap, "type" | "size">) {
    const description = d3d.D3D12_DESCRIPTOR_HEAP_DESC.of({ Type: HEAP_TYPE[type], NumDescriptors: size });
    this.com = owner.create(ID3D12DescriptorHeap, (out) => {
      device.com.CreateDescriptorHeap(description, ID3D12DescriptorHeap.iid(), out);
    });
    this.#type = type;
    this.#start = returnedHandle((out) => this.com.GetCPUDescriptorHandleForHeapStart(out));
    this.#increment = device.com.GetDescriptorHandleIncrementSize(HEAP_TYPE[type]);
  }

  handle(index: number): bigint {
    return this.#start + BigInt(index * this.#increment);
  }

  /** Writes a view, or a null descriptor. */
  write(index: number, descriptor: Descriptor | undefined): void {
    const { create, type, nullFields } = VIEW_KINDS[this.#type];
    const description = descriptor
      ? viewDescription(type, descriptor.view, descriptor.of.resource)
      : type.of(nullFields);
    this.device.com[create](descriptor?.of.address ?? NULL, description, this.handle(index));
    this.contents[index] = descriptor;
  }

  copy(index: number, source: { heap: DescriptorHeap; index: number; count: number }): void {
    const { heap, count } = source;
    this.device.com.CopyDescriptorsSimple(count, this.handle(index), heap.handle(source.index), HEAP_TYPE[this.#type]);
    for (let offset = 0; offset < count; offset++) this.contents[index + offset] = heap.contents[source.index + offset];
  }
}
