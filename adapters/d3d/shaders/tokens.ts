// The few Shader Model 5 tokens that the shaders use.
const OPCODE = {
  and: 1,
  discard: 13,
  ftou: 28,
  imad: 35,
  ishl: 41,
  ld_ms: 46,
  mad: 50,
  mov: 54,
  resinfo: 61,
  ret: 62,
  ult: 79,
  ushr: 85,
  utof: 86,
  dcl_resource: 88,
  dcl_constantbuffer: 89,
  dcl_outputtopology: 92,
  dcl_inputprimitive: 93,
  dcl_maxout: 94,
  dcl_input: 95,
  dcl_input_sgv: 96,
  dcl_input_siv: 97,
  dcl_input_ps_siv: 100,
  dcl_output: 101,
  dcl_output_siv: 103,
  dcl_temps: 104,
  dcl_globalFlags: 106,
  emit_stream: 117,
  dcl_stream: 143,
  dcl_thread_group: 155,
  dcl_uav_typed: 156,
  dcl_uav_raw: 157,
  dcl_uav_structured: 158,
  store_uav_typed: 164,
  store_raw: 166,
  ld_structured: 167,
  store_structured: 168,
  imm_atomic_alloc: 178,
  imm_atomic_consume: 179,
};

/** Bits of an opcode token. */
export const CONTROL = {
  refactoringAllowed: 1 << 11,
  noPerspective: 4 << 11,
  uintResult: 2 << 11,
  triangle: 3 << 11,
  triangleStrip: 5 << 11,
  earlyDepthStencil: 1 << 13,
  ifNonZero: 1 << 18,
  orderPreservingCounter: 1 << 23,
};

/** The controls of a declaration, for each dimension that a UAV can have. */
export const DIMENSION: Readonly<Record<string, number>> = {
  buffer: 1 << 11,
  texture1d: 2 << 11,
  texture2d: 3 << 11,
  texture3d: 5 << 11,
  texture1darray: 7 << 11,
  texture2darray: 8 << 11,
};

/** A declaration's type token: the same type in all four components. */
export const RETURN_TYPE = { unorm: 0x1111, sint: 0x3333, uint: 0x4444, float: 0x5555, mixed: 0x6666 };

const REGISTER_FILE = {
  r: 0,
  v: 1,
  o: 2,
  t: 7,
  cb: 8,
  oDepth: 12,
  oMask: 15,
  m: 16,
  u: 30,
  vThreadID: 32,
  oStencilRef: 41,
};
const IMMEDIATE = 4 << 12;
const INDEX_COUNT_SHIFT = 20;
const COMPONENTS = { one: 1, masked: 2, swizzled: 2 | 1 << 2, selected: 2 | 2 << 2 };
const STAGE = { pixel: 0, vertex: 1, geometry: 2, compute: 5 };
const MODEL_5_0 = 0x50;
const LENGTH_SHIFT = 24;
/** Set on an opcode token that an extended one follows. */
const EXTENDED = 1 << 31;
const EXTENSION = { dimension: 2, returnType: 3 };
const EXTENSION_SHIFT = { dimension: 6, stride: 11, returnType: 6 };
const SAMPLE_COUNT_SHIFT = 16;
const READ_DIMENSION = { texture2d: 3, texture2dms: 4, texture2dmsarray: 9, structuredBuffer: 12 };

export type Tokens = readonly number[];

export interface Register {
  /** With no components, as declarations of resources name it. */
  readonly whole: Tokens;
  /** As a destination, such as `into("xy")`. */
  into(components: string): Tokens;
  /** As a source: one component, or a swizzle of four. */
  from(components: string): Tokens;
}

/** A geometry shader's input has two indices: the vertex, then the register. */
export function register(file: keyof typeof REGISTER_FILE, ...indices: number[]): Register {
  const token = REGISTER_FILE[file] << 12 | indices.length << INDEX_COUNT_SHIFT;
  const pack = (components: string, bits: (component: number, position: number) => number): number =>
    [...components].reduce((packed, name, position) => packed | bits("xyzw".indexOf(name), position), 0) << 4;
  return {
    whole: [token, ...indices],
    into: (components) => [token | COMPONENTS.masked | pack(components, (component) => 1 << component), ...indices],
    from(components) {
      const mode = components.length === 1 ? COMPONENTS.selected : COMPONENTS.swizzled;
      return [token | mode | pack(components, (component, position) => component << 2 * position), ...indices];
    },
  };
}

/** The outputs that have no index. Coverage is declared with no components. */
export const DEPTH_OUTPUT = {
  declared: [REGISTER_FILE.oDepth << 12 | COMPONENTS.one],
  written: [REGISTER_FILE.oDepth << 12 | COMPONENTS.one],
};
export const STENCIL_OUTPUT = {
  declared: [REGISTER_FILE.oStencilRef << 12 | COMPONENTS.one],
  written: [REGISTER_FILE.oStencilRef << 12 | COMPONENTS.one],
};
export const COVERAGE_OUTPUT = {
  declared: [REGISTER_FILE.oMask << 12],
  written: [REGISTER_FILE.oMask << 12 | COMPONENTS.one],
};

/** One integer, or four. */
export function integers(...values: number[]): Tokens {
  return [IMMEDIATE | (values.length === 1 ? COMPONENTS.one : COMPONENTS.masked), ...values];
}

export function floats(...values: number[]): Tokens {
  return integers(...new Uint32Array(new Float32Array(values).buffer));
}

export function instruction(
  name: keyof typeof OPCODE,
  operands: readonly (Tokens | number)[] = [],
  controls = 0,
): Tokens {
  const tokens = operands.flat();
  return [OPCODE[name] | controls | tokens.length + 1 << LENGTH_SHIFT, ...tokens];
}

export interface ReadResource {
  readonly dimension: keyof typeof READ_DIMENSION;
  readonly type: keyof typeof RETURN_TYPE;
  readonly stride?: number;
}

/** In Shader Model 5, an instruction that reads a resource repeats its declaration in two extended opcode tokens. */
export function reading({ dimension, type, stride = 0 }: ReadResource, [opcode, ...operands]: Tokens): Tokens {
  const shape = READ_DIMENSION[dimension] << EXTENSION_SHIFT.dimension | stride << EXTENSION_SHIFT.stride;
  const extensions = [
    EXTENDED | EXTENSION.dimension | shape,
    EXTENSION.returnType | RETURN_TYPE[type] << EXTENSION_SHIFT.returnType,
  ];
  return [EXTENDED | opcode! + (extensions.length << LENGTH_SHIFT), ...extensions, ...operands];
}

export function declareMultisampled(texture: Register, { dimension, type }: ReadResource, samples: number): Tokens {
  const controls = READ_DIMENSION[dimension] << 11 | samples << SAMPLE_COUNT_SHIFT;
  return instruction("dcl_resource", [texture.whole, RETURN_TYPE[type]], controls);
}

export function program(stage: keyof typeof STAGE, instructions: readonly Tokens[], globalFlags = 0): Tokens {
  const flags = instruction("dcl_globalFlags", [], CONTROL.refactoringAllowed | globalFlags);
  const tokens = [flags, ...instructions, instruction("ret")].flat();
  return [STAGE[stage] << 16 | MODEL_5_0, tokens.length + 2, ...tokens];
}
