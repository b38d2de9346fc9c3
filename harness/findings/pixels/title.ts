// Names a group of pixel failures: what is wrong, and the few traits that set its writes apart from those that pass.

import type { Result } from "../../results/report.ts";
import { endingOf, THROWN } from "../ending.ts";
import type { Passes } from "../passes.ts";
import { wordsOf } from "../traits.ts";
import type { PixelFailure } from "./evidence.ts";
import { sharedTraits, tellingTraits } from "./telling.ts";

const LONGEST_MESSAGE = 100;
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

/** Whether a case ended with an error that tells its cause. */
export function saysWhy(result: Result): boolean {
  const { kind, message } = endingOf(result);
  return kind === "refusal" || message.includes(THROWN);
}

export function titleOf(members: readonly PixelFailure[], passes: Passes): string {
  const { table, result } = members[0]!;
  const traits = tellingTraits(members, passes);
  const alike = [`probe:${table}` as const, ...traits];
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
  const isExplained = table === "ending" && saysWhy(result);
  const isVague = result.title !== "" && !isExplained &&
    (circumstances.length === 0 || passes.count(alike) > 3 * members.length);
  const hint = isVague &&
    (isOneVector
      ? `in the case "${result.title}"`
      : rule
      ? `in cases of ${rule}`
      : circumstances.length > 0 && "in some cases");
  const [api] = wordsOf(shared, "api");
  const isOfOneApi = api && result.title !== "" &&
    passes.count([...alike, `api:${api === "d3d11" ? "d3d12" : "d3d11"}`]) > 0;
  const start = [subjectOf(members), name && `${table === "texels" ? "after" : "for"} ${name}`, ...circumstances]
    .filter(Boolean).join(" ");
  const { message } = endingOf(result);
  const detail = isExplained ? `: ${message.slice(0, LONGEST_MESSAGE).replace(/\.$/, "")}` : "";
  return [start, isOfOneApi && `on ${API_NAMES.get(api)}`, hint].filter(Boolean).join(", ") + detail;
}
