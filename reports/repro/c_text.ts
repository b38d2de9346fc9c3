// Text from a vector stays inside its string, comment or identifier. All of it is ASCII, which no code page misreads.

const LINE_WIDTH = 120;
/** C promises no string literal longer than 4095 bytes. */
const LONGEST_LITERAL = 4000;
const PIECE_BYTES = 90;

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  if (character === '"' || character === "\\") return `\\${character}`;
  return byte >= 0x20 && byte < 0x7f ? character : `\\${byte.toString(8).padStart(3, "0")}`;
}

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** Items between commas, so many to a line. */
export function rows(items: readonly string[], perRow: number): string {
  return chunks(items, perRow).map((row) => `  ${row.join(", ")},\n`).join("");
}

/** An expression for the text as UTF-8. Never use it as a format of printf. */
export function cString(text: string): string {
  if (/^[\w.,:{} -]{0,90}$/.test(text)) return `"${text}"`;
  const bytes = [...new TextEncoder().encode(text)];
  if (bytes.length > LONGEST_LITERAL) {
    return `(const char *)(const unsigned char[]){\n${rows([...bytes, 0].map(String), 20)}}`;
  }
  // A question mark after another could begin a trigraph.
  return chunks(bytes, PIECE_BYTES).map((piece) => `"${piece.map(escapeByte).join("").replace(/(?<=\?)\?/g, "\\?")}"`)
    .join("\n    ");
}

function spellOut(character: string): string {
  return `<U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}>`;
}

function wrapped(line: string): string[] {
  const indent = /^ {0,4}/.exec(line)![0];
  const pieces = line.match(/\S.{0,110}(?= |$)|\S{111}/g) ?? [""];
  return pieces.map((piece) => (indent + piece).trimEnd());
}

/** A block comment. Each of `lines` starts a new line, and is wrapped. */
export function cComment(lines: readonly string[]): string {
  const safe = lines.flatMap((line) =>
    wrapped(
      line.replace(/[\t\n\r]/g, " ").replace(/[^ -~]|\\/gu, spellOut).replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& "),
    )
  );
  if (safe.length === 1) return `/* ${safe[0]} */`;
  return ["/*", ...safe.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** The variables of one case. A prefix keeps a name apart from C's keywords, the headers' macros and the helpers. */
export class Variables {
  readonly #byName = new Map<string, string>();
  readonly #mentions = new Map<string, number>();

  of(prefix: "res" | "heap" | "rtv" | "dsv" | "uav" | "srv" | "list" | "witness" | "bs" | "dss", name: string): string {
    const found = this.#byName.getOrInsertComputed(`${prefix} ${name}`, () => {
      const stem = `${prefix}_${name.normalize("NFD").replace(/\p{M}/gu, "").replace(/\W/gu, "_").slice(0, 48)}`;
      let variable = stem;
      for (let n = 2; this.#mentions.has(variable); n++) variable = `${stem}_${n}`;
      return variable;
    });
    this.#mentions.set(found, (this.#mentions.get(found) ?? 0) + 1);
    return found;
  }

  /** Leaves the declaration out of a statement whose pointer nothing else mentions, which would be a warning. */
  withoutUnused(statement: string): string {
    return statement.replace(
      /^\w+ \*(\w+) = /,
      (declared, variable) => this.#mentions.get(variable) === 1 ? "" : declared,
    );
  }
}

export type Fields = Readonly<Record<string, string | number | false | undefined>>;

function designators(fields: Fields): string[] {
  const set = Object.entries(fields).filter(([, value]) => value !== undefined && value !== false && value !== "");
  return set.map(([name, value]) => `.${name} = ${value}`);
}

/** An initialiser on one line. A field that is undefined, false or "" is left out, and so is zero. */
export function braces(fields: Fields): string {
  return `{${designators(fields).join(", ") || "0"}}`;
}

/** Joins items with commas, and starts a new line where the next would not fit. */
function filled(first: string, items: readonly string[], indent: string): string {
  const lines = [first];
  items.forEach((item, index) => {
    const piece = index < items.length - 1 ? `${item},` : item;
    const joined = lines.at(-1)! + (index > 0 ? " " : "") + piece;
    if (joined.length <= LINE_WIDTH - 4 || lines.at(-1) === indent) lines[lines.length - 1] = joined;
    else lines.push(indent + piece);
  });
  return lines.join("\n");
}

/** Like `braces`, on lines of its own. */
export function block(fields: Fields): string {
  return `{\n${filled("  ", designators(fields), "  ")},\n}`;
}

/** A call as a statement, wrapped between arguments. */
export function call(name: string, ...args: readonly (string | number)[]): string {
  return `${filled(`${name}(`, args.map(String), "    ")});`;
}

export function unsigned(value: number): string {
  return value > 0x7fffffff ? `0x${value.toString(16)}` : String(value);
}

export function bool(value: boolean): string {
  return value ? "TRUE" : "FALSE";
}

/** An array argument of a step. C has no empty array, so that gets one zero, which the call's count leaves unread. */
export function arrayArgument<Item>(
  type: string,
  items: readonly Item[] | null | "unreadable",
  { show, zero }: { show: (item: Item) => string; zero: string },
): string {
  if (items === null) return "NULL";
  if (items === "unreadable") return "unreadable()";
  const literal = `${filled(`(${type}[]){`, items.length > 0 ? items.map(show) : [zero], "        ")}}`;
  // A COM method is a macro, which would split the list at its commas.
  return items.length > 1 ? `(${literal})` : literal;
}
