// Texels as colour. A swatch only repeats the numbers beside it, so it may be approximate.
import type { Channel } from "../../../harness/contract/channels.ts";
import { rankLimitsOf } from "../../../harness/contract/code_sets.ts";
import type { ChannelCell } from "../texel_cells.ts";
import { type Content, el, svg } from "./dom.ts";

const SIZE = 28;
const LEAST = 0;
const GREATEST = 1;

type End = typeof LEAST | typeof GREATEST;

/** From 0 to 1. Integers are mostly small, so theirs is a logarithmic scale. */
function brightness(channel: Channel, value: number): number {
  const isInteger = channel.kind.endsWith("int");
  if (isInteger) return Math.log1p(Math.max(0, value)) / Math.log1p(rankLimitsOf(channel)[1]);
  return Math.min(1, Math.max(0, value));
}

/** Undefined where there is no number: the channel is unchecked, or can only be NaN. */
function levelOf({ channel, ranges }: ChannelCell, end: End): number | undefined {
  const values = ranges.map((range) => range[end]).filter((value) => !Number.isNaN(value));
  return values.length > 0 ? brightness(channel, end === LEAST ? Math.min(...values) : Math.max(...values)) : undefined;
}

/** Depth, stencil and a lone alpha are grey. */
export function paintOf(cells: readonly ChannelCell[], end: End = LEAST): { color: string; alpha: number } {
  const level = (name: string) => {
    const cell = cells.find(({ channel }) => channel.name === name);
    return cell && levelOf(cell, end);
  };
  const first = cells[0]!.channel.name;
  const color = [...first === "R" ? "RGB" : first.repeat(3)].map((name) => Math.round(255 * (level(name) ?? 0)));
  return { color: `rgb(${color.join(" ")})`, alpha: first === "R" ? level("A") ?? 1 : 1 };
}

function box(x: number, y: number, [width, height]: readonly [number, number], fill: string, opacity = 1): SVGElement {
  return svg("rect", { x, y, width, height, fill, "fill-opacity": opacity });
}

/** Opaque above, so that a colour shows whatever its alpha; with its alpha over a chequer below. */
function swatch(cells: readonly ChannelCell[], end: End, meaning: string): SVGElement {
  const { color, alpha } = paintOf(cells, end);
  const [band, half] = [SIZE / 4, SIZE / 2];
  const chequer = [0, 1, 2, 3].flatMap((column) =>
    [0, 1].map((row) => box(column * band, half + row * band, [band, band], (column + row) % 2 ? "#999" : "#fff"))
  );
  const hasNan = cells.some(({ ranges }) => ranges.some(([least]) => Number.isNaN(least)));
  const isVague = cells.some(({ ranges }) => ranges.length === 0);
  const sign = hasNan ? "NaN" : isVague && "?";
  return svg(
    "svg",
    { class: "swatch", viewBox: `0 0 ${SIZE} ${SIZE}`, role: "img", "aria-label": `${meaning} ${color}` },
    svg("title", {}, meaning),
    alpha < 1 && chequer,
    box(0, 0, [SIZE, SIZE], color, alpha),
    box(0, 0, [SIZE, half], color),
    sign && svg("text", { x: half, y: half + 4 }, sign),
  );
}

function endsOf(cells: readonly ChannelCell[], meaning: string): Content {
  if (cells.every(({ ranges }) => ranges.length === 0)) return undefined;
  const isOne = cells.every((cell) => levelOf(cell, LEAST) === levelOf(cell, GREATEST));
  if (isOne) return swatch(cells, LEAST, meaning);
  return [swatch(cells, LEAST, `least ${meaning}`), "–", swatch(cells, GREATEST, `greatest ${meaning}`)];
}

/** One swatch for a colour, and one each for depth and stencil. A set has one for each of its ends. */
export function swatches(cells: readonly ChannelCell[]): HTMLElement {
  const isDepth = cells[0]!.channel.name === "D";
  const parts = isDepth ? cells.map((cell, at) => endsOf([cell], at ? "stencil" : "depth")) : endsOf(cells, "colour");
  return el("div", { class: "swatches" }, parts);
}
