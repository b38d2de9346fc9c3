import { type Callable, nativeFunction } from "./interface.ts";
import { type Address, NULL, pointerTo, scratch } from "./memory.ts";
import { FUNCTIONS } from "./win32.ts";

type Functions = { [Name in keyof typeof FUNCTIONS]: Callable<typeof FUNCTIONS[Name]> };

const { symbols } = Deno.dlopen("kernel32.dll", {
  GetModuleHandleW: { parameters: ["usize"], result: "usize" },
  GetProcAddress: { parameters: ["pointer", "buffer"], result: "usize" },
});

/** A loaded DLL. */
export class Library {
  readonly #functions: Partial<Functions> = {};

  constructor(readonly name: string, readonly module: Address) {}

  /** The address of an export, or NULL. */
  find(name: string): Address {
    return Number(symbols.GetProcAddress(pointerTo(this.module), new TextEncoder().encode(`${name}\0`)));
  }

  get<Name extends keyof Functions>(name: Name): Functions[Name] {
    return this.#functions[name] ??= this.#bind(name) as Functions[Name];
  }

  #bind(name: keyof Functions): unknown {
    const address = this.find(name);
    if (address === NULL) throw new Error(`${this.name} does not export ${name}`);
    return nativeFunction(name, address, FUNCTIONS[name]);
  }
}

/** A DLL that every process has. */
export function residentLibrary(name: "kernel32.dll" | "ntdll.dll"): Library {
  return new Library(name, Number(symbols.GetModuleHandleW(BigInt(scratch.wideText(name)))));
}

export const kernel32 = residentLibrary("kernel32.dll");
