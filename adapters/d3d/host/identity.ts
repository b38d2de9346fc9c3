import type { Identity } from "../../../harness/contract/mod.ts";
import { nativeFunction } from "../com/interface.ts";
import { residentLibrary } from "../com/library.ts";
import { NULL, pointerTo } from "../com/memory.ts";
import { dxvkVersionIn, type Evidence, implementationOf, kindOf, vkd3dProtonVersionIn } from "./classify.ts";
import type { Dll, Libraries } from "./dlls.ts";
import type { Gpu } from "./gpu.ts";
import { hasWineMark } from "./modules.ts";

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

interface Image extends Dll {
  readonly bytes: Uint8Array<ArrayBuffer>;
}

type Images = ReadonlyMap<string, Image>;

async function fingerprints(images: Images): Promise<Record<string, string>> {
  const files = await Promise.all([...images].map(async ([name, { shownAs, bytes }]) => {
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
    return [[`${name}.dll`, shownAs], [`${name}.dll SHA-256`, hash]];
  }));
  return Object.fromEntries(files.flat());
}

function versionIn(image: Image | undefined, read: (bytes: Uint8Array) => string | undefined): string | undefined {
  return image && read(image.bytes);
}

function layersIn(images: Images): Pick<Evidence, "dxvk" | "vkd3dProton" | "hasUnknownApiDll" | "fromSystem"> {
  const dxvk = versionIn(images.get("d3d11"), dxvkVersionIn);
  // Its older releases have no core. DXVK's d3d11.dll mentions it too, so no other DLL is searched.
  const vkd3dProton = versionIn(images.get("d3d12core") ?? images.get("d3d12"), vkd3dProtonVersionIn);
  const isCustom = (name: string) => images.get(name)?.fromSystem === false;
  return {
    dxvk,
    vkd3dProton,
    hasUnknownApiDll: (isCustom("d3d11") && !dxvk) || (isCustom("d3d12") && !vkd3dProton),
    fromSystem: images.values().every(({ fromSystem }) => fromSystem),
  };
}

/** The contents of DLLs, by path. They are read on another thread, which goes on while this one makes a device. */
export type Reads = ReadonlyMap<string, Promise<Image["bytes"]>>;

export function readAhead(libraries: Libraries): Reads {
  return new Map(Object.values(libraries).map(({ name: path }) => [path, Deno.readFile(path)]));
}

/** The same in every process on one machine, whichever cases it runs. */
export async function identify(
  dlls: Readonly<Record<string, Dll>>,
  gpu: Gpu,
  reads: Reads,
): Promise<Identity & { details: Record<string, string> }> {
  const images = new Map<string, Image>();
  for (const [name, dll] of Object.entries(dlls)) {
    images.set(name, { ...dll, bytes: await (reads.get(dll.path) ?? Deno.readFile(dll.path)) });
  }
  const details: Record<string, string> = {
    ...await fingerprints(images),
    adapter: `${hex(gpu.vendor)}:${hex(gpu.device)}`,
    "driver version": gpu.driverVersion,
  };
  const wine = findWine();
  if (wine) details.wine = wine.version;
  if (wine?.config) details.WINE_D3D_CONFIG = wine.config;
  const evidence = { wine, ...layersIn(images), windowsRelease: Deno.osRelease(), adapter: gpu };
  const isDxvksWord = evidence.dxvk ?? versionIn(images.get("dxgi"), dxvkVersionIn);
  const device = wine && !isDxvksWord ? `${gpu.name} (as Wine reports it)` : gpu.name;
  return { kind: kindOf(evidence), implementation: implementationOf(evidence), device, details };
}
