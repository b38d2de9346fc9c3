// A shell that owns one run's display, Wine server and folder. It holds a pipe from this process and cleans up when
// the pipe closes, which also happens when this process is killed.
import { join } from "node:path";
import { UserError } from "../../../harness/contract/mod.ts";
import { lastLines } from "./commands.ts";
import { STOP_SERVER, type Wine } from "./wine.ts";

const BOOT_TIMEOUT_MS = 120_000;

const REMOVE_FOLDER_AFTER =
  `trap : HUP INT TERM; folder=$1; shift; "$@" 2>"$folder/log"; cat "$folder/log"; rm -rf "$folder"`;

// rundll32 opens a window, which starts Wine's desktop; cmd then waits for ever, which keeps the desktop open. So no
// adapter process starts a part of Wine, which would inherit its pipes and could be killed with it.
const SERVE = `
folder=$1 template=$2 host=$3 wine=$4 server=$5 xvfb=
finish() {
  ${STOP_SERVER}
  [ -z "$xvfb" ] || kill "$xvfb"
  wait
}
trap finish EXIT
trap exit HUP INT TERM PIPE
set -e
mkfifo "$folder/display" "$folder/silence"
if [ -z "$DISPLAY" ]; then
  mkdir -p -m 1777 /tmp/.X11-unix
  Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 64x64x24 3>"$folder/display" >&2 &
  xvfb=$!
fi
mkdir -p "$WINEPREFIX/dosdevices" "$WINEPREFIX/drive_c" "$folder/scratch"
cp "$template"/*.reg "$WINEPREFIX"
cp -R "$template/drive_c/users" "$WINEPREFIX/drive_c"
ln -s "$template/drive_c/windows" "$WINEPREFIX/drive_c/windows"
ln -s ../drive_c "$WINEPREFIX/dosdevices/c:"
ln -s "$host" "$WINEPREFIX/dosdevices/z:"
echo disable >"$WINEPREFIX/.update-timestamp"
set +e
"$server" -p </dev/null >&2 || exit
if [ -n "$xvfb" ]; then
  read -r number <"$folder/display" || exit
  export DISPLAY=":$number"
fi
echo "display $DISPLAY"
{ "$wine" cmd /c 'echo booted& rundll32 & echo ready& set /p never=' 0<>"$folder/silence"; echo ended; } &
read -r never
`;

export interface Supervisor {
  readonly display: string;
  /** Resolves once the desktop is open. Until then a program may load, but must open no window and no device. */
  readonly ready: Promise<void>;
  /** Resolves once every process of the session has ended and its folder is gone. */
  stop(): Promise<void>;
}

/** Boots Wine in a new prefix. The supervisor takes over `folder`. */
export async function startSupervisor(wine: Wine, folder: string, env: Record<string, string>): Promise<Supervisor> {
  const paths = [folder, wine.template, "/"].map(wine.pathOf);
  const serve = wine.enter(folder, ["sh", "-c", SERVE, "omcts-wine", ...paths, wine.loader, wine.server]);
  const shell = new Deno.Command("sh", {
    args: ["-c", REMOVE_FOLDER_AFTER, "omcts-wine", folder, serve.command, ...serve.args],
    env: { ...env, ...serve.env, DISPLAY: wine.display ?? "" },
    stdin: "piped",
    stdout: "piped",
    stderr: "null",
    detached: true,
  }).spawn();
  const output = shell.stdout.pipeThrough(new TextDecoderStream()).getReader();
  let printed = "";
  const readUntil = async (enough: () => boolean): Promise<void> => {
    for (let next; !enough() && !(next = await output.read()).done;) printed += next.value;
  };
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> =>
    stopped ??= (async () => {
      shell.ref();
      await shell.stdin.close().catch(() => {});
      await Promise.all([readUntil(() => false), shell.status]);
    })();

  const timer = setTimeout(stop, BOOT_TIMEOUT_MS);
  const reach = async (stage: "booted" | "ready"): Promise<void> => {
    const hasPrinted = (word: string) => new RegExp(`^${word}\\s`, "m").test(printed);
    await readUntil(() => hasPrinted(stage) || hasPrinted("ended"));
    if (hasPrinted(stage) && !stopped) return;
    clearTimeout(timer);
    await stop();
    throw new UserError(`Cannot start Wine:\n${lastLines(printed.replace(/^(display .*|booted\s*|ended)\n/gm, ""))}`);
  };
  await reach("booted");
  const ready = reach("ready").then(() => {
    clearTimeout(timer);
    shell.unref();
  });
  // A session that is closed early has nobody who waits for this.
  ready.catch(() => {});
  return { display: /^display (.*)$/m.exec(printed)![1]!, ready, stop };
}

/** The prefix and the scratch folder that the supervisor makes. */
export function sessionFolders(folder: string): { prefix: string; scratch: string } {
  return { prefix: join(folder, "prefix"), scratch: join(folder, "scratch") };
}
