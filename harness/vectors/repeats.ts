// The cases of a file repeat few steps and expectations many times. Holding each once saves most of a suite's memory.
import type { Case } from "./case.ts";

type Body = Pick<Case, "script" | "checks">;

/** The same, with `replace` applied to each object, step and expectation. */
export function withParts({ script, checks }: Body, replace: (part: object) => unknown): Body {
  const replaceIn = (objects: Readonly<Record<string, object>>) => {
    const replaced: Record<string, unknown> = {};
    for (const name in objects) replaced[name] = replace(objects[name]!);
    return replaced;
  };
  const { resources, views, heaps, steps } = script;
  const objects = { resources: replaceIn(resources), views: replaceIn(views), heaps: replaceIn(heaps) };
  return {
    script: { ...script, ...objects, steps: steps.map((step) => replace(step)) },
    checks: checks.map((check) =>
      "expected" in check ? { step: check.step, expected: replace(check.expected) } : check
    ),
  } as Body;
}

export class Repeats {
  readonly #byJson = new Map<string, object>();
  readonly #firsts = new WeakSet<object>();

  /** An equal case, made of parts that earlier cases have where that is possible. */
  shareIn(testCase: Case): Case {
    return { ...testCase, ...withParts(testCase, (part) => this.first(part)) };
  }

  /** The first that it was given of those equal to this. */
  first<Part extends object>(part: Part): Part {
    if (this.#firsts.has(part)) return part;
    const first = this.#byJson.getOrInsert(JSON.stringify(part), part);
    this.#firsts.add(first);
    return first as Part;
  }
}
