import assert from "node:assert/strict";
import { backendTest } from "../tests/support/backends.ts";
import { workspace } from "../tests/support/cli.ts";
import { casesNamed } from "../tests/support/vectors.ts";
import { checkReproAgainst } from "./repro_check.ts";

backendTest(
  ["mingw", "wine"],
  "a verdict that differs or is missing is returned, and a crash is left out",
  async () => {
    const file = casesNamed(["agrees", "differs", "crashed", "lost"]);
    file.vectors.at(-1).steps[0] = { OMSetRenderTargets: { numRtvs: 1, rtvs: "UNREADABLE" } };
    using space = workspace({ "real.json": file });
    await space.omcts("conformance", "--adapter=d3d", `--suite=${space.path("real.json")}`, "--out=out");
    const report = space.json("out/report.json");
    assert.deepEqual(report.results.map(({ status }) => status), ["pass", "pass", "pass", "crash"]);
    ["pass", "fail", "crash", "pass"].forEach((status, index) => report.results[index].status = status);
    const edited = space.write("edited.json", report);
    assert.deepEqual(await checkReproAgainst(edited, { casesPerProgram: 2 }), [
      { id: "t.differs", adapter: "fail", repro: "pass" },
      { id: "t.lost", adapter: "pass", repro: "missing" },
    ]);

    space.write("real.json", casesNamed(["agrees"]));
    await assert.rejects(checkReproAgainst(edited), /The suite has changed/);
  },
);
