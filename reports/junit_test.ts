import assert from "node:assert/strict";
import { backendTest } from "../tests/support/backends.ts";
import {
  crashed,
  failed,
  hostileReport,
  observed,
  passed,
  reportOf,
  skipped,
} from "../tests/support/made_up_reports.ts";
import { renderJunit } from "./junit.ts";

/** The first element inside each test case, by the case's name. */
function marksOf(xml: string) {
  const cases = xml.matchAll(/<testcase [^>]*? name="([^"]*)" time="[^"]*"(?:\/>|><([\w-]+))/g);
  return Object.fromEntries(Array.from(cases, ([, name, mark]) => [name, mark ?? "none"]));
}

Deno.test("each status has its element, and the totals count them", () => {
  const xml = renderJunit(reportOf([
    passed("a.x.pass"),
    failed("a.x.fail"),
    crashed("a.y.crash"),
    { ...crashed("a.y.hang"), status: "timeout" },
    skipped("a.x.skip"),
    observed("b.open", "kept"),
  ]));
  assert.deepEqual(marksOf(xml), {
    "a.x.pass": "none",
    "a.x.fail": "failure",
    "a.x.skip": "skipped",
    "a.y.crash": "error",
    "a.y.hang": "error",
    "b.open": "system-out",
  });
  assert.match(xml, /<testsuites [^>]* tests="6" failures="1" errors="2" time="0.009">/);
  assert.match(xml, /<testsuite name="a.x" tests="3" failures="1" errors="0" time="0.00\d" skipped="1"/);
  assert.match(xml, /<testcase classname="b" name="b.open" time="0.001500"><system-out>observed: kept</);
});

Deno.test("a failure tells its rule, its steps, and expected and actual", () => {
  const xml = renderJunit(reportOf([failed("a.b")]));
  assert.match(xml, /Rule om.gaps \(documented\): An empty slot stays empty/);
  assert.match(
    xml,
    /1\. OMSetRenderTargets.*\n2\. expect.*\n +rtvs expected: {0: rA, 2: rB}\n +rtvs actual: +{0: rA, 1: rB}/,
  );
  assert.match(xml, /deno task conformance a.b --adapter=emu/);
});

Deno.test("known failures and flakes are not red, and surprises are", () => {
  const report = reportOf([
    failed("known"),
    crashed("worse"),
    failed("listed"),
    passed("retried", { attempts: ["fail", "pass"] }),
    passed("fixed"),
    skipped("lost"),
  ]);
  const baseline = new Map([["known", "fail"], ["worse", "fail"], ["fixed", "fail"]] as const);
  assert.deepEqual(marksOf(renderJunit(report, { baseline, flakes: [/^listed$/] })), {
    known: "skipped",
    worse: "error",
    listed: "skipped",
    retried: "system-out",
    fixed: "failure",
    lost: "failure",
  });
});

Deno.test("a death in an open case is never a plain pass, and is an error where the baseline lacks it", () => {
  const report = reportOf(["known", "new"].map((id) => ({ ...observed(id, "crash"), error: "Exit code 3" })));
  assert.deepEqual(marksOf(renderJunit(report)), { known: "skipped", new: "skipped" });
  const xml = renderJunit(report, { baseline: new Map([["known", "crash"]]) });
  assert.deepEqual(marksOf(xml), { known: "skipped", new: "error" });
  assert.match(xml, /errors="1"[^]*<error type="crash" message="crash in an open case: Exit code 3"/);
});

Deno.test("an incomplete run is an error, though all its results pass", () => {
  for (const particulars of [{ complete: false }, { run: { selected: 2 } }]) {
    assert.deepEqual(marksOf(renderJunit(reportOf([passed("a")], particulars))), {
      "the run is complete": "error",
      a: "none",
    });
  }
});

backendTest("python", "a strict parser reads hostile text as text", () => {
  const script = "import sys, xml.etree.ElementTree as E; r = E.fromstring(sys.argv[1].encode());" +
    "print(*sorted({e.tag for e in r.iter()})); print(r.find('.//failure').text.splitlines()[0])";
  const output = new Deno.Command("python3", { args: ["-c", script, renderJunit(hostileReport(2))] }).outputSync();
  assert.equal(new TextDecoder().decode(output.stderr), "");
  const [tags, title] = new TextDecoder().decode(output.stdout).split("\n");
  assert.equal(tags, "error failure skipped system-out testcase testsuite testsuites");
  assert.ok(title?.startsWith("</script><img src=x onerror=alert(1)><!-- ]]> &amp; \"'"));
});

Deno.test("a baseline entry that names no case is an error", () => {
  const marks = marksOf(renderJunit(reportOf([passed("a")]), { strays: ["gone"] }));
  assert.deepEqual(marks, { "the baseline fits the suite": "error", a: "none" });
});

/** What Jenkins's xUnit plugin lets each element have. A ! marks an attribute that it must have. */
const ALLOWED = {
  testsuites: { inside: undefined, attributes: "name tests failures errors time" },
  testsuite: { inside: "testsuites", attributes: "name! tests! failures! errors! skipped time" },
  testcase: { inside: "testsuite", attributes: "name! classname time" },
  failure: { inside: "testcase", attributes: "type message" },
  error: { inside: "testcase", attributes: "type message" },
  skipped: { inside: "testcase", attributes: "type message" },
  "system-out": { inside: "testcase", attributes: "" },
};

Deno.test("it has only the elements, attributes and times that Jenkins's xUnit plugin takes", () => {
  const open = [];
  const seen = new Set();
  const xml = renderJunit({ ...hostileReport(2), complete: false }, { strays: ["gone"] });
  for (const [, closing, tag, text, empty] of xml.matchAll(/<(\/?)([\w-]+)([^>]*?)(\/?)>/g)) {
    if (closing) {
      assert.equal(open.pop(), tag);
      continue;
    }
    const { inside, attributes } = ALLOWED[tag];
    const given = Object.fromEntries(Array.from(text.matchAll(/ (\w+)="([^"]*)"/g), (match) => match.slice(1)));
    const allowed = attributes.split(/!? /);
    const required = attributes.match(/\w+(?=!)/g) ?? [];
    assert.equal(open.at(-1), inside);
    assert.deepEqual(Object.keys(given).filter((name) => !allowed.includes(name)), [], tag);
    assert.deepEqual(required.filter((name) => !(name in given)), [], tag);
    if (tag.startsWith("testsuite")) assert.match(given.time, /^\d+\.\d{1,3}$/);
    seen.add(tag);
    if (!empty) open.push(tag);
  }
  assert.deepEqual(seen, new Set(Object.keys(ALLOWED)));
});
