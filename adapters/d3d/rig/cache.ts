// Where setup puts things. A folder has its final name only once it is whole.
import { existsSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cacheHome } from "../../../harness/contract/cache_folder.ts";
import { pageAligned } from "./page_aligned.ts";

/** An absolute path with its symbolic links followed: they would lead astray inside the private root. */
export function withoutLinks(path: string): string {
  return existsSync(path) ? Deno.realPathSync(path) : join(withoutLinks(dirname(path)), basename(path));
}

export function cacheFolder(): string {
  return withoutLinks(cacheHome());
}

/** The private Debian 13 root. The number changes with its contents. */
export const rootFolder = (): string => join(cacheFolder(), "debian-13-root-1");
export const dxvkFolder = (): string => join(rootFolder(), "dxvk");
export const denoFolder = (): string => join(cacheFolder(), `deno-${Deno.version.deno}-win32-x64`);
export const denoExe = (): string => join(denoFolder(), "deno.exe");
/** The Wine prefix of which each run makes a light copy. */
export const templateFolder = (wineKey: string): string => join(cacheFolder(), `prefix-${wineKey}`);
/** Compiled scripts and shaders. Safe to delete. */
export const compiledFolder = (): string => join(cacheFolder(), "compiled");

/** A deno.exe that starts sooner under Wine, made at its first use. If it cannot be, the original serves. */
export function fastDenoExe(): string {
  const path = join(compiledFolder(), basename(denoFolder()), "deno.exe");
  if (existsSync(path)) return path;
  const unfinished = `${path}.${Deno.pid}`;
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeFileSync(unfinished, pageAligned(Deno.readFileSync(denoExe())), { mode: 0o755 });
    Deno.renameSync(unfinished, path);
    return path;
  } catch {
    rmSync(unfinished, { force: true });
    return denoExe();
  }
}

/** Says which of these parts setup has yet to build. */
export function missingPart(parts: Readonly<Record<string, string>>): string | undefined {
  const missing = Object.keys(parts).find((name) => !existsSync(parts[name]!));
  return missing && `${missing} is not in ${cacheFolder()}`;
}
