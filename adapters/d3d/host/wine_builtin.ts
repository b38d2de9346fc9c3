/** What Wine puts in the DOS stub of its own DLLs, and where. */
export const WINE_BUILTIN = { offset: 64, bytes: new TextEncoder().encode("Wine builtin DLL\0") };

/** Whether a DLL's first bytes mark it as Wine's own. */
export function isWineBuiltin(image: Uint8Array): boolean {
  return WINE_BUILTIN.bytes.every((byte, index) => image[WINE_BUILTIN.offset + index] === byte);
}
