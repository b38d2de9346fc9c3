import { ROOT } from "../run_command.ts";

export interface Measured {
  readonly seconds: number;
  /** Peak resident memory of the command's own process. */
  readonly peakMegabytes: number;
  /** Resident memory of the longest-lived adapter process, sampled over its life. */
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
  return procFile(pid, `task/${pid}/children`).split(" ").filter(Boolean).flatMap((
    child,
  ) => [child, ...descendantsOf(child)]);
}

/** Runs a Deno script to its end. Sampling memory takes time, so it is done only when asked for. */
export async function measureDeno(args: readonly string[], { memory = false } = {}): Promise<Measured> {
  const start = performance.now();
  const child = new Deno.Command(Deno.execPath(), { args: ["run", "-A", ...args], cwd: ROOT, stdout: "null" }).spawn();
  let peakMegabytes = 0;
  const samples = new Map<string, number[]>();
  const sample = () => {
    peakMegabytes = Math.max(peakMegabytes, megabytes(child.pid, "VmHWM"));
    for (const pid of descendantsOf(child.pid).filter((it) => /deno\.exe/.test(procFile(it, "comm")))) {
      samples.getOrInsert(pid, []).push(megabytes(pid, "VmRSS"));
    }
  };
  const sampler = memory ? setInterval(sample, 100) : undefined;
  const { code } = await child.status;
  clearInterval(sampler);
  // 1 is a run that found failures, as every run on Wine does.
  if (code > 1) throw new Error(`deno run ${args.join(" ")} exited with code ${code}`);
  const [childMegabytes = []] = [...samples.values()].sort((a, b) => b.length - a.length);
  return { seconds: (performance.now() - start) / 1000, peakMegabytes, childMegabytes: childMegabytes.filter(Boolean) };
}

/** Measures things in turn, so that a change in the machine's load reaches both. */
export async function inTurns<Value>(rounds: number, ...sides: (() => Promise<Value>)[]): Promise<Value[][]> {
  const results = sides.map((): Value[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) results[index]!.push(await side());
  }
  return results;
}
