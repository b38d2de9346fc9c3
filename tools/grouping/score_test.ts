// A sample of what `deno task grouping` measures.
import assert from "node:assert/strict";
import { partOf } from "../../harness/calls/features.ts";
import { loadSuite } from "../../harness/vectors/load.ts";
import { IS_WHOLE } from "../../tests/support/sample.ts";
import { mutantFamily } from "./planted.ts";
import { areComparable, areMerged, Bench } from "./score.ts";

/** The outcome of each of a sample of binding's mutants, planted alone. */
async function plantSample() {
  const family = await mutantFamily();
  const suite = loadSuite();
  const cases = suite.cases.filter(({ script }) => partOf(script) === "binding");
  const bench = await Bench.open({ ...suite, cases });
  const mutants = family.faults.filter(({ rule }) => !rule.startsWith("pixels."));
  const alone = new Map();
  for (const mutant of mutants.filter((_, index) => index % 18 === 9)) {
    alone.set(mutant, bench.outcomeOf(await family.plant([mutant])));
  }
  return { family, bench, alone };
}

if (IS_WHOLE) {
  const { family, bench, alone } = await plantSample();

  Deno.test("of a sample of mutants at least half give one finding, and at most one more than three", () => {
    const counts = [...alone.values()].map(({ findings }) => findings.length);
    assert.ok(
      counts.length >= 10 && !counts.includes(0) && counts.filter((count) => count > 3).length <= 1,
      `${counts}`,
    );
    assert.ok(counts.filter((count) => count === 1).length >= counts.length / 2, `${counts}`);
  });

  Deno.test("two mutants at once are not merged", async () => {
    const mutants = [...alone.keys()];
    let pairs = 0;
    for (const [index, first] of mutants.entries()) {
      const pair = [first, mutants[(index + 3) % mutants.length]];
      const [a, b] = pair.map((mutant) => alone.get(mutant));
      const implementation = pairs < 4 && areComparable(a, b) && await family.plant(pair);
      if (!implementation) continue;
      pairs++;
      assert.ok(
        !areMerged(bench.outcomeOf(implementation, a.failing.union(b.failing)), a, b),
        `${pair.map(family.nameOf)}`,
      );
    }
    assert.equal(pairs, 4);
  });
}

Deno.test("one finding for two faults counts as merged", () => {
  const outcome = (...groups) => ({
    findings: groups.map((ids) => ({ cases: [...ids] })),
    failing: new Set(groups.join("")),
  });
  const [a, b] = [outcome("abx"), outcome("cx")];
  assert.deepEqual([outcome("abcx"), outcome("abc", "x"), outcome("abx", "c")].map((both) => areMerged(both, a, b)), [
    true,
    true,
    false,
  ]);
});
