import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../tools/run_command.ts";
import { backendTest } from "./support/backends.ts";
import { MAIN, workspace } from "./support/cli.ts";
import { runProgram } from "./support/process.ts";
import { adapterModule, casesNamed, WRONG } from "./support/vectors.ts";

const COMMANDS = ["conformance", "rules", "diff", "certify", "merge", "dashboard", "explore", "repro", "setup"];
const EXAMPLE = join(ROOT, "examples/vectors.yaml");

Deno.test("every command has --help", async () => {
  using space = workspace();
  for (const command of COMMANDS) {
    const { code, out } = await space.omcts(command, "--help");
    assert.match(out, new RegExp(`^Usage: omcts ${command}`));
    assert.equal(code, 0);
  }
  assert.match((await space.omcts("--version")).out, /^omcts \d+\.\d+\.\d+ \(suite \d+\.\d+\.\d+\)\n$/);
});

const MISTAKES = [
  [["confromance"], /Did you mean "conformance"/],
  [["conformance", "--adaptor=d3d"], /Did you mean "--adapter"/],
  [["conformance", "--adapter=dxkv"], /Did you mean "dxvk"/],
  [["conformance", "--adapter=./none.ts"], /Cannot find the adapter module/],
  [["conformance", "--out"], /--out needs a value/],
  [["conformance", "--list=yes"], /takes no value/],
  [["conformance", "--shard=0/2"], /from 1 to N/],
  [["conformance", "--timeout=soon"], /takes seconds/],
  [["conformance", "--device=warp"], /needs --adapter=d3d/],
  [["conformance", "--update-baseline"], /needs --baseline/],
  [["conformance", "--baseline=none.csv"], /Cannot read none.csv: No such file/],
  [["conformance", "--suite=none"], /Cannot read the suite none/],
  [["conformance", "--suite=."], /holds no vector files/],
  [["conformance", `--suite=${EXAMPLE}`, "mine.glo"], /No case matches "mine.glo". Did you mean "mine.glow"/],
  [["conformance", `--suite=${EXAMPLE}`, "--out=/dev/null/out"], /Cannot make the folder/],
  [["diff", "one.json"], /Expected OLD.json NEW.json/],
  [["certify", EXAMPLE], /vectors.yaml:1: This is not valid JSON/],
];

Deno.test("a mistake on the command line gets its cause, no stack, and exit code 2", async () => {
  using space = workspace();
  for (const [args, message] of MISTAKES) {
    const { code, err } = await space.omcts(...args);
    assert.match(err, message);
    assert.doesNotMatch(err, /\n\s+at /);
    assert.equal(code, 2);
  }
});

Deno.test("--list prints the ids that the patterns select", async () => {
  using space = workspace();
  const list = async (...patterns) =>
    (await space.omcts("conformance", `--suite=${EXAMPLE}`, "--list", ...patterns)).out;
  assert.equal(await list(), "mine.glow.slot_1\nmine.glow.slot_7\n");
  assert.equal(await list("*_7"), "mine.glow.slot_7\n");
});

Deno.test("a failure shows its rule, its calls, and expected beside actual", async () => {
  using space = workspace({
    "v.yaml": Deno.readTextFileSync(EXAMPLE).replace("uavs: { $slot: uGlow }", "uavs: { 2: uGlow }"),
  });
  const { code, out } = await space.omcts("conformance", "--suite=v.yaml", "*_1");
  assert.match(out, /FAIL mine.glow.slot_1\n.*\n {2}rule d3d11.keep.rtvs \(documented\)/);
  assert.match(out, /3\. OMSetRenderTargetsAndUnorderedAccessViews\(KEEP, NULL, NULL, 1, 1, \[uGlow\], NULL\)/);
  assert.match(out, /uavs +expected +actual\n +! 1 +NULL +uGlow\n +! 2 +uGlow +NULL/);
  assert.match(out, /d3d11.keep +0 +1 /);
  assert.equal(code, 1);
});

Deno.test("many failures of one cause are one finding, on the console and in the report", async () => {
  const names = Array.from({ length: 40 }, (_, index) => `n${index}`);
  using space = workspace({ "v.json": casesNamed(names), "adapter.ts": adapterModule(WRONG) });
  const { out } = await space.omcts("conformance", "--suite=v.json", "--adapter=./adapter.ts");
  assert.match(out, /^1 finding in 40 failures/);
  assert.equal(out.match(/^FAIL/gm).length, 1);
  assert.deepEqual(space.json("out/adapter/report.json").findings.map(({ cases }) => cases.length), [40]);
});

backendTest(
  "python",
  "a terminal gets progress and colour, but no colour under NO_COLOR and no title's escapes",
  async () => {
    const vectors = casesNamed(["a", "b"]);
    vectors.vectors[0].title = "\x1b]0;owned\x07";
    using space = workspace({ "v.json": vectors, "adapter.ts": adapterModule(`await sleep(150); ${WRONG}`) });
    const onTerminal = async (noColour) => {
      const command = [Deno.execPath(), ...MAIN, "conformance", "--suite=v.json", "--adapter=./adapter.ts"];
      const args = ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", ...command];
      const env = { NO_COLOR: noColour, TERM: "xterm" };
      return (await runProgram({ command: "python3", args, cwd: space.folder, env })).out;
    };
    const coloured = await onTerminal("");
    assert.match(coloured, /\r1 of 2 cases, 1 failing/);
    assert.ok(coloured.includes("\x1b[31mFAIL") && !coloured.includes("\x1b]"));
    assert.ok(!(await onTerminal("1")).includes("\x1b"));
  },
);

Deno.test("under deno task, paths are relative to where the user stands", async () => {
  using space = workspace({ "v.json": casesNamed(["a"]) });
  const { INIT_CWD: _, ...env } = Deno.env.toObject();
  const args = ["task", `--config=${join(ROOT, "deno.json")}`, "conformance", "--suite=v.json"];
  const { code } = await new Deno.Command(Deno.execPath(), { args, cwd: space.folder, env, clearEnv: true }).output();
  assert.deepEqual([code, space.json("out/reference/report.json").summary.pass], [0, 1]);
});

Deno.test("rules shows a rule's basis, source and cases", async () => {
  using space = workspace();
  const { code, out } = await space.omcts("rules", `--suite=${EXAMPLE}`, "--cases");
  assert.match(
    out,
    /^d3d11.keep.rtvs \[documented, 2 cases\]\n.*\n {2}source: .* reference, NumRTVs.*\n( {2}link: https:.*\n)+ {2}cases: mine.glow.slot_1\n/,
  );
  assert.equal(code, 0);
});
