// The whole command against the exported C program, on the same cases.
import { join } from "node:path";
import { readBaseline } from "../../harness/store/baseline.ts";
import { loadSuite } from "../../harness/vectors/load.ts";
import { selectCases } from "../../harness/vectors/select.ts";
import { buildRepro, runRepro } from "../repro_check.ts";
import { ROOT } from "../run_command.ts";
import { inTurns, measureConformance } from "./measure.ts";

export const BASELINES = { d3d: join(ROOT, "baselines/wine-gl.csv"), dxvk: join(ROOT, "baselines/dxvk.csv") };

interface Contest {
  readonly adapter: keyof typeof BASELINES;
  readonly patterns: readonly string[];
  readonly rounds: number;
  readonly scratch: string;
}

/** Resolves to the seconds of each side. Both know from the baseline which cases crash, and give each its own process. */
export async function againstC({ adapter, patterns, rounds, scratch }: Contest): Promise<number[][]> {
  const dxvk = adapter === "dxvk";
  const { statuses } = readBaseline(BASELINES[adapter]);
  const suite = loadSuite();
  const cases = selectCases(suite.cases, patterns).filter(({ script }) => !dxvk || script.api === "d3d11")
    .map((testCase) => statuses.get(testCase.id) === "crash" ? { ...testCase, undefinedBehaviour: true } : testCase);
  const program = await buildRepro({ cases, rules: suite.rules }, scratch);
  const flags = [`--adapter=${adapter}`, `--baseline=${BASELINES[adapter]}`, ...patterns];
  const ours = async () => (await measureConformance(flags, scratch)).seconds;
  const native = async () => {
    const { verdicts, seconds } = await runRepro(program, { dxvk });
    if (verdicts.size < cases.length) throw new Error(`The C program ended after ${verdicts.size} of ${cases.length}.`);
    return seconds;
  };
  return await inTurns(rounds, ours, native);
}
