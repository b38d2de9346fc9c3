import type { CoveredRule } from "../harness/results/mod.ts";
import { escapeTerminal } from "./escape.ts";
import { markdownTable } from "./markdown.ts";
import { counted } from "./wording.ts";

/** Case ids as the patterns of their vectors, taken to be the first three parts, each with a count. */
function vectorsOf(ids: readonly string[]): string[] {
  const groups = Map.groupBy(ids, (id) => id.split(".", 3).join("."));
  return [...groups].map(([vector, { length }]) => length === 1 ? vector : `${vector} (${length})`);
}

export function renderRulesText(rules: readonly CoveredRule[], { everyCase }: { everyCase: boolean }): string {
  const entries = rules.flatMap(({ id, basis, statement, source, cases }) => [
    `${id} [${basis}, ${counted(cases.length, "case")}]`,
    `  ${statement}`,
    `  source: ${source}`,
    ...(everyCase ? cases : vectorsOf(cases)).map((name) => `  cases: ${name}`),
    "",
  ]);
  const bases = [...Map.groupBy(rules, ({ basis }) => basis)].map(([basis, { length }]) => `${length} ${basis}`);
  return [...entries, `${counted(rules.length, "rule")}: ${bases.join(", ")}`].map(escapeTerminal).join("\n");
}

export function renderRulesMarkdown(rules: readonly CoveredRule[]): string {
  const groups = Map.groupBy(rules, ({ id }) => id.split(".", 2).join("."));
  return [...groups].map(([group, members]) => {
    const rows = members.map((it) => [it.id, it.basis, it.statement, it.source, vectorsOf(it.cases).join(", ")]);
    return `### ${group}\n\n${markdownTable(["Rule", "Basis", "Statement", "Source", "Cases"], rows)}`;
  }).join("\n\n");
}
