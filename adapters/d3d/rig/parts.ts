// Builds each part of the rig into a folder that exists and is empty.
import { existsSync, globSync } from "node:fs";
import { basename, join } from "node:path";
import { UserError } from "../../../harness/contract/mod.ts";
import { WINE_BUILTIN } from "../host/wine_builtin.ts";
import { rootFolder } from "./cache.ts";
import { runCommand } from "./commands.ts";
import { STOP_SERVER, type Wine, wineEnvironment } from "./wine.ts";

const ROOT_PACKAGES = [
  ...["base-files", "coreutils", "dash", "libc-bin", "xvfb", "wine64", "dxvk-wine64"],
  ...["mesa-vulkan-drivers", "libgl1-mesa-dri", "libgl1", "libegl1"],
];
const WINE_DLLS = "usr/lib/x86_64-linux-gnu/wine/x86_64-windows";

/** Unpacks the packages and runs none of their scripts, so that it needs no privileges. */
export async function buildRoot(folder: string, log: (line: string) => void): Promise<void> {
  const mode = ["--variant=extract", "--mode=chrootless", "--skip=check/chrootless", "--architectures=amd64"];
  const args = [...mode, `--include=${ROOT_PACKAGES}`, "trixie", folder];
  await runCommand("build the Debian 13 root", { command: "mmdebstrap", args }, (line) => {
    if (line.startsWith("I: ") && line.endsWith("...")) log(`  ${line.slice(3)}`);
  });

  // Wine needs a zlib that is marked as its own; installing the package would have made one.
  const zlib = await Deno.readFile(join(folder, "usr/x86_64-w64-mingw32/lib/zlib1.dll"));
  zlib.set(WINE_BUILTIN.bytes, WINE_BUILTIN.offset);
  await Deno.writeFile(join(folder, WINE_DLLS, "zlib1.dll"), zlib);

  // Nothing draws text, and every process would look through the fonts.
  await Deno.writeTextFile(
    join(folder, "etc/fonts/fonts.conf"),
    "<fontconfig><cachedir>/tmp</cachedir></fontconfig>\n",
  );

  await Deno.mkdir(join(folder, "dxvk"));
  for (const dll of ["d3d11.dll", "dxgi.dll"]) {
    await Deno.copyFile(join(folder, "usr/lib/dxvk/wine64", `${dll}.so`), join(folder, "dxvk", dll));
  }
}

/** Has Deno fetch its own Windows build, from whichever npm registry it is set to use. */
export async function fetchDenoExe(folder: string): Promise<void> {
  const downloads = join(folder, "downloads");
  const name = `@deno/win32-x64@${Deno.version.deno}`;
  await runCommand(`fetch ${name}`, {
    command: Deno.execPath(),
    args: ["cache", "--no-config", "--no-lock", "--node-modules-dir=none", `npm:${name}`],
    env: { DENO_DIR: downloads, NO_COLOR: "1" },
  });
  const [exe] = globSync("npm/**/deno.exe", { cwd: downloads });
  if (!exe) throw new UserError(`Cannot find deno.exe in the npm package ${name}`);
  await Deno.rename(join(downloads, exe), join(folder, "deno.exe"));
  await Deno.remove(downloads, { recursive: true });
}

export async function buildPrefix(folder: string, wine: Wine): Promise<void> {
  const temporary = await Deno.makeTempDir({ prefix: "omcts-setup-" });
  try {
    const script = `"$1" wineboot --init >&2; booted=$? server=$2; ${STOP_SERVER} exit $booted`;
    const boot = wine.enter(temporary, ["sh", "-c", script, "omcts-setup", wine.loader, wine.server]);
    // With a home of its own, the prefix gets no links to the user's folders.
    const env = {
      ...wineEnvironment(wine, folder),
      ...boot.env,
      HOME: temporary,
      DISPLAY: "",
      WAYLAND_DISPLAY: "",
    };
    await runCommand("create a Wine prefix", { ...boot, env });
  } finally {
    await Deno.remove(temporary, { recursive: true });
  }
  if (!existsSync(join(folder, "drive_c/windows/system32/kernel32.dll"))) {
    throw new UserError("Cannot create a Wine prefix: wineboot left it empty");
  }
}

/** Wine copies 700 MB of its DLLs into a prefix. Hard links to the root's own files do as well. */
export async function shareRootDlls(prefix: string): Promise<void> {
  for (const file of globSync("drive_c/windows/system32/*.{dll,exe}", { cwd: prefix })) {
    const [copy, original] = [join(prefix, file), join(rootFolder(), WINE_DLLS, basename(file))];
    if (!existsSync(original)) continue;
    await Deno.link(original, `${copy}.link`).then(() => Deno.rename(`${copy}.link`, copy), () => {});
  }
}
