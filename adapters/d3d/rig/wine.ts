// The two places that Wine can come from: the private root, and the user's own installation.
import { createHash } from "node:crypto";
import { basename, dirname, join } from "node:path";
import { UserError } from "../../../harness/contract/mod.ts";
import { rootFolder, templateFolder } from "./cache.ts";
import { type Command, findProgram, isExecutable, runCommand } from "./commands.ts";

export interface Wine {
  readonly loader: string;
  readonly server: string;
  readonly template: string;
  /** The display to use, or undefined when a session must start its own. */
  readonly display: string | undefined;
  /** A host path as this Wine's processes see it. */
  pathOf(hostPath: string): string;
  /** The command that runs `argv` beside this Wine, with `folder` for its temporary files. */
  enter(folder: string, argv: readonly string[]): Command;
}

const OLDEST_WINE = 10;
/** These would point the root's programs at the host's libraries, drivers or desktop. */
const HOST_VARIABLES = [
  ...["LD_LIBRARY_PATH", "LD_PRELOAD", "LIBGL_DRIVERS_PATH", "VK_ICD_FILENAMES", "VK_INSTANCE_LAYERS"],
  ...["__GLX_VENDOR_LIBRARY_NAME", "WAYLAND_DISPLAY", "XAUTHORITY", "WINEDLLPATH", "WINELOADER", "WINESERVER"],
  "TMPDIR",
];
const ROOT_VARIABLES = {
  PATH: "/usr/bin",
  HOME: "/tmp",
  XDG_RUNTIME_DIR: "/tmp",
  VK_DRIVER_FILES: "/usr/share/vulkan/icd.d/lvp_icd.json",
};

export function rigWine(): Wine {
  const root = rootFolder();
  const template = templateFolder(basename(root));
  const pathOf = (hostPath: string): string => `/host${hostPath}`;
  return {
    loader: "/usr/lib/wine/wine64",
    server: "/usr/lib/wine/wineserver64",
    template,
    display: undefined,
    pathOf,
    enter: (folder, argv) => ({
      command: "bwrap",
      args: [
        ...["usr", "etc"].flatMap((name) => ["--ro-bind", join(root, name), `/${name}`]),
        ...["bin", "lib", "lib64"].flatMap((name) => ["--symlink", `usr/${name}`, `/${name}`]),
        ...["--dev", "/dev", "--proc", "/proc", "--ro-bind", "/sys", "/sys", "--bind", folder, "/tmp"],
        ...["--bind", "/", pathOf(""), "--ro-bind-try", template, pathOf(template), "--chdir", pathOf(Deno.cwd())],
        // X11's abstract sockets belong to the network namespace: this keeps them apart from the user's displays.
        "--unshare-net",
        ...HOST_VARIABLES.flatMap((name) => ["--unsetenv", name]),
        ...Object.entries(ROOT_VARIABLES).flatMap((variable) => ["--setenv", ...variable]),
        "--",
        ...argv,
      ],
    }),
  };
}

/** Checks what `wine --version` printed. */
function checkWineVersion(printed: string, path: string): void {
  const version = /^wine-((\d+)\S*)/m.exec(printed);
  if (!version) throw new UserError(`"${path}" is not Wine: --version printed ${JSON.stringify(printed.slice(0, 80))}`);
  if (Number(version[2]) < OLDEST_WINE) {
    throw new UserError(`"${path}" is Wine ${version[1]}, but deno.exe needs Wine ${OLDEST_WINE} or later`);
  }
}

export async function ownWine(path: string): Promise<Wine> {
  const loader = findProgram(path);
  if (!loader) throw new UserError(`Cannot use --wine: "${path}" is not a program`);
  const query = { command: loader, args: ["--version"], env: { WINEDEBUG: "-all" } };
  const version = await runCommand("read Wine's version", query);
  checkWineVersion(version, path);
  const target = Deno.realPathSync(loader);
  const server = [dirname(loader), dirname(target)]
    .flatMap((folder) => [join(folder, "wineserver"), join(folder, "server", "wineserver")]).find(isExecutable);
  if (!server) throw new UserError(`Cannot use --wine: there is no wineserver beside "${loader}"`);
  return {
    loader,
    server,
    template: templateFolder(createHash("sha256").update(`${target}\n${version}`).digest("hex").slice(0, 16)),
    display: Deno.env.get("DISPLAY") || undefined,
    pathOf: (hostPath) => hostPath,
    enter: (folder, argv) => ({
      // Debian's wineserver aborts when TMPDIR is set.
      command: "env",
      args: ["-u", "TMPDIR", ...argv],
      env: { XDG_RUNTIME_DIR: Deno.env.get("XDG_RUNTIME_DIR") ?? folder },
    }),
  };
}

/** Shell lines that end the server of $WINEPREFIX and its programs. Debian's leaves a folder, which the prefix names. */
export const STOP_SERVER = `
"$server" -k2
timeout 10 "$server" -w || "$server" -k9
name=$(cat "$WINEPREFIX/wineserver" 2>/dev/null)
case $name in wine-??????) rm -rf "/tmp/$name" ;; esac
`;

/** What every Wine process of ours gets. `overrides` are further entries for WINEDLLOVERRIDES. */
export function wineEnvironment(wine: Wine, prefix: string, overrides: readonly string[] = []): Record<string, string> {
  return {
    WINEPREFIX: wine.pathOf(prefix),
    WINEARCH: "win64",
    WINEDEBUG: Deno.env.get("WINEDEBUG") ?? "-all",
    // No installers, no menu entries, no debugger for a crash to wait on, and no services to double the start-up time.
    WINEDLLOVERRIDES: ["mscoree,mshtml,winemenubuilder.exe,winedbg.exe,services.exe=d", ...overrides].join(";"),
    LC_ALL: "C.UTF-8",
    USER: "omcts",
  };
}
