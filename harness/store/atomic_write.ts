import { basename, dirname, join } from "node:path";
import { causeOf } from "../input/text_file.ts";
import { UserError } from "../user_error.ts";

const CHUNK_CHARACTERS = 1 << 18;
/** Five seconds in all: enough for a virus scanner or an indexer to let go, but not for an editor. */
const RENAME_RETRIES = 50;
const RENAME_PAUSE_MILLISECONDS = 100;
const encoder = new TextEncoder();

export function writeAll(file: Pick<Deno.FsFile, "writeSync">, data: string | Uint8Array): void {
  let bytes = typeof data === "string" ? encoder.encode(data) : data;
  while (bytes.length > 0) bytes = bytes.subarray(file.writeSync(bytes));
}

type Content = string | Uint8Array | Iterable<string>;

export function writePieces(file: Deno.FsFile, pieces: Content): void {
  if (typeof pieces === "string" || pieces instanceof Uint8Array) return writeAll(file, pieces);
  let chunk = "";
  for (const piece of pieces) {
    if ((chunk += piece).length < CHUNK_CHARACTERS) continue;
    writeAll(file, chunk);
    chunk = "";
  }
  writeAll(file, chunk);
}

export function statIfThere(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

export function makeFolder(path: string): void {
  try {
    Deno.mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new UserError(`Cannot make the folder ${path}: ${causeOf(error)}`);
  }
}

/** Windows refuses to replace a file while another program has it open. */
function renameWhenFree(from: string, to: string): void {
  if (Deno.build.os !== "windows") return Deno.renameSync(from, to);
  for (let retry = 0;; retry++) {
    try {
      return Deno.renameSync(from, to);
    } catch (error) {
      if (retry === RENAME_RETRIES) throw new Error(`${causeOf(error)} Does another program have it open?`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MILLISECONDS);
    }
  }
}

/** Replaces a file in one step, so that a kill or a full disk leaves the earlier one whole. */
export function writeAtomically(path: string, content: Content): void {
  makeFolder(dirname(path));
  const earlier = statIfThere(path);
  let temporary: string | undefined;
  try {
    if (earlier && !earlier.isFile) {
      // A pipe or a device is written to, never replaced.
      using device = Deno.openSync(path, { write: true });
      return writePieces(device, content);
    }
    const target = earlier ? Deno.realPathSync(path) : path;
    temporary = join(dirname(target), `.${basename(target)}.${crypto.randomUUID().slice(0, 8)}.tmp`);
    {
      using file = Deno.openSync(temporary, { write: true, createNew: true, mode: earlier?.mode ?? 0o666 });
      writePieces(file, content);
      file.syncDataSync();
    }
    renameWhenFree(temporary, target);
  } catch (error) {
    if (temporary && statIfThere(temporary)) Deno.removeSync(temporary);
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}
