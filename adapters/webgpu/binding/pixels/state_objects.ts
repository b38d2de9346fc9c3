import { isDeepStrictEqual } from "node:util";
import { named, UNKNOWN_OBJECT } from "../../../../harness/contract/mod.ts";

export interface StateObject<Description> {
  readonly description: Description;
  /** The first name under which the case asked for it. */
  name: string;
}

/** A device's state objects of one kind. Equal descriptions share one. */
export class StateObjects<Description> {
  readonly #objects: StateObject<Description>[] = [];

  constructor(
    private readonly declared: Readonly<Record<string, Description>>,
    private readonly normalise: (description: Description) => Description,
  ) {}

  has(name: string): boolean {
    return Object.hasOwn(this.declared, name);
  }

  create(given: Description): StateObject<Description> {
    const description = this.normalise(given);
    const existing = this.#objects.find((object) => isDeepStrictEqual(object.description, description));
    if (existing) return existing;
    const object = { description, name: UNKNOWN_OBJECT };
    this.#objects.push(object);
    return object;
  }

  named(name: string): StateObject<Description> {
    const object = this.create(named(this.declared, name));
    if (object.name === UNKNOWN_OBJECT) object.name = name;
    return object;
  }
}
