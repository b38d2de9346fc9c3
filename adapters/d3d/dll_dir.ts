import { join } from "node:path";
import { messageOf, UserError } from "../../harness/contract/mod.ts";

/** In the order in which they must load, so that each finds those before it. */
export const DLL_NAMES = ["dxgi", "d3d11", "d3d12core", "d3d12"] as const;
export type DllName = typeof DLL_NAMES[number];

/** The paths of the Direct3D DLLs in a folder. Like Windows, it ignores letter case. */
export function findDlls(folder: string): Partial<Record<DllName, string>> {
  let files: string[];
  try {
    files = Array.from(Deno.readDirSync(folder), (entry) => entry.name);
  } catch (error) {
    const cause = error instanceof Deno.errors.NotFound ? "there is no such folder" : messageOf(error);
    throw new UserError(`Cannot read --dll-dir "${folder}": ${cause}`);
  }
  const found: Partial<Record<DllName, string>> = {};
  for (const name of DLL_NAMES) {
    const file = files.find((file) => file.toLowerCase() === `${name}.dll`);
    if (file) found[name] = join(folder, file);
  }
  if (!found.d3d11 && !found.d3d12) throw new UserError(`--dll-dir "${folder}" has neither d3d11.dll nor d3d12.dll`);
  return found;
}
