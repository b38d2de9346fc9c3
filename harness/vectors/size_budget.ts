// Limits on products. Each factor may be within its own limit, and the suite still too large to hold.
import { DataError, type Path } from "../input/data_error.ts";
import { LIMITS } from "../limits.ts";
import type { Case } from "./case.ts";
import type { VectorFile } from "./vector_file.ts";

/** The parts of a case that can be long: its arrays, its expected cells and its objects. */
function valuesIn({ script, checks }: Case): number {
  let values = Object.keys(script.resources).length + Object.keys(script.views).length;
  for (const { descriptors } of Object.values(script.heaps)) values += descriptors.length;
  for (const step of script.steps) {
    for (const field of Object.values(step)) values += Array.isArray(field) ? field.length : 0;
  }
  for (const check of checks) {
    const expectations = "expected" in check ? [check.expected] : Object.values(check.outcomes);
    for (const { tables, written = [], texels } of expectations) {
      values += written.length;
      for (const view in texels) values += texels[view]!.patches.length;
      for (const cells of Object.values(tables)) values += Object.keys(cells).length;
    }
  }
  return values;
}

function tooMany(what: string, limit: number, path: Path): DataError {
  return new DataError(path, `The suite has more ${what} than the limit of ${limit}.`);
}

export class SizeBudget {
  #cases = 0;
  #steps = 0;
  #values = 0;

  /** Refuses a file by what it lists, before any of its cases is made. */
  expect({ caseCount, listedSteps }: VectorFile): void {
    if (this.#cases + caseCount > LIMITS.casesPerSuite) throw tooMany("cases", LIMITS.casesPerSuite, ["vectors"]);
    this.#checkSteps(this.#steps + listedSteps, ["vectors"]);
  }

  spend(testCase: Case, path: Path): void {
    this.#cases++;
    this.#checkSteps(this.#steps += testCase.script.steps.length, path);
    this.#values += valuesIn(testCase);
    if (this.#values > LIMITS.valuesPerSuite) {
      throw tooMany("array entries, expected cells and objects", LIMITS.valuesPerSuite, path);
    }
  }

  #checkSteps(steps: number, path: Path): void {
    if (steps > LIMITS.stepsPerSuite) throw tooMany("steps (cases times steps)", LIMITS.stepsPerSuite, path);
  }
}
