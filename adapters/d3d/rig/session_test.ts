import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { backendTest } from "../../../tests/support/backends.ts";
import { workspace } from "../../../tests/support/cli.ts";
import { buildC } from "../../../tests/support/d3d.ts";
import { runProgram } from "../../../tests/support/process.ts";
import { openWine } from "./session.ts";

/** The names of the live processes whose environment mentions a session's folder. */
function processesOf(scratch: string) {
  return [...Deno.readDirSync("/proc")].flatMap(({ name: pid }) => {
    try {
      const isOurs = Deno.readTextFileSync(`/proc/${pid}/environ`).includes(dirname(scratch));
      return isOurs ? [Deno.readTextFileSync(`/proc/${pid}/comm`).trim()] : [];
    } catch {
      return [];
    }
  });
}

backendTest("wine", "closing one of two sessions ends all of it, and none of the other", async () => {
  const [first, second] = await Promise.all([openWine(), openWine()]);
  try {
    for (const name of ["Xvfb", "wineserver64", "explorer.exe"]) {
      assert(processesOf(first.scratch).includes(name), name);
    }
    await first.close();
    assert.deepEqual(processesOf(first.scratch), []);
    assert(!existsSync(dirname(first.scratch)));

    const file = `${second.scratch}/a b é.txt`;
    const script = "Deno.writeTextFileSync(Deno.args[0], Deno.env.get('GREETING'))";
    await runProgram(
      second.program(second.denoExe, ["eval", "--no-config", script, second.windowsPath(file)], { GREETING: "hi" }),
    );
    assert.equal(await Deno.readTextFile(file), "hi");
    assert.throws(() => second.windowsPath("/a:b"), /cannot hold :/);
  } finally {
    await Promise.all([first.close(), second.close()]);
  }
});

backendTest("wine", "a session ends when its owner is killed, even with a program that hangs", async () => {
  const script = `
    const wine = await (await import(Deno.args[0])).openWine();
    const { command, args, env } = wine.program(wine.denoExe, ["eval", "--no-config", "console.log(); for (;;);"]);
    const child = new Deno.Command(command, { args, env, stdin: "null", stdout: "piped", detached: true }).spawn();
    await child.stdout.getReader().read();
    console.log(wine.scratch);
    setInterval(() => {}, 1000);`;
  const args = ["eval", script, import.meta.resolve("./session.ts")];
  const owner = new Deno.Command(Deno.execPath(), { args, stdout: "piped" }).spawn();
  const scratch = new TextDecoder().decode((await owner.stdout.getReader().read()).value).trim();
  const before = processesOf(scratch);
  owner.kill("SIGKILL");
  await owner.status;
  assert(before.includes("wineserver64"), before.join());
  for (let tries = 0; tries < 600 && processesOf(scratch).length > 0; tries++) await sleep(100);
  assert.deepEqual(processesOf(scratch), []);
  assert(!existsSync(dirname(scratch)));
});

backendTest(
  ["wine", "mingw"],
  "a C program that imports d3d11.dll gets the session's DLLs",
  async () => {
    using space = workspace();
    const folder = space.folder;
    await Deno.writeTextFile(
      `${folder}/main.c`,
      `__declspec(dllimport) int D3D11CreateDevice(void);
      __declspec(dllimport) char *GetModuleHandleA(const char *);
      int (*volatile imported)(void);
      int main(void) {
        imported = D3D11CreateDevice;
        return __builtin_strcmp(GetModuleHandleA("d3d11") + 64, "Wine builtin DLL") ? 7 : 8;
      }`,
    );
    await buildC(`${folder}/main.c`, `${folder}/main.exe`, ["-ld3d11"]);
    const wine = await openWine({ dxvk: true });
    try {
      assert.equal((await runProgram(wine.program(`${folder}/main.exe`, []))).code, 7);
    } finally {
      await wine.close();
    }
  },
);
