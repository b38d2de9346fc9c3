import { clipped } from "../harness/wording.ts";
import { escapeMarkdown } from "./escape.ts";

// GitHub refuses a job summary of more than 1 MiB, and a comment of more than 65,536 characters.
const CELL_LENGTH = 300;

export type Row = readonly (string | number)[];

/** Plain text for Markdown, cut to a length that suits a cell or a sentence. */
export function markdownText(text: string): string {
  return escapeMarkdown(clipped(text, CELL_LENGTH));
}

/** A table of plain text. Columns of numbers are aligned to the right. */
export function markdownTable(head: Row, rows: readonly Row[]): string {
  const line = (row: Row) => `| ${row.map((cell) => markdownText(String(cell))).join(" | ")} |`;
  const rule = head.map((_, column) => typeof rows[0]?.[column] === "number" ? "--:" : "---");
  return [line(head), `| ${rule.join(" | ")} |`, ...rows.map(line)].join("\n");
}
