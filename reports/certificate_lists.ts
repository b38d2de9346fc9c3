// The lists of a certificate's page. They can hold thousands of cases, so each is folded under a line that sums it up.
import type { Certificate, Remark } from "../harness/results/mod.ts";
import { clipped, counted } from "../harness/wording.ts";
import { escapeHtml } from "./escape.ts";

type Waiver = Certificate["waivers"][number];

const MOST_RULES = 3;
const MOST_REASONS = 10;
const LINE_LENGTH = 100;
const LONGEST_REASON = 2 * LINE_LENGTH;

/** An id that wraps after its dots. Its value keeps it whole, for a search of the file. */
function idHtml(id: string): string {
  const text = escapeHtml(id);
  return `<data value="${text}"><code>${text.replaceAll(".", ".<wbr>")}</code></data>`;
}

/** Both are HTML. */
export function foldHtml(summary: string, content: string): string {
  return `<details><summary>${summary}</summary>${content}</details>`;
}

export function listHtml(items: readonly string[]): string {
  return `<ul>${items.map((item) => `<li>${item}</li>`).join("\n")}</ul>`;
}

function firstRules(names: readonly string[]): string {
  const rest = names.length - MOST_RULES;
  const more = rest > 0 ? ` and ${counted(rest, "more rule")}` : "";
  return `<small>${names.slice(0, MOST_RULES).join(", ")}${more}</small>`;
}

function remarkHtml({ id, rules, detail }: Remark): string {
  const otherRules = rules.length > 1 ? `<small>Also cites ${escapeHtml(rules.slice(1).join(", "))}</small>` : "";
  return `${idHtml(id)}<small>${escapeHtml(detail)}</small>${otherRules}`;
}

/** By the first rule that each case cites, which is the one that it is about. */
export function remarksHtml(title: string, remarks: readonly Remark[] = []): string {
  if (remarks.length === 0) return "";
  const groups = [...Map.groupBy(remarks, ({ rules }) => rules[0] ?? "no rule")]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, members]) => ({
      name: `${idHtml(rule)}&nbsp;(${members.length})`,
      list: listHtml(members.map(remarkHtml)),
    }));
  const summary = `${title}: <strong>${remarks.length}</strong>${firstRules(groups.map(({ name }) => name))}`;
  return foldHtml(summary, groups.map(({ name, list }) => groups.length > 1 ? foldHtml(name, list) : list).join("\n"));
}

function casesIn(waivers: readonly Waiver[]): number {
  return waivers.reduce((sum, { cases }) => sum + cases.length, 0);
}

function waiverHtml({ pattern, cases }: Waiver): string {
  if (cases.length === 1 && cases[0] === pattern) return idHtml(pattern);
  const count = cases.length > 0 ? `waives ${counted(cases.length, "case")}` : "was not needed";
  return `${idHtml(pattern)} ${count}${listHtml(cases.map(idHtml))}`;
}

/** Named if they fit on a line, or else counted. */
function patternsHtml(patterns: readonly string[]): string {
  if (patterns.join(", ").length > LINE_LENGTH) return `, by ${counted(patterns.length, "pattern")}`;
  return `<small>${patterns.map(idHtml).join(", ")}</small>`;
}

function reasonHtml([reason, waivers]: [string, Waiver[]]): string {
  const count = casesIn(waivers);
  const short = clipped(reason, LONGEST_REASON);
  const patterns = patternsHtml(waivers.map(({ pattern }) => pattern));
  const weight = count > 0 ? counted(count, "case") : "not needed";
  const summary = `${escapeHtml(short)}: <strong>${weight}</strong>${patterns}`;
  return foldHtml(summary, listHtml([...short === reason ? [] : [escapeHtml(reason)], ...waivers.map(waiverHtml)]));
}

/** By reason, the weightiest first. */
export function waiversHtml(waivers: readonly Waiver[]): string {
  const reasons = [...Map.groupBy(waivers, ({ reason }) => reason)].sort(([, a], [, b]) => casesIn(b) - casesIn(a));
  const shown = reasons.slice(0, MOST_REASONS).map(reasonHtml).join("\n");
  const rest = reasons.slice(MOST_REASONS);
  if (rest.length === 0) return shown;
  const weight = counted(casesIn(rest.flatMap(([, members]) => members)), "case");
  return shown +
    foldHtml(`${counted(rest.length, "more reason")}: <strong>${weight}</strong>`, rest.map(reasonHtml).join("\n"));
}
