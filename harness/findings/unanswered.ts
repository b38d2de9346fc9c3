// Cases with no observations to go by: crashes, timeouts and refusals. Anything that they do may be to blame.
import type { Result } from "../results/report.ts";
import { type Cluster, clustersOf, FEWEST_IN_CLUSTER } from "./cluster.ts";
import { type Ending, endingKeyOf, endingOf, THROWN, uncreated } from "./ending.ts";
import type { Failure } from "./evidence.ts";
import { Passes } from "./passes.ts";
import { sampleBeside, spread } from "./sample.ts";
import { isTelling, roleOf, type Traits } from "./traits.ts";
import { flattened, hasTraits, Reading, type Trial } from "./trials.ts";

/** A longer case does a bit of everything, and so tells little. */
const MOST_STEPS = 40;
/** Conditions are sought among this many cases that ended alike, and the others are then held against them. */
const MOST_SEARCHED = 200;
const CONTRAST = { related: { cases: 8, steps: 16 }, other: { cases: 2, steps: 5 } };

function trialsOf(result: Result, steps: number): Trial[] {
  const reading = new Reading({ ...result, steps: result.steps.slice(0, steps) });
  const object = uncreated(result);
  if (object) return [reading.creationTrial(object)];
  const trials: Trial[] = [];
  reading.playBlind((trial) => trials.push(trial));
  return trials;
}

function failureOf(result: Result, steps: number): Failure {
  const kind: Traits = [`api:${result.api}`];
  const trials = trialsOf(result, steps);
  const traits = trials.length > 0 ? trials.map(flattened) : [kind];
  return { result, suspects: traits.map((it) => ({ traits: it, verb: "wrong", kind, key: result.api })) };
}

function passesOfCreation(survivors: readonly Result[]): Passes {
  const passes = new Passes();
  const seen = new Set<string>();
  for (const result of survivors) {
    if (result.objects.every((line) => seen.has(line))) continue;
    for (const line of result.objects) seen.add(line);
    new Reading({ ...result, steps: [] }).playBlind((trial) => passes.add(trial));
  }
  return passes;
}

function passesBeside(failures: readonly Result[], survivors: readonly Result[]): Passes {
  const passes = new Passes();
  sampleBeside(failures, survivors, CONTRAST)
    .forEach((story, index) => new Reading(story).playBlind((trial) => passes.add(trial, index)));
  return passes;
}

/** What a case must do to be counted with a cluster: the rarest thing in its condition, in whatever draw. */
function signOf({ condition }: Cluster, passes: Passes): Traits {
  const { kind, traits } = condition!;
  const [rarest] = traits.filter((trait) => isTelling(trait) && roleOf(trait) !== "draw")
    .sort((a, b) => passes.count([a]) - passes.count([b]));
  return rarest ? [...kind, ...traits.filter((trait) => roleOf(trait) === "noun"), rarest] : [...kind, ...traits];
}

function clusterAlike(results: readonly Result[], passes: Passes): Cluster[] {
  const { kind, message } = endingOf(results[0]!);
  const searched = new Set(spread(results, MOST_SEARCHED));
  const failures = [...searched].map((result) => failureOf(result, MOST_STEPS));
  // An exception or a refusal says what it is, where many faults end in one exit code.
  const isOneFault = kind === "refusal" || message.includes(THROWN);
  const fewestAlike = isOneFault ? Math.max(2, 0.8 * failures.length) : FEWEST_IN_CLUSTER;
  const fewest = kind === "creation" ? 1 : fewestAlike;
  const { clusters, unexplained } = clustersOf(failures, { passes, fewest });
  const hosts = new Map<Traits, Cluster>();
  const shows = ({ members }: Cluster, sign: Traits) =>
    members.every(({ suspects }) => suspects.some(({ traits }) => hasTraits([traits], sign)));
  for (const cluster of clusters) {
    const sign = signOf(cluster, passes);
    const [, host = cluster] = [...hosts].find(([theirs, other]) => shows(cluster, theirs) || shows(other, sign)) ?? [];
    if (host !== cluster) host.followers.push(...cluster.members);
    hosts.set(sign, host);
  }
  const rest: Failure[] = [];
  for (const failure of [...unexplained, ...results.filter((it) => !searched.has(it)).map((it) => failureOf(it, 0))]) {
    const trials = hosts.size > 0 ? trialsOf(failure.result, Infinity) : [];
    const [, host] = [...hosts].find(([sign]) => trials.some((trial) => hasTraits(trial, sign))) ?? [];
    (host?.followers ?? rest).push(failure);
  }
  return [...new Set(hosts.values()), ...rest.length > 0 ? [{ members: rest, followers: [] }] : []];
}

/** Clusters by the error, and then by what these cases do that the survivors do not. */
export function clusterUnanswered(results: readonly Result[], survivors: readonly Result[]): Cluster[] {
  const contrasts = new Map<boolean, Passes>();
  const passesFor = (kind: Ending["kind"]) =>
    contrasts.getOrInsertComputed(
      kind === "creation",
      (is) => is ? passesOfCreation(survivors) : passesBeside(results, survivors),
    );
  return [...Map.groupBy(results, endingKeyOf).values()].flatMap((alike) => {
    const { kind } = endingOf(alike[0]!);
    if (kind !== "fluke") return clusterAlike(alike, passesFor(kind));
    return [{ members: alike.map((result) => failureOf(result, 0)), followers: [] }];
  });
}
