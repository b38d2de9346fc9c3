// Turns a table of vtable slots into typed objects whose methods call through the vtable.
import { check } from "./hresult.ts";
import { type Address, POINTER_BYTES, pointerTo, readPointer, scratch } from "./memory.ts";

/** A handle is a descriptor handle, passed by value. It need not be an address, so all 64 bits count. */
const PARAMETER_TYPES = {
  ptr: "usize",
  handle: "usize",
  gpuHandle: "usize",
  u64: "u64",
  u32: "u32",
  u8: "u8",
  f32: "f32",
} as const;
/** A failed `hresult` throws a Refusal. A `status` is an HRESULT that the caller looks at. */
const RESULT_TYPES = { void: "void", hresult: "u32", status: "u32", u32: "u32", u64: "u64", ptr: "u64" } as const;

export type Signature = readonly [result: keyof typeof RESULT_TYPES, ...parameters: (keyof typeof PARAMETER_TYPES)[]];
export type Method = readonly [slot: number, ...signature: Signature];
type Numbers<Parameters> = {
  -readonly [Index in keyof Parameters]: Parameters[Index] extends "handle" | "gpuHandle" ? bigint : number;
};
export type Callable<Of> = Of extends readonly [string, ...infer Parameters extends unknown[]]
  ? (...values: Numbers<Parameters>) => number
  : never;
type Methods = Readonly<Record<string, Method>>;
type Bound<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends readonly [number, ...infer Rest] ? Callable<Rest> : never;
};

const UNKNOWN_METHODS = {
  QueryInterface: [0, "status", "ptr", "ptr"],
  AddRef: [1, "u32"],
  Release: [2, "u32"],
} as const satisfies Methods;

export type Unknown = { readonly address: Address } & Bound<typeof UNKNOWN_METHODS>;

export interface Interface<Instance = Unknown> {
  readonly guid: string;
  readonly methods: Methods;
  /** The IID, in scratch memory. */
  iid(): Address;
  at(address: Address): Instance;
}

/** The type of an interface's objects. */
export type Com<Of> = Of extends Interface<infer Instance> ? Instance : never;

type NativeFunction = (...values: number[]) => number;

/** The function at an address. `name` is for the message of a failed HRESULT. */
export function nativeFunction(name: string, address: Address, [result, ...parameters]: Signature): NativeFunction {
  const definition = { parameters: parameters.map((type) => PARAMETER_TYPES[type]), result: RESULT_TYPES[result] };
  const native = new Deno.UnsafeFnPointer(pointerTo(address) as never, definition);
  const call = native.call.bind(native) as unknown as NativeFunction;
  if (result === "hresult") return (...values) => check(name, call(...values));
  return definition.result === "u64" ? (...values) => Number(call(...values)) : call;
}

function bindMethod(
  name: string,
  [slot, result, ...parameters]: Method,
): (this: Unknown, ...values: number[]) => number {
  const functions = new Map<Address, NativeFunction>();
  return function (...values) {
    // Read on every call, as C does: a runtime may rewrite a vtable when a context changes state.
    const target = readPointer(readPointer(this.address) + slot * POINTER_BYTES);
    let call = functions.get(target);
    if (!call) functions.set(target, call = nativeFunction(name, target, [result, "ptr", ...parameters]));
    return call(this.address, ...values);
  };
}

function guidBytes(guid: string): Uint8Array {
  const groups = guid.split("-").map((group) => Uint8Array.fromHex(group));
  return new Uint8Array(groups.flatMap((group, index) => [...(index < 3 ? group.reverse() : group)]));
}

/** A GUID, in scratch memory. */
export function guidAt(guid: string): Address {
  return scratch.bytes(guidBytes(guid));
}

export function publicReferences(object: Unknown): number {
  object.AddRef();
  return object.Release();
}

export function comInterface<const Table extends Methods>(
  guid: string,
  table: Table,
): Interface<Unknown & Bound<Table>> {
  const methods: Methods = { ...UNKNOWN_METHODS, ...table };
  const bytes = guidBytes(guid);
  class Instance {
    constructor(readonly address: Address) {}
  }
  for (const [name, method] of Object.entries(methods)) Reflect.set(Instance.prototype, name, bindMethod(name, method));
  return {
    guid,
    methods,
    iid: () => scratch.bytes(bytes),
    at: (address) => new Instance(address) as Unknown & Bound<Table>,
  };
}
