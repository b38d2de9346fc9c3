/** A program's constants. Equal ones are one, so an address can be the key of what is made from it. */
export class Constants {
  readonly #names = new Map<string, string>();
  readonly #counts = new Map<string, number>();
  #pending: string[] = [];

  /** The name of what `key` stands for. At its first use, `define` gives its definition. */
  named(stem: string, key: string, define: (name: string) => string): string {
    return this.#names.getOrInsertComputed(`${stem} ${key}`, () => {
      const count = (this.#counts.get(stem) ?? 0) + 1;
      this.#counts.set(stem, count);
      this.#pending.push(define(`${stem}_${count}`));
      return `${stem}_${count}`;
    });
  }

  addressOf(stem: string, type: string, initialiser: string): string {
    return `&${this.named(stem, type + initialiser, (name) => `static const ${type} ${name} = ${initialiser};`)}`;
  }

  array(stem: string, type: string, items: readonly string[]): string {
    const body = items.map((item) => `  ${item},\n`).join("");
    return this.named(stem, `${type}[]${body}`, (name) => `static const ${type} ${name}[] = {\n${body}};`);
  }

  /** The definitions that are new since the last call. */
  take(): string[] {
    const definitions = this.#pending;
    this.#pending = [];
    return definitions;
  }
}
