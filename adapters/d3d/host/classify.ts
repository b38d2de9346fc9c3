// Decides what is really under test. DXGI's description of an adapter cannot: Wine names a GeForce for a CPU.
import type { Identity } from "../../../harness/contract/mod.ts";

export interface Evidence {
  /** Set under Wine, even if it hides its version. */
  readonly wine: { readonly version: string; readonly config: string } | undefined;
  /** The version of DXVK, if the Direct3D DLL is DXVK's. */
  readonly dxvk: string | undefined;
  /** The version of vkd3d-proton, if Direct3D 12 is that. */
  readonly vkd3dProton: string | undefined;
  /** An API's DLL is neither the system's nor one of those two. */
  readonly hasUnknownApiDll: boolean;
  /** Every Direct3D and DXGI DLL in the process came from the system folder. */
  readonly fromSystem: boolean;
  readonly windowsRelease: string;
  readonly adapter: { readonly vendor: number; readonly device: number; readonly software: boolean };
}

const MICROSOFT = 0x1414;
const BASIC_RENDER_DRIVER = 0x8c;
/** Microsoft, VMware, VirtualBox, Parallels, virtio, Red Hat and QEMU: their adapters are virtual. */
const VIRTUAL_VENDORS = [MICROSOFT, 0x15ad, 0x80ee, 0x1ab8, 0x1af4, 0x1b36, 0x1234];

export function kindOf({ wine, dxvk, vkd3dProton, fromSystem, adapter }: Evidence): Identity["kind"] {
  if (wine || dxvk || vkd3dProton || !fromSystem) return "translation";
  if (adapter.software || (adapter.vendor === MICROSOFT && adapter.device === BASIC_RENDER_DRIVER)) return "warp";
  return VIRTUAL_VENDORS.includes(adapter.vendor) ? "translation" : "hardware";
}

function rendererOf(config: string): string {
  const renderer = /(?:^|[,;])renderer=([^,;]*)/.exec(config)?.[1];
  if (renderer === "vulkan") return "Vulkan";
  return renderer === "no3d" || renderer === "gdi" ? "no 3D" : "OpenGL";
}

export function implementationOf(evidence: Evidence): string {
  const { wine, dxvk, vkd3dProton, hasUnknownApiDll, fromSystem, windowsRelease } = evidence;
  const layers = [dxvk && `DXVK ${dxvk}`, vkd3dProton && `vkd3d-proton ${vkd3dProton}`].filter(Boolean);
  if (layers.length > 0) return [...layers, ...hasUnknownApiDll ? ["a custom DLL"] : []].join(" and ");
  if (!fromSystem) return `Custom DLLs on ${wine ? `Wine ${wine.version}` : "Windows"}`;
  return wine ? `Wine ${wine.version} (${rendererOf(wine.config)})` : `Windows ${windowsRelease}`;
}

/** Buffer can do this too, but takes longer to load under Wine than the search does. */
function findText(image: Uint8Array, text: string): number {
  const wanted = new TextEncoder().encode(text);
  const first = wanted[0]!;
  let at = image.indexOf(first);
  while (at >= 0 && !wanted.every((byte, offset) => image[at + offset] === byte)) at = image.indexOf(first, at + 1);
  return at;
}

function textIn(image: Uint8Array, start: number, end: number): string {
  return String.fromCharCode(...image.subarray(Math.max(0, start), Math.max(0, end)));
}

/** DXVK's DLLs hold the text with which they log their version. */
export function dxvkVersionIn(image: Uint8Array): string | undefined {
  const start = findText(image, "DXVK: \0");
  if (start < 0) return undefined;
  const following = textIn(image, start, start + 80);
  return /^DXVK: \0+v?(\d+\.\d[\w.+-]*)\0/.exec(following)?.[1] ?? "of unknown version";
}

/** It has no version resource. It logs its version with this text, and compilers put the number just before that. */
export function vkd3dProtonVersionIn(image: Uint8Array): string | undefined {
  if (findText(image, "vkd3d-proton") < 0) return undefined;
  const end = findText(image, "vkd3d-proton - applicationVersion");
  const preceding = textIn(image, end - 80, end);
  return /\0(\d+\.\d+(?:\.\d+)?)\0+$/.exec(preceding)?.[1] ?? "of unknown version";
}
