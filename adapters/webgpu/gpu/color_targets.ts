import { FORMATS, type View } from "../../../harness/contract/mod.ts";
import { type Attachments, type Size, sizeOf } from "./attachments.ts";
import { canViewAs, gpuFormat, rowPitch } from "./formats.ts";
import { type Memory, viewOf, WHOLE_VOLUME } from "./memory.ts";
import { copySamples } from "./multisample.ts";

export interface ColorTarget {
  readonly attachment: GPURenderPassColorAttachment;
  readonly format: GPUTextureFormat;
  /** Moves what was drawn to where it belongs. */
  afterPass?(): void;
}

// Every draw of the suite starts from zeros. An emulator would load here, and fill a stand-in before the pass.
const FROM_ZEROS = { loadOp: "clear", storeOp: "store" } as const;

/** Makes each RTV an attachment: its own memory where WebGPU allows that, and otherwise a stand-in. */
export function attachColors(memory: Memory, { colors, size, area }: Attachments): (ColorTarget | null)[] {
  return colors.map((view, location) => {
    if (!view) return null;
    const resource = memory.resource(view.resource);
    const [width, height] = sizeOf(view, memory.script);
    const isRepeated = colors.slice(0, location).some((other) => other && isSameImage(other, view));
    const isAttachable = resource.type !== "buffer" && canViewAs(resource.format, view.format) &&
      width === size[0] && height === size[1] && !isRepeated;
    return isAttachable ? attachDirectly(memory, view) : attachStandIn(memory, view, { size, area });
  });
}

/** WebGPU has no pass without an attachment. This one gives the rasteriser its size, and is thrown away. */
export function attachPlaceholder(memory: Memory, size: Size): ColorTarget {
  const format = "r8unorm";
  const texture = memory.recorder.texture({ size: [...size], format, usage: GPUTextureUsage.RENDER_ATTACHMENT });
  return { format, attachment: { view: texture.createView(), loadOp: "clear", storeOp: "discard" } };
}

function isSameImage(a: View, b: View): boolean {
  return a.resource === b.resource && a.mip === b.mip && a.firstLayer === b.firstLayer;
}

function attachDirectly(memory: Memory, view: View): ColorTarget {
  const format = gpuFormat(view.format).name;
  const image = memory.image(view);
  const options = { format, usage: GPUTextureUsage.RENDER_ATTACHMENT };
  const isVolume = memory.resource(view.resource).type === "texture3d";
  if (!isVolume) return { format, attachment: { view: viewOf(image, options), ...FROM_ZEROS } };
  const slice = { view: viewOf(image, { ...options, ...WHOLE_VOLUME }), depthSlice: view.firstLayer };
  return { format, attachment: { ...slice, loadOp: "load", storeOp: "store" } };
}

function attachStandIn(memory: Memory, view: View, { size, area }: Pick<Attachments, "size" | "area">): ColorTarget {
  const { recorder } = memory;
  const { type, samples } = memory.resource(view.resource);
  const format = gpuFormat(view.format).name;
  const texture = recorder.texture({
    size: [...size],
    format,
    sampleCount: samples,
    usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC | GPUTextureUsage.TEXTURE_BINDING,
  });
  const texelBytes = FORMATS[view.format].bytes;

  function copyToBuffer(): void {
    const destination = { buffer: memory.buffer(view.resource), offset: view.firstElement * texelBytes };
    recorder.encoder.copyTextureToBuffer({ texture }, destination, [...area]);
  }

  // By way of a buffer, because a copy between textures cannot change the format.
  function copyToTexture(): void {
    const bytesPerRow = rowPitch(area[0], texelBytes);
    const bits = { buffer: memory.scratch(bytesPerRow * area[1]), bytesPerRow };
    recorder.encoder.copyTextureToBuffer({ texture }, bits, [...area]);
    recorder.encoder.copyBufferToTexture(bits, memory.image(view), [...area]);
  }

  function copyToMultisampled(): void {
    const destination = attachDirectly(memory, view).attachment;
    copySamples(recorder, { source: texture.createView(), destination, format: view.format, area });
  }

  const copyToImage = samples > 1 ? copyToMultisampled : copyToTexture;
  return {
    format,
    attachment: { view: texture.createView(), ...FROM_ZEROS },
    afterPass: type === "buffer" ? copyToBuffer : copyToImage,
  };
}
