// Finds the case that made a process die. It need not be the one that was running.
import type { Death } from "../judge/judge.ts";

/** Runs jobs in a new process, lingers, and ends it. Resolves to how it died, if it did. */
export type Probe<Work> = (jobs: readonly Work[]) => Promise<Death | undefined>;

export interface Culprit {
  /** Its index among the answered jobs. */
  readonly index: number;
  readonly death: Death;
}

/**
 * Finds the answered job without which the process does not die, by replaying ever longer tails of them.
 * `victim` holds the job that was running, if one was; it is known not to die alone.
 */
export async function findCulprit<Work>(
  answered: readonly Work[],
  victim: readonly Work[],
  probe: Probe<Work>,
): Promise<Culprit | undefined> {
  const diesWithLast = (count: number) => probe([...answered.slice(answered.length - count), ...victim]);
  let [harmless, deadly] = [0, 1];
  while (true) {
    if (harmless === answered.length) return undefined;
    if (await diesWithLast(deadly)) break;
    [harmless, deadly] = [deadly, Math.min(deadly * 8, answered.length)];
  }
  while (deadly - harmless > 1) {
    const middle = (harmless + deadly) >> 1;
    if (await diesWithLast(middle)) deadly = middle;
    else harmless = middle;
  }
  // A process that dies after so many cases, whichever they are, has no culprit.
  const index = answered.length - deadly;
  const death = await probe([answered[index]!, ...victim]);
  return death && { index, death };
}
