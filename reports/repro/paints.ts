// The arguments and shaders of paints and clears, which both APIs spell alike.
import type { Color, Real } from "../../harness/contract/mod.ts";
import { arrayArgument, block, unsigned } from "./c_text.ts";
import type { Shared } from "./case_writer.ts";
import type { Constants } from "./constants.ts";
import type { Prefix } from "./descriptions.ts";
import { geometryShaderOf, type Paint, shaderArray, type ShaderNames } from "./shaders.ts";

const MEMBERS = { float: "f", uint: "u", sint: "i" };
const HLSL_CONSTANTS =
  "cbuffer Paint { uint4 colors[8]; float depth, shader_depth; uint coverage, discards, stencil; };";

export function cFloat(real: Real): string {
  const value = Math.fround(Number(real));
  if (!Number.isFinite(value)) return String(value).toUpperCase();
  if (value === 0) return Object.is(value, -0) ? "-0.0f" : "0.0f";
  // The fewest digits that give the same float back.
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].find((count) => Math.fround(Number(value.toPrecision(count))) === value);
  const text = String(Number(value.toPrecision(digits)));
  return /[.e]/.test(text) ? `${text}f` : `${text}.0f`;
}

export function colorArgument(color: Color | null | undefined): string {
  return arrayArgument("const FLOAT", color ?? null, { show: cFloat, zero: "0" });
}

/** The flags, the depth and the stencil value. */
export function aspectArguments(prefix: Prefix, { depth, stencil }: { depth: Real | null; stencil: number | null }) {
  const flag = prefix === "D3D11" ? "D3D11_CLEAR" : "D3D12_CLEAR_FLAG";
  const flags = [depth !== null && `${flag}_DEPTH`, stencil !== null && `${flag}_STENCIL`].filter(Boolean);
  return [flags.join(" | ") || "0", cFloat(depth ?? 0), stencil ?? 0];
}

/** An array of rectangles, or NULL for none. Brackets keep the commas of one rectangle from a macro. */
export function rectsArgument(prefix: Prefix, rects: readonly (readonly number[])[]): string {
  const show = (edges: readonly number[]) => `{${edges.join(", ")}}`;
  return rects.length > 0 ? `(${arrayArgument(`${prefix}_RECT`, rects, { show, zero: "{0}" })})` : "NULL";
}

export function paintViewport(prefix: Prefix, { origin, viewport, depthRange }: Paint, constants: Constants): string {
  const initialiser = `{${[...origin, ...viewport, ...depthRange].map(cFloat).join(", ")}}`;
  return constants.addressOf("viewport", `${prefix}_VIEWPORT`, initialiser);
}

export function paintConstants(paint: Paint, constants: Constants): string {
  const { colors, depth, shaderDepth, shaderStencil, coverage, discard } = paint;
  const outputs = colors.map(({ slot, type, value }) => {
    const numbers = value.map((it) => type === "float" ? cFloat(it) : unsigned(Number(it)));
    return [`colors[${slot}].${MEMBERS[type]}`, `{${numbers.join(", ")}}`];
  });
  const fields = {
    ...Object.fromEntries(outputs),
    depth: cFloat(depth),
    shader_depth: shaderDepth !== null && cFloat(shaderDepth),
    coverage: coverage !== null && unsigned(coverage),
    discard: discard && 1,
    shader_stencil: shaderStencil !== null && unsigned(shaderStencil),
  };
  return constants.addressOf("values", "PaintConstants", block(fields));
}

function vertexHlsl({ face, counterClockwise }: Paint): string[] {
  const [across, down] = (face === "front") !== counterClockwise ? ["id & 1", "id >> 1"] : ["id >> 1", "id & 1"];
  return [
    HLSL_CONSTANTS,
    "float4 main(uint id : SV_VertexID) : SV_Position {",
    `  return float4((${across}) * 4.0 - 1, 1 - (${down}) * 4.0, depth, 1);`,
    "}",
  ];
}

function pixelHlsl({ colors, shaderDepth, shaderStencil, coverage, discard, earlyTests }: Paint): string[] {
  const outputs = [
    ...colors.map(({ slot, type }) => {
      const scalar = type === "sint" ? "int" : type;
      return [`${scalar}4 target${slot} : SV_Target${slot}`, `target${slot} = as${scalar}(colors[${slot}]);`];
    }),
    ...shaderDepth === null ? [] : [["float z : SV_Depth", "z = shader_depth;"]],
    ...coverage === null ? [] : [["uint samples : SV_Coverage", "samples = coverage;"]],
    ...shaderStencil === null ? [] : [["uint reference : SV_StencilRef", "reference = stencil;"]],
  ];
  const parameters = ["float4 position : SV_Position", ...outputs.map(([declared]) => `out ${declared}`)];
  return [
    HLSL_CONSTANTS,
    `${earlyTests ? "[earlydepthstencil] " : ""}void main(${parameters.join(", ")}) {`,
    ...discard ? ["  if (discards) discard;"] : [],
    ...outputs.map(([, statement]) => `  ${statement}`),
    "}",
  ];
}

/** The names of the arrays that hold a paint's bytecode. */
export function paintShaders(paint: Paint, { constants, shaders }: Shared): ShaderNames {
  const { layer, pixelShader } = paint;
  return {
    vs: shaderArray("vertex", vertexHlsl(paint), constants, () => shaders.paintVertexShader(paint)),
    gs: layer !== undefined && geometryShaderOf({ targets: [], layer }, constants, shaders),
    ps: pixelShader && shaderArray("pixel", pixelHlsl(paint), constants, () => shaders.paintPixelShader(paint)),
  };
}
