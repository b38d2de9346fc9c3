import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { until, workspace } from "../../tests/support/cli.ts";
import { isAlive } from "../../tests/support/process.ts";
import { UserError } from "../user_error.ts";
import { ProcessRunner } from "./process_runner.ts";

const READY = { type: "ready", protocol: 1, kind: "model", implementation: "", device: "" };

/** It leaves one file as it starts, and another when it gets hello. */
function programIn(space, ready) {
  const answer = JSON.stringify({ ...READY, capabilities: { apis: ["d3d11"] } });
  const script = `cd "$0"; echo $$ >pid; : >started; read -r hello; : >greeted; echo '${answer}'; cat >/dev/null`;
  return { command: "sh", args: ["-c", script, space.folder], ready };
}

Deno.test("a process starts before its program is ready, and gets hello only after that", async () => {
  using space = workspace();
  const ready = Promise.withResolvers();
  const opening = ProcessRunner.open(programIn(space, ready.promise), {});
  await until(() => existsSync(space.path("started")), "the process has started");
  await sleep(200);
  const wasGreetedEarly = existsSync(space.path("greeted"));
  ready.resolve();
  await using _runner = await opening;
  assert.deepEqual([wasGreetedEarly, existsSync(space.path("greeted"))], [false, true]);
});

Deno.test("a program that fails to get ready gives its error, and leaves no process", async () => {
  using space = workspace();
  const ready = Promise.withResolvers();
  const opening = ProcessRunner.open(programIn(space, ready.promise), {});
  await until(() => existsSync(space.path("started")), "the process has started");
  ready.reject(new UserError("No display"));
  await assert.rejects(opening, /No display/);
  await until(() => !isAlive(space.read("pid").trim()), "the process has gone");
});
