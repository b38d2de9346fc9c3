// What no implementation here shows by itself, with DLLs that wrap Wine's.
import assert from "node:assert/strict";
import { loadSuite } from "../../harness/vectors/load.ts";
import { backendTest } from "../../tests/support/backends.ts";
import { workspace } from "../../tests/support/cli.ts";
import { buildC, converse, testData } from "../../tests/support/d3d.ts";
import { openD3d } from "./mod.ts";

const { cases } = loadSuite(testData("faults.yaml"));
const fault = (id) => cases.find((it) => it.id === `faults.${id}`).script;
const draw12 = loadSuite(testData("vectors/d3d12.yaml")).cases.find(({ id }) => id.endsWith(".reset")).script;
const lines = (text, pattern) => text.split(/\r?\n/).filter((line) => pattern.test(line));
const marks = (answer) => answer.observations[0].written.map(({ mark, width }) => [mark, width]);

/** Gives `use` a function that has a new adapter process answer some scripts. */
async function withAdapter(options, use) {
  const program = await openD3d(options);
  try {
    await use((scripts, env = {}) => converse({ ...program, env: { ...program.env, ...env } }, scripts));
  } finally {
    await program.close();
  }
}

async function buildEmptyDll(...paths) {
  await buildC(testData("empty.c"), paths[0], ["-shared"]);
  for (const path of paths.slice(1)) await Deno.copyFile(paths[0], path);
}

async function testFaultyD3d11(t, dllDir, ask) {
  const ids = ["set.count_2", "set.count_3", "set.count_1", "set.count_4", "get", "level"];
  const { ready, answers, err } = await ask(ids.map(fault));
  const [logs, removes, plain, , getter, level] = answers;
  const bound = [{ rtvs: { 0: "rA" } }];

  await t.step("the folder's DLL is the one named, and the missing API has a reason", () => {
    assert.equal(ready.implementation, "Custom DLLs on Wine 10.0");
    assert.equal(ready.details["d3d11.dll"], `${dllDir}/D3D11.DLL`);
    assert.deepEqual(ready.capabilities.apis, ["d3d11"]);
    assert.deepEqual(ready.capabilities.reasons, { d3d12: `${dllDir} has no d3d12.dll.` });
  });
  await t.step("the debug layer's messages go with their case", () => {
    assert.deepEqual(logs, { type: "result", seq: 0, observations: bound, messages: ["warning 388: two targets"] });
  });
  await t.step("a removal is reported though every call succeeded, and the next case gets a new device", () => {
    const error = "The device was removed: DXGI_ERROR_DEVICE_HUNG";
    assert.deepEqual(removes, { type: "error", seq: 1, error, deviceRemoved: true });
    assert.deepEqual(plain, { type: "result", seq: 2, observations: bound });
  });
  await t.step("one reference too many is noticed", () => assert.match(err, /d3d11 11_0 device still has 1 ref/));
  await t.step("unwritten outputs, wild pointers and overruns show", () => {
    const rtvs = ["?unwritten", "?unknown", null, "?unwritten", "?unwritten"];
    const observations = [{ returned: { rtvs, dsv: "?unwritten", overrun: true } }];
    assert.deepEqual(getter, { type: "result", seq: 4, observations });
  });
  await t.step(
    "a feature level that the DLL lacks is a skip",
    () => assert.equal(level.skip.capability, "featureLevel"),
  );
  await t.step("an unreadable pointer really faults", async () => {
    const { code, answers, err } = await ask([fault("unreadable")]);
    assert.deepEqual(answers, []);
    assert.notEqual(code, 0);
    assert.match(err, /page fault on read/);
  });
  await t.step("no case runs on a device that stays removed", async () => {
    const { answers, err } = await ask([fault("stays_removed"), fault("set.count_1")]);
    assert.deepEqual(answers.map(({ deviceRemoved }) => deviceRemoved), [true]);
    assert.match(err, /Cannot replace the removed device/);
  });
  await t.step("the messages before a crash or an abort are kept", async () => {
    for (const id of ["dies.first_6", "dies.first_2"]) {
      const { answers, err } = await ask([fault(id)]);
      assert.deepEqual(answers, []);
      assert.deepEqual(lines(err, /^debug layer/), ["debug layer: warning 388: two targets"]);
    }
  });
  await t.step("zeroing, readback and getters make no call that could change a binding", async () => {
    const { answers, err } = await ask([fault("own_work")], { TRACES: "1" });
    assert.equal(answers[0].observations.length, 2);
    const calls = ["OMSetRenderTargetsAndUnorderedAccessViews", "Draw", "Draw", "ClearState"];
    assert.deepEqual(lines(err, /^call /), calls.map((call) => `call ${call}`));
  });
  await t.step("a wrong last channel, and a write to the rest of an element, are garbage", async () => {
    const halved = structuredClone(fault("structured"));
    halved.steps[1].uavs[0].stride = 4;
    const { answers } = await ask([fault("draw11"), halved], { LOSES_ALPHA: "1" });
    assert.deepEqual(answers.map(marks), [[["garbage", 8]], [["garbage", 1], [1, 1]]]);
  });
  await t.step("a copy, a count or a resolve that does not happen gives garbage, not the last answer", async () => {
    const read = ({ observations: [{ written, counters }] }) => [written.map(({ mark }) => mark), counters.uQueue];
    const afterGivingUp = {
      CopyResource: [["garbage", "garbage"], 3],
      CopyStructureCount: [[0], 0xcdcdcdcd],
      ResolveSubresource: [["garbage"], 3],
    };
    for (const [call, expected] of Object.entries(afterGivingUp)) {
      const { answers } = await ask([fault("read_back"), fault("read_back")], { GIVES_UP: call });
      assert.deepEqual(answers.map(read), [[[0], 3], expected], call);
    }
  });
}

async function testBothApis(t, dllDir, ask, elsewhere) {
  const env = { CORE: "d3d12core.dll", WARP: "d3d10warp.dll", LATE_DLL: "late.dll", TRACES: "1", LOSES_ALPHA: "1" };
  const { ready, answers, err } = await ask([draw12, fault("draw11")], env);

  await t.step("a core and a WARP that the DLLs load are named before any case", () => {
    assert.equal(ready.details["d3d12core.dll"], `${dllDir}/D3D12Core.dll`);
    assert.equal(ready.details["d3d10warp.dll"], `${dllDir}/d3d10warp.dll`);
    assert.match(ready.details["d3d12core.dll SHA-256"], /^[0-9a-f]{64}$/);
  });
  await t.step("a core with vkd3d-proton's text is named as that, and keeps no cache", () => {
    assert.equal(ready.implementation, "vkd3d-proton 3.0.1 and a custom DLL");
    assert.deepEqual(lines(err, /^shader cache/), ["shader cache: off"]);
  });
  await t.step("a sibling that loads in mid-case is found", () => assert.match(err, /LoadLibrary succeeded/));
  await t.step("the debug layer is enabled once, before any device", () => {
    assert.deepEqual(lines(err, /^EnableDebugLayer/), ["EnableDebugLayer before any device"]);
  });
  await t.step("no Unmap of a readback buffer has a written range", () => {
    assert.deepEqual(new Set(lines(err, /^Unmap/)), new Set(["Unmap with an empty range"]));
  });
  await t.step("a wrong last channel is garbage in Direct3D 12", () => {
    assert.deepEqual(marks(answers[0]), [["garbage", 8]]);
  });
  await t.step("a DLL that nothing loads is not named", async () => {
    const { ready } = await ask([]);
    const named = Object.keys(ready.details).filter((key) => key.endsWith(".dll"));
    assert.deepEqual(named, ["d3d11.dll", "d3d12.dll", "dxgi.dll"]);
  });
  await t.step("another core or WARP in place of the folder's stops the run", async () => {
    const core = await ask([], { CORE: `${elsewhere}\\D3D12Core.dll` });
    assert.match(core.ready.reason, /but .*elsewhere\\D3D12Core\.dll is in use.*Agility SDK/);
    const warp = await ask([], { WARP: `${elsewhere}\\d3d10warp.dll` });
    assert.match(warp.ready.reason, /but .*elsewhere\\d3d10warp\.dll is in use/);
  });
}

const NEEDS = ["wine", "mingw"];

backendTest(NEEDS, "a faulty DLL's faults are reported, and not repaired", async (t) => {
  using space = workspace();
  const dllDir = space.folder;
  await buildC(testData("faulty_d3d11.c"), `${dllDir}/D3D11.DLL`, ["-shared"]);
  await withAdapter({ dllDir, debugLayer: true }, (ask) => testFaultyD3d11(t, dllDir, ask));
});

backendTest(NEEDS, "the DLLs that are named are those in use, and the adapter's calls are clean", async (t) => {
  using space = workspace();
  const dllDir = space.folder;
  await buildC(testData("faulty_d3d11.c"), `${dllDir}/d3d11.dll`, ["-shared"]);
  await buildC(testData("faulty_d3d12.c"), `${dllDir}/d3d12.dll`, ["-shared"]);
  await Deno.mkdir(`${dllDir}/elsewhere`);
  const inner = ["D3D12Core.dll", "d3d10warp.dll"].flatMap((name) => [name, `elsewhere/${name}`]);
  await buildEmptyDll(...["late.dll", ...inner].map(space.path));
  await buildC(testData("mock_proton_core.c"), `${dllDir}/D3D12Core.dll`, ["-shared", "-O2"]);
  const elsewhere = `Z:${Deno.realPathSync(dllDir).replaceAll("/", "\\")}\\elsewhere`;
  await withAdapter({ dllDir, debugLayer: true }, (ask) => testBothApis(t, dllDir, ask, elsewhere));
});

backendTest(NEEDS, "a folder with only a WARP is refused when the system's DLLs do not use it", async () => {
  using space = workspace();
  await buildEmptyDll(space.path("d3d10warp.dll"));
  await withAdapter({ dllDir: space.folder, device: "warp" }, async (ask) => {
    assert.match((await ask([])).ready.reason, /d3d10warp\.dll is not in use/);
  });
});
