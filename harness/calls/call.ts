// A call is declared once. Its vector form, wire form, schemas, printed form and line in the manual follow from that.
import type { Feature } from "../contract/features.ts";
import { z } from "../deps/zod.ts";
import { DataError, type Path } from "../input/data_error.ts";
import { keys } from "../input/schema.ts";
import { NOT_GIVEN, type Parameter, type Site } from "./parameter.ts";
import { type Argument, showCall } from "./printing.ts";

/** In the order of the wire form, which case digests depend on. */
type Parameters<Scene = never> = Readonly<Record<string, Parameter<Scene>>>;
type Shape<Of extends Parameters, Form extends "vector" | "wire"> = { -readonly [Key in keyof Of]: Of[Key][Form] };

/** The arguments as a vector gives them. */
export type Given<Of extends Parameters> = z.output<z.ZodObject<Shape<Of, "vector">>>;
/** The arguments as an adapter gets them. */
export type Sent<Of extends Parameters> = z.output<z.ZodObject<Shape<Of, "wire">>>;

export interface Particulars<Scene, Step> {
  /** What an adapter must know beyond Direct3D's own page. It goes into the schema. */
  readonly about?: string;
  /** The addition to the protocol that the whole call belongs to. */
  readonly feature?: Feature;
  /** What a vector calls it. Default: its own name. */
  readonly names?: readonly string[];
  /** Checks what no one argument shows, and notes in the scene what later steps must know. */
  follow?(step: Step, scene: Scene, path: Path): void;
  /** Default: its name, and its arguments in order. */
  print?(step: Step): string;
}

export interface Call<Scene = never, Of extends Parameters = Parameters> extends Particulars<Scene, Sent<Of>> {
  readonly parameters: Of;
}

/** The calls of one topic or of one API, by name. */
export type Calls = Readonly<Record<string, Call>>;

/** The steps of a script. */
export type StepOf<Table extends Calls> = {
  [Name in keyof Table]: { call: Name } & Sent<Table[Name]["parameters"]>;
}[keyof Table];

/** The steps of a vector. */
export type SourceOf<Table extends Calls> = {
  [Name in keyof Table]: { readonly name: Name; readonly args: Given<Table[Name]["parameters"]> };
}[keyof Table];

/** Gives the function that declares the calls of one API. */
export function callsOn<Scene>() {
  return <Of extends Parameters<Scene>>(
    parameters: Of,
    particulars: Particulars<Scene, Sent<Of>> = {},
  ): Call<Scene, Of> => ({ parameters, ...particulars });
}

/** The keys that a vector may give, with their schemas. */
export function vectorShapeOf({ parameters }: Call): Record<string, z.ZodType> {
  const shape: Record<string, z.ZodType> = {};
  for (const [key, { vector, alias }] of Object.entries(parameters)) {
    if (vector !== NOT_GIVEN) shape[key] = vector;
    if (alias) shape[alias] = vector;
  }
  return shape;
}

export function vectorSchemaOf(call: Call): z.ZodObject {
  return keys(vectorShapeOf(call));
}

export function wireSchemaOf(name: string, { parameters, about }: Call): z.ZodObject {
  const shape = Object.fromEntries(Object.entries(parameters).map(([key, { wire }]) => [key, wire]));
  const schema = z.object({ call: z.literal(name), ...shape });
  return about ? schema.describe(about) : schema;
}

type AnyStep = Readonly<Record<string, unknown>>;

/** Turns the step of a vector into that of a script. */
export function resolveCall(call: string, declared: Call, site: Omit<Site<never>, "earlier">): AnyStep {
  const { args, scene, path } = site;
  const step: Record<string, unknown> = { call };
  for (const [key, parameter] of Object.entries(declared.parameters)) {
    const { alias } = parameter;
    const usedKey = alias && args[alias] !== undefined ? alias : key;
    if (usedKey !== key && args[key] !== undefined) {
      throw new DataError(path, `${key} and ${alias} are the same argument. Give one.`);
    }
    const value = parameter.resolve(args[usedKey], { ...site, earlier: step, path: [...path, usedKey] });
    if (value !== undefined) step[key] = value;
  }
  declared.follow?.(step, scene, path);
  return step;
}

/** The step as a line of a program. */
export function printCall(declared: Call, step: AnyStep): string {
  let prefix = "";
  const args: Argument[] = [];
  for (const [key, parameter] of Object.entries(declared.parameters)) {
    const place = parameter.place?.(step[key]);
    if (place) prefix = `${place}: `;
    if (!parameter.place && step[key] !== undefined) args.push(step[key] as Argument);
  }
  return prefix + (declared.print?.(step) ?? showCall(String(step.call), args));
}

export function featuresOfCall({ feature, parameters }: Call, step: AnyStep): Feature[] {
  const ofArguments = Object.entries(parameters).map(([key, parameter]) => {
    const value = step[key];
    return value === undefined || value === null ? undefined : parameter.feature?.(value);
  });
  return [feature, ...ofArguments].filter((used) => used !== undefined);
}
