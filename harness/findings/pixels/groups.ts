// Joins the failures that one fault causes. It fails the cases that are about it, and also those that rely on it.
import type { Result } from "../../results/report.ts";
import { clustersOf, FEWEST_IN_CLUSTER } from "../cluster.ts";
import type { Passes } from "../passes.ts";
import type { RuleScores } from "../rules.ts";
import { costOf, type Traits } from "../traits.ts";
import type { PixelFailure } from "./evidence.ts";
import { saysWhy } from "./title.ts";
import { tellingTraits } from "./telling.ts";

export interface Group {
  /** The failures that show the fault itself, which have one table. */
  readonly members: readonly PixelFailure[];
  readonly followers: readonly PixelFailure[];
}

interface Signed extends Group {
  /** The rule that it breaks most. */
  readonly rule: string | undefined;
  /** What a case must do to meet its fault. None where that is not known. */
  readonly sign: Traits;
}

/** Of a group's members, so many must meet another's fault. */
const MOST = 0.7;
/** What more of the passes have is no sign of one fault. */
const RARE = 0.05;

/** Such as pixels.blend. */
function topicOf({ rules: [rule], id }: Result): string {
  return rule?.split(".", 2).join(".") ?? id;
}

/** The fewest of the telling traits that are rare together. */
function signOf(members: readonly PixelFailure[], passes: Passes): Traits {
  const telling = tellingTraits(members, passes);
  const isRare = (traits: Traits) => passes.count(traits) <= RARE * passes.size && traits.some((it) => costOf(it) < 2);
  return telling.map((_, last) => telling.slice(0, last + 1)).find(isRare) ?? [];
}

function meets({ result, met }: PixelFailure, { rule, sign }: Signed): boolean {
  const citesRule = result.title !== "" && rule !== undefined && result.rules.includes(rule);
  return citesRule || (sign.length > 0 && sign.every((trait) => met.has(trait)));
}

function follows(group: Signed, host: Signed): boolean {
  return group.members.filter((failure) => meets(failure, host)).length >= MOST * group.members.length;
}

/** First by the conditions that explain them, and the rest by their first rule. */
function partsOf(failures: readonly PixelFailure[], passes: Passes): PixelFailure[][] {
  // An exception or a refusal says what it is, where many faults end in one exit code.
  if (failures[0]?.table === "ending" && saysWhy(failures[0].result)) return [[...failures]];
  const { clusters, unexplained } = clustersOf(failures, { passes, fewest: FEWEST_IN_CLUSTER });
  const explained = clusters.flatMap(({ members, condition }) => {
    // With too few passes to set them apart, as in a rerun, only their topics do.
    const keyOf = ({ result }: PixelFailure) => condition!.traits.length > 0 ? "" : topicOf(result);
    return [...Map.groupBy(members as PixelFailure[], keyOf).values()];
  });
  // A case with no title belongs to no vector, and its rules say little.
  const rest = Map.groupBy(
    unexplained as PixelFailure[],
    ({ table, result }) =>
      table === "descriptions" || table === "ending"
        ? table
        : `${table} ${(result.title && result.rules[0]) || result.id}`,
  );
  return [...explained, ...[...rest.values()].sort((a, b) => b.length - a.length)];
}

export function groupsOf(failures: readonly PixelFailure[], passes: Passes, scores: RuleScores): Group[] {
  const signed = (members: readonly PixelFailure[], followers: readonly PixelFailure[] = []): Signed => {
    const [rule] = scores.ofResults(members.map(({ result }) => result));
    return { members, followers, rule, sign: signOf(members, passes) };
  };
  /** Two that still have a sign together are one fault seen twice, and their title should fit both. */
  const joined = (host: Signed, group: Signed): Signed => {
    const followers = [...host.followers, ...group.followers];
    const both = host.members[0]!.table === group.members[0]!.table &&
      signed([...host.members, ...group.members], followers);
    return both && both.sign.length > 0 ? both : { ...host, followers: [...followers, ...group.members] };
  };
  const hosts: Signed[] = [];
  for (const part of partsOf(failures, passes)) {
    const group = signed(part);
    const index = hosts.findIndex((host) => follows(group, host));
    if (index >= 0) hosts[index] = joined(hosts[index]!, group);
    else hosts.push(group);
  }
  // A narrow condition may have been found before the wider one that covers it.
  for (let at = hosts.length - 1; at >= 0; at--) {
    const group = hosts[at]!;
    const index = hosts.findIndex((host) =>
      host !== group && 3 * host.members.length >= group.members.length && follows(group, host)
    );
    if (index < 0) continue;
    hosts[index] = joined(hosts[index]!, group);
    hosts.splice(at, 1);
  }
  return hosts;
}
