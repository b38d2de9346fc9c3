// Every call that a vector can make. docs/architecture.md says how to add one.
import type { Api, FeatureLevel } from "../contract/constants.ts";
import type { Path } from "../input/data_error.ts";
import type { CaseObjects } from "../vectors/case_objects.ts";
import { type Call, type Calls, resolveCall } from "./call.ts";
import { D3D11_CALLS } from "./d3d11/mod.ts";
import { Scene as D3d11Scene } from "./d3d11/scene.ts";
import { D3D12_CALLS } from "./d3d12/mod.ts";
import { Scene as D3d12Scene } from "./d3d12/scene.ts";

export { D3D11_CALLS, D3D12_CALLS };

export const CALLS: Readonly<Record<Api, Calls>> = { d3d11: D3D11_CALLS, d3d12: D3D12_CALLS };

function bySpelling(calls: Calls): ReadonlyMap<string, readonly [name: string, call: Call]> {
  const spellingsOf = ([name, call]: [string, Call]) => (call.names ?? [name]).map((it) => [it, [name, call]] as const);
  return new Map(Object.entries(calls).flatMap(spellingsOf));
}

/** By what a vector calls it: each call, with its name on the wire. */
export const SPELLINGS = { d3d11: bySpelling(D3D11_CALLS), d3d12: bySpelling(D3D12_CALLS) };

type Source = { readonly name: string; readonly args: Readonly<Record<string, unknown>> };

/** Gives the function that turns the calls of one case, in order, into the steps of its script. */
export function callResolver(api: Api, objects: CaseObjects, featureLevel: FeatureLevel) {
  const scene = api === "d3d11" ? new D3d11Scene(objects, featureLevel) : new D3d12Scene(objects);
  return ({ name, args }: Source, path: Path): object => {
    return resolveCall(...SPELLINGS[api].get(name)!, { scene: scene as never, name, args, path });
  };
}
