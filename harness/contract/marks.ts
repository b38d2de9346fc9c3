// What a draw writes, and how read-back memory becomes a `written` table.
import type { Encoding } from "./formats.ts";
import type { Mark, Region } from "./observation.ts";

export const DEPTH_MARK = 0.5;
export const STENCIL_MARK = 0x5a;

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
  /** Where in `data` the first texel's channel lies. */
  readonly offset: number;
  readonly texelBytes: number;
  readonly rowBytes: number;
  readonly width: number;
  readonly height: number;
}

const DECODERS: Record<Encoding, (data: DataView, at: number) => number> = {
  unorm8: (data, at) => data.getUint8(at) / 0xff,
  srgb8: (data, at) => linearFromSrgb(data.getUint8(at) / 0xff),
  unorm10: (data, at) => (data.getUint16(at, true) & 0x3ff) / 0x3ff,
  unorm16: (data, at) => data.getUint16(at, true) / 0xffff,
  unorm24: (data, at) => (data.getUint32(at, true) & 0xffffff) / 0xffffff,
  float16: (data, at) => data.getFloat16(at, true),
  float32: (data, at) => data.getFloat32(at, true),
  uint8: (data, at) => data.getUint8(at),
  uint16: (data, at) => data.getUint16(at, true),
  uint32: (data, at) => data.getUint32(at, true),
};

function linearFromSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function markOf(value: number, plane: Plane): Mark {
  if (plane.aspect === "depth") return Math.abs(value - DEPTH_MARK) < 0.001 ? "depth" : "garbage";
  if (plane.aspect === "stencil") return value === STENCIL_MARK ? "stencil" : "garbage";
  const scaled = plane.encoding.startsWith("uint") ? value : value * 255;
  const slot = Math.round(scaled) - 1;
  // The margin covers the rounding that Direct3D allows when it converts to sRGB and to 10 bits.
  return slot >= 0 && slot < 64 && Math.abs(scaled - slot - 1) < 0.4 ? slot : "garbage";
}

/** Finds the rectangles of a plane that are not zero. */
export function findMarks(plane: Plane): Region[] {
  const { resource, mip, layer, data, width, texelBytes } = plane;
  const decode = DECODERS[plane.encoding];
  const regions: Region[] = [];
  let above: Region[] = [];
  for (let y = 0; y < plane.height; y++) {
    const rowStart = plane.offset + y * plane.rowBytes;
    const row: Region[] = [];
    for (let x = 0, end = 1; x < width; x = end++) {
      const value = decode(data, rowStart + x * texelBytes);
      while (end < width && Object.is(decode(data, rowStart + end * texelBytes), value)) end++;
      if (value === 0) continue;
      const mark = markOf(value, plane);
      let region = above.find((run) => run.x === x && run.width === end - x && run.mark === mark);
      if (region) region.height++;
      else regions.push(region = { resource, mip, layer, mark, x, y, width: end - x, height: 1 });
      row.push(region);
    }
    above = row;
  }
  return regions;
}
