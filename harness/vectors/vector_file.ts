// Expands the vectors of one file into cases.
import { type Api, APIS } from "../contract/constants.ts";
import type { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { checkFormat, validate } from "../input/schema.ts";
import { unknown } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";
import type { Basis, Rule } from "../results/report.ts";
import { type Variant, variantsOf } from "./across.ts";
import { buildScript, parseStep } from "./build_script.ts";
import type { Case, Check } from "./case.ts";
import { deferSteps } from "./deferring.ts";
import { digestOfCase } from "./digest.ts";
import { type Choice, countCases, expandEach } from "./each.ts";
import {
  citedRules,
  type declarations,
  type FileSource,
  fileSource,
  VECTOR_FORMAT,
  vectorContext,
  type VectorSource,
} from "./file_schema.ts";
import { expandOutputSteps } from "./output_steps.ts";
import { Parameters, type Values } from "./parameters.ts";
import { DeclarationCache, Scope } from "./scope.ts";
import { NOTHING_SHARED, type Shared, type SharedReader } from "./shared_file.ts";
import { featureLevel as featureLevelSchema, flag, spellReal } from "./spellings.ts";
import type { PlacedStep } from "./step_schema.ts";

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
  const mayAsk = basis === "open" || cited.some((id) => rules.get(id)!.wasOpen);
  if (basis !== null && (isQuestion ? !mayAsk : basis === "open")) {
    throw new DataError(
      [...path, "rules"],
      "A vector has outcomes, in place of expect, just when it cites an open rule.",
    );
  }
  return isQuestion ? "open" : basis;
}

/** A vector, its file, or the shared file. */
interface Level {
  readonly source: Pick<VectorSource, keyof typeof declarations>;
  readonly path: Path;
}

function valuesOf(nearestFirst: readonly Level[]): Values {
  return new Map(nearestFirst.toReversed().flatMap(({ source }) => Object.entries(source.values ?? {})));
}

function withCited(rules: readonly string[], cites: unknown, path: Path): string[] {
  return [...new Set([...rules, ...validate(citedRules, cites, [...path, "across"])])];
}

function tooManySteps(path: Path): DataError {
  return new DataError(path, `More steps than the limit of ${LIMITS.stepsPerCase}.`);
}

/** A parameter or an alias may stand for several steps, which lie in lists within lists. */
function stepsIn(filled: unknown, path: Path): unknown[] {
  const steps: unknown[] = [];
  let lists = 0;
  const collect = (item: unknown) => {
    if (Array.isArray(item) && ++lists > LIMITS.valuesPerCase) throw tooManySteps(path);
    if (Array.isArray(item)) item.forEach(collect);
    else if (steps.push(item) > LIMITS.stepsPerCase) throw tooManySteps(path);
  };
  collect(filled);
  return steps;
}

/** JSON would make one key of NaN and infinity, and of both zeros. Telling them apart is slow, and few steps need it. */
function keyOfStep(step: unknown): string {
  const text = JSON.stringify(step);
  return /paint|Clear\w*View|blendFactor|texels|Bounds|RenderPass/.test(text)
    ? JSON.stringify(step, (_, it) => spellReal(it))
    : text;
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

type SourceOfApi = FileSource & { readonly api: Api };

export class VectorFile {
  readonly #source: SourceOfApi;
  readonly #shared: Shared;
  readonly #variants: readonly (readonly Variant[])[];
  readonly #cache = new DeclarationCache();
  /** Known before any case is made. */
  readonly caseCount: number = 0;
  /** The steps that the vectors list, over all their cases. A parameter may stand for more. */
  readonly listedSteps: number = 0;

  /** One for each API that the file is for. */
  static allIn(data: unknown, rules: ReadonlyMap<string, Rule>, readShared?: SharedReader): VectorFile[] {
    checkFormat(data, VECTOR_FORMAT, "a vector file");
    const source = validate(fileSource, data);
    const { api, suite, use, vectors } = source;
    const stray = vectors.findIndex((vector) => vector.api && api !== "both");
    if (stray >= 0) throw new DataError(["vectors", stray, "api"], "A vector has an api only in a file for both.");
    return (api === "both" ? APIS : [api]).map((one) => {
      const used = typeof use === "object" ? use[one] : use;
      const shared = used !== undefined && readShared ? readShared(used) : NOTHING_SHARED;
      return new VectorFile({ ...source, api: one, suite: api === "both" ? `${one}.${suite}` : suite }, rules, shared);
    });
  }

  private constructor(source: SourceOfApi, private readonly rules: ReadonlyMap<string, Rule>, shared: Shared) {
    const { api, vectors } = this.#source = source;
    this.#shared = shared;
    this.#variants = vectors.map((vector, index) =>
      (vector.api ?? api) === api ? variantsOf(vector, shared, ["vectors", index]) : []
    );
    for (const [index, { each, steps }] of vectors.entries()) {
      const cases = countCases(each, ["vectors", index, "each"]) * this.#variants[index]!.length;
      this.caseCount += cases;
      this.listedSteps += cases * steps.length;
    }
  }

  /** Each case, with the place of its vector. */
  *cases(): Generator<[Case, Path]> {
    for (const [index, vector] of this.#source.vectors.entries()) {
      const path = ["vectors", index];
      const build = this.#builderOf(vector, path);
      for (const choice of expandEach(vector.each, [...path, "each"])) {
        for (const variant of this.#variants[index]!) {
          const id = vector.id + choice.idPart + variant.idPart;
          try {
            yield [build(id, choice, variant), path];
          } catch (error) {
            if (error instanceof DataError && id !== vector.id) error.message += ` (In ${id}.)`;
            throw error;
          }
        }
      }
    }
    const levels = this.#levelsOf({}, []);
    new Scope(levels, new Parameters(valuesOf(levels)), this.#cache).checkUnused(this.#source);
  }

  /** What holds for a vector, the nearest first. */
  #levelsOf(vector: Level["source"], path: Path): Level[] {
    return [{ source: vector, path }, { source: this.#source, path: [] }, { source: this.#shared, path: ["use"] }];
  }

  #builderOf(vector: VectorSource, path: Path): (id: string, choice: Choice, variant: Variant) => Case {
    const { api, suite } = this.#source;
    const levels = this.#levelsOf(vector, path);
    const values = valuesOf(levels);
    const nearest = <Schema extends z.ZodType>(key: "featureLevel" | "context", schema: Schema, fallback: string) => {
      const level = levels.find(({ source }) => source[key] !== undefined && source[key] !== null);
      return checkedPart(schema, level?.source[key] ?? fallback, [...level?.path ?? [], key]);
    };
    const featureLevelOf = nearest("featureLevel", featureLevelSchema, "11_0");
    const contextOf = nearest("context", vectorContext, "immediate");
    const rulesOf = checkedPart(citedRules, vector.rules ?? [], [...path, "rules"]);
    const isUndefined = checkedPart(flag, vector.undefined ?? false, [...path, "undefined"]);
    const stepParts = vector.steps.map((step, index) => {
      const at = [...path, "steps", index];
      const parsed = new Map<string, PlacedStep>();
      const parse = (one: unknown) => parsed.getOrInsertComputed(keyOfStep(one), () => parseStep(one, api, at));
      return (parameters: Parameters) => stepsIn(parameters.fill(step, at), at).map(parse);
    });
    return (id, choice, variant) => {
      const parameters = new Parameters(values, new Map([...variant.values, ...choice.values]));
      const scope = new Scope(levels, parameters, this.#cache);
      let steps = expandOutputSteps(stepParts.flatMap((stepsOf) => stepsOf(parameters)), scope);
      if (contextOf(parameters) === "deferred") {
        if (api !== "d3d11") throw new DataError(path, "Only Direct3D 11 has a deferred context.");
        steps = deferSteps(steps);
      }
      if (steps.length > LIMITS.stepsPerCase) throw tooManySteps([...path, "steps"]);
      const { script, checks } = buildScript(steps, { api, featureLevel: featureLevelOf(parameters), scope, path });
      scope.checkUnused(vector);
      const own = rulesOf(parameters);
      const rules = variant.rows ? withCited(own, parameters.fill(variant.cites, path), path) : own;
      return {
        id: `${suite}.${id}`,
        title: vector.title ?? vector.id,
        rules,
        basis: basisOf(rules, checks, this.rules, path),
        ...variant.rows && { setting: variant.rows },
        undefinedBehaviour: isUndefined(parameters),
        script,
        checks,
        digest: digestOfCase(script, checks),
      };
    };
  }
}
