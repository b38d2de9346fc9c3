import type { Size } from "./attachments.ts";
import { type GpuFormat, MULTISAMPLE_COUNT } from "./formats.ts";
import type { Recorder } from "./recorder.ts";
import { COVERING_TRIANGLE } from "./shader.ts";

interface SampleCopy {
  readonly destination: GPURenderPassColorAttachment;
  readonly format: GpuFormat;
  readonly area: Size;
}

/** Copies part of a multisampled texture with a draw, since WebGPU copies one only whole. */
export function copySamples(recorder: Recorder, source: GPUTextureView, copy: SampleCopy): void {
  const { gpu, encoder } = recorder;
  const { name, scalar } = copy.format;
  const pipeline = gpu.compiled(`copy samples ${name}`, () =>
    gpu.device.createRenderPipeline({
      layout: "auto",
      vertex: { module: gpu.shader(COVERING_TRIANGLE) },
      multisample: { count: MULTISAMPLE_COUNT },
      fragment: {
        targets: [{ format: name }],
        module: gpu.shader(`
          @group(0) @binding(0) var source: texture_multisampled_2d<${scalar}>;
          @fragment fn main(@builtin(position) at: vec4f, @builtin(sample_index) index: u32)
            -> @location(0) vec4<${scalar}> {
            return textureLoad(source, vec2u(at.xy), index);
          }`),
      },
    }));
  const pass = encoder.beginRenderPass({ colorAttachments: [copy.destination] });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, gpu.bindGroup(pipeline, [source]));
  pass.setScissorRect(0, 0, ...copy.area);
  pass.draw(3);
  pass.end();
}
