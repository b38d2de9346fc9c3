// The code that is mutated, and how a changed copy of it runs a case.
import { globSync } from "node:fs";
import { join } from "node:path";
import { partOf } from "../../harness/calls/features.ts";
import type { Answer, Script } from "../../harness/contract/mod.ts";
import type { Case } from "../../harness/vectors/case.ts";
import { quickCases } from "../../harness/vectors/quick.ts";
import { type Edit, importPatched } from "../../tests/support/patched_module.ts";
import { ROOT } from "../run_command.ts";

export interface Subject {
  /** All that the mutated code decides for a script. While that stays the same, so does the answer. */
  decide(script: Script): unknown;
  answer(script: Script): Answer | Promise<Answer>;
  stop?(): void | Promise<void>;
}

export interface Target {
  readonly folder: string;
  /** A glob, in the folder. */
  readonly files: string;
  /** The files among those that no answer runs. */
  readonly unused?: readonly string[];
  /** The files in tests/mechanical/ that explain its survivors. */
  readonly records: readonly string[];
  /** The cases to run, if not all. */
  casesAmong?(cases: readonly Case[]): Case[];
  load(folder: string, edits: readonly Edit[]): Promise<Subject>;
}

async function loadReference(folder: string, edits: readonly Edit[]): Promise<Subject> {
  const { runModel } = await importPatched<typeof import("../../adapters/reference/mod.ts")>(folder, "mod.ts", edits);
  return { decide: runModel, answer: runModel };
}

async function loadShim(folder: string, edits: readonly Edit[]): Promise<Subject> {
  type Binding = typeof import("../../adapters/webgpu/binding/mod.ts");
  const { planScript } = await importPatched<Binding>(folder, "binding/mod.ts", edits);
  const { default: shim } = await importPatched<typeof import("../../adapters/webgpu/mod.ts")>(folder, "mod.ts", edits);
  await shim.start();
  return {
    decide: (script) => ({ ...planScript(script), script: undefined }),
    answer: (script) => shim.run(script),
    stop: () => shim.stop?.(),
  };
}

export const TARGETS: Readonly<Record<string, Target>> = {
  reference: {
    folder: join(ROOT, "adapters/reference"),
    files: "**/*.ts",
    unused: ["pixels/legal.ts"],
    records: ["reference_survivors.yaml", "reference_pixel_survivors.yaml"],
    load: loadReference,
  },
  webgpu: {
    folder: join(ROOT, "adapters/webgpu"),
    files: "binding/*.ts",
    records: ["webgpu_survivors.yaml"],
    // A device keeps every pipeline, and those of all pixel cases would fill the memory.
    casesAmong(cases) {
      const quick = new Set(quickCases(cases));
      return cases.filter((testCase) => partOf(testCase.script) === "binding" || quick.has(testCase));
    },
    load: loadShim,
  },
};

/** The text of each file, by its path in the folder. */
export function sourcesOf({ folder, files, unused = [] }: Target): Map<string, string> {
  const found = globSync(files, { cwd: folder }).map((name) => name.replaceAll("\\", "/"));
  const names = found.filter((name) => !name.endsWith("_test.ts") && !unused.includes(name)).sort();
  return new Map(names.map((name) => [name, Deno.readTextFileSync(join(folder, name))]));
}
