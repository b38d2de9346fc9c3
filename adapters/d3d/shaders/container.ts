// The DXBC container and its signature chunks. Everything in them is a 32-bit word.
import { dxbcChecksum } from "./checksum.ts";

export interface Chunk {
  readonly tag: "ISGN" | "OSGN" | "SHEX" | "SFI0";
  readonly words: readonly number[];
}

export interface SignatureElement {
  /** Also the semantic's index: a target's register is its slot, and the others use register 0. */
  readonly register: number;
  readonly type: "uint" | "float";
  readonly mask: number;
  /** Of an input, the components that are read; of an output, those that are never written. */
  readonly usageMask: number;
}

/** D3D_NAME values. A signature stores none for a target. */
export const SYSTEM_VALUE = { SV_Target: 0, SV_Position: 1, SV_VertexID: 6 };
const COMPONENT_TYPE = { uint: 1, float: 3 };
const CONTAINER_VERSION = 1;
const HEADER_WORDS = 8;
const CHECKSUM_END = 20;

function textWords(text: string): number[] {
  const bytes = new Uint8Array(4 * Math.ceil(text.length / 4));
  new TextEncoder().encodeInto(text, bytes);
  return [...new Uint32Array(bytes.buffer)];
}

/** A signature whose elements all have one semantic. */
export function signature(semantic: keyof typeof SYSTEM_VALUE, elements: readonly SignatureElement[]): number[] {
  const elementsOffset = 8;
  const nameOffset = elementsOffset + 24 * elements.length;
  const rows = elements.flatMap(({ register, type, mask, usageMask }) => {
    return [nameOffset, register, SYSTEM_VALUE[semantic], COMPONENT_TYPE[type], register, mask | usageMask << 8];
  });
  return [elements.length, elementsOffset, ...rows, ...(rows.length > 0 ? textWords(`${semantic}\0`) : [])];
}

export function container(chunks: readonly Chunk[]): Uint8Array {
  const offsets: number[] = [];
  const contents: number[] = [];
  const nextOffset = (): number => 4 * (HEADER_WORDS + chunks.length + contents.length);
  for (const { tag, words } of chunks) {
    offsets.push(nextOffset());
    contents.push(...textWords(tag), 4 * words.length, ...words);
  }
  const header = [...textWords("DXBC"), 0, 0, 0, 0, CONTAINER_VERSION, nextOffset(), chunks.length];
  const words = new Uint32Array([...header, ...offsets, ...contents]);
  const bytes = new Uint8Array(words.buffer);
  words.set(dxbcChecksum(bytes.subarray(CHECKSUM_END)), 1);
  return bytes;
}
