import type { Identity } from "../../../harness/contract/mod.ts";
import { nativeFunction } from "../com/interface.ts";
import { residentLibrary } from "../com/library.ts";
import { NULL, pointerTo } from "../com/memory.ts";
import { dxvkVersionIn, type Evidence, implementationOf, kindOf } from "./classify.ts";
import { type Dll, hasWineMark } from "./dlls.ts";
import type { Gpu } from "./gpu.ts";

function findWine(): Evidence["wine"] {
  const ntdll = residentLibrary("ntdll.dll");
  const getVersion = ntdll.find("wine_get_version");
  if (getVersion === NULL && !hasWineMark(ntdll)) return undefined;
  const version = getVersion === NULL
    ? "of unknown version"
    : Deno.UnsafePointerView.getCString(pointerTo(nativeFunction("wine_get_version", getVersion, ["ptr"])()));
  return { version, config: Deno.env.get("WINE_D3D_CONFIG") ?? "" };
}

const hex = (id: number): string => id.toString(16).padStart(4, "0");

export async function identify(dlls: Readonly<Record<string, Dll>>, gpu: Gpu): Promise<Required<Identity>> {
  const details: Record<string, string> = { adapter: `${hex(gpu.vendor)}:${hex(gpu.device)}` };
  const wine = findWine();
  let dxvk: string | undefined;
  for (const [name, { path, shownAs }] of Object.entries(dlls)) {
    const image = Deno.readFileSync(path);
    if (name === "d3d11") dxvk = dxvkVersionIn(image);
    details[`${name}.dll`] = shownAs;
    details[`${name}.dll SHA-256`] = new Uint8Array(await crypto.subtle.digest("SHA-256", image)).toHex();
  }
  if (wine) details.wine = wine.version;
  if (wine?.config) details.WINE_D3D_CONFIG = wine.config;
  const fromSystem = Object.values(dlls).every((dll) => dll.fromSystem);
  const evidence = { wine, dxvk, fromSystem, windowsRelease: Deno.osRelease(), adapter: gpu };
  const device = wine && dlls.dxgi?.fromSystem ? `${gpu.name} (as Wine reports it)` : gpu.name;
  return { kind: kindOf(evidence), implementation: implementationOf(evidence), device, details };
}
