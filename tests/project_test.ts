// The project's own promises: generated files, published schemas and pinned versions.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { certify } from "../harness/certify/certify.ts";
import { parse } from "../harness/deps/yaml.ts";
import { TOOL_VERSION } from "../harness/version.ts";
import { loadSuite, readReport, reference, run } from "../mod.ts";
import { generatedFiles } from "../tools/generated.ts";
import { ROOT } from "../tools/run_command.ts";

const read = (path) => Deno.readTextFileSync(join(ROOT, path));
const files = (pattern) => globSync(pattern, { cwd: ROOT });

const QUICK_TO_COMPILE = { inlineRefs: false, loopEnum: 4, messages: false, code: { optimize: false } };

function checkerOf(path) {
  const ajv = new Ajv2020({ strict: false, validateFormats: false, ...QUICK_TO_COMPILE });
  const check = ajv.compile(JSON.parse(read(path)));
  return (data) => check(data) || JSON.stringify(check.errors.slice(-3));
}

Deno.test("the generated files are up to date; deno task generate writes them", async () => {
  const stale = (await generatedFiles()).filter(([path, text]) => read(path) !== text);
  assert.deepEqual(stale.map(([path]) => path), []);
});

Deno.test("the vector schema takes every vector file here, and refuses a misspelt key", () => {
  const check = checkerOf("suites/vectors.schema.json");
  const paths = [
    ...files("suites/*/**/*.yaml"),
    ...files("tests/fixtures/*/vectors/*.yaml"),
    ...files("examples/*.yaml"),
  ];
  const checkShared = checkerOf("suites/shared.schema.json");
  for (const path of paths) {
    const data = parse(read(path), { maxAliasCount: -1 });
    assert.equal((data.shared ? checkShared : check)(data), true, path);
  }
  assert.notEqual(check(parse(read("examples/vectors.yaml").replace("numRtvs", "numRTVs"))), true);
  assert.equal(checkerOf("suites/rules.schema.json")(parse(read("suites/rules.yaml"))), true);
});

Deno.test("the other schemas take a real report, certificate and transcript", async () => {
  const suite = loadSuite(join(ROOT, "tests/fixtures/format1/vectors"));
  const report = await run(reference, { suite });
  const stored = readReport(join(ROOT, "tests/fixtures/format1/report.json"));
  const checkReport = checkerOf("schemas/report.schema.json");
  assert.deepEqual([checkReport(report), checkReport(stored), checkReport({ ...report, results: [{}] }) === true], [
    true,
    true,
    false,
  ]);
  const checkCertificate = checkerOf("schemas/certificate.schema.json");
  assert.equal(checkCertificate(certify(report, { suite, golden: stored }).certificate), true);
  assert.equal(checkCertificate(JSON.parse(read("tests/fixtures/format1/certificate.json"))), true);
  const checks = ["request", "response"].map((name) => checkerOf(`schemas/${name}.schema.json`));
  const lines = read("tests/fixtures/format1/transcript.jsonl").trimEnd().split("\n");
  lines.forEach((line, index) => assert.equal(checks[index % 2](JSON.parse(line)), true));
});

Deno.test("the package has the tool's version, and the dependencies that a checkout runs with", () => {
  const { version, dependencies, optionalDependencies } = JSON.parse(read("package.json"));
  assert.equal(version, TOOL_VERSION);
  assert.ok(read(".ci/run").includes(`deno@${optionalDependencies.deno} `));
  for (const path of files("harness/deps/*.ts")) {
    const [, name, pinned] = /"npm:(.+)@(.+)"/.exec(read(path));
    assert.equal(dependencies[name], pinned);
  }
});
