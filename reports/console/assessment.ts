// What `certify` prints.
import {
  type Assessment,
  type Finding,
  type Obstacle,
  rankFindings,
  type Remark,
  type Report,
  type Rule,
} from "../../harness/results/mod.ts";
import { counted } from "../../harness/wording.ts";
import { asidesOf } from "../certificate_page.ts";
import { escapeTerminal } from "../escape.ts";
import { brokenBy, findingsByCase } from "../findings.ts";
import { SUSPECT_WARNING } from "../wording.ts";
import { findingList } from "./findings.ts";
import { cutShort } from "./table.ts";

type Rules = ReadonlyMap<string, Rule>;

interface Context {
  readonly rules: Rules;
  /** By the id of each failing case. */
  readonly findings: ReadonlyMap<string, Finding>;
}

const MOST_CASES = 3;
const STOPPED = "Cases that failed for a cause outside the rules that they test";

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

function byRule(title: string, remarks: readonly Remark[] | undefined, rules: Rules): string[] {
  if (!remarks?.length) return [];
  const groups = [...Map.groupBy(remarks, (remark) => remark.rules[0] ?? "no rule")].flatMap(([id, members]) => [
    escapeTerminal(`  ${id} (${counted(members.length, "case")}): ${rules.get(id)?.statement ?? ""}`),
    ...caseLines(members),
  ]);
  return [`${title}:`, ...groups, ""];
}

/** Failures go under the rule that they break. Those that never tested theirs go under what stopped them. */
function byBlame(title: string, remarks: readonly Remark[] = [], { rules, findings }: Context): string[] {
  const blamed = remarks.map((remark) => ({ ...remark, rules: [...brokenBy(remark, findings.get(remark.id))] }));
  const { stopped = [], broken } = Object.groupBy(
    blamed,
    ({ id, rules }) => rules.length === 0 && findings.has(id) ? "stopped" : "broken",
  );
  const groups = [...Map.groupBy(stopped, ({ id }) => findings.get(id)!.title)].flatMap(([cause, members]) => [
    escapeTerminal(`  ${cause} (${counted(members.length, "case")})`),
    ...caseLines(members),
  ]);
  return [...byRule(title, broken, rules), ...groups.length > 0 ? [`${STOPPED}:`, ...groups, ""] : []];
}

/** The findings that stand in the way, with only the cases that do. */
function findingLines({ obstacles }: Assessment, report: Report): string[] {
  const ids = new Set(obstacles.filter(({ kind }) => kind === "failure" || kind === "difference").map(({ id }) => id));
  const findings = rankFindings(report).map((it) => ({ ...it, cases: it.cases.filter((id) => ids.has(id)) }))
    .filter(({ cases }) => cases.length > 0)
    .sort((a, b) => Number(b.deaths > 0) - Number(a.deaths > 0) || b.cases.length - a.cases.length);
  return findingList(findings, { where: " in the report" });
}

function flat(title: string, remarks: readonly Remark[] | undefined): string[] {
  return remarks?.length ? [`${title} (${remarks.length}):`, ...caseLines(remarks), ""] : [];
}

function adviceOn({ narrower, pixelObstacles }: Assessment): string[] {
  if (pixelObstacles) return [`Pixels are not earned: ${counted(pixelObstacles, "obstacle")}, which --pixels lists.`];
  if (!narrower) return [];
  const { api, obstacles } = narrower;
  const outcome = obstacles === 0 ? "would be granted" : `would leave ${counted(obstacles, "obstacle")}`;
  return [`--api=${api} limits the certificate to that API, and ${outcome}.`];
}

/** What is wrong with the report or the golden as a whole comes before the findings, since no fix would mend it. */
function obstacleLines(assessment: Assessment, context: Context, report: Report | undefined): string[] {
  const { report: general = [], ...byKind } = Object.groupBy(assessment.obstacles, ({ kind }) => kind);
  return [
    ...general.flatMap(({ detail }) => [escapeTerminal(detail), ""]),
    ...report ? findingLines(assessment, report) : [],
    ...flat(HEADINGS.missing, byKind.missing),
    ...flat(HEADINGS.edited, byKind.edited),
    ...byBlame(HEADINGS.failure, byKind.failure, context),
    ...(["skip", "difference"] as const).flatMap((kind) => byRule(HEADINGS[kind], byKind[kind], context.rules)),
  ];
}

/** What does not stand in the way. After a refusal it is kept short, so that the obstacles stay in view. */
function noteLines({ certificate, obstacles }: Assessment, context: Context): string[] {
  const { against, waivers } = certificate;
  const detailed = (title: string, remarks: readonly Remark[] | undefined) =>
    obstacles.length > 0 ? flat(title, remarks) : byBlame(title, remarks, context);
  return [
    ...detailed("Corroborated cases that did not pass, counted apart", certificate.corroboratedFailures),
    ...asidesOf(certificate).flatMap(([title, remarks]) => flat(title, remarks)),
    ...against?.strict
      ? []
      : detailed("Differences on open rules, which count only under --strict", against?.openDifferences),
    ...certificate.otherDeaths?.map(escapeTerminal) ?? [],
    ...waivers.map(({ pattern, reason, cases }) =>
      escapeTerminal(`Waived ${counted(cases.length, "case")} of ${pattern}: ${reason}`)
    ),
    // A golden that is itself refused casts no doubt on the suite.
    ...obstacles.some(({ kind }) => kind === "report")
      ? []
      : byRule(`WARNING. ${SUSPECT_WARNING}\nSuspect rules`, against?.suspects, context.rules),
  ];
}

/** What stands in the way, and then all else that was found. `report` is the one that was assessed. */
export function renderFindings(assessment: Assessment, rules: Rules, report?: Report): string {
  const context = { rules, findings: report ? findingsByCase(report) : new Map() };
  const { documented, corroborated } = assessment.certificate;
  const wasJudged = documented.passed > 0 || assessment.obstacles.some(({ kind }) => kind !== "report");
  return [
    ...obstacleLines(assessment, context, report),
    ...noteLines(assessment, context),
    ...wasJudged
      ? [
        `Passed: ${documented.passed} of ${documented.of} documented cases, ${corroborated.passed} of ${corroborated.of} corroborated.`,
      ]
      : [],
    ...adviceOn(assessment),
  ].join("\n");
}

/** For the last line. A long refusal scrolls away, so this names its first obstacle again. */
export function decisionOn({ certificate, obstacles }: Assessment): string {
  const [first] = obstacles;
  if (!first) return `Granted. ${certificate.claim}`;
  const reason = first.kind === "report" ? first.detail : `${first.id}: ${first.detail}`;
  const count = counted(obstacles.length, "obstacle");
  return `Refused. ${certificate.subject.implementation} has ${count}. The first: ${reason}`;
}
