// A report holds the samples of a texel as text, such as `1 of [0, 51..52] and 3 of [0, any]`.
export interface ShareText {
  /** Absent where all samples are alike. */
  readonly count: number | undefined;
  /** One for each channel. */
  readonly texts: readonly string[];
}

export function splitShares(cell: string): ShareText[] {
  return cell.split(" and ").map((share) => {
    const [, count, codes = ""] = share.match(/^(?:(\d+) of )?(.*)$/) ?? [];
    const texts = codes.replace(/^\[|\]$|depth |stencil /g, "").split(", ");
    return { count: count === undefined ? undefined : Number(count), texts };
  });
}
