import {
  type Adapter,
  ALL_FEATURES,
  type Answer,
  APIS,
  type Description,
  type Script,
} from "../../harness/contract/mod.ts";
import { CallFault, planScript } from "./binding/mod.ts";
import { CONCURRENCY, findLack, Gpu, mapAttachments, type Parts, requestDevice, Scheduler } from "./gpu/mod.ts";

function describe({ adapterInfo }: GPUDevice): Description {
  const cpuDevice = /^(llvmpipe|SwiftShader|Microsoft Basic Render)/.test(adapterInfo.description);
  return {
    kind: "translation",
    implementation: `omcts WebGPU shim on Deno ${Deno.version.deno}`,
    device: adapterInfo.description || `vendor ${adapterInfo.vendor}, device ${adapterInfo.device}`,
    capabilities: { apis: [...APIS], features: [...ALL_FEATURES], concurrency: CONCURRENCY, cpuDevice },
  };
}

function answer(script: Script, scheduler: Scheduler): Answer | Promise<Answer> {
  const plan = planScript(script);
  // Like a driver that allocates lazily: a case that only binds and calls getters never reaches the device.
  if (plan.commands.length === 0) return { observations: plan.observations };
  const skip = findLack(plan, scheduler.gpu.device);
  return skip ? { skip } : scheduler.run(plan);
}

/** Makes a shim with a device of its own. `replacements` may supply that device, or the attachment mapping. */
export function createWebGpuAdapter(replacements: Partial<Parts> = {}): Adapter {
  const parts: Parts = { requestDevice, mapAttachments, ...replacements };
  let scheduler: Scheduler | undefined;
  return {
    async start() {
      scheduler = new Scheduler(new Gpu(await parts.requestDevice()), parts);
      return describe(scheduler.gpu.device);
    },
    run(script) {
      if (!scheduler) throw new Error("Cannot run a case: the adapter has not been started");
      try {
        return answer(script, scheduler);
      } catch (error) {
        if (error instanceof CallFault) return { error: error.message };
        throw error;
      }
    },
    stop() {
      scheduler?.gpu.device.destroy();
    },
  };
}
