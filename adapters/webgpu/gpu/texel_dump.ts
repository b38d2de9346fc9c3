import type { Size } from "./attachments.ts";
import type { Memory } from "./memory.ts";

const GROUP_SIDE = 8;

/** WGSL for the type of a texture, and for statements that leave the first channel of texel `at` in `bits`. */
interface Loader {
  readonly type: string;
  readonly load: string;
}

/** depth24plus has no defined bits, so it cannot be copied. A shader reads it as a float. */
export const DEPTH_LOADER: Loader = {
  type: "texture_depth_2d",
  load: "let bits = bitcast<u32>(textureLoad(source, at, 0));",
};

/** A resolve that also serves integer formats. Samples that differ give all ones, which is no mark. */
export function resolvingLoader(scalar: string): Loader {
  return {
    type: `texture_multisampled_2d<${scalar}>`,
    load: `
      var bits = bitcast<u32>(textureLoad(source, at, 0).r);
      for (var index = 1u; index < textureNumSamples(source); index++) {
        if bitcast<u32>(textureLoad(source, at, index).r) != bits { bits = 0xffffffff; break; }
      }`,
  };
}

/** Reads an image that no copy can read into a buffer, 32 bits a texel. */
export function dumpTexels(memory: Memory, source: GPUTextureView, how: Loader & { readonly size: Size }): GPUBuffer {
  const { gpu, encoder } = memory.recorder;
  const [width, height] = how.size;
  const code = `
    @group(0) @binding(0) var source: ${how.type};
    @group(0) @binding(1) var<storage, read_write> texels: array<u32>;
    @compute @workgroup_size(${GROUP_SIDE}, ${GROUP_SIDE}) fn main(@builtin(global_invocation_id) id: vec3u) {
      let at = id.xy;
      let size = textureDimensions(source);
      if any(at >= size) { return; }
      ${how.load}
      texels[at.y * size.x + at.x] = bits;
    }`;
  const pipeline = gpu.compiled(
    `dump ${how.type}`,
    () => gpu.device.createComputePipeline({ layout: "auto", compute: { module: gpu.shader(code) } }),
  );
  const buffer = memory.scratch(width * height * Uint32Array.BYTES_PER_ELEMENT);
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, gpu.bindGroup(pipeline, [source, { buffer }]));
  pass.dispatchWorkgroups(Math.ceil(width / GROUP_SIDE), Math.ceil(height / GROUP_SIDE));
  pass.end();
  return buffer;
}
