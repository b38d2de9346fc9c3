// A draw's shaders: their bytecode, under a comment with the same program in HLSL.
import { type D3d11Call, DEPTH_MARK, type UavDeclaration } from "../../harness/contract/mod.ts";
import { cComment, rows } from "./c_text.ts";
import type { Constants } from "./constants.ts";

type Draw = D3d11Call<"draw">;
type Outputs = Pick<Draw, "targets"> & Partial<Pick<Draw, "uavs" | "onlyIfSrv">>;

/** Makes the DXBC of a draw. */
export interface ShaderGenerator {
  vertexShader(): Uint8Array;
  pixelShader(outputs: Outputs): Uint8Array;
}

const VERTEX_HLSL = [
  "float4 main(uint id : SV_VertexID) : SV_Position {",
  `  return float4((id & 1) * 4.0 - 1, 1 - (id >> 1) * 4.0, ${DEPTH_MARK}, 1);`,
  "}",
];

const VECTOR_TYPES = { float: "float4", unorm: "unorm float4", uint: "uint4" } as const;
const TYPED_UAVS: Partial<Record<UavDeclaration["dimension"], readonly [type: string, place: string]>> = {
  buffer: ["RWBuffer", "pixel.x"],
  texture1d: ["RWTexture1D", "pixel.x"],
  texture1darray: ["RWTexture1DArray", "uint2(pixel.x, 0)"],
  texture2d: ["RWTexture2D", "pixel"],
  texture2darray: ["RWTexture2DArray", "uint3(pixel, 0)"],
  texture3d: ["RWTexture3D", "uint3(pixel, 0)"],
};

function markOf({ slot, type }: Draw["targets"][number]): string {
  return type === "uint" ? `${slot + 1}` : `${slot + 1} / 255.0`;
}

function uavHlsl(uav: UavDeclaration): { declaration: string; write: string } {
  const { slot, stride, counter } = uav;
  const declared = `uav${slot} : register(u${slot});`;
  if (stride === 0) {
    const [type, place] = TYPED_UAVS[uav.dimension]!;
    return {
      declaration: `${type}<${VECTOR_TYPES[uav.type]}> ${declared}`,
      write: `uav${slot}[${place}] = ${markOf(uav)};`,
    };
  }
  const element = `struct Element${slot} { uint mark;${stride > 4 ? ` uint rest[${stride / 4 - 1}];` : ""} };`;
  if (counter === "append") {
    return {
      declaration: `${element} AppendStructuredBuffer<Element${slot}> ${declared}`,
      write: `{ Element${slot} element; element.mark = ${markOf(uav)}; uav${slot}.Append(element); }`,
    };
  }
  return {
    declaration: `${element} RWStructuredBuffer<Element${slot}> ${declared}`,
    write: `uav${slot}[${counter ? `uav${slot}.IncrementCounter()` : "pixel.x"}].mark = ${markOf(uav)};`,
  };
}

function pixelHlsl({ targets, uavs = [], onlyIfSrv = null }: Outputs): string[] {
  const ifSrv = (...lines: string[]) => onlyIfSrv === null ? [] : lines;
  const parameters = targets.map(({ slot, type }) => `out ${VECTOR_TYPES[type]} target${slot} : SV_Target${slot}`);
  const body = [
    ...ifSrv("uint width, height;", "source.GetDimensions(width, height);", "if (width < 2) discard;"),
    ...uavs.length > 0 ? ["uint2 pixel = uint2(position.xy);"] : [],
    ...uavs.map((uav) => uavHlsl(uav).write),
    ...targets.map((target) => `target${target.slot} = ${markOf(target)};`),
  ];
  return [
    ...ifSrv(`Texture2D source : register(t${onlyIfSrv});`),
    ...uavs.map((uav) => uavHlsl(uav).declaration),
    `void main(${["float4 position : SV_Position", ...parameters].join(", ")}) {`,
    ...body.map((line) => `  ${line}`),
    "}",
  ];
}

function definition(name: string, hlsl: readonly string[], bytecode: Uint8Array): string {
  const view = new DataView(bytecode.buffer, bytecode.byteOffset, bytecode.byteLength);
  const words = Array.from(
    { length: bytecode.length / 4 },
    (_, index) => `0x${view.getUint32(index * 4, true).toString(16).padStart(8, "0")}`,
  );
  return `${cComment(hlsl)}\nstatic const DWORD ${name}[] = {\n${rows(words, 9)}};`;
}

/** The names of the two arrays that hold a draw's bytecode. */
export function shadersOf(draw: Outputs, constants: Constants, generator: ShaderGenerator): { vs: string; ps: string } {
  const hlsl = pixelHlsl(draw);
  return {
    vs: constants.named("vertex_shader", "", (name) => definition(name, VERTEX_HLSL, generator.vertexShader())),
    ps: constants.named("pixel_shader", hlsl.join(), (name) => definition(name, hlsl, generator.pixelShader(draw))),
  };
}
