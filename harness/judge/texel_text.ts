// Codes, and the sets of them that are legal, as text.
import { type Channel, floatOf, layoutOf } from "../contract/channels.ts";
import { type CodeSet, nanCodesOf } from "../contract/code_sets.ts";
import type { Format } from "../contract/formats.ts";
import type { Cells } from "../results/report.ts";
import type { ExpectedTexels, LegalCodes, TexelPatch } from "../vectors/case.ts";

function codeText(channel: Channel, code: number): string {
  if (channel.name !== "D") return channel.kind === "float" ? `0x${code.toString(16)}` : String(code);
  const depth = channel.kind === "float" ? floatOf(channel, code) : code / (2 ** channel.bits - 1);
  // Nine digits tell any two codes apart.
  return String(Number(depth.toPrecision(9)));
}

function setText(channel: Channel, set: CodeSet | null): string {
  if (!set) return "any";
  const nans = channel.kind === "float" ? nanCodesOf(channel).map(String) : [];
  const texts = set.map(([first, last]) => {
    if (nans.includes(`${first},${last}`)) return "NaN";
    return first === last ? codeText(channel, first) : `${codeText(channel, first)}..${codeText(channel, last)}`;
  });
  return [...new Set(texts)].join("|");
}

export function legalText(format: Format, legal: LegalCodes): string {
  const channels = layoutOf(format);
  const texts = channels.map((channel, index) => setText(channel, legal[index] ?? null));
  if (channels[0]!.name !== "D") return `[${texts.join(", ")}]`;
  return texts.map((text, index) => `${index === 0 ? "depth" : "stencil"} ${text}`).join(", ");
}

export function codesText(format: Format, codes: readonly number[]): string {
  return legalText(format, codes.map((code) => [[code, code]]));
}

/** The samples of one texel. Counts are left out where all are alike. */
export function sharesText(shares: readonly (readonly [count: number, text: string])[]): string {
  return shares.length === 1 ? shares[0]![1] : shares.map(([count, text]) => `${count} of ${text}`).join(" and ");
}

export function patchText(format: Format, { legal, shares = [{ count: 1, legal }] }: TexelPatch): string {
  return sharesText(shares.map((share) => [share.count, legalText(format, share.legal)]));
}

/** By view, and then by the part of it that a later patch covers. */
export function cellsOfTexels(texels: Readonly<Record<string, ExpectedTexels>>): Cells {
  const cells: Cells = {};
  for (const [name, { format, width, height, patches }] of Object.entries(texels)) {
    for (const patch of patches) {
      const isPart = patch.width < width || patch.height < height;
      const layer = patch.layer === null ? "" : ` layer ${patch.layer}`;
      const part = isPart ? ` (${patch.width}x${patch.height} at ${patch.x},${patch.y})` : "";
      cells[name + layer + part] = patchText(format, patch);
    }
  }
  return cells;
}
