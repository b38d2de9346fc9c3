import type { Gpu } from "./device.ts";

const FIRST_STAGING_BYTES = 1 << 15;
const STAGING_ALIGNMENT = 256;
const UNIFORM_CHUNK_BYTES = 1 << 16;
const UNIFORM_ALIGNMENT = 256;

/** Room in a staging buffer. `data` may be called once the recorder has been mapped. */
export interface Staging {
  readonly buffer: GPUBuffer;
  readonly offset: number;
  data(): DataView;
}

/** One command encoder, and the owner of every texture and buffer that its commands use. */
export class Recorder {
  readonly encoder: GPUCommandEncoder;
  readonly #owned: (GPUTexture | GPUBuffer)[] = [];
  readonly #staging: { readonly buffer: GPUBuffer; readonly size: number; used: number; data?: DataView }[] = [];
  readonly #uniforms: { readonly buffer: GPUBuffer; readonly bytes: Uint8Array<ArrayBuffer>; used: number }[] = [];

  constructor(readonly gpu: Gpu) {
    this.encoder = gpu.device.createCommandEncoder();
  }

  texture(descriptor: GPUTextureDescriptor): GPUTexture {
    return this.#own(this.gpu.device.createTexture(descriptor));
  }

  buffer(size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    return this.#own(this.gpu.device.createBuffer({ size: Math.ceil(size / 4) * 4, usage }));
  }

  upload(data: ArrayBuffer, usage: GPUBufferUsageFlags): GPUBuffer {
    const buffer = this.buffer(data.byteLength, usage | GPUBufferUsage.COPY_DST);
    this.gpu.device.queue.writeBuffer(buffer, 0, new Uint8Array(data));
    return buffer;
  }

  /** Uniforms share a few buffers, which are filled as the commands are submitted. */
  uniform(data: ArrayBuffer): GPUBufferBinding {
    let chunk = this.#uniforms.at(-1);
    if (!chunk || chunk.used + data.byteLength > UNIFORM_CHUNK_BYTES) {
      const buffer = this.buffer(UNIFORM_CHUNK_BYTES, GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST);
      chunk = { buffer, bytes: new Uint8Array(UNIFORM_CHUNK_BYTES), used: 0 };
      this.#uniforms.push(chunk);
    }
    const { buffer, used: offset } = chunk;
    chunk.bytes.set(new Uint8Array(data), offset);
    chunk.used += Math.ceil(data.byteLength / UNIFORM_ALIGNMENT) * UNIFORM_ALIGNMENT;
    return { buffer, offset, size: data.byteLength };
  }

  /** Reads share a few growing buffers, because mapping one costs far more than filling it. */
  stage(bytes: number): Staging {
    const aligned = Math.ceil(bytes / STAGING_ALIGNMENT) * STAGING_ALIGNMENT;
    let chunk = this.#staging.at(-1);
    if (!chunk || chunk.used + aligned > chunk.size) {
      const size = Math.max(aligned, FIRST_STAGING_BYTES << Math.min(6, 2 * this.#staging.length));
      chunk = { buffer: this.buffer(size, GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST), size, used: 0 };
      this.#staging.push(chunk);
    }
    const { buffer, used: offset } = chunk;
    chunk.used += aligned;
    return { buffer, offset, data: () => chunk.data ??= new DataView(buffer.getMappedRange(0, chunk.used)) };
  }

  submit(): void {
    const { queue } = this.gpu.device;
    for (const { buffer, bytes } of this.#uniforms) queue.writeBuffer(buffer, 0, bytes);
    queue.submit([this.encoder.finish()]);
  }

  /** Waits until the submitted commands have run, and what they staged can be read. */
  async map(): Promise<void> {
    if (this.#staging.length === 0) await this.gpu.device.queue.onSubmittedWorkDone();
    await Promise.all(this.#staging.map(({ buffer, used }) => buffer.mapAsync(GPUMapMode.READ, 0, used)));
  }

  destroy(): void {
    for (const owned of this.#owned) owned.destroy();
  }

  #own<Owned extends GPUTexture | GPUBuffer>(owned: Owned): Owned {
    this.#owned.push(owned);
    return owned;
  }
}
