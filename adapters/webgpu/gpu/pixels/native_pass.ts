// A paint as a WebGPU render pass, with its blending, write masks, depth and stencil tests, and sample mask.
import { hasStencil } from "../../../../harness/contract/mod.ts";
import type { Paint, PaintedTarget } from "../../binding/mod.ts";
import type { Size } from "../attachments.ts";
import type { Gpu } from "../device.ts";
import { MULTISAMPLE_COUNT } from "../formats.ts";
import { type DepthImage, type Image, type Images, sampleGroups } from "./images.ts";
import { nativeTarget, nativeTests } from "./native_states.ts";
import { loadStandIn, type StandIn } from "./stand_ins.ts";
import { fragmentShader, WOUND_TRIANGLE } from "./wgsl/native_shader.ts";
import { bindPaint } from "./wgsl/shading.ts";

export interface NativePass {
  readonly paint: Paint;
  readonly samples: number;
  readonly targets: readonly PaintedTarget[];
  readonly depth: DepthImage | undefined;
  /** Notes the samples that pass for the emulated targets, in the slot of one of them. */
  readonly survivors: { readonly slot: number; readonly image: Image } | undefined;
}

type Attached = { readonly standIn: StandIn; readonly state: GPUColorTargetState } | null;
type FixedState = Pick<GPURenderPipelineDescriptor, "primitive" | "multisample" | "depthStencil">;

function attachColors(images: Images, pass: NativePass, firstSample: number): Attached[] {
  const { paint: { area: [, , right, bottom] }, targets, depth, survivors } = pass;
  // WebGPU wants one size for all attachments, and only depth has no stand-in.
  const size: Size = depth ? [depth.textures[0]!.width, depth.textures[0]!.height] : [right, bottom];
  const attached: Attached[] = [];
  for (const { slot, view, blend } of targets) {
    const standIn = loadStandIn(images.recorder, images.of(view), { size, firstSample });
    attached[slot] = { standIn, state: nativeTarget(standIn.format, blend) };
  }
  if (survivors) {
    const standIn = loadStandIn(images.recorder, survivors.image, { size, firstSample });
    attached[survivors.slot] = { standIn, state: { format: standIn.format } };
  }
  return Array.from(attached, (color) => color ?? null);
}

function attachDepth(texture: GPUTexture, { dsv }: Paint): GPURenderPassDepthStencilAttachment {
  return {
    view: texture.createView(),
    depthLoadOp: "load",
    depthStoreOp: "store",
    ...dsv && hasStencil(dsv) && { stencilLoadOp: "load", stencilStoreOp: "store" },
  };
}

function pipelineFor(gpu: Gpu, pass: NativePass, colors: readonly Attached[], firstSample: number): GPURenderPipeline {
  const { paint, samples, depth } = pass;
  const isMultisampled = samples > 1;
  const samplesOfGroup = 2 ** Math.min(samples - firstSample, MULTISAMPLE_COUNT) - 1;
  const mask = (paint.sampleMask >>> firstSample) & samplesOfGroup;
  const state: FixedState = {
    primitive: { frontFace: paint.shading.counterClockwise ? "ccw" : "cw" },
    ...isMultisampled && { multisample: { count: MULTISAMPLE_COUNT, mask } },
    ...depth && { depthStencil: nativeTests(depth.name, paint.tests) },
  };
  const targets = colors.map((color) => color?.state ?? null);
  return gpu.compiled(`paint ${JSON.stringify([state, targets])}${pass.survivors?.slot}`, () => {
    const code = fragmentShader({ ...pass, survivors: pass.survivors?.slot, hasDepth: Boolean(depth), isMultisampled });
    return gpu.device.createRenderPipeline({
      layout: "auto",
      vertex: { module: gpu.shader(WOUND_TRIANGLE) },
      fragment: { module: gpu.shader(code), targets },
      ...state,
    });
  });
}

/** Draws once for each group of samples. */
export function recordNativePass(images: Images, native: NativePass): void {
  const { recorder, recorder: { gpu, encoder } } = images;
  const { paint, samples, depth } = native;
  const [left, top, right, bottom] = paint.area;
  for (const [group, { firstSample, sampleCount }] of sampleGroups(samples).entries()) {
    const colors = attachColors(images, native, firstSample);
    const pipeline = pipelineFor(gpu, native, colors, firstSample);
    const uniforms = bindPaint(recorder, paint, { samples, firstSample, depthUnit: depth?.unit });
    const bundle = paint.inBundle && gpu.device.createRenderBundleEncoder({
      colorFormats: colors.map((color) => color?.state.format ?? null),
      sampleCount,
      ...depth && { depthStencilFormat: depth.name },
    });
    const pass = encoder.beginRenderPass({
      colorAttachments: colors.map((color) => color && { view: color.standIn.view, loadOp: "load", storeOp: "store" }),
      ...depth && { depthStencilAttachment: attachDepth(depth.textures[group]!, paint) },
    });
    // Also before a bundle: Deno's WebGPU applies a stencil reference only once the pass itself has a pipeline.
    pass.setPipeline(pipeline);
    // Lavapipe's scissor cuts through multisampled pixels, so there the shader keeps to the area.
    if (sampleCount === 1) pass.setScissorRect(left, top, right - left, bottom - top);
    pass.setStencilReference(paint.stencilRef);
    const constant = paint.blendFactor.map((value) => Math.fround(Number(value)));
    // WebGPU takes no other. A target that needs one is emulated.
    if (constant.every(Number.isFinite)) pass.setBlendConstant(constant);
    if (bundle) bundle.setPipeline(pipeline);
    const commands = bundle || pass;
    commands.setBindGroup(0, gpu.bindGroup(pipeline, [uniforms]));
    commands.draw(3);
    if (bundle) pass.executeBundles([bundle.finish()]);
    pass.end();
    for (const color of colors) color?.standIn.store();
  }
}
