// Starts the Direct3D adapter: natively on Windows, and under Wine on Linux. Nothing here loads FFI.
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { type AdapterProgram, UserError } from "../../harness/contract/mod.ts";
import type { ChildOptions } from "./adapter.ts";
import { findDlls } from "./dll_dir.ts";
import { chosenDllDir, openWine, type WineOptions } from "./rig/session.ts";

export { openWine, rigProblem, type WineOptions, type WineSession } from "./rig/session.ts";
export { type SetupOptions, setupRig } from "./rig/setup.ts";

export interface D3dOptions extends WineOptions {
  /** "warp", an adapter's index, or part of its name. */
  readonly device?: string | undefined;
  /** Stores the debug layer's messages with each case. */
  readonly debugLayer?: boolean | undefined;
}

const CHILD = fileURLToPath(new URL(`child${extname(import.meta.url)}`, import.meta.url));

function childArguments(options: D3dOptions, windowsPath: (hostPath: string) => string): string[] {
  const folder = chosenDllDir(options);
  if (folder !== undefined) findDlls(folder);
  const childOptions: ChildOptions = {
    dllDir: folder === undefined ? undefined : { path: windowsPath(folder), shownAs: folder },
    device: options.device,
    debugLayer: options.debugLayer,
    source: options.dxvk ? "DXVK" : folder,
  };
  const standAlone = ["--no-config", "--no-lock", "--no-npm", "--no-remote"];
  // Left alone, V8 grows its young generation for many thousands of cases.
  const flatMemory = "--v8-flags=--max-semi-space-size=4";
  return ["run", "--allow-all", flatMemory, ...standAlone, windowsPath(CHILD), JSON.stringify(childOptions)];
}

/** The command that starts the adapter's process. Its `close` must be called. */
export async function openD3d(options: D3dOptions = {}): Promise<AdapterProgram> {
  if (Deno.build.os === "windows") {
    if (options.wine !== undefined) throw new UserError("--wine is for Linux; Windows runs Direct3D itself");
    return { command: Deno.execPath(), args: childArguments(options, (path) => path), close: () => Promise.resolve() };
  }
  const wine = await openWine(options);
  try {
    return { ...wine.program(wine.denoExe, childArguments(options, wine.windowsPath)), close: wine.close };
  } catch (error) {
    await wine.close();
    throw error;
  }
}
