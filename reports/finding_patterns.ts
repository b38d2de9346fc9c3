// A few patterns that stand for a finding's cases, whose ids would fill a screen.
// The dashboard's bundle holds this file, so it imports no more than it needs.
import type { Report } from "../harness/results/mod.ts";
import { countedAs, type Ending, isFailure } from "../harness/results/status.ts";

type Result = Ending & { readonly id: string };

/** Patterns are added while they fit in this many characters. */
const ROOM = 200;
/** A pattern may bring along cases that do not fail, up to this many for each that does. */
const MOST_BYSTANDERS = 9;
/** The API, the group and the vector. The parts after them are parameters. */
const VECTOR_PARTS = 3;

interface Pattern {
  readonly text: string;
  matches(id: string): boolean;
}

function leading(text: string): Pattern {
  const start = `${text}.`;
  return { text, matches: (id) => id.startsWith(start) || id === text };
}

function containing(lead: string, part: string): Pattern {
  const start = `${lead}.`;
  return { text: `${start}*${part}*`, matches: (id) => id.startsWith(start) && id.includes(part, start.length) };
}

/** Those that match an id, the narrowest first. */
function candidatesFor(id: string): Pattern[] {
  const parts = id.split(".");
  const leads = parts.map((_, index) => parts.slice(0, index + 1).join("."));
  const globs = leads.slice(0, VECTOR_PARTS).map((lead, index) =>
    parts.slice(index + 1).map((part) => containing(lead, part))
  );
  return [...leads.toReversed().map(leading), ...globs.reverse().flat()];
}

/** Of the patterns for the first case that is left, the one that matches most of the rest, and fewest bystanders. */
function bestPattern(left: readonly string[], failing: readonly Result[], bystanders: readonly Result[]): Pattern {
  const byGain = Map.groupBy(candidatesFor(left[0]!), ({ matches }) => left.filter(matches).length);
  for (const [gain, candidates] of [...byGain].sort(([a], [b]) => b - a)) {
    const [best] = candidates.filter(({ matches }) => !failing.some(({ id }) => matches(id)))
      .map((pattern) => ({ pattern, extra: bystanders.filter(({ id }) => pattern.matches(id)).length }))
      .sort((a, b) => a.extra - b.extra);
    if (best && best.extra <= gain * MOST_BYSTANDERS) return best.pattern;
  }
  return leading(left[0]!);
}

/** Patterns for as many of `cases` as fit on a line, from the first on. They match no other failure of `results`. */
function patternsFor(
  cases: readonly string[],
  results: readonly Result[],
): { patterns: string[]; reached: number } {
  const own = new Set(cases);
  const { failing = [], bystanders = [] } = Object.groupBy(
    results.filter(({ id }) => !own.has(id)),
    (result) => isFailure(countedAs(result)) ? "failing" : "bystanders",
  );
  const patterns: string[] = [];
  let left = cases;
  while (left.length > 0) {
    const best = bestPattern(left, failing, bystanders);
    if (patterns.length > 0 && [...patterns, best.text].join(" ").length > ROOM) break;
    patterns.push(best.text);
    left = left.filter((id) => !best.matches(id));
  }
  return { patterns, reached: cases.length - left.length };
}

/** Like `patternsFor`, with the flags that keep the patterns within what the run selected. */
export function selectionFor(
  cases: readonly string[],
  results: readonly Result[],
  { quick, rules = [] }: Report["run"]["selection"] = {},
): { words: string[]; reached: number } {
  const { patterns, reached } = patternsFor(cases, results);
  // A pattern must not reach the cases that this run left out, of which nothing is known.
  const isById = patterns.every((pattern) => cases.includes(pattern));
  const limits = isById ? [] : [...quick ? ["--quick"] : [], ...rules.map((rule) => `--rule=${rule}`)];
  return { words: [...patterns, ...limits], reached };
}
