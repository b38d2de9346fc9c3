import assert from "node:assert/strict";
import { UserError } from "../../harness/contract/mod.ts";
import { backendTest } from "../../tools/testing/backends.ts";
import { openD3d, openWine } from "./mod.ts";
import { rigWine } from "./rig/wine.ts";
import { conformance, converse, fromHere, inTemporaryFolder, runProgram } from "./testing/run.ts";

Deno.test("with no rig, the error names the command to run", () =>
  inTemporaryFolder(async (folder) => {
    const { code, stderr } = await conformance(["--adapter=d3d"], { XDG_CACHE_HOME: folder });
    assert.equal(code, 2);
    assert.match(stderr, /Run `deno task setup`/);
  }));

backendTest(
  "wine",
  "a --dll-dir that cannot serve is refused, and nothing stands in for it",
  () =>
    inTemporaryFolder(async (dllDir) => {
      const refusal = (message: RegExp) => (error: unknown) =>
        error instanceof UserError && message.test(error.message);
      await assert.rejects(openD3d({ dllDir: `${dllDir}/missing` }), refusal(/no such folder/));
      await assert.rejects(openD3d({ dllDir }), refusal(/neither d3d11\.dll nor d3d12\.dll/));
      await assert.rejects(openD3d({ dllDir, dxvk: true }), refusal(/goes with --adapter=d3d/));

      const dll = `${dllDir}/d3d11.dll`;
      await Deno.writeTextFile(dll, "no DLL");
      const program = await openD3d({ dllDir });
      const reason = async () => {
        const { ready } = await converse(program, []);
        return ready.type === "unavailable" ? ready.reason : "it started";
      };
      try {
        assert.match(await reason(), /not a 64-bit DLL|Wine loaded its own DLL/);
        await Deno.copyFile(`${rigWine().template}/drive_c/windows/system32/d3d11.dll`, dll);
        assert.match(await reason(), /Wine loaded its own DLL/);
      } finally {
        await program.close!();
      }
    }),
);

backendTest("wine", "the whole command line runs as deno.exe, as it would on Windows", async () => {
  const wine = await openWine();
  try {
    const info = await runProgram({ command: Deno.execPath(), args: ["info", "--json"] });
    await Deno.mkdir(`${wine.scratch}/deno`);
    await runProgram({ command: "cp", args: ["-R", JSON.parse(info.stdout).npmCache, `${wine.scratch}/deno/npm`] });
    const omcts = (...args: string[]) => {
      const run = ["run", "-A", "--cached-only", wine.windowsPath(fromHere("../../../cli/task.ts")), ...args];
      return runProgram(wine.program(wine.denoExe, run, { DENO_DIR: wine.windowsPath(`${wine.scratch}/deno`) }));
    };
    const suite = `--suite=${wine.windowsPath(fromHere("vectors"))}`;
    const out = `--out=${wine.windowsPath(wine.scratch)}`;
    const patterns = ["plumbing.d3d11.getter", "plumbing.d3d12.reset"];
    const { code, stderr } = await omcts("conformance", ...patterns, "--adapter=d3d", "--device=0", suite, out);
    assert.equal(code, 0, stderr);
    const report = JSON.parse(await Deno.readTextFile(`${wine.scratch}/report.json`));
    assert.equal(report.summary.pass, 2);
    assert.equal(report.adapter.kind, "translation");
  } finally {
    await wine.close();
  }
});
