// Runs real processes for this folder's tests.
import { fileURLToPath } from "node:url";
import type { Script } from "../../../harness/contract/mod.ts";
import type { Response } from "../../../harness/contract/protocol.ts";
import { loadSuite } from "../../../harness/vectors/load.ts";
import { MINGW } from "../../../tools/testing/backends.ts";
import type { Report } from "../../../harness/results/mod.ts";
import type { Command } from "../rig/commands.ts";

export const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export interface Finished {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export async function runProgram({ command, args, env }: Command, input = ""): Promise<Finished> {
  const streams = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
  const child = new Deno.Command(command, { args: [...args], env: { NO_COLOR: "1", ...env }, ...streams }).spawn();
  const sending = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), sending]);
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

export function omcts(args: readonly string[], env: Record<string, string> = {}): Promise<Finished> {
  return runProgram({ command: Deno.execPath(), args: ["run", "-A", fromHere("../../../cli/task.ts"), ...args], env });
}

export async function inTemporaryFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await Deno.makeTempDir({ prefix: "omcts tést " });
  try {
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** Runs `conformance` on the adapter's own vectors. There is no report when it exits with code 2. */
export function conformance(
  args: readonly string[],
  env: Record<string, string> = {},
): Promise<Finished & { report: Report }> {
  return inTemporaryFolder(async (out) => {
    const finished = await omcts(["conformance", `--suite=${fromHere("vectors")}`, `--out=${out}`, ...args], env);
    const report = finished.code === 2 ? undefined : JSON.parse(await Deno.readTextFile(`${out}/report.json`));
    return { ...finished, report };
  });
}

/** Builds a C file with MinGW. */
export async function buildC(source: string, output: string, flags: readonly string[]): Promise<void> {
  const { code, stderr } = await runProgram({ command: MINGW, args: [source, "-o", output, ...flags] });
  if (code !== 0) throw new Error(`Cannot build ${source}:\n${stderr}`);
}

/** Has one adapter process answer these scripts. */
export async function converse(
  program: Command,
  scripts: readonly Script[],
): Promise<Finished & { ready: Response; answers: Response[] }> {
  const requests = [
    { type: "hello", protocol: 1 },
    ...scripts.map((script, seq) => ({ type: "case", seq, case: script })),
  ];
  const finished = await runProgram(program, requests.map((request) => `${JSON.stringify(request)}\n`).join(""));
  const [ready, ...answers] = finished.stdout.split("\n").filter(Boolean).map((line) => JSON.parse(line));
  return { ...finished, ready, answers };
}

/** The scripts of the adapter's own vectors, or of another file. */
export function scriptsOf(path: string = fromHere("vectors")): Script[] {
  return loadSuite(path).cases.map(({ script }) => script);
}
