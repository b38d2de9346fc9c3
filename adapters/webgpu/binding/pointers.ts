/** A call that would have brought a native application down. It ends its case with an error. */
export class CallFault extends Error {
  override name = "CallFault";
}

export type Pointer<Item> = readonly Item[] | null | "unreadable";

/** Reads one element of an array argument. A NULL array reads as NULLs. */
export function readElement<Item>(pointer: Pointer<Item>, index: number): Item | null {
  if (pointer === "unreadable") throw new CallFault(`Cannot read element ${index} through an unreadable pointer`);
  return pointer?.[index] ?? null;
}

export function readArray<Item>(pointer: Pointer<Item>, count: number): (Item | null)[] {
  return Array.from({ length: count }, (_, index) => readElement(pointer, index));
}
