import {
  type Format,
  FORMATS,
  mipExtent,
  named,
  type Option,
  optionsOf,
  type Script,
  type View,
  viewExtent,
} from "../../../../harness/contract/mod.ts";
import type { Size } from "../attachments.ts";
import { MULTISAMPLE_COUNT, rowPitch } from "../formats.ts";
import type { Recorder } from "../recorder.ts";
import { type DepthFormat, depthFormatOn } from "./formats.ts";

interface Shape {
  readonly format: Format;
  readonly size: Size;
  readonly samples: number;
}

/** One layer of a view, as Direct3D's bits in a buffer: a plane of rows for each sample. Any view can share them. */
export interface Image extends Shape {
  readonly buffer: GPUBuffer;
  readonly offset: number;
  readonly rowBytes: number;
  readonly planeBytes: number;
}

/** One layer of a DSV that WebGPU tests itself. */
export interface DepthImage extends DepthFormat {
  /** One for each group of samples. */
  readonly textures: readonly GPUTexture[];
}

const TESTS_THAT_WEBGPU_LACKS: readonly Option[] = ["depthBounds", "separateStencil", "shaderStencil"];

/** WebGPU's textures have 1 or 4 samples. So 8 samples take two of them, and 2 samples half of one. */
export function sampleGroups(samples: number): { readonly firstSample: number; readonly sampleCount: number }[] {
  const sampleCount = samples > 1 ? MULTISAMPLE_COUNT : 1;
  const length = Math.ceil(samples / sampleCount);
  return Array.from({ length }, (_, group) => ({ firstSample: group * sampleCount, sampleCount }));
}

/** The memory of a case with pixels. Each layer of each mip level is made, as zeros, at its first use. */
export class Images {
  readonly #buffers = new Map<string, GPUBuffer>();
  readonly #depthTextures = new Map<string, GPUTexture[]>();
  #testsInShader: boolean | undefined;

  constructor(readonly recorder: Recorder, readonly script: Script) {}

  samplesOf(view: View): number {
    return named(this.script.resources, view.resource).samples;
  }

  of(view: View): Image {
    const resource = named(this.script.resources, view.resource);
    const { format } = view;
    const { bytes } = FORMATS[format];
    const whole = mipExtent(resource, view.mip);
    const rowBytes = rowPitch(whole.width, bytes);
    const planeBytes = rowBytes * whole.height;
    const { samples } = resource;
    const buffer = this.#buffers.getOrInsertComputed(keyOf(view), () => this.#allocate(planeBytes * samples));
    const { width, height } = viewExtent(view, resource);
    return { format, size: [width, height], samples, buffer, offset: view.firstElement * bytes, rowBytes, planeBytes };
  }

  /** An image that belongs to no resource. */
  scratch(shape: Shape): Image {
    const [width, height] = shape.size;
    const rowBytes = rowPitch(width, FORMATS[shape.format].bytes);
    const planeBytes = rowBytes * height;
    return { ...shape, buffer: this.#allocate(planeBytes * shape.samples), offset: 0, rowBytes, planeBytes };
  }

  /** Undefined if a shader has to test this DSV, whose bits are then an image like any other for the whole case. */
  depthOf(dsv: View): DepthImage | undefined {
    this.#testsInShader ??= optionsOf(this.script).some((option) => TESTS_THAT_WEBGPU_LACKS.includes(option));
    const format = depthFormatOn(this.recorder.gpu.device, dsv.format);
    if (!format || this.#testsInShader) return undefined;
    const textures = this.#depthTextures.getOrInsertComputed(keyOf(dsv), () => this.#allocateDepth(dsv, format));
    return { ...format, textures };
  }

  #allocate(bytes: number): GPUBuffer {
    return this.recorder.buffer(bytes, GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST);
  }

  #allocateDepth(dsv: View, { name: format }: DepthFormat): GPUTexture[] {
    const { width, height } = viewExtent(dsv, named(this.script.resources, dsv.resource));
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
    return sampleGroups(this.samplesOf(dsv))
      .map(({ sampleCount }) => this.recorder.texture({ size: [width, height], format, sampleCount, usage }));
  }
}

function keyOf({ resource, mip, firstLayer }: View): string {
  return `${mip} ${firstLayer} ${resource}`;
}
