import { join } from "node:path";
import { ROOT } from "../run_command.ts";

export interface Measured {
  readonly seconds: number;
  /** Peak resident memory of the command's own process. */
  readonly peakMegabytes: number;
  /** Resident memory of the adapter process that does most of the work, sampled over its life. */
  readonly childMegabytes: readonly number[];
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

function procFile(pid: number | string, name: string): string {
  try {
    return Deno.readTextFileSync(`/proc/${pid}/${name}`);
  } catch {
    return "";
  }
}

function megabytes(pid: number | string, field: "VmHWM" | "VmRSS"): number {
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(procFile(pid, "status"))?.[1] ?? 0) / 1024;
}

function descendantsOf(pid: number | string): string[] {
  const children = procFile(pid, `task/${pid}/children`).split(" ").filter(Boolean);
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Deno renames its main thread, so only the command line tells. */
function isDenoExe(pid: string): boolean {
  return procFile(pid, "cmdline").split("\0")[0]!.includes("deno.exe");
}

/** Runs a Deno script to its end. Sampling memory takes time, so it is done only when asked for. */
export async function measureDeno(args: readonly string[], { memory = false } = {}): Promise<Measured> {
  const start = performance.now();
  const child = new Deno.Command(Deno.execPath(), { args: ["run", "-A", ...args], cwd: ROOT, stdout: "null" }).spawn();
  let peakMegabytes = 0;
  const samples = new Map<string, number[]>();
  const samplePeak = () => peakMegabytes = Math.max(peakMegabytes, megabytes(child.pid, "VmHWM"));
  const sampleChildren = () => {
    for (const pid of descendantsOf(child.pid).filter(isDenoExe)) {
      samples.getOrInsert(pid, []).push(megabytes(pid, "VmRSS"));
    }
  };
  const samplers = memory ? [setInterval(samplePeak, 100), setInterval(sampleChildren, 1000)] : [];
  const { code } = await child.status;
  for (const sampler of samplers) clearInterval(sampler);
  // 1 is a run that found failures, as every run on Wine does.
  if (code > 1) throw new Error(`deno run ${args.join(" ")} exited with code ${code}`);
  // A spare that waits lives long too, but holds little.
  const sumOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
  const [childMegabytes = []] = [...samples.values()].sort((a, b) => sumOf(b) - sumOf(a));
  return { seconds: (performance.now() - start) / 1000, peakMegabytes, childMegabytes: childMegabytes.filter(Boolean) };
}

/** The report goes to `out` in the scratch folder. */
export function measureConformance(
  flags: readonly string[],
  scratch: string,
  options?: { memory: boolean },
): Promise<Measured> {
  return measureDeno(["cli/main.ts", "conformance", `--out=${join(scratch, "out")}`, ...flags], options);
}

/** Measures things in turn, so that a change in the machine's load reaches both. */
export async function inTurns<Value>(rounds: number, ...sides: (() => Promise<Value>)[]): Promise<Value[][]> {
  const results = sides.map((): Value[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) results[index]!.push(await side());
  }
  return results;
}
