// Records copies of a case's memory into the case's own command list, so that its bindings survive an observation.
import { channelsOf, findMarks, type Format, FORMATS, isDepth, mipExtent } from "../../../harness/contract/mod.ts";
import { codesAt, findTexels, layoutOf, viewExtent } from "../../../harness/contract/mod.ts";
import type { Plane, Region, Resource, TexelRegion, View } from "../../../harness/contract/mod.ts";
import { ID3D12Resource } from "../com/d3d12_interfaces.ts";
import * as d3d from "../com/d3d12_types.ts";
import type { Com } from "../com/interface.ts";
import { type Address, NULL } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { roundUp } from "../com/struct.ts";
import { type LiveResource, POISON } from "../common/device.ts";
import { sampleShapeOf, samplesIn } from "../common/samples.ts";
import { requireResolve } from "../common/support.ts";
import type { CommandList, D3d12Device } from "./device.ts";
import {
  bufferLocation,
  createCpuBuffer,
  createResource,
  mapBuffer,
  subresourceIndex,
  subresourceLocation,
  toState,
  withStates,
} from "./resources.ts";
import { recordSampleCopy } from "./samples.ts";

const SMALLEST_BUFFER = 1 << 16;

/** One plane of one subresource, and its place in the readback buffer. */
interface Footprint {
  readonly source: LiveResource;
  readonly subresource: number;
  readonly format: Format;
  readonly slices: number;
  readonly plane: Omit<Plane, "data">;
}

/** A copy has one plane. Depth beside stencil is copied as 32 bits, and stencil as 8. */
function planesOf({ format, storageFormat }: Resource): (Pick<Plane, "aspect" | "encoding"> & { format: Format })[] {
  const { aspects, encoding } = FORMATS[format];
  if (!aspects?.stencil) return [{ aspect: aspects ? "depth" : "color", encoding: encoding!, format: storageFormat }];
  return [
    { aspect: "depth", encoding: encoding!, format: "R32_TYPELESS" },
    { aspect: "stencil", encoding: "uint8", format: "R8_TYPELESS" },
  ];
}

function layOut(sources: readonly LiveResource[], withStencil: boolean): { footprints: Footprint[]; bytes: number } {
  const footprints: Footprint[] = [];
  let offset = 0;
  for (const source of sources) {
    const { resource } = source;
    for (const [planeIndex, { format, aspect, encoding }] of planesOf(resource).entries()) {
      if (aspect === "stencil" && !withStencil) continue;
      for (let index = 0; index < resource.mips * resource.layers; index++) {
        const [mip, layer] = [index % resource.mips, Math.floor(index / resource.mips)];
        const { width, height, layers } = mipExtent(resource, mip);
        const slices = resource.type === "texture3d" ? layers : 1;
        const texelBytes = FORMATS[format].bytes;
        const rowBytes = roundUp(width * texelBytes, d3d.D3D12_TEXTURE_DATA_PITCH_ALIGNMENT);
        const plane = {
          resource: source.name,
          mip,
          layer,
          aspect,
          encoding,
          channels: aspect === "color" ? channelsOf(resource.format) : 1,
          offset,
          texelBytes,
          rowBytes,
          width,
          height,
        };
        const subresource = subresourceIndex(resource, { mip, layer, plane: planeIndex });
        footprints.push({ source, subresource, format, slices, plane });
        offset = roundUp(offset + rowBytes * height * slices, d3d.D3D12_TEXTURE_DATA_PLACEMENT_ALIGNMENT);
      }
    }
  }
  return { footprints, bytes: offset };
}

function recordCopy(
  list: CommandList,
  buffer: Address,
  { source, subresource, format, slices, plane }: Footprint,
): void {
  const { offset, width } = plane;
  if (source.resource.type === "buffer") {
    list.CopyBufferRegion(buffer, offset, source.address, 0, width * plane.texelBytes);
    return;
  }
  const to = bufferLocation(buffer, { ...plane, format, slices });
  list.CopyTextureRegion(to, 0, 0, 0, subresourceLocation(source, subresource), NULL);
}

/** The debug layer warns of any written range on a readback heap. The GPU never reads what the CPU put there. */
function unmap(buffer: Com<typeof ID3D12Resource>): void {
  buffer.Unmap(0, d3d.D3D12_RANGE.of({}));
}

function marksIn(data: DataView, { plane, slices }: Footprint): Region[] {
  return Array.from({ length: slices }, (_, slice) => {
    const offset = plane.offset + slice * plane.rowBytes * plane.height;
    return findMarks({ ...plane, data, layer: plane.layer + slice, offset });
  }).flat();
}

function texelsIn(data: DataView, footprints: readonly Footprint[], view: View): TexelRegion[] {
  const { resource } = footprints[0]!.source;
  // Each aspect has a plane of its own, in which it starts at the lowest bit.
  const channels = layoutOf(view.format);
  const byPlane = isDepth(view) ? channels.map((channel) => [{ ...channel, shift: 0 }]) : [channels];
  return findTexels(viewExtent(view, resource), (x, y, index) => {
    const [layer, slice] = resource.type === "texture3d" ? [0, view.firstLayer + index] : [view.firstLayer + index, 0];
    const planes = footprints.map(({ plane }) => plane).filter((it) => it.mip === view.mip && it.layer === layer);
    return planes.flatMap(({ offset, rowBytes, height, texelBytes }, plane) => {
      const row = offset + (slice * height + y) * rowBytes;
      return codesAt(byPlane[plane]!, data, row + (view.firstElement + x) * texelBytes);
    });
  });
}

export class Readback {
  #sampleReads = 0;
  #recorded = 0;

  /**
   * Stencil is copied only for a case that draws to it or reads texels. An implementation that cannot copy that plane
   * may read outside the texture, and must not spoil the cases that merely have a format with stencil.
   */
  constructor(
    private readonly device: D3d12Device,
    private readonly owner: Owner,
    private readonly withStencil: boolean,
  ) {}

  /** Returns the function that reads the marks, once the list has run. */
  record(list: CommandList, resources: readonly LiveResource[]): () => Region[] {
    const sources = resources.filter(({ resource }) => resource.samples === 1 || !isDepth(resource))
      .map((live) => live.resource.samples === 1 ? live : this.#resolve(list, live));
    if (sources.length === 0) return () => [];
    return this.#copy(list, sources, (data, footprints) => footprints.flatMap((it) => marksIn(data, it)));
  }

  /** Likewise for the codes of one view. */
  recordTexels(list: CommandList, view: View, live: LiveResource): () => TexelRegion[] {
    if (live.resource.samples > 1) return this.#recordSamples(list, view, live);
    return this.#copy(list, [live], (data, footprints) => texelsIn(data, footprints, view));
  }

  #recordSamples(list: CommandList, view: View, live: LiveResource): () => TexelRegion[] {
    const { bytes } = sampleShapeOf(view, live.resource);
    const samples = recordSampleCopy(list, { view, of: live }, {
      device: this.device,
      owner: this.owner,
      read: this.#sampleReads++,
    });
    const record = (buffer: Address) => list.CopyBufferRegion(buffer, 0, samples, 0, bytes);
    return this.#through(bytes, record, (data) => samplesIn(data, view, live.resource));
  }

  #copy<Found>(
    list: CommandList,
    sources: readonly LiveResource[],
    find: (data: DataView, footprints: readonly Footprint[]) => Found,
  ): () => Found {
    const { footprints, bytes } = layOut(sources, this.withStencil);
    const record = (buffer: Address) =>
      withStates(list, sources.map((source) => toState(source, d3d.D3D12_RESOURCE_STATE_COPY_SOURCE)), () => {
        for (const footprint of footprints) recordCopy(list, buffer, footprint);
      });
    return this.#through(bytes, record, (data) => find(data, footprints));
  }

  /** `record` fills a readback buffer, which the returned function reads. */
  #through<Found>(bytes: number, record: (buffer: Address) => void, find: (data: DataView) => Found): () => Found {
    const buffer = this.#buffer(bytes);
    new Uint8Array(mapBuffer(buffer, bytes).buffer).fill(POISON);
    unmap(buffer);
    record(buffer.address);
    return () => {
      const found = find(mapBuffer(buffer, bytes));
      unmap(buffer);
      return found;
    };
  }

  #buffer(bytes: number): Com<typeof ID3D12Resource> {
    const size = Math.max(SMALLEST_BUFFER, 2 ** Math.ceil(Math.log2(bytes)));
    const key = `${size} #${this.#recorded++}`;
    return this.device.readbackBuffers.get(key, (out) => createCpuBuffer(this.device, "readback", size, out));
  }

  #twin({ name, resource: original }: LiveResource, changes: Partial<Resource>): LiveResource {
    const resource = { ...original, ...changes };
    const { address } = this.owner.create(ID3D12Resource, (out) => createResource(this.device, resource, out));
    return { name, resource, address };
  }

  /** Wine 10 skips most resolves of typeless textures, and what was read would be whatever the memory last held. */
  #typed(list: CommandList, live: LiveResource): LiveResource {
    const { format, storageFormat } = live.resource;
    if (storageFormat === format) return live;
    const typed = this.#twin(live, { storageFormat: format });
    const states = [
      toState(live, d3d.D3D12_RESOURCE_STATE_COPY_SOURCE),
      toState(typed, d3d.D3D12_RESOURCE_STATE_COPY_DEST),
    ];
    withStates(list, states, () => list.CopyResource(typed.address, live.address));
    return typed;
  }

  #resolve(list: CommandList, multisampled: LiveResource): LiveResource {
    requireResolve(this.device, multisampled.resource.format);
    const live = this.#typed(list, multisampled);
    const resolved = this.#twin(live, { samples: 1, quality: 0 });
    const { resource, address } = resolved;
    const states = [
      toState(live, d3d.D3D12_RESOURCE_STATE_RESOLVE_SOURCE),
      toState(resolved, d3d.D3D12_RESOURCE_STATE_RESOLVE_DEST),
    ];
    withStates(list, states, () => {
      for (let layer = 0; layer < resource.layers; layer++) {
        list.ResolveSubresource(address, layer, live.address, layer, FORMATS[resource.format].dxgi);
      }
    });
    return resolved;
  }
}
