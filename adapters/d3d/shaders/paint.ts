// The shaders of a paint. Its values come from constants, so that few shaders serve many paints and none is folded.
import { type D3d11Call, RTV_SLOTS } from "../../../harness/contract/mod.ts";
import { container, NO_REGISTER, POSITION, signature, type SignatureElement, SYSTEM_VALUE } from "./container.ts";
import {
  CONTROL,
  COVERAGE_OUTPUT,
  DEPTH_OUTPUT,
  floats,
  instruction,
  program,
  register,
  STENCIL_OUTPUT,
} from "./tokens.ts";
import { coverViewport, VERTEX_ID } from "./vertex_shader.ts";

/** A paint step of either API will do. */
export type ShaderPaint = Omit<D3d11Call<"paint">, "call" | "context">;

/** One register for each slot's colour, and then two for the rest. */
const REGISTERS = RTV_SLOTS + 2;
const REQUIRES_STENCIL_REF = 0x200;

export const PAINT_CONSTANT_WORDS = 4 * REGISTERS;

const constant = (index: number) => register("cb", 0, index);
const REST = {
  depth: constant(RTV_SLOTS).from("x"),
  shaderDepth: constant(RTV_SLOTS).from("y"),
  coverage: constant(RTV_SLOTS).from("z"),
  discard: constant(RTV_SLOTS).from("w"),
  shaderStencil: constant(RTV_SLOTS + 1).from("x"),
};
const DECLARE_CONSTANTS = instruction("dcl_constantbuffer", [constant(REGISTERS).from("xyzw")]);

/** The contents of constant buffer 0. */
export function paintConstants(paint: ShaderPaint): Uint32Array {
  const { colors, depth, shaderDepth, shaderStencil, coverage, discard } = paint;
  const words = new Uint32Array(PAINT_CONSTANT_WORDS);
  const reals = new Float32Array(words.buffer);
  for (const { slot, type, value } of colors) (type === "float" ? reals : words).set(value.map(Number), 4 * slot);
  reals.set([depth, Number(shaderDepth)], 4 * RTV_SLOTS);
  words.set([coverage ?? 0, Number(discard), shaderStencil ?? 0], 4 * RTV_SLOTS + 2);
  return words;
}

function scalarsOf(paint: ShaderPaint): (keyof typeof SCALAR_OUTPUTS)[] {
  return (["shaderDepth", "coverage", "shaderStencil"] as const).filter((name) => paint[name] !== null);
}

/** As the rasteriser would name it if front faces ran clockwise. */
export function windingOf(
  { face, counterClockwise }: Pick<ShaderPaint, "face" | "counterClockwise">,
): "front" | "back" {
  return (face === "front") === counterClockwise ? "back" : "front";
}

/** Two paints that have the same key can share a pixel shader. */
export function paintShaderKey(paint: ShaderPaint): string {
  const outputs = paint.colors.map(({ slot, type }) => `${slot} ${type}`);
  return JSON.stringify([outputs, scalarsOf(paint), paint.discard, paint.earlyTests]);
}

export function paintVertexShader(paint: Pick<ShaderPaint, "face" | "counterClockwise">): Uint8Array {
  const position = register("o", POSITION.register);
  const code = program("vertex", [
    DECLARE_CONSTANTS,
    instruction("dcl_input_sgv", [register("v", 0).into("x"), SYSTEM_VALUE.SV_VertexID]),
    instruction("dcl_output_siv", [position.into("xyzw"), SYSTEM_VALUE.SV_Position]),
    instruction("dcl_temps", [1]),
    ...coverViewport(windingOf(paint)),
    instruction("mov", [position.into("z"), REST.depth]),
    instruction("mov", [position.into("w"), floats(1)]),
  ]);
  return container([signature("ISGN", [VERTEX_ID]), signature("OSGN", [POSITION]), { tag: "SHEX", words: code }]);
}

const SCALAR = { register: NO_REGISTER, mask: 0b0001, usageMask: 0b1110 };
const SCALAR_OUTPUTS = {
  shaderDepth: { ...DEPTH_OUTPUT, element: { ...SCALAR, semantic: "SV_Depth", type: "float" } },
  coverage: { ...COVERAGE_OUTPUT, element: { ...SCALAR, semantic: "SV_Coverage", type: "uint" } },
  shaderStencil: { ...STENCIL_OUTPUT, element: { ...SCALAR, semantic: "SV_StencilRef", type: "uint" } },
} as const;

export function paintPixelShader(paint: ShaderPaint): Uint8Array {
  const { colors, discard, earlyTests } = paint;
  const scalars = scalarsOf(paint);
  const body = [
    DECLARE_CONSTANTS,
    ...colors.map(({ slot }) => instruction("dcl_output", [register("o", slot).into("xyzw")])),
    ...scalars.map((name) => instruction("dcl_output", [SCALAR_OUTPUTS[name].declared])),
    ...discard ? [instruction("discard", [REST.discard], CONTROL.ifNonZero)] : [],
    ...colors.map(({ slot }) => instruction("mov", [register("o", slot).into("xyzw"), constant(slot).from("xyzw")])),
    ...scalars.map((name) => instruction("mov", [SCALAR_OUTPUTS[name].written, REST[name]])),
  ];
  const targets = colors.map(({ slot, type }): SignatureElement => {
    return { semantic: "SV_Target", register: slot, type, mask: 0b1111, usageMask: 0 };
  });
  return container([
    signature("ISGN", [POSITION]),
    signature("OSGN", [...targets, ...scalars.map((name) => SCALAR_OUTPUTS[name].element)]),
    { tag: "SHEX", words: program("pixel", body, earlyTests ? CONTROL.earlyDepthStencil : 0) },
    ...paint.shaderStencil === null ? [] : [{ tag: "SFI0", words: [REQUIRES_STENCIL_REF, 0] } as const],
  ]);
}
