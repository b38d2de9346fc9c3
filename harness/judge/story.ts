// A case as lines of text that read like the calls in a program.
import { printCall } from "../calls/call.ts";
import { context } from "../calls/d3d11/parameters.ts";
import { CALLS } from "../calls/mod.ts";
import { show } from "../calls/printing.ts";
import type { Heap, Resource, View } from "../contract/objects.ts";
import type { Observe, Step } from "../contract/steps.ts";
import { memoised } from "../memo.ts";
import type { Cells } from "../results/report.ts";
import type { Case, Check, Expectation } from "../vectors/case.ts";
import { describeBlendState, describeDepthStencilState } from "./state_text.ts";
import { cellsOfTexels } from "./texel_text.ts";
import { cellsOfWritten } from "./written.ts";

function describeCells(cells: Cells): string {
  if (Object.hasOwn(cells, "value") && Object.keys(cells).length === 1) return cells.value!;
  return `{${Object.entries(cells).map(([key, text]) => `${key}: ${text}`).join(", ")}}`;
}

function describeExpectation({ tables, written, texels }: Expectation): string {
  const parts = [];
  for (const table in tables) if (table !== "returned.overrun") parts.push(`${table} ${describeCells(tables[table]!)}`);
  if (written) parts.push(`written ${describeCells(cellsOfWritten(written))}`);
  if (texels) parts.push(`texels ${describeCells(cellsOfTexels(texels))}`);
  return parts.join(", ");
}

/** Cases share their steps and expectations, so each is put into words once, and a run holds each line once. */
const LINES = new WeakMap<Step | Expectation, string>();

function describeCheck(check: Check): string {
  if ("expected" in check) {
    return LINES.getOrInsertComputed(check.expected, () => `expect ${describeExpectation(check.expected)}`);
  }
  const outcomes = Object.entries(check.outcomes).map(([name, it]) => `${name}: ${describeExpectation(it)}`);
  return `observe ${outcomes.join(" | ")}`;
}

function describeObserve(step: Observe, check: Check): string {
  const place = context.place!(step.context);
  return place ? `${place}: ${describeCheck(check)}` : describeCheck(check);
}

/** One line for each step. */
export function describeSteps({ script, checks }: Pick<Case, "script" | "checks">): string[] {
  let checked = 0;
  return script.steps.map((step: Step) => {
    if (step.call === "observe") return describeObserve(step, checks[checked++]!);
    return LINES.get(step) ?? LINES.getOrInsert(step, printCall(CALLS[script.api][step.call]!, step));
  });
}

function span(what: string, first: number, count: number): string {
  return count === 1 ? `${what} ${first}` : `${what}s ${first} to ${first + count - 1}`;
}

function describeResource(
  { type, size, storageFormat, mips, layers, samples, quality, cube, bytes, stride }: Resource,
) {
  if (type === "buffer") return `buffer, ${bytes} bytes${stride ? `, stride ${stride}` : ""}`;
  const extras = [
    mips > 1 && `${mips} mips`,
    layers > 1 && `${layers} layers`,
    cube && "cube",
    samples > 1 && `${samples} samples`,
    quality > 0 && `quality ${quality}`,
  ];
  return [`${type} ${size.slice(0, Number(type[7])).join("x")}`, storageFormat, ...extras].filter(Boolean).join(", ");
}

function describeView(view: View, resource: Resource): string {
  return [
    `${view.kind.toUpperCase()} of ${view.resource}`,
    resource.type !== "buffer" && resource.storageFormat !== view.format && view.format,
    resource.mips > 1 && span("mip", view.mip, view.mips),
    /array|3d/.test(view.dimension) && span("layer", view.firstLayer, view.layers),
    view.elements > 0 && span("element", view.firstElement, view.elements),
    view.readOnly.length > 0 && `read-only ${view.readOnly.join(" and ")}`,
    view.counter,
    view.raw && "raw",
    view.nullDesc && "with a NULL description",
  ].filter(Boolean).join(", ");
}

function describeHeap({ type, size, descriptors }: Heap): string {
  return `${type.toUpperCase()} heap ${show(descriptors)}${size > descriptors.length ? ` of ${size}` : ""}`;
}

const sharedLine = memoised((line) => line);

/** One line for each resource, view, heap and state object. */
export function describeObjects({ script }: Pick<Case, "script">): string[] {
  const { featureLevel, resources, views, heaps, blendStates = {}, depthStencilStates = {} } = script;
  const lines = featureLevel === "11_0" ? [] : [`feature level ${featureLevel}`];
  for (const [name, resource] of Object.entries(resources)) lines.push(`${name}: ${describeResource(resource)}`);
  for (const [name, view] of Object.entries(views)) {
    lines.push(`${name}: ${describeView(view, resources[view.resource]!)}`);
  }
  for (const [name, heap] of Object.entries(heaps)) lines.push(`${name}: ${describeHeap(heap)}`);
  for (const [name, state] of Object.entries(blendStates)) lines.push(`${name}: ${describeBlendState(state)}`);
  for (const [name, state] of Object.entries(depthStencilStates)) {
    lines.push(`${name}: ${describeDepthStencilState(state)}`);
  }
  return lines.map(sharedLine);
}
