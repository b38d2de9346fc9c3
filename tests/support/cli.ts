// Runs the real command line in a child process, in a folder of the test's own.
import { join } from "node:path";
import { ROOT } from "../../tools/run_command.ts";
import { finished } from "./process.ts";

export const MAIN = ["run", "-A", `--config=${join(ROOT, "deno.json")}`, join(ROOT, "cli/main.ts")];

/** A temporary folder. Its name has a space and an accent, as users' folders do. */
export function workspace(files = {}, prefix = "omcts tést ") {
  const folder = Deno.makeTempDirSync({ prefix });
  const space = {
    folder,
    path: (name) => join(folder, name),
    read: (name) => Deno.readTextFileSync(join(folder, name)),
    json: (name) => JSON.parse(space.read(name)),
    write(name, content) {
      const isData = typeof content !== "string" && !(content instanceof Uint8Array);
      const data = isData ? JSON.stringify(content, null, 1) : content;
      Deno.mkdirSync(join(folder, name, ".."), { recursive: true });
      Deno.writeFileSync(join(folder, name), typeof data === "string" ? new TextEncoder().encode(data) : data);
      return join(folder, name);
    },
    spawn: (args, env = {}) =>
      new Deno.Command(Deno.execPath(), {
        args: [...MAIN, ...args],
        cwd: folder,
        env,
        stdout: "piped",
        stderr: "piped",
      }).spawn(),
    omctsWith: async (env, ...args) => finished(await space.spawn(args, env).output()),
    omcts: (...args) => space.omctsWith({}, ...args),
    [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }),
  };
  for (const [name, content] of Object.entries(files)) space.write(name, content);
  return space;
}

export function lastLine(text) {
  return text.trimEnd().split("\n").at(-1);
}

export function statusesOf(report) {
  return Object.fromEntries(report.results.map(({ id, status }) => [id.split(".").at(-1), status]));
}

export async function until(condition, what) {
  for (let tries = 0; tries < 1200; tries++) {
    if (condition()) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`Gave up waiting until ${what}`);
}
