import { statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { type AdapterProgram, messageOf, UserError } from "../../../harness/contract/mod.ts";

export type Command = Omit<AdapterProgram, "close">;

export function isExecutable(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats.isFile() && (stats.mode & 0o111) !== 0;
}

/** Finds a program as a shell would. */
export function findProgram(name: string): string | undefined {
  const folders = name.includes("/") ? ["."] : (Deno.env.get("PATH") ?? "").split(delimiter);
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

export function lastLines(text: string): string {
  return text.trim().split("\n").slice(-12).join("\n");
}

/** Runs a command to its end and returns its standard output. `action` completes "Cannot …" in an error. */
export async function runCommand(
  action: string,
  { command, args, env }: Command,
  onLogLine?: (line: string) => void,
): Promise<string> {
  let child: Deno.ChildProcess;
  try {
    const streams = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
    child = new Deno.Command(command, { args: [...args], env: { ...env }, ...streams }).spawn();
  } catch (error) {
    throw new UserError(`Cannot ${action}: ${messageOf(error)}`);
  }
  const output = new Response(child.stdout).text();
  let log = "";
  let unfinished = "";
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
    log += text;
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) onLogLine?.(line);
  }
  const [{ success, code }, printed] = await Promise.all([child.status, output]);
  if (!success) throw new UserError(`Cannot ${action}: ${command} exited with code ${code}\n${lastLines(log)}`.trim());
  return printed;
}
