// Asks the implementation whether it has the optional things that a resource needs.
import { type Format, FORMATS, type Resource, shaderTypeOf } from "../../../harness/contract/mod.ts";
import * as both from "../com/both_apis.ts";
import { Unsupported } from "./device.ts";

const FORMAT_USES = {
  buffer: both.FORMAT_SUPPORT_BUFFER,
  texture1d: both.FORMAT_SUPPORT_TEXTURE1D,
  texture2d: both.FORMAT_SUPPORT_TEXTURE2D,
  texture3d: both.FORMAT_SUPPORT_TEXTURE3D,
  rtv: both.FORMAT_SUPPORT_RENDER_TARGET,
  dsv: both.FORMAT_SUPPORT_DEPTH_STENCIL,
  uav: both.FORMAT_SUPPORT_TYPED_UNORDERED_ACCESS_VIEW,
  resolve: both.FORMAT_SUPPORT_MULTISAMPLE_RESOLVE,
};

export interface SupportQueries {
  /** The FORMAT_SUPPORT bits of a DXGI format. */
  formatSupport(format: number): number;
  qualityLevels(format: number, samples: number): number;
}

export function requireFormat(device: SupportQueries, format: Format, uses: readonly string[]): void {
  const support = device.formatSupport(FORMATS[format].dxgi);
  const lacking = Object.entries(FORMAT_USES).find(([use, bit]) => uses.includes(use) && (support & bit) === 0);
  if (lacking) throw new Unsupported("format", `The device reports no ${lacking[0]} support for ${format}.`);
}

/** Every device must resolve what it can multisample, whatever it reports; but none need resolve integers. */
export function requireResolve(device: SupportQueries, format: Format): void {
  if (shaderTypeOf(format) === "uint") requireFormat(device, format, ["resolve"]);
}

export function requireSamples(device: SupportQueries, { format, samples, quality }: Resource): void {
  if (samples === 1) return;
  const levels = device.qualityLevels(FORMATS[format].dxgi, samples);
  if (quality < levels) return;
  const lacking = levels === 0 ? `${samples} samples` : `quality ${quality} at ${samples} samples`;
  throw new Unsupported("sampleCount", `The device reports no support for ${lacking} of ${format}.`);
}
