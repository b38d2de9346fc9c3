import { DESCRIPTORS } from "./descriptors.ts";
import { DRAWS } from "./draws.ts";
import { LISTS } from "./lists.ts";
import { PASSES } from "./passes.ts";
import { PIXELS } from "./pixels.ts";
import { SETTERS } from "./setters.ts";

export const D3D12_CALLS = { ...SETTERS, ...DESCRIPTORS, ...LISTS, ...DRAWS, ...PIXELS, ...PASSES };
