// What has been added to protocol 1. A script that uses an addition goes only to an adapter that names it.

/** Those of binding. */
export const FEATURES = [
  "commandLists",
  "consume",
  "layeredDraws",
  "nullDescriptions",
  "rawViews",
  "uavStages",
  "viewLifetime",
] as const;

/** A list of its own, so that an adapter which names all of `FEATURES` does not claim pixels too. */
export const ALL_FEATURES: readonly Feature[] = [...FEATURES, "pixels"];

/** The tables that only an adapter with `pixels` is asked for. */
export type PixelTable = "texels" | "blendState" | "depthStencilState" | "descriptions" | "result";
export const PIXEL_TABLES: readonly string[] = [
  "texels",
  "blendState",
  "depthStencilState",
  "descriptions",
  "result",
] satisfies PixelTable[];

export type Feature = typeof FEATURES[number] | "pixels";
