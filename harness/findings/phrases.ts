// The parts of a title, from what the failures of a cluster share.
import { clipped } from "../wording.ts";
import { type Cluster, keyOf, leadOf, NEARLY_ALL } from "./cluster.ts";
import { withArticle } from "./describe.ts";
import type { Suspect } from "./evidence.ts";
import type { Verb } from "./symptoms.ts";
import { isIncidental, type Role, type Trait, type Traits, wordsOf } from "./traits.ts";

const QUOTE_LENGTH = 100;
const PLAIN = /^call:has (a target|a DSV|UAVs)$|^if:the two share no/;
const EMPTY_SLOT = /^draw:.*( an empty | no DSV bound)/;

export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length > 2
    ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`
    : items.join(` ${conjunction} `);
}

export function shortened(text: string): string {
  return clipped(text, QUOTE_LENGTH);
}

/** Each value with how often it occurs. */
function counts<Value>(values: readonly Value[]): [Value, number][] {
  return [...Map.groupBy(values, (value) => value)].map(([value, { length }]) => [value, length]);
}

/** "of a 3D texture" reads better before "in slot 0", and that before "that covers several mips". */
function qualified(noun: string, qualifiers: readonly string[]): string {
  const ofs = qualifiers.filter((words) => words.startsWith("of "));
  const clauses = qualifiers.filter((words) => /^(that|whose) /.test(words));
  const others = qualifiers.filter((words) => !ofs.includes(words) && !clauses.includes(words));
  const texture = ofs.map((words) => /^of an? (.+) texture$/.exec(words)?.[1]).filter((word) => word !== undefined);
  const of = texture.length > 1 ? [`of ${withArticle(`${texture.join(" ")} texture`)}`] : ofs.slice(0, 1);
  const clause = listed(clauses, "and").replace(" and that ", " and ");
  return [withArticle(noun), ...of, ...others, clause].join(" ").trim();
}

/** The condition without what is untrue of many followers that went wrong in the same way as the members. */
function widelyTrue(cluster: Cluster): Traits {
  const { members, followers, condition } = cluster;
  const alike = followers.map((failure) => leadOf(failure)).filter(({ key }) => key === keyOf(cluster));
  const exceptions = (trait: Trait) => alike.filter(({ traits }) => !traits.includes(trait)).length;
  const isOfBindings = condition?.kind.includes("probe:binding");
  return condition?.traits.filter((trait) =>
    !isOfBindings || exceptions(trait) <= (1 - NEARLY_ALL) * members.length + 2
  ) ?? [];
}

export class Phrases {
  /** Of the failures that have the commonest cause. */
  readonly leads: readonly Suspect[];
  /** Views are missing or left over for more than one cause, as after a call that does nothing at all. */
  readonly hasSeveralCauses: boolean;
  /** What sets the failures apart from the passes. */
  readonly condition: Traits;
  readonly shared: Traits;
  readonly verb: Verb | undefined;
  /** The title of the cases, if they all have one. */
  readonly vector: string | undefined;
  /** More trials like these pass than fail, so a title must not claim that it always happens. */
  readonly #isErratic: boolean;

  constructor(cluster: Cluster) {
    const { members, condition } = cluster;
    const leads = members.map((failure) => leadOf(failure, condition));
    const byCause = [...Map.groupBy(leads, ({ traits }) => wordsOf(traits, "cause")[0]).values()];
    this.leads = byCause.sort((a, b) => b.length - a.length)[0]!;
    this.hasSeveralCauses = byCause.length > 1 && leads.every(({ verb }) => verb === "lost" || verb === "stays");
    const isAbsence = this.leads.every(({ traits }) => traits.includes("want:gone"));
    const goesWithoutSaying = (trait: Trait) => PLAIN.test(trait) || (isAbsence && EMPTY_SLOT.test(trait));
    this.condition = widelyTrue(cluster).filter((trait) => !isIncidental(trait) && !goesWithoutSaying(trait));
    this.#isErratic = condition !== undefined && condition.passes > condition.failures;
    const [title, ...others] = new Set(members.map(({ result }) => result.title));
    this.vector = others.length === 0 && title ? title : undefined;
    this.shared = this.#nearlyAll(this.leads.flatMap(({ traits }) => [...new Set(traits)]));
    [this.verb] = this.#nearlyAll(this.leads.map(({ verb }) => verb));
  }

  #nearlyAll<Value>(values: readonly Value[]): Value[] {
    return counts(values).filter(([, count]) => count >= NEARLY_ALL * this.leads.length).map(([value]) => value);
  }

  has(trait: Trait): boolean {
    return this.shared.includes(trait);
  }

  /** The first, and so the narrowest, that they share. */
  common(role: Role): string | undefined {
    return wordsOf(this.shared, role)[0];
  }

  isAbout(...roles: Role[]): boolean {
    return roles.some((role) => this.needed(role).length > 0);
  }

  needed(role: Role): string[] {
    return wordsOf(this.condition, role);
  }

  /** Each failure's first trait of a role, the commonest first. */
  variety(role: Role): string[] {
    const firsts = this.leads.flatMap(({ traits }) => wordsOf(traits, role).slice(0, 1));
    return counts(firsts).sort(([, a], [, b]) => b - a).map(([words]) => words);
  }

  #noun(role: "noun" | "otherNoun"): string {
    const [common, variety] = [this.common(role), this.variety(role)];
    if (common && common !== "input") return common;
    const covered = (nouns: string[]) =>
      this.leads.filter(({ traits }) => nouns.includes(wordsOf(traits, role)[0]!)).length;
    const usual = [2, 3].map((count) => variety.slice(0, count)).find((it) =>
      covered(it) >= NEARLY_ALL * this.leads.length
    );
    return usual ? listed(usual, "or") : "view";
  }

  /** Such as "an SRV in the compute stage". */
  get subject(): string {
    // Any stage but the usual one is worth naming, also where there are no passes to show that it matters.
    const stage = wordsOf(this.shared, "place").filter((words) => /(?<!pixel) stage$/.test(words));
    return qualified(this.#noun("noun"), [...new Set([...this.needed("view"), ...stage, ...this.needed("place")])]);
  }

  get other(): string {
    return qualified(this.#noun("otherNoun"), this.needed("otherView")).replace(/^a view/, "bound as another view");
  }

  /** The call's name where it matters, or else a general word for it. */
  callName(otherwise = "a call"): string {
    const [name] = this.needed("name");
    const names = this.variety("name");
    return name ?? (otherwise === "" ? listed(names.slice(0, 3), "or") || "a call" : otherwise);
  }

  /** What the condition says of the call, such as "has no target and has UAVs". */
  get callClause(): string {
    return listed(this.needed("call"), "and").replace(/(?<=^has .*)(,| and) has /g, "$1 ");
  }

  /** Such as "a call that has no target". */
  get call(): string {
    const [name, clause] = [this.callName(), this.callClause];
    if (!clause) return name;
    return name === "a call" ? `a call that ${clause}` : `a call to ${name} that ${clause}`;
  }

  /** Such as "a draw that leaves slot 0 out". */
  get draw(): string {
    const clause = listed(this.needed("draw"), "and");
    return clause ? `a draw that ${clause}` : "a draw";
  }

  /** Finishes a sentence with the parts of the condition that it has not used. */
  sentence(start: string): string {
    const unused = (words: string) => words !== "" && !start.includes(words);
    const conditions = [
      ...[this.callClause].filter(unused).map((clause) => `the call ${clause}`),
      ...[listed(this.needed("draw"), "and")].filter(unused).map((clause) => `the draw ${clause}`),
      ...this.needed("otherView").filter(unused).map((words) => `it meets a view ${words}`),
      ...this.needed("if"),
      ...this.needed("then").map((name) => `${name} follows`),
    ];
    // Only one call can bind a view of another stage, so naming it would add nothing.
    const names = this.needed("name").filter(unused).filter((name) =>
      !this.has("cause:conflict") || name.startsWith("OM")
    );
    const text = [
      start,
      ...conditions.length > 0 ? [`${start.includes(", ") ? "," : ""} if ${listed(conditions, "and")}`] : [],
      ...names.map((name) => `, after ${name}`),
      ...this.needed("where").map((place) => `, ${place}`),
      ...this.has("api:d3d12") ? [", in Direct3D 12"] : [],
      ...this.#isErratic ? [this.vector ? `, in the case "${shortened(this.vector)}"` : ", in some cases"] : [],
    ].join("");
    return text[0]!.toUpperCase() + text.slice(1);
  }
}
