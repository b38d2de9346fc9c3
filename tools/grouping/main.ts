// `deno task grouping` measures findings on planted faults. docs/grouping.md has the figures.
import { parseArgs } from "node:util";
import { partOf } from "../../harness/calls/features.ts";
import { type Part, PARTS } from "../../harness/contract/constants.ts";
import { Dice } from "../../harness/explore/dice.ts";
import { messageOf, UserError } from "../../harness/user_error.ts";
import { loadSuite } from "../../harness/vectors/load.ts";
import { runTool } from "../run_command.ts";
import { misreadingFamily } from "./misreadings.ts";
import { type Family, layerFamily, mutantFamily } from "./planted.ts";
import { areComparable, areMerged, Bench, type Outcome } from "./score.ts";

const USAGE = "Usage: deno task grouping [--pairs=N] [--titles] [--part=PART] [mutants | misreadings | ROUND...]";
const OPTIONS = {
  pairs: { type: "string", default: "100" },
  titles: { type: "boolean", default: false },
  part: { type: "string" },
} as const;
const TARGETS = { single: 0.5, atMostThree: 0.95 };
/** Few pairs of a small round can be compared, so the search for them must end. */
const TRIES_PER_PAIR = 50;

interface Options {
  readonly pairs: number;
  readonly titles: boolean;
  /** Only its cases are run. */
  readonly part: Part | undefined;
}

function readArguments(): Options & { readonly names: string[] } {
  try {
    const { values, positionals } = parseArgs({ args: Deno.args, options: OPTIONS, allowPositionals: true });
    if (!/^\d+$/.test(values.pairs)) throw new Error(`--pairs must be a whole number, not "${values.pairs}".`);
    const part = PARTS.find((it) => it === values.part);
    if (values.part !== part) throw new Error(`--part must be ${PARTS.join(" or ")}, not "${values.part}".`);
    return { part, pairs: Number(values.pairs), titles: values.titles, names: positionals };
  } catch (error) {
    throw new UserError(`${messageOf(error)}\n${USAGE}`);
  }
}

function show(heading: string, { findings }: Outcome): void {
  console.log(
    [heading, ...findings.map(({ title, cases }) => `${String(cases.length).padStart(6)}  ${title}`)].join("\n"),
  );
}

function share(count: number, of: number): string {
  return `${count} of ${of} (${of > 0 ? Math.round(100 * count / of) : 0}%)`;
}

async function measurePairs<Item>(family: Family<Item>, bench: Bench, alone: Map<Item, Outcome>, wanted: number) {
  const [dice, faults] = [(await Dice.sample(1, 1))[0]!, [...alone.keys()]];
  const tried = new Set<string>();
  let [pairs, merged] = [0, 0];
  for (let tries = 0; faults.length > 0 && pairs < wanted && tries < wanted * TRIES_PER_PAIR; tries++) {
    const pair = [dice.pick(faults), dice.pick(faults)];
    const name = pair.map(family.nameOf).sort().join(" + ");
    const [a, b] = [alone.get(pair[0]!)!, alone.get(pair[1]!)!];
    const implementation = !tried.has(name) && areComparable(a, b) && await family.plant(pair);
    tried.add(name);
    if (!implementation) continue;
    pairs++;
    const both = bench.outcomeOf(implementation, a.failing.union(b.failing));
    if (!areMerged(both, a, b)) continue;
    merged++;
    show(`merged: ${name}`, both);
  }
  return share(merged, pairs);
}

async function measure<Item>(family: Family<Item>, { pairs, titles, part }: Options) {
  const suite = loadSuite();
  const bench = await Bench.open({
    ...suite,
    cases: suite.cases.filter(({ script }) => !part || partOf(script) === part),
  });
  const alone = new Map<Item, Outcome>();
  for (const fault of family.faults) {
    const outcome = bench.outcomeOf((await family.plant([fault]))!);
    if (outcome.findings.length > 0) alone.set(fault, outcome);
    if (titles || outcome.findings.length > 3) show(family.nameOf(fault), outcome);
  }
  const having = (most: number) => [...alone.values()].filter(({ findings }) => findings.length <= most).length;
  const named = [...alone].filter(([fault, { findings }]) =>
    findings.some(({ rules }) => rules.includes(family.ruleOf(fault)!))
  );
  const merged = await measurePairs(family, bench, alone, pairs);
  console.log(`Faults that the suite catches: ${share(alone.size, family.faults.length)}`);
  console.log(`One finding: ${share(having(1), alone.size)}`);
  console.log(`At most three: ${share(having(3), alone.size)}`);
  if (family.faults.some(family.ruleOf)) {
    console.log(`A finding names the broken rule: ${share(named.length, alone.size)}`);
  }
  console.log(`Pairs that are merged: ${merged}`);
  return having(1) > TARGETS.single * alone.size && having(3) >= TARGETS.atMostThree * alone.size;
}

await runTool(async () => {
  const { names, ...options } = readArguments();
  if (String(names) === "misreadings") return await measure(misreadingFamily(), { ...options, part: "pixels" });
  const isMutants = names.every((name) => name === "mutants");
  return isMutants ? await measure(await mutantFamily(), options) : await measure(await layerFamily(names), options);
});
