// `deno task bench [--once] [NAME...]` prints each figure of docs/performance.md as a ratio of medians. It needs Linux.
import { cpus } from "node:os";
import { join } from "node:path";
import { unknown } from "../../harness/input/suggest.ts";
import { readReport } from "../../harness/store/read_report.ts";
import { UserError } from "../../harness/user_error.ts";
import { output, runTool } from "../run_command.ts";
import { againstC } from "./against_c.ts";
import { measureDashboard } from "./dashboard.ts";
import { inTurns, measureConformance, type Measured, measureDeno, median } from "./measure.ts";
import { tenfold } from "./tenfold.ts";

const NAMES = Deno.args.filter((word) => word !== "--once");
const ROUNDS = Deno.args.includes("--once") ? 1 : 3;
/** For work that takes a few seconds at most. */
const SHORT_ROUNDS = 9;
/** It binds two targets, draws, and reads back. */
const ONE_CASE = "d3d11.set.slots.via_plain.count_2";
const scratch = Deno.makeTempDirSync({ prefix: "omcts-bench-" });

function printRatio(what: string, unit: string, sides: number[][], most: number): void {
  const [ours = NaN, theirs = NaN] = sides.map(median);
  const amounts = `${ours.toFixed(2)} ${unit} / ${theirs.toFixed(2)} ${unit}`;
  console.log(`${what}: ${amounts} = ${(ours / theirs).toFixed(2)} (target: at most ${most})`);
}

function conformance(...flags: string[]): () => Promise<number> {
  return async () => (await measureConformance(flags, scratch)).seconds;
}

function printTenfold(adapter: string, sides: Measured[][]): void {
  const each = (field: "seconds" | "peakMegabytes") => sides.map((runs) => runs.map((run) => run[field]));
  printRatio(`${adapter}, ten times the cases / once`, "s", each("seconds"), 11);
  printRatio(`${adapter}, their peak memory`, "MB", each("peakMegabytes"), 3);
  const samples = sides[0]![0]!.childMegabytes;
  if (samples.length === 0) return;
  const quarters = [1, 2, 3, 4].map((quarter) => samples[Math.floor((samples.length - 1) * quarter / 4)]!.toFixed(0));
  console.log(`${adapter}, the busiest child after each quarter of its life: ${quarters.join(", ")} MB`);
}

const BENCHMARKS: Record<string, () => Promise<void>> = {
  async reference() {
    const parsing = async () => (await measureDeno(["tools/bench/parse_only.ts"])).seconds;
    printRatio("reference / parsing alone", "s", await inTurns(SHORT_ROUNDS, conformance(), parsing), 3);
  },
  async "one-reference"() {
    const sides = await inTurns(SHORT_ROUNDS, conformance(ONE_CASE), conformance("--help"));
    printRatio("one case on the reference / --help", "s", sides, 1.6);
  },
  async "one-dxvk"() {
    const sides = await againstC({ adapter: "dxvk", patterns: [ONE_CASE], rounds: SHORT_ROUNDS, scratch });
    printRatio("one case on dxvk / C", "s", sides, 1.5);
  },
  async dxvk() {
    printRatio("dxvk / C", "s", await againstC({ adapter: "dxvk", patterns: [], rounds: ROUNDS, scratch }), 1.25);
  },
  async d3d() {
    printRatio("d3d / C", "s", await againstC({ adapter: "d3d", patterns: [], rounds: ROUNDS, scratch }), 1.25);
  },
  async webgpu() {
    const alone = async () => Number(await output(Deno.execPath(), ["run", "-A", "tools/bench/shim_alone.ts"]));
    printRatio("webgpu / its cases alone", "s", await inTurns(ROUNDS, conformance("--adapter=webgpu"), alone), 1.5);
  },
  "tenfold-reference": async () => printTenfold("reference", await tenfold("reference", ROUNDS, scratch)),
  "tenfold-d3d": async () => printTenfold("d3d", await tenfold("d3d", 1, scratch)),
  async dashboard() {
    await conformance()();
    const { runs, bytes, loadMilliseconds, filterMilliseconds } = await measureDashboard(
      readReport(join(scratch, "out")),
    );
    console.log(
      `dashboard of ${runs} runs: ${(bytes / 1e6).toFixed(2)} MB, ${loadMilliseconds.toFixed(0)} ms to load, ` +
        `${filterMilliseconds.toFixed(0)} ms for the slowest filter`,
    );
  },
};

await runTool(async () => {
  const stranger = NAMES.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (stranger) throw new UserError(unknown("benchmark", stranger, Object.keys(BENCHMARKS)));
  console.log(`${cpus().length} x ${cpus()[0]?.model}, Deno ${Deno.version.deno}`);
  for (const name of NAMES.length > 0 ? NAMES : Object.keys(BENCHMARKS)) await BENCHMARKS[name]!();
  return true;
}).finally(() => Deno.removeSync(scratch, { recursive: true }));
