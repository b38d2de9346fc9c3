import type { Api, FeatureLevel } from "../contract/constants.ts";

/** One step as a vector spells it: `{ [name]: args }`. */
export interface Call {
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
}

/** A sequence of calls over the objects of `WORLDS`. */
export interface Program {
  readonly api: Api;
  readonly featureLevel: FeatureLevel;
  readonly deferred: boolean;
  readonly calls: readonly Call[];
}

export const FULL_SETTER = "OMSetRenderTargetsAndUnorderedAccessViews";

export interface World {
  /** Simplest first. */
  readonly resources: Readonly<Record<string, object>>;
  readonly views: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly heaps: Readonly<Record<string, { readonly type: string; readonly descriptors: (string | null)[] }>>;
}

function wholeViews(resource: string, kinds: readonly string[]): World["views"] {
  return Object.fromEntries(kinds.map((kind) => [`${kind[0]}${resource}`, { [kind]: resource }]));
}

function partViews(name: string, resource: string, part: object): World["views"] {
  return Object.fromEntries(["rtv", "uav"].map((kind) => [`${kind[0]}${name}`, { [kind]: resource, ...part }]));
}

const COLOUR = ["rtv", "uav", "srv"];
const plain = { type: "texture2d" };

/** Few resources with many views, so that views often overlap. */
export const WORLDS: Readonly<Record<Api, World>> = {
  d3d11: {
    resources: {
      A: plain,
      B: plain,
      C: plain,
      Depth: { ...plain, format: "D32_FLOAT" },
      Stencil: { ...plain, format: "D24_UNORM_S8_UINT" },
      Grid: { ...plain, size: [16, 16], mips: 2, layers: 2 },
      Buffer: { type: "buffer", bytes: 32 },
      Stream: { type: "buffer", bytes: 32 },
      Queue: { type: "buffer", bytes: 1024, stride: 4 },
      Volume: { type: "texture3d", size: [8, 8, 2], mips: 2 },
      Multi: { ...plain, samples: 4 },
    },
    views: {
      ...wholeViews("A", COLOUR),
      ...wholeViews("B", COLOUR),
      ...wholeViews("C", COLOUR),
      ...wholeViews("Depth", ["dsv", "srv"]),
      dDepthRead: { dsv: "Depth", readOnly: ["depth"] },
      ...wholeViews("Stencil", ["dsv", "srv"]),
      dStencilReadDepth: { dsv: "Stencil", readOnly: ["depth"] },
      dStencilReadStencil: { dsv: "Stencil", readOnly: ["stencil"] },
      sStencilAspect: { srv: "Stencil", aspect: "stencil" },
      ...wholeViews("Grid", COLOUR),
      ...partViews("Mip1", "Grid", { mip: 1 }),
      ...partViews("Mip1Layer0", "Grid", { mip: 1, layers: 1 }),
      ...partViews("Mip1Layer1", "Grid", { mip: 1, firstLayer: 1 }),
      sMip0: { srv: "Grid", mips: 1 },
      sLayer1: { srv: "Grid", firstLayer: 1 },
      ...wholeViews("Buffer", COLOUR),
      uBufferEnd: { uav: "Buffer", firstElement: 4 },
      ...wholeViews("Stream", ["rtv", "srv"]),
      uQueue: { uav: "Queue", counter: "counter" },
      uQueueTwin: { uav: "Queue", counter: "counter" },
      uQueueAppend: { uav: "Queue", counter: "append" },
      sQueue: { srv: "Queue" },
      ...wholeViews("Volume", COLOUR),
      ...partViews("VolumeMip1", "Volume", { mip: 1 }),
      sVolumeMip0: { srv: "Volume", mips: 1 },
      ...wholeViews("Multi", ["rtv", "srv"]),
    },
    heaps: {},
  },
  d3d12: {
    resources: {
      A: plain,
      B: plain,
      C: plain,
      Depth: { ...plain, format: "D32_FLOAT" },
      Stencil: { ...plain, format: "D24_UNORM_S8_UINT" },
      Wide: { ...plain, format: "R16G16B16A16_FLOAT" },
      Array: { ...plain, layers: 2 },
    },
    views: {
      ...wholeViews("A", ["rtv"]),
      ...wholeViews("B", ["rtv"]),
      ...wholeViews("C", ["rtv"]),
      ...wholeViews("Depth", ["dsv"]),
      ...wholeViews("Stencil", ["dsv"]),
      ...wholeViews("Wide", ["rtv"]),
      rLayer0: { rtv: "Array", layers: 1 },
      rLayer1: { rtv: "Array", firstLayer: 1 },
    },
    heaps: {
      Left: { type: "rtv", descriptors: ["rA", "rB", null, "rC"] },
      Right: { type: "rtv", descriptors: ["rLayer0", "rWide", "rLayer1", "rA"] },
      Depths: { type: "dsv", descriptors: ["dDepth", "dStencil", null] },
    },
  },
};

/** A view's kind and resource: the first entry of each view in a world. */
export function targetOfView(view: Readonly<Record<string, unknown>>): [kind: string, resource: string] {
  return Object.entries(view)[0] as [string, string];
}

/** The part of its world that a program mentions. */
export function worldOf({ api, calls }: Program): World {
  const { resources, views, heaps } = WORLDS[api];
  const words = new Set(JSON.stringify(calls).match(/\w+/g));
  const mentioned = <Item>(items: Readonly<Record<string, Item>>) =>
    Object.entries(items).filter(([name]) => words.has(name));
  const usedHeaps = mentioned(heaps);
  for (const [, { descriptors }] of usedHeaps) for (const view of descriptors) words.add(view ?? "");
  const usedViews = mentioned(views);
  for (const [, view] of usedViews) words.add(targetOfView(view)[1]);
  return {
    resources: Object.fromEntries(mentioned(resources)),
    views: Object.fromEntries(usedViews),
    heaps: Object.fromEntries(usedHeaps),
  };
}
