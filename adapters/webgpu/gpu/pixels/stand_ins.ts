// An image is drawn to through a texture of the view's format and the pass's size.
import type { Size } from "../attachments.ts";
import { MULTISAMPLE_COUNT } from "../formats.ts";
import type { Recorder } from "../recorder.ts";
import { COVERING_TRIANGLE } from "../shader.ts";
import { dispatch, PER_SAMPLE } from "./dispatch.ts";
import { colorFormatOn, withoutSrgb } from "./formats.ts";
import type { Image } from "./images.ts";
import { scalarOf, vectorOf } from "./wgsl/conversions.ts";
import { bindImage, declareDestination, declareSource, IMAGES } from "./wgsl/images.ts";

export interface StandIn {
  readonly format: GPUTextureFormat;
  readonly view: GPUTextureView;
  /** Moves what was drawn back into the image. */
  store(): void;
}

// WebGPU cannot copy between samples and a buffer, so shaders do.
function loadSamples(recorder: Recorder, image: Image, texture: GPUTexture): void {
  const { gpu, encoder } = recorder;
  const vector = vectorOf(image.format);
  const code = `
    ${IMAGES}
    ${declareSource("source", 0)}
    @fragment fn main(@builtin(position) position: vec4f, @builtin(sample_index) index: u32) -> @location(0) ${vector} {
      let codes = sourceRead(min(vec2u(position.xy), source.size.xy - 1), min(index, source.samples - 1));
      return bitcast<${vector}>(decode(codes, source.kind, source.bits));
    }`;
  const pipeline = gpu.compiled(`load samples of ${texture.format}`, () =>
    gpu.device.createRenderPipeline({
      layout: "auto",
      vertex: { module: gpu.shader(COVERING_TRIANGLE) },
      fragment: { module: gpu.shader(code), targets: [{ format: texture.format }] },
      multisample: { count: MULTISAMPLE_COUNT },
    }));
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: texture.createView(), loadOp: "clear", storeOp: "store" }],
  });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, gpu.bindGroup(pipeline, bindImage(recorder, image)));
  pass.draw(3);
  pass.end();
}

function storeSamples(recorder: Recorder, image: Image, texture: GPUTexture): void {
  const code = `
    ${IMAGES}
    ${declareDestination("destination", 0)}
    @group(0) @binding(2) var source: texture_multisampled_2d<${scalarOf(image.format)}>;
    ${PER_SAMPLE} {
      if any(id.xy >= destination.size.xy) { return; }
      let value = bitcast<vec4u>(textureLoad(source, id.xy, id.z));
      destinationWrite(id.xy, id.z, encode(value, destination.kind, destination.bits));
    }`;
  const resources = [...bindImage(recorder, image), texture.createView()];
  dispatch(recorder, code, { resources, area: [0, 0, ...image.size], samples: image.samples });
}

/** Fills a texture with one group of the image's samples. */
export function loadStandIn(recorder: Recorder, image: Image, pass: { size: Size; firstSample: number }): StandIn {
  const { gpu: { device }, encoder } = recorder;
  const part: Image = {
    ...image,
    // The sRGB curve need not give each code back.
    format: withoutSrgb(image.format),
    size: [Math.min(image.size[0], pass.size[0]), Math.min(image.size[1], pass.size[1])],
    samples: Math.min(image.samples - pass.firstSample, MULTISAMPLE_COUNT),
    offset: image.offset + pass.firstSample * image.planeBytes,
  };
  const format = colorFormatOn(device, image.format)!;
  const isMultisampled = image.samples > 1;
  const transfer = isMultisampled
    ? GPUTextureUsage.TEXTURE_BINDING
    : GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST;
  const texture = recorder.texture({
    size: [...pass.size],
    format: colorFormatOn(device, part.format)!,
    viewFormats: part.format === image.format ? [] : [format],
    sampleCount: isMultisampled ? MULTISAMPLE_COUNT : 1,
    usage: GPUTextureUsage.RENDER_ATTACHMENT | transfer,
  });
  const view = texture.createView({ format });
  if (isMultisampled) {
    loadSamples(recorder, part, texture);
    return { format, view, store: () => storeSamples(recorder, part, texture) };
  }
  const bits = { buffer: part.buffer, offset: part.offset, bytesPerRow: part.rowBytes };
  encoder.copyBufferToTexture(bits, { texture }, [...part.size]);
  return { format, view, store: () => encoder.copyTextureToBuffer({ texture }, bits, [...part.size]) };
}
