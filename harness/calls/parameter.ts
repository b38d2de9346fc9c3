// One parameter of a call: how a vector spells it, what an adapter gets, and the way from one to the other.
import type { Feature } from "../contract/features.ts";
import { z } from "../deps/zod.ts";
import type { Path } from "../input/data_error.ts";
import { flag } from "../vectors/spellings.ts";

type Values = Readonly<Record<string, unknown>>;

/** Where an argument stands. `Args` and `Earlier` name the other arguments that a parameter looks at. */
export interface Site<Scene, Args = Values, Earlier = Values> {
  /** What the case's earlier steps have done. */
  readonly scene: Scene;
  /** The step's name in the vector. */
  readonly name: string;
  /** As the vector gives them. */
  readonly args: Args;
  /** The parameters before this one, as the adapter gets them. */
  readonly earlier: Earlier;
  readonly path: Path;
}

export interface Parameter<Scene = unknown, Vector extends z.ZodType = z.ZodType, Wire extends z.ZodType = z.ZodType> {
  /** `NOT_GIVEN` where the argument follows from others. */
  readonly vector: Vector;
  readonly wire: Wire;
  /** A second key that a vector may use for it. */
  readonly alias?: string;
  /** Fills in the default, and checks the objects that it names. Undefined leaves the key off the wire. */
  resolve(given: z.output<Vector>, site: Site<Scene>): z.output<Wire>;
  /** The addition to the protocol that this value needs, if any. */
  feature?(value: NonNullable<z.output<Wire>>): Feature | undefined;
  /** Set if it says where the call is made. It is then printed before the call, and not as an argument. */
  place?(value: z.output<Wire>): string | undefined;
}

export const NOT_GIVEN: z.ZodOptional<z.ZodNever> = z.never().optional();

export function parameter<Scene, Vector extends z.ZodType, Wire extends z.ZodType>(
  declared: Parameter<Scene, Vector, Wire>,
): Parameter<Scene, Vector, Wire> {
  return declared;
}

/** A value that goes to the adapter as it is. */
export function required<Wire extends z.ZodType>(vector: z.ZodType<z.output<Wire>>, wire: Wire) {
  return parameter({ vector, wire, resolve: (given) => given });
}

export function defaulted<Wire extends z.ZodType>(
  vector: z.ZodType<z.output<Wire>>,
  wire: Wire,
  fallback: NoInfer<z.output<Wire>>,
) {
  return parameter({ vector: vector.optional(), wire, resolve: (given) => given ?? fallback });
}

/** False unless it is given. */
export function option(meaning: string) {
  return defaulted(flag, z.boolean().describe(meaning), false);
}

/** An addition to protocol 1. It is sent only when it is given. */
export function added<Wire extends z.ZodType>(feature: Feature, vector: z.ZodType<z.output<Wire>>, wire: Wire) {
  return parameter({
    vector: vector.nullish(),
    wire: wire.optional(),
    resolve: (given) => given ?? undefined,
    feature: () => feature,
  });
}
