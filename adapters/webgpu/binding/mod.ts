// Direct3D's state tracking: decides what is bound where, with no device.
import type { Script } from "../../../harness/contract/mod.ts";
import { planD3d11 } from "./d3d11.ts";
import { planD3d12 } from "./d3d12.ts";
import type { Plan } from "./plan.ts";

export { describeView, selectLayer } from "./descriptions.ts";
export type * from "./pixels/commands.ts";
export { isDualSource } from "./pixels/descriptions.ts";
export type { BoundUav, Command, Draw, Plan, Read } from "./plan.ts";
export { CallFault } from "./pointers.ts";

/** Runs a script's calls. Throws a CallFault where a native application would crash. */
export function planScript(script: Script): Plan {
  return script.api === "d3d11" ? planD3d11(script) : planD3d12(script);
}
