import type { Answer, Description } from "./protocol.ts";
import type { Script } from "./script.ts";

/** An implementation under test. It observes; the harness judges. */
export interface Adapter {
  /** Opens the device and says what it is. Throw to say why the adapter cannot run here. */
  start(): Description | Promise<Description>;
  /**
   * Runs one case on fresh objects, and cleans up before it answers, so that a fault in the clean-up is charged to this
   * case. A throw counts as a crash. Calls overlap only up to the `concurrency` that `start` gave.
   */
  run(script: Script): Answer | Promise<Answer>;
  /** Closes the device. */
  stop?(): void | Promise<void>;
}

/** How to start a process that speaks the protocol. The harness starts it again after each crash. */
export interface AdapterProgram {
  readonly command: string;
  readonly args: readonly string[];
  /** Added to the harness's own environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Set while something that those processes need is still starting. They load meanwhile, and get hello after it. */
  readonly ready?: Promise<void>;
  /** Ends whatever was started to serve those processes, such as a display. Called once, last. */
  close?(): Promise<void>;
}
