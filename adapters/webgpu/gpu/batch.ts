import { messageOf, type Observation } from "../../../harness/contract/mod.ts";
import type { Plan } from "../binding/mod.ts";
import type { AttachmentMapping } from "./attachments.ts";
import type { Gpu } from "./device.ts";
import { recordPass } from "./draw.ts";
import { Memory } from "./memory.ts";
import { splitDraw } from "./passes.ts";
import { Images, recordPaint, recordResolve, recordTexelRead } from "./pixels/mod.ts";
import { recordRead } from "./readback.ts";
import { Recorder } from "./recorder.ts";

const ERROR_FILTERS = ["validation", "out-of-memory", "internal"] as const;

/** Each plan's observations, or the first thing that went wrong with any of them. */
export type Outcome = { readonly observations: Observation[][] } | { readonly error: string };

function recordPlan(recorder: Recorder, plan: Plan, mapAttachments: AttachmentMapping): () => Observation[] {
  const memory = new Memory(recorder, plan.script);
  const images = new Images(recorder, plan.script);
  const reads: { readonly observation: number; readonly decode: () => Observation }[] = [];
  for (const command of plan.commands) {
    switch (command.kind) {
      case "setCounter":
        memory.setCounter(command.view, command.value);
        break;
      case "draw":
        memory.zero();
        for (const pass of splitDraw(memory, command, mapAttachments(command, plan.script))) recordPass(memory, pass);
        break;
      case "read":
        reads.push({ observation: command.observation, decode: recordRead(memory, command) });
        break;
      case "paint":
        recordPaint(images, command);
        break;
      case "resolve":
        recordResolve(images, command);
        break;
      case "readTexels":
        reads.push({ observation: command.observation, decode: recordTexelRead(images, command) });
    }
  }
  return () => {
    const observations = plan.observations.map((tracked) => ({ ...tracked }));
    for (const { observation, decode } of reads) Object.assign(observations[observation]!, decode());
    return observations;
  };
}

/** Error scopes are a stack on the device, so `work` must not wait: only then are its errors its own. */
async function scoped<Result>(device: GPUDevice, work: () => Result): Promise<Result> {
  for (const filter of ERROR_FILTERS) device.pushErrorScope(filter);
  const result = Promise.try(work);
  const errors = Promise.all(ERROR_FILTERS.map(() => device.popErrorScope()));
  await Promise.allSettled([result, errors]);
  const error = (await errors).find((error) => error !== null);
  if (error) throw new Error(`WebGPU reported: ${error.message || "an error with no message"}`);
  return result;
}

/** Records plans into one command buffer, submits it before it first waits, and reads the results back. */
export async function runBatch(gpu: Gpu, plans: readonly Plan[], mapAttachments: AttachmentMapping): Promise<Outcome> {
  const forgetCompiled = gpu.checkpoint();
  const recorder = new Recorder(gpu);
  try {
    const decoders = await scoped(gpu.device, () => {
      const decoders = plans.map((plan) => recordPlan(recorder, plan, mapAttachments));
      recorder.submit();
      return decoders;
    });
    await recorder.map();
    return gpu.loss ? { error: gpu.loss } : { observations: decoders.map((decode) => decode()) };
  } catch (error) {
    forgetCompiled();
    // A loss first shows as a failed mapping. News of it comes with the next wait for the device.
    await Promise.allSettled([gpu.device.queue.onSubmittedWorkDone()]);
    return { error: gpu.loss ?? messageOf(error) };
  } finally {
    recorder.destroy();
  }
}
