import { CONTEXT_CALLS } from "./contexts.ts";
import { DRAWS } from "./draws.ts";
import { GETTERS } from "./getters.ts";
import { LIFETIME } from "./lifetime.ts";
import { OTHER_STAGES } from "./other_stages.ts";
import { PIXELS } from "./pixels.ts";
import { SETTERS } from "./setters.ts";
import { STATES } from "./states.ts";

export const D3D11_CALLS = {
  ...SETTERS,
  ...GETTERS,
  ...OTHER_STAGES,
  ...STATES,
  ...CONTEXT_CALLS,
  ...LIFETIME,
  ...DRAWS,
  ...PIXELS,
};
