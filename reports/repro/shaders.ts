// A draw's shaders: their bytecode, under a comment with the same program in HLSL.
import { type D3d11Call, DEPTH_MARK, type UavDeclaration } from "../../harness/contract/mod.ts";
import { cComment, rows } from "./c_text.ts";
import type { Constants } from "./constants.ts";

type Draw = D3d11Call<"draw">;
export type Paint = Omit<D3d11Call<"paint">, "call" | "context">;
type Outputs = Pick<Draw, "targets"> & Partial<Pick<Draw, "uavs" | "onlyIfSrv" | "layer" | "consume" | "uavStage">>;

/** Makes the DXBC of a draw, a paint or a readback of samples. */
export interface ShaderGenerator {
  vertexShader(outputs: Outputs): Uint8Array;
  hasGeometryShader(outputs: Outputs): boolean;
  geometryShader(outputs: Outputs): Uint8Array;
  pixelShader(outputs: Outputs): Uint8Array;
  paintVertexShader(paint: Paint): Uint8Array;
  paintPixelShader(paint: Paint): Uint8Array;
  sampleShader(
    shape: { type: "float" | "uint" | "sint"; isArray: boolean; width: number; height: number; samples: number },
  ): Uint8Array;
}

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

function uavHlsl(uav: UavDeclaration, consume: boolean): { declaration: string; write: string } {
  const { slot, stride, counter } = uav;
  const declared = `uav${slot} : register(u${slot});`;
  if (uav.raw) {
    return { declaration: `RWByteAddressBuffer ${declared}`, write: `uav${slot}.Store(4 * pixel.x, ${markOf(uav)});` };
  }
  if (stride === 0) {
    const [type, place] = TYPED_UAVS[uav.dimension]!;
    return {
      declaration: `${type}<${VECTOR_TYPES[uav.type]}> ${declared}`,
      write: `uav${slot}[${place}] = ${markOf(uav)};`,
    };
  }
  const element = `struct Element${slot} { uint mark;${stride > 4 ? ` uint rest[${stride / 4 - 1}];` : ""} };`;
  if (counter === "append" && consume) {
    return {
      declaration: `${element} ConsumeStructuredBuffer<Element${slot}> ${declared}`,
      write: `uav${slot}.Consume();`,
    };
  }
  if (counter === "append") {
    return {
      declaration: `${element} AppendStructuredBuffer<Element${slot}> ${declared}`,
      write: `{ Element${slot} element; element.mark = ${markOf(uav)}; uav${slot}.Append(element); }`,
    };
  }
  const index = counter ? `uav${slot}.${consume ? "Decrement" : "Increment"}Counter()` : "pixel.x";
  return {
    declaration: `${element} RWStructuredBuffer<Element${slot}> ${declared}`,
    write: `uav${slot}[${index}].mark = ${markOf(uav)};`,
  };
}

interface Main {
  readonly head: string;
  readonly before?: readonly string[];
  readonly body: readonly string[];
}

/** A shader's `main`, which writes the draw's UAVs between `before` and `body` if they belong to its stage. */
function stageHlsl(draw: Outputs, stage: "vs" | "gs" | "ps", { head, before = [], body }: Main): string[] {
  const { uavs = [], uavStage = "ps", consume = false } = draw;
  const own = stage === uavStage ? uavs.map((uav) => uavHlsl(uav, consume)) : [];
  const place = own.length > 0 ? [`uint2 pixel = ${stage === "ps" ? "uint2(position.xy)" : "0"};`] : [];
  const statements = [...before, ...place, ...own.map(({ write }) => write), ...body];
  return [...own.map(({ declaration }) => declaration), `${head} {`, ...statements.map((line) => `  ${line}`), "}"];
}

function vertexHlsl(draw: Outputs): string[] {
  return stageHlsl(draw, "vs", {
    head: "float4 main(uint id : SV_VertexID) : SV_Position",
    body: [`return float4((id & 1) * 4.0 - 1, 1 - (id >> 1) * 4.0, ${DEPTH_MARK}, 1);`],
  });
}

function geometryHlsl(draw: Outputs): string[] {
  const [member, value] = draw.layer === undefined
    ? ["", ""]
    : [" uint layer : SV_RenderTargetArrayIndex;", `, ${draw.layer}`];
  return [
    `struct Vertex { float4 position : SV_Position;${member} };`,
    ...stageHlsl(draw, "gs", {
      head:
        "[maxvertexcount(3)] void main(triangle float4 corners[3] : SV_Position, inout TriangleStream<Vertex> stream)",
      body: [`for (int i = 0; i < 3; i++) { Vertex vertex = {corners[i]${value}}; stream.Append(vertex); }`],
    }),
  ];
}

function pixelHlsl(draw: Outputs): string[] {
  const { targets, onlyIfSrv = null } = draw;
  const ifSrv = (...lines: string[]) => onlyIfSrv === null ? [] : lines;
  const parameters = targets.map(({ slot, type }) => `out ${VECTOR_TYPES[type]} target${slot} : SV_Target${slot}`);
  return [
    ...ifSrv(`Texture2D source : register(t${onlyIfSrv});`),
    ...stageHlsl(draw, "ps", {
      head: `void main(${["float4 position : SV_Position", ...parameters].join(", ")})`,
      before: ifSrv("uint width, height;", "source.GetDimensions(width, height);", "if (width < 2) discard;"),
      body: targets.map((target) => `target${target.slot} = ${markOf(target)};`),
    }),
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

/** The name of the array that holds a shader's bytecode. */
export function shaderArray(
  stage: "vertex" | "geometry" | "pixel" | "compute",
  hlsl: readonly string[],
  constants: Constants,
  generate: () => Uint8Array,
): string {
  return constants.named(`${stage}_shader`, hlsl.join(), (name) => definition(name, hlsl, generate()));
}

export function geometryShaderOf(draw: Outputs, constants: Constants, generator: ShaderGenerator): string {
  return shaderArray("geometry", geometryHlsl(draw), constants, () => generator.geometryShader(draw));
}

/** The names of the arrays that hold the bytecode of each stage. */
export interface ShaderNames {
  readonly vs: string;
  readonly gs: string | false;
  readonly ps: string | false;
}

export function shadersOf(draw: Outputs, constants: Constants, generator: ShaderGenerator): ShaderNames {
  return {
    vs: shaderArray("vertex", vertexHlsl(draw), constants, () => generator.vertexShader(draw)),
    gs: generator.hasGeometryShader(draw) && geometryShaderOf(draw, constants, generator),
    ps: shaderArray("pixel", pixelHlsl(draw), constants, () => generator.pixelShader(draw)),
  };
}
