import { writeAll } from "../harness/store/atomic_write.ts";
import { showControls } from "../reports/escape.ts";

/** Writes a line to standard output. A reader that has had enough, such as `head`, is no error. */
export function print(text: string): void {
  try {
    writeAll(Deno.stdout, `${text}\n`);
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}

/** Writes a line to standard error. It may quote a user's file, so control characters are spelt out. */
export function note(text: string): void {
  console.error("%s", showControls(text));
}

export function wantsColour(): boolean {
  return !Deno.noColor && Deno.stdout.isTerminal();
}

/** A line on standard error that is redrawn in place. It shows only on a terminal. */
export class ProgressLine {
  readonly #isShown = Deno.stderr.isTerminal() && Deno.env.get("TERM") !== "dumb";
  #width = 0;
  #drawnAt = 0;

  update(text: () => string): void {
    if (!this.#isShown || performance.now() - this.#drawnAt < 100) return;
    this.#drawnAt = performance.now();
    const line = text();
    writeAll(Deno.stderr, `\r${line.padEnd(this.#width)}`);
    this.#width = line.length;
  }

  clear(): void {
    if (this.#width > 0) writeAll(Deno.stderr, `\r${" ".repeat(this.#width)}\r`);
    this.#width = 0;
  }
}
