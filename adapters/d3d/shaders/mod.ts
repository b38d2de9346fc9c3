// The DXBC of every draw, for both APIs. It needs no compiler and no FFI.
export { pixelShader, pixelShaderKey, type ShaderOutputs } from "./pixel_shader.ts";
export { vertexShader } from "./vertex_shader.ts";
