// What one printed paint, clear or render pass writes.
import type { Bindable } from "../story/objects.ts";
import { those, type Traits } from "../traits.ts";
import { traitsOfBlend, traitsOfPaint, traitsOfTests, traitsOfValues, traitsOfView } from "./phrases.ts";

type Rectangle = readonly [left: number, top: number, right: number, bottom: number];

/** One call's effect on one view. */
export interface Write {
  readonly view: Bindable;
  /** None for all of the view. */
  readonly rectangles: readonly Rectangle[];
  readonly traits: Traits;
  /** The texture whose depth and stencil decide whether it lands. */
  readonly testedBy?: string | undefined;
}

/** What a context or a command list holds. The states are their printed lines. */
export interface Merger {
  readonly rtvs: readonly (Bindable | undefined)[];
  readonly dsv?: Bindable | undefined;
  readonly blend?: string | undefined;
  readonly tests?: string | undefined;
  readonly blendFactor?: string | undefined;
  readonly hasSampleMask?: boolean;
  readonly stencilRef?: number;
  readonly hasTwoRefs?: boolean;
}

export function writesOfPaint(text: string, merger: Merger): Write[] {
  const { rtvs, dsv, blend, tests, stencilRef = 0 } = merger;
  const [width = 0, height = 0, x = 0, y = 0] =
    /paint (\d+)x(\d+)(?: at (\d+),(\d+))?/.exec(text)?.slice(1).map((it) => Number(it ?? 0)) ?? [];
  const rectangles: Rectangle[] = [[x, y, x + width, y + height]];
  const ofTests = dsv ? traitsOfTests(tests, text.includes(", back face") ? "back" : "front") : [];
  const common = those([
    "name:a paint",
    ...traitsOfPaint(text),
    ...ofTests,
    !dsv && tests && "call:tests but no DSV",
    merger.hasSampleMask && "call:a sample mask",
    merger.hasTwoRefs && "call:a reference for each face",
    stencilRef > 255 && "call:a stencil reference past 255",
    blend?.includes("alpha to coverage") && "call:alpha to coverage",
    rtvs.filter(Boolean).length > 1 && "call:several targets",
    rtvs.length === 0 && "call:no target",
    ...dsv ? traitsOfView(dsv).filter((trait) => trait.startsWith("call:")) : [],
  ]);
  const ofTargets = rtvs.flatMap((view, slot): Write[] => {
    if (!view) return [];
    const output = new RegExp(`output ${slot} \\[([^\\]]*)`).exec(text)?.[1];
    const ofBlend = traitsOfBlend(blend, slot);
    const traits = those([
      ...common,
      ...traitsOfView(view),
      ...ofBlend,
      ...traitsOfValues("an output", output),
      ...ofBlend.includes("call:the blend factor") ? traitsOfValues("a blend factor", merger.blendFactor) : [],
      ofBlend.includes("call:the blend factor") && !merger.blendFactor && "call:a NULL blend factor",
      !output && "call:no output for the slot",
      dsv && `call:a ${dsv.format} DSV`,
      slot > 0 && "view:a slot past the first",
      slot > 3 && "view:a slot past the fourth",
      Array.from(rtvs.slice(0, slot)).includes(undefined) && "view:a slot after a gap",
    ]);
    return [{ view, rectangles, traits, testedBy: dsv?.resourceName }];
  });
  return dsv ? [...ofTargets, { view: dsv, rectangles, traits: [...common, ...traitsOfView(dsv)] }] : ofTargets;
}

export function writeOfClear(name: string, text: string, view: Bindable, merger: Merger): Write {
  const lists = text.match(/\[[^[\]]+\]/g)?.map((list) => list.slice(1, -1)) ?? [];
  const color = view.kind === "RTV" ? lists.shift() : undefined;
  const rectangles = lists.map((list) => list.split(", ").map(Number) as unknown as Rectangle);
  const [, flags, depth] = /, (DEPTH|STENCIL|DEPTH\|STENCIL), ([^,]+)/.exec(text) ?? [];
  const isBound = [...merger.rtvs, merger.dsv].some((bound) => bound?.resourceName === view.resourceName);
  const traits = those([
    `name:${name}`,
    "name:a clear",
    ...traitsOfView(view),
    ...traitsOfValues("a colour", color),
    ...traitsOfValues("a depth", depth),
    (flags === "DEPTH" || flags === "STENCIL") && `call:only the ${flags} flag`,
    (flags === "DEPTH" || flags === "STENCIL") && "call:one aspect",
    rectangles.length > 0 && "call:rectangles",
    rectangles.length > 1 && "call:several rectangles",
    isBound ? "view:a bound texture" : "view:a texture that is not bound",
    (merger.blend ?? merger.tests ?? merger.hasSampleMask) && "call:a state bound",
  ]);
  return { view, rectangles, traits };
}

export interface Pass extends Pick<Merger, "rtvs" | "dsv"> {
  readonly begins: readonly Write[];
  readonly ends: readonly Write[];
}

/** `viewOf` takes a handle or a view's name. */
export function passOf(text: string, viewOf: (word: string) => Bindable | undefined): Pass {
  const pass = {
    rtvs: [] as Bindable[],
    dsv: undefined as Bindable | undefined,
    begins: [] as Write[],
    ends: [] as Write[],
  };
  for (const [, handle, accesses = ""] of text.matchAll(/(&?\w+\.\d+): (.*?)(?=&?\w+\.\d+: |$)/g)) {
    const view = viewOf(handle!);
    if (!view) continue;
    const write = (into: Bindable, pattern: RegExp, name: string): Write => {
      const words = [...accesses.matchAll(pattern)].map(([, access]) => `call:the access ${access}` as const);
      return { view: into, rectangles: [], traits: [`name:${name}`, ...words, ...traitsOfView(view)] };
    };
    const [begin, end] = [
      write(view, /(CLEAR(?= to)|[A-Z_]+(?= then))/g, "BeginRenderPass"),
      write(view, /then ([A-Z_]+)/g, "EndRenderPass"),
    ];
    const resolved = viewOf(/into (\w+)/.exec(accesses)?.[1] ?? "");
    pass.begins.push(begin);
    pass.ends.push(end, ...resolved ? [{ ...end, view: resolved, testedBy: view.resourceName }] : []);
    if (view.kind === "DSV") pass.dsv = view;
    else if (!accesses.startsWith("NO_ACCESS")) pass.rtvs.push(view);
  }
  return pass;
}
