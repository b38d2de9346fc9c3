// The programs that are one step simpler than one that paints. No chain of such steps comes back to where it began.
import { layoutOf } from "../../contract/channels.ts";
import { type Format, hasStencil, isDepth } from "../../contract/formats.ts";
import { isMap } from "../../input/data_error.ts";
import { type Call, type Objects, PLAIN_SETTER, type Program, READ, renamed, wordsIn } from "../program.ts";
import { onImmediateContext, shorterPrograms } from "../shrink.ts";
import { SIDE } from "./values.ts";

type Args = Call["args"];

const PLAIN_COLORS = [[1, 1, 1, 1], [0.5, 0.5, 0.5, 0.5], [0.25, 0.5, 0.75, 0.625]];
const PLAIN_EQUATION = ["ONE", "ZERO", "ADD"];
const PLAINEST_FORMAT: Format = "R8G8B8A8_UNORM";
const PLAIN_FORMATS: Readonly<Record<string, Format>> = {
  unorm: PLAINEST_FORMAT,
  srgb: "R8G8B8A8_UNORM_SRGB",
  snorm: "R8G8B8A8_SNORM",
  uint: "R8G8B8A8_UINT",
  sint: "R8G8B8A8_SINT",
  float: "R16G16B16A16_FLOAT",
};
/** By a key of a texture, those of its views that go with it. */
const SHAPE_KEYS = { samples: [], layers: ["firstLayer", "layers"], mips: ["mip"] };

/** The formats that may stand in for one, the plainest first. */
export function plainerFormats(format: Format): Format[] {
  const chain: Format[] = isDepth({ format })
    ? ["D32_FLOAT", ...hasStencil({ format }) ? ["D24_UNORM_S8_UINT" as const] : []]
    : [PLAINEST_FORMAT, PLAIN_FORMATS[layoutOf(format)[0]!.kind]!];
  return [...new Set(chain.includes(format) ? chain.slice(0, chain.indexOf(format)) : chain)];
}

function without(args: Args, keys: readonly string[]): Args {
  return Object.fromEntries(Object.entries(args).filter(([key]) => !keys.includes(key)));
}

function mapped(section: Objects["views"], change: (source: Args) => Args): Objects["views"] {
  return Object.fromEntries(Object.entries(section).map(([name, source]) => [name, change(source)]));
}

/** Without the objects that no call needs. */
export function pruned(program: Program): Program {
  const words = wordsIn(program.calls);
  const used = (section: Objects["views"]) =>
    without(section, Object.keys(section).filter((name) => !words.has(name))) as Objects["views"];
  const { resources, views, blendStates, depthStencilStates } = program.objects!;
  for (const { rtv, dsv } of Object.values(used(views))) words.add(String(rtv ?? dsv));
  const objects = {
    resources: used(resources),
    views: used(views),
    blendStates: used(blendStates),
    depthStencilStates: used(depthStencilStates),
  };
  return { ...program, objects };
}

function* simplerLists(list: readonly unknown[], key: string): Generator<unknown> {
  if (list.length === 4 && list.every((it) => typeof it !== "object") && /^(colors?|blendFactor)$/.test(key)) {
    const rank = PLAIN_COLORS.findIndex((color) => String(color) === String(list));
    return yield* rank < 0 ? PLAIN_COLORS : PLAIN_COLORS.slice(0, rank);
  }
  if (key === "color" || key === "alpha") {
    for (const [at, plain] of PLAIN_EQUATION.entries()) {
      // With the source's factor at ONE, a factor of ZERO would end the blend.
      for (const word of new Set([plain, at === 1 && list[at] !== plain ? "ONE" : plain])) {
        if (list[at] !== word) yield list.with(at, word);
      }
    }
  } else if (["colors", "targets", "rects", "rtvs", "handles"].includes(key)) {
    for (const [at, entry] of list.entries()) {
      if (list.length > 1) yield list.toSpliced(at, 1);
      if (key !== "rects") { for (const simpler of simplerValues(entry, key)) yield list.with(at, simpler); }
    }
  }
}

function* simplerValues(value: unknown, key = ""): Generator<unknown> {
  if (Array.isArray(value)) yield* simplerLists(value, key);
  if (!isMap(value)) return;
  // A paint's origin goes only with its viewport, and a state's name stays, since no name is another call.
  const optional = Object.keys(value).filter((it) => !["state", "view", "handle", "viewport"].includes(it));
  for (const it of optional) yield without(value, it === "origin" ? [it, "viewport"] : [it]);
  for (const [it, inner] of Object.entries(value)) {
    for (const simpler of simplerValues(inner, it)) yield { ...value, [it]: simpler };
  }
}

function* simplerCalls({ name, args }: Call): Generator<Call> {
  if (name === READ) {
    const choices = args.texels
      ? Object.entries(args.texels).map(([view, entry]) => ({ texels: { [view]: entry } }))
      : Object.keys(without(args, ["context"])).map((table) => without(args, [table]));
    if (choices.length > 1) yield* choices.map((fewer) => ({ name, args: fewer }));
    return;
  }
  if (name === "ClearView") yield { name: "ClearRenderTargetView", args: without(args, ["rects"]) };
  if (args.state) yield { name, args: { ...args, state: null } };
  for (const simpler of simplerValues(args)) yield { name, args: simpler as Args };
}

/** Takes one slot out of every bind, paint and independent blend, so that those after it move down together. */
function withoutSlot(program: Program, slot: number): Program | undefined {
  const cut = (args: Args) => {
    const lists = Object.entries(args).filter(([key, list]) =>
      /^(rtvs|handles|colors|targets)$/.test(key) && (list as unknown[]).length > Math.max(1, slot)
    );
    return {
      ...args,
      ...Object.fromEntries(lists.map(([key, list]) => [key, (list as unknown[]).toSpliced(slot, 1)])),
    };
  };
  const calls = program.calls.map(({ name, args }) => ({ name, args: cut(args) }));
  if (JSON.stringify(calls) === JSON.stringify(program.calls)) return undefined;
  return {
    ...program,
    calls,
    objects: { ...program.objects!, blendStates: mapped(program.objects!.blendStates, cut) },
  };
}

/** Each render pass in turn becomes a plain bind. */
function* withoutPasses(program: Program): Generator<Program> {
  for (const [at, { name, args }] of program.calls.entries()) {
    if (name !== "BeginRenderPass") continue;
    const { targets = [], depthStencil } = args as { targets?: Args[]; depthStencil?: Args };
    const bind = { handles: targets.map(({ handle }) => handle), ...depthStencil && { dsv: depthStencil.handle } };
    const end = program.calls.findIndex((call, index) => index > at && call.name === "EndRenderPass");
    yield { ...program, calls: program.calls.with(at, { name: PLAIN_SETTER, args: bind }).toSpliced(end, 1) };
  }
}

function* simplerObjects(program: Program): Generator<Program> {
  const objects = program.objects!;
  const { resources, views } = objects;
  const changed = (sections: Partial<Objects>) => ({ ...program, objects: { ...objects, ...sections } });
  for (const [key, ofViews] of Object.entries(SHAPE_KEYS)) {
    if (!Object.values(resources).some((source) => key in source)) continue;
    const plainer = (source: Args) => ({ ...without(source, [key]), ...key === "mips" && { size: [SIDE, SIDE] } });
    yield changed({
      resources: mapped(resources, plainer),
      views: mapped(views, (source) => without(source, ofViews)),
    });
  }
  for (const [name, source] of Object.entries(views)) {
    const twin = Object.keys(views).find((other) => JSON.stringify(views[other]) === JSON.stringify(source))!;
    if (twin !== name) yield { ...program, calls: renamed(program.calls, new Map([[name, twin]])) };
    for (const keys of [["format"], ["readOnly"], SHAPE_KEYS.layers]) {
      if (keys[0]! in source) yield changed({ views: { ...views, [name]: without(source, keys) } });
    }
  }
  for (const [name, source] of Object.entries(resources)) {
    const retyped = (format: unknown) => ({ ...resources, [name]: { ...source, format } });
    const uncast = mapped(views, (view) => view.rtv === name ? without(view, ["format"]) : view);
    const cast = Object.values(views).find((view) => view.rtv === name && view.format)?.format;
    const formats = new Set([cast ?? [], plainerFormats(source.format as Format)].flat());
    for (const format of formats) yield changed({ resources: retyped(format), views: uncast });
  }
  for (const section of ["blendStates", "depthStencilStates"] as const) {
    for (const [name, source] of Object.entries(objects[section])) {
      for (const simpler of simplerValues(source)) {
        yield changed({ [section]: { ...objects[section], [name]: simpler } });
      }
    }
  }
}

/** The biggest simplifications come first. */
export function* simplerPaintings(program: Program): Generator<Program> {
  const { calls } = program;
  if (calls.some(({ args }) => args.context)) yield onImmediateContext(program);
  yield* shorterPrograms(program);
  yield* withoutPasses(program);
  for (let slot = 7; slot >= 0; slot--) yield* [withoutSlot(program, slot) ?? []].flat();
  for (const [index, call] of [...calls.entries()].reverse()) {
    for (const simpler of simplerCalls(call)) yield { ...program, calls: calls.with(index, simpler) };
  }
  yield* simplerObjects(program);
  if (program.featureLevel !== "11_0") yield { ...program, featureLevel: "11_0" };
}
