// Picks the few traits that set a group's writes apart from those that pass.
import { NEARLY_ALL } from "../cluster.ts";
import type { Passes } from "../passes.ts";
import { costOf, hasAll, roleOf, type Trait, type Traits } from "../traits.ts";
import type { PixelFailure } from "./evidence.ts";

const MOST_TRAITS = 3;
/** A trait is worth its words if it leaves at most this share of the passes. */
const WORTHWHILE = 0.6;
const SETTING = /^where:|^then:(Execute|ClearState|Reset|Swap|.* in a bundle)/;
/** What shrinking leaves where nothing else matters. */
const PLAINEST = /UNORM (target|depth)|fixed-point|:D32_FLOAT$|D24_|disabled|not bound|default|NULL|DSV$|8_UINT/;

/** The traits that nearly all members have beside `known`, in one suspect each. */
export function sharedTraits(members: readonly PixelFailure[], known: Traits): Trait[] {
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

/** Whether a title can say it. */
export function isWorded(trait: Trait): boolean {
  return ["call", "view", "where", "then"].includes(roleOf(trait));
}

/** Takes the shared trait that fewest passes have, again and again. The members have one table. */
export function tellingTraits(members: readonly PixelFailure[], passes: Passes): Trait[] {
  const probe: Trait = `probe:${members[0]!.table}`;
  // A case with no title was shrunk by exploring, so a bundle or a list in it is there because the fault needs it.
  const isShrunk = members[0]!.result.title === "";
  const settings = isShrunk ? sharedTraits(members, []).filter((trait) => SETTING.test(trait)) : [];
  const chosen = settings.sort((a, b) => b.length - a.length).slice(0, 1);
  while (chosen.length < MOST_TRAITS) {
    const left = passes.count([probe, ...chosen]);
    if (chosen.length > 0 && left <= members.length) break;
    const [best] = sharedTraits(members, chosen)
      .filter((trait) =>
        isWorded(trait) && !(isShrunk && PLAINEST.test(trait)) && (chosen.length === 0 || costOf(trait) < 2)
      )
      .map((trait) => ({ trait, left: passes.count([probe, ...chosen, trait]) }))
      .sort((a, b) => (a.left + 1) * costOf(a.trait) ** 2 - (b.left + 1) * costOf(b.trait) ** 2);
    if (!best || best.left > WORTHWHILE ** (1 + chosen.length) * left) break;
    chosen.push(best.trait);
  }
  return chosen;
}
