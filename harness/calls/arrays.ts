// Arrays and counts, as both APIs' calls take them.
import { KEEP } from "../contract/constants.ts";
import { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { LIMITS } from "../limits.ts";
import { type SourceSlots, whole } from "../vectors/spellings.ts";

export type Names = (string | null)[];
export type Pointer<Item> = Item[] | null | "unreadable";

export const arrayCount = whole(0, LIMITS.arrayLength);

/** An array argument on the wire. An array is never shorter than its count; null is a NULL pointer. */
export function wirePointer<Item extends z.ZodType>(item: Item) {
  return z.union([z.array(item), z.null(), z.literal("unreadable").describe("An address that faults when read.")]);
}

/** A slot table as the array that a call takes, whose first entry is for `startSlot`. */
export function arrayOf(slots: SourceSlots, startSlot: number, path: Path): Names {
  if (Array.isArray(slots)) return slots;
  const names: Names = [];
  for (const [slot, name] of Object.entries(slots)) {
    const index = Number(slot) - startSlot;
    if (index < 0) throw new DataError(path, `Slot ${slot} lies before the start slot, ${startSlot}.`);
    if (index >= LIMITS.arrayLength) throw new DataError(path, `Slot ${slot} is past the limit of an array.`);
    while (names.length < index) names.push(null);
    names[index] = name;
  }
  return names;
}

export function pointerOf<Source, Item>(
  source: Source | "UNREADABLE" | null | undefined,
  entriesOf: (source: Source) => Item[],
): Pointer<Item> {
  if (source === undefined || source === null) return null;
  return source === "UNREADABLE" ? "unreadable" : entriesOf(source);
}

/** Lengthens an array to what the call may read. */
export function padded<Item>(pointer: Pointer<Item>, count: number, filler: Item): Pointer<Item> {
  if (!Array.isArray(pointer) || count === KEEP || pointer.length >= count) return pointer;
  return [...pointer, ...Array<Item>(count - pointer.length).fill(filler)];
}
