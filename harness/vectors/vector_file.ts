// Expands the vectors of one file into cases.
import type { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { checkFormat, validate } from "../input/schema.ts";
import { unknown } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";
import type { Basis, Rule } from "../results/report.ts";
import { buildScript, parseStep } from "./build_script.ts";
import type { Case, Check } from "./case.ts";
import { digestOfCase } from "./digest.ts";
import { countCases, expandEach, Parameters } from "./each.ts";
import { citedRules, type FileSource, fileSource, VECTOR_FORMAT, type VectorSource } from "./file_schema.ts";
import { DeclarationCache, Scope } from "./scope.ts";
import { featureLevel as featureLevelSchema, flag } from "./spellings.ts";

const WEAKEST_FIRST: readonly Basis[] = ["open", "corroborated", "documented"];

function basisOf(cited: readonly string[], checks: readonly Check[], rules: ReadonlyMap<string, Rule>, path: Path) {
  const bases = cited.map((id) => {
    const rule = rules.get(id);
    if (!rule) throw new DataError([...path, "rules"], unknown("rule", id, rules.keys()));
    return rule.basis;
  });
  const basis = WEAKEST_FIRST.find((weakest) => bases.includes(weakest)) ?? null;
  const isQuestion = checks.some((check) => "outcomes" in check);
  if (isQuestion && checks.length > 1) throw new DataError(path, "A vector with outcomes has one, and no expect.");
  if (basis !== null && isQuestion !== (basis === "open")) {
    throw new DataError(
      [...path, "rules"],
      "A vector has outcomes, in place of expect, just when it cites an open rule.",
    );
  }
  return isQuestion ? "open" : basis;
}

type Part<Value> = (parameters: Parameters) => Value;

/** A piece of a vector. Many of its cases fill a piece in alike, so each filling is parsed once. */
function part<Value>(source: unknown, path: Path, parse: (filled: unknown) => Value): Part<Value> {
  const parsed = new Map<string, Value>();
  return (parameters) => {
    const filled = parameters.fill(source, path);
    const key = filled === source ? "" : JSON.stringify(filled);
    return parsed.get(key) ?? parsed.getOrInsert(key, parse(filled));
  };
}

function checkedPart<Schema extends z.ZodType>(schema: Schema, source: unknown, path: Path): Part<z.output<Schema>> {
  return part(source, path, (filled) => validate(schema, filled, path));
}

export class VectorFile {
  readonly #source: FileSource;
  readonly #cache = new DeclarationCache();
  /** Known before any case is made. */
  readonly caseCount: number;

  constructor(data: unknown, private readonly rules: ReadonlyMap<string, Rule>) {
    checkFormat(data, VECTOR_FORMAT, "a vector file");
    this.#source = validate(fileSource, data);
    this.caseCount = this.#source.vectors.reduce(
      (sum, { each }, i) => sum + countCases(each, ["vectors", i, "each"]),
      0,
    );
  }

  /** Each case, with the place of its vector. */
  *cases(): Generator<[Case, Path]> {
    for (const [index, vector] of this.#source.vectors.entries()) {
      const path = ["vectors", index];
      const build = this.#builderOf(vector, path);
      for (const parameters of expandEach(vector.each, [...path, "each"])) {
        try {
          yield [build(parameters), path];
        } catch (error) {
          if (error instanceof DataError && vector.each) error.message += ` (In ${vector.id}${parameters.idSuffix}.)`;
          throw error;
        }
      }
    }
    new Scope(this.#source, {}, [], new Parameters(), this.#cache).checkUnused(this.#source);
  }

  #builderOf(vector: VectorSource, path: Path): (parameters: Parameters) => Case {
    const { api, suite } = this.#source;
    const levelPath = [...vector.featureLevel === undefined ? [] : path, "featureLevel"];
    const levelOf = checkedPart(
      featureLevelSchema,
      vector.featureLevel ?? this.#source.featureLevel ?? "11_0",
      levelPath,
    );
    const rulesOf = checkedPart(citedRules, vector.rules ?? [], [...path, "rules"]);
    const isUndefined = checkedPart(flag, vector.undefined ?? false, [...path, "undefined"]);
    const stepParts = vector.steps.map((step, index) => {
      const at = [...path, "steps", index];
      // A parameter or an alias may stand for several steps.
      return part(step, at, (filled) => [filled].flat().map((one) => parseStep(one, api, at)));
    });
    return (parameters) => {
      const scope = new Scope(this.#source, vector, path, parameters, this.#cache);
      const steps = stepParts.flatMap((stepsOf) => stepsOf(parameters));
      if (steps.length > LIMITS.stepsPerCase) {
        throw new DataError([...path, "steps"], `More steps than the limit of ${LIMITS.stepsPerCase}.`);
      }
      const { script, checks } = buildScript(steps, { api, featureLevel: levelOf(parameters), scope, path });
      scope.checkUnused(vector);
      const rules = rulesOf(parameters);
      return {
        id: `${suite}.${vector.id}${parameters.idSuffix}`,
        title: vector.title ?? vector.id,
        rules,
        basis: basisOf(rules, checks, this.rules, path),
        undefinedBehaviour: isUndefined(parameters),
        script,
        checks,
        digest: digestOfCase(script, checks),
      };
    };
  }
}
