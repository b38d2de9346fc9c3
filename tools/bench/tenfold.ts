// Ten times the cases against the suite. Both sides come from the cache, and have a baseline if the adapter has one.
import { cpSync, globSync } from "node:fs";
import { join } from "node:path";
import { loadSuite } from "../../harness/vectors/load.ts";
import { ROOT } from "../run_command.ts";
import { BASELINES } from "./against_c.ts";
import { inTurns, measureConformance, type Measured } from "./measure.ts";

const COPIES = Array.from({ length: 10 }, (_, copy) => `copy${copy}`);

/** Every vector file, under other ids. */
function tenfoldSuite(folder: string): string {
  const paths = globSync("**/*.yaml", { cwd: join(ROOT, "suites") }).filter((path) => path !== "rules.yaml");
  for (const copy of COPIES) {
    for (const path of paths) {
      const target = join(folder, copy, path);
      cpSync(join(ROOT, "suites", path), target);
      Deno.writeTextFileSync(target, Deno.readTextFileSync(target).replace(/^suite: /m, `suite: ${copy}.`));
    }
  }
  return folder;
}

/** A copy's name comes first in an id, or after the API if the file is for both. */
function tenfoldBaseline(suitePath: string, path: string): string {
  const entries = Deno.readTextFileSync(BASELINES.d3d).matchAll(/^(d3d[^,]+)(,.*)$/gm);
  const restOfLine = new Map(entries.map(([, id, rest]) => [id, rest]));
  const lines = loadSuite(suitePath).cases.flatMap(({ id }) => {
    const rest = restOfLine.get(id.replace(/\bcopy\d\./, ""));
    return rest ? [`${id}${rest}\n`] : [];
  });
  if (lines.length !== COPIES.length * restOfLine.size) throw new Error("The copies' ids do not match the baseline.");
  Deno.writeTextFileSync(path, lines.join(""));
  return path;
}

export async function tenfold(adapter: "reference" | "d3d", rounds: number, scratch: string): Promise<Measured[][]> {
  const suitePath = tenfoldSuite(join(scratch, "tenfold"));
  const many = [`--suite=${suitePath}`];
  const once: string[] = [];
  await measureConformance([...many, "--list"], scratch);
  loadSuite();
  if (adapter === "d3d") {
    many.push(`--baseline=${tenfoldBaseline(suitePath, join(scratch, "tenfold.csv"))}`);
    once.push(`--baseline=${BASELINES.d3d}`);
  }
  const side = (flags: string[]) => () =>
    measureConformance([`--adapter=${adapter}`, ...flags], scratch, { memory: true });
  return await inTurns(rounds, side(many), side(once));
}
