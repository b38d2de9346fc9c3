// The bound views, packed into the attachments of a render pass.
import { RTV_SLOTS } from "../../../../harness/contract/mod.ts";
import { COLOR, type RenderPass } from "./gpu/types.ts";
import type { TargetView } from "./views.ts";

export type Binding = TargetView | null;

export class Framebuffer implements RenderPass {
  /** By slot. */
  readonly targets: readonly Binding[];
  readonly attachments: readonly TargetView[];
  readonly slots: readonly number[];
  readonly depthIndex: number;
  readonly width: number;
  readonly height: number;
  readonly layers: number;

  constructor(targets: readonly Binding[], readonly depth: Binding) {
    this.targets = Array.from({ length: RTV_SLOTS }, (_, slot) => targets[slot] ?? null);
    this.attachments = [...this.targets, depth].filter((view) => view !== null);
    this.slots = this.targets.map((view) => view ? this.attachments.indexOf(view) : -1);
    this.depthIndex = depth ? this.attachments.length - 1 : -1;
    this.width = Math.min(...this.attachments.map(({ width }) => width));
    this.height = Math.min(...this.attachments.map(({ height }) => height));
    this.layers = Math.min(...this.attachments.map(({ layers }) => layers));
  }

  static around(view: TargetView): Framebuffer {
    return view.aspects & COLOR ? new Framebuffer([view], null) : new Framebuffer([], view);
  }

  holds(targets: readonly Binding[], depth: Binding): boolean {
    return depth === this.depth && this.targets.every((view, slot) => view === (targets[slot] ?? null));
  }

  /** Whether a clear in this pass reaches all of the view. */
  spans(view: TargetView): boolean {
    const isFullSize = view.width === this.width && view.height === this.height && view.layers === this.layers;
    return isFullSize && this.attachments.includes(view);
  }

  slotOf(view: TargetView): number {
    return this.targets.indexOf(view);
  }
}
