// Loads the Direct3D DLLs, and finds out which files really loaded.
import { kernel32, Library } from "../com/library.ts";
import { type Address, NULL, scratch, viewMemory } from "../com/memory.ts";
import { LOAD_WITH_ALTERED_SEARCH_PATH } from "../com/win32.ts";
import { DLL_NAMES, type DllName, findDlls } from "../dll_dir.ts";
import { isWineBuiltin } from "./wine_builtin.ts";

const LONGEST_PATH = 32768;
const DOS_STUB_BYTES = 128;

/** A folder as this process opens it, and as the user knows it. They differ under Wine. */
export interface DllDir {
  readonly path: string;
  readonly shownAs: string;
}

export interface Dll {
  readonly library: Library;
  readonly path: string;
  readonly shownAs: string;
  readonly fromSystem: boolean;
}

export type Dlls = Partial<Record<DllName, Dll>>;

function pathFrom(call: (buffer: Address, length: number) => number): string {
  const buffer = scratch.zeros(2 * LONGEST_PATH);
  call(buffer, LONGEST_PATH);
  return scratch.wideTextAt(buffer);
}

export function hasWineMark(library: Library): boolean {
  return isWineBuiltin(new Uint8Array(viewMemory(library.module, DOS_STUB_BYTES).buffer));
}

function load(path: string, shownAs: string, fromSystem: boolean): Dll | undefined {
  const module = kernel32.get("LoadLibraryExW")(scratch.wideText(path), NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
  if (module === NULL) return undefined;
  const library = new Library(shownAs, module);
  const loaded = pathFrom((buffer, length) => kernel32.get("GetModuleFileNameW")(module, buffer, length));
  if (loaded.toLowerCase() !== path.toLowerCase()) throw new Error(`Asked for ${shownAs}, but ${loaded} loaded`);
  // Wine keeps the path that was asked for when it puts a DLL of its own in that file's place.
  if (!fromSystem && hasWineMark(library)) {
    throw new Error(`Asked for ${shownAs}, but Wine loaded its own DLL. To test a build of Wine, use --wine.`);
  }
  return { library, path, shownAs, fromSystem };
}

function loadSystemDll(name: DllName): Dll | undefined {
  const path = `${pathFrom(kernel32.get("GetSystemDirectoryW"))}\\${name}.dll`;
  return load(path, path, true);
}

function loadUserDll(path: string, folder: DllDir): Dll {
  const separator = folder.shownAs.startsWith("/") ? "/" : "\\";
  const shownAs = `${folder.shownAs}${separator}${path.split("\\").at(-1)}`;
  const dll = load(path, shownAs, false);
  if (!dll) throw new Error(`Cannot load ${shownAs}: it is not a 64-bit DLL, or a DLL that it needs is missing`);
  return dll;
}

/** With a folder, an API's DLL comes from there or not at all; only DXGI may come from the system. */
export function loadDlls(folder: DllDir | undefined): Dlls {
  const files = folder ? findDlls(folder.path) : {};
  const dlls: Dlls = {};
  for (const name of DLL_NAMES) {
    const file = files[name];
    const useSystem = name === "dxgi" || (!folder && name !== "d3d12core");
    const dll = folder && file ? loadUserDll(file, folder) : useSystem ? loadSystemDll(name) : undefined;
    if (dll) dlls[name] = dll;
  }
  return dlls;
}
