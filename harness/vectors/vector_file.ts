// Expands the vectors of one file into cases.
import type { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { checkFormat, validate } from "../input/schema.ts";
import { unknown } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";
import type { Basis, Rule } from "../results/report.ts";
import { buildScript, parseStep, type PlacedStep } from "./build_script.ts";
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
      for (const parameters of expandEach(vector.each, [...path, "each"])) {
        try {
          yield [this.#build(vector, parameters, path), path];
        } catch (error) {
          if (error instanceof DataError && vector.each) error.message += ` (In ${vector.id}${parameters.idSuffix}.)`;
          throw error;
        }
      }
    }
    new Scope(this.#source, {}, [], new Parameters(), this.#cache).checkUnused(this.#source);
  }

  #build(vector: VectorSource, parameters: Parameters, path: Path): Case {
    const { api, suite } = this.#source;
    const scope = new Scope(this.#source, vector, path, parameters, this.#cache);
    const levelPath = [...vector.featureLevel === undefined ? [] : path, "featureLevel"];
    const featureLevel = this.#checked(
      featureLevelSchema,
      vector.featureLevel ?? this.#source.featureLevel ?? "11_0",
      parameters,
      levelPath,
    );
    const rules = this.#checked(citedRules, vector.rules, parameters, [...path, "rules"]) ?? [];
    const undefinedBehaviour = this.#checked(flag, vector.undefined ?? false, parameters, [...path, "undefined"]);
    const steps = vector.steps.flatMap((step, index) => this.#steps(step, parameters, [...path, "steps", index]));
    if (steps.length > LIMITS.stepsPerCase) {
      throw new DataError([...path, "steps"], `More steps than the limit of ${LIMITS.stepsPerCase}.`);
    }
    const { script, checks } = buildScript(steps, { api, featureLevel, scope, path });
    scope.checkUnused(vector);
    return {
      id: `${suite}.${vector.id}${parameters.idSuffix}`,
      title: vector.title ?? vector.id,
      rules,
      basis: basisOf(rules, checks, this.rules, path),
      undefinedBehaviour,
      script,
      checks,
      digest: digestOfCase(script, checks),
    };
  }

  /** A parameter or an alias may stand for several steps. */
  #steps(step: unknown, parameters: Parameters, path: Path): PlacedStep[] {
    const parse = (filled: unknown) =>
      (Array.isArray(filled) ? filled : [filled]).map((one) => parseStep(one, this.#source.api, path));
    return this.#parsed(step, parameters, path, parse);
  }

  #checked<Schema extends z.ZodType>(
    schema: Schema,
    source: unknown,
    parameters: Parameters,
    path: Path,
  ): z.output<Schema> {
    return this.#parsed(source, parameters, path, (filled) => validate(schema, filled, path));
  }

  /** Many cases of a vector fill a part in alike, so each filling is checked once. */
  #parsed<Value>(source: unknown, parameters: Parameters, path: Path, parse: (filled: unknown) => Value): Value {
    const filled = parameters.fill(source, path);
    return this.#cache.get(path.join(), filled === source ? "" : JSON.stringify(filled), () => parse(filled));
  }
}
