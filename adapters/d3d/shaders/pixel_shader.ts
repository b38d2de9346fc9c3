import { type D3d11Call, markValue, UAV_SLOTS, type UavDeclaration } from "../../../harness/contract/mod.ts";
import { type Chunk, container, signature, SYSTEM_VALUE } from "./container.ts";
import { CONTROL, DIMENSION, floats, instruction, integers, program, register, RETURN_TYPE } from "./tokens.ts";
import type { Tokens } from "./tokens.ts";

type Draw = D3d11Call<"draw">;
/** What a pixel shader depends on. A draw step of either API will do. */
export type ShaderOutputs = Pick<Draw, "targets"> & Partial<Pick<Draw, "uavs" | "onlyIfSrv">>;

const REQUIRES_64_UAVS = 0x8;
const POSITION = register("v", 0);
/** Holds (x, y, 0, 0). */
const PIXEL = register("r", 0);
const SCRATCH = register("r", 1);

function mark({ slot, type }: Draw["targets"][number], components: number): Tokens {
  return (type === "uint" ? integers : floats)(...Array<number>(components).fill(markValue(slot, type)));
}

function declareUav({ slot, dimension, type, stride, counter }: UavDeclaration): Tokens {
  const uav = register("u", slot).whole;
  if (stride > 0) {
    return instruction("dcl_uav_structured", [uav, stride], counter === "counter" ? CONTROL.orderPreservingCounter : 0);
  }
  if (!(dimension in DIMENSION)) throw new RangeError(`A shader cannot write to a UAV of dimension ${dimension}`);
  return instruction("dcl_uav_typed", [uav, RETURN_TYPE[type]], DIMENSION[dimension]);
}

function writeUav(declaration: UavDeclaration): Tokens[] {
  const { slot, dimension, stride, counter } = declaration;
  const uav = register("u", slot);
  if (stride === 0) {
    const isRow = dimension === "buffer" || dimension.startsWith("texture1d");
    return [
      instruction("store_uav_typed", [uav.into("xyzw"), PIXEL.from(isRow ? "xzzz" : "xyzz"), mark(declaration, 4)]),
    ];
  }
  const element = (counter ? SCRATCH : PIXEL).from("x");
  const store = instruction("store_structured", [uav.into("x"), element, integers(0), mark(declaration, 1)]);
  return counter ? [instruction("imm_atomic_alloc", [SCRATCH.into("x"), uav.whole]), store] : [store];
}

function discardUnlessBound(slot: number): Tokens[] {
  return [
    instruction("resinfo", [SCRATCH.into("x"), integers(0), register("t", slot).from("xyzw")], CONTROL.uintResult),
    instruction("ult", [SCRATCH.into("x"), SCRATCH.from("x"), integers(2)]),
    instruction("discard", [SCRATCH.from("x")], CONTROL.ifNonZero),
  ];
}

/** Two draws have the same key exactly when they can share a pixel shader. */
export function pixelShaderKey({ targets, uavs = [], onlyIfSrv = null }: ShaderOutputs): string {
  return JSON.stringify([targets, uavs, onlyIfSrv]);
}

/** Writes each slot's mark to its target or UAV. */
export function pixelShader(draw: ShaderOutputs): Uint8Array {
  const bySlot = (a: { slot: number }, b: { slot: number }): number => a.slot - b.slot;
  const targets = draw.targets.toSorted(bySlot);
  const uavs = (draw.uavs ?? []).toSorted(bySlot);
  const srvs = typeof draw.onlyIfSrv === "number" ? [draw.onlyIfSrv] : [];
  const ifUavs = (...instructions: Tokens[]): Tokens[] => uavs.length > 0 ? instructions : [];

  const code = program("pixel", [
    ...srvs.map((slot) =>
      instruction("dcl_resource", [register("t", slot).whole, RETURN_TYPE.float], DIMENSION.texture2d)
    ),
    ...uavs.map(declareUav),
    ...ifUavs(instruction("dcl_input_ps_siv", [POSITION.into("xy"), SYSTEM_VALUE.SV_Position], CONTROL.noPerspective)),
    ...targets.map(({ slot }) => instruction("dcl_output", [register("o", slot).into("xyzw")])),
    ...(uavs.length + srvs.length > 0 ? [instruction("dcl_temps", [2])] : []),
    ...srvs.flatMap(discardUnlessBound),
    ...ifUavs(
      instruction("ftou", [PIXEL.into("xy"), POSITION.from("xyxx")]),
      instruction("mov", [PIXEL.into("zw"), integers(0, 0, 0, 0)]),
    ),
    ...uavs.flatMap(writeUav),
    ...targets.map((target) => instruction("mov", [register("o", target.slot).into("xyzw"), mark(target, 4)])),
  ]);

  const position = { register: 0, type: "float", mask: 0b1111, usageMask: uavs.length > 0 ? 0b11 : 0 } as const;
  const outputs = targets.map(({ slot, type }) =>
    ({ register: slot, type: type === "uint" ? type : "float", mask: 0b1111, usageMask: 0 }) as const
  );
  const chunks: Chunk[] = [
    { tag: "ISGN", words: signature("SV_Position", [position]) },
    { tag: "OSGN", words: signature("SV_Target", outputs) },
    { tag: "SHEX", words: code },
  ];
  if (uavs.some(({ slot }) => slot >= UAV_SLOTS["11_0"])) chunks.push({ tag: "SFI0", words: [REQUIRES_64_UAVS, 0] });
  return container(chunks);
}
