// Native memory. An address is a plain number: user space ends far below 2^53, and numbers cost less than pointers.
export type Address = number;

export const NULL: Address = 0;
export const POINTER_BYTES = 8;

const HIGH = 2 ** 32;
const SCRATCH_BYTES = 4 << 20;
/** Zeros after each array, in entries: more than any table has slots. */
const PADDING = 128;

export function addressOf(buffer: ArrayBuffer): Address {
  return Number(Deno.UnsafePointer.value(Deno.UnsafePointer.of(buffer)));
}

export function pointerTo(address: Address): Deno.PointerObject {
  return Deno.UnsafePointer.create(BigInt(address))!;
}

/** Memory for the arguments of calls. It is all zeros until written, and is used again after `reset`. */
class Scratch {
  readonly #bytes = new Uint8Array(SCRATCH_BYTES);
  readonly data = new DataView(this.#bytes.buffer);
  readonly start = addressOf(this.#bytes.buffer);
  #used = 0;

  reset(): void {
    this.#bytes.fill(0, 0, this.#used);
    this.#used = 0;
  }

  zeros(length: number): Address {
    const address = this.start + this.#used;
    const end = this.#used + Math.ceil(length / 16) * 16;
    if (end > SCRATCH_BYTES) throw new RangeError(`Cannot pass ${length} bytes of arguments`);
    this.#used = end;
    return address;
  }

  bytes(bytes: Uint8Array): Address {
    const address = this.zeros(bytes.length);
    this.#bytes.set(bytes, address - this.start);
    return address;
  }

  /** Zeros follow the array, so that a call which reads too far does the same on every run. */
  pointers(values: readonly Address[]): Address {
    const address = this.zeros((values.length + PADDING) * POINTER_BYTES);
    for (let index = 0; index < values.length; index++) {
      this.setPointer(address + index * POINTER_BYTES, values[index]!);
    }
    return address;
  }

  handles(values: readonly bigint[]): Address {
    const address = this.zeros((values.length + PADDING) * POINTER_BYTES);
    new BigUint64Array(this.#bytes.buffer, address - this.start).set(values);
    return address;
  }

  uints(values: readonly number[]): Address {
    const address = this.zeros((values.length + PADDING) * 4);
    values.forEach((value, index) => this.data.setUint32(address - this.start + 4 * index, value, true));
    return address;
  }

  wideText(text: string): Address {
    const address = this.zeros(2 * text.length + 2);
    for (let at = 0; at < text.length; at++) {
      this.data.setUint16(address - this.start + 2 * at, text.charCodeAt(at), true);
    }
    return address;
  }

  setPointer(address: Address, value: Address): void {
    this.data.setUint32(address - this.start, value >>> 0, true);
    this.data.setUint32(address - this.start + 4, value / HIGH, true);
  }

  pointerAt(address: Address): Address {
    return this.uintAt(address) + this.uintAt(address + 4) * HIGH;
  }

  uintAt(address: Address): number {
    return this.data.getUint32(address - this.start, true);
  }

  wideTextAt(address: Address): string {
    const units = new Uint16Array(this.#bytes.buffer, address - this.start);
    return String.fromCharCode(...units.subarray(0, units.indexOf(0)));
  }
}

export const scratch = new Scratch();

const anywhere = new Deno.UnsafePointerView(pointerTo(scratch.start));

/** Reads a pointer from memory that someone else owns. */
export function readPointer(address: Address): Address {
  const offset = address - scratch.start;
  return anywhere.getUint32(offset) + anywhere.getUint32(offset + 4) * HIGH;
}

/** A window on memory that someone else owns. It must not be used once that memory is gone. */
export function viewMemory(address: Address, length: number): DataView {
  return new DataView(Deno.UnsafePointerView.getArrayBuffer(pointerTo(address), length));
}
