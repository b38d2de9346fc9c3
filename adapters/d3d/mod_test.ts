import assert from "node:assert/strict";
import { UserError } from "../../harness/contract/mod.ts";
import { backendTest } from "../../tests/support/backends.ts";
import { workspace } from "../../tests/support/cli.ts";
import { conformance, converse } from "../../tests/support/d3d.ts";
import { openD3d } from "./mod.ts";
import { rigWine } from "./rig/wine.ts";

Deno.test("with no rig, the error names the command to run", async () => {
  using space = workspace();
  const folder = space.folder;
  const { code, err } = await conformance(["--adapter=d3d"], { XDG_CACHE_HOME: folder });
  assert.equal(code, 2);
  assert.match(err, /Run `deno task setup`/);
});

backendTest(
  "wine",
  "a --dll-dir that cannot serve is refused, and nothing stands in for it",
  async () => {
    using space = workspace();
    const dllDir = space.folder;
    const refusal = (message: RegExp) => (error: unknown) => error instanceof UserError && message.test(error.message);
    await assert.rejects(openD3d({ dllDir: `${dllDir}/missing` }), refusal(/no such folder/));
    await assert.rejects(openD3d({ dllDir }), refusal(/neither d3d11\.dll nor d3d12\.dll/));
    await assert.rejects(openD3d({ dllDir, dxvk: true }), refusal(/goes with --adapter=d3d/));

    await Deno.writeTextFile(`${dllDir}/D3D12Core.dll`, "");
    await assert.rejects(openD3d({ dllDir }), refusal(/Agility SDK is not supported/));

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
  },
);
