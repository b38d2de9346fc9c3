import assert from "node:assert/strict";
import { loadSuite } from "../harness/vectors/load.ts";
import { backendTest } from "../tests/support/backends.ts";
import { workspace } from "../tests/support/cli.ts";
import { buildRepro, runRepro } from "../tools/repro_check.ts";
import { output } from "../tools/run_command.ts";
import { MINGW } from "./compiler.ts";

const texture = { type: "texture2d" };
const D3D11 = {
  format: 1,
  suite: "t11",
  api: "d3d11",
  resources: {
    A: texture,
    B: texture,
    Z: { ...texture, format: "D32_FLOAT_S8X24_UINT" },
    Queue: { type: "buffer", bytes: 512, stride: 4 },
    Plain: { type: "buffer", bytes: 64 },
    Layers: { ...texture, layers: 3 },
  },
  views: {
    rA: { rtv: "A" },
    rGamma: { rtv: "A", format: "R8G8B8A8_UNORM_SRGB" },
    rLayers: { rtv: "Layers", nullDesc: true },
    rMiddle: { rtv: "Layers", firstLayer: 1 },
    uRaw: { uav: "Plain", raw: true, firstElement: 4 },
    sRaw: { srv: "Plain", raw: true },
    sB: { srv: "B" },
    uB: { uav: "B" },
    dZ: { dsv: "Z" },
    uQueue: { uav: "Queue", counter: "counter" },
  },
};
const D3D12 = {
  format: 1,
  suite: "t12",
  api: "d3d12",
  resources: { A: texture, B: texture },
  views: { rA: { rtv: "A" }, rB: { rtv: "B" } },
  heaps: { Color: { type: "rtv", descriptors: ["rA", "rB"] } },
};
const bindA = { OMSetRenderTargets: { rtvs: ["rA"], dsv: "dZ" } };
const passing = { id: "passing", steps: [bindA, { expect: { rtvs: ["rA"] } }] };

/** Builds the vectors of some files with every warning an error, and runs them on Wine. */
async function run(...files) {
  using space = workspace(Object.fromEntries(files.map((file, index) => [`suite/${index}.json`, file])));
  return await runRepro(await buildRepro(loadSuite(space.path("suite")), space.folder));
}

function verdictsOf({ verdicts }) {
  return Object.fromEntries([...verdicts].map(([id, { status, outcome }]) => [id, outcome ?? status]));
}

Deno.test("one case gets its title, its rule, its own names and only the helpers that it needs", async () => {
  const vector = { ...passing, title: "One target", rules: ["d3d11.set.gaps"] };
  using space = workspace({ "t.json": { ...D3D11, vectors: [vector, { ...passing, id: "other" }] } });
  assert.equal((await space.omcts("repro", "t11.passing", "--suite=t.json", "--out=bug.c")).code, 0);
  const source = space.read("bug.c");
  const header = source.slice(0, source.indexOf("*/")).replace(/\n \* */g, " ");
  for (const part of ["One target", loadSuite(space.path("t.json")).rules.get("d3d11.set.gaps").statement, "bug.exe"]) {
    assert.ok(header.includes(part), part);
  }
  assert.match(source, /ID3D11DeviceContext_OMSetRenderTargets\(immediate, 1, .*\{rtv_rA\}, dsv_dZ\);/);
  assert.doesNotMatch(source, /t11\.other|d3d12|_shader|CreateProcess|CreateBuffer/i);
});

Deno.test("--skips leaves cases out, and a selection of none is an error that writes nothing", async () => {
  const vectors = [passing, { ...passing, id: "other" }];
  using space = workspace({ "t.json": { ...D3D11, vectors }, "skips.txt": "# crashes\nother$\n" });
  const repro = (...args) => space.omcts("repro", "--suite=t.json", "--skips=skips.txt", ...args);
  assert.equal((await repro()).code, 0);
  assert.deepEqual([...new Set(space.read("out/repro.c").match(/t11\.\w+/g))], ["t11.passing"]);
  for (const [pattern, message] of [["t11.other", /leaves out every/], ["t11.absent", /No case matches/]]) {
    const { code, err } = await repro(pattern, "--out=none.c");
    assert.equal(code, 2);
    assert.match(err, message);
    assert.throws(() => space.read("none.c"), Deno.errors.NotFound);
  }
});

backendTest("mingw", "one case of either API builds alone, and no macro looks like one of its variables", async () => {
  const { cases, rules } = loadSuite();
  using space = workspace();
  let headers = "";
  for (const id of ["d3d11.get.past_limit.of_rtvs", "d3d12.state.set_in_bundle"]) {
    await buildRepro({ cases: cases.filter((testCase) => testCase.id === id), rules }, space.folder);
    headers += space.read("repro.c").match(/^#include .*\n/gm).join("");
  }
  const macros = await output(MINGW, ["-E", "-dM", space.write("headers.c", headers)]);
  assert.match(macros, /^#define near\b/m);
  assert.doesNotMatch(macros, /^#define (res|heap|rtv|dsv|uav|srv|list|witness)_/m);
});

backendTest(["mingw", "wine"], "each table passes when it is right, and fails when it is wrong", async () => {
  const queue = {
    OMSetRenderTargetsAndUnorderedAccessViews: { uavStartSlot: 1, uavs: ["uQueue"], initialCounts: [5] },
  };
  const get = { OMGetRenderTargets: { numRtvs: 2 } };
  const draw = { draw: { targets: [0], depth: true, stencil: true } };
  const count = [queue, { draw: { uavs: [1], viewport: [2, 2] } }];
  const counted = (elements, anyOrder) => ({ uQueue: { mark: 1, firstElement: 5, elements, anyOrder } });
  const both = ["depth", "stencil"];
  const bind = (view, more = {}) => ({ OMSetRenderTargets: { rtvs: [view], ...more } });
  const bindRaw = { OMSetRenderTargetsAndUnorderedAccessViews: { uavs: ["uRaw"] } };
  const released = [bindA, { Release: { view: "rA" } }];
  const replaced = [...released, bind(null), { expect: { freed: { rA: true } } }, { CreateView: { view: "rGamma" } }];
  const nested = [
    bind("rA", { context: "deferred2" }),
    { draw: { context: "deferred2", targets: [0] } },
    { FinishCommandList: { context: "deferred2", list: "inner" } },
    { FinishCommandList: { list: "unused" } },
    { ExecuteCommandList: { context: "deferred", list: "inner" } },
    { FinishCommandList: {} },
    { ExecuteCommandList: {} },
  ];
  const rows = [
    ["rtvs", [bindA], ["rA"], [null, "rA"]],
    ["dsv", [bindA], "dZ", null],
    ["uavs", [queue], { 1: "uQueue" }, ["uQueue"]],
    ["csUavs", [{ CSSetUnorderedAccessViews: { startSlot: 7, uavs: ["uB"] } }], { 7: "uB" }, []],
    ["srvs", [{ GSSetShaderResources: { startSlot: 127, srvs: ["sB"] } }], { gs: { 127: "sB" }, ps: [] }, {}],
    ["soTargets", [{ SOSetTargets: { buffers: ["Plain"] } }], ["Plain"], []],
    ["vertexBuffers", [{ IASetVertexBuffers: { startSlot: 2, buffers: ["Plain"] } }], { 2: "Plain" }, ["Plain"]],
    ["indexBuffer", [{ IASetIndexBuffer: { buffer: "Plain" } }], "Plain", null],
    ["counters", count, { uQueue: 9 }, { uQueue: 5 }],
    ["returned", [bindA, get], { rtvs: ["rA", null] }, { rtvs: ["rA", "UNWRITTEN"] }],
    ["returned", [bindA, get], { dsv: "dZ" }, { dsv: null }],
    ["addedReferences", [bindA, get], { dZ: 1, rA: 1 }, { rA: 1 }],
    ["releaseResult", [{ Release: { view: "rA" } }], 0, 1],
    ["written", [bindA, draw], { rA: 0, dZ: both }, { rA: 1, dZ: both }],
    ["written", [bindA, draw], { rA: 0, dZ: both }, { rA: 0, dZ: "depth" }],
    ["written", [bindA, draw, { draw: { targets: [0], depth: "reject" } }], {}, { rA: 0 }],
    ["written", count, counted(4, false), counted(3, false)],
    ["written", count, counted(4, true), counted(5, true)],
    ["written", count, { uQueue: 1 }, { uQueue: 2 }],
    ["counters", [queue, { draw: { uavs: [1], viewport: [2, 2], consume: true } }], { uQueue: 1 }, { uQueue: 9 }],
    ["written", [bind("rLayers"), { draw: { targets: [0], layer: 2 } }], { rLayers: 0 }, { rMiddle: 0 }],
    ["written", [bindRaw, { draw: { uavs: [0] } }], { uRaw: 0 }, {}],
    ["written", [bindRaw, { draw: { uavs: [0], uavStage: "vs" } }], { uRaw: 0 }, {}],
    ["written", [bindRaw, { draw: { uavs: [0], uavStage: "gs" } }], { uRaw: 0 }, {}],
    ["srvs", [{ PSSetShaderResources: { srvs: ["sRaw"] } }], { ps: ["sRaw"] }, { ps: [] }],
    ["written", nested, { rA: 0 }, {}],
    ["freed", released, { rA: false }, { rA: true }],
    ["rtvs", [...replaced, bind("rGamma"), get, { CreateView: { view: "sB" } }], ["rGamma"], ["rA"]],
  ];
  const vectorsOf = (table) =>
    table.flatMap(([name, steps, pass, fail], index) =>
      Object.entries({ pass, fail })
        .map(([verdict, value]) => ({ id: `${index}.${verdict}`, steps: [...steps, { expect: { [name]: value } }] }))
    );
  const drawTo = (handle) => [{ OMSetRenderTargets: { handles: [handle] } }, { draw: { targets: [0] } }];
  const twice = [...drawTo("Color.0"), { expect: { written: { rA: 0 } } }, ...drawTo("Color.1")];
  // Read as UNORM, the mark of slot 0 in sRGB is that of slot 12, except in alpha.
  const cast = { id: "cast.fail", steps: [bindA, bind("rGamma"), draw, { expect: { written: { rA: 12 } } }] };
  const ran = await run(
    { ...D3D11, featureLevel: "11_1", vectors: [...vectorsOf(rows), cast] },
    { ...D3D12, vectors: vectorsOf([["written", twice, { rB: 0 }, { rA: 0, rB: 0 }]]) },
  );
  assert.equal(ran.verdicts.size, 2 * rows.length + 3, ran.output);
  for (const [id, { status }] of ran.verdicts) assert.ok(id.endsWith(`.${status}`), `${id}\n${ran.output}`);
  assert.match(ran.output, /rtvs:\n +expected \{1: rA\}\n +actual +\{0: rA\}\nt11\.0\.fail: fail\n/);
  assert.match(ran.output, /expected \{A: slot 0 \(8x8 at 0,0\), B: .*\n +actual +\{B: slot 0 \(8x8 at 0,0\)\}\nt12/);
  assert.match(ran.output, /actual +\{A: garbage \(8x8 at 0,0\)\}\nt11\.cast\.fail: fail/);
  assert.equal(ran.exitCode, 1);
});

backendTest(["mingw", "wine"], "names and titles stay text", async () => {
  const names = ["near", "far", "small", "IN", "int", "main", "device11", "a-b", "a_b", "größe", "名前", "名称"];
  const long = Array.from({ length: 40 }, (_, index) => `${"語".repeat(60)}${index}`);
  const title = '*/ #error out /* ??/\n\\\n"%s%n" \u202e\0 *\\\n/ *??/\n/ \\';
  const srvs = [...names, ...long];
  const vectors11 = [["kept", srvs], ["shown", []]].map(([id, ps]) => ({
    id,
    title,
    resources: { near: texture },
    views: Object.fromEntries(srvs.map((name) => [name, { srv: "near" }])),
    steps: [{ PSSetShaderResources: { srvs } }, { expect: { srvs: { ps } } }],
  }));
  const vectors12 = names.map((name, index) => ({
    id: `${index}`,
    title,
    resources: { [name]: texture },
    views: { [name]: { rtv: name } },
    heaps: { [name]: { type: "rtv", descriptors: [name] } },
    steps: [{ OMSetRenderTargets: { handles: [`${name}.0`] } }, { draw: { targets: [0] } }, {
      expect: { written: { [name]: 0 } },
    }],
  }));
  const ran = await run({ ...D3D11, vectors: vectors11 }, { ...D3D12, vectors: vectors12 });
  assert.deepEqual(Object.values(verdictsOf(ran)), ["pass", "fail", ...names.map(() => "pass")]);
  assert.ok(ran.output.includes(`{${srvs.map((name, slot) => `${slot}: ${name}`).join(", ")}}`), ran.output);
});

backendTest(["mingw", "wine"], "undefined behaviour runs last and alone, where a crash spoils nothing", async () => {
  const crash = { OMSetRenderTargets: { numRtvs: 1, rtvs: "UNREADABLE" } };
  const question = { outcomes: { empty: { rtvs: [] }, bound: { rtvs: ["rA"] } } };
  const vectors = [
    { id: "crashes", undefined: true, steps: [crash, question] },
    { id: "answers", undefined: true, steps: [bindA, question] },
    { id: "surprises", steps: [{ OMSetRenderTargets: { rtvs: [null, "rA"] } }, question] },
    { ...passing, id: "lacks", resources: { A: { ...texture, samples: 31 } } },
    passing,
  ];
  const ran = await run({ ...D3D11, vectors });
  assert.deepEqual(Object.entries(verdictsOf(ran)), [
    ["t11.surprises", "other"],
    ["t11.lacks", "skip"],
    ["t11.passing", "pass"],
    ["t11.crashes", "crash"],
    ["t11.answers", "bound"],
  ]);
  assert.equal(ran.exitCode, 0);
});

backendTest(["mingw", "wine"], "any other crash ends the program, which names the case", async () => {
  const steps = [{ OMSetRenderTargets: { numRtvs: 1, rtvs: "UNREADABLE" } }, { expect: { rtvs: [] } }];
  const ran = await run({ ...D3D11, vectors: [passing, { id: "crashes", steps }, { ...passing, id: "later" }] });
  assert.deepEqual(verdictsOf(ran), { "t11.passing": "pass" });
  assert.match(ran.output, /Exception 0xc0000005 during t11\.crashes\./);
  assert.notEqual(ran.exitCode, 0);
});
