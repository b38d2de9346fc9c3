// What a draw writes, and how read-back memory becomes a `written` table.
import type { Encoding } from "./formats.ts";
import type { Mark, Region } from "./observation.ts";

export const DEPTH_MARK = 0.5;
export const STENCIL_MARK = 0x5a;
const ALPHA = 3;

/** The value that a draw writes to every channel of a slot. */
export function markValue(slot: number, type: "float" | "unorm" | "uint"): number {
  return type === "uint" ? slot + 1 : (slot + 1) / 255;
}

/** One aspect of one layer of one mip, as read back from a device. */
export interface Plane {
  readonly resource: string;
  readonly mip: number;
  readonly layer: number;
  readonly aspect: "color" | "depth" | "stencil";
  readonly encoding: Encoding;
  readonly data: DataView;
  /** Where in `data` the first texel's first channel lies. */
  readonly offset: number;
  /** How many channels follow each other from there. All must hold the same mark. Default: 1. */
  readonly channels?: number;
  /** How many bytes at the end of a texel must be zero, such as the rest of a structured element. Default: 0. */
  readonly blankBytes?: number;
  readonly texelBytes: number;
  readonly rowBytes: number;
  readonly width: number;
  readonly height: number;
}

/** Reads one channel of the texel at a byte offset. */
type Decoder = (data: DataView, at: number, channel: number) => number;

const DECODERS: Record<Encoding, Decoder> = {
  unorm8: (data, at, channel) => data.getUint8(at + channel) / 0xff,
  srgb8: (data, at, channel) => {
    const stored = data.getUint8(at + channel) / 0xff;
    return channel === ALPHA ? stored : linearFromSrgb(stored);
  },
  unorm10: (data, at, channel) => {
    const most = channel === ALPHA ? 3 : 0x3ff;
    return (data.getUint32(at, true) >>> channel * 10 & most) / most;
  },
  unorm16: (data, at, channel) => data.getUint16(at + channel * 2, true) / 0xffff,
  unorm24: (data, at) => (data.getUint32(at, true) & 0xffffff) / 0xffffff,
  float16: (data, at, channel) => data.getFloat16(at + channel * 2, true),
  float32: (data, at, channel) => data.getFloat32(at + channel * 4, true),
  uint8: (data, at, channel) => data.getUint8(at + channel),
  uint16: (data, at, channel) => data.getUint16(at + channel * 2, true),
  uint32: (data, at, channel) => data.getUint32(at + channel * 4, true),
  codes() {
    throw new Error("Cannot read marks in a format that holds none");
  },
};

function linearFromSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** Null for zero. */
function markOfValue(value: number, plane: Plane): Mark | null {
  if (value === 0) return null;
  if (plane.aspect === "depth") return Math.abs(value - DEPTH_MARK) < 0.001 ? "depth" : "garbage";
  if (plane.aspect === "stencil") return value === STENCIL_MARK ? "stencil" : "garbage";
  const scaled = plane.encoding.startsWith("uint") ? value : value * 255;
  const slot = Math.round(scaled) - 1;
  // The margin covers the rounding that Direct3D allows when it converts to sRGB and to 10 bits.
  return slot >= 0 && slot < 64 && Math.abs(scaled - slot - 1) < 0.4 ? slot : "garbage";
}

/** Two bits cannot tell marks apart. They must hold a code that the conversion allows: one within 0.6 of exact. */
function fitsTwoBits(value: number, mark: Mark | null): boolean {
  const exact = typeof mark === "number" ? markValue(mark, "unorm") : 0;
  return Math.abs(value - exact) * 3 <= 0.6;
}

function markOfTexel(plane: Plane, at: number): Mark | null {
  const { data, encoding, channels = 1, blankBytes = 0 } = plane;
  const decode = DECODERS[encoding];
  const mark = markOfValue(decode(data, at, 0), plane);
  for (let channel = 1; channel < channels; channel++) {
    const value = decode(data, at, channel);
    const hasTwoBits = encoding === "unorm10" && channel === ALPHA;
    if (hasTwoBits ? !fitsTwoBits(value, mark) : markOfValue(value, plane) !== mark) return "garbage";
  }
  for (let byte = plane.texelBytes - blankBytes; byte < plane.texelBytes; byte++) {
    if (data.getUint8(at + byte) !== 0) return "garbage";
  }
  return mark;
}

/** Finds the rectangles of a plane that are not zero. */
export function findMarks(plane: Plane): Region[] {
  const { resource, mip, layer, width, texelBytes } = plane;
  const regions: Region[] = [];
  let above: Region[] = [];
  for (let y = 0; y < plane.height; y++) {
    const rowStart = plane.offset + y * plane.rowBytes;
    const row: Region[] = [];
    for (let x = 0, end = 1; x < width; x = end++) {
      const mark = markOfTexel(plane, rowStart + x * texelBytes);
      while (end < width && markOfTexel(plane, rowStart + end * texelBytes) === mark) end++;
      if (mark === null) continue;
      let region = above.find((run) => run.x === x && run.width === end - x && run.mark === mark);
      if (region) region.height++;
      else regions.push(region = { resource, mip, layer, mark, x, y, width: end - x, height: 1 });
      row.push(region);
    }
    above = row;
  }
  return regions;
}
