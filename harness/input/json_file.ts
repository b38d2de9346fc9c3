import { type JSONPath, printParseErrorCode, visit } from "../deps/jsonc.ts";
import { LIMITS } from "../limits.ts";
import { UserError } from "../user_error.ts";
import { DataError, type Path } from "./data_error.ts";
import { quote } from "./suggest.ts";
import { lineAt } from "./text_file.ts";

const [QUOTE, BACKSLASH, COLON] = [0x22, 0x5c, 0x3a];

/** Counts the keys that the text spells out, or gives up on too deep a nesting. */
function keysInText(text: string): number | undefined {
  let [keys, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === COLON) keys++;
    else if ((code === 0x7b || code === 0x5b) && ++depth > LIMITS.nesting) return undefined;
    else if (code === 0x7d || code === 0x5d) depth--;
  }
  return keys;
}

function keysInData(data: unknown): number {
  if (typeof data !== "object" || data === null) return 0;
  const values = Object.values(data);
  return values.reduce((sum: number, value) => sum + keysInData(value), Array.isArray(data) ? 0 : values.length);
}

/** Goes through the text slowly, to name the line of what is wrong. */
function diagnose(name: string, text: string): never {
  const fail = (offset: number, message: string): never => {
    throw new UserError(`${name}:${lineAt(text, offset)}: ${message}`);
  };
  const open: Set<string>[] = [];
  const enter = (offset: number) => {
    if (open.push(new Set()) > LIMITS.nesting) {
      fail(offset, `The nesting is deeper than the limit of ${LIMITS.nesting}.`);
    }
  };
  visit(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) fail(offset, `The key ${quote(key)} is repeated.`);
      open.at(-1)?.add(key);
    },
    onError(code, offset, length) {
      if (offset + length >= text.trimEnd().length && open.length > 0 && !/[\]}]/.test(text[offset] ?? "")) {
        fail(offset, "The file ends early. Was it cut short?");
      }
      fail(offset, `This is not valid JSON (${printParseErrorCode(code)}).`);
    },
  }, { disallowComments: true });
  return fail(0, "This is not valid JSON.");
}

function offsetOf(text: string, path: Path): number {
  let [best, bestDepth] = [0, 0];
  const consider = (offset: number, pathOf: () => JSONPath) => {
    const here = pathOf();
    if (here.length > bestDepth && here.every((part, index) => part === path[index])) {
      [best, bestDepth] = [offset, here.length];
    }
  };
  const onContainer = (offset: number, _length: number, _line: number, _column: number, pathOf: () => JSONPath) => {
    consider(offset, pathOf);
  };
  visit(text, {
    onObjectBegin: onContainer,
    onArrayBegin: onContainer,
    onLiteralValue: (_value, offset, _length, _line, _column, pathOf) => consider(offset, pathOf),
  });
  return best;
}

/** Parses JSON and hands it to `work`. Bad syntax, a repeated key or a DataError is reported with file and line. */
export function readJson<Value>(name: string, text: string, work: (data: unknown) => Value): Value {
  const keys = keysInText(text) ?? diagnose(name, text);
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    diagnose(name, text);
  }
  if (keysInData(data) !== keys) diagnose(name, text);
  try {
    return work(data);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new UserError(`${name}:${lineAt(text, offsetOf(text, error.path))}: ${error.message}`);
  }
}
