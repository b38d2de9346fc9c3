// One report is of one implementation, through restarts, shards and `--resume`.
import assert from "node:assert/strict";
import { MAIN, statusesOf, workspace } from "./support/cli.ts";
import { runProgram } from "./support/process.ts";
import { adapterModule, casesNamed } from "./support/vectors.ts";

const NAMES = ["a", "b", "c", "d"];
const RUN = ["conformance", "--suite=v.json", "--adapter=./adapter.ts"];
const HASH = "ab".repeat(32);

const withDetails = (details, misbehave = "") => adapterModule(misbehave, { identity: JSON.stringify({ details }) });

Deno.test("a run stops when a later process is of another device", async () => {
  const identity = '{ kind: once("flag") ? "hardware" : "warp" }';
  const adapter = adapterModule('if (name === "b") Deno.exit(3)', { identity });
  using space = workspace({ "v.json": casesNamed(NAMES), "adapter.ts": adapter });
  const { code, err } = await space.omcts(...RUN, "--out=out");
  const report = space.json("out/report.json");
  assert.match(err, /changed in mid-run.*kind is "warp", not "hardware"/);
  assert.deepEqual([code, report.complete, statusesOf(report)], [2, false, { a: "pass" }]);
});

Deno.test("merge takes shards from another folder, but not from another driver", async () => {
  using space = workspace({ "v.json": casesNamed(NAMES) });
  const shard = (out, index, dll, driver) => {
    space.write("adapter.ts", withDetails({ dll, "dll SHA-256": HASH, driver }));
    return space.omcts(...RUN, `--shard=${index}/2`, `--out=${out}`);
  };
  await shard("first", 1, "C:\\runner 1\\d3d11.dll", "31.0");
  await shard("moved", 2, "D:\\a\\b\\d3d11.dll", "31.0");
  await shard("updated", 2, "C:\\runner 1\\d3d11.dll", "32.0");
  assert.equal((await space.omcts("merge", "first", "moved")).code, 0);
  const { code, err } = await space.omcts("merge", "first", "updated");
  assert.match(err, /in updated, detail "driver" is "32.0", not "31.0" as in first/);
  assert.equal(code, 2);
});

/** A folder whose run was interrupted in the case `c`. The adapter notes each case that it is given. */
async function interruptedRun() {
  const misbehave = `
    Deno.writeTextFileSync("ran", name, { append: true });
    if (name === "c" && once("flag")) {
      while (!Deno.readDirSync("out").some((it) => Deno.readTextFileSync("out/" + it.name).includes('"t.b"'))) await sleep(50);
      Deno.kill(Deno.ppid, "SIGINT");
      await sleep(60_000);
    }`;
  const space = workspace({ "v.json": casesNamed(NAMES), "adapter.ts": withDetails({ driver: "31.0" }, misbehave) });
  assert.equal((await space.omcts(...RUN, "--out=out")).code, 130);
  return space;
}

async function assertResumes(space) {
  const { code, all } = await space.omcts(...RUN, "--out=out", "--resume");
  assert.deepEqual([code, space.read("ran")], [0, "abccd"], all);
}

Deno.test("--resume refuses another command or another driver, and loses nothing by that", async () => {
  using space = await interruptedRun();
  const original = space.read("adapter.ts");
  space.write("fork/adapter.ts", original);
  const forked = await space.omcts(...RUN.with(2, "--adapter=fork/adapter.ts"), "--out=out", "--resume");
  assert.match(forked.err, /Cannot resume.*it was run with --adapter=\.\/adapter\.ts/);
  space.write("adapter.ts", withDetails({ driver: "32.0" }));
  assert.match((await space.omcts(...RUN, "--out=out", "--resume")).err, /"driver" is "32.0", not "31.0"/);
  space.write("adapter.ts", original);
  await assertResumes(space);
});

Deno.test("a --resume that can write nothing hides none of the saved results", async () => {
  using space = await interruptedRun();
  // As on a full disk, files can be made and removed, but every write to one fails.
  const command = [Deno.execPath(), ...MAIN, "conformance", "t.a", ...RUN.slice(1), "--out=out", "--resume"];
  const args = ["-c", 'trap "" XFSZ; ulimit -f 0; exec "$@"', "sh", ...command];
  const full = await runProgram({ command: "/bin/sh", args, cwd: space.folder });
  assert.match(full.err, /Cannot write out.report\.json/);
  await assertResumes(space);
});

Deno.test("a journal that has no command in it, and fewer details, is still taken up", async () => {
  using space = await interruptedRun();
  const { name } = Deno.readDirSync(space.path("out")).find(({ name }) => name.startsWith("journal"));
  const [head, ...lines] = space.read(`out/${name}`).split("\n");
  const { suiteDigest, adapter: { details: _, ...adapter } } = JSON.parse(head);
  space.write(`out/${name}`, [JSON.stringify({ suiteDigest, adapter }), ...lines].join("\n"));
  await assertResumes(space);
});
