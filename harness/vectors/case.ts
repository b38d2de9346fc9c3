import type { CodeSet } from "../contract/code_sets.ts";
import type { Format } from "../contract/formats.ts";
import type { Extent } from "../contract/geometry.ts";
import type { Region, TexelRegion } from "../contract/observation.ts";
import type { Script } from "../contract/script.ts";
import type { Basis, Cells, Rule } from "../results/report.ts";
import type { Rows } from "./pairs.ts";
import type { Shared } from "./shared_file.ts";

/** Memory that must hold a mark. */
export interface ExpectedRegion extends Region {
  /** Set where Direct3D leaves the exact place open: how many elements in the region hold the mark. */
  readonly scattered?: number | "any";
}

/** By channel, the codes that it may hold. A channel that is null is not checked. */
export type LegalCodes = readonly (CodeSet | null)[];

/** A part of a view, and what each of its samples may hold. */
export interface TexelPatch extends Pick<TexelRegion, "x" | "y" | "width" | "height"> {
  /** Null for every layer. */
  readonly layer: number | null;
  readonly legal: LegalCodes;
  /** How many samples of each texel hold which codes, in any order. No sample can belong to two shares. */
  readonly shares?: readonly { readonly count: number; readonly legal: LegalCodes }[];
}

export interface ExpectedTexels extends Extent {
  readonly format: Format;
  readonly samples: number;
  /** The first covers the whole view, and each later one takes its own part over. */
  readonly patches: readonly TexelPatch[];
}

/** What one observation must be. */
export interface Expectation {
  /** By table, such as `rtvs` or `srvs.ps`. */
  readonly tables: Readonly<Record<string, Cells>>;
  readonly written?: readonly ExpectedRegion[];
  /** By view. */
  readonly texels?: Readonly<Record<string, ExpectedTexels>>;
}

/** What belongs to one observe step: an expectation, or the named candidates of an open question. */
export type Check =
  | { readonly step: number; readonly expected: Expectation }
  | { readonly step: number; readonly outcomes: Readonly<Record<string, Expectation>> };

/** One vector with one choice of its parameters. */
export interface Case {
  readonly id: string;
  readonly title: string;
  readonly rules: readonly string[];
  /** The weakest basis of its rules. A case with outcomes is always open. */
  readonly basis: Basis | null;
  /** Of a vector that runs across dimensions: the rows that this case stands for. */
  readonly setting?: Rows | undefined;
  /** It may corrupt the process, so it gets a process of its own. */
  readonly undefinedBehaviour: boolean;
  /** The only part that an adapter sees. */
  readonly script: Script;
  /** One for each observe step, in order. */
  readonly checks: readonly Check[];
  /** Of the script and the checks. */
  readonly digest: string;
}

export interface Suite {
  readonly version: string;
  /** Of every case's id, rules and digest. Comments, layout and spelling do not change it. */
  readonly digest: string;
  readonly rules: ReadonlyMap<string, Rule>;
  readonly cases: readonly Case[];
  /** The suite's shared files that say which pairs of settings each rule must cover. */
  readonly plans?: readonly Shared[];
}
