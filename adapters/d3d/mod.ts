// Starts the Direct3D adapter: natively on Windows, and under Wine on Linux. Nothing here loads FFI.
import { rm } from "node:fs/promises";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type AdapterProgram, UserError } from "../../harness/contract/mod.ts";
import type { ChildOptions } from "./adapter.ts";
import { findDlls } from "./dll_dir.ts";
import { layerEnvironment } from "./environment.ts";
import type { Command } from "./rig/commands.ts";
import { bootWine, chosenDllDir, type WineOptions } from "./rig/session.ts";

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
    // The rig's own root has no device files, and only Mesa's CPU drivers.
    hasNoGpu: Deno.build.os !== "windows" && options.wine === undefined,
  };
  const standAlone = ["--no-config", "--no-lock", "--no-npm", "--no-remote"];
  // Left alone, V8 grows its young generation for many thousands of cases.
  const flatMemory = "--v8-flags=--max-semi-space-size=4";
  return ["run", "--allow-all", flatMemory, ...standAlone, windowsPath(CHILD), JSON.stringify(childOptions)];
}

export interface D3dProgram extends AdapterProgram {
  /** The command that starts another Windows program on the same DLLs. It serves until `close`. */
  beside(exePath: string, args: readonly string[]): Command;
  close(): Promise<void>;
}

function openOnWindows(options: D3dOptions): D3dProgram {
  if (options.wine !== undefined) throw new UserError("--wine is for Linux; Windows runs Direct3D itself");
  if (options.renderer) throw new UserError("--renderer is for Wine; Windows runs Direct3D itself");
  const env = layerEnvironment();
  const dllDir = chosenDllDir(options);
  let copies: string | undefined;
  return {
    command: Deno.execPath(),
    args: childArguments(options, (path) => path),
    env,
    beside(exePath, args) {
      if (dllDir === undefined) return { command: exePath, args, env };
      // Windows looks for a program's DLLs beside it first.
      copies ??= Deno.makeTempDirSync({ prefix: "omcts-dlls-" });
      for (const file of [exePath, ...findDlls(dllDir).values()]) Deno.copyFileSync(file, join(copies, basename(file)));
      return { command: join(copies, basename(exePath)), args, env };
    },
    close: async () => void (copies && await rm(copies, { recursive: true, force: true, maxRetries: 5 })),
  };
}

/** Like `openD3d`, but leaves waiting for `ready` to the caller, so that the process can load while Wine boots. */
export async function bootD3d(options: D3dOptions): Promise<D3dProgram> {
  if (Deno.build.os === "windows") return openOnWindows(options);
  const wine = await bootWine(options);
  try {
    const adapter = wine.program(wine.denoExe, childArguments(options, wine.windowsPath));
    return { ...adapter, beside: wine.program, ready: wine.ready, close: wine.close };
  } catch (error) {
    await wine.close();
    throw error;
  }
}

/** The command that starts the adapter's process. Its `close` must be called. */
export async function openD3d(options: D3dOptions = {}): Promise<D3dProgram> {
  const { ready, ...program } = await bootD3d(options);
  await ready;
  return program;
}
