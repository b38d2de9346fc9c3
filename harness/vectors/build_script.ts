// Turns the steps of one case into a script for the adapter and checks for the judge.
import { callResolver } from "../calls/mod.ts";
import type { Api, FeatureLevel } from "../contract/constants.ts";
import type { Script } from "../contract/script.ts";
import type { Step } from "../contract/steps.ts";
import { DataError, isMap, type Path } from "../input/data_error.ts";
import { validate } from "../input/schema.ts";
import { unknown } from "../input/suggest.ts";
import type { Check } from "./case.ts";
import { CaseObjects } from "./case_objects.ts";
import { expectationOf, observeStep, type Reach } from "./expectations.ts";
import { checkPixelLimits } from "./pixel_limits.ts";
import type { Scope } from "./scope.ts";
import { type ExpectSource, type PlacedStep, STEP_SCHEMAS } from "./step_schema.ts";

/** Checks one step, whose parameters have been filled in. */
export function parseStep(step: unknown, api: Api, path: Path): PlacedStep {
  const map = typeof step === "string" ? { [step]: null } : step;
  const entries = isMap(map) ? Object.entries(map) : [];
  if (entries.length !== 1) {
    throw new DataError(path, "A step is one call with its arguments, such as `- ClearState: {}`. Check the indents.");
  }
  const [name, args] = entries[0]!;
  const schemas = STEP_SCHEMAS[api];
  if (!Object.hasOwn(schemas, name)) throw new DataError(path, unknown(`${api} step`, name, Object.keys(schemas)));
  const at = [...path, name];
  return { source: { name, args: validate(schemas[name]!, args ?? {}, at) } as PlacedStep["source"], path: at };
}

function candidatesOf({ source, path }: PlacedStep): [string, ExpectSource][] | undefined {
  if (source.name === "expect") return [["", source.args]];
  if (source.name !== "outcomes") return undefined;
  const candidates = Object.entries(source.args);
  if (candidates.length === 0) throw new DataError(path, "This expects nothing. Name at least one outcome.");
  return candidates;
}

function checkSubject(source: ExpectSource, earlier: readonly Step[], path: Path): void {
  if ((source.returned || source.addedReferences) && !earlier.some(({ call }) => call.startsWith("OMGet"))) {
    throw new DataError(path, "returned and addedReferences need a getter step before them.");
  }
  if (source.releaseResult !== undefined && !earlier.some(({ call }) => call === "Release")) {
    throw new DataError(path, "releaseResult needs a Release step before it.");
  }
  if (source.result && !earlier.some(({ call }) => /^(Create\w+State|Close)$/.test(call))) {
    throw new DataError(path, "result needs a step before it that creates a state or a pipeline, or a Close.");
  }
}

export interface ScriptSetting {
  readonly api: Api;
  readonly featureLevel: FeatureLevel;
  readonly scope: Scope;
  readonly path: Path;
}

export function buildScript(
  placed: readonly PlacedStep[],
  setting: ScriptSetting,
): { script: Script; checks: Check[] } {
  const { api, featureLevel, scope } = setting;
  const objects = new CaseObjects(scope);
  const resolve = callResolver(api, objects, featureLevel);
  const steps: Step[] = [];
  for (const step of placed) {
    const candidates = candidatesOf(step);
    if (!candidates) {
      steps.push(resolve(step.source, step.path) as Step);
      continue;
    }
    const [observe, ...others] = candidates.map(([, source]) => observeStep(source, objects, step.path));
    if (others.some((other) => JSON.stringify(other) !== JSON.stringify(observe))) {
      throw new DataError(step.path, "Every outcome must name the same tables.");
    }
    checkSubject(candidates[0]![1], steps, step.path);
    steps.push(observe!);
  }

  // The default viewport depends on every target of the case, so expectations wait until all are known.
  const commonViewport = objects.commonViewport();
  let draw: Reach = { viewport: commonViewport };
  const checks: Check[] = [];
  steps.forEach((step, index) => {
    if ("viewport" in step && step.viewport[0] === 0) step.viewport = commonViewport;
    if (step.call === "draw") draw = step;
    if (step.call !== "observe") return;
    const { path, source } = placed[index]!;
    const outcomes = candidatesOf(placed[index]!)!.map(([name, expected]) => {
      const expectation = expectationOf(expected, { scope, featureLevel, draw }, name ? [...path, name] : path);
      const { written } = expected;
      if (written) objects.readMarks(Object.keys(written).filter((view) => written[view] !== null), path);
      return [name, expectation] as const;
    });
    if (source.name === "expect") checks.push({ step: index, expected: outcomes[0]![1] });
    else checks.push({ step: index, outcomes: Object.fromEntries(outcomes) });
  });
  if (checks.length === 0) throw new DataError(setting.path, "This vector expects nothing. Add an expect step.");
  const script = { api, featureLevel, ...objects.finish(setting.path), steps } as Script;
  checkPixelLimits(script, setting.path);
  return { script, checks };
}
