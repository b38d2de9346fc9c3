import { named, type Resource, type Script, type View } from "../../../harness/contract/mod.ts";
import { gpuFormat } from "./formats.ts";
import type { Recorder } from "./recorder.ts";
import { storedResources } from "./stored_form.ts";

/** One layer or W slice of one mip level. */
export type Subresource = Pick<View, "resource" | "mip" | "firstLayer">;

/** Where WebGPU keeps a subresource. It serves as the source or destination of a copy. */
export interface Image {
  readonly texture: GPUTexture;
  readonly mipLevel: number;
  readonly origin: { readonly z: number };
}

function bufferUsage(): GPUBufferUsageFlags {
  return GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
}

export function describeTexture(resource: Resource): GPUTextureDescriptor {
  const { type, bind, samples, size: [width, height, depth] } = resource;
  const format = gpuFormat(resource.format);
  const layers = samples > 1 ? 1 : resource.layers;
  let usage = GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST | GPUTextureUsage.TEXTURE_BINDING;
  if (bind.includes("rtv") || bind.includes("dsv") || samples > 1) usage |= GPUTextureUsage.RENDER_ATTACHMENT;
  if (bind.includes("uav") && format.storage) usage |= GPUTextureUsage.STORAGE_BINDING;
  return {
    // A 1D texture of WebGPU has no mips or layers and cannot be a target, so it becomes a 2D one of a single row.
    dimension: type === "texture3d" ? "3d" : "2d",
    size: [width, height, type === "texture3d" ? depth : layers],
    format: format.name,
    viewFormats: format.twin && resource.storageFormat !== resource.format ? [format.twin] : [],
    mipLevelCount: resource.mips,
    sampleCount: samples,
    usage,
  };
}

/** A 2D view of one image. */
export function viewOf({ texture, mipLevel, origin }: Image, options?: GPUTextureViewDescriptor): GPUTextureView {
  return texture.createView({
    dimension: "2d",
    baseMipLevel: mipLevel,
    mipLevelCount: 1,
    baseArrayLayer: origin.z,
    arrayLayerCount: 1,
    ...options,
  });
}

/** The options that make `viewOf` give all W slices of a 3D mip level, which is the only view that it can have. */
export const WHOLE_VOLUME: GPUTextureViewDescriptor = { dimension: "3d", baseArrayLayer: 0 };

export function wholeImage(texture: GPUTexture): Image {
  return { texture, mipLevel: 0, origin: { z: 0 } };
}

/** The textures, buffers and hidden counters of one case, each created at its first use. */
export class Memory {
  readonly #textures = new Map<string, GPUTexture>();
  readonly #buffers = new Map<string, GPUBuffer>();
  readonly #counters = new Map<string, GPUBuffer>();
  #resources: Record<string, Resource> | undefined;

  constructor(readonly recorder: Recorder, readonly script: Script) {}

  /** A resource as the device holds it. `script` has it as the application asked for it. */
  resource(name: string): Resource {
    this.#resources ??= storedResources(this.script, this.recorder.gpu.device);
    return named(this.#resources, name);
  }

  image({ resource: name, mip, firstLayer }: Subresource): Image {
    const resource = this.resource(name);
    // WebGPU has no multisampled arrays, so there each layer is a texture of its own.
    const [part, z] = resource.samples > 1 ? [firstLayer, 0] : [0, firstLayer];
    const create = () => this.recorder.texture(describeTexture(resource));
    return { texture: this.#textures.getOrInsertComputed(`${part} ${name}`, create), mipLevel: mip, origin: { z } };
  }

  buffer(name: string): GPUBuffer {
    return this.#buffers.getOrInsertComputed(name, () => this.scratch(this.resource(name).bytes));
  }

  /** A zeroed buffer that belongs to no resource. */
  scratch(bytes: number): GPUBuffer {
    return this.recorder.buffer(bytes, bufferUsage());
  }

  counter(view: string): GPUBuffer {
    return this.#counters.getOrInsertComputed(view, () => this.scratch(Uint32Array.BYTES_PER_ELEMENT));
  }

  /** Gives the counter a new buffer: a queue write to the old one would overtake the draws recorded so far. */
  setCounter(view: string, value: number): void {
    this.#counters.set(view, this.recorder.upload(Uint32Array.of(value).buffer, bufferUsage()));
  }

  /** Zeroes every resource by giving it new memory, which WebGPU guarantees to be zeros. */
  zero(): void {
    this.#textures.clear();
    this.#buffers.clear();
  }
}
