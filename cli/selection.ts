import { UserError } from "../harness/user_error.ts";
import type { Case, Suite } from "../harness/vectors/case.ts";
import { loadSuiteInTurns } from "../harness/vectors/load.ts";
import { selectCases, shardOf, shuffled } from "../harness/vectors/select.ts";

export const SUITE_FLAG = {
  suite: { value: "PATH", help: "A vector file or a folder of them (default: the shipped suite)" },
} as const;

interface Shard {
  readonly index: number;
  readonly of: number;
}

export function parseShard(text: string | undefined): Shard | undefined {
  if (text === undefined) return undefined;
  const [index = 0, of = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= of) return { index, of };
  throw new UserError(`--shard takes I/N, with I from 1 to N, not "${text}".`);
}

export interface Selection {
  readonly suite: Suite;
  /** In the suite's order, which is the report's. */
  readonly selected: readonly Case[];
  /** In the order in which they run. */
  readonly ordered: readonly Case[];
}

export async function loadSelection(
  path: string | undefined,
  { patterns, shard, seed }: { patterns: readonly string[]; shard: Shard | undefined; seed: number | undefined },
): Promise<Selection> {
  const suite = await loadSuiteInTurns(path);
  const selected = selectCases(suite.cases, patterns).filter(({ id }) =>
    !shard || shardOf(id, shard.of) === shard.index
  );
  return { suite, selected, ordered: seed === undefined ? selected : shuffled(selected, seed) };
}
