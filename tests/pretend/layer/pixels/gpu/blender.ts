// The colour unit of one attachment.
import type { Channel } from "../../../../../harness/contract/mod.ts";
import { clampToFormat, decode, encode } from "./codes.ts";
import type { AttachmentBlend, Equation, Factor, Vector } from "./types.ts";

type Operands = Readonly<Record<"src" | "src1" | "dst" | "constant", Vector>>;

function weight(factor: Factor, channel: number, operands: Operands): number {
  if (factor === "zero") return 0;
  if (factor === "one") return 1;
  if (factor === "src_alpha_saturate") return channel === 3 ? 1 : least(operands.src[3]!, 1 - operands.dst[3]!);
  const [part, operand, minus] = factor.split("_").reverse();
  const value = operands[operand as keyof Operands][part === "alpha" ? 3 : channel]!;
  return minus ? Math.fround(1 - value) : value;
}

function least(a: number, b: number): number {
  return Number.isNaN(a) || b < a ? b : a;
}

function solve({ src, dst, op }: Equation, channel: number, operands: Operands): number {
  const [source, destination] = [operands.src[channel]!, operands.dst[channel]!];
  if (op === "min") return least(source, destination);
  if (op === "max") return -least(-source, -destination);
  const [a, b] = [source * weight(src, channel, operands), destination * weight(dst, channel, operands)];
  return op === "add" ? a + b : op === "subtract" ? a - b : b - a;
}

function flushed(value: number): number {
  return Math.abs(value) < 2 ** -126 ? value * 0 : value;
}

function logic(table: number, s: number, d: number): number {
  return [s & d, s & ~d, ~s & d, ~s & ~d].reduce((all, term, bit) => table >> bit & 1 ? all | term : all, 0);
}

/** Gives the function from the stored codes to the new ones. */
export function blender(
  channels: readonly Channel[],
  { enable, color, alpha, writeMask, logicOp }: AttachmentBlend & { readonly logicOp: number | null },
  inputs: Omit<Operands, "dst">,
): (stored: Vector) => Vector {
  const clamped = (values: Vector) => values.map((value) => flushed(clampToFormat(channels[0]!, value)));
  const [src, src1, constant] = [clamped(inputs.src), clamped(inputs.src1), clamped(inputs.constant)];

  function valuesOver(stored: Vector): Vector {
    if (logicOp !== null) return stored.map((code, index) => logic(logicOp, inputs.src[index]!, code));
    if (!enable) return inputs.src;
    const dst = [0, 0, 0, 1].map((absent, at) => channels[at] ? flushed(decode(channels[at], stored[at]!)) : absent);
    return stored.map((_, index) => flushed(solve(index < 3 ? color : alpha, index, { src, src1, dst, constant })));
  }

  let last: { stored: Vector; result: Vector } | undefined;
  return (stored) => {
    if (last?.stored.every((code, index) => code === stored[index])) return last.result;
    const values = valuesOver(stored);
    const result = stored.map((code, at) => writeMask >> at & 1 ? encode(channels[at]!, values[at]!) : code);
    last = { stored, result };
    return result;
  };
}
