// The shaders of a paint. Its values come from constants, so that few shaders serve many paints and none is folded.
import { type D3d11Call, RTV_SLOTS } from "../../../harness/contract/mod.ts";
import { container, NO_REGISTER, POSITION, signature, type SignatureElement, SYSTEM_VALUE } from "./container.ts";
import { CONTROL, COVERAGE_OUTPUT, DEPTH_OUTPUT, floats, instruction, program, register } from "./tokens.ts";
import { coverViewport, VERTEX_ID } from "./vertex_shader.ts";

/** A paint step of either API will do. */
export type ShaderPaint = Omit<D3d11Call<"paint">, "context">;

/** One register for each slot's colour, and then one for the rest. */
const REGISTERS = RTV_SLOTS + 1;
const REST = { depth: "x", shaderDepth: "y", coverage: "z", discard: "w" };

export const PAINT_CONSTANT_WORDS = 4 * REGISTERS;

const constant = (index: number) => register("cb", 0, index);
const DECLARE_CONSTANTS = instruction("dcl_constantbuffer", [constant(REGISTERS).from("xyzw")]);

/** The contents of constant buffer 0. */
export function paintConstants({ colors, depth, shaderDepth, coverage, discard }: ShaderPaint): Uint32Array {
  const words = new Uint32Array(PAINT_CONSTANT_WORDS);
  const reals = new Float32Array(words.buffer);
  for (const { slot, type, value } of colors) (type === "float" ? reals : words).set(value.map(Number), 4 * slot);
  reals.set([depth, Number(shaderDepth)], 4 * RTV_SLOTS);
  words.set([coverage ?? 0, Number(discard)], 4 * RTV_SLOTS + 2);
  return words;
}

/** Two paints that have the same key can share a pixel shader. */
export function paintShaderKey({ colors, shaderDepth, coverage, discard, earlyTests }: ShaderPaint): string {
  const outputs = colors.map(({ slot, type }) => `${slot} ${type}`);
  return JSON.stringify([outputs, shaderDepth !== null, coverage !== null, discard, earlyTests]);
}

export function paintVertexShader({ face }: Pick<ShaderPaint, "face">): Uint8Array {
  const position = register("o", POSITION.register);
  const code = program("vertex", [
    DECLARE_CONSTANTS,
    instruction("dcl_input_sgv", [register("v", 0).into("x"), SYSTEM_VALUE.SV_VertexID]),
    instruction("dcl_output_siv", [position.into("xyzw"), SYSTEM_VALUE.SV_Position]),
    instruction("dcl_temps", [1]),
    ...coverViewport(face),
    instruction("mov", [position.into("z"), constant(RTV_SLOTS).from(REST.depth)]),
    instruction("mov", [position.into("w"), floats(1)]),
  ]);
  return container([signature("ISGN", [VERTEX_ID]), signature("OSGN", [POSITION]), { tag: "SHEX", words: code }]);
}

const SCALAR = { register: NO_REGISTER, mask: 0b0001, usageMask: 0b1110 };
const SCALAR_OUTPUTS = {
  shaderDepth: { ...DEPTH_OUTPUT, element: { ...SCALAR, semantic: "SV_Depth", type: "float" } },
  coverage: { ...COVERAGE_OUTPUT, element: { ...SCALAR, semantic: "SV_Coverage", type: "uint" } },
} as const;

export function paintPixelShader(paint: ShaderPaint): Uint8Array {
  const { colors, discard, earlyTests } = paint;
  const scalars = (["shaderDepth", "coverage"] as const).filter((name) => paint[name] !== null);
  const rest = constant(RTV_SLOTS);
  const body = [
    DECLARE_CONSTANTS,
    ...colors.map(({ slot }) => instruction("dcl_output", [register("o", slot).into("xyzw")])),
    ...scalars.map((name) => instruction("dcl_output", [SCALAR_OUTPUTS[name].declared])),
    ...discard ? [instruction("discard", [rest.from(REST.discard)], CONTROL.ifNonZero)] : [],
    ...colors.map(({ slot }) => instruction("mov", [register("o", slot).into("xyzw"), constant(slot).from("xyzw")])),
    ...scalars.map((name) => instruction("mov", [SCALAR_OUTPUTS[name].written, rest.from(REST[name])])),
  ];
  const targets = colors.map(({ slot, type }): SignatureElement => {
    return { semantic: "SV_Target", register: slot, type, mask: 0b1111, usageMask: 0 };
  });
  return container([
    signature("ISGN", [POSITION]),
    signature("OSGN", [...targets, ...scalars.map((name) => SCALAR_OUTPUTS[name].element)]),
    { tag: "SHEX", words: program("pixel", body, earlyTests ? CONTROL.earlyDepthStencil : 0) },
  ]);
}
