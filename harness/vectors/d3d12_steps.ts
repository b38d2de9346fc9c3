// Turns the Direct3D 12 steps of a vector into those of a script.
import { RTV_SLOTS } from "../contract/constants.ts";
import type { Format } from "../contract/formats.ts";
import type { Heap, View } from "../contract/objects.ts";
import type { D3d12Call, D3d12Step, Handle } from "../contract/steps.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { quote } from "../input/suggest.ts";
import { lengthOf, pointerOf } from "./arguments.ts";
import type { CaseObjects } from "./case_objects.ts";
import { commonDraw, DEFAULT_FORMAT, shaderSlots, targetType } from "./draws.ts";
import type { D3d12Source } from "./step_schema.ts";

type CallSource = Exclude<D3d12Source, { name: "expect" | "outcomes" }>;
type Args<Name extends CallSource["name"]> = Extract<CallSource, { name: Name }>["args"];

/**
 * A pipeline must name the formats of the targets that it draws to, so this follows which views the application means
 * to bind. That picks formats only; it never becomes an expectation.
 */
export class D3d12Steps {
  readonly #descriptors = new Map<string, (string | null | undefined)[]>();
  #meantTargets: (View | null)[] = [];
  #meantDepth: View | null = null;
  /** Kept after a slot is unbound, so that a binding that wrongly stays is drawn to. */
  readonly #lastFormats = new Map<number, Format>();

  constructor(private readonly objects: CaseObjects) {}

  resolve({ name, args }: CallSource, path: Path): D3d12Step {
    switch (name) {
      case "OMSetRenderTargets":
        return this.#setRenderTargets(args, path);
      case "CreateRenderTargetView":
      case "CreateDepthStencilView": {
        const type = name === "CreateRenderTargetView" ? "rtv" : "dsv";
        const at = this.#handle(args.at, type, 1, [...path, "at"]);
        if (args.view !== null) this.objects.useView(args.view, [...path, "view"], type);
        this.#contents(at)[at.index] = args.view;
        return { call: name, view: args.view, at };
      }
      case "CopyDescriptorsSimple": {
        const { count = 1 } = args;
        const from = this.#handle(args.from, undefined, count, [...path, "from"]);
        const to = this.#handle(args.to, this.objects.useHeap(from.heap, path).type, count, [...path, "to"]);
        if (from.heap === to.heap && Math.abs(from.index - to.index) < count) {
          throw new DataError(path, "The two ranges of a copy may not overlap.");
        }
        for (let i = 0; i < count; i++) this.#contents(to)[to.index + i] = this.#contents(from)[from.index + i];
        return { call: name, count, to, from };
      }
      case "Release":
        this.objects.useHeap(args.heap, path);
        this.objects.release("heap", args.heap);
        return { call: name, heap: args.heap };
      case "ClearState":
      case "Reset":
        [this.#meantTargets, this.#meantDepth] = [[], null];
        return { call: name };
      case "draw":
        return this.#draw(args, path);
    }
  }

  #handle(text: string, type: Heap["type"] | undefined, span: number, path: Path): Handle {
    const dot = text.lastIndexOf(".");
    const handle = { heap: text.slice(0, dot), index: Number(text.slice(dot + 1)) };
    const heap = this.objects.useHeap(handle.heap, path);
    if (type && heap.type !== type) throw new DataError(path, `${quote(text)} is not in a heap of type ${type}.`);
    if (handle.index + span > heap.size) {
      throw new DataError(path, `${span} descriptors from ${text} run past the heap, which has ${heap.size}.`);
    }
    if (!this.#descriptors.has(handle.heap)) this.#descriptors.set(handle.heap, [...heap.descriptors]);
    return handle;
  }

  #contents({ heap }: Handle): (string | null | undefined)[] {
    return this.#descriptors.get(heap)!;
  }

  #viewAt(handle: Handle | null | undefined, offset = 0): View | null {
    const name = handle && this.#contents(handle)[handle.index + offset];
    return name ? this.objects.scope.view(name, []) : null;
  }

  #setRenderTargets(args: Args<"OMSetRenderTargets">, path: Path): D3d12Call<"OMSetRenderTargets"> {
    const { singleHandle = 0, inBundle = false } = args;
    const count = args.count ?? (Array.isArray(args.handles) ? args.handles.length : 0);
    const at = [...path, "handles"];
    const handles = pointerOf(args.handles, (texts: (string | null)[]) => {
      return texts.map((text, i) =>
        text === null ? null : this.#handle(text, "rtv", singleHandle && !i ? count : 1, at)
      );
    });
    const needed = singleHandle ? Math.min(1, count) : count;
    if (Array.isArray(handles) && lengthOf(handles) < needed) {
      throw new DataError(at, `The call reads ${needed} handles, but the list has ${handles.length}.`);
    }
    const dsv = args.dsv ? this.#handle(args.dsv, "dsv", 1, [...path, "dsv"]) : null;
    const given = Array.isArray(handles) ? handles : [];
    this.#meantTargets = Array.from({ length: Math.min(count, RTV_SLOTS) }, (_, slot) => {
      const view = singleHandle ? this.#viewAt(given[0], slot) : this.#viewAt(given[slot]);
      if (view) this.#lastFormats.set(slot, view.format);
      return view;
    });
    this.#meantDepth = this.#viewAt(dsv);
    return { call: "OMSetRenderTargets", count, handles, singleHandle, dsv, inBundle };
  }

  #draw(args: Args<"draw">, path: Path): D3d12Call<"draw"> {
    const { scope } = this.objects;
    const formats = this.#meantTargets.map((view) => view?.format ?? null);
    const targets = shaderSlots(args.targets, "rtv", scope, [...path, "targets"]).map(({ slot, view }) => {
      while (formats.length < slot) formats.push(null);
      if (view) formats[slot] = view.format;
      else if (slot >= this.#meantTargets.length) formats[slot] = this.#lastFormats.get(slot) ?? DEFAULT_FORMAT;
      return { slot, type: targetType(formats[slot] ?? undefined) };
    });
    const anyView = this.#meantTargets.find(Boolean) ?? this.#meantDepth;
    return {
      ...commonDraw(args),
      targets,
      formats,
      depthFormat: args.depthFormat === undefined ? this.#meantDepth?.format ?? null : args.depthFormat,
      samples: anyView ? scope.resource(anyView.resource, path).samples : 1,
      inBundle: args.inBundle ?? false,
    };
  }
}
