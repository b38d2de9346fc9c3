import { DEPTH_MARK } from "../../../harness/contract/mod.ts";
import { container, signature, SYSTEM_VALUE } from "./container.ts";
import { floats, instruction, integers, program, register } from "./tokens.ts";

/** Makes vertices 0, 1 and 2 into one clockwise triangle that covers the viewport, at the depth mark. */
export function vertexShader(): Uint8Array {
  const [id, corner, position] = [register("v", 0), register("r", 0), register("o", 0)];
  const code = program("vertex", [
    instruction("dcl_input_sgv", [id.into("x"), SYSTEM_VALUE.SV_VertexID]),
    instruction("dcl_output_siv", [position.into("xyzw"), SYSTEM_VALUE.SV_Position]),
    instruction("dcl_temps", [1]),
    instruction("and", [corner.into("x"), id.from("x"), integers(1)]),
    instruction("ushr", [corner.into("y"), id.from("x"), integers(1)]),
    instruction("utof", [corner.into("xy"), corner.from("xyxx")]),
    instruction("mad", [position.into("xy"), corner.from("xyxx"), floats(4, -4, 0, 0), floats(-1, 1, 0, 0)]),
    instruction("mov", [position.into("zw"), floats(0, 0, DEPTH_MARK, 1)]),
  ]);
  return container([
    { tag: "ISGN", words: signature("SV_VertexID", [{ register: 0, type: "uint", mask: 0b1, usageMask: 0b1 }]) },
    { tag: "OSGN", words: signature("SV_Position", [{ register: 0, type: "float", mask: 0b1111, usageMask: 0 }]) },
    { tag: "SHEX", words: code },
  ]);
}
