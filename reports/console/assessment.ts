// What `certify` prints.
import type { Assessment, Obstacle, Remark, Rule } from "../../harness/results/mod.ts";
import { escapeTerminal } from "../escape.ts";
import { counted, SUSPECT_WARNING } from "../wording.ts";
import { cutShort } from "./table.ts";

const MOST_CASES = 3;

const HEADINGS: Record<Exclude<Obstacle["kind"], "report">, string> = {
  missing: "Missing results",
  edited: "Statuses that the observations do not bear out",
  failure: "Documented rules that are broken",
  skip: "Skips of something that Direct3D requires",
  difference: "Differences from the golden",
};

function caseLines(remarks: readonly Remark[]): string[] {
  return cutShort(remarks.map(({ id, detail }) => escapeTerminal(`${id}: ${detail}`)), MOST_CASES, "").map((line) =>
    `    ${line}`
  );
}

function byRule(title: string, remarks: readonly Remark[] | undefined, rules: ReadonlyMap<string, Rule>): string[] {
  if (!remarks?.length) return [];
  const groups = [...Map.groupBy(remarks, (remark) => remark.rules[0] ?? "no rule")].flatMap(([id, members]) => [
    escapeTerminal(`  ${id} (${counted(members.length, "case")}): ${rules.get(id)?.statement ?? ""}`),
    ...caseLines(members),
  ]);
  return [`${title}:`, ...groups, ""];
}

export function renderAssessment({ certificate, obstacles }: Assessment, rules: ReadonlyMap<string, Rule>): string {
  const { against, documented, corroborated, waivers, subject } = certificate;
  const { report: general = [], ...byKind } = Object.groupBy(obstacles, ({ kind }) => kind);
  const flat = (title: string, remarks: readonly Remark[] | undefined) =>
    remarks?.length ? [`${title} (${remarks.length}):`, ...caseLines(remarks), ""] : [];
  return [
    ...byRule("Corroborated cases that did not pass, counted apart", certificate.corroboratedFailures, rules),
    ...flat("Skipped, for what Direct3D makes optional", certificate.skips),
    ...flat("Not compared with the golden", against?.notCompared),
    ...against?.strict
      ? []
      : byRule("Differences on open rules, which count only under --strict", against?.openDifferences, rules),
    ...waivers.map(({ pattern, reason, cases }) =>
      escapeTerminal(`Waived ${counted(cases.length, "case")} of ${pattern}: ${reason}`)
    ),
    ...flat(HEADINGS.missing, byKind.missing),
    ...flat(HEADINGS.edited, byKind.edited),
    ...(["failure", "skip", "difference"] as const).flatMap((kind) => byRule(HEADINGS[kind], byKind[kind], rules)),
    ...byRule(`WARNING. ${SUSPECT_WARNING}\nSuspect rules`, against?.suspects, rules),
    ...general.map(({ detail }) => escapeTerminal(detail)),
    ...documented.of === 0 ? [] : [
      `Passed: ${documented.passed} of ${documented.of} documented cases, ${corroborated.passed} of ${corroborated.of} corroborated.`,
    ],
    escapeTerminal(
      obstacles.length === 0
        ? `Granted. ${certificate.claim}`
        : `Refused. ${subject.implementation} has ${counted(obstacles.length, "obstacle")}.`,
    ),
  ].join("\n");
}
