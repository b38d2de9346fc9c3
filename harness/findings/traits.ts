// A trait is one thing that is true of an event, written as `role:words`. The words go into titles as they stand.

export type Role =
  /** Why a binding should be as it is; one of `Cause`. */
  | "cause"
  /** A finer kind of that cause. */
  | "how"
  /** `bound` or `gone`. */
  | "want"
  /** What it is, such as "RTV". Each has several, from the narrowest to the widest. */
  | "noun"
  /** Follows the noun: "of a 3D texture", "in slot 0". */
  | "view"
  | "place"
  /** The same for the view that it meets. */
  | "otherNoun"
  | "otherView"
  /** Follows "if": "the two start at different layers". */
  | "if"
  /** The name of the call. */
  | "name"
  /** Follows "the call": "has no target". */
  | "call"
  /** Why the call is invalid. */
  | "flaw"
  /** Ends a sentence: "on a deferred context". */
  | "where"
  | "api"
  /** How it was looked at: a getter or a draw, both of which show a `binding`, or else the name of a table. */
  | "probe"
  /** Follows "the draw": "writes to an empty slot". */
  | "draw"
  /** A call that came between the event and the look at it. */
  | "then";

export type Trait = `${Role}:${string}`;
export type Traits = readonly Trait[];

/** Drops the entries of a list of `condition && trait` whose condition is not met. */
export function those(candidates: readonly (Trait | false | undefined | "" | 0)[]): Trait[] {
  return candidates.filter((trait) => !!trait) as Trait[];
}

export function roleOf(trait: Trait): Role {
  return trait.slice(0, trait.indexOf(":")) as Role;
}

/** The words of those traits that have a role. */
export function wordsOf(traits: Traits, role: Role): string[] {
  return traits.filter((trait) => roleOf(trait) === role).map((trait) => trait.slice(role.length + 1));
}

const ROLE_COSTS: Partial<Record<Role, number>> = {
  api: 0.3,
  cause: 0.3,
  flaw: 0.3,
  noun: 0.5,
  want: 0.5,
  probe: 0.6,
  view: 0.9,
  place: 0.92,
  call: 1.1,
  where: 1.2,
  then: 1.5,
};

/** Traits that most cases have, or have by the way. They often fit a few failures by chance. */
const INCIDENTAL =
  /follows a draw|not the first$|same slots as|level 11_0|(a|2D) texture$|typeless|integer format|different views|differ in format/;

/** The same for paints and clears. */
const USUAL_IN_PIXELS =
  /^call:(stencil disabled|a depth test|no target|several targets|a \w+ DSV|a viewport off.*|a state bound)$|^then:a (clear|paint)$|^view:a (UNORM target|fixed-point target|texture that is not bound)$/;

export function isIncidental(trait: Trait): boolean {
  return INCIDENTAL.test(trait);
}

/** How much a trait takes from an explanation's credit. Of two that fit, the cheaper is believed. */
export function costOf(trait: Trait): number {
  const isUsual = INCIDENTAL.test(trait) || USUAL_IN_PIXELS.test(trait);
  return isUsual || trait.includes(":with the format ") ? 2 : ROLE_COSTS[roleOf(trait)] ?? 1;
}

/** Whether it says something about when a fault shows, and not only what was looked at or how. */
export function isTelling(trait: Trait): boolean {
  return !INCIDENTAL.test(trait) && !["api", "cause", "want", "noun", "probe"].includes(roleOf(trait));
}

export function hasAll(traits: Traits, wanted: Traits): boolean {
  return wanted.every((trait) => traits.includes(trait));
}
