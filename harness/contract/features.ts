// What has been added to protocol 1. A script that uses an addition goes only to an adapter that names it.

export const FEATURES = [
  "commandLists",
  "consume",
  "layeredDraws",
  "nullDescriptions",
  "rawViews",
  "uavStages",
  "viewLifetime",
] as const;

export type Feature = typeof FEATURES[number];
