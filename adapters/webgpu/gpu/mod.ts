// Carries out a plan on a WebGPU device. Nothing in this folder decides what is bound.
export { type AttachmentMapping, type Attachments, mapAttachments } from "./attachments.ts";
export { Gpu, requestDevice } from "./device.ts";
export { findLack } from "./limits.ts";
export { CONCURRENCY, type Parts, Scheduler } from "./scheduler.ts";
