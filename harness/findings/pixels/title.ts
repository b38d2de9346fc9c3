// Names a group of pixel failures: what is wrong, and the few traits that set its writes apart from those that pass.
import type { Result } from "../../results/report.ts";
import { endingOf, THROWN } from "../ending.ts";
import type { Passes } from "../passes.ts";
import { type Traits, wordsOf } from "../traits.ts";
import type { PixelFailure } from "./evidence.ts";
import { sharedTraits, tellingTraits } from "./telling.ts";

const LONGEST_MESSAGE = 100;
const API_NAMES = new Map([["d3d11", "Direct3D 11"], ["d3d12", "Direct3D 12"]]);
const CHANNEL_WORDS = new Map([
  ["A", "Alpha"],
  ["D", "Depth"],
  ["S", "Stencil"],
  ["DS", "Depth or stencil"],
]);
const GETTERS = new Map([
  ["blendState", "OMGetBlendState"],
  ["depthStencilState", "OMGetDepthStencilState"],
  [
    "descriptions",
    "GetDesc",
  ],
]);
const ENDINGS = new Map([["crash", "The process crashes"], ["timeout", "The process hangs"]]);

function subjectOf(members: readonly PixelFailure[]): string {
  const { table, result } = members[0]!;
  if (table === "ending") return ENDINGS.get(endingOf(result).kind) ?? "The adapter gives up";
  if (table === "result") return "The result is wrong";
  if (table !== "texels") {
    const keys = new Set(
      members.flatMap(({ wrongKeys = [] }) => wrongKeys.map((key) => /^\d/.test(key) ? "entries" : key)),
    );
    return GETTERS.has(table)
      ? `${GETTERS.get(table)} gives the wrong ${[...keys].sort().join(" or ")}`
      : `The table ${table} is wrong`;
  }
  const symptoms = members.flatMap(({ symptom }) => symptom ?? []);
  const channels = [...new Set(symptoms.flatMap((symptom) => symptom.channels))].sort().join("");
  if (symptoms.length > 0 && symptoms.every(({ hasShares }) => hasShares)) return "The wrong samples are written";
  const what = CHANNEL_WORDS.get(channels) ?? (/^[RGBA]+$/.test(channels) ? "Colour" : "A texel");
  const isSlight = symptoms.length > 0 && symptoms.every((symptom) => symptom.isSlight);
  return `${what} is ${isSlight ? "off by one code" : "wrong"}`;
}

/** Whether a case ended with an error that tells its cause. */
export function saysWhy(result: Result): boolean {
  const { kind, message } = endingOf(result);
  return kind === "refusal" || message.includes(THROWN);
}

function circumstancesOf(traits: Traits, followsCall: boolean): string[] {
  const listed = (lead: string, words: readonly string[]) => words.length > 0 ? [`${lead} ${words.join(" and ")}`] : [];
  return [
    ...listed("with", wordsOf(traits, "call")),
    ...listed("in", wordsOf(traits, "view")),
    ...wordsOf(traits, "where"),
    ...listed(followsCall ? "following" : "after", wordsOf(traits, "then")),
  ];
}

/** Where to look, when the traits do not set the failures apart. */
function hintOf(members: readonly PixelFailure[], shared: Traits): string {
  const { title } = members[0]!.result;
  if (members.every(({ result }) => result.title === title)) return `in the case "${title}"`;
  const [rule] = wordsOf(shared, "if");
  return rule ? `in cases of ${rule}` : "in some cases";
}

export function titleOf(members: readonly PixelFailure[], passes: Passes): string {
  const { table, result } = members[0]!;
  const traits = tellingTraits(members, passes);
  const shared = [...traits, ...sharedTraits(members, traits)];
  const [name] = wordsOf(shared, "name").sort((a, b) => Number(a === "a clear") - Number(b === "a clear"));
  const call = name ? [`${table === "texels" ? "after" : "for"} ${name}`] : [];
  const parts = [[subjectOf(members), ...call, ...circumstancesOf(traits, name !== undefined)].join(" ")];
  if (table === "ending" && saysWhy(result)) {
    return `${parts[0]}: ${endingOf(result).message.slice(0, LONGEST_MESSAGE).replace(/\.$/, "")}`;
  }
  // The passes of exploring are random, and many have a fault's traits without showing it.
  if (result.title === "") return parts[0]!;
  const alike = [`probe:${table}` as const, ...traits];
  const [api] = wordsOf(shared, "api");
  if (api && passes.count(alike) > passes.count([...alike, `api:${api}`])) parts.push(`on ${API_NAMES.get(api)}`);
  if (traits.length === 0 || passes.count(alike) > 3 * members.length) parts.push(hintOf(members, shared));
  return parts.join(", ");
}
