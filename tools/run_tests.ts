// `deno task test`: sets the back ends up where it may, runs the tests, and ends with their counts.
// This file must not be named test.ts: `deno test` would run it, and so itself again.
// With --whole no test takes a sample. Other arguments go to `deno test`, such as a path or --filter=TEXT.
import { stripVTControlCharacters } from "node:util";
import { setupRig } from "../adapters/d3d/mod.ts";
import { writeAll } from "../harness/store/atomic_write.ts";
import { loadSuite } from "../harness/vectors/load.ts";
import { BACKEND_PROBLEMS } from "../tests/support/backends.ts";
import { WHOLE_VARIABLE } from "../tests/support/sample.ts";
import { output, ROOT } from "./run_command.ts";

const TEST_PACKAGES = { chromium: "chromium", mingw: "gcc-mingw-w64-x86-64", python: "python3" } as const;

async function setUp(): Promise<void> {
  const isDebian = Deno.build.os === "linux" && await Deno.stat("/etc/debian_version").then(Boolean, () => false);
  const isRoot = isDebian && Deno.uid() === 0;
  if (!isRoot && !(isDebian && Deno.env.get("CI"))) return;
  const missing: string[] = Object.entries(TEST_PACKAGES)
    .filter(([backend]) => BACKEND_PROBLEMS[backend as keyof typeof TEST_PACKAGES]()).map(([, name]) => name);
  // Without root, setup cannot install its own packages.
  if (!isRoot) missing.push("mmdebstrap", "bubblewrap", "debian-archive-keyring", "mesa-vulkan-drivers", "libvulkan1");
  if (missing.length > 0) {
    console.log(`Installing ${missing.join(", ")}`);
    const [command, ...apt] = [
      ...isRoot ? [] : ["sudo", "-n"],
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      "-q",
    ];
    // One unreachable source fails the update, yet the install may not need it.
    await output(command!, [...apt, "update"]).catch((error) => console.log(error.message));
    await output(command!, [...apt, "install", "--yes", "--no-install-recommends", ...missing]);
  }
  await setupRig({ log: console.log });
}

/** Runs `deno test` with its output passed through, and reads the counts from its last lines. */
async function denoTest(args: string[]): Promise<{ passed: number; failed: number; ignored: number }> {
  // Tests start `deno task` from folders of their own, which must not inherit this task's.
  const { INIT_CWD: _, ...env } = Deno.env.toObject();
  const options = { args: ["test", "--allow-all", ...args], cwd: ROOT, env, clearEnv: true, stdout: "piped" } as const;
  const child = new Deno.Command(Deno.execPath(), { ...options, args: [...options.args] }).spawn();
  let tail = "";
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    writeAll(Deno.stdout, text);
    tail = (tail + text).slice(-2000);
  }
  const summary = stripVTControlCharacters(tail).split("\n").findLast((line) => /^(ok|FAILED) \|/.test(line)) ?? "";
  const count = (word: string) => Number(new RegExp(`(\\d+) ${word}`).exec(summary)?.[1] ?? 0);
  const { success } = await child.status;
  return { passed: count("passed"), failed: count("failed") || Number(!success), ignored: count("ignored") };
}

const args = Deno.args.filter((arg) => arg !== "--whole");
const isWhole = args.length < Deno.args.length;
if (isWhole) Deno.env.set(WHOLE_VARIABLE, "1");
// Many tests wait for a process or a timeout, so one job more than there are cores keeps those busy.
if (!Deno.env.has("DENO_JOBS")) Deno.env.set("DENO_JOBS", String(navigator.hardwareConcurrency + 1));
await setUp();
// Into the cache, or each of the first jobs would expand it.
if (args.length === 0) loadSuite();
const runs = [await denoTest(["--no-check", "--parallel", ...args])];
if (args.length === 0) runs.push(await denoTest(["--no-check", "--doc", "mod.ts"]));
const [passed, failed, skipped] = (["passed", "failed", "ignored"] as const).map((key) =>
  runs.reduce((sum, run) => sum + run[key], 0)
);
for (const [backend, problemOf] of skipped ? Object.entries(BACKEND_PROBLEMS) : []) {
  const problem = problemOf();
  if (problem) console.log(`The tests above that need ${backend} were skipped: ${problem}.`);
}
if (!isWhole) console.log("What grows with the suite was tested on samples. --whole tests all of it.");
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`);
Deno.exit(failed || (skipped && Deno.env.get("CI")) ? 1 : 0);
