// `repro --run`: builds the program, and runs it on a Direct3D back end.
import { type D3dOptions, openD3d } from "../adapters/d3d/mod.ts";
import type { Description } from "../harness/contract/mod.ts";
import { summarise } from "../harness/results/mod.ts";
import { describeExit } from "../harness/run/exit_status.ts";
import { openRunner } from "../harness/run/run_cases.ts";
import { UserError } from "../harness/user_error.ts";
import type { Case } from "../harness/vectors/case.ts";
import { counted } from "../harness/wording.ts";
import { libraryFlags } from "../reports/repro/mod.ts";
import { verdictsIn } from "../reports/repro/verdicts.ts";
import type { Claim } from "../reports/verdicts.ts";
import { BUILT_IN_START_SECONDS } from "./adapters.ts";
import { compile } from "./compiler.ts";
import { catchInterrupts, interrupted } from "./interrupt.ts";
import { note, verdict } from "./output.ts";
import { type Watched, watchProgram } from "./watch_program.ts";

/** The program's own exit code for a bad argument, or for no device. */
const EXIT_CANNOT_RUN = 2;

export interface ReproRun {
  readonly backEnd: D3dOptions;
  readonly compiler: string;
  readonly silentSeconds: number;
  /** Writes these cases as C, and returns the file's path. */
  write(cases: readonly Case[]): string;
}

/** The program would take the other API's DLL from the system, and its verdict would pass for the folder's. */
function runnableCases(cases: readonly Case[], { capabilities: { apis, reasons } }: Description): Case[] {
  const { kept = [], lacking = [] } = Object.groupBy(
    cases,
    ({ script }) => apis.includes(script.api) ? "kept" : "lacking",
  );
  const reason = lacking[0] && reasons?.[lacking[0].script.api];
  if (kept.length === 0) throw new UserError(`No selected case can run: ${reason}`);
  if (lacking.length > 0) note(`Leaving out ${counted(lacking.length, "case")}: ${reason}`);
  return kept;
}

function claimOf({ output, status }: Watched, total: number, silentSeconds: number): Claim {
  const verdicts = verdictsIn(output);
  const { pass, fail, skip, observed } = summarise(verdicts.values());
  const isOrderly = verdicts.size === total && status?.code === (fail > 0 ? 1 : 0);
  const ending = status ? describeExit(status) : `was silent for ${silentSeconds} s`;
  const objections = [
    ...fail > 0 ? [counted(fail, "failure")] : [],
    ...isOrderly ? [] : [`the program ${ending}, with a verdict for ${verdicts.size} of ${counted(total, "case")}`],
    ...skip === total ? ["every case was skipped"] : [],
  ];
  const extent = `${pass} passed, ${skip} skipped, ${observed} observed`;
  return { isGreen: objections.length === 0, text: `${objections.join("; ") || "no failure"} (${extent})` };
}

export async function buildAndRun(selected: readonly Case[], options: ReproRun): Promise<number> {
  const { backEnd, compiler, silentSeconds, write } = options;
  using interrupts = catchInterrupts();
  const { signal } = interrupts;
  try {
    const d3d = await openD3d(backEnd);
    // The adapter runs no case here. It says which implementation this is, and refuses DLLs that do not really load.
    await using runner = await openRunner(d3d, { signal, startSeconds: BUILT_IN_START_SECONDS });
    const { implementation, device } = runner.description;
    const cases = runnableCases(selected, runner.description);
    const program = await compile(write(cases), compiler, libraryFlags(cases));
    note(`Running ${program}`);
    const args = backEnd.device === undefined ? [] : [`--device=${backEnd.device}`];
    const watched = await watchProgram(d3d.beside(program, args), { silentSeconds, signal });
    if (signal.aborted) return interrupted();
    if (watched.status?.code === EXIT_CANNOT_RUN) {
      throw new UserError(`The program has no device on ${implementation}.`);
    }
    const { isGreen, text } = claimOf(watched, cases.length, silentSeconds);
    return verdict(isGreen ? 0 : 1, `${text}, as a C program on ${implementation} and ${device}.`);
  } catch (error) {
    if (signal.aborted) return interrupted();
    throw error;
  }
}
