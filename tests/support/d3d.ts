// For the tests of the Direct3D adapter itself, which have vectors and mock DLLs of their own.
import { join } from "node:path";
import { MINGW } from "../../cli/compiler.ts";
import { loadSuite } from "../../harness/vectors/load.ts";
import { ROOT } from "../../tools/run_command.ts";
import { workspace } from "./cli.ts";
import { runProgram } from "./process.ts";

export const testData = (path) => join(ROOT, "adapters/d3d/testdata", path);

/** Runs `conformance` on the adapter's own vectors. There is no report when it exits with code 2. */
export async function conformance(args, env = {}) {
  using space = workspace();
  const ended = await space.omctsWith(env, "conformance", `--suite=${testData("vectors")}`, "--out=out", ...args);
  return { ...ended, report: ended.code === 2 ? undefined : space.json("out/report.json") };
}

/** Builds a C file with MinGW. */
export async function buildC(source, output, flags) {
  const { code, err } = await runProgram({ command: MINGW, args: [source, "-o", output, ...flags] });
  if (code !== 0) throw new Error(`Cannot build ${source}:\n${err}`);
}

/** Has one adapter process answer these scripts. */
export async function converse(program, scripts) {
  const cases = scripts.map((script, seq) => ({ type: "case", seq, case: script }));
  const lines = [{ type: "hello", protocol: 1 }, ...cases].map((request) => `${JSON.stringify(request)}\n`);
  const ended = await runProgram(program, lines.join(""));
  const [ready, ...answers] = ended.out.split("\n").filter(Boolean).map((line) => JSON.parse(line));
  return { ...ended, ready, answers };
}

export function ownScripts() {
  return loadSuite(testData("vectors")).cases.map(({ script }) => script);
}
