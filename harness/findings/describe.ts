// The traits of views, of slots, and of the sets of outputs that a call binds.
import { RTV_SLOTS } from "../contract/constants.ts";
import { meet, present, readOnlyFlagOf, shareSubresource, type Slots, somePair } from "./story/geometry.ts";
import type { Place } from "./story/ledger.ts";
import { memoised } from "../memo.ts";
import type { Bindable } from "./story/objects.ts";
import type { Request } from "./story/request.ts";
import { those, type Trait, type Traits } from "./traits.ts";

const TYPES: ReadonlyMap<string, string> = new Map([
  ["buffer", "a buffer"],
  ["texture1d", "a 1D texture"],
  ["texture2d", "a 2D texture"],
  ["texture3d", "a 3D texture"],
]);

const NOUNS: ReadonlyMap<string, readonly string[]> = new Map([
  ["rtvs", ["RTV", "RTV or DSV", "RTV or UAV", "output"]],
  ["dsv", ["DSV", "RTV or DSV", "output"]],
  ["uavs", ["UAV", "RTV or UAV", "output"]],
  ["csUavs", ["compute UAV"]],
  ["srvs", ["SRV", "input"]],
  ["soTargets", ["stream-output target"]],
  ["vertexBuffers", ["vertex buffer", "vertex or index buffer", "input"]],
  ["indexBuffer", ["index buffer", "vertex or index buffer", "input"]],
]);

const STAGE_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ vs: "vertex", hs: "hull", ds: "domain", gs: "geometry", ps: "pixel", cs: "compute" }),
);

/** What a view is of, and what kind of view it is. */
function kindsOf({ kind, resource, format, flags }: Bindable): (string | false | undefined)[] {
  if (kind === "buffer") return [];
  const type = TYPES.get(resource.type);
  return [
    type && `of ${type}`,
    resource.type.startsWith("texture") && "of a texture",
    resource.isStructured && "of a structured buffer",
    resource.isCube && "of a cube texture",
    resource.samples > 1 && "of a multisampled texture",
    resource.layers > 1 && "of an array texture",
    /S8/.test(format) && "with stencil",
    format.endsWith("_SRGB") && "with an sRGB format",
    flags.includes("raw") && "with the raw flag",
    flags.includes("append") && "with the append flag",
    flags.includes("counter") && "with the counter flag",
    (flags.includes("append") || flags.includes("counter")) && "with a hidden counter",
    flags.includes("with a NULL description") && "made with a NULL description",
    flags.some((flag) => flag.startsWith("read-only")) && "with a read-only flag",
  ];
}

/** Which part of its resource a view covers, and how. */
function detailsOf(view: Bindable): (string | false | undefined)[] {
  const { kind, resource, format, mips, layers } = view;
  const layer = resource.type === "texture3d" ? "W slice" : "layer";
  const [, height, depth] = resource.size;
  const isThin = mips.first > 0 &&
    (resource.type === "texture3d" ? Math.min(height, depth) : height) >> mips.first === 0;
  const readOnly = readOnlyFlagOf(view);
  return [
    mips.first > 0 && "that starts past mip 0",
    mips.count > 1 && "that covers several mips",
    layers.first > 0 && `that starts past ${layer} 0`,
    layers.first > 0 && "that starts past the first layer or W slice",
    (layers.first > 0 || mips.first > 0) && "that starts past the first mip or layer",
    layers.count > 1 && "that covers several layers or W slices",
    view.firstElement > 0 && "that starts past element 0",
    isThin && resource.type !== "texture1d" && "whose mip has stopped halving in height or depth",
    readOnly && `with ${readOnly}`,
    kind === "SRV" && format.startsWith("X") && "that reads stencil",
    format.endsWith("_UINT") && kind !== "DSV" && "with an integer format",
    format !== resource.format && resource.type !== "buffer" && "of a typeless texture",
    format && format !== "R8G8B8A8_UNORM" && `with the format ${format}`,
  ];
}

function prefixed(prefix: Trait, phrases: readonly (string | false | undefined)[]): Trait[] {
  return those(phrases.map((phrase) => phrase && `${prefix}${phrase}` as Trait));
}

function perView(compute: (view: Bindable) => Traits): (view: Bindable) => Traits {
  const known = new WeakMap<Bindable, Traits>();
  return (view) => known.getOrInsertComputed(view, compute);
}

export const viewTraits = perView((view) => prefixed("view:", [...kindsOf(view), ...detailsOf(view)]));
const otherViewTraits = perView((view) => prefixed("otherView:", [...kindsOf(view), ...detailsOf(view)]));
const memberTraits = perView((view) => prefixed(`call:has ${withArticle(view.kind)} `, kindsOf(view)));

export function withArticle(noun: string): string {
  return `${/^([aeio]|RTV|SRV)/.test(noun) ? "an" : "a"} ${noun}`;
}

const nounsOf = (table: string) => NOUNS.get(table.split(".", 1)[0]!) ?? [];
const otherNouns = memoised((table) => prefixed("otherNoun:", nounsOf(table)));

export const tableTraits: (table: string) => Traits = memoised((table) => {
  const stage = STAGE_NAMES.get(table.split(".")[1] ?? "");
  return [...prefixed("noun:", nounsOf(table)), ...prefixed("place:in the ", [stage && `${stage} stage`])];
});

const LAST_SLOTS: Readonly<Record<string, number>> = { srvs: 127, vertexBuffers: 31 };

function traitsOfSlot(table: string, slot: number): Traits {
  if (table === "dsv" || table === "indexBuffer") return [];
  const lastSlot = LAST_SLOTS[table.split(".", 1)[0]!] ?? 63;
  return those([
    slot === 0 ? "place:in slot 0" : "place:in a slot above 0",
    slot === 7 && "place:in slot 7",
    slot > 7 && "place:in a slot above 7",
    slot > 15 && "place:in a slot above 15",
    slot > 31 && "place:in a slot above 31",
    slot > 63 && "place:in a slot above 63",
    slot === lastSlot && "place:in the last slot",
  ]);
}

const slotsOf = memoised(() => new Map<number, Traits>());

export function slotTraits(table: string, slot: number): Traits {
  return slotsOf(table).getOrInsertComputed(slot, () => traitsOfSlot(table, slot));
}

/** How two views that meet differ. */
export function pairTraits(a: Bindable, b: Bindable): Traits {
  const [mips, layers] = [meet(a.mips, b.mips), meet(a.layers, b.layers)];
  const isOneResource = a.resourceName === b.resourceName;
  return those(
    isOneResource
      ? [
        a === b ? "if:the two are one view" : "if:the two are different views",
        !shareSubresource(a, b) && "if:the two share no subresource",
        !mips && "if:the two cover different mips",
        !layers && "if:the two cover different layers",
        mips && a.mips.first !== b.mips.first && "if:the two start at different mips",
        layers && a.layers.first !== b.layers.first && "if:the two start at different layers",
        (a.layers.first + a.layers.count === b.layers.first || b.layers.first + b.layers.count === a.layers.first) &&
        "if:the layers of one end where those of the other start",
        a.format !== b.format && "if:the two differ in format",
      ]
      : [
        a.width === b.width && a.height !== b.height && "if:the two differ in height alone",
        a.width !== b.width && a.height === b.height && "if:the two differ in width alone",
      ],
  );
}

export function meetingTraits(view: Bindable, other: Bindable, otherTable: string): Traits {
  return [...otherNouns(otherTable), ...otherViewTraits(other), ...pairTraits(view, other)];
}

function hasGap(slots: Slots): boolean {
  return slots.includes(undefined) && slots.indexOf(undefined) < slots.findLastIndex(Boolean);
}

/** The views of an array argument, each with its slot. */
export function placesOf(table: string, views: Slots, startSlot = 0): Place[] {
  const firstNull = views.indexOf(undefined);
  const places: Place[] = [];
  views.forEach((view, index) => {
    if (!view) return;
    const origin = those([
      firstNull >= 0 && firstNull < index && "place:that follows a NULL entry",
      index > 0 && "place:that is not the first of its array",
      startSlot > 0 && "place:that is set with a start slot above 0",
    ]);
    places.push({ view, table, slot: startSlot + index, origin });
  });
  return places;
}

/** What a call that binds these outputs has. */
export function requestTraits({ rtvs, dsv, uavStartSlot, uavs }: Request): Traits {
  const [targets, views] = [present(rtvs ?? []), present(uavs ?? [])];
  const [first] = targets;
  const attachments = dsv ? [...targets, dsv] : targets;
  const all = [...attachments, ...views];
  const end = uavs?.length ? uavStartSlot + uavs.length : 0;
  const differInSize = ({ resource: a }: Bindable, { resource: b }: Bindable) =>
    a.layers !== b.layers || a.size.some((length, axis) => length !== b.size[axis]);
  return [
    ...those([
      !rtvs && "call:has the keep sentinel as NumRTVs",
      !uavs && "call:has the keep sentinel as NumUAVs",
      rtvs && (first ? "call:has a target" : "call:has no target"),
      rtvs?.length === 0 && "call:has a target count of 0",
      rtvs?.length === RTV_SLOTS && "call:has a target count of 8",
      targets.length > 1 && "call:has several targets",
      rtvs && hasGap(rtvs) && "call:has a NULL entry before a target",
      rtvs?.length && !first && "call:has only NULL targets",
      rtvs && (dsv ? "call:has a DSV" : "call:has no DSV"),
      uavs && (uavs.length > 0 ? "call:has UAVs" : "call:has no UAVs"),
      uavs && hasGap(uavs) && "call:has a NULL entry before a UAV",
      uavs?.length && views.length === 0 && "call:has only NULL UAVs",
      end > 8 && "call:reaches past UAV slot 7",
      end > 32 && "call:reaches past UAV slot 31",
      end > 0 && uavStartSlot > 0 && "call:has a UAVStartSlot above 0",
      rtvs && uavStartSlot > rtvs.length && "call:has a UAVStartSlot above its target count",
      rtvs && uavStartSlot < rtvs.length && "call:has a UAVStartSlot below its target count",
      somePair(targets, (a, b) => a.format !== b.format) && "call:has targets of different formats",
      somePair(all, (a, b) => a.resourceName === b.resourceName) && "call:has two views of one resource",
      somePair(attachments, differInSize) && "call:has views of resources that differ in size",
      somePair(attachments, (a, b) => a.resource.layers > 1 !== b.resource.layers > 1) &&
      "call:has a view of an array beside one of a plain texture",
      first && dsv && (dsv.width > first.width || dsv.height > first.height) &&
      "call:has a DSV larger than its targets",
      first && views.some(({ width, height }) => width !== first.width || height !== first.height) &&
      "call:has a UAV of another size than its targets",
    ]),
    ...new Set(all.flatMap(memberTraits)),
  ];
}
