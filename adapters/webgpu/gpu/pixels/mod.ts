// Carries out paints and resolves, and reads texels back.
export { Images } from "./images.ts";
export { recordPaint } from "./paint.ts";
export { recordTexelRead } from "./readback.ts";
export { recordResolve } from "./resolve.ts";
