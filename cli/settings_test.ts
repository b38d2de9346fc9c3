import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { workspace } from "../tests/support/cli.ts";
import { runProgram } from "../tests/support/process.ts";
import { adapterModule, casesNamed, WRONG } from "../tests/support/vectors.ts";
import { rerunCommand } from "../reports/rerun.ts";
import { ROOT } from "../tools/run_command.ts";

const CONFIG = "d3d11.a = 'b'; $(c)";

Deno.test("the again line repeats a failure that needs a variable, from outside the checkout too", async () => {
  const misbehave = `if (Deno.env.get("DXVK_CONFIG") === ${JSON.stringify(CONFIG)}) ${WRONG}`;
  using space = workspace({ "v.json": casesNamed(["a"]), "emu.ts": adapterModule(misbehave) });
  const shell = async (line, variables = {}) => {
    const { INIT_CWD: _, ...inherited } = Deno.env.toObject();
    const env = { ...inherited, ...variables, NO_COLOR: "1", PATH: `${dirname(Deno.execPath())}:${inherited.PATH}` };
    return await runProgram({ command: "sh", args: ["-c", line], cwd: space.folder, env, clearEnv: true });
  };
  const flags = "--adapter=./emu.ts --suite=v.json --timeout=30 --name='My layer'";
  const first = await shell(`deno task --config='${join(ROOT, "deno.json")}' conformance ${flags}`, {
    DXVK_CONFIG: CONFIG,
    DXVK_TOKEN: "hunter2",
  });
  const report = space.json("out/emu/report.json");
  assert.ok(!JSON.stringify(report).includes("hunter2"));
  assert.match(rerunCommand(report, "t.a"), / '--name=My layer' --timeout=30$/);

  const again = await shell(/(?:again|rerun): +(.*)/.exec(first.out)[1]);
  assert.equal(again.code, 1, again.all);
  const repeated = space.json("out/emu/report.json");
  assert.notEqual(repeated.run.startedAt, report.run.startedAt);
  assert.deepEqual([repeated.summary.fail, repeated.run.settings], [1, report.run.settings]);
});

Deno.test("--name names the report and the certificate, but makes no other implementation", async () => {
  using space = workspace({ "v.json": casesNamed(["a"]) });
  const run = (...args) => space.omcts("conformance", "--suite=v.json", ...args);
  await Promise.all([run("--name=Layer 2", "--out=named"), run("--out=golden")]);
  const { adapter } = space.json("named/report.json");
  assert.deepEqual([adapter.implementation, adapter.details["own name"]], ["Layer 2", "omcts reference model"]);
  const golden = space.json("golden/report.json");
  space.write("golden/report.json", { ...golden, run: { ...golden.run, startedAt: "2020-01-01T00:00:00Z" } });
  const { out } = await space.omcts("certify", "named", "--suite=v.json", "--against=golden");
  assert.match(out, /Layer 2 meets .* against another run of itself/);
});
