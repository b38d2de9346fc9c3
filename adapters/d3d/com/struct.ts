// C structs, declared as tables of fields and laid out by the rules of the x64 ABI.
import { type Address, scratch } from "./memory.ts";

export interface Type<Value> {
  readonly size: number;
  readonly alignment: number;
  /** Set on a member of a union that starts where the field before it does. */
  readonly overlays?: true;
  /** Set on a struct. */
  readonly members?: Readonly<Record<string, Member>>;
  /** Set on an array. */
  readonly element?: Type<never>;
  write(address: Address, value: Value): void;
}

interface Member {
  readonly offset: number;
  readonly type: Type<never>;
}

type Fields = Readonly<Record<string, Type<never>>>;
type Values<Table extends Fields> = {
  readonly [Name in keyof Table]?: Table[Name] extends Type<infer Value> ? Value : never;
};

/** A value with every field present. */
export type Whole<Value> = Value extends number | boolean ? number
  : { readonly [Key in keyof Value]-?: Whole<Value[Key]> };

export interface Struct<Table extends Fields> extends Type<Values<Table>> {
  /** Puts structs side by side in scratch memory. A field that is left out is zero. */
  of(...values: Values<Table>[]): Address;
  /** The address of a field of the struct at `address`. */
  field(address: Address, name: keyof Table & string): Address;
}

function scalar(size: number, set: (offset: number, value: number) => void): Type<number | boolean> {
  return { size, alignment: size, write: (address, value) => set(address - scratch.start, Number(value)) };
}

export const u8 = scalar(1, (offset, value) => scratch.data.setUint8(offset, value));
export const u16 = scalar(2, (offset, value) => scratch.data.setUint16(offset, value, true));
export const u32 = scalar(4, (offset, value) => scratch.data.setUint32(offset, value, true));
export const f32 = scalar(4, (offset, value) => scratch.data.setFloat32(offset, value, true));
export const u64 = scalar(8, (offset, value) => scratch.setPointer(scratch.start + offset, value));
export const pointer = u64;
/** A descriptor handle, of which all 64 bits count. */
export const handle: Type<bigint> = {
  size: 8,
  alignment: 8,
  write: (address, value) => scratch.data.setBigUint64(address - scratch.start, value, true),
};

export function array<Value>(element: Type<Value>, length: number): Type<readonly Value[]> {
  return {
    size: element.size * length,
    alignment: element.alignment,
    element,
    write: (address, values) => values.forEach((value, index) => element.write(address + index * element.size, value)),
  };
}

/** An anonymous union, to spread into a struct's fields. */
export function union<Table extends Fields>(fields: Table): Table {
  const alignment = Math.max(...Object.values(fields).map((type) => type.alignment));
  const entries = Object.entries(fields).map(([name, type], index) => {
    return [name, index === 0 ? { ...type, alignment } : { ...type, overlays: true }];
  });
  return Object.fromEntries(entries);
}

/** Reads back what a call wrote, field by field. It knows unsigned fields of one byte or four. */
export function read<Value>({ members, element, size }: Type<Value>, address: Address): Whole<Value> {
  if (element) {
    return Array.from(
      { length: size / element.size },
      (_, index) => read(element, address + index * element.size),
    ) as never;
  }
  if (!members) return (size === 1 ? scratch.data.getUint8(address - scratch.start) : scratch.uintAt(address)) as never;
  const fields = Object.entries(members).map(([name, { type, offset }]) => [name, read(type, address + offset)]);
  return Object.fromEntries(fields);
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

export function struct<Table extends Fields>(fields: Table): Struct<Table> {
  const members: Record<string, Member> = {};
  let [offset, end, alignment] = [0, 0, 1];
  for (const [name, type] of Object.entries(fields)) {
    if (!type.overlays) offset = roundUp(end, type.alignment);
    members[name] = { offset, type };
    end = Math.max(end, offset + type.size);
    alignment = Math.max(alignment, type.alignment);
  }
  const size = roundUp(end, alignment);
  const write = (address: Address, values: Values<Table>): void => {
    for (const name in values) members[name]?.type.write(address + members[name].offset, values[name] as never);
  };
  return {
    size,
    alignment,
    members,
    write,
    of(...values) {
      const address = scratch.zeros(size * values.length);
      for (let index = 0; index < values.length; index++) write(address + index * size, values[index]!);
      return address;
    },
    field: (address, name) => address + members[name]!.offset,
  };
}
