// What only Windows does to a run: processes outside any group, 32-bit exit codes, and files that cannot be replaced.
import assert from "node:assert/strict";
import { join } from "node:path";
import { openWine } from "../../adapters/d3d/mod.ts";
import { ROOT } from "../../tools/run_command.ts";
import { backendTest } from "../support/backends.ts";
import { cacheIn } from "../support/deno_cache.ts";
import { runProgram } from "../support/process.ts";
import { casesNamed } from "../support/vectors.ts";

/** It holds a lock for as long as it lives, which is a minute if nothing ends it. */
const GRANDCHILD =
  `Deno.openSync(Deno.args[0], { write: true, create: true }).lockSync(true); console.log(); setTimeout(() => {}, 60_000);`;

const ADAPTER = `
  import { createInterface } from "node:readline";
  import process from "node:process";
  for await (const line of createInterface(process.stdin)) {
    const { seq, case: script } = JSON.parse(line);
    if (!script) {
      console.log('{"type":"ready","protocol":1,"kind":"model","implementation":"","device":"","capabilities":{"apis":["d3d11"]}}');
      continue;
    }
    const [name] = Object.keys(script.views);
    if (name === "faults") Deno.exit(0xC0000005 | 0);
    const options = { args: ["run", "-A", "grandchild.js", name + ".lock"], detached: true, stdin: "null", stdout: "piped", stderr: "null" };
    await new Deno.Command(Deno.execPath(), options).spawn().stdout.getReader().read();
    if (name === "hangs") await new Promise(() => setInterval(() => {}, 1000));
    console.log(JSON.stringify({ type: "result", seq, observations: [{ rtvs: { 0: name } }] }));
  }
  Deno.exit(0);`;

/** Runs omcts while it has report.json open as a viewer would, and then says which grandchildren are gone. */
const DRIVER = `
  const [folder, ...args] = Deno.args;
  Deno.chdir(folder);
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const { symbols } = Deno.dlopen("kernel32.dll", {
    _lopen: { parameters: ["buffer", "i32"], result: "i32" },
    _lclose: { parameters: ["i32"], result: "i32" },
  });
  const viewer = symbols._lopen(new TextEncoder().encode("report.json\\0"), 0);
  let status;
  const run = new Deno.Command(Deno.execPath(), { args, stdout: "null" }).spawn().status.then((it) => status = it);
  while (!status && !Deno.readDirSync(".").some(({ name }) => name.startsWith(".report.json"))) await sleep(50);
  await sleep(500);
  symbols._lclose(viewer);
  await run;
  const isGone = async (name) => {
    const file = Deno.openSync(name + ".lock");
    for (let tries = 0; tries < 100; tries++, await sleep(50)) if (file.tryLockSync(true)) return true;
    return false;
  };
  console.log(JSON.stringify({ wasOpen: viewer !== -1, code: status.code, gone: [await isGone("hangs"), await isGone("passes")] }));`;

backendTest(
  "wine",
  "as deno.exe, grandchildren end, exit codes have names, and an open report is waited for",
  async () => {
    const wine = await openWine({});
    try {
      const files = {
        "v.json": JSON.stringify(casesNamed(["hangs", "faults", "passes"])),
        "adapter.js": ADAPTER,
        "grandchild.js": GRANDCHILD,
        "driver.js": DRIVER,
        "report.json": "{}",
      };
      for (const [name, text] of Object.entries(files)) Deno.writeTextFileSync(join(wine.scratch, name), text);
      const [here, project] = [wine.scratch, ROOT].map((base) => (name) => wine.windowsPath(join(base, name)));
      const omcts = ["run", "-A", "--cached-only", `--config=${project("deno.json")}`, project("cli/main.ts")];
      const adapter = `--adapter=exec:"${wine.windowsPath(wine.denoExe)}" run -A adapter.js`;
      const flags = ["--suite=v.json", "--out=.", "--timeout=8", "--start-timeout=60"];
      const { command, args, env } = wine.program(
        wine.denoExe,
        ["run", "-A", "--no-config", here("driver.js"), here("."), ...omcts, "conformance", adapter, ...flags],
        { DENO_DIR: wine.windowsPath(await cacheIn(join(wine.scratch, "cache"))) },
      );
      const { out, all } = await runProgram({ command, args, env });
      assert.equal(out.trim(), JSON.stringify({ wasOpen: true, code: 1, gone: [true, true] }), all);
      const { results } = JSON.parse(Deno.readTextFileSync(join(wine.scratch, "report.json")));
      assert.deepEqual(results.map(({ status }) => status), ["timeout", "crash", "pass"]);
      assert.match(results[1].error, /exited with code 0xC0000005 \(STATUS_ACCESS_VIOLATION\)/);
    } finally {
      await wine.close();
    }
  },
);
