import type { Script } from "../contract/script.ts";
import { DataError } from "../input/data_error.ts";
import { buildScript, parseStep } from "../vectors/build_script.ts";
import type { Check } from "../vectors/case.ts";
import { Parameters } from "../vectors/parameters.ts";
import { DeclarationCache, type Declarations, Scope } from "../vectors/scope.ts";
import type { PlacedStep } from "../vectors/step_schema.ts";
import type { Objects, Program } from "./program.ts";
import { declarationsOf, HEAPS, VIEWS } from "./world.ts";

export interface Built {
  /** A step for each call. */
  readonly script: Script;
  readonly checks: readonly Check[];
}

const WORLD = declarationsOf([...VIEWS.keys(), ...Object.keys(HEAPS)]);

function scopeOf(source: Declarations["source"]): Scope {
  return new Scope([{ source, path: [] }], new Parameters(), new DeclarationCache());
}

/** Puts programs through the loader, so that each is a valid vector. Objects and calls are parsed once. */
export class ScriptBuilder {
  readonly #scope = scopeOf(WORLD);
  readonly #ownScopes = new WeakMap<Objects, Scope>();
  readonly #parsed = new Map<string, PlacedStep["source"]>();

  /** The script of a program that reads something, or the index of a call that the loader refuses. */
  build({ api, featureLevel, calls, objects }: Program): Built | number {
    const scope = objects ? this.#ownScopes.getOrInsertComputed(objects, scopeOf) : this.#scope;
    try {
      const steps = calls.map((call, index) => {
        const parse = () => parseStep({ [call.name]: call.args }, api, [index]).source;
        return { source: this.#parsed.getOrInsertComputed(api + JSON.stringify(call), parse), path: [index] };
      });
      return buildScript(steps, { api, featureLevel, scope, path: [] });
    } catch (error) {
      if (error instanceof DataError && typeof error.path[0] === "number") return error.path[0];
      // Shrinking may spoil a program's own objects, or leave half of a render pass.
      if (error instanceof DataError && objects) return calls.length - 1;
      throw error;
    }
  }
}
