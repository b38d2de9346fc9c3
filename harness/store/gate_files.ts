// The files that decide which results a CI job expects.
import { idlePatternWarnings, readPatternList } from "../input/list_file.ts";
import type { Gate } from "../results/gate.ts";
import type { Report } from "../results/report.ts";
import { statIfThere } from "./atomic_write.ts";
import { readBaseline, updateBaseline } from "./baseline.ts";

export interface GatePaths {
  readonly baseline?: string | undefined;
  readonly flakes?: string | undefined;
  /** The baseline is to be written, and need not exist yet. */
  readonly updates?: boolean | undefined;
}

/** A gate, once a report has been held against its files. */
export interface SettledGate extends Gate {
  /** The ids in the baseline that the suite lacks. */
  readonly strays: readonly string[];
  /** Of flakes that match no case. */
  readonly warnings: readonly string[];
}

export function readGate({ baseline, flakes, updates }: GatePaths): Gate {
  const known = baseline && (!updates || statIfThere(baseline)) ? readBaseline(baseline) : undefined;
  return { baseline: known?.statuses, flakes: [...known?.flakes ?? [], ...flakes ? readPatternList(flakes) : []] };
}

/** Reads the files at once, so that a fault in one stops a run before it starts. */
export class GateFiles {
  readonly gate: Gate;

  constructor(readonly paths: GatePaths) {
    this.gate = readGate(paths);
  }

  /** Writes a complete run to the baseline, if that is asked for. `suiteIds` are all of the suite's, where known. */
  settle({ complete, results }: Report, suiteIds: ReadonlySet<string> | undefined): SettledGate {
    const toUpdate = this.paths.updates && complete && this.paths.baseline;
    if (toUpdate) updateBaseline(toUpdate, { results, suiteIds, flakes: this.gate.flakes });
    const gate = toUpdate ? readGate(this.paths) : this.gate;
    if (!suiteIds) return { ...gate, strays: [], warnings: [] };
    const strays = [...gate.baseline?.keys() ?? []].filter((id) => !suiteIds.has(id));
    return { ...gate, strays, warnings: idlePatternWarnings(gate.flakes, suiteIds) };
  }
}
