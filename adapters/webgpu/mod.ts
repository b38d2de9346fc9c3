// The Direct3D 11 and 12 output merger, translated to WebGPU. See docs/webgpu.md.
import { createWebGpuAdapter } from "./adapter.ts";

export { createWebGpuAdapter };
export { type AttachmentMapping, type Attachments, mapAttachments, type Parts, requestDevice } from "./gpu/mod.ts";

export default createWebGpuAdapter();
