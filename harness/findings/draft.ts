import type { Result } from "../results/report.ts";

/** A finding, before those that read alike are joined. */
export interface Draft {
  readonly title: string;
  readonly rules: readonly string[];
  readonly results: readonly Result[];
  readonly beforeSubject: boolean;
}
