// Every reader, on files as people save them and on mangled ones.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import * as fc from "fast-check";
import { readWaivers } from "../harness/certify/waivers.ts";
import { parse, stringify } from "../harness/deps/yaml.ts";
import { readPatternList } from "../harness/input/list_file.ts";
import { parseResponse, ProtocolError } from "../harness/run/responses.ts";
import { readBaseline, updateBaseline } from "../harness/store/baseline.ts";
import { readCatalogue } from "../harness/vectors/catalogue.ts";
import { VectorFile } from "../harness/vectors/vector_file.ts";
import { DataError } from "../harness/input/data_error.ts";
import { judge, loadSuite, readReport, reference, run, UserError } from "../mod.ts";
import { renderDashboard } from "../reports/dashboard/mod.ts";
import { renderJunit } from "../reports/junit.ts";
import { ROOT } from "../tools/run_command.ts";
import { MAIN, workspace } from "./support/cli.ts";
import { runProgram } from "./support/process.ts";
import { adapterModule, casesNamed, WRONG } from "./support/vectors.ts";

const FIXTURES = join(ROOT, "tests/fixtures/format1");
const fixture = (name) => Deno.readTextFileSync(join(FIXTURES, name));
const suite = loadSuite(join(FIXTURES, "vectors"));
const report = await run(reference, { suite });

const READERS = {
  vectors: [
    fixture("vectors/d3d11.yaml"),
    (path) => loadSuite(path).cases.map(({ id, title, digest }) => [id, title, digest]),
  ],
  catalogue: [
    "format: 1\nversion: 1.0.0\nrules:\n  a.b:\n    statement: Größe – café\n    basis: open\n    source: s\n",
    readCatalogue,
  ],
  report: [JSON.stringify({ ...report, results: report.results.slice(0, 3) }, null, 1), readReport],
  baseline: ["# café\na.b,Fail\na.c,Crash\n", (path) => readBaseline(path).statuses],
  list: ["# café\n^a\\.b$\nc.*d\n", (path) => readPatternList(path).map(({ source }) => source)],
  waivers: ["# why\nold.d3d11, déjà vu – really\n", (path) => readWaivers(path, suite.cases)],
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED_AS = {
  "UTF-8 with a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16 from PowerShell": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16, big-endian": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "Windows-1252": (text) => Buffer.from(text.replaceAll("–", "\x96"), "latin1"),
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n\n${text.replaceAll("\n", "\n\n")}`,
  "trailing spaces": (text) => text.replaceAll("\n", " \t \n"),
  "no final newline": (text) => text.trimEnd(),
};

const SEEDED = { seed: 20261220, numRuns: 250 };
const SHRAPNEL = [
  "",
  "\n",
  "[",
  "{",
  "}",
  "]",
  '"',
  ": ",
  "- ",
  "&a ",
  "*a",
  "$x",
  "-1",
  "1e99",
  "null",
  "\0",
  "__proto__",
  ",",
  "#",
  "\\",
  "é",
];

/** A text with pieces cut out, replaced or repeated. */
function mangled(text) {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.constantFrom(0, 1, 3, 20, text.length),
    fc.oneof(fc.constantFrom(...SHRAPNEL), fc.string()),
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((sofar, [at, cut, put]) => sofar.slice(0, at) + put + sofar.slice(at + cut), text));
}

for (const [kind, [text, read]] of Object.entries(READERS)) {
  Deno.test(`a ${kind} file reads the same however it was saved`, () => {
    using space = workspace();
    const clean = read(space.write("clean", text));
    for (const [way, save] of Object.entries(SAVED_AS)) {
      assert.deepEqual(read(space.write("a b/é", save(text))), clean, way);
    }
  });

  Deno.test(`a mangled ${kind} file is read, or refused with its name and a line`, async () => {
    using space = workspace();
    // Each load of vectors also reads the catalogue, which is slow. The test after these goes deeper into vectors.
    const settings = { ...SEEDED, ...kind === "vectors" && { numRuns: 80 } };
    await fc.assert(
      fc.property(fc.oneof(mangled(text), fc.uint8Array()), (content) => {
        try {
          read(space.write("mangled", content));
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          assert.match(error.message, /mangled:\d+: \S/);
        }
      }),
      settings,
    );
  });
}

function placesIn(value, path = []) {
  const children = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return [
    ...path.length ? [[path, value]] : [],
    ...children.flatMap(([key, child]) => placesIn(child, [...path, key])),
  ];
}

/** Well-formed data with one value removed, or swapped for a wild one or for another of its own. */
function altered(data) {
  const places = placesIn(data);
  const wild = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, -1, 2 ** 32, 9, "constructor", "$slot"),
  );
  return fc.tuple(fc.constantFrom(...places), fc.oneof(wild, fc.constantFrom(...places).map(([, value]) => value)))
    .map(([[path], value]) => {
      const copy = structuredClone(data);
      path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
      return JSON.parse(JSON.stringify(copy));
    });
}

for (const api of ["d3d11", "d3d12"]) {
  Deno.test(`an altered ${api} vector is refused, or can be run and judged`, async () => {
    await fc.assert(
      fc.property(altered(parse(fixture(`vectors/${api}.yaml`))), (data) => {
        try {
          for (const [testCase] of VectorFile.allIn(data, suite.rules)[0].cases()) {
            judge(testCase, reference.run(testCase.script));
          }
        } catch (error) {
          if (!(error instanceof DataError)) {
            throw new Error(stringify(data), { cause: error });
          }
        }
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
}

Deno.test("an altered report is refused, or can be shown", async () => {
  using space = workspace();
  await fc.assert(
    fc.property(altered(JSON.parse(fixture("report.json"))), (data) => {
      try {
        const read = readReport(space.write("report.json", data));
        assert.ok(renderDashboard([read]).length > renderJunit(read).length);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }),
    SEEDED,
  );
});

Deno.test("a mangled line from an adapter is refused, or can be judged", async () => {
  const lines = report.results.map(({ observations }) => ({ type: "result", seq: 1, observations }));
  const line = fc.nat(lines.length - 1).chain((index) =>
    fc.tuple(
      fc.constant(index),
      fc.oneof(mangled(JSON.stringify(lines[index])), altered(lines[index]).map(JSON.stringify)),
    )
  );
  await fc.assert(
    fc.property(line, ([index, text]) => {
      try {
        judge(suite.cases[index], parseResponse(text));
      } catch (error) {
        if (!(error instanceof ProtocolError)) throw error;
      }
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

const REPORT = READERS.report[0];
const FAULTS = [
  [readReport, REPORT.slice(0, REPORT.length >> 1), /:\d+: The file ends early/],
  [readReport, utf16(`\ufeff${REPORT}`).subarray(0, 501), /:\d+: The text is not valid utf-16le/],
  [readReport, REPORT.replace('"format": 1', '"format": 2'), /:2: Format 2 is newer/],
  [readReport, REPORT.replace('"format": 1,', '"format": 1,\n"format": 1,'), /:3: The key "format" is repeated/],
  [readReport, REPORT.replace('"kind": "model"', '"kind": "modell"'), /:13: kind: .*Did you mean "model"/],
  [readReport, JSON.stringify({ ...report, results: [report.results[0], report.results[0]] }), /has two results/],
  [readReport, "[".repeat(100_000), /:1: The nesting is deeper/],
  [readBaseline, "a,Fail\nb,Fale\n", /:2: Unknown status "Fale". Did you mean "Fail"/],
  [readBaseline, "a,Fail\n\na,Crash\n", /:3: The case "a" has another status on line 1/],
  [readBaseline, "a,Fail,b,Crash\n", /:1: Expected "id,Status"/],
  [readBaseline, "a,UnexpectedImprovement(Pas)\n", /:1: Unknown status "Pas"/],
  [readBaseline, "a\n", /:1: Expected "id,Status"/],
  [readBaseline, Buffer.from("# \xc3\xa9\n# \xe9\n", "latin1"), /:2: The text is not valid utf-8/],
  [readPatternList, Buffer.from("ok\n# \xcf\xf0\xe8\xe2\xe5\xf2\n", "latin1"), /:2: .*Save it as UTF-8/],
  [readPatternList, "ok\n*.bad\n", /:2: "\*.bad" is no regular expression/],
];

Deno.test("a wrong report, baseline or list is refused with the line and the cause", () => {
  using space = workspace();
  for (const [read, content, message] of FAULTS) {
    assert.throws(() => read(space.write("file", content)), { name: "UserError", message });
  }
  assert.throws(() => readBaseline("/dev/zero"), /larger than the limit of 32 MiB/);
});

const DEQP_WORDS = {
  Pass: "pass",
  Warn: "pass",
  UnexpectedPass: "pass",
  "UnexpectedImprovement(Pass)": "pass",
  "UnexpectedImprovement(Skip)": "skip",
  "UnexpectedImprovement(Fail)": "fail",
  ExpectedFail: "fail",
  Missing: "crash",
  Timeout: "timeout",
  Flake: "flake",
  KnownFlake: "flake",
};

Deno.test("a baseline takes each status of deqp-runner, with a heading, more columns and repeated lines", () => {
  using space = workspace();
  for (const [word, meaning] of Object.entries(DEQP_WORDS)) {
    const { statuses, flakes } = readBaseline(
      space.write("file", `sep=,\nTest,Status\na.b,${word},0.25,a note\na.b,${word}\n`),
    );
    assert.deepEqual([...statuses], meaning === "flake" ? [] : [["a.b", meaning]], word);
    assert.deepEqual(["a.b", "a.b.c"].map((id) => flakes.some((flake) => flake.test(id))), [
      meaning === "flake",
      false,
    ]);
  }
});

Deno.test("updating a baseline leaves no stale copy of a repeated line, and keeps Flake lines and notes", () => {
  using space = workspace();
  const path = space.write("file", "a,Fail\nb,Fail\ngone,Fail\nc,Flake\na,Fail\nb,Fail\ngone,Fail\nd,Fail,a note\n");
  const results = Object.entries({ a: "crash", b: "pass", c: "fail", d: "fail" }).map(([id, status]) => ({
    id,
    status,
  }));
  updateBaseline(path, { results, suiteIds: new Set("abcd") });
  assert.equal(space.read("file"), "a,Crash\nc,Flake\nd,Fail,a note\n");
});

const EXPRESSIONS = [
  // With an id that it matches, and one that it does not.
  ["(?i)KEEP", "a.keep", "a.kept"],
  ["a\\.(?i)KEEP", "a.keep", "b.keep"],
  ["slot_[[:digit:]]+$", "a.slot_12", "a.slot_d"],
  ["^[[:^digit:].]+$", "a.b", "a.1"],
  ["\\Aa\\.b\\z", "a.b", "a.bz"],
  ["(?P<api>d3d1[12])\\.\\pL", "d3d11.a", "d3d11.1"],
  ["^a\\.(?!keep)", "a.drop", "a.keep"],
  ["^(\\w+)+$", "a", `${"a".repeat(80)}.`],
];

Deno.test("a list takes Rust's regular expressions, and JavaScript's", () => {
  using space = workspace();
  for (const [source, ...ids] of EXPRESSIONS) {
    const [pattern] = readPatternList(space.write("list", source));
    assert.deepEqual(ids.map((id) => pattern.test(id)), [true, false], source);
  }
});

Deno.test("a Flake line excuses its case, and a line that matches no case of the suite draws a warning", async () => {
  using space = workspace({
    "v.json": casesNamed(["good", "wrong", "other"]),
    "adapter.ts": adapterModule(`if (name === "wrong") ${WRONG}`),
    "known.csv": "t.wrong,Flake\nt.gone,Flake\n",
    "flakes.txt": "other\nothre\n",
    "skips.txt": "# none\nt.goood\nother\n",
  });
  const lists = ["--baseline=known.csv", "--flakes=flakes.txt", "--skips=skips.txt"];
  const { code, err } = await space.omcts(
    "conformance",
    "t.good",
    "t.wrong",
    "--suite=v.json",
    "--adapter=./adapter.ts",
    ...lists,
  );
  assert.deepEqual(err.match(/(?<=warning: ).*(?= matches no case)/g).sort(), [
    'flakes.txt:2: "othre"',
    'known.csv:2: "t.gone"',
    'skips.txt:2: "t.goood"',
  ]);
  assert.equal(code, 0);
});

Deno.test("a write that runs out of room leaves the earlier report and baseline whole", async () => {
  const baseline = `# ${"x".repeat(5000)}\n`;
  using space = workspace({ "out/report.json": "earlier", "known.csv": baseline });
  for (const flags of [[], ["--baseline=known.csv", "--update-baseline"]]) {
    const command = [
      Deno.execPath(),
      ...MAIN,
      "conformance",
      `--suite=${join(FIXTURES, "vectors")}`,
      "--out=out",
      ...flags,
    ];
    const args = ["-c", 'trap "" XFSZ; ulimit -f 2; exec "$@"', "sh", ...command];
    const { code, err } = await runProgram({ command: "sh", args, cwd: space.folder });
    assert.match(err, /Cannot write .*: File too large/);
    assert.deepEqual([code, space.read("out/report.json"), space.read("known.csv")], [2, "earlier", baseline]);
  }
  assert.ok(![...Deno.readDirSync(space.path("out"))].some(({ name }) => name.endsWith(".tmp")));
});
