// Results as they come, so that `--resume` can finish a run that was killed.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { z } from "../deps/zod.ts";
import { causeOf, readText } from "../input/text_file.ts";
import { LIMITS } from "../limits.ts";
import { identityChange } from "../results/identity.ts";
import { reportSchema, type Result, resultSchema } from "../results/report.ts";
import { UserError } from "../user_error.ts";
import { makeFolder, writePieces } from "./atomic_write.ts";

const FLUSH_MILLISECONDS = 1000;

const headSchema = z.object({
  suiteDigest: z.string(),
  adapter: reportSchema.shape.adapter,
  /** The flags that chose the adapter. A journal of omcts 1.0 has none. */
  options: z.array(z.string()).optional(),
});

/** What has to be the same for earlier results to be worth keeping. */
export type JournalHead = z.infer<typeof headSchema>;

export interface UnfinishedRun {
  readonly path: string;
  readonly results: readonly Result[];
}

/** The journals in a folder that no running process holds, oldest first. */
function abandonedJournals(folder: string): string[] {
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) =>
    /^journal-.*\.jsonl$/.test(name)
  );
  return names.sort().map((name) => join(folder, name)).filter((path) => {
    try {
      using file = Deno.openSync(path);
      return file.tryLockSync(true);
    } catch {
      return false;
    }
  });
}

function parseLine<Entry>(line: string, schema: z.ZodType<Entry>): Entry | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    // A kill or a full disk tore this line. Its case runs again.
    return undefined;
  }
}

function changeSince(stored: JournalHead, { suiteDigest, adapter, options }: JournalHead): string | undefined {
  if (stored.suiteDigest !== suiteDigest) return "the suite has changed";
  if (!stored.options) {
    // Adapters have gained details since then, so it answers only for those that it has.
    const details = Object.entries(adapter.details ?? {}).filter(([key]) => key in (stored.adapter.details ?? {}));
    return identityChange(stored.adapter, { ...adapter, details: Object.fromEntries(details) });
  }
  if (JSON.stringify(stored.options) !== JSON.stringify(options)) return `it was run with ${stored.options.join(" ")}`;
  return identityChange(stored.adapter, adapter);
}

/** The latest unfinished run of this suite and adapter in a folder. Throws if the folder has only those of others. */
export function findUnfinishedRun(folder: string, head: JournalHead): UnfinishedRun | undefined {
  let refusal: string | undefined;
  for (const path of abandonedJournals(folder).reverse()) {
    const [first = "", ...lines] = readText(path, LIMITS.reportFileBytes).split("\n");
    const stored = parseLine(first, headSchema);
    if (!stored) continue;
    const change = changeSince(stored, head);
    if (!change) return { path, results: lines.flatMap((line) => parseLine(line, resultSchema) ?? []) };
    refusal ??= `Cannot resume from ${path}, which is of another suite or implementation: ${change}.`;
  }
  if (refusal) throw new UserError(`${refusal} Leave out --resume.`);
  return undefined;
}

/** Each run has a file of its own, locked while it lives, so two runs can share a folder. */
export class Journal {
  readonly #folder: string;
  readonly #file: Deno.FsFile;
  readonly #timer: ReturnType<typeof setInterval>;
  #unwritten: object[];
  #failure: unknown;
  #isReported = false;

  /** A resumed run adds to the journal that it took up. A copy could be cut short, and would then hide it. */
  constructor(folder: string, head: JournalHead, resumed?: UnfinishedRun) {
    makeFolder(folder);
    this.#folder = folder;
    const path = resumed?.path ?? join(folder, `journal-${Date.now()}-${Deno.pid}.jsonl`);
    try {
      this.#file = Deno.openSync(path, { write: true, createNew: !resumed });
      this.#file.lockSync(true);
      this.#file.seekSync(0, Deno.SeekMode.End);
    } catch (error) {
      throw new UserError(`Cannot write in ${folder}: ${causeOf(error)}`);
    }
    // The head comes again in a resumed journal, where it ends a line that was torn.
    this.#unwritten = [head];
    this.#flush();
    this.#timer = setInterval(() => this.#flush(), FLUSH_MILLISECONDS);
  }

  add(result: Result): void {
    this.#unwritten.push(result);
  }

  /** Puts the results so far on the disk itself, where they survive a halt of the machine. */
  secure(): void {
    this.#flush({ sync: true });
  }

  /** Once a report holds every result, the journals of this run and of dead ones have served. */
  markReported(): void {
    this.#isReported = true;
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    if (!this.#isReported) this.#flush();
    this.#file.close();
    if (this.#isReported) abandonedJournals(this.#folder).forEach((path) => rmSync(path, { force: true }));
  }

  #flush({ sync = false } = {}): void {
    const lines = this.#unwritten.values().map(asciiLine);
    this.#unwritten = [];
    if (this.#failure) return;
    try {
      writePieces(this.#file, lines);
      if (sync) this.#file.syncDataSync();
    } catch (error) {
      // The run goes on without a journal. If the disk stays full, writing the report will say so.
      this.#failure = error;
    }
  }
}

/** ASCII only, so that a line torn in the middle of a character cannot spoil the file's encoding. */
function asciiLine(value: object): string {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(/[\u0080-\uffff]/g, escaped)}\n`;
}
