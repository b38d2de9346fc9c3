import { STAGES } from "../contract/constants.ts";
import { isMap } from "../input/data_error.ts";
import { SRV_CALLS } from "../calls/d3d11/other_stages.ts";
import { PLAIN } from "./families.ts";
import { type Call, FULL_SETTER, PLAIN_SETTER, type Program, READ, renamed, withoutCalls, wordsIn } from "./program.ts";
import { MEMBERS, viewName, VIEWS, type WorldResource, type WorldView } from "./world.ts";

/** Too long to try without each entry in turn. */
const LONG_ARRAY = 8;

function lowerThan(value: number): number[] {
  return [0, 1, 2, 8].filter((lower) => lower < value);
}

function* simplerTables(table: Record<string, unknown>): Generator<unknown> {
  for (const [key, entry] of Object.entries(table)) {
    const { [key]: _, ...others } = table;
    yield others;
    for (const slot of lowerThan(Number(key))) if (!(slot in table)) yield { ...others, [slot]: entry };
  }
}

function* simplerValues(value: unknown): Generator<unknown> {
  if (typeof value === "number") yield* lowerThan(value);
  if (isMap(value)) yield* simplerTables(value);
  if (!Array.isArray(value) || value.length > LONG_ARRAY) return;
  for (const index of value.keys()) yield value.toSpliced(index, 1);
}

/** Reads of fewer tables. */
function* simplerReads({ context, ...tables }: Call["args"]): Generator<Call> {
  const read = (args: Call["args"]) => ({ name: READ, args: { ...context ? { context } : {}, ...args } });
  if (Object.keys(tables).length > 1) yield* Object.entries(tables).map(([table, value]) => read({ [table]: value }));
  else if (isMap(tables.srvs) && Object.keys(tables.srvs).length === 0) {
    yield* STAGES.map((stage) => read({ srvs: { [stage]: [] } }));
  }
  for (const table of ["counters", "freed"]) {
    const byView = Object.entries(tables[table] ?? {});
    if (byView.length > 1) yield* byView.map(([view, value]) => read({ [table]: { [view]: value } }));
  }
}

/** Leaves out the long run of NULL entries before a UAV, with their counts. */
function* trimmedUavs({ name, args }: Call): Generator<Call> {
  const { uavs, initialCounts } = args;
  if (!isMap(uavs) || !Array.isArray(initialCounts) || initialCounts.length <= LONG_ARRAY) return;
  const key = name === FULL_SETTER ? "uavStartSlot" : "startSlot";
  const [start, slots] = [Number(args[key] ?? 0), Object.keys(uavs).map(Number)];
  if (slots.length === 0) return;
  const counts = initialCounts.slice(slots[0]! - start, slots.at(-1)! - start + 1);
  if (counts.length < initialCounts.length) yield { name, args: { ...args, [key]: slots[0], initialCounts: counts } };
}

function* simplerCalls({ name, args }: Call): Generator<Call> {
  if (name === READ) return yield* simplerReads(args);
  if (name === FULL_SETTER) {
    const targets = Object.entries(args).filter(([key]) => ["context", "rtvs", "dsv"].includes(key));
    yield { name: PLAIN_SETTER, args: Object.fromEntries(targets) };
  }
  yield* trimmedUavs({ name, args });
  for (const [key, value] of Object.entries(args)) {
    const { [key]: _, ...others } = args;
    yield { name, args: others };
    if (key === "viewport") continue;
    for (const simpler of simplerValues(value)) yield { name, args: { ...args, [key]: simpler } };
  }
}

/** Moves views to a simpler resource, or to their resource's subject, to see whether that matters. */
function* simplerObjects(program: Program): Generator<Program> {
  const views = [...wordsIn(program.calls)].flatMap((word) => VIEWS.get(word) ?? []);
  const owners = new Set(views.map(({ owner }) => owner));
  function* moving(moved: readonly WorldView[], newName: (view: WorldView) => string): Generator<Program> {
    const names = new Map(moved.map((view) => [view.name, newName(view)]));
    if (names.size > 0 && names.values().every((name) => VIEWS.has(name))) yield renamed(program, names);
  }
  const into = (resource: string, { view, part }: WorldView) => viewName(view.kind, resource, part);
  const isFree = (resource: WorldResource) => !owners.has(resource);

  yield* moving(views.filter(({ owner }) => owner.family !== PLAIN), (view) => into(view.owner.role, view));
  for (const view of views.filter(({ part }) => part)) {
    yield* moving([view], () => viewName(view.view.kind, view.owner.name, ""));
  }
  for (const owner of owners) {
    const kin = MEMBERS.get(owner.family)!;
    const simpler = kin.slice(0, kin.indexOf(owner)).find((it) => isFree(it) && it.isDepth === owner.isDepth);
    // In Direct3D 12 no rule covers outputs of two types, so there the families change together.
    const plain = program.api === "d3d11" && owner.family !== PLAIN &&
      MEMBERS.get(PLAIN)!.find((it) => isFree(it) && it.isDepth === owner.isDepth);
    const own = views.filter((view) => view.owner === owner);
    if (plain) yield* moving(own, ({ view }) => viewName(view.kind, plain.name, ""));
    for (const resource of [plain, simpler]) if (resource) yield* moving(own, (view) => into(resource.name, view));
  }
}

/** Moves all that is in one stage to the pixel shader, or all that is in one slot to a lower one. */
function* simplerPlaces(program: Program): Generator<Program> {
  const words = wordsIn(program.calls);
  for (const [call, stage] of SRV_CALLS) {
    if (stage === "ps" || !words.has(call)) continue;
    yield renamed(program, new Map([[call, "PSSetShaderResources"], [stage, "ps"]]));
  }
  for (const slot of new Set(program.calls.flatMap(({ args }) => isMap(args.uavs) ? Object.keys(args.uavs) : []))) {
    for (const lower of lowerThan(Number(slot))) yield renamed(program, new Map([[slot, String(lower)]]));
  }
}

/** Drops runs of calls, the longest first. */
export function* shorterPrograms(program: Program): Generator<Program> {
  const { calls } = program;
  const indicesOf = (names: RegExp) => [...calls.keys()].filter((at) => names.test(calls[at]!.name));
  for (const names of [/^(draw|expect)$/, /^expect$/, /CommandList$/]) {
    const indices = indicesOf(names).filter((at) => at < calls.length - 1);
    if (indices.length > 1) yield withoutCalls(program, indices);
  }
  for (let length = calls.length >> 1; length > 0; length >>= 1) {
    for (let at = 0; at + length < calls.length; at += length) yield { ...program, calls: calls.toSpliced(at, length) };
  }
}

export function onImmediateContext(program: Program): Program {
  const calls = program.calls.filter(({ name }) => !name.endsWith("CommandList"));
  return { ...program, calls: calls.map(({ name, args: { context: _, ...args } }) => ({ name, args })) };
}

/** Programs that are one step simpler, the biggest simplifications first. The read at `at` shows the fault. */
export function* simplerPrograms(whole: Program, at: number): Generator<Program> {
  const program = { ...whole, calls: whole.calls.slice(0, at + 1) };
  const { calls } = program;
  if (calls.length < whole.calls.length) yield program;
  if (calls.some(({ args }) => args.context)) yield onImmediateContext(program);
  yield* shorterPrograms(program);
  if (program.featureLevel !== "11_0") yield { ...program, featureLevel: "11_0" };
  for (const [index, call] of [...calls.entries()].reverse()) {
    for (const simpler of simplerCalls(call)) yield { ...program, calls: calls.with(index, simpler) };
  }
  yield* simplerPlaces(program);
  yield* simplerObjects(program);
}
