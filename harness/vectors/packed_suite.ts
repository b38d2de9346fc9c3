// A loaded suite as bytes. Unpacking parses only an index; a case's script is inflated when it is first asked for.
import { Buffer } from "node:buffer";
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import type { Basis, Rule } from "../results/report.ts";
import type { Case, Suite } from "./case.ts";
import { withParts } from "./repeats.ts";
import type { Shared } from "./shared_file.ts";

const NEWLINE = 10;
/** A piece is JSON, and stands once however many cases have it. A block is compressed by itself. */
const PIECES_PER_BLOCK = 256;

/** `about` is a place in the index's list, and `body` the place of a piece. */
type Entry = [id: string, digest: string, basis: Basis | null, about: number, body: number];
type About = Pick<Case, "title" | "rules" | "undefinedBehaviour">;
type Body = Pick<Case, "script" | "checks" | "setting">;

interface Index {
  readonly version: string;
  readonly digest: string;
  readonly rules: [string, Rule][];
  readonly plans: readonly Shared[];
  readonly abouts: About[];
  readonly cases: Entry[];
  readonly blockEnds: number[];
}

/** Numbers values by their JSON, so that equal ones have one place. */
class Places {
  readonly #byJson = new Map<string, number>();

  of(value: object): number {
    return this.#byJson.getOrInsert(JSON.stringify(value), this.#byJson.size);
  }

  get texts(): string[] {
    return [...this.#byJson.keys()];
  }
}

function compressInBlocks(pieces: readonly string[]): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  for (let first = 0; first < pieces.length; first += PIECES_PER_BLOCK) {
    blocks.push(deflateRawSync(pieces.slice(first, first + PIECES_PER_BLOCK).join("\n")));
  }
  return blocks;
}

/** A checksum, the index and the blocks, with a line break after each of the first two. */
export function packSuite({ version, digest, rules, plans = [], cases }: Suite): Uint8Array {
  const [abouts, pieces] = [new Places(), new Places()];
  const known = new Map<object, number>();
  const placeOf = (part: object) => known.getOrInsertComputed(part, () => pieces.of(part));
  const entries = cases.map(
    ({ id, digest, basis, title, rules, undefinedBehaviour, script, checks, setting }): Entry => {
      const body = { ...withParts({ script, checks }, placeOf), setting };
      return [id, digest, basis, abouts.of({ title, rules, undefinedBehaviour }), pieces.of(body)];
    },
  );
  const blocks = compressInBlocks(pieces.texts);
  let end = 0;
  const index: Index = {
    version,
    digest,
    rules: [...rules],
    plans,
    abouts: abouts.texts.map((json) => JSON.parse(json)),
    cases: entries,
    blockEnds: blocks.map(({ length }) => end += length),
  };
  const content = Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...blocks]);
  return Buffer.concat([Buffer.from(`${crc32(content)}\n`), content]);
}

/** Gives the body that has a place, with its parts filled in. Equal parts of different bodies are one object. */
function bodyReader(blocks: Uint8Array, blockEnds: readonly number[]): (place: number) => Body {
  const inflated = new Map<number, string[]>();
  const inflate = (block: number) =>
    inflateRawSync(blocks.subarray(blockEnds[block - 1], blockEnds[block])).toString().split("\n");
  const parse = (place: number) => {
    const pieces = inflated.getOrInsertComputed(Math.floor(place / PIECES_PER_BLOCK), inflate);
    return JSON.parse(pieces[place % PIECES_PER_BLOCK]!);
  };
  const parts = new Map<number, unknown>();
  const partAt = (place: unknown) => parts.getOrInsertComputed(place as number, parse);
  return (place) => {
    const body: Body = parse(place);
    return { ...body, ...withParts(body, partAt) };
  };
}

function lazyCase([id, digest, basis]: Entry, about: About, readBody: () => Body): Case {
  let body: Body | undefined;
  return {
    id,
    ...about,
    basis,
    digest,
    get script() {
      return (body ??= readBody()).script;
    },
    get checks() {
      return (body ??= readBody()).checks;
    },
    get setting() {
      return (body ??= readBody()).setting;
    },
  };
}

/** Undefined if the bytes are damaged. */
export function unpackSuite(packed: Uint8Array): Suite | undefined {
  const decoder = new TextDecoder();
  const content = packed.subarray(packed.indexOf(NEWLINE) + 1);
  if (decoder.decode(packed.subarray(0, -content.length)) !== `${crc32(content)}\n`) return undefined;
  const indexEnd = content.indexOf(NEWLINE);
  const index: Index = JSON.parse(decoder.decode(content.subarray(0, indexEnd)));
  const { version, digest, rules, plans, abouts, cases, blockEnds } = index;
  const bodyAt = bodyReader(content.subarray(indexEnd + 1), blockEnds);
  const unpackCase = (entry: Entry): Case => {
    const [, , , about, body] = entry;
    return lazyCase(entry, abouts[about]!, () => bodyAt(body));
  };
  return { version, digest, rules: new Map(rules), plans, cases: cases.map(unpackCase) };
}
