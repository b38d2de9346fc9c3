import type { Rect } from "../../binding/mod.ts";
import type { Recorder } from "../recorder.ts";

const GROUP_SIDE = 8;

/** Starts a compute shader that `dispatch` runs. `id.xy` counts pixels from the area's corner, and `id.z` samples. */
export const PER_SAMPLE = `
  @compute @workgroup_size(${GROUP_SIDE}, ${GROUP_SIDE}) fn main(@builtin(global_invocation_id) id: vec3u)`;

interface Work {
  readonly resources: readonly GPUBindingResource[];
  /** It is rounded up to whole groups, so the shader must check its pixel. */
  readonly area: Rect;
  readonly samples: number;
}

export function dispatch({ gpu, encoder }: Recorder, code: string, { resources, area, samples }: Work): void {
  const module = gpu.shader(code);
  const pipeline = gpu.compiled(
    `compute ${code}`,
    () => gpu.device.createComputePipeline({ layout: "auto", compute: { module } }),
  );
  const [left, top, right, bottom] = area;
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, gpu.bindGroup(pipeline, resources));
  pass.dispatchWorkgroups(Math.ceil((right - left) / GROUP_SIDE), Math.ceil((bottom - top) / GROUP_SIDE), samples);
  pass.end();
}
