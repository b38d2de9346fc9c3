// Random state objects, as a vector spells them.
import { outputTypeOf } from "../../contract/channels.ts";
import { BLEND_FACTORS, BLEND_OPS, COMPARISONS, LOGIC_OPS, STENCIL_OPS } from "../../contract/enumerations.ts";
import type { Format } from "../../contract/formats.ts";
import type { Option } from "../../contract/options.ts";
import type { Dice } from "../dice.ts";
import type { Call } from "../program.ts";
import { anyStencil } from "./values.ts";

type Source = Call["args"];

/** What a program may use that not every device has. */
export type Extras = ReadonlySet<Option | "logicOps">;

function anyEquation(dice: Dice, factors: readonly string[], isDual: boolean): string[] {
  const operation = dice.chance(0.5) ? "ADD" : dice.pick(BLEND_OPS.filter((name) => !isDual || !name.startsWith("M")));
  return [dice.pick(factors), dice.pick(factors), operation];
}

/** Valid for targets of these formats, by slot. */
export function anyBlendState(dice: Dice, formats: readonly (Format | undefined)[], extras: Extras): Source {
  const types = formats.map((format) => format && outputTypeOf(format));
  const anyMask = () => dice.chance(0.3) && { writeMask: dice.below(16) };
  if (extras.has("logicOps") && types.every((type) => !type || type === "uint") && dice.chance(0.8)) {
    return { targets: [{ logicOp: dice.pick(LOGIC_OPS), ...anyMask() }] };
  }
  const isDual = types.length === 1 && dice.chance(0.2);
  const factors = BLEND_FACTORS.filter((name) =>
    (isDual || !name.includes("SRC1")) && (extras.has("alphaFactor") || !name.endsWith("ALPHA_FACTOR"))
  );
  const anyEntry = (mayBlend: boolean): Source => ({
    ...mayBlend && dice.chance(0.85) && {
      color: anyEquation(dice, factors, isDual),
      ...dice.chance(0.7) && { alpha: anyEquation(dice, factors.filter((name) => !name.endsWith("_COLOR")), isDual) },
      ...dice.chance(0.05) && { enable: false },
    },
    ...anyMask(),
  });
  const blendable = types.map((type) => !type || type === "float");
  const isShared = types.length < 2 || dice.chance(0.35);
  const targets = isShared ? [anyEntry(blendable.every(Boolean))] : blendable.map(anyEntry);
  const hasIdleEntry = isShared && !isDual && dice.chance(0.15);
  return {
    targets: hasIdleEntry ? [...targets, anyEntry(true)] : targets,
    ...hasIdleEntry && { independent: false },
    ...types[0] === "float" && dice.chance(0.08) && { alphaToCoverage: true },
  };
}

export function anyDepthStencilState(dice: Dice, mayHaveStencil: boolean, extras: Extras): Source {
  const anyFunc = () => dice.chance(0.3) ? "ALWAYS" : dice.pick(COMPARISONS);
  const keysOf = (keys: string[], probability: number, value: () => unknown) =>
    Object.fromEntries(dice.some(keys, probability).map((key) => [key, value()]));
  const anyFace = () => ({
    func: anyFunc(),
    ...keysOf(["fail", "depthFail", "pass"], 0.8, () => dice.chance(0.2) ? "REPLACE" : dice.pick(STENCIL_OPS)),
  });
  const anyMasks = () => keysOf(["readMask", "writeMask"], 0.35, () => anyStencil(dice));
  const maybeOff = () => dice.chance(0.07) && { enable: false };
  return {
    ...dice.chance(0.75) && { depth: { func: anyFunc(), ...dice.chance(0.3) && { write: false }, ...maybeOff() } },
    ...mayHaveStencil && dice.chance(0.75) && {
      stencil: {
        front: anyFace(),
        back: anyFace(),
        ...anyMasks(),
        ...extras.has("separateStencil") && { backMasks: anyMasks() },
        ...maybeOff(),
      },
    },
    ...extras.has("depthBounds") && dice.chance(0.7) && { depthBounds: true },
  };
}
