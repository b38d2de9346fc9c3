import type { Answer } from "../contract/protocol.ts";
import { compare, type Death } from "../judge/judge.ts";
import type { Mismatch } from "../results/report.ts";
import { latestChange, READ } from "./program.ts";
import { expectationOf, type Trial } from "./trial.ts";
import { RESOURCES } from "./world.ts";

/** One way in which an adapter first departs from the reference in a trial. */
export interface Symptom {
  readonly trial: Trial;
  readonly answer: Answer | Death;
  /** The index of the read that shows it. */
  readonly at: number;
  /** The table that is wrong; absent when the adapter gave no observations. */
  readonly table?: string;
  /** Such as `csUavs keeps` or `crash`. Shrinking holds on to it. */
  readonly kind: string;
  readonly detail: string;
  /** The rules that the reference applied in the latest call before it shows. */
  readonly rules: readonly string[];
  /** The families of the resources in the wrong slots. */
  readonly shapes: readonly string[];
}

const NOT_DROPPED = "not dropped";
/** The rules among those about dropping that say a call is not dropped. */
const LETS_THROUGH = /\.(dsv_larger|low_start_no_uavs)$/;

function shapeOf({ script }: Trial, text: string | undefined): string[] {
  const name = text?.split(" ")[0] ?? "";
  const resource = RESOURCES.get(script.views[name]?.resource ?? name);
  return resource ? [resource.family.name] : [];
}

function symptomsOfMismatch(trial: Trial, answer: Answer, { step: at, table, expected, actual }: Mismatch): Symptom[] {
  const keys = Object.keys({ ...expected, ...actual }).filter((key) => expected[key] !== actual[key]);
  const verbOf = (key: string) => {
    if (!(key in expected)) return "keeps";
    return key in actual ? "differs" : "loses";
  };
  // A wrong texel may stem from any earlier call.
  const rules = table === "texels" ? [] : trial.rules[latestChange(trial.program, at)] ?? [];
  return [...Map.groupBy(keys, verbOf)].map(([verb, wrongKeys]) => {
    const key = wrongKeys[0]!;
    const cell = key === "value" ? table : `${table}[${key}]`;
    const detail = `${cell} is ${actual[key] ?? "empty"}, not ${expected[key] ?? "empty"}`;
    const texts = wrongKeys.flatMap((it) => [it, expected[it], actual[it]]);
    const shapes = [...new Set(texts.flatMap((text) => shapeOf(trial, text)))].sort();
    return { trial, answer, at, table, kind: `${table.split(".")[0]} ${verb}`, detail, rules, shapes };
  });
}

/** How an answer departs from the reference, at the first read that shows it. */
export function symptomsOf(trial: Trial, answer: Answer | Death): Symptom[] {
  if ("skip" in answer) return [];
  const at = trial.program.calls.length - 1;
  const unanswered = (kind: string, detail: string) => [{ trial, answer, at, kind, detail, rules: [], shapes: [] }];
  if ("death" in answer) return unanswered(answer.death, `the adapter ends in a ${answer.death}`);
  if ("error" in answer) {
    return unanswered(`refused ${answer.error.match(/[\w:]+/)?.[0] ?? ""}`, answer.error.split("\n")[0]!);
  }
  for (const [index, read] of trial.reads.entries()) {
    const mismatches = compare(expectationOf(read), answer.observations[index] ?? {}, read.at);
    const symptoms = mismatches.flatMap((mismatch) => symptomsOfMismatch(trial, answer, mismatch));
    if (symptoms.length === 0) continue;
    // A call that should have been dropped goes wrong in every table that it touches, for one cause.
    const dropRules = symptoms[0]!.rules.filter((rule) => rule.includes(".drop.") && !LETS_THROUGH.test(rule));
    return dropRules.length > 0 ? [{ ...symptoms[0]!, kind: NOT_DROPPED, rules: dropRules, shapes: [] }] : symptoms;
  }
  return [];
}

export function sizeOf({ trial: { program }, at }: Symptom): number {
  return JSON.stringify(program.calls.slice(0, at + 1)).length;
}

/** What a draw shows may stem from any earlier call, not only from the latest. */
export function showsInDraw({ table }: Symptom): boolean {
  return table === "written";
}

/** Of symptoms with one key, only the smallest is worth shrinking. One fault has many keys. */
export function causeOf(symptom: Symptom): string {
  const { trial: { program: { api, featureLevel, calls } }, at, kind, table, rules, shapes } = symptom;
  const deferred = calls.some(({ args }) => args.context);
  const changes = calls.slice(0, at).filter(({ name }) => name !== READ);
  const names = showsInDraw(symptom)
    ? [...new Set(changes.map(({ name }) => name.replace(/^.SSetShader/, "")))].sort()
    : [];
  return JSON.stringify([api, featureLevel, deferred, kind, kind !== NOT_DROPPED && table, rules, shapes, names]);
}

/** Each thing about a symptom that could set its cause apart from others of its kind. */
export function traitsOf({ trial: { program }, at, kind, table, rules, shapes }: Symptom): string[] {
  const { name, args } = program.calls[latestChange(program, at)] ?? {};
  const traits = [program.featureLevel, args?.context, name, table, ...shapes, ...rules];
  return traits.map((trait) => `${program.api} ${kind} ${trait}`);
}
