import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, UserError } from "../../../harness/contract/mod.ts";
import { cacheFolder, denoFolder, rootFolder } from "./cache.ts";
import { buildPrefix, buildRoot, fetchDenoExe, shareRootDlls } from "./parts.ts";
import { providePackages, type SystemPackage } from "./system_packages.ts";
import { ownWine, rigWine } from "./wine.ts";

const UNFINISHED = "unfinished-";

export interface SetupOptions {
  /** The user's own Wine. Then no Debian root is built. */
  readonly wine?: string | undefined;
  log(line: string): void;
}

/** Builds under a temporary name, so that an interruption leaves nothing that looks finished. */
async function provide(target: string, build: (folder: string) => Promise<void>): Promise<void> {
  const folder = await Deno.makeTempDir({ dir: dirname(target), prefix: UNFINISHED });
  try {
    await Deno.chmod(folder, 0o755);
    await build(folder);
    await Deno.rename(folder, target);
  } catch (error) {
    await Deno.remove(folder, { recursive: true }).catch(() => {});
    throw error;
  }
}

async function lockCache(log: (line: string) => void): Promise<Deno.FsFile> {
  let lock: Deno.FsFile;
  try {
    await Deno.mkdir(cacheFolder(), { recursive: true });
    lock = await Deno.open(join(cacheFolder(), "setup.lock"), { create: true, write: true });
  } catch (error) {
    throw new UserError(`Cannot write to the cache folder ${cacheFolder()}: ${messageOf(error)}`);
  }
  const notice = setTimeout(() => log("Waiting for another setup to finish"), 500);
  await lock.lock(true);
  clearTimeout(notice);
  return lock;
}

/** Builds whatever part of the rig is missing. */
export async function setupRig({ wine: winePath, log }: SetupOptions): Promise<void> {
  if (Deno.build.os === "windows") return log("Nothing to set up: Windows has Direct3D already.");
  if (Deno.build.os !== "linux" || Deno.build.arch !== "x86_64") {
    throw new UserError(`The Wine rig needs x86-64 Linux, and this is ${Deno.build.arch} ${Deno.build.os}`);
  }
  const isRig = winePath === undefined;
  const wine = isRig ? rigWine() : await ownWine(winePath);
  using _lock = await lockCache(log);
  for (const { name } of Deno.readDirSync(cacheFolder())) {
    if (name.startsWith(UNFINISHED)) await Deno.remove(join(cacheFolder(), name), { recursive: true }).catch(() => {});
  }

  const forWine: SystemPackage[] = isRig ? ["mmdebstrap", "debian-archive-keyring", "bubblewrap"] : ["xvfb"];
  const forWebGpu: SystemPackage[] = isRig ? ["mesa-vulkan-drivers", "libvulkan1"] : [];
  await providePackages({ required: wine.display ? [] : forWine, forWebGpu }, log);

  const part = async (title: string, target: string, build: (folder: string) => Promise<void>): Promise<void> => {
    if (existsSync(target)) return log(`${title}: already there`);
    log(`${title}: setting up`);
    await provide(target, build);
  };
  if (isRig) await part("Debian 13 with Wine, DXVK and Mesa", rootFolder(), (folder) => buildRoot(folder, log));
  await part(`deno.exe ${Deno.version.deno}`, denoFolder(), fetchDenoExe);
  await part("Wine prefix", wine.template, async (folder) => {
    await buildPrefix(folder, wine);
    if (isRig) await shareRootDlls(folder);
  });
  log(`Ready, in ${cacheFolder()}`);
}
