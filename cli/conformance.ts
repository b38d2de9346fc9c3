import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readPatternList } from "../harness/input/list_file.ts";
import { countedAs, isFailure } from "../harness/results/mod.ts";
import { conductRun, type Course, HEAD_START_MILLISECONDS } from "../harness/run/conduct.ts";
import { REMOVAL_PAUSE_SECONDS } from "../harness/run/reset_guard.ts";
import { UserError } from "../harness/user_error.ts";
import { counted } from "../harness/wording.ts";
import { ADAPTER_FLAGS, type AdapterChoice, chooseAdapter, nameOf } from "./adapters.ts";
import { defineCommand, seconds, type Values, wholeNumber } from "./command.ts";
import { conclude, GATE_FLAGS, gateFilesOf } from "./gate.ts";
import { catchInterrupts, EXIT_INTERRUPTED, interrupted } from "./interrupt.ts";
import { note, print, ProgressLine, verdict } from "./output.ts";
import { claimOfNoRerun, readRerun, type Rerun, warnOfOtherSetUp } from "./rerun.ts";
import {
  adapterLog,
  isOwnReport,
  replacingVerdict,
  type RunPlace,
  withdrawingOnError,
  withdrawVerdict,
} from "./run_files.ts";
import { ABOUT_SELECTING, loadSelection, parseShard, RULE_FLAG, SUITE_FLAG, type Wanted } from "./selection.ts";
import { settingsOf } from "./settings.ts";

const FLAGS = {
  ...ADAPTER_FLAGS,
  name: { value: "TEXT", help: "What reports and certificates call the implementation" },
  ...SUITE_FLAG,
  ...RULE_FLAG,
  rerun: { value: "REPORT", help: "Only the cases that failed, crashed or timed out in this report" },
  quick: { help: "Only a small fixed set that covers every judged rule; it cannot be certified" },
  out: { value: "DIR", help: "Where the report goes (default: out/ and the adapter's name)" },
  list: { help: "Print the ids of the selected cases, and run nothing" },
  label: { value: "TEXT", help: "The run's name on a dashboard, such as a commit" },
  ...GATE_FLAGS,
  skips: { value: "FILE", help: "Cases not to run, one regular expression a line" },
  "skip-undefined": { help: "Leave out the cases with undefined behaviour, which can reset a real GPU" },
  "removal-pause": {
    value: "SECONDS",
    help: `How long to wait after one of them removes a real GPU's device (default ${REMOVAL_PAUSE_SECONDS})`,
  },
  retries: { value: "N", help: "Run an unexpected result again up to N times; one that changes is a flake" },
  shard: { value: "I/N", help: "Run part I of N, from 1" },
  jobs: { value: "N", help: "Child processes at once (default 1; more for isolated cases on a CPU device)" },
  "in-flight": { value: "N", help: "The most cases that one process has at a time" },
  shuffle: { value: "SEED", help: "Run the cases in an order that the number decides" },
  resume: { help: "Finish the run that was killed or interrupted in the output folder" },
} as const;

type Flags = Values<typeof FLAGS>;

function wantedBy(flags: Flags, patterns: string[], rerun: Rerun | undefined): Wanted {
  const { suite: suitePath, rule: rules, quick } = flags;
  const seed = wholeNumber("shuffle", flags.shuffle, [0, 2 ** 32]);
  return { suitePath, patterns, rules, quick, rerun, shard: parseShard(flags.shard), seed };
}

/** What the flags say of how to run the cases, and what the report is to say of that. */
function courseOf(flags: Flags, choice: AdapterChoice, folder: string): Omit<Course, "selection"> {
  const implementation = flags.name?.trim();
  if (implementation === "") throw new UserError("--name needs a value: --name=TEXT.");
  const settings = settingsOf(flags);
  const variables = Object.entries(settings.environment ?? {}).map((entry) => entry.join("="));
  return {
    startedAt: new Date(),
    open: choice.open,
    adapterName: choice.name,
    implementation,
    jobs: wholeNumber("jobs", flags.jobs, [1, 256]),
    inFlight: wholeNumber("in-flight", flags["in-flight"], [1, 4096]),
    retries: wholeNumber("retries", flags.retries, [0, 100]),
    removalPauseSeconds: seconds("removal-pause", flags["removal-pause"]),
    gateFiles: gateFilesOf(flags),
    skips: flags.skips ? readPatternList(flags.skips) : undefined,
    skipUndefined: flags["skip-undefined"],
    folder: { path: folder, setUp: [...choice.options, ...variables], resume: flags.resume },
    record: {
      ...flags.label && { label: flags.label },
      options: [...choice.options, ...flags.suite ? [`--suite=${flags.suite}`] : []],
      ...settings,
    },
    onWarning: note,
    onHazard: note,
    onNote: note,
  };
}

function progressOn(line: ProgressLine): NonNullable<Course["onProgress"]> {
  const failing = new Set<string>();
  return (result, done, total) => {
    if (isFailure(countedAs(result))) failing.add(result.id);
    line.update(() => `${done} of ${total} cases, ${failing.size} failing`);
  };
}

async function listCases(flags: Flags, patterns: string[]): Promise<number> {
  const rerun = flags.rerun ? readRerun(flags.rerun) : undefined;
  const wanted = wantedBy(flags, patterns, rerun);
  const cases = rerun?.ids.length === 0 ? [] : (await loadSelection(wanted)).ordered;
  for (const { id } of cases) print(id);
  return verdict(0, `listed ${counted(cases.length, "case")}, and ran none.`, note);
}

/** The report that is named keeps its own verdict. Any other in the folder must not pass for this run's. */
function rerunNothing(rerun: Rerun, place: RunPlace): number {
  const { isGreen, text } = claimOfNoRerun(rerun);
  if (!isOwnReport(place, rerun.path)) withdrawVerdict(place, `There was ${text}`);
  return verdict(isGreen ? 0 : 1, text);
}

async function runSuite(flags: Flags, wanted: Wanted, folder: string): Promise<number> {
  const choice = chooseAdapter(flags);
  const course = courseOf(flags, choice, folder);
  using interrupts = catchInterrupts();
  const { signal } = interrupts;
  // Our own adapters start while the suite loads. A user's has a short time to start, which loading must not eat.
  const selection = sleep(choice.startsSlowly ? HEAD_START_MILLISECONDS : 0).then(() => loadSelection(wanted));
  if (!choice.startsSlowly) await selection;
  selection.catch(interrupts.abort);
  using log = adapterLog(folder);
  const progress = new ProgressLine();
  const watchers = { signal, onLog: log.write, onProgress: progressOn(progress) };
  const ending = await conductRun({ ...course, ...watchers, selection }, ({ report, gate, stopper }) => {
    progress.clear();
    const claim = conclude(report, gate, { folder, flags });
    if (wanted.rerun) warnOfOtherSetUp(wanted.rerun, report);
    return { ...claim, stopper };
  }).finally(() => progress.clear());
  if (!ending) return interrupted();
  if (ending.stopper) throw ending.stopper;
  if (signal.aborted) return verdict(EXIT_INTERRUPTED, ending.text);
  return verdict(ending.isGreen ? 0 : 1, ending.text);
}

export default defineCommand({
  operands: { usage: "[PATTERN...]", min: 0, max: Infinity },
  flags: FLAGS,
  about: `${ABOUT_SELECTING}
Several patterns add up, and so do several rules. Patterns, --rule, --rerun, --quick and --shard narrow each other.`,
  examples: [
    ["--adapter=d3d --dll-dir=build --quick", "A first look at your DLLs"],
    ["--adapter=dxvk --baseline=known.csv --update-baseline", "Record today's failures as known"],
    ["--adapter=dxvk --rerun=out/dxvk --out=out/fix", "Try a fix on the cases that failed"],
    ["--adapter=d3d --renderer=vulkan --rule=d3d11.hazard.so_target", "One rule, on Wine's Vulkan renderer"],
    [`d3d11.keep "*.slot_7.*" --list`, "See what two patterns select"],
  ],
  async run(flags, patterns) {
    if (flags.list) return await listCases(flags, patterns);
    const name = nameOf(flags.adapter);
    const place = { folder: flags.out ?? join("out", name), name };
    const rerun = await withdrawingOnError(place, () => flags.rerun ? readRerun(flags.rerun) : undefined);
    if (rerun?.ids.length === 0) return rerunNothing(rerun, place);
    return await replacingVerdict(place, () => runSuite(flags, wantedBy(flags, patterns, rerun), place.folder));
  },
});
