const NEWLINE = 10;

/** Cuts a stream of bytes into lines, holding at most `limit` bytes of an unfinished one. */
export class LineSplitter {
  readonly #decoder = new TextDecoder();
  readonly #limit: number;
  #unfinished = "";
  #unfinishedBytes = 0;

  constructor(limit = Infinity) {
    this.#limit = limit;
  }

  /** The lines that this chunk completes. Throws a RangeError on a line past the limit. */
  push(chunk: Uint8Array): string[] {
    const firstEnd = chunk.indexOf(NEWLINE);
    this.#unfinishedBytes += firstEnd < 0 ? chunk.length : firstEnd;
    if (this.#unfinishedBytes > this.#limit) throw new RangeError(`a line longer than ${this.#limit} bytes`);
    const text = this.#decoder.decode(chunk, { stream: true });
    if (firstEnd < 0) {
      this.#unfinished += text;
      return [];
    }
    const lines = (this.#unfinished + text).split("\n");
    this.#unfinished = lines.pop() ?? "";
    this.#unfinishedBytes = chunk.length - chunk.lastIndexOf(NEWLINE) - 1;
    return lines;
  }
}
