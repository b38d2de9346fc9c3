// Declares a uniform struct once, for WGSL and for the code that fills it.
import type { Real } from "../../../../../harness/contract/mod.ts";

interface Values {
  u32: number | boolean;
  f32: Real;
  vec4u: readonly number[];
  vec4f: readonly Real[];
  "array<vec4u, 8>": readonly number[];
}

type Fields = Readonly<Record<string, keyof Values>>;

const WORDS: Record<keyof Values, number> = { u32: 1, f32: 1, vec4u: 4, vec4f: 4, "array<vec4u, 8>": 32 };
const VECTOR_WORDS = 4;

export interface Struct<Declared extends Fields> {
  readonly wgsl: string;
  pack(values: { readonly [Name in keyof Declared]: Values[Declared[Name]] }): ArrayBuffer;
}

function align(words: number, alignment: number): number {
  return Math.ceil(words / alignment) * alignment;
}

export function struct<const Declared extends Fields>(name: string, declared: Declared): Struct<Declared> {
  let end = 0;
  const fields = Object.entries(declared).map(([field, type]) => {
    const start = align(end, Math.min(WORDS[type], VECTOR_WORDS));
    end = start + WORDS[type];
    return { field, type, start };
  });
  return {
    wgsl: `struct ${name} { ${fields.map(({ field, type }) => `${field}: ${type}`).join(", ")} }`,
    pack(values) {
      const words = new Uint32Array(align(end, VECTOR_WORDS));
      const floats = new Float32Array(words.buffer);
      for (const { field, type, start } of fields) {
        const destination = type === "f32" || type === "vec4f" ? floats : words;
        destination.set([values[field]].flat().map(Number), start);
      }
      return words.buffer;
    },
  };
}

/** WGSL constants for the positions of names in a list. */
export function enumeration(prefix: string, names: readonly string[]): string {
  return names.map((name, index) => `const ${prefix}_${name} = ${index}u;`).join("\n");
}
