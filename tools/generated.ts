// Files and sections that are made from the source. `deno task generate` writes them; a test finds stale ones.
import { join } from "node:path";
import { formatBytes, LIMITS } from "../harness/limits.ts";
import { isFailure } from "../harness/results/mod.ts";
import { readBaseline } from "../harness/store/baseline.ts";
import type { Suite } from "../harness/vectors/case.ts";
import { coverageOf } from "../harness/vectors/coverage.ts";
import { loadSuite } from "../harness/vectors/load.ts";
import { markdownTable } from "../reports/markdown.ts";
import { renderRulesMarkdown } from "../reports/rules.ts";
import { bundleDashboard } from "./bundle_dashboard.ts";
import { vectorCallTables, wireCallTables } from "./call_tables.ts";
import { jsonSchemas } from "./json_schemas.ts";
import { ROOT } from "./run_command.ts";

const BASELINES = { "Wine, OpenGL": "wine-gl", "Wine, Vulkan": "wine-vulkan", DXVK: "dxvk" };

const LIMIT_NAMES: Record<keyof typeof LIMITS, string> = {
  vectorFileBytes: "A vector file or a rule catalogue",
  listFileBytes: "A baseline, or a list of flakes, skips or waivers",
  reportFileBytes: "A report",
  nesting: "Levels of nesting, in YAML and JSON",
  tokensPerFile: "Words and punctuation marks in a YAML file",
  aliases: "YAML aliases in a file",
  valuesPerFile: "Values in a file, with its aliases written out",
  valuesPerCase: "Values that parameters fill in, in one case",
  parameterDepth: "Levels of parameters that stand for others",
  casesPerVector: "Cases from one each",
  casesPerSuite: "Cases in a suite",
  stepsPerCase: "Steps in a case",
  stepsPerSuite: "Steps in all cases of a suite",
  valuesPerSuite: "Array entries, expected cells and objects in all cases",
  rowsPerVector: "Rows in the dimensions that a vector runs across",
  settingTries: "Tries to find the settings of a vector",
  arrayLength: "Entries in an array argument, and its count",
  textureSide: "Width, height or depth of a texture",
  textureLayers: "Layers of a texture",
  texelsPerView: "Texels of a target, in a case that paints or clears",
  bytesPerCase: "All resources of a case",
  heapDescriptors: "Descriptors in a heap",
  protocolLineBytes: "A line from an adapter",
};

/** By the first rule that a case cites, which is the one that it is about. */
function findingsTable({ cases, rules }: Suite): string {
  const baselines = Object.values(BASELINES).map((name) =>
    readBaseline(join(ROOT, "baselines", `${name}.csv`)).statuses
  );
  const byRule = Map.groupBy(cases, (testCase) => testCase.rules[0]!);
  const rows = [...rules].flatMap(([id, { basis }]) => {
    const own = byRule.get(id) ?? [];
    const failing = baselines.map((baseline) => own.filter((it) => isFailure(baseline.get(it.id) ?? "pass")).length);
    return failing.some(Boolean) ? [[id, basis, own.length, ...failing.map((count) => count || "")]] : [];
  });
  return markdownTable(["Rule", "Basis", "Cases", ...Object.keys(BASELINES)], rows);
}

function limitsTable(): string {
  const rows = Object.entries(LIMITS).map(([key, value]) => [
    LIMIT_NAMES[key as keyof typeof LIMITS],
    /bytes/i.test(key) ? formatBytes(value) : value.toLocaleString("en"),
  ]);
  return markdownTable(["What", "At most"], rows);
}

function withSection(path: string, section: string): [string, string] {
  const text = Deno.readTextFileSync(join(ROOT, path));
  return [
    path,
    text.replace(/(<!-- generated -->)[^]*(<!-- end -->)/, (_, start, end) => `${start}\n\n${section}\n\n${end}`),
  ];
}

async function formatted([path, text]: [string, string]): Promise<[string, string]> {
  const args = ["fmt", `--ext=${path.split(".").at(-1)}`, "-"];
  const child = new Deno.Command(Deno.execPath(), { args, cwd: ROOT, stdin: "piped", stdout: "piped" }).spawn();
  const [{ stdout }] = await Promise.all([child.output(), new Blob([text]).stream().pipeTo(child.stdin)]);
  return [path, new TextDecoder().decode(stdout)];
}

/** What each generated file should hold, by path from the root. */
export function generatedFiles(): Promise<[path: string, text: string][]> {
  const suite = loadSuite();
  const texts = [
    ...Object.entries(jsonSchemas()).map(([path, schema]): [string, string] => [path, JSON.stringify(schema)]),
    withSection("docs/rules.md", renderRulesMarkdown(coverageOf(suite))),
    withSection("docs/findings.md", findingsTable(suite)),
    withSection("docs/limits.md", limitsTable()),
    withSection("docs/vectors.md", vectorCallTables()),
    withSection("docs/adapters.md", wireCallTables()),
  ];
  return Promise.all([...texts.map(formatted), bundleDashboard()]);
}

if (import.meta.main) {
  for (const [path, text] of await generatedFiles()) Deno.writeTextFileSync(join(ROOT, path), text);
}
