// Splits an `expect` in two: the observe step that the adapter gets, and the expectation that it never sees.
import {
  type FeatureLevel,
  RTV_SLOTS,
  SO_SLOTS,
  SRV_SLOTS,
  STAGES,
  UAV_SLOTS,
  UNWRITTEN,
  VERTEX_BUFFER_SLOTS,
} from "../contract/constants.ts";
import { viewExtent } from "../contract/geometry.ts";
import type { View } from "../contract/objects.ts";
import { TABLES } from "../contract/observation.ts";
import type { D3d11Call, Observe } from "../contract/steps.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { quote } from "../input/suggest.ts";
import { cellsOfReturned, cellsOfValue } from "../judge/cells.ts";
import type { Cells } from "../results/report.ts";
import type { Expectation, ExpectedRegion } from "./case.ts";
import type { CaseObjects } from "./case_objects.ts";
import type { Scope } from "./scope.ts";
import type { SourceSlots } from "./spellings.ts";
import { expectedStateTables } from "./state_expectations.ts";
import type { ExpectSource, WrittenSource } from "./step_schema.ts";
import { expectedTexels } from "./texel_expectations.ts";

/** What decides which memory of a view a draw reaches. */
export type Reach = Pick<D3d11Call<"draw">, "viewport" | "layer" | "uavStage">;

/** These check only the objects that they name. */
const BY_VIEW: readonly string[] = ["counters", "freed", "texels", "descriptions"];

function stagesOf({ srvs }: ExpectSource): Observe["stages"] {
  if (!srvs) return [];
  const named = STAGES.filter((stage) => srvs[stage]);
  return named.length > 0 ? named : [...STAGES];
}

/** The step that reads what an expectation names. */
export function observeStep(source: ExpectSource, objects: CaseObjects, path: Path): Observe {
  const tables = TABLES.filter((table) => source[table] !== undefined);
  const counters = Object.keys(source.counters ?? {}).sort();
  if (tables.every((table) => BY_VIEW.includes(table) && Object.keys(source[table]!).length === 0)) {
    throw new DataError(path, "This expects nothing. Name at least one table.");
  }
  const context = source.context ?? "immediate";
  if (context !== "immediate" && (source.written || source.counters || source.freed || source.texels)) {
    throw new DataError(
      path,
      "written, texels, counters and freed belong to the device. Expect them without a context.",
    );
  }
  for (const name of counters) {
    if (!objects.useView(name, [...path, "counters", name], "uav").counter) {
      throw new DataError([...path, "counters", name], `${quote(name)} has no counter.`);
    }
  }
  const freed = source.freed && Object.keys(source.freed).sort();
  const held = freed?.find((name) => !objects.isReleased(name));
  if (held) throw new DataError([...path, "freed", held], `No Release of ${quote(held)} comes before this step.`);
  const texels = source.texels && Object.keys(source.texels).sort();
  for (const name of texels ?? []) objects.readTexels(name, [...path, "texels", name]);
  const descriptions = source.descriptions && Object.keys(source.descriptions).sort();
  for (const name of descriptions ?? []) {
    const at = [...path, "descriptions", name];
    if ("targets" in objects.usedState(name, at)) objects.checkBlendState(name, at);
  }
  const added = { ...freed && { freed }, ...texels && { texels }, ...descriptions && { descriptions } };
  return { call: "observe", context, tables, stages: stagesOf(source), counters, ...added };
}

/** The layer of a view that a draw reaches, and the width and height that it covers there. */
function reachOf(view: View, { viewport, layer = 0, uavStage }: Reach): [number, number, number] {
  if (view.kind === "uav") return uavStage ? [0, 1, 1] : [0, ...viewport];
  return [layer < view.layers ? layer : 0, ...viewport];
}

function writtenRegions(written: WrittenSource, scope: Scope, draw: Reach, base: Path) {
  const regions: ExpectedRegion[] = [];
  for (const [name, entry] of sortedEntries(written)) {
    const path = [...base, name];
    const view = scope.view(name, path);
    if (entry === null) continue;
    const resource = scope.resource(view.resource, path);
    if (view.kind === "srv") throw new DataError(path, `${quote(name)} is an SRV. Name the view that writes.`);
    if (view.kind === "dsv" && resource.samples > 1) {
      throw new DataError(path, "Multisampled depth cannot be read back. Show the DSV with `depth: reject`.");
    }
    const extent = viewExtent(view, resource);
    const [layer, ...viewport] = reachOf(view, draw);
    const place = {
      resource: view.resource,
      mip: view.mip,
      layer: view.firstLayer + layer,
      x: view.firstElement,
      y: 0,
    };
    if (typeof entry !== "object" || Array.isArray(entry)) {
      const height = Math.min(extent.height, viewport[1]);
      for (const mark of [entry].flat()) {
        if (view.counter) regions.push({ ...place, mark, width: extent.width, height, scattered: "any" });
        else regions.push({ ...place, mark, width: Math.min(extent.width, viewport[0]), height });
      }
      continue;
    }
    const { mark, firstElement, elements, anyOrder } = entry;
    if (firstElement + elements > view.elements) throw new DataError(path, "These elements are not in the view.");
    if (anyOrder) regions.push({ ...place, mark, width: firstElement + elements, height: 1, scattered: elements });
    else regions.push({ ...place, mark, x: place.x + firstElement, width: elements, height: 1 });
  }
  return regions;
}

export interface ExpectationSetting {
  readonly scope: Scope;
  readonly featureLevel: FeatureLevel;
  /** The latest draw. */
  readonly draw: Reach;
}

export function expectationOf(source: ExpectSource, setting: ExpectationSetting, path: Path): Expectation {
  const { scope, featureLevel, draw } = setting;
  const tables = expectedStateTables(source, scope, path);
  const checked = (name: string | null, key: string, kind: View["kind"] | "buffer") => {
    if (name !== null && kind === "buffer") scope.buffer(name, [...path, key]);
    else if (name !== null && kind !== "buffer") scope.view(name, [...path, ...key.split(".")], kind);
    return name;
  };
  const addSlots = (key: string, slots: SourceSlots | undefined, kind: View["kind"] | "buffer", limit: number) => {
    if (!slots) return;
    const cells: Cells = tables[key] = {};
    for (const [slot, name] of Object.entries(slots)) {
      if (Number(slot) >= limit) {
        throw new DataError([...path, ...key.split(".")], `${key} has slots 0 to ${limit - 1}, and no slot ${slot}.`);
      }
      if (checked(name, key, kind) !== null) cells[slot] = name!;
    }
  };
  addSlots("rtvs", source.rtvs, "rtv", RTV_SLOTS);
  if (source.dsv !== undefined) tables.dsv = cellsOfValue(checked(source.dsv, "dsv", "dsv"));
  addSlots("uavs", source.uavs, "uav", UAV_SLOTS[featureLevel]);
  addSlots("csUavs", source.csUavs, "uav", UAV_SLOTS[featureLevel]);
  for (const stage of stagesOf(source)) addSlots(`srvs.${stage}`, source.srvs?.[stage] ?? [], "srv", SRV_SLOTS);
  addSlots("soTargets", source.soTargets, "buffer", SO_SLOTS);
  addSlots("vertexBuffers", source.vertexBuffers, "buffer", VERTEX_BUFFER_SLOTS);
  if (source.indexBuffer !== undefined) {
    tables.indexBuffer = cellsOfValue(checked(source.indexBuffer, "indexBuffer", "buffer"));
  }
  if (source.counters) tables.counters = Object.fromEntries(sortedEntries(source.counters).map(asText));
  if (source.returned) {
    const { rtvs, dsv, uavs } = source.returned;
    const entry = (kind: "rtv" | "dsv" | "uav") => (name: string | null) =>
      name === "UNWRITTEN" ? UNWRITTEN : checked(name, "returned", kind);
    const returned = { rtvs: rtvs?.map(entry("rtv")), dsv: dsv && entry("dsv")(dsv), uavs: uavs?.map(entry("uav")) };
    Object.assign(tables, cellsOfReturned({ ...returned, overrun: false }));
  }
  if (source.addedReferences) {
    const entries = sortedEntries(source.addedReferences);
    for (const [name] of entries) scope.view(name, [...path, "addedReferences", name]);
    tables.addedReferences = Object.fromEntries(entries.filter(([, added]) => added !== 0).map(asText));
  }
  if (source.releaseResult !== undefined) tables.releaseResult = cellsOfValue(source.releaseResult);
  if (source.freed) tables.freed = Object.fromEntries(sortedEntries(source.freed).map(asText));
  return {
    tables,
    ...source.written && { written: writtenRegions(source.written, scope, draw, [...path, "written"]) },
    ...source.texels && { texels: expectedTexels(source.texels, scope, [...path, "texels"]) },
  };
}

/** The order in which an author lists views must not reach the case's digest. */
function sortedEntries<Value>(byName: Record<string, Value>): [string, Value][] {
  return Object.entries(byName).sort(([a], [b]) => a < b ? -1 : 1);
}

function asText([name, value]: [string, number | boolean]): [string, string] {
  return [name, String(value)];
}
