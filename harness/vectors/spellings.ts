// The scalars of a vector, in every spelling that someone who works from the Direct3D headers would use.
import { z } from "../deps/zod.ts";
import { FEATURE_LEVELS, KEEP } from "../contract/constants.ts";
import { FORMAT_NAMES } from "../contract/formats.ts";
import { quote } from "../input/suggest.ts";
import { LIMITS } from "../limits.ts";

function respelt<Schema extends z.ZodType>(schema: Schema, respell: (text: string) => unknown) {
  return z.preprocess((value) => typeof value === "string" ? respell(value.trim()) : value, schema);
}

/** One of a few lower-case words, in either letter case. */
export function word<const Words extends readonly [string, ...string[]]>(words: Words) {
  return respelt(z.enum(words), (text) => text.toLowerCase());
}

/** An enumerator, in either letter case, with or without the prefix that its header gives it. */
export function enumerator<const Names extends readonly [string, ...string[]]>(names: Names, prefix: string) {
  return respelt(z.enum(names), (text) => text.toUpperCase().replace(new RegExp(`^D3D1[12]_${prefix}_`), ""));
}

export const format = respelt(z.enum(FORMAT_NAMES), (text) => text.toUpperCase().replace(/^DXGI_FORMAT_/, ""));

function levelIn(value: unknown): unknown {
  if (typeof value === "number" && Number.isInteger(value * 10)) return value.toFixed(1).replace(".", "_");
  return typeof value === "string" ? value.replace(/^D3D_FEATURE_LEVEL_/i, "").replace(".", "_") : value;
}

export const featureLevel = z.preprocess(levelIn, z.enum(FEATURE_LEVELS));

function numberIn(text: string): number | string {
  const digits = /^(-?\d+|0x[\da-f]+)u?$/i.exec(text)?.[1];
  return digits === undefined ? text : Number(digits);
}

export function whole(min: number, max: number) {
  return respelt(z.int().min(min).max(max), numberIn);
}

export const uint = whole(0, KEEP);
export const flag = respelt(z.boolean(), (text) => /^(true|false)$/i.test(text) ? /^t/i.test(text) : text);

const SPECIAL_REALS = ["NaN", "Infinity", "-Infinity", "-0"] as const;

/** JSON has no form for these numbers, so they go as text. */
export function spellReal(value: unknown): unknown {
  if (typeof value !== "number" || (Number.isFinite(value) && !Object.is(value, -0))) return value;
  return value === 0 ? "-0" : String(value);
}

function realIn(value: unknown): unknown {
  if (typeof value !== "string") return spellReal(value);
  const text = value.trim().replace(/^\+?(-?)inf(inity)?$/i, "$1Infinity").replace(/^nan$/i, "NaN");
  const number = Number(text.replace(/(?<=\.\d*)f$/i, ""));
  return text === "" || Number.isNaN(number) ? text : spellReal(number);
}

export const real = z.preprocess(
  realIn,
  z.union([z.number(), z.enum(SPECIAL_REALS)], {
    error: ({ input }) => `Expected a number, but found ${quote(input)}.`,
  }),
);
export const nan = z.preprocess(realIn, z.literal("NaN"));
export const fraction = z.preprocess(realIn, z.number().min(0).max(1));

const edge = whole(0, 16384);
export const rectangle = z.tuple([edge, edge, edge, edge], { error: "Expected [left, top, right, bottom]." });

/** A BOOL: true, false, or any number. */
export const bool = z.union([flag, whole(-(2 ** 31), KEEP)], { error: "Expected true, false or a whole number." })
  .transform((value) => Number(value) >>> 0);

/** A number, or the keep sentinel by its short name, its full name, -1 or 0xffffffff. */
export function numberOrKeep(fullName: string, max: number) {
  const choices = z.union([z.int().min(0).max(max), z.literal(["KEEP", fullName, -1, KEEP])], {
    error: ({ input }) => `Expected a number from 0 to ${max}, or KEEP (${fullName}), but found ${quote(input)}.`,
  });
  return respelt(choices, (text) => numberIn(text.toUpperCase()))
    .transform((value) => typeof value === "string" ? KEEP : value >>> 0);
}

const NULL_WORD = /^(null|nullptr)$/i;

/** Allows NULL, also in quotes or as nullptr. */
export function orNull<Schema extends z.ZodType>(schema: Schema) {
  return respelt(schema.nullable(), (text) => NULL_WORD.test(text) ? null : text);
}

/** What a resource, view or heap may be called. */
export const objectName = z.string().max(64).regex(/^[\p{L}_][\p{L}\p{N}_-]*$/u, {
  error: ({ input }) => `${quote(input)} cannot be a name. Use letters, digits, _ and -, and start with a letter.`,
}).refine((name) => !NULL_WORD.test(name) && !(name in Object.prototype), {
  error: ({ input }) => `${quote(input)} is reserved, and cannot be a name.`,
});

export const reference = orNull(z.string());

export function list<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).max(LIMITS.arrayLength);
}

/** A map from slot numbers. */
export function bySlot<Item extends z.ZodType>(item: Item): z.ZodRecord<z.ZodString, Item> {
  const slot = z.string().regex(/^(0|[1-9]\d{0,2})$/, { error: ({ input }) => `${quote(input)} is no slot number.` });
  return z.record(slot, item);
}

export const slotTable = z.union([list(reference), bySlot(reference)], {
  error: ({ input }) => `Expected a list of names or a map from slot to name, but found ${quote(input)}.`,
});

/** An array argument: its entries, NULL, or an address that cannot be read. */
export function pointerTo<Entries extends z.ZodType>(entries: Entries) {
  const choices = z.union([entries, z.literal("UNREADABLE")], {
    error: ({ input }) => `Expected a list, null or UNREADABLE, but found ${quote(input)}.`,
  });
  return respelt(choices.nullable(), (text) => NULL_WORD.test(text) ? null : text.toUpperCase()).optional();
}

export const viewportSize = z.tuple([whole(1, LIMITS.textureSide), whole(1, LIMITS.textureSide)]);

export type SourceSlots = z.infer<typeof slotTable>;
