// Joins the failures that one fault causes. It fails the cases that are about it, and also those that rely on it.
import type { Result } from "../../results/report.ts";
import { clustersOf, FEWEST_IN_CLUSTER } from "../cluster.ts";
import type { Passes } from "../passes.ts";
import type { RuleScores } from "../rules.ts";
import { roleOf, type Trait, type Traits } from "../traits.ts";
import type { PixelFailure } from "./evidence.ts";
import { tellingTraits } from "./title.ts";

export interface Group {
  /** The condition that set it apart, if one did. */
  readonly traits: Traits;
  /** The failures that show the fault itself, the simplest first. */
  readonly members: readonly PixelFailure[];
  readonly followers: PixelFailure[];
}

interface Signed extends Group {
  /** The rule that it breaks most. */
  readonly rule: string | undefined;
  /** What a case must do to meet its fault. */
  readonly sign: Traits;
}

/** Of a group's members, so many must meet another's fault. */
const MOST = 0.7;
/** A trait that more of the passes have is no sign of one fault. */
const RARE = 0.05;

/** Such as pixels.blend. */
function topicOf({ rules: [rule], id }: Result): string {
  return rule?.split(".", 2).join(".") ?? id;
}

function meets({ result, met }: PixelFailure, { rule, sign }: Signed): boolean {
  return (result.title !== "" && result.rules.includes(rule!)) ||
    (sign.length > 0 && sign.every((trait) => met.has(trait)));
}

function follows(group: Signed, host: Signed): boolean {
  return group.members.filter((failure) => meets(failure, host)).length >= MOST * group.members.length;
}

export function groupsOf(failures: readonly PixelFailure[], passes: Passes, scores: RuleScores): Group[] {
  const signed = (members: readonly PixelFailure[], traits: Traits): Signed => {
    const telling = tellingTraits(members, traits, passes).filter((it: Trait) =>
      !["api", "noun", "probe"].includes(roleOf(it))
    );
    const sign = passes.count(telling) <= RARE * passes.size ? telling : [];
    return { traits, members, followers: [], sign, rule: scores.ofResults(members.map(({ result }) => result))[0] };
  };
  const { clusters, unexplained } = clustersOf(failures, { passes, fewest: FEWEST_IN_CLUSTER });
  // A case with no title belongs to no vector, and its rules say little.
  const rest = Map.groupBy(
    unexplained as PixelFailure[],
    ({ table, result }) => `${table} ${(result.title && result.rules[0]) || result.id}`,
  );
  const groups = [
    ...clusters.flatMap(({ members, condition }) => {
      // With too few passes to set them apart, as in a rerun, only their topics do.
      const parts = Map.groupBy(
        members as PixelFailure[],
        ({ result }) => condition!.traits.length > 0 ? "" : topicOf(result),
      );
      return Array.from(parts.values(), (part) => signed(part, condition!.traits));
    }),
    ...[...rest.values()].sort((a, b) => b.length - a.length).map((members) => signed(members, [])),
  ];
  const hosts: Signed[] = [];
  for (const group of groups) {
    const host = hosts.find((it) => follows(group, it));
    if (host) host.followers.push(...group.members);
    else hosts.push(group);
  }
  return hosts;
}
