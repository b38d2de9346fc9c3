import {
  type Cells,
  countedAs,
  type Finding,
  type Mismatch,
  type Report,
  type Result,
} from "../../harness/results/mod.ts";
import { formatOfLabel, sharesIn, valueText } from "../dashboard/texel_cells.ts";
import { escapeTerminal } from "../escape.ts";
import { excerptOf } from "../excerpt.ts";
import { brokenBy } from "../findings.ts";
import { rerunCommand } from "../rerun.ts";
import { alignedRows, cutShort } from "./table.ts";

export type Paint = (style: "red" | "green" | "yellow" | "bold" | "dim", text: string) => string;

const MOST_LINES = 24;
const EMPTY_WORDS = new Map([["written", "untouched"], ["addedReferences", "0"]]);
const IN_REPORT = " in the report";

/** Each kind of wrong texel, with expected above actual. Codes that are not their own value are followed by that. */
function texelLines({ expected, actual }: Mismatch, objects: readonly string[], paint: Paint): string[] {
  const lines = Object.keys(expected).flatMap((label) => {
    const format = formatOfLabel(label, objects);
    const rowOf = (name: string, cell = "not returned") => {
      const shares = format && !cell.startsWith("depth") && sharesIn(cell, format) || [];
      const values = shares.map(({ channels }) => `[${channels.map(valueText).join(", ")}]`);
      return [name, escapeTerminal(cell), values.every((it) => cell.includes(it)) ? "" : `= ${values.join(" and ")}`];
    };
    const [wanted, found] = alignedRows([rowOf("expected", expected[label]), rowOf("actual", actual[label])]);
    const head = `        texels of ${escapeTerminal(label)}${format ? `, ${format}` : ""}`;
    return [paint("dim", head), `          ${wanted}`, paint("red", `      !   ${found}`)];
  });
  return cutShort(lines, MOST_LINES, IN_REPORT);
}

function mismatchLines({ table, expected, actual }: Mismatch, paint: Paint): string[] {
  const absent = EMPTY_WORDS.get(table) ?? "NULL";
  const keys = Object.keys({ ...expected, ...actual });
  const cell = (cells: Cells, key: string) => Object.hasOwn(cells, key) ? cells[key]! : absent;
  const rows = keys.map((key) => [key, cell(expected, key), cell(actual, key)].map(escapeTerminal));
  const [head, ...lines] = alignedRows([[escapeTerminal(table), "expected", "actual"], ...rows], "        ");
  const marked = lines.map((line, i) => rows[i]![1] === rows[i]![2] ? line : paint("red", `      !${line.slice(7)}`));
  return [paint("dim", head!), ...cutShort(marked, MOST_LINES, IN_REPORT)];
}

function ruleLines(result: Result, report: Report, finding: Finding | undefined): string[] {
  if (finding?.beforeSubject) return [`  It failed before it could test ${result.rules.join(", ") || "its subject"}.`];
  const broken = brokenBy(result, finding);
  return (broken.length > 0 ? broken : result.rules).map((id) => {
    const rule = Object.hasOwn(report.rules, id) ? report.rules[id] : undefined;
    return `  rule ${id}${rule ? ` (${rule.basis}): ${rule.statement}` : ""}`;
  });
}

/** One failure: its rules, its calls, and expected beside actual. */
export function failureLines(result: Result, report: Report, paint: Paint, finding?: Finding): string[] {
  const rules = ruleLines(result, report, finding).map(escapeTerminal);
  const steps = excerptOf(result, {
    step: (text, index) => `  ${String(index + 1).padStart(2)}. ${escapeTerminal(text)}`,
    mismatch: (it) => it.table === "texels" ? texelLines(it, result.objects, paint) : mismatchLines(it, paint),
    gap: (text) => paint("dim", `  ... ${text}${IN_REPORT}`),
  });
  const error = result.error?.split("\n").map((line) => `  ${escapeTerminal(line)}`) ?? [];
  return [
    `${paint("red", countedAs(result).toUpperCase())} ${paint("bold", result.id)}`,
    `  ${escapeTerminal(result.title)}`,
    ...rules,
    ...cutShort(result.objects.map((line) => paint("dim", `  ${escapeTerminal(line)}`)), MOST_LINES / 2, IN_REPORT),
    ...cutShort(steps, MOST_LINES * 3, IN_REPORT),
    ...cutShort(error, MOST_LINES / 2, IN_REPORT),
    paint("dim", `  again: ${rerunCommand(report, result.id)}`),
    "",
  ];
}
