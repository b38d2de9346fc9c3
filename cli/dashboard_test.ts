import assert from "node:assert/strict";
import { workspace } from "../tests/support/cli.ts";
import { failed, reportOf } from "../tests/support/made_up_reports.ts";

Deno.test("each baseline goes to its own implementation, and an unclear one is refused", async () => {
  const report = (name) => reportOf([failed("a")], { adapter: { name, implementation: `Layer ${name}` } });
  using space = workspace({
    "one.json": report("one"),
    "two.json": report("two"),
    "a=b.csv": "a,Fail",
    "none.csv": "",
  });
  const dashboard = (...flags) => space.omcts("dashboard", "one.json", "two.json", "--out=site", ...flags);

  const unclear = await dashboard("--baseline=a=b.csv");
  assert.equal(unclear.code, 2);
  assert.match(unclear.err, /--baseline=NAME=a=b\.csv, where NAME is one of "Layer one", "Layer two"/);

  const { out } = await dashboard("--baseline=two=a=b.csv", "--baseline=layer one=none.csv");
  assert.match(out, /a=b\.csv is the baseline of Layer two\./);
  const { implementations } = JSON.parse(/application\/json">(.*)<\/script>/.exec(space.read("site/index.html"))[1]);
  assert.deepEqual(implementations.map(({ gate }) => gate.standings[0][0]), ["newFailure", "knownFailure"]);
});
