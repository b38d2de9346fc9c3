import { formatBytes } from "../limits.ts";
import { messageOf, UserError } from "../user_error.ts";

/** The cause of a failed file operation, without the error number and the repeated path. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(/ \(os error \d+\).*/s, "");
}

function detectUtf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function decode(bytes: Uint8Array, path: string): string {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const marked = hasUtf8Mark ? "utf-8" : detectUtf16(bytes);
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(marked ?? "utf-8").decode(bytes);
    // Western text in an older editor's code page has no UTF-8 sequence, and no long run of bytes outside ASCII.
    if (!marked && !/[\u0080-\ufffc]|\ufffd{4}/.test(lenient)) return new TextDecoder("windows-1252").decode(bytes);
    const line = lineAt(lenient, lenient.indexOf("\ufffd"));
    const advice = marked
      ? "Is the file damaged or cut short?"
      : "Nor does it look like Windows-1252. Save it as UTF-8.";
    throw new UserError(`${path}:${line}: The text is not valid ${marked ?? "utf-8"}. ${advice}`);
  }
}

/** The number of the line that holds a character, from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

/** Text in UTF-8, UTF-16 or Windows-1252, with any line ending, as a string with `\n`. */
function decodeText(bytes: Uint8Array, path: string): string {
  const text = decode(bytes, path);
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    throw new UserError(`${path}:${lineAt(text, nul)}: This is not text in UTF-8, UTF-16 or Windows-1252.`);
  }
  return text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, "\n");
}

// A pipe has no size to check beforehand, so the limit also holds while reading.
function readBounded(path: string, limit: number): Uint8Array | undefined {
  using file = Deno.openSync(path);
  const { size } = file.statSync();
  if (size > limit) return undefined;
  let bytes = new Uint8Array(size + 1);
  let length = 0;
  for (let read; (read = file.readSync(bytes.subarray(length))) !== null;) {
    length += read;
    if (length > limit) return undefined;
    if (length === bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(Math.min(length * 2 + 4096, limit + 1)));
  }
  return bytes.subarray(0, length);
}

/** The one way in which omcts reads a user's file. */
export function readText(path: string, limit: number): string {
  let bytes;
  try {
    bytes = readBounded(path, limit);
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}`);
  }
  if (!bytes) throw new UserError(`${path} is larger than the limit of ${formatBytes(limit)}.`);
  return decodeText(bytes, path);
}
