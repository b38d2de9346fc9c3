// Runs the steps of one Direct3D 12 case on one command list. The call under test gets its arguments as they stand.
import { named } from "../../../harness/contract/mod.ts";
import type { D3d12Call, D3d12Script, D3d12Step, Handle, Observation, Observe } from "../../../harness/contract/mod.ts";
import { ID3D12CommandAllocator, ID3D12GraphicsCommandList, ID3D12Resource } from "../com/d3d12_interfaces.ts";
import {
  ID3D12GraphicsCommandList1,
  ID3D12GraphicsCommandList4,
  ID3D12GraphicsCommandList8,
} from "../com/d3d12_later.ts";
import * as d3d from "../com/d3d12_types.ts";
import { RECT } from "../com/dxgi.ts";
import { resultOf } from "../com/hresult.ts";
import type { Interface, Unknown } from "../com/interface.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import { Owner } from "../com/owner.ts";
import { arrayArgument } from "../common/array_argument.ts";
import { viewportOf } from "../common/descriptions.ts";
import { type LiveResource, observes } from "../common/device.ts";
import { requireOptions } from "../common/options.ts";
import { aspectArguments, colorArgument, paintScissor, paintViewport, rectsArgument } from "../common/states.ts";
import { requireFormat, requireSamples } from "../common/support.ts";
import { type Descriptor, DescriptorHeap } from "./descriptor_heap.ts";
import type { CommandList, D3d12Device } from "./device.ts";
import { pipelineOf, recordPaint } from "./paint.ts";
import { recordDraw } from "./pipeline.ts";
import { Readback } from "./readback.ts";
import { passArguments, type PassObjects, resolveTransitions } from "./render_pass.ts";
import { createResource, reversed, subresourceIndex, type Transition, transition, withStates } from "./resources.ts";
import { zeroing } from "./zero.ts";

/** A plane that a draw sees through a read-only DSV must be in DEPTH_READ. */
function readOnlyTransitions({ view, of }: Descriptor): Transition[] {
  const states = {
    pResource: of.address,
    StateBefore: d3d.D3D12_RESOURCE_STATE_DEPTH_WRITE,
    StateAfter: d3d.D3D12_RESOURCE_STATE_DEPTH_READ,
  };
  return view.readOnly.flatMap((aspect) =>
    Array.from({ length: view.layers }, (_, index) => {
      const at = { mip: view.mip, layer: view.firstLayer + index, plane: aspect === "depth" ? 0 : 1 };
      return { ...states, Subresource: subresourceIndex(of.resource, at) };
    })
  );
}

class D3d12Case {
  readonly #resources: Record<string, LiveResource> = Object.create(null);
  readonly #heaps: Record<string, DescriptorHeap> = Object.create(null);
  readonly #observations: (() => Observation)[] = [];
  readonly #readback: Readback;
  readonly #zero: (list: CommandList) => void;
  readonly #list: CommandList;
  /** The DSV that the application last passed. It decides resource states, and nothing else. */
  #passedDsv: Descriptor | undefined;
  #passTransitions: Transition[] = [];
  #result: number | undefined;
  #hasDrawn = false;

  constructor(
    private readonly device: D3d12Device,
    private readonly script: D3d12Script,
    private readonly owner: Owner,
  ) {
    requireOptions(device.com, script);
    // Creating a view reports no error, so what is optional must be asked for first.
    for (const view of Object.values(script.views)) requireFormat(device, view.format, [view.kind]);
    for (const [name, resource] of Object.entries(script.resources)) {
      requireSamples(device, resource);
      const { address } = owner.create(ID3D12Resource, (out) => createResource(device, resource, out));
      this.#resources[name] = { name, resource, address };
    }
    for (const [name, heap] of Object.entries(script.heaps)) {
      scratch.reset();
      const created = this.#heaps[name] = new DescriptorHeap(device, owner, heap);
      heap.descriptors.forEach((view, index) => created.write(index, this.#descriptor(view)));
    }
    const drawsStencil = script.steps.some((step) => step.call === "draw" && step.stencil);
    this.#readback = new Readback(device, owner, drawsStencil || observes(script, "texels"));
    this.#zero = zeroing(device, owner, Object.values(this.#resources));
    // A new list, so that a binding which wrongly survives Reset cannot reach the next case.
    this.#list = this.#createList(d3d.D3D12_COMMAND_LIST_TYPE_DIRECT);
  }

  run(afterStep: () => void): Observation[] {
    this.#prepareBuffers();
    this.#zero(this.#list);
    for (const step of this.script.steps) {
      scratch.reset();
      this.#step(step);
      afterStep();
    }
    if (!this.script.steps.some(({ call }) => call === "Close")) this.device.execute(this.#list);
    return this.#observations.map((read) => read());
  }

  #createAllocator(type: number): Address {
    const { com } = this.device;
    const iid = ID3D12CommandAllocator.iid();
    return this.owner.create(ID3D12CommandAllocator, (out) => com.CreateCommandAllocator(type, iid, out)).address;
  }

  #createList(type: number): CommandList {
    const allocator = this.#createAllocator(type);
    return this.owner.create(ID3D12GraphicsCommandList, (out) => {
      this.device.com.CreateCommandList(0, type, allocator, NULL, ID3D12GraphicsCommandList.iid(), out);
    });
  }

  #prepareBuffers(): void {
    const buffers = Object.values(this.#resources).filter(({ resource }) => resource.type === "buffer");
    const states = { StateBefore: d3d.D3D12_RESOURCE_STATE_COMMON, StateAfter: d3d.D3D12_RESOURCE_STATE_RENDER_TARGET };
    transition(this.#list, buffers.map(({ address }) => ({ pResource: address, ...states })));
  }

  #descriptor(name: string | null): Descriptor | undefined {
    if (name === null) return undefined;
    const view = named(this.script.views, name);
    return { view, of: named(this.#resources, view.resource) };
  }

  #handle({ heap, index }: Handle): bigint {
    return named(this.#heaps, heap).handle(index);
  }

  readonly #handles = (handles: readonly (Handle | null)[]): Address =>
    scratch.handles(handles.map((handle) => handle ? this.#handle(handle) : 0n));

  #record(inBundle: boolean, commands: (list: CommandList) => void): void {
    if (!inBundle) return commands(this.#list);
    const bundle = this.#createList(d3d.D3D12_COMMAND_LIST_TYPE_BUNDLE);
    commands(bundle);
    bundle.Close();
    this.#list.ExecuteBundle(bundle.address);
  }

  #step(step: D3d12Step): unknown {
    switch (step.call) {
      case "OMSetRenderTargets": {
        const { count, singleHandle, dsv, inBundle } = step;
        if (!inBundle) this.#passedDsv = dsv ? named(this.#heaps, dsv.heap).contents[dsv.index] : undefined;
        const [rtvs, depth] = [arrayArgument(step.handles, this.#handles), dsv ? this.#handles([dsv]) : NULL];
        return this.#record(inBundle, (list) => list.OMSetRenderTargets(count, rtvs, singleHandle, depth));
      }
      case "CreateRenderTargetView":
      case "CreateDepthStencilView":
        return named(this.#heaps, step.at.heap).write(step.at.index, this.#descriptor(step.view));
      case "CopyDescriptorsSimple": {
        const source = { heap: named(this.#heaps, step.from.heap), index: step.from.index, count: step.count };
        return named(this.#heaps, step.to.heap).copy(step.to.index, source);
      }
      case "Release":
        return this.owner.release(named(this.#heaps, step.heap).com);
      case "ClearState":
        this.#passedDsv = undefined;
        return this.#list.ClearState(NULL);
      case "Reset":
        this.#passedDsv = undefined;
        this.device.execute(this.#list);
        this.#list.Reset(this.#createAllocator(d3d.D3D12_COMMAND_LIST_TYPE_DIRECT), NULL);
        return this.#prepareBuffers();
      case "draw":
        return this.#draw(step);
      case "ClearRenderTargetView":
        return this.#list.ClearRenderTargetView(
          this.#handle(step.handle),
          colorArgument(step.color),
          step.rects.length,
          rectsArgument(step.rects),
        );
      case "ClearDepthStencilView":
        return this.#list.ClearDepthStencilView(
          this.#handle(step.handle),
          ...aspectArguments(step),
          step.rects.length,
          rectsArgument(step.rects),
        );
      case "OMSetBlendFactor":
        return this.#record(step.inBundle, (list) => list.OMSetBlendFactor(colorArgument(step.blendFactor)));
      case "OMSetStencilRef":
        return this.#record(step.inBundle, (list) => list.OMSetStencilRef(step.stencilRef));
      case "paint":
        return this.#paint(step);
      case "OMSetFrontAndBackStencilRef":
        return this.#record(step.inBundle, (list) => {
          this.#later(ID3D12GraphicsCommandList8, list).OMSetFrontAndBackStencilRef(step.front, step.back);
        });
      case "OMSetDepthBounds":
        return this.#record(step.inBundle, (list) => {
          this.#later(ID3D12GraphicsCommandList1, list).OMSetDepthBounds(Number(step.min), Number(step.max));
        });
      case "CreateGraphicsPipelineState":
        return this.#result = resultOf(() =>
          pipelineOf(this.device, this.script, { ...step, quality: this.#qualityOf(step) })
        );
      case "BeginRenderPass":
        return this.#beginPass(step);
      case "EndRenderPass":
        this.#later(ID3D12GraphicsCommandList4).EndRenderPass();
        return transition(this.#list, this.#passTransitions.splice(0).map(reversed));
      case "Close":
        return this.#result = resultOf(() => this.#list.Close());
      case "observe":
        return this.#observations.push(this.#observe(step));
      default:
        return step satisfies never;
    }
  }

  #later<Instance extends Unknown>(type: Interface<Instance>, list: CommandList = this.#list): Instance {
    return this.owner.require(type, list, "The device reports an option, but its list lacks the interface for it");
  }

  #beginPass(step: D3d12Call<"BeginRenderPass">): void {
    const objects: PassObjects = {
      at: (handle) => ({
        ...named(this.#heaps, handle.heap).contents[handle.index]!,
        cpuDescriptor: this.#handle(handle),
      }),
      resourceOf: (view) => this.#descriptor(view)!.of,
    };
    this.#passedDsv = undefined;
    this.#passTransitions = resolveTransitions(step, objects);
    transition(this.#list, this.#passTransitions);
    this.#later(ID3D12GraphicsCommandList4).BeginRenderPass(...passArguments(step, objects), 0);
  }

  #observe({ tables, texels }: Observe): () => Observation {
    if (tables.includes("written")) {
      const read = this.#readback.record(this.#list, Object.values(this.#resources));
      return () => ({ written: read() });
    }
    const result = tables.includes("result") && { result: this.#result };
    const readers = texels?.map((name) => {
      const { view, of } = this.#descriptor(name)!;
      return [name, this.#readback.recordTexels(this.#list, view, of)] as const;
    });
    return () => ({
      ...result,
      ...readers && { texels: Object.fromEntries(readers.map(([name, read]) => [name, read()])) },
    });
  }

  #draw(step: D3d12Call<"draw">): void {
    // A needless clear could make the implementation bind its targets afresh, and so hide a fault.
    if (this.#hasDrawn) this.#zero(this.#list);
    this.#hasDrawn = true;
    const [right, bottom] = step.viewport;
    this.#list.RSSetViewports(1, viewportOf(step.viewport));
    this.#list.RSSetScissorRects(1, RECT.of({ right, bottom }));
    this.#onTargets(step, (list, quality) => recordDraw(this.device, list, { ...step, quality }));
  }

  #paint(step: D3d12Call<"paint">): void {
    this.#list.RSSetViewports(1, paintViewport(step));
    this.#list.RSSetScissorRects(1, paintScissor(step));
    this.#onTargets(step, (list, quality) => recordPaint(this.device, list, { ...step, quality }, this.script));
  }

  #qualityOf({ samples }: { samples: number }): number {
    return Object.values(this.script.resources).find((resource) => resource.samples === samples)?.quality ?? 0;
  }

  /** Records while the DSV is in the states that it needs. `commands` gets the targets' quality level. */
  #onTargets(step: D3d12Call<"draw" | "paint">, commands: (list: CommandList, quality: number) => void): void {
    withStates(this.#list, this.#passedDsv ? readOnlyTransitions(this.#passedDsv) : [], () => {
      this.#record(step.inBundle, (list) => commands(list, this.#qualityOf(step)));
    });
  }
}

/** However the case ends, its objects are released and the device is idle. */
export function runD3d12Case(device: D3d12Device, script: D3d12Script, afterStep: () => void): Observation[] {
  device.requireLevel(script.featureLevel);
  const owner = new Owner();
  try {
    return new D3d12Case(device, script, owner).run(afterStep);
  } finally {
    owner.releaseAll();
    device.pipelines.trim();
    device.readbackBuffers.trim();
  }
}
