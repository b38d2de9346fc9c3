import { setImmediate } from "node:timers/promises";
import type { Answer } from "../../../harness/contract/mod.ts";
import type { Plan } from "../binding/mod.ts";
import type { AttachmentMapping } from "./attachments.ts";
import { type Outcome, runBatch } from "./batch.ts";
import { Gpu } from "./device.ts";
import { estimateBytes } from "./limits.ts";

/** How many cases the shim takes at once. */
export const CONCURRENCY = 256;
// Half, so that the harness can judge and replace one round while the device works on the next.
const ROUND = CONCURRENCY / 2;
const ROUND_BYTES = 2 ** 28;
// Small enough that the device starts on a round while the rest of it is still being recorded.
const BATCH = 32;

/** The parts of the shim that a caller may replace. */
export interface Parts {
  readonly requestDevice: () => Promise<GPUDevice>;
  readonly mapAttachments: AttachmentMapping;
}

interface Job extends PromiseWithResolvers<Answer> {
  readonly plan: Plan;
}

/** Runs plans in rounds, so that many share one wait for the device, and pins each error on the case that caused it. */
export class Scheduler {
  readonly #waiting: Job[] = [];
  #isRunning = false;

  constructor(public gpu: Gpu, private readonly parts: Parts) {}

  run(plan: Plan): Promise<Answer> {
    const job = { plan, ...Promise.withResolvers<Answer>() };
    this.#waiting.push(job);
    if (!this.#isRunning) this.#runRounds();
    return job.promise;
  }

  async #runRounds(): Promise<void> {
    this.#isRunning = true;
    while (this.#waiting.length > 0) {
      // Lets in the cases that have already arrived.
      await setImmediate();
      const round = this.#takeRound();
      await this.#runRound(round).catch((error) => round.forEach((job) => job.reject(error)));
    }
    this.#isRunning = false;
  }

  #takeRound(): Job[] {
    let bytes = 0;
    let count = 0;
    while (count < Math.min(ROUND, this.#waiting.length) && bytes < ROUND_BYTES) {
      bytes += estimateBytes(this.#waiting[count++]!.plan);
    }
    return this.#waiting.splice(0, count);
  }

  async #runRound(round: readonly Job[]): Promise<void> {
    const gpu = await this.#workingGpu();
    const batches = Array.from(
      { length: Math.ceil(round.length / BATCH) },
      (_, index) => round.slice(index * BATCH, (index + 1) * BATCH),
    );
    const failures = await Promise.all(batches.map(async (jobs) => {
      const outcome = await this.#runBatch(gpu, jobs);
      if ("error" in outcome && round.length > 1) return jobs.map((job) => ({ job, error: outcome.error }));
      jobs.forEach((job, index) => job.resolve(answerOf(outcome, index)));
      return [];
    }));
    await this.#blame(failures.flat());
  }

  /** Runs each case of the failed batches alone. If none that met an error fails again, they all keep that error. */
  async #blame(suspects: readonly { readonly job: Job; readonly error: string }[]): Promise<void> {
    const retried = [];
    for (const suspect of suspects) {
      retried.push({ ...suspect, alone: await this.#runBatch(await this.#workingGpu(), [suspect.job]) });
    }
    const explained = new Set(retried.filter(({ alone }) => "error" in alone).map(({ error }) => error));
    for (const { job, error, alone } of retried) {
      job.resolve(explained.has(error) ? answerOf(alone, 0) : { error: `${error} (no case causes this alone)` });
    }
  }

  #runBatch(gpu: Gpu, jobs: readonly Job[]): Promise<Outcome> {
    return runBatch(gpu, jobs.map(({ plan }) => plan), this.parts.mapAttachments);
  }

  async #workingGpu(): Promise<Gpu> {
    if (this.gpu.loss) this.gpu = new Gpu(await this.parts.requestDevice());
    return this.gpu;
  }
}

function answerOf(outcome: Outcome, index: number): Answer {
  return "error" in outcome ? outcome : { observations: outcome.observations[index]! };
}
