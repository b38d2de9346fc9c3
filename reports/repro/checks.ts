// Expectations and open questions as C statements.
import type { Cells } from "../../harness/results/mod.ts";
import type { Check, Expectation, ExpectedRegion, ExpectedTexels } from "../../harness/vectors/case.ts";
import { braces, call, cString } from "./c_text.ts";

/** A C expression that gives a table as text, and the text that it should give. */
export interface Comparison {
  readonly label: string;
  readonly actual: string;
  readonly expected: string;
}

export interface Comparer {
  table(table: string, cells: Cells): Comparison[];
  texels(view: string, expected: ExpectedTexels): Comparison;
}

/** `result` is a C expression for the HRESULT. */
export function resultComparison(table: string, cells: Cells, result: string): Comparison {
  return {
    label: table,
    actual: `${table === "result" ? "result_kind" : "result_name"}(${result})`,
    expected: cells.value!,
  };
}

/** The initialiser of an array of Region. */
function regionList(regions: readonly ExpectedRegion[]): string {
  const lines = regions.map(({ resource, mark, mip, layer, x, y, width, height, scattered }) =>
    braces({
      resource: cString(resource),
      mark: String(mark).toUpperCase(),
      mip: mip > 0 && mip,
      layer: layer > 0 && layer,
      x: x > 0 && x,
      y: y > 0 && y,
      width,
      height,
      scattered: scattered === "any" ? -1 : scattered,
    })
  );
  return `{${lines.map((line) => `\n    ${line},`).join("")}${lines.length > 0 ? "\n    " : ""}{0}}`;
}

function comparisons({ tables, texels = {} }: Expectation, compare: Comparer): Comparison[] {
  return [
    ...Object.entries(tables).flatMap(([table, cells]) => compare.table(table, cells)),
    ...Object.entries(texels).map(([view, expected]) => compare.texels(view, expected)),
  ];
}

function questionLines(outcomes: Readonly<Record<string, Expectation>>, compare: Comparer): string[] {
  const candidates = Object.values(outcomes);
  const shown = candidates.flatMap((candidate) => comparisons(candidate, compare))
    .map(({ label, actual }) => call("show", cString(label), actual));
  const choices = Object.entries(outcomes).map(([name, candidate], index) => {
    const tests = comparisons(candidate, compare).map(({ actual, expected }) =>
      `same(${actual}, ${cString(expected)})`
    );
    if (candidate.written) tests.push(`written_is((const Region[])${regionList(candidate.written)})`);
    return `${index > 0 ? "} else " : ""}if (${tests.join(" &&\n    ")}) {\n  ${call("observed", cString(name))}`;
  });
  return [...new Set(shown), ...candidates[0]!.written ? ["show_written();"] : [], ...choices, "}"];
}

/** A static array is data. A compound literal would be code, which is much slower to compile. */
function writtenLines(regions: readonly ExpectedRegion[]): string[] {
  return ["{", `  static const Region marks[] = ${regionList(regions)};`, "  expect_written(__LINE__, marks);", "}"];
}

/** The statements of one observe step. Memory must have been read before them. */
export function checkLines(check: Check, compare: Comparer): string[] {
  if ("outcomes" in check) return questionLines(check.outcomes, compare);
  const { written } = check.expected;
  return [
    ...comparisons(check.expected, compare)
      .map(({ label, actual, expected }) => call("expect", "__LINE__", cString(label), actual, cString(expected))),
    ...written ? writtenLines(written) : [],
  ];
}
