/** Numbers strings in the order that they first appear. */
export class Pool {
  readonly #indexes = new Map<string, number>();

  readonly add = (text: string): number => {
    let index = this.#indexes.get(text);
    if (index === undefined) this.#indexes.set(text, index = this.#indexes.size);
    return index;
  };

  list(): string[] {
    return [...this.#indexes.keys()];
  }
}
