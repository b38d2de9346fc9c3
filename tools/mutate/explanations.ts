// The recorded reasons why some mutants survive, and what is wrong with that record.
import { fileURLToPath } from "node:url";
import { z } from "../../harness/deps/zod.ts";
import { keys, validate } from "../../harness/input/schema.ts";
import { YamlFile } from "../../harness/input/yaml_file.ts";
import type { Mutant } from "./instrument.ts";
import type { Target } from "./targets.ts";
import type { Survivor } from "./trials.ts";

/**
 * - `equivalent`: no observation can differ.
 * - `open`: it differs only where a rule is open or behaviour is undefined. `rule` names the rule, if its cases see that.
 * - `outside`: it differs only for a conflict in which the output merger has no part.
 * - `tolerance`: it changes only the set of results that the model holds legal, or which of them is the answer.
 */
const groupSchema = keys({
  in: z.string().describe("The function, method or constant."),
  kind: z.enum(["equivalent", "open", "outside", "tolerance"]),
  rule: z.string().optional(),
  reason: z.string().min(1),
  changes: z.array(z.string()).min(1),
}).refine(({ kind, rule }) => kind === "open" || !rule, "Only the kind open names a rule.");

export interface Explanation extends Pick<Mutant, "file" | "within" | "change"> {
  readonly kind: z.infer<typeof groupSchema>["kind"];
  /** The open rule whose cases see the mutant. */
  readonly rule: string | undefined;
}

function readRecord(name: string): Explanation[] {
  const path = fileURLToPath(import.meta.resolve(`../../tests/mechanical/${name}`));
  const files = new YamlFile(path, Deno.readTextFileSync(path))
    .read((data) => validate(z.record(z.string(), z.array(groupSchema)), data));
  return Object.entries(files).flatMap(([file, groups]) =>
    groups.flatMap(({ in: within, kind, rule, changes }) =>
      changes.map((change) => ({ file, within, change, kind, rule }))
    )
  );
}

export function explanationsOf({ records }: Target): Explanation[] {
  return records.flatMap(readRecord);
}

export function keyOf({ file, within, change }: Pick<Mutant, "file" | "within" | "change">): string {
  return `${file}, ${within}: ${change}`;
}

/** What the open cases have against an explanation. */
function objectionTo({ kind, rule }: Explanation, { seenBy }: Survivor): string | undefined {
  if (rule) return seenBy.some(({ rules }) => rules.includes(rule)) ? undefined : `no case of ${rule} sees it`;
  if (!seenBy[0]) return undefined;
  return `${seenBy[0].id} sees it, so ${kind === "open" ? "name its rule" : `it is not ${kind}`}`;
}

/** One line for each survivor that has no sound explanation, and for each explanation that has no survivor. */
export function problemsWith(explanations: readonly Explanation[], survivors: readonly Survivor[]): string[] {
  const unused = new Set(explanations);
  const byKey = new Map(explanations.map((it) => [keyOf(it), it]));
  const problems: string[] = [];
  for (const survivor of survivors) {
    const key = keyOf(survivor.mutant);
    const explanation = byKey.get(key);
    if (!explanation) {
      const seen = survivor.seenBy[0] ? `; ${survivor.seenBy[0].id} sees it` : "";
      problems.push(`unexplained  ${key}  (line ${survivor.mutant.line}${seen})`);
      continue;
    }
    unused.delete(explanation);
    const objection = objectionTo(explanation, survivor);
    if (objection) problems.push(`misexplained ${key}  (${objection})`);
  }
  return [...problems, ...[...unused].map((it) => `stale        ${keyOf(it)}`)];
}
