import { closest, distance } from "../deps/levenshtein.ts";

const LONGEST_QUOTE = 80;

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  const text = typeof value === "number" ? String(value) : JSON.stringify(value) ?? "nothing";
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** A sentence that names the nearest known word; or lists them all, when they are few and none is near. */
export function suggest(word: string, known: Iterable<string>): string {
  const byLowerCase = new Map([...known].map((name) => [name.toLowerCase(), name]));
  if (byLowerCase.size === 0) return "There are none.";
  const typed = word.slice(0, 200).toLowerCase();
  const nearest = closest(typed, [...byLowerCase.keys()]);
  const isNear = distance(typed, nearest) <= Math.max(2, typed.length / 2);
  if (isNear || byLowerCase.size > 12) return `Did you mean ${quote(byLowerCase.get(nearest))}?`;
  return `The choices are ${[...byLowerCase.values()].join(", ")}.`;
}

/** The message for a name that is not among the known ones. */
export function unknown(what: string, word: string, known: Iterable<string>): string {
  return `Unknown ${what} ${quote(word)}. ${suggest(word, known)}`;
}
