// Names a group of pixel failures: what is wrong, and the few traits that set its writes apart from those that pass.
import { NEARLY_ALL } from "../cluster.ts";
import { endingOf } from "../ending.ts";
import type { Passes } from "../passes.ts";
import { costOf, hasAll, roleOf, type Trait, type Traits, wordsOf } from "../traits.ts";
import type { PixelFailure } from "./evidence.ts";

const MOST_TRAITS = 3;
const LONGEST_MESSAGE = 100;
/** A trait is worth its words if it leaves at most this share of the passes. */
const WORTHWHILE = 0.6;
const SETTING = /^where:|^then:(Execute|ClearState|Reset|Swap|.* in a bundle)/;
/** What shrinking leaves where nothing else matters. */
const PLAINEST = /UNORM (target|depth)|fixed-point|:D32_FLOAT$|D24_|disabled|not bound|default/;
const API_NAMES = new Map([["d3d11", "Direct3D 11"], ["d3d12", "Direct3D 12"]]);
const CHANNEL_WORDS = new Map([
  ["A", "Alpha"],
  ["D", "Depth"],
  ["S", "Stencil"],
  ["DS", "Depth or stencil"],
  ["R", "Red"],
  ["G", "Green"],
  ["B", "Blue"],
]);
const GETTERS = new Map([["blendState", "OMGetBlendState"], ["depthStencilState", "OMGetDepthStencilState"], [
  "descriptions",
  "GetDesc",
]]);
const ENDINGS = new Map([["crash", "The process crashes"], ["timeout", "The process hangs"]]);

/** The traits that nearly all members have beside `known`, in one suspect each. */
function sharedTraits(members: readonly PixelFailure[], known: Traits): Trait[] {
  const counts = new Map<Trait, number>();
  for (const { suspects } of members) {
    for (const trait of new Set(suspects.flatMap(({ traits }) => hasAll(traits, known) ? traits : []))) {
      counts.set(trait, (counts.get(trait) ?? 0) + 1);
    }
  }
  const having = members.filter(({ suspects }) => suspects.some(({ traits }) => hasAll(traits, known))).length;
  return [...counts].filter(([trait, count]) => count >= NEARLY_ALL * having && !known.includes(trait)).map(([trait]) =>
    trait
  );
}

/** Adds to what is known of a group, each time, the shared trait that fewest passes have. */
export function tellingTraits(members: readonly PixelFailure[], known: Traits, passes: Passes): Trait[] {
  const chosen: Trait[] = [
    `probe:${members[0]!.table}`,
    ...known.filter((trait) => !["if", "probe"].includes(roleOf(trait))),
  ];
  // A case with no title was shrunk by exploring, so a bundle or a list in it is there because the fault needs it.
  const isShrunk = members[0]!.result.title === "";
  const isWorded = (trait: Trait) =>
    ["call", "view", "where", "then"].includes(roleOf(trait)) && !(isShrunk && PLAINEST.test(trait));
  if (isShrunk) {
    const [setting] = sharedTraits(members, chosen).filter((trait) => SETTING.test(trait)).sort((a, b) =>
      b.length - a.length
    );
    if (setting) chosen.push(setting);
  }
  while (chosen.filter(isWorded).length < MOST_TRAITS) {
    const left = passes.count(chosen);
    const rated = sharedTraits(members, chosen).filter(isWorded)
      .map((trait) => ({ trait, left: passes.count([...chosen, trait]) }))
      .sort((a, b) => (a.left + 1) * costOf(a.trait) ** 2 - (b.left + 1) * costOf(b.trait) ** 2);
    if (!rated[0] || rated[0].left > WORTHWHILE * left || (left === 0 && chosen.some(isWorded))) break;
    chosen.push(rated[0].trait);
  }
  return chosen;
}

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
  // One case of a colour seldom shows that its other channels cannot go wrong.
  const isNamed = members.length > 2 || !/^[RGB]$/.test(channels);
  const what = (isNamed && CHANNEL_WORDS.get(channels)) || (/^[RGBA]+$/.test(channels) ? "Colour" : "A texel");
  return `${what} is ${
    symptoms.length > 0 && symptoms.every(({ isSlight }) => isSlight) ? "off by one code" : "wrong"
  }`;
}

export function titleOf(members: readonly PixelFailure[], known: Traits, passes: Passes): string {
  const { table, result } = members[0]!;
  const traits = tellingTraits(members, known, passes);
  const shared = [...traits, ...sharedTraits(members, traits)];
  const [name] = wordsOf(shared, "name").sort((a, b) => Number(a === "a clear") - Number(b === "a clear"));
  const listed = (lead: string, words: readonly string[]) => words.length > 0 && `${lead} ${words.join(" and ")}`;
  const circumstances = [
    listed("with", wordsOf(traits, "call")),
    listed("in", wordsOf(traits, "view")),
    ...wordsOf(traits, "where"),
    listed(name ? "following" : "after", wordsOf(traits, "then")),
  ].filter(Boolean);
  const isOneVector = result.title && members.every((it) => it.result.title === result.title);
  const [rule] = wordsOf(shared, "if");
  const isVague = result.title !== "" && (circumstances.length === 0 || passes.count(traits) > 3 * members.length);
  const hint = isVague &&
    (isOneVector
      ? `in the case "${result.title}"`
      : rule
      ? `in cases of ${rule}`
      : circumstances.length > 0 && "in some cases");
  const [api] = wordsOf(shared, "api");
  const isOfOneApi = api &&
    passes.count([...traits.filter((it) => roleOf(it) !== "api"), `api:${api === "d3d11" ? "d3d12" : "d3d11"}`]) > 0;
  const start = [subjectOf(members), name && `${table === "texels" ? "after" : "for"} ${name}`, ...circumstances]
    .filter(Boolean).join(" ");
  const { kind, message } = endingOf(result);
  const detail = table === "ending" && (kind === "refusal" || message.includes("threw"))
    ? `: ${message.slice(0, LONGEST_MESSAGE).replace(/\.$/, "")}`
    : "";
  return [start, isOfOneApi && `on ${API_NAMES.get(api)}`, hint].filter(Boolean).join(", ") + detail;
}
