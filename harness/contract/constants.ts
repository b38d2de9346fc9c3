/** Both keep sentinels, and the initial count of -1. */
export const KEEP = 0xffffffff;

export const APIS = ["d3d11", "d3d12"] as const;
export const FEATURE_LEVELS = ["11_0", "11_1"] as const;
export const STAGES = ["vs", "hs", "ds", "gs", "ps", "cs"] as const;
export const CONTEXTS = ["immediate", "deferred", "deferred2"] as const;

export type Api = typeof APIS[number];
export type FeatureLevel = typeof FEATURE_LEVELS[number];
export type Stage = typeof STAGES[number];
export type ContextName = typeof CONTEXTS[number];

export const RTV_SLOTS = 8;
export const SRV_SLOTS = 128;
export const SO_SLOTS = 4;
export const VERTEX_BUFFER_SLOTS = 32;
export const UAV_SLOTS: Readonly<Record<FeatureLevel, number>> = { "11_0": 8, "11_1": 64 };

/** Stands in an observation for an output that the getter did not write. */
export const UNWRITTEN = "?unwritten";
/** Stands in an observation for a pointer that is no view or buffer of the case. */
export const UNKNOWN_OBJECT = "?unknown";

/** The values of the table `result` that have a name. */
export const RESULTS = { S_OK: 0, E_FAIL: 0x80004005, E_INVALIDARG: 0x80070057 } as const;

export const PROTOCOL_VERSION = 1;

/** The parts of the output merger: where a draw lands, and what value lands there. */
export const PARTS = ["binding", "pixels"] as const;
export type Part = typeof PARTS[number];
