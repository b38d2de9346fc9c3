// Groups a run's failures by likely cause, from its results alone. docs/grouping.md tells how.
import type { Finding, Result } from "../results/report.ts";
import { deathOf, isFailure } from "../results/status.ts";
import { type Cluster, clustersOf, described, FEWEST_IN_CLUSTER } from "./cluster.ts";
import { isBeforeSubject } from "./controls.ts";
import type { Draft } from "./draft.ts";
import { endingOf } from "./ending.ts";
import { readMismatch } from "./evidence.ts";
import { Joiner } from "./join.ts";
import { Passes } from "./passes.ts";
import { draftPixels, isOfPixels } from "./pixels/mod.ts";
import { RuleScores } from "./rules.ts";
import { sampleBeside } from "./sample.ts";
import { titleOfMismatches, titleOfUnanswered } from "./title.ts";
import { Reading, type Trial } from "./trials.ts";
import { clusterUnanswered } from "./unanswered.ts";

const CONTRAST = { related: { cases: 48, steps: 300 }, other: { cases: 16, steps: 40 } };

interface Means {
  /** Empty at first. */
  readonly passes: Passes;
  readonly scores: RuleScores;
}

const SIZES = new WeakMap<Result, number>();

/** Steps count first, and then how much it takes to describe the objects. */
function sizeOf(result: Result): number {
  return SIZES.getOrInsertComputed(
    result,
    ({ steps, objects }) => objects.reduce((sum, line) => sum + line.length, steps.length * 2 ** 24),
  );
}

function bySimplicity(a: Result, b: Result): number {
  return sizeOf(a) - sizeOf(b);
}

function resultsOf({ members, followers }: Cluster): Result[] {
  return [...members, ...followers].map(({ result }) => result);
}

function draftMismatches(failed: readonly Result[], passed: readonly Result[], { passes, scores }: Means): Draft[] {
  const onHeld = (trial: Trial) => passes.add(trial);
  for (const story of sampleBeside(failed, passed, CONTRAST)) new Reading(story).play(story.steps.length, onHeld);
  const failures = failed.map((result) => readMismatch(result, onHeld));
  const { clusters, unexplained } = clustersOf(failures, { passes, fewest: FEWEST_IN_CLUSTER });
  const joined = new Joiner(passes, scores).join(clusters, unexplained);
  return joined.map((cluster) => described(cluster, passes)).map((cluster) => ({
    title: titleOfMismatches(cluster),
    rules: scores.of(cluster),
    results: resultsOf(cluster),
    beforeSubject: isBeforeSubject(cluster, passes),
  }));
}

function draftUnanswered(failed: readonly Result[], survivors: readonly Result[], scores: RuleScores): Draft[] {
  return clusterUnanswered(failed, survivors).map((cluster) => {
    const { kind } = endingOf(cluster.members[0]!.result);
    const beforeSubject = kind === "creation" || cluster.condition?.traits.includes("cause:created") === true;
    const rules = beforeSubject || kind === "fluke" ? [] : scores.ofResults(resultsOf(cluster).sort(bySimplicity));
    return { title: titleOfUnanswered(cluster), rules, results: resultsOf(cluster), beforeSubject };
  });
}

function isAnswered({ status, mismatches }: Result): boolean {
  return status === "pass" || (status === "fail" && Boolean(mismatches?.length));
}

function draftsOfBinding(results: readonly Result[]): Draft[] {
  const { passed = [], mismatched = [], unanswered = [] } = Object.groupBy(results, (result) => {
    if (result.status === "pass") return "passed";
    return isAnswered(result) ? "mismatched" : "unanswered";
  });
  const passes = new Passes();
  const scores = new RuleScores(results, passes);
  return [
    ...draftUnanswered(unanswered, [...passed, ...mismatched], scores),
    ...draftMismatches(mismatched, passed, { passes, scores }),
  ];
}

/** A view that cannot be made, or a death that does not recur, has nothing to do with what a case paints. */
function draftsOfPixels(results: readonly Result[]): Draft[] {
  const { answered = [], ended = [], aside = [] } = Object.groupBy(results, (result) => {
    if (isAnswered(result)) return "answered";
    return ["creation", "fluke"].includes(endingOf(result).kind) ? "aside" : "ended";
  });
  return [...draftUnanswered(aside, answered, new RuleScores(results, new Passes())), ...draftPixels(answered, ended)];
}

/** Drafts that read alike cannot be told apart by a reader either, so they are one finding. */
function findingOf(drafts: readonly Draft[]): Finding & { hasDeath: boolean } {
  const results = drafts.flatMap((draft) => draft.results).sort(bySimplicity);
  return {
    title: drafts[0]!.title,
    rules: [...new Set(drafts.flatMap(({ rules }) => rules))],
    cases: results.map(({ id }) => id),
    ...drafts.every(({ beforeSubject }) => beforeSubject) && { beforeSubject: true },
    hasDeath: results.some(deathOf),
  };
}

/** The findings among some results: those with crashes or timeouts first, and then those with most cases. */
export function groupFailures(unordered: readonly Result[]): Finding[] {
  if (!unordered.some(({ status }) => isFailure(status))) return [];
  // The order of the results must not matter, so that merged shards have the findings of a whole run.
  const results = unordered.filter(({ status }) => status === "pass" || isFailure(status))
    .sort((a, b) => bySimplicity(a, b) || (a.id < b.id ? -1 : 1));
  const { binding = [], pixels = [] } = Object.groupBy(results, (result) => isOfPixels(result) ? "pixels" : "binding");
  const drafts = [...draftsOfBinding(binding), ...draftsOfPixels(pixels)];
  return [...Map.groupBy(drafts, ({ title }) => title).values()].map(findingOf)
    .sort((a, b) => Number(b.hasDeath) - Number(a.hasDeath) || b.cases.length - a.cases.length)
    .map(({ hasDeath: _, ...finding }) => finding);
}
