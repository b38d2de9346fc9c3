// The npm package, installed outside the checkout by both routes, on a PATH that has no Deno.
import assert from "node:assert/strict";
import { cpSync, globSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, ROOT } from "../../tools/run_command.ts";
import { findProgram } from "../../adapters/d3d/rig/commands.ts";
import { backendTest } from "../support/backends.ts";
import { workspace } from "../support/cli.ts";
import { IS_WHOLE } from "../support/sample.ts";

const EXAMPLES = "node_modules/omcts/examples";
const LIBRARY_USER = `
  import { type Adapter, loadSuite, reference, run } from "omcts";
  // @ts-expect-error: the package has real types, so a script has no such field.
  export const mistyped: Adapter["run"] = (script) => script.nothing;
  export default reference;
  if (import.meta.main) console.log((await run(reference, { suite: loadSuite("v.yaml") })).summary.pass);`;

/** The project as it stands in the work tree, in a repository of its own. */
async function sourceIn(space) {
  const cwd = space.path("source");
  const tracked = (await output("git", ["ls-files", "--cached", "--others", "--exclude-standard", "-z"])).split("\0");
  for (const file of tracked.filter(Boolean)) cpSync(join(ROOT, file), join(cwd, file));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init", "-q"], ["add", "."], [...identity, "commit", "-qm", "Test"]]) {
    await output("git", args, { cwd });
  }
  return cwd;
}

/** Resolves to a function that runs an installed command. */
async function install(space, specifier) {
  const cwd = dirname(space.write("user/package.json", { type: "module" }));
  space.write("user/user.ts", LIBRARY_USER);
  await output("npm", ["install", "--no-audit", "--no-fund", specifier], { cwd });
  cpSync(join(cwd, EXAMPLES), join(cwd, "examples"), { recursive: true });
  cpSync(join(cwd, "examples/vectors.yaml"), join(cwd, "v.yaml"));
  Deno.symlinkSync(findProgram("node"), space.path("node"));
  const options = { cwd, env: { PATH: `${space.folder}:/usr/bin:/bin`, NO_COLOR: "1" } };
  const installed = (name, ...args) => output(join(cwd, "node_modules/.bin", name), args, options);
  assert.match(await installed("omcts", "--version"), /^omcts \S+ \(suite \S+\)/);
  assert.match(await installed("omcts", "conformance", "d3d11.keep"), /\d+ passed, 0 failed/);
  return installed;
}

async function checkEveryUse(installed) {
  assert.match(await installed("omcts", "conformance", "--quick"), /\d{3} passed, 0 failed/);
  assert.match(await installed("omcts", "repro", "--help"), /^ {2}npx omcts repro /m);
  for (const folder of [EXAMPLES, "./examples"]) {
    const ran = await installed(
      "omcts",
      "conformance",
      "d3d11.set.count_limits_array",
      `--adapter=${folder}/adapter.ts`,
    );
    assert.match(ran, / [1-9]\d* passed, 0 failed/);
  }
  for (const adapter of ["webgpu", "d3d", "./user.ts"]) {
    assert.match(
      await installed("omcts", "conformance", "--suite=v.yaml", `--adapter=${adapter}`),
      /2 passed, 0 failed/,
    );
  }
  assert.equal(await installed("deno", "run", "-A", "--check", "user.ts"), "2\n");
}

backendTest(["wine", "webgpu"], "the tarball installs and runs", async () => {
  using space = workspace();
  await output(Deno.execPath(), ["task", "package"], { cwd: await sourceIn(space) });
  await checkEveryUse(await install(space, globSync("source/out/*.tgz", { cwd: space.folder }).map(space.path)[0]));
});

// It makes the same package, after a second build and a second download of Deno.
if (IS_WHOLE) {
  backendTest(["wine", "webgpu"], "an install from git runs", async () => {
    // npm cannot take a git URL with a space in it.
    using space = workspace({}, "omcts-");
    await checkEveryUse(await install(space, `git+file://${await sourceIn(space)}`));
  });
}
