// Each adapter runs in a process group of its own, so that whatever it starts can be ended with it, by id.
import type { AdapterProgram } from "../contract/adapter.ts";

const IS_WINDOWS = Deno.build.os === "windows";

// Its input closes when the harness ends, also by SIGKILL. It then ends the groups on the last line that it read.
const REAPER = 'while read -r line; do groups=$line; done; for group in $groups; do kill -KILL "-$group"; done';

/** Starts processes, and sees to it that none outlives the harness. */
export class ProcessGroups {
  readonly #live = new Set<Deno.ChildProcess>();
  #reaper: { process: Deno.ChildProcess; input: WritableStreamDefaultWriter<Uint8Array> } | undefined;

  spawn({ command, args, env = {} }: AdapterProgram): Deno.ChildProcess {
    const stdio = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    // Windows ends the children that are not detached when their parent goes.
    const process = new Deno.Command(command, { args: [...args], env: { ...env }, detached: !IS_WINDOWS, ...stdio })
      .spawn();
    process.ref();
    this.#live.add(process);
    this.#tellReaper();
    return process;
  }

  kill(process: Deno.ChildProcess): void {
    if (!this.#live.delete(process)) return;
    try {
      if (IS_WINDOWS) process.kill("SIGKILL");
      else Deno.kill(-process.pid, "SIGKILL");
    } catch {
      // The whole group has already ended.
    }
    this.#tellReaper();
  }

  killAll(): void {
    for (const process of this.#live) this.kill(process);
  }

  async close(): Promise<void> {
    const live = [...this.#live];
    this.killAll();
    await Promise.all(live.map((process) => process.status));
    await this.#reaper?.input.close().catch(() => {});
    await this.#reaper?.process.status;
  }

  #tellReaper(): void {
    if (IS_WINDOWS) return;
    if (!this.#reaper) {
      const options = { args: ["-c", REAPER], stdin: "piped", stdout: "null", stderr: "null", detached: true } as const;
      const process = new Deno.Command("/bin/sh", { ...options, args: [...options.args] }).spawn();
      process.ref();
      this.#reaper = { process, input: process.stdin.getWriter() };
    }
    const line = `${[...this.#live].map(({ pid }) => pid).join(" ")}\n`;
    this.#reaper.input.write(new TextEncoder().encode(line)).catch(() => {});
  }
}
