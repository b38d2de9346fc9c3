// How a wrong texel differs from the expected one, read back from a mismatch's cells.
import { type Channel, layoutOf } from "../../contract/channels.ts";
import { rankOf } from "../../contract/code_sets.ts";
import type { Format } from "../../contract/formats.ts";
import { splitShares } from "../../results/texel_cell.ts";

export interface Symptom {
  /** The channels that are wrong, such as R, or D and S. None if only the counts of samples are. */
  readonly channels: readonly string[];
  /** No channel is more than a code from a legal one. */
  readonly isSlight: boolean;
  readonly hasShares: boolean;
}

/** In codes; a depth that is printed as a number counts in steps of 24 bits, or of its own if it has fewer. */
function distance(channel: Channel, legal: string, found: string): number {
  const rank = (text: string) =>
    channel.name === "D" ? Number(text) * 2 ** Math.min(24, channel.bits) : rankOf(channel, Number(text));
  return Math.min(
    ...legal.split("|").map((choice) => {
      if (choice === "any" || choice === found) return 0;
      const ends = choice.split("..").map(rank);
      const gap = Math.max(0, Math.min(...ends) - rank(found), rank(found) - Math.max(...ends));
      return Number.isNaN(gap) ? Infinity : gap;
    }),
  );
}

export function symptomOf(format: Format | undefined, expected: string, actual: string): Symptom {
  const [legal, found] = [splitShares(expected), splitShares(actual)];
  const layout = format ? layoutOf(format) : [];
  const gaps = layout.map((channel, at) => {
    const toNearest = (code: string) => Math.min(...legal.map(({ texts }) => distance(channel, texts[at] ?? "", code)));
    return Math.max(...found.map(({ texts }) => toNearest(texts[at] ?? "?")));
  });
  const channels = layout.filter((_, at) => gaps[at]! > 0).map(({ name }) => name);
  const isCounted = (at: number) => layout[at]!.kind.endsWith("int") || layout[at]!.bits < 4;
  const isSlight = channels.length > 0 && gaps.every((gap, at) => gap < (isCounted(at) ? 1 : 1.5));
  return { channels, isSlight, hasShares: legal.length > 1 || found.length > 1 };
}
