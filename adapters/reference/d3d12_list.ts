import {
  type D3d12Call,
  type D3d12Script,
  type D3d12Step,
  type Handle,
  type Observation,
  type Observe,
  type PixelStep,
  type Region,
  RTV_SLOTS,
} from "../../harness/contract/mod.ts";
import {
  type Binding,
  entriesOf,
  extentOf,
  type Slot,
  slotsFrom,
  type Trace,
  UNDEFINED,
  viewBinding,
} from "./binding.ts";
import type { Attachments, Rasteriser } from "./raster.ts";

type SetTargets = D3d12Call<"OMSetRenderTargets">;

function placeOf({ view }: Binding): string {
  return `${view.resource} ${view.mip} ${view.firstLayer} ${view.firstElement}`;
}

/** A Direct3D 12 command list, with the descriptor heaps that it reads. */
export class D3d12List {
  /** An entry is a view, null for a null descriptor, or undefined if it was never written. */
  protected readonly heaps: Map<string, (string | null | undefined)[]>;
  protected readonly rasteriser: Rasteriser;
  protected rtvs: readonly Slot[] = [];
  protected dsv: Slot = null;
  protected written: Region[] = [];

  constructor(
    protected readonly script: D3d12Script,
    model: { Rasteriser: typeof Rasteriser },
    protected readonly trace: Trace,
  ) {
    this.heaps = new Map(Object.entries(script.heaps).map(([name, heap]) => [name, [...heap.descriptors]]));
    this.rasteriser = new model.Rasteriser(trace);
  }

  call(step: Exclude<D3d12Step, Observe>): void {
    switch (step.call) {
      case "OMSetRenderTargets":
        return this.setRenderTargets(step);
      case "CreateRenderTargetView":
      case "CreateDepthStencilView":
        return this.write(step.at, step.view);
      case "CopyDescriptorsSimple":
        for (let index = 0; index < step.count; index++) {
          this.write(this.advance(step.to, index), this.read(this.advance(step.from, index)));
        }
        return;
      case "Release":
        this.heaps.delete(step.heap);
        return;
      // d3d12.state.reset, d3d12.state.clear
      case "Reset":
      case "ClearState":
        [this.rtvs, this.dsv] = [[], null];
        return;
      case "draw":
        this.written = this.draw(step, { rtvs: slotsFrom(this.rtvs), dsv: this.dsv });
        return;
      default:
        step satisfies PixelStep;
    }
  }

  observe(_step: Observe): Observation {
    return { written: this.written };
  }

  /** d3d12.set.replaces_all. d3d12.capture.*: the descriptors are read now, and never again. */
  protected setRenderTargets(step: SetTargets): void {
    if (step.inBundle) return this.trace("d3d12.state.set_in_bundle");
    if (step.count > RTV_SLOTS) return this.trace("d3d12.set.too_many");
    this.rtvs = this.withoutRepeats(this.handlesOf(step).map((handle) => this.capture(handle)));
    this.dsv = step.dsv && this.capture(step.dsv);
    this.traceMixedSizes();
  }

  /** d3d12.layout.list, d3d12.layout.range, d3d12.set.none, d3d12.set.zero_count_unread */
  protected handlesOf({ count, handles, singleHandle }: SetTargets): (Handle | null)[] {
    if (handles === null && count > 0) this.trace(UNDEFINED);
    if (handles === "unreadable" && !singleHandle) this.trace("d3d12.set.zero_count_list_pointer");
    if (singleHandle > 1) this.trace("d3d12.layout.true_value");
    this.trace(singleHandle ? "d3d12.layout.range" : "d3d12.layout.list");
    if (!singleHandle) return entriesOf(handles, count);
    const [first] = entriesOf(handles, Math.min(count, 1));
    return Array.from({ length: count }, (_, index) => first ? this.advance(first, index) : null);
  }

  /** d3d12.layout.increment */
  protected advance({ heap, index }: Handle, descriptors: number): Handle {
    return { heap, index: index + descriptors };
  }

  /** d3d12.set.null_descriptor */
  protected capture(handle: Handle | null): Slot {
    const name = handle && this.read(handle);
    if (handle === null) this.trace("d3d12.set.zero_handle");
    if (name === undefined) this.trace("d3d12.set.unwritten");
    return viewBinding(this.script, name ?? null);
  }

  protected read({ heap, index }: Handle): string | null | undefined {
    return this.heaps.get(heap)?.[index];
  }

  /** d3d12.capture.latest */
  protected write({ heap, index }: Handle, view: string | null | undefined): void {
    this.heaps.get(heap)![index] = view;
  }

  /** d3d12.state.bundle_inherits: a draw in a bundle is like any other. */
  protected draw(step: D3d12Call<"draw">, attachments: Attachments): Region[] {
    const { dsv } = attachments;
    this.rtvs.forEach((rtv, slot) => {
      if (!rtv && step.formats[slot]) this.trace("d3d12.set.null_descriptor_typed");
      if (rtv && (rtv.view.format !== step.formats[slot] || rtv.resource.samples !== step.samples)) {
        this.trace(UNDEFINED);
      }
    });
    if (step.formats.length > this.rtvs.length) this.trace("d3d12.set.unbound_slot");
    if (!dsv && step.depthFormat) this.trace("d3d12.set.pipeline_depth_format");
    if (dsv && dsv.view.format !== step.depthFormat) this.trace("d3d12.set.dsv_without_format");
    if (!dsv && !step.depthFormat && step.depth === "reject") this.trace(UNDEFINED);
    const writes = { depth: step.depth === "write", stencil: step.stencil };
    if (dsv && (dsv.resource.samples !== step.samples || dsv.view.readOnly.some((it) => writes[it]))) {
      this.trace(UNDEFINED);
    }
    return this.rasteriser.drawToAttachments(step, attachments);
  }

  /** Direct3D 12 drops no call. No rule says what one view in two slots draws; here the later slot wins. */
  private withoutRepeats(rtvs: readonly Slot[]): Slot[] {
    const places = rtvs.map((rtv) => rtv && placeOf(rtv));
    return rtvs.map((rtv, slot) => {
      if (!rtv || places.lastIndexOf(placeOf(rtv)) === slot) return rtv;
      this.trace("d3d12.set.same_view_twice");
      return null;
    });
  }

  private traceMixedSizes(): void {
    const [first, ...others] = this.rtvs.filter((rtv) => rtv !== null);
    if (!first) return;
    const sizeOf = (binding: Binding) => JSON.stringify([extentOf(binding), binding.resource.type]);
    if (others.some((rtv) => sizeOf(rtv) !== sizeOf(first))) this.trace("d3d12.set.mixed_sizes");
    if (!this.dsv) return;
    const [target, depth] = [extentOf(first), extentOf(this.dsv)];
    if (depth.width > target.width || depth.height > target.height) this.trace("d3d12.set.larger_dsv");
    if (depth.width < target.width || depth.height < target.height || depth.layers !== target.layers) {
      this.trace("d3d12.set.mixed_sizes");
    }
  }
}
