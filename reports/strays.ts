import type { Gate } from "../harness/results/mod.ts";

export interface GateWithStrays extends Gate {
  /** The baseline's ids that name no case of the suite. They fail a run, and a report alone cannot tell them. */
  readonly strays?: readonly string[] | undefined;
}

export const STRAYS_TITLE = "Baseline entries that name no case of the suite";
