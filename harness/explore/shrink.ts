import { type Call, FULL_SETTER, type Program, targetOfView, worldOf, WORLDS } from "./program.ts";
import { withoutCall } from "./trial.ts";

function* simplerValues(value: unknown): Generator<unknown> {
  if (typeof value === "number") { for (const lower of [0, 1, 2, 3, 8]) if (lower < value) yield lower; }
  if (!Array.isArray(value)) return;
  for (const index of value.keys()) yield value.toSpliced(index, 1);
  for (const [index, item] of value.entries()) if (typeof item === "string") yield value.with(index, null);
}

function* simplerCalls({ name, args }: Call): Generator<Call> {
  const { rtvs, dsv } = args;
  if (name === FULL_SETTER) {
    yield { name: "OMSetRenderTargets", args: { ...rtvs ? { rtvs } : {}, ...dsv ? { dsv } : {} } };
  }
  if (/^[^P]SSetShaderResources/.test(name)) yield { name: "PSSetShaderResources", args };
  for (const [key, value] of Object.entries(args)) {
    const { [key]: _, ...others } = args;
    yield { name, args: others };
    if (key === "numUavs" && Array.isArray(rtvs)) yield { name, args: { ...others, uavStartSlot: rtvs.length } };
    for (const simpler of simplerValues(value)) yield { name, args: { ...args, [key]: simpler } };
  }
}

function renamed(program: Program, names: ReadonlyMap<string, string>): Program {
  const text = JSON.stringify(program.calls).replace(/(?<=")\w+(?=")/g, (word) => names.get(word) ?? word);
  return { ...program, calls: JSON.parse(text) };
}

/** Moves views to a simpler resource, or widens one to the whole resource, to see whether that matters. */
function* simplerObjects(program: Program): Generator<Program> {
  const world = WORLDS[program.api];
  const [resources, views] = [Object.keys(world.resources), Object.keys(world.views)];
  const used = worldOf(program);
  for (const resource of Object.keys(used.resources)) {
    const own = Object.keys(used.views).filter((name) => targetOfView(world.views[name]!)[1] === resource);
    for (const simpler of resources.slice(0, resources.indexOf(resource)).filter((name) => !(name in used.resources))) {
      const names = new Map(own.map((name) => [name, `${name[0]}${simpler}`]));
      if (names.values().every((name) => name in world.views)) yield renamed(program, names);
      for (const pair of own.length > 1 ? names : []) {
        if (pair[1] in world.views) yield renamed(program, new Map([pair]));
      }
    }
    for (const name of own) {
      const whole = `${name[0]}${resource}`;
      if (views.includes(whole) && whole !== name) yield renamed(program, new Map([[name, whole]]));
    }
  }
}

/** Programs that are one step simpler, the biggest simplifications first. */
export function* simplerPrograms(program: Program): Generator<Program> {
  const { calls } = program;
  if (calls.length > 3) yield { ...program, calls: calls.slice(-2) };
  if (calls.length > 3) yield { ...program, calls: calls.slice(calls.length >> 1) };
  for (const index of calls.keys()) yield withoutCall(program, index);
  if (program.deferred) yield { ...program, deferred: false };
  if (program.featureLevel !== "11_0") yield { ...program, featureLevel: "11_0" };
  for (const [index, call] of calls.entries()) {
    for (const simpler of simplerCalls(call)) yield { ...program, calls: calls.with(index, simpler) };
  }
  // A view that only a heap mentions cannot be renamed in the calls.
  yield* simplerObjects(program).filter((it) => JSON.stringify(it) !== JSON.stringify(program));
}
