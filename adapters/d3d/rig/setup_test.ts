import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { backendTest } from "../../../tests/support/backends.ts";
import { workspace } from "../../../tests/support/cli.ts";
import { conformance } from "../../../tests/support/d3d.ts";
import { denoFolder, rootFolder } from "./cache.ts";

const writeScript = (path: string, body: string) => Deno.writeTextFile(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });

Deno.test("--wine must be Wine 10 or later, with its server", async () => {
  using space = workspace();
  const folder = space.folder;
  const refusal = async (version: string | undefined) => {
    if (version) await writeScript(`${folder}/wine`, `echo '${version}'`);
    const { code, err } = await space.omctsWith({ XDG_CACHE_HOME: folder }, "setup", `--wine=${folder}/wine`);
    assert.equal(code, 2);
    return err;
  };
  assert.match(await refusal(undefined), /is not a program/);
  assert.match(await refusal("cat 9.1"), /is not Wine/);
  assert.match(await refusal("wine-8.0 (Debian 8.0~repack-4)"), /is Wine 8\.0, but deno\.exe needs Wine 10 or later/);
  assert.match(await refusal("wine-10.2"), /no wineserver beside/);
});

/** Stands in for a Wine of the user's own: the rig's, with the host's files around it. */
async function installWine(folder: string) {
  const root = `'${rootFolder().replaceAll("'", "'\\''")}'`;
  const enter = `exec bwrap --dev-bind / / --ro-bind ${root}/usr /usr --ro-bind ${root}/etc /etc`;
  await writeScript(`${folder}/wine`, `${enter} /usr/lib/wine/wine64 "$@"`);
  await writeScript(`${folder}/wineserver`, `${enter} /usr/lib/wine/wineserver64 "$@"`);
  await writeScript(`${folder}/Xvfb`, `${enter} --die-with-parent --tmpfs /tmp/.X11-unix /usr/bin/Xvfb "$@"`);
}

backendTest(
  "wine",
  "setup with --wine runs twice at once, after an interruption, and then that Wine works",
  async () => {
    using space = workspace();
    const folder = space.folder;
    await installWine(folder);
    const cache = `${folder}/omcts`;
    await Deno.mkdir(`${cache}/unfinished-1/half`, { recursive: true });
    await Deno.symlink(denoFolder(), `${cache}/${basename(denoFolder())}`);
    const env = {
      XDG_CACHE_HOME: folder,
      DISPLAY: "",
      WINE_D3D_CONFIG: "",
      PATH: `${folder}:${Deno.env.get("PATH")}`,
    };
    const wine = `--wine=${folder}/wine`;
    const run = () => conformance(["plumbing.d3d11.deferred", "--adapter=d3d", wine], env);
    assert.match((await run()).err, /Run `deno task setup --wine=/);

    const setups = await Promise.all([space.omctsWith(env, "setup", wine), space.omctsWith(env, "setup", wine)]);
    assert.deepEqual(setups.map(({ code }) => code), [0, 0], setups.map(({ err }) => err).join());
    const builders = setups.filter(({ all }) => all.includes("Wine prefix: setting up"));
    assert.equal(builders.length, 1);
    assert(!existsSync(`${cache}/unfinished-1`));
    assert(!existsSync(`${cache}/${basename(rootFolder())}`));

    const { code, err, report } = await run();
    assert.equal(code, 0, err);
    assert.equal(report.summary.pass, 1);
  },
);
