// Roughly how many milliseconds a case takes on real DLLs. It is counted and not timed, so the list is reproducible.
import { globSync } from "node:fs";
import { join } from "node:path";
import { readBaseline } from "../../harness/store/baseline.ts";
import type { Case } from "../../harness/vectors/case.ts";
import { ROOT } from "../run_command.ts";

const PER_OBJECT = 0.1;
const PER_STEP = 0.1;
const PER_READBACK = 8;
const PER_PROCESS = 1500;

/** The cases that end the process of a real back end, which then has to start again. */
function knownDeaths(): Set<string> {
  const paths = globSync("baselines/*.csv", { cwd: ROOT });
  const entries = paths.flatMap((path) => [...readBaseline(join(ROOT, path)).statuses]);
  return new Set(entries.filter(([, status]) => status === "crash" || status === "timeout").map(([id]) => id));
}

function costOf({ id, script: { resources, views, steps }, undefinedBehaviour }: Case, deaths: Set<string>): number {
  const readbacks = steps.filter((step) =>
    step.call === "observe" && step.tables.some((table) => ["written", "counters", "texels"].includes(table))
  );
  return (Object.keys(resources).length + Object.keys(views).length) * PER_OBJECT + steps.length * PER_STEP +
    readbacks.length * PER_READBACK + (undefinedBehaviour || deaths.has(id) ? PER_PROCESS : 0);
}

export function cheapestFirst(cases: readonly Case[]): Case[] {
  const deaths = knownDeaths();
  const costs = new Map(cases.map((testCase) => [testCase, costOf(testCase, deaths)]));
  return cases.toSorted((a, b) => costs.get(a)! - costs.get(b)!);
}
