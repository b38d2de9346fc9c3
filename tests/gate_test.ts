// Baselines, flakes, shards, merge and diff, through the command line.
import assert from "node:assert/strict";
import { statusesOf, workspace } from "./support/cli.ts";
import { expecting, paintingFile } from "./support/pixels.ts";
import { adapterModule, casesNamed, WRONG } from "./support/vectors.ts";

const NAMES = ["good", "wrong", "dies", "skipped", "e", "f", "g", "h"];
const RUN = ["conformance", "--suite=v.json", "--adapter=./adapter.ts"];
const KNOWN = "t.dies,Crash\nt.skipped,Skip\nt.wrong,Fail\n";

function gated(files = {}) {
  const faults = `
    if (name === "wrong" || name === Deno.env.get("ALSO_WRONG")) ${WRONG};
    if (name === "dies") Deno.exit(3);
    if (name === "skipped") return { skip: { capability: "format", reason: "no such format" } }`;
  return workspace({ "v.json": casesNamed(NAMES), "adapter.ts": adapterModule(faults), ...files });
}

Deno.test("--update-baseline writes the failures and skips, which then exit 0", async () => {
  using space = gated();
  assert.equal((await space.omcts(...RUN, "--baseline=known.csv", "--update-baseline")).code, 0);
  assert.equal(space.read("known.csv"), KNOWN);
  const { code, out } = await space.omcts(...RUN, "--baseline=known.csv");
  assert.match(out, /2 known failures, 0 new/);
  assert.equal(code, 0);
  for (const file of ["junit.xml", "summary.md", "index.html"]) assert.ok(space.read(`out/adapter/${file}`).length > 0);
});

Deno.test("updating after a partial run keeps comments and the other cases' entries", async () => {
  using space = gated({ "known.csv": "# why\nt.dies,Crash\nt.good,Fail\nt.gone,Fail\n" });
  await space.omcts(...RUN, "t.good", "t.wrong", "--baseline=known.csv", "--update-baseline");
  assert.equal(space.read("known.csv"), "# why\nt.dies,Crash\nt.wrong,Fail\n");
});

const SURPRISES = {
  "a new failure": [KNOWN.replace("t.wrong,Fail\n", ""), /as baseline lines:\nt.wrong,Fail/],
  "a failure of another kind": [KNOWN.replace("Crash", "Fail"), /t.dies,Crash/],
  "an unexpected pass": [`${KNOWN}t.good,Fail\n`, /Unexpected passes.*\n {2}t.good/],
  "a pass turned into a skip": [KNOWN.replace("t.skipped,Skip\n", ""), /does not have:\nt.skipped,Skip/],
  "an entry that names no case": [`${KNOWN}t.gone,Fail\n`, /name no case.*\n {2}t.gone/],
};

for (const [what, [baseline, message]] of Object.entries(SURPRISES)) {
  Deno.test(`${what} exits 1`, async () => {
    using space = gated({ "known.csv": baseline });
    const { code, out } = await space.omcts(...RUN, "--baseline=known.csv");
    assert.match(out, message);
    assert.equal(code, 1);
  });
}

Deno.test("--flakes excuses a result, and --skips keeps a case from running", async () => {
  using space = gated({ "flakes.txt": "# comes and goes\n^t\\.wr.*g$\n", "skips.txt": "dies\n" });
  const { code } = await space.omcts(...RUN, "--flakes=flakes.txt", "--skips=skips.txt");
  const { wrong, dies } = statusesOf(space.json("out/adapter/report.json"));
  assert.deepEqual([code, wrong, dies], [0, "fail", "skip"]);
});

Deno.test("--retries reports a flake as a flake, and a steady failure as a failure", async () => {
  using space = gated({
    "adapter.ts": adapterModule(`if (name === "wrong" || (name === "e" && once("flag"))) ${WRONG}`),
  });
  const { code, out } = await space.omcts(...RUN, "--retries=2");
  const byId = Object.fromEntries(space.json("out/adapter/report.json").results.map((it) => [it.id, it]));
  assert.deepEqual([byId["t.e"].status, byId["t.e"].attempts, byId["t.wrong"].attempts], [
    "fail",
    ["fail", "pass"],
    undefined,
  ]);
  assert.match(out, /Flakes:\n {2}t.e: fail, then pass/);
  assert.equal(code, 1);
  Deno.removeSync(space.path("flag"));
  assert.equal((await space.omcts(...RUN, "t.e", "--retries=1")).code, 0);
});

Deno.test("shards cover the suite once, and merge joins them or says why not", async (t) => {
  using space = gated({ "known.csv": KNOWN, "other.json": casesNamed(["z"]) });
  for (const shard of [1, 2, 3]) await space.omcts(...RUN, `--shard=${shard}/3`, `--out=s${shard}`);
  const merge = (...args) => space.omcts("merge", ...args, "--baseline=known.csv");

  await t.step("all shards give the whole run", async () => {
    assert.equal((await merge("s1/report.json", "s2/report.json", "s3/report.json", "--out=all")).code, 0);
    const report = space.json("all/report.json");
    assert.deepEqual([report.complete, Object.keys(statusesOf(report))], [true, NAMES.toSorted()]);
  });
  await t.step("a missing shard marks it incomplete, until that is merged in", async () => {
    assert.equal((await merge("s1", "s3", "--out=part")).code, 1);
    assert.equal(space.json("part/report.json").complete, false);
    assert.equal((await merge("part", "s2", "--out=late")).code, 0);
  });
  await space.omcts("conformance", "--suite=v.json", "--shard=2/3", "--out=model");
  await space.omcts(...RUN.with(1, "--suite=other.json"), "--shard=2/3", "--out=suite");
  const refusals = { s1: /is in both/, model: /different implementations/, suite: /different suites/ };
  for (const [part, message] of Object.entries(refusals)) {
    await t.step(`it refuses s1 with ${part}`, async () => {
      const { code, err } = await merge("s1", part, "--out=refused");
      assert.match(err, message);
      assert.equal(code, 2);
    });
  }
});

Deno.test("a planted regression appears in the exit code and the diff", async () => {
  using space = gated({ "known.csv": KNOWN });
  await space.omcts(...RUN, "--out=old", "--label=before");
  const planted = await space.omctsWith({ ALSO_WRONG: "good" }, ...RUN, "--out=new", "--baseline=known.csv");
  assert.equal(planted.code, 1);
  for (const format of ["text", "markdown"]) {
    const { code, out } = await space.omcts("diff", "old/report.json", "new/report.json", `--format=${format}`);
    assert.match(out, /Regressions[^]*t\.good/);
    assert.equal(code, 1);
  }
  const fixed = await space.omcts("diff", "new/report.json", "old/report.json");
  assert.match(fixed.out, /Fixes[^]*t\.good/);
  assert.equal(fixed.code, 0);
});

Deno.test("an adapter that knows only binding keeps its gate green when pixel cases come", async () => {
  using space = gated({ "known.csv": KNOWN });
  space.write("suite/v.json", casesNamed(NAMES));
  space.write("suite/p.json", { ...paintingFile("R8_UNORM", [expecting({ codes: [0] })]), suite: "p" });
  const { code, out } = await space.omcts(
    "conformance",
    "--suite=suite",
    "--adapter=./adapter.ts",
    "--baseline=known.csv",
  );
  assert.equal(space.json("out/adapter/report.json").results.find(({ id }) => id === "p.v").status, "skip");
  assert.equal(code, 0, out);
});
