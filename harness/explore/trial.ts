// A program made ready to run: cleared of what no rule settles, and with the reference's answer beside it.
import type { Observation } from "../contract/observation.ts";
import type { Answer, Capabilities } from "../contract/protocol.ts";
import type { Script } from "../contract/script.ts";
import type { Step } from "../contract/steps.ts";
import { DataError } from "../input/data_error.ts";
import type { Rule } from "../results/report.ts";
import { VectorFile } from "../vectors/vector_file.ts";
import { type Call, type Program, worldOf } from "./program.ts";

/** The model that an adapter is compared with. It tells `trace` of each rule that decides something. */
export type Oracle = (script: Script, trace: (rule: string, step: number) => void) => Answer;

export interface Setting {
  readonly oracle: Oracle;
  /** What the oracle traces must be among these, and not open. */
  readonly rules: ReadonlyMap<string, Rule>;
  readonly capabilities: Capabilities;
}

export interface Trial {
  readonly program: Program;
  /** Each call of the program, followed by an observe step. */
  readonly script: Script;
  readonly undefinedBehaviour: false;
  /** For each call: what the reference then observes, and the rules that decided it. */
  readonly expected: readonly Observation[];
  readonly rules: readonly (readonly string[])[];
}

const GETTER_TABLES = {
  rtvs: [],
  dsv: null,
  uavs: [],
  csUavs: [],
  srvs: {},
  soTargets: [],
  vertexBuffers: [],
  indexBuffer: null,
};

/** A call as a vector's step. */
export function stepOf({ deferred }: Program, { name, args }: Call): object {
  return { [name]: deferred ? { context: "deferred", ...args } : args };
}

/** The data of a vector file with one vector. */
export function vectorFileOf(program: Program, vector: object): Record<string, unknown> {
  const sections = Object.entries(worldOf(program)).filter(([, items]) => Object.keys(items).length > 0);
  const { api, featureLevel } = program;
  return { format: 1, suite: "explore", api, featureLevel, ...Object.fromEntries(sections), vectors: [vector] };
}

/** The script of a program, or the index of a call that the loader refuses. */
function scriptOf(program: Program, { capabilities }: Setting): Script | number {
  const counters = Object.entries(worldOf(program).views).filter(([, view]) => view.counter).map(([name]) => [name, 0]);
  const steps = program.calls.flatMap((call) => {
    const wanted = Object.entries({
      ...program.api === "d3d11" && GETTER_TABLES,
      ...counters.length > 0 && !program.deferred && { counters: Object.fromEntries(counters) },
      ...(call.name === "draw" || program.api === "d3d12") && { written: {} },
    }).filter(([table]) => capabilities.tables?.some((known) => known === table) ?? true);
    return [stepOf(program, call), stepOf(program, { name: "expect", args: Object.fromEntries(wanted) })];
  });
  try {
    const [first] = new VectorFile(vectorFileOf(program, { id: "trial", steps }), new Map()).cases();
    return first![0].script;
  } catch (error) {
    if (error instanceof DataError && error.path[2] === "steps") return Number(error.path[3]) >> 1;
    throw error;
  }
}

/** Where appended records lie is an open question, and some adapters lack some calls. */
function isOutOfReach(step: Step, { calls }: Capabilities): boolean {
  if (step.call === "observe") return false;
  if (step.call === "draw" && "uavs" in step && step.uavs.some(({ counter }) => counter === "append")) return true;
  return calls?.includes(step.call) === false;
}

/** The trial of a program, or the index of its first call that is invalid, undefined or open. */
export function tryProgram(program: Program, setting: Setting): Trial | number {
  const script = scriptOf(program, setting);
  if (typeof script === "number") return script;
  const rules = program.calls.map(() => new Set<string>());
  const answer = setting.oracle(script, (rule, step) => rules[step >> 1]!.add(rule));
  const isUnsettled = (rule: string) => (setting.rules.get(rule)?.basis ?? "open") === "open";
  const flawed = rules.findIndex((traced, index) =>
    traced.values().some(isUnsettled) || isOutOfReach(script.steps[index * 2]!, setting.capabilities)
  );
  if (flawed >= 0) return flawed;
  if (!("observations" in answer)) throw new Error(`The reference did not answer ${JSON.stringify(program)}`);
  return {
    program,
    script,
    undefinedBehaviour: false,
    expected: answer.observations,
    rules: rules.map((it) => [...it].sort()),
  };
}

export function withoutCall(program: Program, index: number): Program {
  return { ...program, calls: program.calls.toSpliced(index, 1) };
}

/** Drops calls until the rules settle all that is left. */
export function settle(program: Program, setting: Setting): Trial | undefined {
  while (program.calls.length > 0) {
    const trial = tryProgram(program, setting);
    if (typeof trial !== "number") return trial;
    program = withoutCall(program, trial);
  }
  return undefined;
}
