import { basename, join } from "node:path";
import * as shaders from "../adapters/d3d/shaders/mod.ts";
import { idlePatternWarnings, readPatternList } from "../harness/input/list_file.ts";
import { writeAtomically } from "../harness/store/atomic_write.ts";
import { UserError } from "../harness/user_error.ts";
import type { Case, Suite } from "../harness/vectors/case.ts";
import { counted } from "../harness/wording.ts";
import { renderRepro } from "../reports/repro/mod.ts";
import { BACK_END_FLAGS, d3dOptionsOf } from "./adapters.ts";
import { defineCommand, oneOf, seconds, type Values } from "./command.ts";
import { chooseCompiler, MINGW } from "./compiler.ts";
import { note, verdict } from "./output.ts";
import { buildAndRun, type ReproRun } from "./repro_run.ts";
import { ABOUT_SELECTING, loadSelection, RULE_FLAG, SUITE_FLAG } from "./selection.ts";

/** Longer than the program itself waits for a case that has a process of its own. */
const SILENT_SECONDS = 90;

const RUN_FLAGS = {
  adapter: { value: "A", help: "With --run: d3d (default) or dxvk" },
  ...BACK_END_FLAGS,
  timeout: { value: "SECONDS", help: `With --run: how long one case may take (default ${SILENT_SECONDS})` },
  cc: { value: "PROGRAM", help: `With --run: a compiler that takes GCC's flags (default ${MINGW}; on Windows, gcc)` },
} as const;

export function writeRepro(path: string, { cases, rules }: Pick<Suite, "cases" | "rules">): void {
  writeAtomically(path, renderRepro(cases, { shaders, rules, fileName: basename(path) }));
}

function runOptionsOf(flags: Values<typeof RUN_FLAGS>): Omit<ReproRun, "write"> {
  const adapter = oneOf("adapter", flags.adapter, ["d3d", "dxvk"]) ?? "d3d";
  return {
    backEnd: d3dOptionsOf({ ...flags, adapter }),
    silentSeconds: seconds("timeout", flags.timeout) ?? SILENT_SECONDS,
    compiler: chooseCompiler(flags.cc),
  };
}

export default defineCommand({
  operands: { usage: "[PATTERN...]", min: 0, max: Infinity },
  flags: {
    ...SUITE_FLAG,
    ...RULE_FLAG,
    out: { value: "FILE.c", help: "Where the program goes (default: out/repro.c)" },
    skips: { value: "FILE", help: "Cases to leave out, one regular expression a line" },
    run: { help: "Also build the program, and run it on Windows or under Wine" },
    ...RUN_FLAGS,
  },
  about: `${ABOUT_SELECTING}\nSeveral patterns add up, and so do several rules. Patterns and --rule narrow each other.`,
  examples: [
    ["d3d11.set.trade_roles --out=bug.c", "A file for a bug report"],
    ["d3d11.set.trade_roles --run --dll-dir=build", "Build it, and run it on your DLLs"],
    ["--rule=d3d11.hazard.so_target --run --device=warp", "On Windows, see what WARP does with a rule's cases"],
  ],
  async run(flags, patterns) {
    const idle = Object.keys(RUN_FLAGS).find((name) => name in flags);
    if (idle && !flags.run) throw new UserError(`--${idle} needs --run. The C file is the same for every back end.`);
    const runOptions = flags.run && runOptionsOf(flags);
    const skips = flags.skips ? readPatternList(flags.skips) : [];
    const { suite, selected } = await loadSelection({ suitePath: flags.suite, patterns, rules: flags.rule });
    idlePatternWarnings(skips, suite.cases.map(({ id }) => id)).forEach(note);
    const cases = selected.filter(({ id }) => !skips.some((skip) => skip.test(id)));
    if (cases.length === 0) throw new UserError(`${flags.skips} leaves out every selected case.`);
    const path = flags.out ?? join("out", "repro.c");
    const write = (chosen: readonly Case[]) => (writeRepro(path, { cases: chosen, rules: suite.rules }), path);
    if (runOptions) return await buildAndRun(cases, { ...runOptions, write });
    write(cases);
    const advice = "Its first comment says how to build it; --run does that, and runs it.";
    return verdict(0, `wrote ${counted(cases.length, "case")} to ${path}. ${advice}`, note);
  },
});
