// The pictures of `texels`: a row for each kind of texel, with its colour, its codes and their values.
import { layoutOf } from "../../../harness/contract/channels.ts";
import type { Format } from "../../../harness/contract/formats.ts";
import type { Mismatch } from "../../../harness/results/mod.ts";
import type { Observation } from "../data.ts";
import {
  admits,
  cellOfCodes,
  type ChannelCell,
  formatOfLabel,
  type Share,
  sharesIn,
  valueText,
} from "../texel_cells.ts";
import { type Content, el, svg } from "./dom.ts";
import { fold, muted } from "./parts.ts";
import { paintOf, swatches } from "./swatches.ts";
import { quantity } from "./words.ts";

type Texels = NonNullable<Observation["texels"]>;
type Region = Texels[string][number];
/** `wanted` is what a line that was found is held against. */
type Line = readonly [label: string, cell: string, wanted?: string];

const MOST_ROWS_UNFOLDED = 4;
const MOST_MAPS = 8;
const CHANNEL_NAMES = new Map([["D", "depth"], ["S", "stencil"]]);

function channelBox(cell: ChannelCell, isWrong: boolean): HTMLElement {
  const value = cell.channel.name === "D" ? cell.text : valueText(cell);
  const className = isWrong ? "differs actual" : cell.ranges.length === 0 && "empty";
  return el("td", { class: className }, cell.text, isWrong && " ≠", value !== cell.text && el("small", {}, value));
}

/** A channel is wrong if no share admits it. If each is right in some share, the counts are what is wrong. */
function shareRow(label: string, { count, channels }: Share, wanted: readonly Share[] | undefined): HTMLElement {
  const isWrong = (cell: ChannelCell, at: number) =>
    wanted?.every((share) => !admits(share.channels[at]!, cell)) ?? false;
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, label, count !== undefined && el("small", {}, quantity(count, "sample"))),
    el("td", { class: "colour" }, swatches(channels)),
    channels.map((cell, at) => channelBox(cell, isWrong(cell, at))),
  );
}

function texelTable(title: string, format: Format | undefined, lines: readonly Line[]): HTMLElement {
  const names = format ? layoutOf(format).map(({ name }) => CHANNEL_NAMES.get(name) ?? name) : [];
  const read = (cell: string | undefined) => format && cell !== undefined ? sharesIn(cell, format) : undefined;
  const rows = lines.map(([label, cell, wanted]) =>
    read(cell)?.map((share) => shareRow(label, share, read(wanted))) ??
      el("tr", {}, el("th", { scope: "row" }, label), el("td", { colspan: names.length + 1 }, cell))
  );
  return el(
    "table",
    { class: "slots texels" },
    el("caption", {}, title, format && [" ", muted(format)]),
    el("tr", {}, el("th"), el("th"), names.map((name) => el("th", { scope: "col" }, name))),
    rows,
  );
}

export function texelMismatchPicture({ expected, actual }: Mismatch, objects: readonly string[]): HTMLElement {
  const tables = Object.entries(expected).map(([label, wanted]) => {
    const found = Object.hasOwn(actual, label) ? actual[label]! : "not returned";
    return texelTable(label, formatOfLabel(label, objects), [["expected", wanted], ["actual", found, wanted]]);
  });
  return el("div", { class: "scroller picture" }, tables);
}

/** Where the texels of one layer lie. Of a multisampled view it shows sample 0. */
function layerMap(regions: readonly Region[], format: Format, label: string): SVGElement {
  const reach = (end: (region: Region) => number) => regions.reduce((most, it) => Math.max(most, end(it)), 1);
  const viewBox = `0 0 ${reach((it) => it.x + it.width)} ${reach((it) => it.y + it.height)}`;
  const boxes = regions.map(({ x, y, width, height, codes }) => {
    const cell = cellOfCodes(codes, format);
    const [share] = sharesIn(cell, format) ?? [];
    return share && svg("rect", { x, y, width, height, fill: paintOf(share.channels).color }, svg("title", {}, cell));
  });
  return svg("svg", { class: "map", viewBox, preserveAspectRatio: "none", role: "img", "aria-label": label }, boxes);
}

function foundLines(regions: readonly Region[], format: Format | undefined): Line[] {
  const [hasLayers, hasSamples] = [regions.some(({ layer }) => layer > 0), regions.some(({ sample }) => sample)];
  const placeOf = ({ layer, x, y, width, height }: Region) =>
    `${hasLayers ? `layer ${layer}, ` : ""}${width}x${height}${x + y > 0 ? ` at ${x},${y}` : ""}`;
  return Array.from(Map.groupBy(regions, placeOf), ([place, alike]) => {
    const cells = Map.groupBy(alike, ({ codes }) => cellOfCodes(codes, format));
    return [place, Array.from(cells, ([cell, { length }]) => hasSamples ? `${length} of ${cell}` : cell).join(" and ")];
  });
}

/** Every texel that an adapter read. Beside a mismatch, which has the wrong ones, they are folded. */
export function foundTexelPictures(texels: Texels, objects: readonly string[], isBesideMismatch: boolean): Content {
  return Object.entries(texels).map(([view, regions]) => {
    const format = formatOfLabel(view, objects);
    const lines = foundLines(regions, format);
    const draw = () => {
      const layers = [...Map.groupBy(regions.filter(({ sample }) => !sample), ({ layer }) => layer)].slice(
        0,
        MOST_MAPS,
      );
      const maps = format && lines.length > 1 &&
        layers.map(([at, own]) => layerMap(own, format, `${view} layer ${at}`));
      return el("div", { class: "scroller picture" }, texelTable(`${view} as found`, format, lines), maps);
    };
    return isBesideMismatch || lines.length > MOST_ROWS_UNFOLDED ? fold(`All texels of ${view}`, draw) : draw();
  });
}
