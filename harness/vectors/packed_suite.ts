// A loaded suite as bytes. Unpacking reads only an index; a case's script is parsed when it is first asked for.
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import type { Basis, Rule } from "../results/report.ts";
import type { Case, Suite } from "./case.ts";
import { withParts } from "./repeats.ts";

const NEWLINE = 10;

/** The numbers are places of pieces. */
type Entry = [id: string, digest: string, basis: Basis | null, about: number, body: number];
type About = Pick<Case, "title" | "rules" | "undefinedBehaviour">;
type Body = Pick<Case, "script" | "checks" | "setting">;

interface Index {
  readonly version: string;
  readonly digest: string;
  readonly rules: [string, Rule][];
  readonly plans: number;
  readonly cases: Entry[];
  /** Where each piece ends. A piece is JSON, and stands once however many cases have it. */
  readonly ends: number[];
}

/** A checksum, the index and the pieces, with a line break after each of the first two. */
export function packSuite({ version, digest, rules, plans = [], cases }: Suite): Uint8Array {
  const places = new Map<string, number>();
  const placeOfText = (json: string) => places.getOrInsert(json, places.size);
  const known = new Map<object, number>();
  const placeOf = (part: object) => known.getOrInsertComputed(part, () => placeOfText(JSON.stringify(part)));
  const entries = cases.map(
    ({ id, digest, basis, title, rules, undefinedBehaviour, script, checks, setting }): Entry => {
      const about = JSON.stringify({ title, rules, undefinedBehaviour });
      const body = JSON.stringify({ ...withParts({ script, checks }, placeOf), setting });
      return [id, digest, basis, placeOfText(about), placeOfText(body)];
    },
  );
  const head = { version, digest, rules: [...rules], plans: placeOf(plans), cases: entries };
  const pieces = [...places.keys()].map((json) => Buffer.from(json));
  let end = 0;
  const index: Index = { ...head, ends: pieces.map(({ length }) => end += length) };
  const content = Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...pieces]);
  return Buffer.concat([Buffer.from(`${crc32(content)}\n`), content]);
}

function lazyCase([id, digest, basis]: Entry, about: About, parseBody: () => Body): Case {
  let body: Body | undefined;
  return {
    id,
    ...about,
    basis,
    digest,
    get script() {
      return (body ??= parseBody()).script;
    },
    get checks() {
      return (body ??= parseBody()).checks;
    },
    get setting() {
      return (body ??= parseBody()).setting;
    },
  };
}

/** Undefined if the bytes are damaged. */
export function unpackSuite(packed: Uint8Array): Suite | undefined {
  const decoder = new TextDecoder();
  const content = packed.subarray(packed.indexOf(NEWLINE) + 1);
  if (decoder.decode(packed.subarray(0, -content.length)) !== `${crc32(content)}\n`) return undefined;
  const pieces = content.subarray(content.indexOf(NEWLINE) + 1);
  const { rules, plans, cases, ends, ...head }: Index = JSON.parse(decoder.decode(content.subarray(0, -pieces.length)));
  const parse = (place: number) => JSON.parse(decoder.decode(pieces.subarray(ends[place - 1], ends[place])));
  const parsed = new Map<number, unknown>();
  const shared = (place: unknown) => parsed.getOrInsertComputed(place as number, parse);
  const unpackCase = (entry: Entry): Case => {
    const [, , , about, place] = entry;
    return lazyCase(entry, shared(about) as About, () => {
      const body: Body = parse(place);
      return { ...body, ...withParts(body, shared) };
    });
  };
  return { ...head, rules: new Map(rules), plans: parse(plans), cases: cases.map(unpackCase) };
}
