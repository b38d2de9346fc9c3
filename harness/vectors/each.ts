// `each`: one vector becomes one case for every combination of its parameters.
import { DataError, isMap, type Path } from "../input/data_error.ts";
import { quote, unknown } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";
import type { VectorSource } from "./file_schema.ts";

interface Choice {
  readonly idPart: string;
  readonly values: readonly (readonly [string, unknown])[];
}

function idWord(value: unknown, path: Path): string {
  if (typeof value === "object" && value !== null) {
    throw new DataError(path, "A list or a map gives no id. Name the rows: write `name: value` for each.");
  }
  const text = String(value).toLowerCase().replace(/^-/, "minus_").replace(/[.-]/g, "_");
  if (!/^[a-z0-9_]+$/.test(text)) throw new DataError(path, `${quote(value)} cannot be part of an id. Name the rows.`);
  return text;
}

function choicesOf(name: string, source: unknown[] | Record<string, unknown>, path: Path): Choice[] {
  const rows = Object.entries(source);
  if (rows.length === 0) throw new DataError(path, `The parameter ${quote(name)} has no rows.`);
  return rows.map(([key, value]) => ({
    idPart: `.${name.toLowerCase()}_${idWord(Array.isArray(source) ? value : key, [...path, key])}`,
    values: isMap(value) ? [[name, value], ...Object.entries(value)] : [[name, value]],
  }));
}

/** How many cases a vector stands for. Refuses too many before making any. */
export function countCases(each: VectorSource["each"], path: Path): number {
  const count = Object.values(each ?? {}).reduce((product, source) => product * Object.keys(source).length, 1);
  if (count > LIMITS.casesPerVector) {
    throw new DataError(path, `This each gives ${count} cases, above the limit of ${LIMITS.casesPerVector}.`);
  }
  return count;
}

/** Every combination of a vector's parameters; the first parameter varies slowest. */
export function* expandEach(each: VectorSource["each"], path: Path): Generator<Parameters> {
  const axes = Object.entries(each ?? {}).map(([name, source]) => choicesOf(name, source, [...path, name]));
  const owners = new Map<string, Choice[]>();
  for (const axis of axes) {
    for (const [name] of axis.flatMap((choice) => choice.values)) {
      if ((owners.get(name) ?? axis) !== axis) throw new DataError(path, `Two parameters both define $${name}.`);
      owners.set(name, axis);
    }
  }
  for (let index = 0, count = countCases(each, path); index < count; index++) {
    let block = count;
    yield new Parameters(axes.map((axis) => axis[Math.floor(index / (block /= axis.length)) % axis.length]!));
  }
}

const PLACEHOLDER_FREE = new WeakMap<object, boolean>();

/** Whether a value reads the same in every case. */
export function isConstant(value: unknown): boolean {
  if (typeof value === "string") return !value.startsWith("$");
  if (typeof value !== "object" || value === null) return true;
  let constant = PLACEHOLDER_FREE.get(value);
  if (constant === undefined) {
    constant = Object.values(value).every(isConstant) && (Array.isArray(value) || Object.keys(value).every(isConstant));
    PLACEHOLDER_FREE.set(value, constant);
  }
  return constant;
}

/** The value of each `$name` in one case. */
export class Parameters {
  readonly idSuffix: string = "";
  readonly #values = new Map<string, unknown>();
  #filled = 0;

  constructor(choices: readonly Choice[] = []) {
    for (const { idPart, values } of choices) {
      this.idSuffix += idPart;
      for (const [name, value] of values) this.#values.set(name, value);
    }
  }

  /** Replaces each `$name`, as a value or as a key. A part that has none is returned as the same object. */
  fill(value: unknown, path: Path, depth = 0): unknown {
    if (isConstant(value)) return value;
    if (depth > LIMITS.nesting || ++this.#filled > LIMITS.valuesPerCase) {
      throw new DataError(path, "The parameters refer to each other in a circle, or grow past the limit of a case.");
    }
    if (typeof value === "string") {
      const name = value.slice(1);
      if (!this.#values.has(name)) {
        throw new DataError(path, unknown("parameter", value, [...this.#values.keys()].map((known) => `$${known}`)));
      }
      return this.fill(this.#values.get(name), path, depth + 1);
    }
    if (Array.isArray(value)) return value.map((item) => this.fill(item, path, depth + 1));
    const filled: Record<string, unknown> = {};
    for (const key in value as object) {
      const name = this.fill(key, path, depth + 1);
      if ((typeof name !== "string" && typeof name !== "number") || name === "__proto__") {
        throw new DataError(path, `${key} is used as a key, but stands for ${quote(name)}.`);
      }
      if (Object.hasOwn(filled, name)) throw new DataError(path, `The key ${quote(name)} is repeated, through ${key}.`);
      filled[name] = this.fill((value as Record<string, unknown>)[key], path, depth + 1);
    }
    return filled;
  }
}
