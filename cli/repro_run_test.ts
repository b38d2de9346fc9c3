import assert from "node:assert/strict";
import { backendTest } from "../tests/support/backends.ts";
import { lastLine, workspace } from "../tests/support/cli.ts";
import { casesNamed } from "../tests/support/vectors.ts";
import { watchProgram } from "./watch_program.ts";

const D3D12 = {
  format: 1,
  suite: "u",
  api: "d3d12",
  resources: { A: { type: "texture2d" } },
  views: { rA: { rtv: "A" } },
  heaps: { Color: { type: "rtv", descriptors: ["rA"] } },
  vectors: [{
    id: "draws",
    steps: [{ OMSetRenderTargets: { handles: ["Color.0"] } }, { draw: { targets: [0] } }, {
      expect: { written: { rA: 0 } },
    }],
  }],
};

function project() {
  const d3d11 = casesNamed(["passes", "fails", "crashes", "alone"], { undefinedOnes: ["alone"] });
  d3d11.vectors[1].steps[1] = { expect: { rtvs: [] } };
  d3d11.vectors[2].steps[0] = { OMSetRenderTargets: { numRtvs: 1, rtvs: "UNREADABLE" } };
  const space = workspace({ "mine/11.json": d3d11, "mine/12.json": D3D12 });
  return Object.assign(space, { repro: (...args) => space.omcts("repro", "--suite=mine", ...args) });
}

Deno.test("a flag of --run is refused without it, and so is a back end that runs no C", async () => {
  using space = project();
  const mistakes = [
    [["--device=warp"], /--device needs --run/],
    [["--run", "--adapter=webgpu"], /Unknown --adapter "webgpu"/],
    [["--run", "--adapter=dxvk", "--renderer=gl"], /--renderer goes with --adapter=d3d/],
    [["--run", "--cc=./none"], /"\.\/none" is not a program/],
  ];
  for (const [args, message] of mistakes) assert.match((await space.repro(...args)).err, message);
});

Deno.test("a program that falls silent is ended, and what it printed is kept", async () => {
  const program = { command: "sh", args: ["-c", "echo 'a: pass'; sleep 600"] };
  const watched = await watchProgram(program, { silentSeconds: 1, signal: new AbortController().signal });
  assert.deepEqual(watched, { output: "a: pass", status: undefined });
});

backendTest(["mingw", "wine"], "--run gives the verdicts of the chosen DLLs and GPU, and of no others", async () => {
  using space = project();
  const { code, out, err } = await space.repro("t.passes", "t.alone", "u", "--run", "--adapter=dxvk", "--device=LLVM");
  assert.match(out, /^t\.passes: pass\nt\.alone: pass\nOK: no failure \(2 passed.* on DXVK .*llvmpipe/, err);
  assert.match(err, /Leaving out 1 case: DXVK has no d3d12\.dll/);
  assert.equal(code, 0);
});

backendTest(["mingw", "wine"], "--run counts a failure and a crash, on the chosen renderer", async () => {
  using space = project();
  const { code, out, err } = await space.repro("t.fails", "t.crashes", "--run", "--renderer=vulkan", "--device=warp");
  assert.match(lastLine(out), /^Failed: 1 failure; the program exited .* 1 of 2 cases .* on Wine \S+ \(Vulkan\)/, err);
  assert.equal(code, 1);
});
