import { setTimeout as sleep } from "node:timers/promises";
import type { AdapterProgram } from "../contract/adapter.ts";
import type { Description } from "../contract/protocol.ts";
import type { Death } from "../judge/judge.ts";
import { identityChange } from "../results/identity.ts";
import { UserError } from "../user_error.ts";
import { AdapterProcess, type ProcessOptions } from "./adapter_process.ts";
import { findCulprit } from "./blame.ts";
import { inLanes } from "./lanes.ts";
import { ProcessGroups } from "./process_group.ts";
import type { Job, OnAnswer, Runner, RunnerOptions } from "./runner.ts";

/** Cases queued in the pipe of an adapter that does one at a time, so that it never waits for the harness. */
const PIPELINE_DEPTH = 64;
/** How long a replay waits for a crash on another thread, after the last answer. */
const LINGER_MILLISECONDS = 250;
/** A job answered this shortly before a death may have had a death of its own on the way. Four times the linger. */
const SUSPECT_MILLISECONDS = 1000;

const MOST_LANES = 8;

interface Life<Work> {
  readonly answered: Work[];
  /** Sent but not answered, oldest first. */
  readonly lost: Work[];
  readonly death: Death | undefined;
  /** It lived until it was asked to end. */
  readonly wasAsked: boolean;
  /** The index of the first job that was answered shortly before the end. */
  readonly firstRecent: number;
}

/** One pass over some jobs. */
interface Round<Work extends Job> {
  readonly onAnswer: OnAnswer<Work>;
  /** Gathers the jobs whose own late death may be hidden behind the one that was charged. */
  readonly suspects: Work[];
  /** The jobs have their answers, and run only to see whether the process survives them. */
  readonly isReplay: boolean;
}

interface LifeOptions<Work extends Job> {
  readonly window: number;
  readonly linger?: boolean;
  readonly onAnswer?: OnAnswer<Work> | undefined;
}

/** Runs jobs in child processes, starts another after each death, and charges the death to the job that caused it. */
export class ProcessRunner implements Runner {
  description!: Description;
  readonly #program: AdapterProgram;
  readonly #options: RunnerOptions;
  readonly #processOptions: ProcessOptions;
  readonly #stop = new AbortController();
  readonly #signal: AbortSignal;
  /** Has answered hello, and has had no case. */
  #unused: AdapterProcess | undefined;
  /** Boots while another process works. It opens no device until it gets hello. */
  #spawned: AdapterProcess | undefined;
  /** After a death, every process lingers: the job at fault may now be the last that one gets. */
  #hasDied = false;

  private constructor(program: AdapterProgram, options: RunnerOptions) {
    const { timeoutSeconds = 20, startSeconds = 10, onLog, signal } = options;
    this.#program = program;
    this.#options = options;
    this.#processOptions = { groups: new ProcessGroups(), timeoutSeconds, startSeconds, onLog };
    this.#signal = AbortSignal.any([this.#stop.signal, ...signal ? [signal] : []]);
    this.#signal.addEventListener("abort", () => this.#processOptions.groups.killAll());
  }

  static async open(program: AdapterProgram, options: RunnerOptions): Promise<ProcessRunner> {
    const runner = new ProcessRunner(program, options);
    try {
      runner.#unused = await runner.#start();
      return runner;
    } catch (error) {
      await runner[Symbol.asyncDispose]();
      throw error;
    }
  }

  async run<Work extends Job>(
    jobs: readonly Work[],
    onAnswer: OnAnswer<Work>,
    knownCrashes: readonly Work[] = [],
  ): Promise<void> {
    try {
      const { loners = [], others = [] } = Object.groupBy(jobs, (job) => job.undefinedBehaviour ? "loners" : "others");
      const charged = await this.#tryAlone(knownCrashes.filter((job) => !job.undefinedBehaviour), onAnswer);
      const together = () => this.#runTogether(others.filter((job) => !charged.has(job)), onAnswer);
      const alone = loners.map((job, index) => () => {
        const running = this.#runAlone(job, onAnswer);
        if (index + 1 < loners.length) this.#spawnAhead();
        return running;
      });
      // With --jobs, the others already have as many processes as the user wants.
      if (this.#options.jobs === undefined) return await inLanes(this.#lanes, [together, ...alone]);
      await together();
      await inLanes(this.#lanes, alone);
    } catch (error) {
      if (!this.#options.signal?.aborted) throw error;
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#unused?.finish();
    this.#stop.abort();
    await this.#processOptions.groups.close();
    await this.#program.close?.();
  }

  get #concurrency(): number {
    return Math.min(this.description.capabilities.concurrency ?? 1, this.#options.inFlight ?? Infinity);
  }

  /** How many isolated jobs run at once. On a GPU they go last, and one by one: a reset would reach other processes. */
  get #lanes(): number {
    if (!this.description.capabilities.cpuDevice) return 1;
    return this.#options.jobs ?? Math.min(navigator.hardwareConcurrency, MOST_LANES);
  }

  get #window(): number {
    return Math.min(this.#concurrency + PIPELINE_DEPTH, this.#options.inFlight ?? Infinity);
  }

  #spawn(): AdapterProcess {
    return new AdapterProcess(this.#program, this.#processOptions);
  }

  #spawnAhead(): void {
    if (!this.#signal.aborted) this.#spawned ??= this.#spawn();
  }

  /** A job that dies alone is charged at once, which saves the restart and the replays. Returns those jobs. */
  async #tryAlone<Work extends Job>(jobs: readonly Work[], onAnswer: OnAnswer<Work>): Promise<Set<Work>> {
    const charged = new Set<Work>();
    const tryOne = async (job: Work) => {
      const probing = this.#probe([job], undefined);
      this.#spawnAhead();
      const death = await probing;
      if (!death) return;
      onAnswer(job, death, 0);
      charged.add(job);
    };
    await inLanes(this.#lanes, jobs.map((job) => () => tryOne(job)));
    return charged;
  }

  async #runTogether<Work extends Job>(jobs: readonly Work[], onAnswer: OnAnswer<Work>): Promise<void> {
    // Reversed, so that taking the next job and putting one back are both at the end.
    const queue = jobs.toReversed();
    const processes = Math.min(this.#options.jobs ?? 1, queue.length);
    const round: Round<Work> = { onAnswer, suspects: [], isReplay: false };
    await Promise.all(Array.from({ length: processes }, () => this.#drain(queue, this.#window, round)));
    // A job that is charged or given up on is not replayed again, so this ends.
    while (round.suspects.length > 0) {
      await this.#drain(round.suspects.splice(0).reverse(), this.#window, { ...round, isReplay: true });
    }
  }

  async #start(): Promise<AdapterProcess> {
    this.#signal.throwIfAborted();
    const unused = this.#unused;
    this.#unused = undefined;
    if (unused) return unused;
    const process = this.#spawned ?? this.#spawn();
    this.#spawned = undefined;
    // One death means that more processes are needed: for the replays, and for the jobs that are left.
    if (this.#hasDied) this.#spawnAhead();
    await this.#program.ready;
    const description = await process.greet();
    this.description ??= description;
    const change = identityChange(this.description, description);
    if (!change) return process;
    await process.kill();
    throw new UserError(`The adapter changed in mid-run: in a new process, its ${change}. The run stops here.`);
  }

  /** Feeds one process from the queue until either ends. */
  async #live<Work extends Job>(queue: Work[], { window, linger, onAnswer }: LifeOptions<Work>): Promise<Life<Work>> {
    const process = await this.#start();
    const [answered, waiting] = [[] as Work[], new Set<Work>()];
    const answeredAt: number[] = [];
    const idle = Promise.withResolvers<undefined>();
    let lastAnswer = performance.now();
    const feed = () => {
      while (waiting.size < window && queue.length > 0) {
        const job = queue.pop()!;
        waiting.add(job);
        process.ask(job.script, (answer) => {
          const before = lastAnswer;
          lastAnswer = performance.now();
          waiting.delete(job);
          answered.push(job);
          answeredAt.push(lastAnswer);
          onAnswer?.(job, answer, lastAnswer - before);
          feed();
        });
      }
      if (waiting.size === 0) idle.resolve(undefined);
    };
    feed();
    let early = await Promise.race([idle.promise, process.ended]);
    if (linger && !early) early = await Promise.race([sleep(LINGER_MILLISECONDS, undefined), process.ended]);
    const death = await process.finish();
    this.#signal.throwIfAborted();
    const firstRecent = answeredAt.findLastIndex((time) => time < lastAnswer - SUSPECT_MILLISECONDS) + 1;
    return { answered, lost: [...waiting], death, wasAsked: !early, firstRecent };
  }

  async #drain<Work extends Job>(queue: Work[], window: number, round: Round<Work>): Promise<boolean> {
    const onAnswer = round.isReplay ? undefined : round.onAnswer;
    let died = false;
    while (queue.length > 0) {
      const life = await this.#live(queue, { window, onAnswer, linger: this.#hasDied });
      const { answered, lost, death, firstRecent } = life;
      if (!death) continue;
      died = this.#hasDied = true;
      if (lost.length > 1 && this.#concurrency > 1) {
        // Any of them may be the cause, and one at a time will show which.
        if (await this.#drain(lost.toReversed(), 1, round)) {
          round.suspects.push(...answered.slice(firstRecent));
          continue;
        }
      } else queue.push(...lost.slice(1).reverse());
      queue.push(...(await this.#charge({ ...life, lost: lost.slice(0, 1), death }, round)).reverse());
    }
    return died;
  }

  /** Gives the death to a job, and returns the jobs that must run again. */
  async #charge<Work extends Job>(life: Life<Work> & { death: Death }, round: Round<Work>): Promise<Work[]> {
    const { answered, lost, death, firstRecent } = life;
    const { onAnswer, suspects, isReplay } = round;
    const [victim] = lost;
    const probe = (jobs: readonly Work[]) => this.#probe(jobs, answered[0]);
    const alone = victim && (answered.length === 0 ? death : await probe(lost));
    if (alone) {
      onAnswer(victim, alone, 0);
      suspects.push(...answered.slice(firstRecent));
      return [];
    }
    const culprit = await findCulprit(answered, lost, probe);
    if (culprit) {
      const error = `This case answered, but the process then died because of it. ${culprit.death.error}`;
      onAnswer(answered[culprit.index]!, { ...culprit.death, error }, 0);
      suspects.push(...answered.slice(firstRecent, culprit.index));
      return [...answered.slice(culprit.index + 1), ...lost];
    }
    if (victim && !isReplay) {
      onAnswer(victim, { ...death, error: `This did not recur when the case ran alone. ${death.error}` }, 0);
    } else {
      const when = isReplay ? "While cases were replayed" : "After its last answer";
      this.#options.onWarning?.(`${when}, and through no one case: ${death.error}`);
    }
    return [];
  }

  /** A bad exit counts only if the process exits well after `control`; some never do. */
  async #probe<Work extends Job>(jobs: readonly Work[], control: Work | undefined): Promise<Death | undefined> {
    const window = this.#concurrency > 1 ? 1 : this.#window;
    const { death, wasAsked } = await this.#live(jobs.toReversed(), { window, linger: true });
    if (!death || !wasAsked) return death;
    const controls = control && !jobs.includes(control) ? [control] : [];
    return await this.#exitsWell(controls) ? death : undefined;
  }

  async #exitsWell(jobs: Job[]): Promise<boolean> {
    const { death } = await this.#live(jobs, { window: 1 });
    return death === undefined;
  }

  async #runAlone<Work extends Job>(job: Work, onAnswer: OnAnswer<Work>): Promise<void> {
    const { lost, death } = await this.#live([job], { window: 1, onAnswer });
    if (death && (lost.length > 0 || await this.#exitsWell([]))) onAnswer(job, death, 0);
  }
}
