import type { CoveredRule } from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";
import { escapeMarkdown, escapeTerminal } from "./escape.ts";
import { sourcePieces } from "./source_links.ts";

/** Case ids as the patterns of their vectors, taken to be the first three parts, each with a count. */
function vectorsOf(ids: readonly string[]): string[] {
  const groups = Map.groupBy(ids, (id) => id.split(".", 3).join("."));
  return [...groups].map(([vector, { length }]) => length === 1 ? vector : `${vector} (${length})`);
}

/** A pair of rows, such as "call plain with slot slot_7". */
export function describeHole(hole: Readonly<Record<string, string>>): string {
  return Object.entries(hole).map(([dimension, row]) => `${dimension} ${row}`).join(" with ");
}

export function renderRulesText(rules: readonly CoveredRule[], { everyCase }: { everyCase: boolean }): string {
  const entries = rules.flatMap(({ id, basis, statement, source, links = {}, cases, dimensions, holes = [] }) => [
    `${id} [${basis}, ${counted(cases.length, "case")}]`,
    `  ${statement}`,
    `  source: ${source}`,
    ...Object.values(links).map((address) => `  link: ${address}`),
    ...dimensions ? [`  pairs of: ${dimensions.join(", ")}`] : [],
    ...holes.map((hole) => `  hole: ${describeHole(hole)}`),
    ...(everyCase ? cases : vectorsOf(cases)).map((name) => `  cases: ${name}`),
    "",
  ]);
  const bases = [...Map.groupBy(rules, ({ basis }) => basis)].map(([basis, { length }]) => `${length} ${basis}`);
  return [...entries, `${counted(rules.length, "rule")}: ${bases.join(", ")}`].map(escapeTerminal).join("\n");
}

/** A rule's source, with each name that has an address as a link. */
function linkedSource(rule: CoveredRule): string {
  return sourcePieces(rule)
    .map(([text, address]) => address ? `[${escapeMarkdown(text)}](<${address}>)` : escapeMarkdown(text)).join("");
}

function markdownOfRule(rule: CoveredRule): string {
  const { id, basis, statement, cases, holes = [] } = rule;
  const lines = [
    `- **${escapeMarkdown(id)}** (${basis}, ${counted(cases.length, "case")}). ${escapeMarkdown(statement)}`,
    `  - Source: ${linkedSource(rule)}`,
    ...holes.map((hole) => `  - Hole: ${escapeMarkdown(describeHole(hole))}`),
  ];
  return lines.join("\n");
}

export function renderRulesMarkdown(rules: readonly CoveredRule[]): string {
  const groups = Map.groupBy(rules, ({ id }) => id.split(".", 2).join("."));
  return [...groups].map(([group, members]) => `### ${group}\n\n${members.map(markdownOfRule).join("\n")}`)
    .join("\n\n");
}
