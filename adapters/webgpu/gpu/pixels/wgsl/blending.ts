// Direct3D's blend equations and logic ops (functional specification 17.1 and 17.7).
import { BLEND_FACTORS, BLEND_OPS, LOGIC_OPS } from "../../../../../harness/contract/mod.ts";
import { enumeration } from "./struct.ts";

/** An equation is the positions of its two factors and its operation in their lists. It needs `RANGES`. */
export const BLENDING = `
  ${enumeration("FACTOR", BLEND_FACTORS)}
  ${enumeration("OP", BLEND_OPS)}
  ${enumeration("LOGIC", LOGIC_OPS)}

  struct Inputs { source: vec4f, second: vec4f, stored: vec4f, constant: vec4f }

  fn weight(factor: u32, inputs: Inputs) -> vec4f {
    switch factor {
      case FACTOR_ONE: { return vec4(1f); }
      case FACTOR_SRC_COLOR: { return inputs.source; }
      case FACTOR_INV_SRC_COLOR: { return 1 - inputs.source; }
      case FACTOR_SRC_ALPHA: { return inputs.source.aaaa; }
      case FACTOR_INV_SRC_ALPHA: { return 1 - inputs.source.aaaa; }
      case FACTOR_DEST_ALPHA: { return inputs.stored.aaaa; }
      case FACTOR_INV_DEST_ALPHA: { return 1 - inputs.stored.aaaa; }
      case FACTOR_DEST_COLOR: { return inputs.stored; }
      case FACTOR_INV_DEST_COLOR: { return 1 - inputs.stored; }
      case FACTOR_SRC_ALPHA_SAT: { return vec4(lesser(inputs.source, 1 - inputs.stored).aaa, 1); }
      case FACTOR_BLEND_FACTOR: { return inputs.constant; }
      case FACTOR_INV_BLEND_FACTOR: { return 1 - inputs.constant; }
      case FACTOR_SRC1_COLOR: { return inputs.second; }
      case FACTOR_INV_SRC1_COLOR: { return 1 - inputs.second; }
      case FACTOR_SRC1_ALPHA: { return inputs.second.aaaa; }
      case FACTOR_INV_SRC1_ALPHA: { return 1 - inputs.second.aaaa; }
      case FACTOR_ALPHA_FACTOR: { return inputs.constant.aaaa; }
      case FACTOR_INV_ALPHA_FACTOR: { return 1 - inputs.constant.aaaa; }
      default: { return vec4(0f); }
    }
  }

  fn preferNumber(result: vec4f, a: vec4f, b: vec4f) -> vec4f {
    return select(select(result, a, areNan(b)), b, areNan(a));
  }

  fn lesser(a: vec4f, b: vec4f) -> vec4f {
    return preferNumber(min(a, b), a, b);
  }

  fn blend(equation: vec4u, inputs: Inputs) -> vec4f {
    let source = inputs.source * weight(equation.x, inputs);
    let stored = inputs.stored * weight(equation.y, inputs);
    switch equation.z {
      case OP_SUBTRACT: { return source - stored; }
      case OP_REV_SUBTRACT: { return stored - source; }
      case OP_MIN: { return lesser(inputs.source, inputs.stored); }
      case OP_MAX: { return preferNumber(max(inputs.source, inputs.stored), inputs.source, inputs.stored); }
      default: { return source + stored; }
    }
  }

  fn joinBits(operation: u32, source: vec4u, stored: vec4u) -> vec4u {
    switch operation {
      case LOGIC_SET: { return ~vec4(0u); }
      case LOGIC_COPY: { return source; }
      case LOGIC_COPY_INVERTED: { return ~source; }
      case LOGIC_NOOP: { return stored; }
      case LOGIC_INVERT: { return ~stored; }
      case LOGIC_AND: { return source & stored; }
      case LOGIC_NAND: { return ~(source & stored); }
      case LOGIC_OR: { return source | stored; }
      case LOGIC_NOR: { return ~(source | stored); }
      case LOGIC_XOR: { return source ^ stored; }
      case LOGIC_EQUIV: { return ~(source ^ stored); }
      case LOGIC_AND_REVERSE: { return source & ~stored; }
      case LOGIC_AND_INVERTED: { return ~source & stored; }
      case LOGIC_OR_REVERSE: { return source | ~stored; }
      case LOGIC_OR_INVERTED: { return ~source | stored; }
      default: { return vec4(0u); }
    }
  }`;
