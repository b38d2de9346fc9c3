// What users have stored, or have written programs against, keeps working.
import assert from "node:assert/strict";
import { join } from "node:path";
import * as library from "../mod.ts";
import { ROOT } from "../tools/run_command.ts";
import { workspace } from "./support/cli.ts";

const at = (name) => join(ROOT, "tests/fixtures/format1", name);
const linesOf = (name) => Deno.readTextFileSync(at(name)).trimEnd().split("\n");
const SUITE = `--suite=${at("vectors")}`;

Deno.test("stored vectors keep their ids and their digests, and still pass", async () => {
  const stored = library.readReport(at("report.json"));
  const now = await library.run(library.reference, { suite: library.loadSuite(at("vectors")) });
  const identities = ({ results }) => results.map(({ id, digest }) => [id, digest]);
  assert.deepEqual(identities(now), identities(stored));
  assert.deepEqual([now.suite.digest, now.summary.pass + now.summary.observed], [
    stored.suite.digest,
    stored.results.length,
  ]);
});

Deno.test("a stored report opens whole", () => {
  assert.deepEqual(library.readReport(at("report.json")), JSON.parse(Deno.readTextFileSync(at("report.json"))));
});

Deno.test("a stored report serves every command, and a stored baseline still gates it", async () => {
  using space = workspace();
  assert.equal((await space.omcts("merge", at("report.json"), `--baseline=${at("baseline.csv")}`)).code, 0);
  assert.equal((await space.omcts("merge", at("report.json"))).code, 1);
  assert.equal((await space.omcts("dashboard", at("report.json"))).code, 0);
  await space.omcts("conformance", SUITE);
  assert.match((await space.omcts("diff", at("report.json"), "out/reference")).out, /Fixes/);
  assert.match(
    (await space.omcts("certify", "out/reference", SUITE, `--against=${at("report.json")}`)).out,
    /Differences from the golden/,
  );
});

/** Whether every field of `old` is still there, and still the same. New fields are allowed. */
function holds(now, old) {
  if (typeof old !== "object" || old === null) return now === old;
  return (!Array.isArray(old) || now?.length === old.length) &&
    Object.entries(old).every(([key, value]) => holds(now?.[key], value));
}

Deno.test("an adapter of the stored transcript gets the requests that it got then, and its answers still count", async () => {
  const transcript = linesOf("transcript.jsonl").map((line) => JSON.parse(line));
  const exchanges = transcript.flatMap((message, index) => index % 2 ? [] : [[message, transcript[index + 1]]]);
  const replay = `
    import { createInterface } from "node:readline";
    import process from "node:process";
    const holds = ${holds};
    const exchanges = ${JSON.stringify(exchanges)};
    for await (const line of createInterface(process.stdin)) {
      const { seq, ...request } = JSON.parse(line);
      const [, response] = exchanges.find(([{ seq: _, ...old }]) => holds(request, old));
      console.log(JSON.stringify({ ...response, seq }));
    }`;
  using space = workspace({ "replay.js": replay });
  const { code, all } = await space.omcts("conformance", SUITE, `--adapter=exec:"${Deno.execPath()}" run -A replay.js`);
  assert.equal(code, 0, all);
  assert.equal(space.json("out/replay/report.json").summary.pass, exchanges.length - 2);
});

Deno.test("every case id that has shipped is still in the suite", () => {
  const ids = new Set(library.loadSuite().cases.map(({ id }) => id));
  assert.deepEqual(linesOf("case_ids.txt").filter((id) => !ids.has(id)), []);
});

Deno.test("every name that the library has exported is still there", () => {
  assert.deepEqual(linesOf("exports.txt").filter((name) => !(name in library)), []);
});
