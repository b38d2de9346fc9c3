import type { Format } from "../../contract/formats.ts";
import type { Handle, Heap, View } from "../../contract/objects.ts";
import { DataError, type Path } from "../../input/data_error.ts";
import { quote } from "../../input/suggest.ts";
import type { CaseObjects } from "../../vectors/case_objects.ts";
import { callsOn } from "../call.ts";

/** A view's name; null for a null descriptor, and undefined for one that was never written. */
type Descriptor = string | null | undefined;

/**
 * A pipeline must name the formats of the targets that it draws to, so this follows which views the application means
 * to bind. That picks formats only; it never becomes an expectation.
 */
export class Scene {
  readonly #descriptors = new Map<string, Descriptor[]>();
  meantTargets: readonly (View | null)[] = [];
  meantDepth: View | null = null;
  /** Kept after a slot is unbound, so that a binding that wrongly stays is drawn to. */
  readonly lastFormats = new Map<number, Format>();

  constructor(readonly objects: CaseObjects) {}

  /** Reads `Heap.index`, or a view's name. From there on, `span` descriptors must lie in the heap. */
  handle(text: string, path: Path, { type, span = 1 }: { type?: Heap["type"]; span?: number }): Handle {
    const dot = text.lastIndexOf(".");
    const handle = dot < 0
      ? { heap: this.objects.useHeapOfView(text, path), index: 0 }
      : { heap: text.slice(0, dot), index: Number(text.slice(dot + 1)) };
    const heap = this.objects.useHeap(handle.heap, path);
    if (type && heap.type !== type) throw new DataError(path, `${quote(text)} is not in a heap of type ${type}.`);
    if (handle.index + span > heap.size) {
      throw new DataError(path, `${span} descriptors from ${text} run past the heap, which has ${heap.size}.`);
    }
    if (!this.#descriptors.has(handle.heap)) this.#descriptors.set(handle.heap, [...heap.descriptors]);
    return handle;
  }

  contentsOf({ heap }: Handle): Descriptor[] {
    return this.#descriptors.get(heap)!;
  }

  viewAt(handle: Handle | null | undefined, offset = 0): View | null {
    const name = handle && this.contentsOf(handle)[handle.index + offset];
    return name ? this.objects.scope.view(name, []) : null;
  }

  mean(targets: readonly (View | null)[], depth: View | null): void {
    this.meantTargets = targets;
    this.meantDepth = depth;
    for (const [slot, view] of targets.entries()) if (view) this.lastFormats.set(slot, view.format);
  }
}

export const call = callsOn<Scene>();
