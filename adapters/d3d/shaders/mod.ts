// The DXBC of every draw and paint, for both APIs. It needs no compiler and no FFI.
export { type ShaderDraw, shaderKey } from "./draw.ts";
export { geometryShader, hasGeometryShader } from "./geometry_shader.ts";
export {
  PAINT_CONSTANT_WORDS,
  paintConstants,
  paintPixelShader,
  paintShaderKey,
  paintVertexShader,
  windingOf,
} from "./paint.ts";
export { pixelShader } from "./pixel_shader.ts";
export { SAMPLE_BYTES, sampleShader, type SampleShape } from "./samples.ts";
export { vertexShader } from "./vertex_shader.ts";
