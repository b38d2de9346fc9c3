// Reads the cells of a `texels` table back into numbers. A report holds them as text, and the formats in its objects.
import { type Channel, floatOf, layoutOf } from "../../harness/contract/channels.ts";
import { rankLimitsOf, rankOf } from "../../harness/contract/code_sets.ts";
import { type Format, FORMATS } from "../../harness/contract/formats.ts";
import { splitShares } from "../../harness/results/texel_cell.ts";

export interface ChannelCell {
  readonly channel: Channel;
  /** As the report has it, such as `51..52` or `0x3c00`. */
  readonly text: string;
  /** What the codes stand for, each from its least to its greatest. None if the channel is not checked. */
  readonly ranges: readonly (readonly [least: number, greatest: number])[];
}

/** Samples of one texel that are alike. The count is absent where all are. */
export interface Share {
  readonly count: number | undefined;
  readonly channels: readonly ChannelCell[];
}

const CHOICES = /^(any|([\d.a-fx+|-]|NaN|Infinity)+)$/;

/** The format of the view that a cell's label begins with. A buffer's view has none in its line. */
export function formatOfLabel(label: string, objects: readonly string[]): Format | undefined {
  const partsOf = (name: string | undefined) =>
    objects.find((line) => line.startsWith(`${name}: `))?.split(/[:,] /).slice(1) ?? [];
  const view = partsOf(label.split(" ")[0]);
  const parts = [...view, ...partsOf(view[0]?.split(" of ")[1])];
  return parts.find((part): part is Format =>
    Object.hasOwn(FORMATS, part) && FORMATS[part as Format].encoding !== undefined
  );
}

/** An sRGB channel gives its stored fraction, not the linear one. */
export function valueOfCode(channel: Channel, code: number): number {
  if (channel.kind === "float") return floatOf(channel, code);
  const rank = rankOf(channel, code);
  return channel.kind.endsWith("int") ? rank : Math.max(-1, rank / rankLimitsOf(channel)[1]);
}

function channelCell(channel: Channel, text: string): ChannelCell {
  // Depth is printed as its value.
  const valueOf = (end: string) =>
    end === "NaN" || channel.name === "D" ? Number(end) : valueOfCode(channel, Number(end));
  const ranges = (text === "any" ? [] : text.split("|")).map((range) => {
    const ends = range.split("..").map(valueOf);
    return [Math.min(...ends), Math.max(...ends)] as const;
  });
  return { channel, text, ranges };
}

/** Undefined for a cell that holds no codes, such as "not returned". */
export function sharesIn(cell: string, format: Format): Share[] | undefined {
  const layout = layoutOf(format);
  const shares: Share[] = [];
  for (const { count, texts } of splitShares(cell)) {
    if (texts.length !== layout.length || !texts.every((text) => CHOICES.test(text))) return undefined;
    const channels = layout.map((channel, index) => channelCell(channel, texts[index]!));
    shares.push({ count, channels });
  }
  return shares;
}

/** Codes as an adapter gave them, in the words of a mismatch. */
export function cellOfCodes(codes: readonly number[], format: Format | undefined): string {
  const layout = format ? layoutOf(format) : [];
  const texts = codes.map((code, index) => {
    const channel = layout[index];
    if (channel?.name === "D") return String(Number(valueOfCode(channel, code).toPrecision(9)));
    if (channel?.kind !== "float") return String(code);
    return Number.isNaN(floatOf(channel, code)) ? "NaN" : `0x${code.toString(16)}`;
  });
  return `[${texts.join(", ")}]`;
}

export function admits({ ranges }: ChannelCell, found: ChannelCell): boolean {
  const value = found.ranges[0]?.[0] ?? NaN;
  // Both zeros are equal as numbers, but a set may hold just one.
  const isWithin = ([least, greatest]: readonly [number, number]) =>
    Object.is(least, value) || Object.is(greatest, value) || (value > least && value < greatest);
  return ranges.length === 0 || ranges.some(isWithin);
}

/** With enough digits to tell a code from its neighbours. */
export function valueText({ channel, ranges }: ChannelCell): string {
  const digits = channel.kind.endsWith("int") ? 10 : Math.min(9, Math.ceil(channel.bits * Math.log10(2)) + 1);
  const rounded = (value: number) =>
    Object.is(value, -0) ? "-0" : String(Number(value.toPrecision(Math.max(3, digits))));
  return ranges.map((ends) => [...new Set(ends.map(rounded))].join("..")).join("|") || "any";
}
