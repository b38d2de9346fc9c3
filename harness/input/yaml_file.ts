import { CST, isAlias, isMap, isNode, isScalar, isSeq, Lexer, type Node, parseDocument } from "../deps/yaml.ts";
import { LIMITS } from "../limits.ts";
import { UserError } from "../user_error.ts";
import { DataError, type Path } from "./data_error.ts";
import { quote } from "./suggest.ts";
import { lineAt } from "./text_file.ts";

/** A shorter text cannot fill the memory, so it is checked only as it is converted. */
const LONG_TEXT = 100_000;
const BLANKS = new Set(["space", "newline", "comment", "scalar"]);

interface Anchored {
  readonly node: Node;
  readonly value: unknown;
  /** How many values it holds and how deep they go, which is what each alias of it adds. */
  readonly size: number;
  readonly height: number;
}

/** A YAML or JSON document as plain data, which can name the line of any value. */
export class YamlFile {
  readonly data: unknown;
  readonly #name: string;
  readonly #text: string;
  readonly #root: unknown;
  readonly #anchors = new Map<string, Anchored>();
  #values = 0;
  #aliases = 0;
  #deepest = 0;

  constructor(name: string, text: string) {
    this.#name = name;
    this.#text = text;
    const brackets = new RegExp(`(?:[\\[{]\\s*){${LIMITS.nesting * 8}}`).exec(text);
    if (brackets) this.#failTooDeep(brackets.index);
    if (text.length > LONG_TEXT) this.#checkTokens();
    const document = parseDocument(text, { schema: "core", uniqueKeys: false, prettyErrors: false, merge: false });
    const [problem] = [...document.errors, ...document.warnings];
    if (problem?.code === "RESOURCE_EXHAUSTION") this.#failTooDeep(problem.pos[0]);
    if (problem?.code === "MULTIPLE_DOCS") {
      this.#fail(problem.pos[0], "A file holds one document, but a second starts.");
    }
    if (problem) this.#fail(problem.pos[0], `This is not valid YAML. ${problem.message}.`);
    this.#root = document.contents;
    this.data = this.#convert(this.#root, 0);
  }

  /** Runs `work`, and reports a DataError from it with the file and the line. */
  read<Value>(work: (data: unknown) => Value): Value {
    try {
      return work(this.data);
    } catch (error) {
      throw error instanceof DataError ? new UserError(`${this.locate(error.path)}: ${error.message}`) : error;
    }
  }

  /** `file:line` of a value, or of the nearest enclosing one that the file spells out. */
  locate(path: Path): string {
    let node = this.#root;
    let offset = offsetOf(node);
    for (const part of path) {
      if (isAlias(node)) node = this.#anchors.get(node.source)?.node;
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === part) : undefined;
      node = isSeq(node) ? node.items[Number(part)] : pair?.value;
      if (!isNode(node)) break;
      offset = offsetOf(pair?.key ?? node);
    }
    return `${this.#name}:${lineAt(this.#text, offset)}`;
  }

  #fail(offset: number, message: string): never {
    throw new UserError(`${this.#name}:${lineAt(this.#text, offset)}: ${message}`);
  }

  #failTooDeep(offset: number): never {
    this.#fail(offset, `The nesting is deeper than the limit of ${LIMITS.nesting}.`);
  }

  #failTooManyAliases(offset: number): never {
    this.#fail(offset, `More aliases than the limit of ${LIMITS.aliases}.`);
  }

  /** Parsing takes hundreds of bytes for each token, so they are counted first. */
  #checkTokens(): void {
    let [tokens, aliases, offset] = [0, 0, 0];
    for (const token of new Lexer().lex(this.#text)) {
      const type = CST.tokenType(token) ?? "text";
      if (type === "alias" && ++aliases > LIMITS.aliases) this.#failTooManyAliases(offset);
      if (!BLANKS.has(type) && ++tokens > LIMITS.tokensPerFile) {
        this.#fail(offset, `More words and punctuation marks than the limit of ${LIMITS.tokensPerFile}.`);
      }
      if (type !== "scalar") offset += token.length;
    }
  }

  #account(node: Node, size: number, depth: number): void {
    if (depth > LIMITS.nesting) this.#failTooDeep(offsetOf(node));
    this.#deepest = Math.max(this.#deepest, depth);
    if ((this.#values += size) > LIMITS.valuesPerFile) {
      this.#fail(
        offsetOf(node),
        `With its aliases, the file holds more than the limit of ${LIMITS.valuesPerFile} values.`,
      );
    }
  }

  #convert(node: unknown, depth: number): unknown {
    if (!isNode(node)) return null;
    if (isAlias(node)) {
      const anchored = this.#anchors.get(node.source) ??
        this.#fail(offsetOf(node), `The alias ${quote(node.source)} has no finished anchor before it.`);
      if (++this.#aliases > LIMITS.aliases) this.#failTooManyAliases(offsetOf(node));
      this.#account(node, anchored.size, depth + anchored.height);
      return anchored.value;
    }
    const [valuesBefore, deepestBefore] = [this.#values, this.#deepest];
    this.#deepest = 0;
    this.#account(node, 1, depth);
    const value = isScalar(node) ? node.value : this.#convertItems(node, depth + 1);
    if (node.anchor) {
      this.#anchors.set(node.anchor, { node, value, size: this.#values - valuesBefore, height: this.#deepest - depth });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return value;
  }

  #convertItems(node: Exclude<Node, { value: unknown } | { source: string }>, depth: number): unknown {
    return isSeq(node) ? node.items.map((item) => this.#convert(item, depth)) : this.#convertPairs(node.items, depth);
  }

  #convertPairs(pairs: readonly { key: unknown; value: unknown }[], depth: number): Record<string, unknown> {
    const map: Record<string, unknown> = {};
    for (const { key, value } of pairs) {
      if (!isScalar(key)) this.#fail(offsetOf(key), "A key must be a plain word or number.");
      const name = String(key.value);
      if (name === "__proto__") this.#fail(offsetOf(key), `${quote(name)} cannot be a key.`);
      if (Object.hasOwn(map, name)) this.#fail(offsetOf(key), `The key ${quote(name)} is repeated.`);
      map[name] = this.#convert(value, depth);
    }
    return map;
  }
}

function offsetOf(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0;
}
