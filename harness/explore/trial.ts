// A program made ready to run: cleared of what no rule settles, and with the reference's answer beside it.
import type { Observation } from "../contract/observation.ts";
import type { Answer, Capabilities } from "../contract/protocol.ts";
import type { Script } from "../contract/script.ts";
import type { Observe, Step } from "../contract/steps.ts";
import { tablesOf } from "../judge/cells.ts";
import { compare } from "../judge/judge.ts";
import type { Rule } from "../results/report.ts";
import { lackedBy } from "../run/capabilities.ts";
import type { Expectation } from "../vectors/case.ts";
import { isDoubtful } from "./doubts.ts";
import { type Call, type Program, READ, withoutCalls } from "./program.ts";
import type { Built, ScriptBuilder } from "./script_builder.ts";
import { writtenByView } from "./written.ts";

/** The model that an adapter is compared with. It tells `trace` of each rule that decides something. */
export type Oracle = (script: Script, trace: (rule: string, step: number) => void) => Answer;

export interface Setting {
  readonly oracle: Oracle;
  /** What the oracle traces must be among these, and not open. */
  readonly rules: ReadonlyMap<string, Rule>;
  readonly capabilities: Capabilities;
  readonly builder: ScriptBuilder;
}

export interface Read {
  /** The index of its call. */
  readonly at: number;
  /** What the reference observes. */
  readonly observation: Observation;
  /** What a vector would expect of `written`. */
  readonly written: Expectation["written"];
  /** All that is legal, as a vector spells it and as the loader reads that. */
  readonly texels?: { readonly source: Call["args"]; readonly expected: NonNullable<Expectation["texels"]> };
}

export interface Trial {
  /** Each `written` that it reads has its value. */
  readonly program: Program;
  /** A step for each call. */
  readonly script: Script;
  readonly undefinedBehaviour: false;
  readonly reads: readonly Read[];
  /** For each call, the rules that decided it. */
  readonly rules: readonly (readonly string[])[];
  /** What is bound at each Direct3D 11 draw, by the draw's index. */
  readonly bound: ReadonlyMap<number, Observation>;
}

export function expectationOf({ observation, written, texels }: Read): Expectation {
  return { tables: tablesOf(observation), ...written && { written }, ...texels && { texels: texels.expected } };
}

/** Stands before each Direct3D 11 draw or paint, for the oracle alone. */
function probeBefore(step: Step): Observe | undefined {
  if ((step.call !== "draw" && step.call !== "paint") || !("context" in step)) return undefined;
  const tables: Observe["tables"] = step.call === "paint" ? ["rtvs", "blendState"] : ["rtvs", "dsv", "uavs", "srvs"];
  return { call: "observe", context: step.context, tables, stages: ["ps"], counters: [] };
}

/** What the oracle traces and observes, by the index of the step. */
interface Consultation extends Pick<Trial, "rules" | "bound"> {
  readonly observed: ReadonlyMap<number, Observation>;
}

function consult(oracle: Oracle, script: Script): Consultation {
  const asked = script.steps.flatMap((step: Step, at) => {
    const probe = probeBefore(step);
    return [...probe ? [{ step: probe, at, isProbe: true }] : [], { step, at, isProbe: false }];
  });
  const rules = script.steps.map((): string[] => []);
  const answer = oracle({ ...script, steps: asked.map(({ step }) => step) } as Script, (rule, index) => {
    const { at, isProbe } = asked[index]!;
    if (!isProbe && !rules[at]!.includes(rule)) rules[at]!.push(rule);
  });
  if (!("observations" in answer)) throw new Error(`The reference did not answer ${JSON.stringify(script)}`);
  const [observed, bound] = [new Map<number, Observation>(), new Map<number, Observation>()];
  asked.filter(({ step }) => step.call === "observe").forEach(({ at, isProbe }, index) => {
    (isProbe ? bound : observed).set(at, answer.observations[index]!);
  });
  return { rules: rules.map((traced) => traced.sort()), observed, bound };
}

export function isUnsettled(rule: string, { rules }: Setting): boolean {
  return (rules.get(rule)?.basis ?? "open") === "open";
}

/** The trial of a program that reads something, or the indices of calls that are invalid, undefined or open. */
export type Attempt<Given extends Setting> = (program: Program, setting: Given) => Trial | number[];

/** A program's script, before its reads have their values, with what the oracle makes of it. */
export function draftOf(program: Program, setting: Setting): (Built & Consultation) | number[] {
  const { builder, capabilities } = setting;
  const draft = builder.build(program);
  if (typeof draft === "number") return [draft];
  const { script } = draft;
  const lacked = [...script.steps.keys()].filter((at) => lackedBy(capabilities, script.api, script.steps[at]!));
  if (lacked.length > 0) return lacked;

  const { rules, observed, bound } = consult(setting.oracle, script);
  const flawed = [...rules.keys()].filter((at) =>
    rules[at]!.some((rule) => isUnsettled(rule, setting)) || isDoubtful(script, at)
  );
  return flawed.length > 0 ? flawed : { ...draft, rules, observed, bound };
}

function tryReading(program: Program, setting: Setting): Trial | number[] {
  const draft = draftOf(program, setting);
  if (Array.isArray(draft)) return draft;
  const { script, rules, observed, bound } = draft;
  // The views that hold marks decide the formats in the script, so it is built again with them.
  const calls = program.calls.map((call, at): Call => {
    const regions = observed.get(at)?.written;
    const written = regions && writtenByView(regions, at, { script, bound });
    const isCurrent = JSON.stringify(written) === JSON.stringify(call.args.written);
    return isCurrent ? call : { name: READ, args: { ...call.args, written } };
  });
  const built = calls.every((call, at) => call === program.calls[at])
    ? draft
    : setting.builder.build({ ...program, calls });
  if (typeof built === "number") return [built];
  const reads = built.checks.map((check): Read => ({
    at: check.step,
    observation: observed.get(check.step)!,
    written: "expected" in check ? check.expected.written : undefined,
  }));
  // A vector's `written` takes its area from the draw that stands last, which need not be the one that ran last.
  const unspeakable = reads.filter(({ at, observation, written }) =>
    written && compare({ tables: {}, written }, { written: observation.written }, at).length > 0
  );
  if (unspeakable.length > 0) return unspeakable.map(({ at }) => at);
  return { program: { ...program, calls }, script: built.script, undefinedBehaviour: false, reads, rules, bound };
}

function readsAnything({ calls }: Program): boolean {
  return calls.some(({ name }) => name === READ);
}

/** The trial of a program, if the rules settle all of it. */
export function tryProgram<Given extends Setting>(
  program: Program,
  setting: Given,
  attempt: Attempt<Given> = tryReading,
): Trial | undefined {
  const trial = readsAnything(program) ? attempt(program, setting) : undefined;
  return Array.isArray(trial) ? undefined : trial;
}

/** Drops calls until the rules settle all that is left. */
export function settle<Given extends Setting>(
  program: Program,
  setting: Given,
  attempt: Attempt<Given> = tryReading,
): Trial | undefined {
  while (readsAnything(program)) {
    const trial = attempt(program, setting);
    if (!Array.isArray(trial)) return trial;
    program = withoutCalls(program, trial);
  }
  return undefined;
}
