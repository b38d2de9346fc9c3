import type { Answer, Description } from "../contract/protocol.ts";
import type { Script } from "../contract/script.ts";
import type { Death } from "../judge/judge.ts";

/** A piece of work for an adapter. */
export interface Job {
  readonly script: Script;
  /** It may corrupt the process, so it gets one of its own. */
  readonly undefinedBehaviour: boolean;
}

/** May be called again for a job, when a later crash is traced back to it. The last call counts. */
export type OnAnswer<Work extends Job> = (job: Work, answer: Answer | Death, milliseconds: number) => void;

/** Gets jobs answered by an adapter, wherever that runs. */
export interface Runner extends AsyncDisposable {
  readonly description: Description;
  /** Answers every job, unless the run is aborted. `knownCrashes` are those of them that crashed in an earlier run. */
  run<Work extends Job>(jobs: readonly Work[], onAnswer: OnAnswer<Work>, knownCrashes?: readonly Work[]): Promise<void>;
}

export interface RunnerOptions {
  /** For one case, in a child process. Default: 20. */
  readonly timeoutSeconds?: number | undefined;
  /** For the handshake. Default: 10. */
  readonly startSeconds?: number | undefined;
  /** How many child processes work at once. Default: 1, and more for isolated cases if the device is a CPU. */
  readonly jobs?: number | undefined;
  /** The most cases that one process has at a time. */
  readonly inFlight?: number | undefined;
  /** Take the answers of an adapter in this process without checking their shape. Its types must vouch for that. */
  readonly trusted?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Gets what the adapter writes to standard error. */
  readonly onLog?: ((bytes: Uint8Array) => void) | undefined;
  /** Told of a fault in the adapter that belongs to no case. */
  readonly onWarning?: ((message: string) => void) | undefined;
}
