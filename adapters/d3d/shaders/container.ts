// The DXBC container and its signature chunks. Everything in them is a 32-bit word.
import { dxbcChecksum } from "./checksum.ts";

export interface Chunk {
  readonly tag: "ISGN" | "OSGN" | "OSG5" | "SHEX" | "SFI0";
  readonly words: readonly number[];
}

export interface SignatureElement {
  readonly semantic: keyof typeof SYSTEM_VALUE;
  /** A target's register is its slot, and also its semantic's index. */
  readonly register: number;
  readonly type: "uint" | "sint" | "float";
  readonly mask: number;
  /** Of an input, the components that are read; of an output, those that are never written. */
  readonly usageMask: number;
}

/** D3D_NAME values. A signature stores none for the outputs of a pixel shader. */
export const SYSTEM_VALUE = {
  SV_Target: 0,
  SV_Depth: 0,
  SV_Coverage: 0,
  SV_StencilRef: 0,
  SV_Position: 1,
  SV_RenderTargetArrayIndex: 4,
  SV_VertexID: 6,
};

/** In place of the register of an output that has no number. */
export const NO_REGISTER = 0xffffffff;

/** Every stage has the position in register 0. */
export const POSITION: SignatureElement = {
  semantic: "SV_Position",
  register: 0,
  type: "float",
  mask: 0b1111,
  usageMask: 0,
};

const COMPONENT_TYPE = { uint: 1, sint: 2, float: 3 };
const CONTAINER_VERSION = 1;
const ELEMENTS_OFFSET = 8;
const ELEMENT_WORDS = 6;
const HEADER_WORDS = 8;
const CHECKSUM_END = 20;

function textWords(text: string): number[] {
  const bytes = new Uint8Array(4 * Math.ceil(text.length / 4));
  new TextEncoder().encodeInto(text, bytes);
  return [...new Uint32Array(bytes.buffer)];
}

/** OSG5 is a geometry shader's output signature, in which each element starts with its stream. */
export function signature(tag: "ISGN" | "OSGN" | "OSG5", elements: readonly SignatureElement[]): Chunk {
  const stream = tag === "OSG5" ? [0] : [];
  const namesOffset = ELEMENTS_OFFSET + 4 * (stream.length + ELEMENT_WORDS) * elements.length;
  const names = [...new Set(elements.map(({ semantic }) => `${semantic}\0`))].join("");
  const rows = elements.flatMap(({ semantic, register, type, mask, usageMask }) => {
    const name = [namesOffset + names.indexOf(`${semantic}\0`), semantic === "SV_Target" ? register : 0];
    return [...stream, ...name, SYSTEM_VALUE[semantic], COMPONENT_TYPE[type], register, mask | usageMask << 8];
  });
  return { tag, words: [elements.length, ELEMENTS_OFFSET, ...rows, ...textWords(names)] };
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
