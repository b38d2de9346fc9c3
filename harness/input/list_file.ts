import { LIMITS } from "../limits.ts";
import { messageOf, UserError } from "../user_error.ts";
import { quote } from "./suggest.ts";
import { readText } from "./text_file.ts";

/** A line of a list that is neither blank nor a comment. */
export interface Entry {
  readonly text: string;
  /** From 0. */
  readonly index: number;
  fail(message: string): never;
}

export function readLines(path: string): string[] {
  return readText(path, LIMITS.listFileBytes).split("\n");
}

export function entriesOf(lines: readonly string[], path: string): Entry[] {
  return lines.flatMap((line, index) => {
    const text = line.trim();
    const fail = (message: string): never => {
      throw new UserError(`${path}:${index + 1}: ${message}`);
    };
    // A spreadsheet quotes a comment that has a comma, and saves an empty row as its separators.
    return /^("?#|[,;\s]*$)/.test(text) ? [] : [{ text, index, fail }];
  });
}

/** Reads a file of one regular expression a line. Each matches anywhere in an id. */
export function readPatternList(path: string): RegExp[] {
  return entriesOf(readLines(path), path).map((entry) => {
    try {
      return new RegExp(entry.text);
    } catch (error) {
      return entry.fail(`${quote(entry.text)} is no regular expression: ${messageOf(error).split(": ").at(-1)}.`);
    }
  });
}
