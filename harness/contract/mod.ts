// The adapter interface: all that `adapters/` may import. It loads no npm package, so it also runs under Wine.
export { ownCommand } from "../own_command.ts";
export { messageOf, UserError } from "../user_error.ts";
export type * from "./adapter.ts";
export * from "./channels.ts";
export * from "./code_sets.ts";
export * from "./constants.ts";
export * from "./enumerations.ts";
export * from "./features.ts";
export * from "./formats.ts";
export * from "./geometry.ts";
export * from "./marks.ts";
export type { Dimension, Handle, Heap, Resource, UavDeclaration, View } from "./objects.ts";
export type { Mark, Observation, Region, SlotTable, Table, TexelRegion } from "./observation.ts";
export * from "./options.ts";
export type { Answer, Capabilities, Description, Identity, Skip } from "./protocol.ts";
export type { D3d11Script, D3d12Script, Script } from "./script.ts";
export { serve } from "./serve.ts";
export type {
  BlendState,
  Color,
  DepthStencilState,
  GivenDescription,
  Real,
  StencilFace,
  TargetBlend,
} from "./states.ts";
export type { D3d11Call, D3d11Step, D3d12Call, D3d12Step, Observe, PixelStep, Step } from "./steps.ts";
export * from "./texels.ts";
