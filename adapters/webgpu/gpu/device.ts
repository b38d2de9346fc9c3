import { ownCommand, UserError } from "../../../harness/contract/mod.ts";

/** A device, with what has been compiled for it. */
export class Gpu {
  readonly #compiled = new Map<string, unknown>();
  /** Why the device was lost, once it has been. */
  loss: string | undefined;

  constructor(readonly device: GPUDevice) {
    device.lost.then(({ reason, message }) => this.loss = `The WebGPU device was lost: ${message || reason}`);
  }

  /** Compiles a shader or pipeline once. The key must say all that goes into it. */
  compiled<Compiled>(key: string, compile: () => Compiled): Compiled {
    return this.#compiled.getOrInsertComputed(key, compile) as Compiled;
  }

  shader(code: string): GPUShaderModule {
    return this.compiled(code, () => this.device.createShaderModule({ code }));
  }

  /** Binds resources to bindings 0, 1 and so on of a pipeline's only group. */
  bindGroup(pipeline: GPURenderPipeline | GPUComputePipeline, resources: readonly GPUBindingResource[]): GPUBindGroup {
    const entries = resources.map((resource, binding) => ({ binding, resource }));
    return this.device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
  }

  /** Returns a function that forgets what is compiled from now on. An invalid object would hide its first error. */
  checkpoint(): () => void {
    const kept = this.#compiled.size;
    return () => [...this.#compiled.keys()].slice(kept).forEach((key) => this.#compiled.delete(key));
  }
}

const RAISED_LIMITS = [
  "maxColorAttachments",
  "maxColorAttachmentBytesPerSample",
  "maxStorageBuffersPerShaderStage",
  "maxStorageTexturesPerShaderStage",
  "maxTextureDimension2D",
  "maxTextureDimension3D",
  "maxTextureArrayLayers",
  "maxBufferSize",
  "maxStorageBufferBindingSize",
] as const;

const OPTIONAL_FEATURES = [
  "depth32float-stencil8",
  "dual-source-blending",
  "float32-blendable",
  "rg11b10ufloat-renderable",
] as GPUFeatureName[];

const ADVICE = `Run \`${ownCommand("setup")}\`, or install Debian's mesa-vulkan-drivers, whose lavapipe needs no GPU.`;

/** Without Vulkan, Deno falls back on OpenGL, where it has only part of WebGPU. A copy of depth gives that away. */
async function isComplete(device: GPUDevice): Promise<boolean> {
  device.pushErrorScope("validation");
  const texture = device.createTexture({ size: [1, 1], format: "depth32float", usage: GPUTextureUsage.COPY_SRC });
  const buffer = device.createBuffer({ size: Float32Array.BYTES_PER_ELEMENT, usage: GPUBufferUsage.COPY_DST });
  const encoder = device.createCommandEncoder();
  encoder.copyTextureToBuffer({ texture }, { buffer }, [1, 1]);
  encoder.finish();
  return await device.popErrorScope() === null;
}

/** Opens a device with all that the adapter has of what the shim can use. */
export async function requestDevice(): Promise<GPUDevice> {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter) throw new UserError(`Cannot find a WebGPU device. ${ADVICE}`);
  const device = await adapter.requestDevice({
    requiredFeatures: OPTIONAL_FEATURES.filter((feature) => adapter.features.has(feature)),
    requiredLimits: Object.fromEntries(RAISED_LIMITS.map((limit) => [limit, adapter.limits[limit]])),
  });
  if (await isComplete(device)) return device;
  device.destroy();
  throw new UserError(`Cannot use "${adapter.info.description}": its driver has only part of WebGPU. ${ADVICE}`);
}
