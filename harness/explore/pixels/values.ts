// The numbers of a program that paints. They are few, so that comparisons often meet equal ones.
import { outputTypeOf } from "../../contract/channels.ts";
import type { Format } from "../../contract/formats.ts";
import type { Real } from "../../contract/states.ts";
import type { Dice } from "../dice.ts";

/** The width and height of every view. */
export const SIDE = 4;

const FRACTIONS = [0, 0.125, 0.2, 0.25, 0.4, 0.5, 0.6, 0.75, 0.875, 1];
const OUT_OF_RANGE = [-2, -1, -0.75, -0.25, 1.5, 3];
const EXTREMES: readonly Real[] = ["NaN", "Infinity", "-Infinity", 65504, 100000, 2 ** -20, 1 / 3];
const INTEGERS = [0, 1, 2, 3, 5, 12, 85, 127, 128, 170, 255, 256, 1023, 40000, 65535, 2 ** 24 - 1];
const DEPTHS = [0, 0.25, 0.3, 0.5, 0.75, 1];
const STENCILS = [0, 1, 2, 3, 0x0f, 0x55, 0x80, 0xf0, 0xfe, 0xff];

export function colorFor(dice: Dice, format?: Format): Real[] {
  const type = format ? outputTypeOf(format) : "float";
  const channel = (): Real => {
    if (type === "float") {
      return dice.pick(dice.weighted<readonly Real[]>([[32, FRACTIONS], [6, OUT_OF_RANGE], [1, EXTREMES]]));
    }
    return type === "sint" && dice.chance(0.4) ? -1 - dice.pick(INTEGERS) : dice.pick(INTEGERS);
  };
  return Array.from({ length: 4 }, channel);
}

export function anyDepth(dice: Dice): number {
  return dice.pick(DEPTHS);
}

export function anyDepthRange(dice: Dice): number[] {
  return dice.several(DEPTHS, 2).sort((a, b) => a - b);
}

export function anyStencil(dice: Dice): number {
  return dice.pick(STENCILS);
}

export function anyRectangle(dice: Dice): [left: number, top: number, right: number, bottom: number] {
  const [left, top] = [dice.below(SIDE), dice.below(SIDE)];
  return [left, top, dice.between(left + 1, SIDE), dice.between(top + 1, SIDE)];
}

export function someRectangles(dice: Dice): number[][] {
  return Array.from({ length: dice.between(1, 3) }, () => anyRectangle(dice));
}
