// Runs mutants against cases.
import { judge, type Verdict } from "../../harness/judge/judge.ts";
import { messageOf, UserError } from "../../harness/user_error.ts";
import type { Case } from "../../harness/vectors/case.ts";
import { instrument, type Mutant } from "./instrument.ts";
import { switchboard } from "./switchboard.ts";
import type { Subject, Target } from "./targets.ts";

export interface Survivor {
  readonly mutant: Mutant;
  /** The open cases that it gives another outcome. */
  readonly seenBy: readonly Case[];
}

export interface Score {
  readonly mutants: number;
  readonly survivors: readonly Survivor[];
}

/** How a case goes with no mutant. */
interface Control {
  readonly testCase: Case;
  readonly reached: ReadonlySet<number>;
  readonly decision: string;
}

/** A device answers many cases in little more time than one. */
const LARGEST_BATCH = 256;

function decisionOf(subject: Subject, { script }: Case): string {
  try {
    return JSON.stringify(switchboard.guard(() => subject.decide(script)));
  } catch (error) {
    return `throws ${messageOf(error)}`;
  }
}

async function verdictOn(subject: Subject, testCase: Case): Promise<Verdict> {
  try {
    return judge(testCase, await switchboard.guard(() => subject.answer(testCase.script)));
  } catch (error) {
    return judge(testCase, { death: "crash", error: messageOf(error) });
  }
}

/** A device's objects are freed only by the collector, which does not see their size. The task exposes it. */
function collectGarbage(): void {
  (globalThis as { gc?: () => void }).gc?.();
}

async function verdictsOn(subject: Subject, controls: readonly Control[]): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (let start = 0; start < controls.length; start += LARGEST_BATCH) {
    const batch = controls.slice(start, start + LARGEST_BATCH);
    verdicts.push(...await Promise.all(batch.map(({ testCase }) => verdictOn(subject, testCase))));
    if (batch.length === LARGEST_BATCH) collectGarbage();
  }
  return verdicts;
}

function controlOf(subject: Subject, testCase: Case): Control {
  const reached = switchboard.reached = new Set<number>();
  const decision = decisionOf(subject, testCase);
  switchboard.reached = undefined;
  return { testCase, reached, decision };
}

/** The cases for which the mutant decides otherwise. Batches grow, because the first such case mostly kills. */
function* disturbed(subject: Subject, mutant: Mutant, controls: readonly Control[]): Generator<Control[]> {
  let batch: Control[] = [];
  let size = 1;
  for (const control of controls) {
    if (!mutant.isStatic && !control.reached.has(mutant.place)) continue;
    if (decisionOf(subject, control.testCase) !== control.decision) batch.push(control);
    if (batch.length < size) continue;
    yield batch;
    batch = [];
    size = Math.min(size * 4, LARGEST_BATCH);
  }
  yield batch;
}

class Trials {
  /** The latest killers come first. */
  readonly #judged: Control[];
  readonly #open: Control[];
  readonly #outcomes = new Map<Control, string | undefined>();

  constructor(private readonly subject: Subject, cases: readonly Case[]) {
    // The digest scatters the cases, so that no long run of like ones comes before the first killer.
    const controls = cases.toSorted((a, b) => a.digest < b.digest ? -1 : 1).map((it) => controlOf(subject, it));
    this.#judged = controls.filter(({ testCase }) => testCase.basis !== "open");
    this.#open = controls.filter(({ testCase }) => testCase.basis === "open");
  }

  /** A case that fails with no mutant would kill them all. */
  async runControls(): Promise<void> {
    const verdicts = await verdictsOn(this.subject, this.#judged);
    const wrong = this.#judged.find((_, index) => verdicts[index]!.status !== "pass");
    if (wrong) throw new UserError(`Cannot score: ${wrong.testCase.id} does not pass with no mutant.`);
    const open = await verdictsOn(this.subject, this.#open);
    this.#open.forEach((control, index) => this.#outcomes.set(control, open[index]!.outcome));
  }

  async kills(subject: Subject, mutant: Mutant): Promise<boolean> {
    for (const batch of disturbed(subject, mutant, this.#judged)) {
      const verdicts = await verdictsOn(subject, batch);
      const killer = batch.find((_, index) => ["fail", "crash"].includes(verdicts[index]!.status));
      if (!killer) continue;
      this.#judged.unshift(...this.#judged.splice(this.#judged.indexOf(killer), 1));
      return true;
    }
    return false;
  }

  async openCasesThatSee(subject: Subject, mutant: Mutant): Promise<Case[]> {
    const controls = [...disturbed(subject, mutant, this.#open)].flat();
    const verdicts = await verdictsOn(subject, controls);
    return controls.filter((it, index) => verdicts[index]!.outcome !== this.#outcomes.get(it)).map((it) => it.testCase);
  }
}

/** Tries every mutant of `sources`, which are files of the target. */
export async function score(
  target: Target,
  sources: ReadonlyMap<string, string>,
  cases: readonly Case[],
): Promise<Score> {
  const { mutants, texts } = instrument(sources);
  const edits = [...texts].map(([file, to]) => ({ file, from: sources.get(file)!, to }));
  const load = () => switchboard.guard(() => target.load(target.folder, edits));
  const shared = await load();
  const survivors: Survivor[] = [];
  try {
    const trials = new Trials(shared, cases);
    await trials.runControls();
    for (const mutant of mutants) {
      switchboard.switchTo(mutant);
      const subject = mutant.isStatic ? await load() : shared;
      const isKilled = await trials.kills(subject, mutant);
      if (!isKilled) survivors.push({ mutant, seenBy: await trials.openCasesThatSee(subject, mutant) });
      if (subject !== shared) await subject.stop?.();
    }
  } finally {
    switchboard.switchTo(undefined);
    await shared.stop?.();
  }
  return { mutants: mutants.length, survivors };
}
