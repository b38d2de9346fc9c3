// Which descriptions make a state object, and what it keeps of them.
import {
  type BlendState,
  type D3d12Call,
  type DepthStencilState,
  outputTypeOf,
  RESULTS,
  RTV_SLOTS,
  type TargetBlend,
} from "../../../harness/contract/mod.ts";
import { type Trace, UNDEFINED } from "../binding.ts";
import { DEFAULT_DEPTH_STENCIL, PLAIN_TARGET } from "./default_states.ts";

/** pixels.blend.independent, pixels.blend.shared_entry */
export function entryFor({ independent, targets }: BlendState, slot: number): TargetBlend {
  return targets[independent ? slot : 0] ?? PLAIN_TARGET;
}

export function isDualSource({ blend, color, alpha }: TargetBlend): boolean {
  return blend && [...color, ...alpha].some((name) => name.includes("SRC1"));
}

export function mayWrite({ depth, stencil }: DepthStencilState, aspect: "depth" | "stencil"): boolean {
  if (aspect === "depth") return depth.enable && depth.write;
  const operations = [stencil.front, stencil.back].flatMap(({ fail, depthFail, pass }) => [fail, depthFail, pass]);
  return stencil.enable && operations.some((name) => name !== "KEEP");
}

/** pixels.state.refused_alpha, pixels.state.refused_logic. No rule says whether a field that is not in use is checked. */
export function blendStateResult({ independent, targets }: BlendState, trace: Trace): number {
  const weighsAlphaByColor = ({ alpha }: TargetBlend) => alpha.some((name) => name.endsWith("_COLOR"));
  const misusesLogic = ({ logicOp, blend }: TargetBlend) => logicOp !== null && (blend || independent);
  const used = independent ? targets : targets.slice(0, 1);
  if (used.some((entry) => (entry.blend && weighsAlphaByColor(entry)) || misusesLogic(entry))) {
    return RESULTS.E_INVALIDARG;
  }
  if (targets.some((entry) => weighsAlphaByColor(entry) || misusesLogic(entry))) trace(UNDEFINED);
  return RESULTS.S_OK;
}

/** pixels.state.refused_pipeline */
export function pipelineResult(
  step: D3d12Call<"CreateGraphicsPipelineState">,
  state: BlendState,
  trace: Trace,
): number {
  const written = step.colors.map(({ slot }) => slot).filter((slot) => step.formats[slot]);
  const blendsIntegers = written.some((slot) =>
    entryFor(state, slot).blend && outputTypeOf(step.formats[slot]!) !== "float"
  );
  const hasSecondTarget = isDualSource(entryFor(state, 0)) && written.some((slot) => slot > 0);
  if (!blendsIntegers && !hasSecondTarget) return blendStateResult(state, trace);
  trace("pixels.state.refused_pipeline");
  return RESULTS.E_INVALIDARG;
}

/** pixels.state.description, pixels.state.description_defaults */
export function blendDescription(state: BlendState): BlendState {
  const targets = Array.from({ length: RTV_SLOTS }, (_, slot) => {
    const entry = entryFor(state, slot);
    return entry.blend ? entry : { ...entry, color: PLAIN_TARGET.color, alpha: PLAIN_TARGET.alpha };
  });
  return { ...state, targets };
}

/** Likewise. */
export function depthStencilDescription({ depth, stencil }: DepthStencilState): DepthStencilState {
  return {
    depth: depth.enable ? depth : { ...DEFAULT_DEPTH_STENCIL.depth, enable: false },
    stencil: stencil.enable ? stencil : DEFAULT_DEPTH_STENCIL.stencil,
  };
}

/** pixels.state.equal: the first name that stands for the same object. No rule says whether unused fields count. */
export function firstNameOf<State>(
  name: string,
  states: Readonly<Record<string, State>>,
  { describe, trace }: { describe: (state: State) => State; trace: Trace },
): string {
  const [given, described] = [states[name]!, describe(states[name]!)].map((state) => JSON.stringify(state));
  const first = Object.keys(states).find((other) => JSON.stringify(describe(states[other]!)) === described)!;
  if (JSON.stringify(states[first]) !== given) trace(UNDEFINED);
  return first;
}
