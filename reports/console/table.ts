/** Rows as lines of aligned columns. Numbers go to the right. */
export function alignedRows(rows: readonly (readonly (string | number)[])[], indent = ""): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const isNumeric = widths.map((_, column) => rows.some((row) => typeof row[column] === "number"));
  const pad = (cell: string | number, column: number) =>
    isNumeric[column] ? String(cell).padStart(widths[column]!) : String(cell).padEnd(widths[column]!);
  return rows.map((row) => (indent + row.map(pad).join("  ")).trimEnd());
}

/** The first few of a list, and how many more there are. */
export function cutShort(lines: readonly string[], most: number, where: string): string[] {
  return lines.length <= most ? [...lines] : [...lines.slice(0, most), `  ... and ${lines.length - most} more${where}`];
}
