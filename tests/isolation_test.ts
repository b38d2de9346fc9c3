// Real child processes that crash, hang, flake and talk nonsense.
import assert from "node:assert/strict";
import { lastLine, statusesOf, until, workspace } from "./support/cli.ts";
import { finished, isAlive } from "./support/process.ts";
import { adapterModule, casesNamed } from "./support/vectors.ts";

const NAMES = ["a", "b", "bad", "c", "d", "e", "f"];
const RUN = ["conformance", "--suite=v.json", "--out=out"];
const allBut = (statuses) => ({ ...Object.fromEntries(NAMES.map((name) => [name, "pass"])), ...statuses });

async function runModule(source, flags = [], vectors = casesNamed(NAMES)) {
  using space = workspace({ "v.json": vectors, "adapter.ts": source });
  const run = await space.omcts(...RUN, "--adapter=./adapter.ts", ...flags);
  const report = space.json("out/report.json");
  return { ...run, report, statuses: statusesOf(report), bad: report.results.find(({ id }) => id === "t.bad") };
}

const FAULTS = {
  "a throw": ['throw new Error("boom")', "crash", /boom/],
  "an exit with code 0": ["Deno.exit(0)", "crash", /exited with code 0/],
  "a signal": ['Deno.kill(Deno.pid, "SIGSEGV"); Deno.kill(Deno.pid, "SIGKILL")', "crash", /SIG/],
  "an endless loop": ["while (true);", "timeout", /no answer within 2 s/],
  "an answer of the wrong shape": ["return { observations: [{ rtvs: 7 }] }", "crash", /rtvs: Expected a map/],
  "no answer": ["return undefined", "crash", /not an answer/],
  "too few observations": ["return { observations: [] }", "fail", /0 observations for 1/],
  "a missing table": ["return { observations: [{}] }", "fail", /left "rtvs" out/],
  "a refused call": ['return { error: "E_INVALIDARG" }', "fail", /E_INVALIDARG/],
  "a stray line": ['Deno.stdout.writeSync(new TextEncoder().encode("oops\\n"))', "crash", /not JSON: "oops"/],
};

for (const [fault, [code, status, message]] of Object.entries(FAULTS)) {
  Deno.test(`${fault} costs one case, and every other case gets its result`, async () => {
    const run = await runModule(
      adapterModule(`if (name === "bad") { ${code} }`),
      status === "timeout" ? ["--timeout=2"] : [],
    );
    assert.deepEqual(run.statuses, allBut({ bad: status }));
    assert.match(run.bad.error, message);
    assert.equal(run.code, 1);
  });
}

Deno.test("with many cases in flight, a crash is still charged to its own case", async () => {
  const source = adapterModule('await sleep(name === "bad" ? 5 : 40); if (name === "bad") Deno.exit(3)', {
    concurrency: 8,
  });
  assert.deepEqual((await runModule(source)).statuses, allBut({ bad: "crash" }));
});

Deno.test("with several jobs, a crash is still charged to its own case", async () => {
  const run = await runModule(adapterModule('if (name === "bad") Deno.exit(3)'), ["--jobs=3", "--in-flight=1"]);
  assert.deepEqual(run.statuses, allBut({ bad: "crash" }));
});

Deno.test("a crash after the answer is charged to the case that caused it, not to the one that was running", async () => {
  const run = await runModule(adapterModule('if (name === "bad") setTimeout(() => Deno.exit(3), 60); await sleep(40)'));
  assert.deepEqual(run.statuses, allBut({ bad: "crash" }));
});

Deno.test("damage that kills a later case is charged to the case that did the damage", async () => {
  const run = await runModule(
    adapterModule('state.bad ||= name === "bad"; if (state.bad && name === "e") Deno.exit(3)'),
  );
  assert.deepEqual(run.statuses, allBut({ bad: "crash" }));
  assert.match(run.bad.error, /answered, but the process then died/);
});

Deno.test("damage that shows only when the process ends is charged to its case", async () => {
  const run = await runModule(adapterModule('state.bad ||= name === "bad"', { stop: "if (state.bad) Deno.exit(3)" }));
  assert.deepEqual(run.statuses, allBut({ bad: "crash" }));
});

Deno.test("a process that always ends badly costs no case, and is warned of", async () => {
  const run = await runModule(adapterModule("", { stop: "Deno.exit(3)" }));
  assert.deepEqual(run.statuses, allBut({}));
  assert.match(run.err, /through no one case.*code 3/);
  assert.match(run.report.run.warnings[0], /through no one case.*code 3/);
});

// Each damages the process so that it would die a little later, but the death of `d` comes first and hides that.
const LATE_DEATHS = {
  "on a timer": [`if (name === "bad") setTimeout(() => Deno.exit(4), 100); if (name === "d") Deno.exit(3)`, {}],
  "at exit": [`state.bad ||= name === "bad"; if (name === "d") Deno.exit(3)`, { stop: "if (state.bad) Deno.exit(4)" }],
  "among cases in flight": [
    `state.bad ||= name === "bad"; if (name === "d") { await sleep(20); Deno.exit(3) } if (name > "d") await sleep(60)`,
    { stop: "if (state.bad) Deno.exit(4)", concurrency: 4 },
  ],
  "before another late one": [`state.bad ||= name === "bad" || name === "d"`, { stop: "if (state.bad) Deno.exit(4)" }],
};

for (const [when, [code, options]] of Object.entries(LATE_DEATHS)) {
  Deno.test(`a death just after an answer, ${when}, is charged although another fault is near`, async () => {
    const run = await runModule(adapterModule(code, options));
    assert.deepEqual(run.statuses, allBut({ bad: "crash", d: "crash" }));
  });
}

Deno.test("what the debug layer said before a crash is kept with the case", async () => {
  const source = adapterModule(
    `if (name === "bad") {
      state.bad = true;
      console.error("D3D12 ERROR: the cause\\n" + "a long backtrace\\n".repeat(200));
      return { ...runModel(script), messages: ["D3D12 WARNING: in the answer"] };
    }`,
    { stop: "if (state.bad) Deno.exit(3)" },
  );
  const { bad } = await runModule(source);
  assert.deepEqual([bad.status, ...bad.messages.slice(0, 2)], [
    "crash",
    "D3D12 WARNING: in the answer",
    "D3D12 ERROR: the cause",
  ]);
});

Deno.test("a grandchild in a session of its own outlives neither a timeout nor the run", async () => {
  const source = adapterModule(`
    const child = new Deno.Command("sleep", { args: ["120"], detached: true, stdin: "null", stdout: "null", stderr: "null" }).spawn();
    Deno.writeTextFileSync("pids", child.pid + " ", { append: true });
    if (name === "bad") while (true);`);
  using space = workspace({ "v.json": casesNamed(["bad", "good"]), "adapter.ts": source });
  await space.omcts(...RUN, "--adapter=./adapter.ts", "--timeout=2");
  assert.deepEqual(statusesOf(space.json("out/report.json")), { bad: "timeout", good: "pass" });
  const pids = space.read("pids").trim().split(" ");
  await until(() => !pids.some(isAlive), "the grandchildren have gone");
});

Deno.test("a crash that does not recur is never a pass", async () => {
  const run = await runModule(adapterModule('if (name === "bad" && once("flag")) Deno.exit(3)'));
  assert.deepEqual(run.statuses, allBut({ bad: "crash" }));
  assert.match(run.bad.error, /did not recur/);
});

Deno.test("a case with undefined behaviour cannot spoil another, even silently", async () => {
  const source = adapterModule(
    'if (state.spoilt) return { observations: [{ rtvs: {} }] }; state.spoilt = name === "bad" || name === "d"',
  );
  const run = await runModule(source, [], casesNamed(NAMES, { undefinedOnes: ["bad", "d"] }));
  assert.deepEqual(run.statuses, allBut({}));
});

Deno.test("a module may print, and an adapter is told nothing of what is expected", async () => {
  using space = workspace({ "adapter.ts": adapterModule("console.log(JSON.stringify(script))") });
  const run = await space.omcts("conformance", "d3d11.keep.rtvs_dsv_spares_srv", "--adapter=./adapter.ts", "--out=out");
  assert.equal(run.code, 0, run.all);
  const script = space.json("out/adapter.log");
  assert.deepEqual(Object.keys(script), ["api", "featureLevel", "resources", "views", "heaps", "steps"]);
  const observe = {
    call: "observe",
    context: "immediate",
    tables: ["dsv", "uavs", "srvs"],
    stages: ["ps"],
    counters: [],
  };
  assert.deepEqual(script.steps.at(-1), observe);
});

const NO_ADAPTERS = {
  "exits": ["true", /exited with code 0/],
  "does not exist": ["no-such-program-here", /not found/],
  "echoes": ["cat", /protocol does not allow.*hello/],
  "stays silent": ["sleep 600", /no answer to hello within 1 s/],
  "floods lines": ["yes", /not JSON: "y"/],
  "floods blank lines": ["yes ''", /no answer to hello/],
  "floods one line": ["cat /dev/zero", /line longer than/],
  "floods its log": ["yes >&2", /no answer to hello/],
  "speaks a later protocol": [
    `echo '{"type":"ready","protocol":2,"kind":"model","implementation":"","device":"","capabilities":{"apis":["d3d11"]}}'; cat`,
    /protocol 2/,
  ],
  "cannot run here": [`echo '{"type":"unavailable","reason":"no GPU"}'`, /cannot run here: no GPU/],
};

for (const [what, [command, message]] of Object.entries(NO_ADAPTERS)) {
  Deno.test(`a program that ${what} gets a clear error and exit code 2`, async () => {
    using space = workspace({ "v.json": casesNamed(["a"]) });
    const { code, err } = await space.omcts(
      ...RUN,
      `--adapter=exec:${command}`,
      ...message.source.includes("no answer") ? ["--start-timeout=1"] : [],
    );
    assert.match(err, message);
    assert.doesNotMatch(err, /\n\s+at /);
    assert.equal(code, 2);
  });
}

Deno.test("a module with no adapter in it gets a clear error", async () => {
  using space = workspace({ "v.json": casesNamed(["a"]), "adapter.ts": "export default 7;" });
  const { code, err } = await space.omcts(...RUN, "--adapter=./adapter.ts");
  assert.match(err, /is not an adapter/);
  assert.equal(code, 2);
});

/** Starts a run whose adapter, the first time, starts a process of its own and then hangs in the case `bad`. */
async function hangingRun(space) {
  space.write("v.json", casesNamed(NAMES));
  space.write(
    "adapter.ts",
    adapterModule(`
    Deno.writeTextFileSync("ran", name + " ", { append: true });
    if (name === "bad" && once("flag")) {
      Deno.writeTextFileSync("pids.tmp", Deno.pid + " " + new Deno.Command("sleep", { args: ["600"] }).spawn().pid);
      Deno.renameSync("pids.tmp", "pids");
      while (true);
    }`),
  );
  const child = space.spawn([...RUN, "--adapter=./adapter.ts", "--timeout=600"]);
  const names = (folder) => [...Deno.readDirSync(space.path(folder))].map(({ name }) => name);
  const journal = () =>
    names("out").filter((name) => name.startsWith("journal")).map((name) => space.read(`out/${name}`)).join();
  await until(() => names(".").includes("pids") && journal().includes('"t.b"'), "the adapter hangs");
  return { child, pids: space.read("pids").split(" ") };
}

Deno.test("Ctrl-C leaves a valid report that is marked incomplete, and no process", async () => {
  using space = workspace();
  const { child, pids } = await hangingRun(space);
  child.kill("SIGINT");
  const { code, out } = finished(await child.output());
  const report = space.json("out/report.json");
  assert.deepEqual([code, report.complete, statusesOf(report)], [130, false, { a: "pass", b: "pass" }]);
  assert.match(lastLine(out), /^Interrupted: the run is incomplete/);
  await until(() => !pids.some(isAlive), "the adapter's processes have gone");
  assert.equal((await space.omcts("certify", "out/report.json", "--suite=v.json")).code, 1);
});

Deno.test("a hard kill leaves the earlier report whole and no process, and --resume runs only the rest", async () => {
  using space = workspace({
    "out/report.json": "the earlier report",
    "out/summary.md": "## omcts on x: nothing unexpected",
  });
  const { child, pids } = await hangingRun(space);
  child.kill("SIGKILL");
  await child.output();
  await until(() => !pids.some(isAlive), "the adapter's processes have gone");
  assert.equal(space.read("out/report.json"), "the earlier report");
  assert.match(space.read("out/summary.md"), /^## omcts on adapter: no verdict/);

  const elsewhere = await space.omcts(...RUN, "--resume");
  assert.match(elsewhere.err, /another suite or implementation/);
  const resumed = await space.omcts(...RUN, "--adapter=./adapter.ts", "--resume");
  const report = space.json("out/report.json");
  assert.deepEqual([resumed.code, report.complete, statusesOf(report)], [0, true, allBut({})]);
  assert.equal(space.read("ran"), "a b bad bad c d e f ");
  assert.ok(![...Deno.readDirSync(space.path("out"))].some(({ name }) => name.startsWith("journal")));
});

Deno.test("a run in the same folder does not disturb one that is under way", async () => {
  using space = workspace();
  const { child } = await hangingRun(space);
  assert.equal((await space.omcts(...RUN)).code, 0);
  assert.equal([...Deno.readDirSync(space.path("out"))].filter(({ name }) => name.startsWith("journal")).length, 1);
  child.kill("SIGTERM");
  await child.output();
  assert.equal(space.json("out/report.json").results.length, 2);
});

Deno.test("a crash that the baseline lists runs once, and one that needs another case is still traced", async () => {
  const misbehave = `
    Deno.writeTextFileSync("ran", name + " ", { append: true });
    if (name === "bad" || (name === "e" && state.isDamaged)) Deno.exit(3);
    if (name === "d") state.isDamaged = true`;
  using space = workspace({
    "v.json": casesNamed(NAMES),
    "adapter.ts": adapterModule(misbehave),
    "known.csv": "t.bad,Crash\nt.d,Crash\nt.f,Crash\n",
  });
  const { out } = await space.omcts(...RUN, "--adapter=./adapter.ts", "--baseline=known.csv");
  assert.deepEqual(statusesOf(space.json("out/report.json")), allBut({ bad: "crash", d: "crash" }));
  assert.equal(space.read("ran").match(/bad/g).length, 1);
  assert.match(lastLine(out), /1 unexpected pass/);
});

// Each of the two waits for the other, and so passes only if they run at once. Alone, it gives up.
const MEET = `
  if (name === "a" || name === "b") {
    Deno.writeTextFileSync(name, "");
    const hasMet = () => [...Deno.readDirSync(".")].some((file) => file.name === (name === "a" ? "b" : "a"));
    for (let tries = 0; tries < TRIES && !hasMet(); tries++) await sleep(50);
    if (!hasMet()) return { error: "alone" };
  }
  if (name === "bad") Deno.exit(3)`;
const ISOLATED = casesNamed(NAMES, { undefinedOnes: ["a", "b", "bad"] });

Deno.test("on a CPU device, isolated cases run side by side, and a crash is still its own case's", async () => {
  const source = adapterModule(MEET.replace("TRIES", "600"), { cpuDevice: true });
  assert.deepEqual((await runModule(source, ["--jobs=2"], ISOLATED)).statuses, allBut({ bad: "crash" }));
});

Deno.test("isolated cases take turns on any other device, and with one job", async () => {
  for (const [cpuDevice, jobs] of [[false, 2], [true, 1]]) {
    const source = adapterModule(MEET.replace("TRIES", "30"), { cpuDevice });
    const { statuses } = await runModule(source, [`--jobs=${jobs}`], ISOLATED);
    assert.deepEqual(statuses, allBut({ a: "fail", bad: "crash" }));
  }
});
