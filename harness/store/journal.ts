// Results as they come, so that `--resume` can finish a run that was killed.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { causeOf, readText } from "../input/text_file.ts";
import { LIMITS } from "../limits.ts";
import { type Report, type Result, resultSchema } from "../results/report.ts";
import { UserError } from "../user_error.ts";
import { makeFolder, writeAll } from "./atomic_write.ts";

const FLUSH_MILLISECONDS = 1000;

/** What has to be the same for earlier results to be worth keeping. */
export interface JournalHead {
  readonly suiteDigest: string;
  readonly adapter: Report["adapter"];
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

function parseLine(line: string): Result | undefined {
  try {
    return resultSchema.parse(JSON.parse(line));
  } catch {
    // The kill tore this line. Its case runs again.
    return undefined;
  }
}

/** The results of the latest unfinished run in a folder, if there is one. */
export function readJournal(folder: string, head: JournalHead): Result[] | undefined {
  const path = abandonedJournals(folder).at(-1);
  if (!path) return undefined;
  const [first, ...lines] = readText(path, LIMITS.reportFileBytes).split("\n");
  if (lines.length > 0 && first !== asciiJson(head)) {
    throw new UserError(`Cannot resume from ${path}: it is of another suite or implementation. Leave out --resume.`);
  }
  return lines.flatMap((line) => parseLine(line) ?? []);
}

/** Each run has a file of its own, locked while it lives, so two runs can share a folder. */
export class Journal {
  readonly #folder: string;
  readonly #file: Deno.FsFile;
  readonly #timer: ReturnType<typeof setInterval>;
  #unwritten: object[];
  #failure: unknown;
  #isReported = false;

  constructor(folder: string, head: JournalHead, earlier: readonly Result[]) {
    makeFolder(folder);
    this.#folder = folder;
    const path = join(folder, `journal-${Date.now()}-${Deno.pid}.jsonl`);
    try {
      this.#file = Deno.openSync(path, { write: true, createNew: true });
      this.#file.lockSync(true);
    } catch (error) {
      throw new UserError(`Cannot write in ${folder}: ${causeOf(error)}`);
    }
    this.#unwritten = [head, ...earlier];
    this.#flush();
    this.#timer = setInterval(() => this.#flush(), FLUSH_MILLISECONDS);
  }

  add(result: Result): void {
    this.#unwritten.push(result);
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

  #flush(): void {
    // ASCII only, so that a line torn in the middle of a character cannot spoil the file's encoding.
    const text = this.#unwritten.map((entry) => `${asciiJson(entry)}\n`).join("");
    this.#unwritten = [];
    try {
      if (!this.#failure) writeAll(this.#file, text);
    } catch (error) {
      // The run goes on without a journal. If the disk stays full, writing the report will say so.
      this.#failure = error;
    }
  }
}

function asciiJson(value: object): string {
  return JSON.stringify(value).replace(
    /[\u0080-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
