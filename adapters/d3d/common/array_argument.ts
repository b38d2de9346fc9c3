import { kernel32 } from "../com/library.ts";
import { type Address, NULL } from "../com/memory.ts";
import { MEM_COMMIT, MEM_RESERVE, PAGE_NOACCESS } from "../com/win32.ts";

const PAGE_BYTES = 4096;
const unreadablePage = kernel32.get("VirtualAlloc")(NULL, PAGE_BYTES, MEM_RESERVE | MEM_COMMIT, PAGE_NOACCESS);
if (unreadablePage === NULL) throw new Error("Cannot reserve a page of memory");

/** The pointer that a step's array argument stands for. */
export function arrayArgument<Item>(
  argument: readonly Item[] | null | "unreadable",
  place: (items: readonly Item[]) => Address,
): Address {
  if (argument === null) return NULL;
  return argument === "unreadable" ? unreadablePage : place(argument);
}
