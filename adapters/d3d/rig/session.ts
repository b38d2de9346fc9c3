import { mkdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { ownCommand, UserError } from "../../../harness/contract/mod.ts";
import { findDlls } from "../dll_dir.ts";
import { layerEnvironment, withRenderer } from "../environment.ts";
import { compiledFolder, denoExe, dxvkFolder, fastDenoExe, missingPart, rootFolder, withoutLinks } from "./cache.ts";
import { type Command, findProgram } from "./commands.ts";
import { sessionFolders, startSupervisor, type Supervisor } from "./supervisor.ts";
import { ownWine, rigWine, type Wine, wineEnvironment } from "./wine.ts";

export interface WineOptions {
  /** Use the DXVK that setup installed. */
  readonly dxvk?: boolean | undefined;
  /** The user's own Wine, in place of the rig's. */
  readonly wine?: string | undefined;
  /** A folder of Direct3D DLLs to use in place of Wine's. */
  readonly dllDir?: string | undefined;
  /** What Wine's own Direct3D 11 draws with. It overrides that part of WINE_D3D_CONFIG. */
  readonly renderer?: "gl" | "vulkan" | undefined;
}

/** One Wine server with a display and a prefix of its own. */
export interface WineSession {
  /** The command that starts a Windows program in the current folder. If it imports Direct3D, it gets the chosen DLLs. */
  program(hostExePath: string, args: readonly string[], env?: Readonly<Record<string, string>>): Command;
  windowsPath(hostPath: string): string;
  /** The host path of deno.exe. */
  readonly denoExe: string;
  /** A writable host folder that `close` removes. */
  readonly scratch: string;
  /** Ends every process of the session. */
  close(): Promise<void>;
}

function wineProblem(wine: Wine): string | undefined {
  return missingPart({ "a Wine prefix": wine.template, [`deno.exe ${Deno.version.deno}`]: denoExe() });
}

/** Why the rig is not ready, or undefined when it is. Windows needs none. */
export function rigProblem(): string | undefined {
  if (Deno.build.os === "windows") return undefined;
  return missingPart({ "Wine": rootFolder() }) ?? wineProblem(rigWine()) ??
    (findProgram("bwrap") ? undefined : "bubblewrap is not installed");
}

async function readyWine(path: string | undefined): Promise<Wine> {
  const wine = path === undefined ? rigWine() : await ownWine(path);
  const problem = path === undefined
    ? rigProblem()
    : wineProblem(wine) ?? (wine.display || findProgram("Xvfb") ? undefined : "there is no DISPLAY and no Xvfb");
  if (problem === undefined) return wine;
  const command = ownCommand("setup") + (path === undefined ? "" : ` --wine=${path}`);
  throw new UserError(`Cannot run Direct3D under Wine: ${problem}. Run \`${command}\`.`);
}

/** The folder whose DLLs replace the system's, if any. */
export function chosenDllDir({ dxvk, dllDir }: WineOptions): string | undefined {
  if (!dxvk) return dllDir === undefined ? undefined : resolve(dllDir);
  if (dllDir !== undefined) throw new UserError("--dll-dir goes with --adapter=d3d; dxvk brings DLLs of its own");
  if (Deno.build.os === "windows") throw new UserError("On Windows, give DXVK's folder: --adapter=d3d --dll-dir=DIR");
  const problem = missingPart({ DXVK: dxvkFolder() });
  if (problem) throw new UserError(`Cannot run DXVK: ${problem}. Run \`${ownCommand("setup")}\`.`);
  return dxvkFolder();
}

function onDriveZ(path: string): string {
  const forbidden = /[\\:*?"<>|]/.exec(path);
  if (forbidden) throw new UserError(`Cannot use "${path}" under Wine: a Windows path cannot hold ${forbidden[0]}`);
  return `Z:${path.replaceAll("/", "\\")}`;
}

function windowsPath(hostPath: string): string {
  return onDriveZ(withoutLinks(resolve(hostPath)));
}

/** Windows looks for a program's DLLs beside it first. Returns the link to the first file. */
function linkTogether(wine: Wine, parent: string, files: readonly string[]): string {
  const folder = Deno.makeTempDirSync({ dir: parent });
  for (const file of files) Deno.symlinkSync(wine.pathOf(withoutLinks(resolve(file))), join(folder, basename(file)));
  return join(folder, basename(files[0]!));
}

/** Like `openWine`, but resolves as soon as programs can load. They may open a device after `ready`. */
export async function bootWine(options: WineOptions): Promise<WineSession & Pick<Supervisor, "ready">> {
  const wine = await readyWine(options.wine);
  const dllDir = chosenDllDir(options);
  const dlls = dllDir === undefined ? [] : [...findDlls(dllDir)];
  // Other characters would be read as the syntax of WINEDLLOVERRIDES.
  const overrides = dlls.filter(([name]) => /^[\w.+-]+$/.test(name)).map(([name]) => `${name}=n,b`);
  const compiled = compiledFolder();
  mkdirSync(compiled, { recursive: true });
  const deno = fastDenoExe();
  const denoDir = windowsPath(join(compiled, "deno"));

  const folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "omcts-wine-" }));
  const { prefix, scratch } = sessionFolders(folder);
  const supervisor = await startSupervisor(wine, folder, wineEnvironment(wine, prefix));
  const sessionEnv = {
    ...wineEnvironment(wine, prefix, overrides),
    DISPLAY: supervisor.display,
    DENO_DIR: denoDir,
    DENO_NO_UPDATE_CHECK: "1",
    DENO_DISABLE_NODE_SHIM: "1",
    MESA_SHADER_CACHE_DIR: wine.pathOf(compiled),
    __GL_SHADER_DISK_CACHE_PATH: wine.pathOf(compiled),
    ...layerEnvironment(),
    ...options.renderer && { WINE_D3D_CONFIG: withRenderer(Deno.env.get("WINE_D3D_CONFIG") ?? "", options.renderer) },
  };
  return {
    program(hostExePath, args, env) {
      const needsDlls = dlls.length > 0 && hostExePath !== deno;
      const exe = needsDlls
        ? onDriveZ(linkTogether(wine, folder, [hostExePath, ...dlls.map(([, path]) => path)]))
        : windowsPath(hostExePath);
      const command = wine.enter(folder, [wine.loader, exe, ...args]);
      return { ...command, env: { ...sessionEnv, ...command.env, ...env } };
    },
    windowsPath,
    denoExe: deno,
    scratch,
    ready: supervisor.ready,
    close: supervisor.stop,
  };
}

export async function openWine(options: WineOptions = {}): Promise<WineSession> {
  const { ready, ...session } = await bootWine(options);
  await ready;
  return session;
}
