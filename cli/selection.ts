// Which cases a command line means. Each kind of selection narrows the others.
import { quote } from "../harness/input/suggest.ts";
import type { Selection } from "../harness/run/conduct.ts";
import { UserError } from "../harness/user_error.ts";
import type { Case } from "../harness/vectors/case.ts";
import { loadSuiteInTurns } from "../harness/vectors/load.ts";
import { quickCases } from "../harness/vectors/quick.ts";
import { selectByRule, selectWithAdvice, shardOf, shuffled } from "../harness/vectors/select.ts";
import { note } from "./output.ts";
import { casesToRerun, type Rerun } from "./rerun.ts";

export const SUITE_FLAG = {
  suite: { value: "PATH", help: "A vector file or a folder of them (default: the shipped suite)" },
} as const;

export const RULE_FLAG = {
  rule: { value: "ID", repeats: true, help: "Only the cases that cite this rule; may be repeated" },
} as const;

export const ABOUT_SELECTING = `\
A pattern is a case's id, the leading parts of one (d3d11.hazard), or a glob in which * matches anything ("*.slot_7.*").
It is not a rule's id: --rule takes those, also as leading parts or globs, and finds every case that cites the rule.`;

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

export interface Wanted {
  readonly suitePath: string | undefined;
  readonly patterns: readonly string[];
  readonly rules?: readonly string[] | undefined;
  readonly quick?: boolean | undefined;
  readonly rerun?: Rerun | undefined;
  readonly shard?: Shard | undefined;
  readonly seed?: number | undefined;
}

function narrowed(cases: readonly Case[], { suitePath, patterns, rules, quick, rerun }: Wanted): readonly Case[] {
  const kinds = new Map<string, ReadonlySet<Case>>();
  const add = (name: string, chosen: readonly Case[]) => kinds.set(name, new Set(chosen));
  const advice = { rulePrefix: "--rule=", onAdvice: (text: string) => note(`warning: ${text}`) };
  if (patterns.length > 0) add(patterns.map(quote).join(" or "), selectWithAdvice(cases, patterns, advice));
  if (rules) add(rules.map((rule) => `--rule=${rule}`).join(" or "), selectByRule(cases, rules));
  if (quick) add("--quick", quickCases(cases, suitePath));
  if (rerun) add(`--rerun=${rerun.path}`, casesToRerun(rerun, cases));
  const common = cases.filter((testCase) => kinds.values().every((chosen) => chosen.has(testCase)));
  if (common.length > 0) return common;
  const counts = [...kinds].map(([name, { size }]) => `${size} for ${name}`).join(", and ");
  throw new UserError(`No case is in all the selections, and each narrows the others. There are ${counts}.`);
}

export async function loadSelection(wanted: Wanted): Promise<Selection> {
  const { suitePath, patterns, rules, quick, rerun, shard, seed } = wanted;
  const suite = await loadSuiteInTurns(suitePath);
  const ofAllShards = narrowed(suite.cases, wanted);
  const selected = ofAllShards.filter(({ id }) => !shard || shardOf(id, shard.of) === shard.index);
  const selection = {
    ...rules && { rules: rules.toSorted() },
    ...rerun && { rerun: ofAllShards.map(({ id }) => id) },
    ...quick && { quick },
  };
  const record = {
    patterns: [...patterns],
    ...Object.keys(selection).length > 0 && { selection },
    ...shard && { shards: { of: shard.of, included: [shard.index] } },
  };
  return { suite, selected, ordered: seed === undefined ? selected : shuffled(selected, seed), record };
}
