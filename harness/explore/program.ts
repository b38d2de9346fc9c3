import type { Api, ContextName, FeatureLevel } from "../contract/constants.ts";

/** One step as a vector spells it: `{ [name]: args }`. */
export interface Call {
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
}

/** By section, such as `views`, and then by name: declarations as a vector spells them. */
export type Objects = Readonly<
  Record<"resources" | "views" | "blendStates" | "depthStencilStates", Readonly<Record<string, Call["args"]>>>
>;

/** A sequence of calls over the objects of world.ts. Nothing is read unless a `READ` stands among them. */
export interface Program {
  readonly api: Api;
  readonly featureLevel: FeatureLevel;
  readonly calls: readonly Call[];
  /** A program that paints declares its own objects instead. */
  readonly objects?: Objects;
}

/** A slot table as a vector spells it. */
export type SlotNames = Readonly<Record<string, string | null>>;

export const PLAIN_SETTER = "OMSetRenderTargets";
export const FULL_SETTER = "OMSetRenderTargetsAndUnorderedAccessViews";
/** Its keys name the tables to read. Its values stand in for those that the reference will give. */
export const READ = "expect";

export function onContext(context: ContextName, { name, args }: Call): Call {
  return { name, args: context === "immediate" ? args : { context, ...args } };
}

/** Every word in some calls, and so every object that they name. */
export function wordsIn(calls: readonly Call[]): Set<string> {
  return new Set(JSON.stringify(calls).match(/\w+/g));
}

/** A copy of plain data with other names, in keys and in values. */
export function renamed<Data>(data: Data, names: ReadonlyMap<string, string>): Data {
  return JSON.parse(JSON.stringify(data).replace(/(?<=")\w+(?=")/g, (word) => names.get(word) ?? word));
}

export function withoutCalls(program: Program, indices: readonly number[]): Program {
  return { ...program, calls: program.calls.filter((_, index) => !indices.includes(index)) };
}

/** The latest call up to an index that may change a binding, or -1. */
export function latestChange({ calls }: Program, upTo: number): number {
  return calls.findLastIndex(({ name }, index) => index <= upTo && name !== "draw" && name !== READ);
}
