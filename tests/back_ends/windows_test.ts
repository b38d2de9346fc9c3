// The command line as a Windows user runs it: deno.exe, here under Wine, starting deno.exe children.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { openWine } from "../../adapters/d3d/mod.ts";
import { ROOT } from "../../tools/run_command.ts";
import { backendTest } from "../support/backends.ts";
import { cacheIn } from "../support/deno_cache.ts";
import { runProgram } from "../support/process.ts";
import { IS_WHOLE } from "../support/sample.ts";

/** Expanding the whole suite takes long under Wine. */
function twoFilesIn(folder) {
  for (const path of ["d3d11/drop.yaml", "d3d12/state.yaml"]) {
    cpSync(join(ROOT, "suites", path), join(folder, path), { recursive: true });
  }
  return folder;
}

backendTest("wine", "every command runs as deno.exe", async () => {
  const wine = await openWine({});
  try {
    const [here, project] = [wine.scratch, ROOT].map((base) => (name) => wine.windowsPath(join(base, name)));
    const env = { DENO_DIR: wine.windowsPath(await cacheIn(join(wine.scratch, "cache"))), NO_COLOR: "1" };
    const omcts = async (expectedCode, ...words) => {
      const main = ["run", "-A", "--cached-only", `--config=${project("deno.json")}`, project("cli/main.ts")];
      const { command, args, env: all } = wine.program(wine.denoExe, [...main, ...words], env);
      const run = await runProgram({ command, args, env: all });
      assert.equal(run.code, expectedCode, run.all);
      return run.all;
    };
    const suite = `--suite=${project("examples/vectors.yaml")}`;
    const [golden, mine] = [here("gölden run"), here("mine")];

    assert.match(await omcts(0, "setup"), /Windows/);
    await omcts(0, "conformance", suite, "--adapter=d3d", "--device=warp", `--out=${golden}`);
    const { adapter, summary } = JSON.parse(Deno.readTextFileSync(join(wine.scratch, "gölden run/report.json")));
    assert.deepEqual([adapter.kind, summary.pass], ["translation", 2]);
    assert.match(await omcts(2, "conformance", suite, "--adapter=d3d", "--device=Voodoo", `--out=${mine}`), /Voodoo/);
    await omcts(0, "conformance", suite, `--out=${mine}`, `--baseline=${here("known.csv")}`, "--update-baseline");
    const granted = await omcts(0, "certify", mine, suite, `--against=${golden}`);
    assert.ok(granted.includes("against a translation layer") && !granted.includes("against hardware"));
    await omcts(0, "diff", golden, mine);
    await omcts(0, "merge", golden, `--out=${here("merged")}`);
    await omcts(0, "dashboard", golden, mine, `--out=${here("site")}`);
    await omcts(0, "rules", suite);
    await omcts(0, "repro", suite, `--out=${here("repro.c")}`);
    await omcts(0, "explore", "--cases=5", `--out=${here("found")}`);

    // The device crashes on this case, so the Windows side of isolation is at work.
    const ids = ["d3d11.drop.null_array.of_rtvs", "d3d12.state.set_in_bundle"];
    const suiteOfIds = IS_WHOLE ? [] : [`--suite=${wine.windowsPath(twoFilesIn(join(wine.scratch, "suite")))}`];
    await omcts(0, "conformance", ...ids, ...suiteOfIds, "--adapter=d3d", `--out=${mine}`);
    const { results } = JSON.parse(Deno.readTextFileSync(join(wine.scratch, "mine/report.json")));
    assert.deepEqual(results.map(({ outcome }) => outcome === "crash"), [true, false]);
  } finally {
    await wine.close();
  }
});
