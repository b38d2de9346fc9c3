/** Numbers strings in the order that they first appear. */
export class Pool {
  readonly #indexes = new Map<string, number>();

  readonly add = (text: string): number => this.#indexes.getOrInsert(text, this.#indexes.size);

  list(): string[] {
    return [...this.#indexes.keys()];
  }
}

/** Numbers values in the same way. Two are the same if their JSON is. */
export class JsonPool<Value> {
  readonly #texts = new Pool();

  readonly add = (value: Value): number => this.#texts.add(JSON.stringify(value));

  /** The JSON of each value. */
  list(): string[] {
    return this.#texts.list();
  }
}
