import type { Identity } from "../../../harness/contract/mod.ts";
import { nativeFunction } from "../com/interface.ts";
import { residentLibrary } from "../com/library.ts";
import { NULL, pointerTo } from "../com/memory.ts";
import { dxvkVersionIn, type Evidence, implementationOf, kindOf } from "./classify.ts";
import { type Dll, hasWineMark } from "./dlls.ts";
import type { Gpu } from "./gpu.ts";

export function findWine(): Evidence["wine"] {
  const ntdll = residentLibrary("ntdll.dll");
  const getVersion = ntdll.find("wine_get_version");
  if (getVersion === NULL && !hasWineMark(ntdll)) return undefined;
  const version = getVersion === NULL
    ? "of unknown version"
    : Deno.UnsafePointerView.getCString(pointerTo(nativeFunction("wine_get_version", getVersion, ["ptr"])()));
  return { version, config: Deno.env.get("WINE_D3D_CONFIG") ?? "" };
}

const hex = (id: number): string => id.toString(16).padStart(4, "0");

export interface Fingerprints {
  readonly files: Readonly<Record<string, string>>;
  readonly dxvk: string | undefined;
  readonly fromSystem: boolean;
}

/** The hashing runs on other threads, so start this before a slow call. */
export async function fingerprint(dlls: Readonly<Record<string, Dll>>): Promise<Fingerprints> {
  let dxvk: string | undefined;
  const files = await Promise.all(
    Object.entries(dlls).map(async ([name, { path, shownAs }]) => {
      const image = Deno.readFileSync(path);
      if (name === "d3d11") dxvk = dxvkVersionIn(image);
      const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", image)).toHex();
      return [[`${name}.dll`, shownAs], [`${name}.dll SHA-256`, hash]];
    }),
  );
  return {
    files: Object.fromEntries(files.flat()),
    dxvk,
    fromSystem: Object.values(dlls).every((dll) => dll.fromSystem),
  };
}

export function identify(
  { files, dxvk, fromSystem }: Fingerprints,
  gpu: Gpu,
): Identity & { details: Record<string, string> } {
  const details: Record<string, string> = { ...files, adapter: `${hex(gpu.vendor)}:${hex(gpu.device)}` };
  const wine = findWine();
  if (wine) details.wine = wine.version;
  if (wine?.config) details.WINE_D3D_CONFIG = wine.config;
  const evidence = { wine, dxvk, fromSystem, windowsRelease: Deno.osRelease(), adapter: gpu };
  const device = wine && !dxvk ? `${gpu.name} (as Wine reports it)` : gpu.name;
  return { kind: kindOf(evidence), implementation: implementationOf(evidence), device, details };
}
