import { DEPTH_MARK } from "../../../harness/contract/mod.ts";
import { container, POSITION, signature, type SignatureElement, SYSTEM_VALUE } from "./container.ts";
import { type ShaderDraw, uavsOf } from "./draw.ts";
import { floats, instruction, integers, program, register, type Tokens } from "./tokens.ts";
import { declareUav, markFirstElements, requiredFeatures, UAV_TEMPS } from "./uavs.ts";

export const VERTEX_ID: SignatureElement = {
  semantic: "SV_VertexID",
  register: 0,
  type: "uint",
  mask: 1,
  usageMask: 1,
};

const [id, corner, position] = [register("v", VERTEX_ID.register), register("r", 0), register("o", POSITION.register)];

/** Gives vertices 0, 1 and 2 the x and y of one triangle that covers the viewport. A front face runs clockwise. */
export function coverViewport(face: "front" | "back"): Tokens[] {
  const [across, down] = face === "front" ? "xy" : "yx";
  return [
    instruction("and", [corner.into(across!), id.from("x"), integers(1)]),
    instruction("ushr", [corner.into(down!), id.from("x"), integers(1)]),
    instruction("utof", [corner.into("xy"), corner.from("xyxx")]),
    instruction("mad", [position.into("xy"), corner.from("xyxx"), floats(4, -4, 0, 0), floats(-1, 1, 0, 0)]),
  ];
}

/** Covers the viewport at the depth mark. */
export function vertexShader(draw: ShaderDraw = { targets: [] }): Uint8Array {
  const uavs = uavsOf(draw, "vs");
  const code = program("vertex", [
    ...uavs.map(declareUav),
    instruction("dcl_input_sgv", [id.into("x"), SYSTEM_VALUE.SV_VertexID]),
    instruction("dcl_output_siv", [position.into("xyzw"), SYSTEM_VALUE.SV_Position]),
    instruction("dcl_temps", [uavs.length > 0 ? UAV_TEMPS : 1]),
    ...markFirstElements(uavs),
    ...coverViewport("front"),
    instruction("mov", [position.into("zw"), floats(0, 0, DEPTH_MARK, 1)]),
  ]);
  return container([
    signature("ISGN", [VERTEX_ID]),
    signature("OSGN", [POSITION]),
    { tag: "SHEX", words: code },
    ...requiredFeatures(uavs, "vs"),
  ]);
}
