import { type Handle, type Heap, named, type Script, type View } from "../../../harness/contract/mod.ts";
import { CallFault } from "./pointers.ts";

/** What GetDescriptorHandleIncrementSize returns. */
export const INCREMENT: Readonly<Record<Heap["type"], number>> = { rtv: 32, dsv: 16 };

// Left empty before each heap, so that no handle is 0 and a range cannot run from one heap into the next.
const GAP = 4096;

/** The descriptor heaps of a case, in one address space. A CPU descriptor handle is an address in it. */
export class DescriptorHeaps {
  readonly #heaps = new Map<string, { readonly start: number; readonly end: number; readonly increment: number }>();
  readonly #memory = new Map<number, View | null>();

  constructor(private readonly script: Script) {
    let end = 0;
    for (const [heap, { type, size, descriptors }] of Object.entries(script.heaps)) {
      const start = end + GAP;
      end = start + size * INCREMENT[type];
      this.#heaps.set(heap, { start, end, increment: INCREMENT[type] });
      descriptors.forEach((view, index) => this.createView(view, { heap, index }));
    }
  }

  /** The application's arithmetic: the heap's start, plus the index times the increment. */
  address(handle: Handle | null): number {
    if (!handle) return 0;
    const { start, increment } = this.#heap(handle.heap);
    return start + handle.index * increment;
  }

  /** Memory that holds no descriptor reads as a null descriptor. */
  read(address: number): View | null {
    return this.#memory.get(address) ?? null;
  }

  createView(view: string | null, at: Handle): void {
    this.#memory.set(this.address(at), view === null ? null : named(this.script.views, view));
  }

  copy(count: number, to: Handle, from: Handle): void {
    const { increment } = this.#heap(to.heap);
    const copied = Array.from({ length: count }, (_, index) => this.read(this.address(from) + index * increment));
    copied.forEach((view, index) => this.#memory.set(this.address(to) + index * increment, view));
  }

  release(heap: string): void {
    const { start, end } = this.#heap(heap);
    for (const address of this.#memory.keys()) if (address >= start && address < end) this.#memory.delete(address);
    this.#heaps.delete(heap);
  }

  #heap(name: string) {
    const heap = this.#heaps.get(name);
    if (!heap) throw new CallFault(`Cannot use the heap "${name}": it has been released`);
    return heap;
  }
}
