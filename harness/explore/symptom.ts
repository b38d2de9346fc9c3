import type { Answer } from "../contract/protocol.ts";
import { tablesOf } from "../judge/cells.ts";
import { compare, type Death } from "../judge/judge.ts";
import type { Mismatch } from "../results/report.ts";
import { WORLDS } from "./program.ts";
import type { Trial } from "./trial.ts";

/** One way in which an adapter first departs from the reference in a trial. */
export interface Symptom {
  readonly trial: Trial;
  /** The index of the call after which it shows. */
  readonly at: number;
  /** The table that is wrong; absent when the adapter gave no observations. */
  readonly table?: string;
  /** Such as `csUavs keeps` or `crash`. Shrinking holds on to it. */
  readonly kind: string;
  readonly detail: string;
  /** The rules that the reference applied in the latest call before it shows. */
  readonly rules: readonly string[];
  /** The shapes of the resources in the wrong slots. */
  readonly shapes: readonly string[];
}

const NOT_DROPPED = "not dropped";

/** Views in a heap cannot be shrunk to simpler ones, so in Direct3D 12 their shapes tell nothing. */
function shapeOf({ program, script }: Trial, text: string | undefined): string[] {
  const name = text?.split(" ")[0] ?? "";
  const resource = WORLDS[program.api].resources[script.views[name]?.resource ?? name];
  return resource && program.api === "d3d11" ? [JSON.stringify(resource)] : [];
}

function symptomsOfMismatch(trial: Trial, { step: at, table, expected, actual }: Mismatch): Symptom[] {
  const keys = Object.keys({ ...expected, ...actual }).filter((key) => expected[key] !== actual[key]);
  const verbOf = (key: string) => !(key in expected) ? "keeps" : !(key in actual) ? "loses" : "differs";
  const lastCall = trial.program.calls.findLastIndex(({ name }, index) => index <= at && name !== "draw");
  return [...Map.groupBy(keys, verbOf)].map(([verb, [key = "", ...others]]) => ({
    trial,
    at,
    table,
    kind: `${table.split(".")[0]} ${verb}`,
    detail: `${table}${key === "value" ? "" : `[${key}]`} is ${actual[key] ?? "empty"}, not ${
      expected[key] ?? "empty"
    }`,
    rules: trial.rules[lastCall] ?? [],
    shapes: [
      ...new Set(
        [key, ...others].flatMap((it) => [it, expected[it], actual[it]].flatMap((text) => shapeOf(trial, text))),
      ),
    ].sort(),
  }));
}

/** How an answer departs from the reference, at the first call after which it does. */
export function symptomsOf(trial: Trial, answer: Answer | Death): Symptom[] {
  if ("skip" in answer) return [];
  const unanswered = (
    kind: string,
    detail: string,
  ) => [{ trial, at: trial.expected.length - 1, kind, detail, rules: [], shapes: [] }];
  if ("death" in answer) return unanswered(answer.death, `the adapter ends in a ${answer.death}`);
  if ("error" in answer) {
    return unanswered(`refused ${answer.error.match(/[\w:]+/)?.[0] ?? ""}`, answer.error.split("\n")[0]!);
  }
  for (const [at, expected] of trial.expected.entries()) {
    const expectation = { tables: tablesOf(expected), ...expected.written && { written: expected.written } };
    const mismatches = compare(expectation, answer.observations[at] ?? {}, at);
    const symptoms = mismatches.flatMap((mismatch) => symptomsOfMismatch(trial, mismatch));
    if (symptoms.length === 0) continue;
    // A call that should have been dropped goes wrong in every table that it touches, for one cause.
    const dropRules = trial.rules[at]!.filter((rule) => rule.includes(".drop."));
    return dropRules.length > 0 ? [{ ...symptoms[0]!, kind: NOT_DROPPED, rules: dropRules, shapes: [] }] : symptoms;
  }
  return [];
}

/** What a draw shows may stem from any earlier call, not only from the latest. */
export function showsInDraw({ trial, at }: Symptom): boolean {
  return trial.program.calls[at]!.name === "draw";
}

/** Symptoms with one key are taken to have one cause. The key is reliable once they have been shrunk. */
export function causeOf(symptom: Symptom): string {
  const { trial: { program: { api, featureLevel, deferred, calls } }, at, kind, table, rules, shapes } = symptom;
  const names = table && showsInDraw(symptom)
    ? [...new Set(calls.slice(0, at).map(({ name }) => name.replace(/^.SSetShader/, "")))].sort()
    : [];
  return JSON.stringify([api, featureLevel, deferred, kind, kind !== NOT_DROPPED && table, rules, shapes, names]);
}
