import { failed, Refusal } from "./hresult.ts";
import type { Interface, Unknown } from "./interface.ts";
import { type Address, NULL, POINTER_BYTES, scratch } from "./memory.ts";

/** Holds one reference to each of its objects. Every COM object that the adapter makes has an owner. */
export class Owner {
  #objects: Unknown[] = [];

  /** Takes the object that `call` stores at `out`, if it stores one. */
  receive<Instance extends Unknown>(type: Interface<Instance>, call: (out: Address) => unknown): Instance | undefined {
    const out = scratch.zeros(POINTER_BYTES);
    const result = call(out);
    const address = scratch.pointerAt(out);
    if (address === NULL || (typeof result === "number" && failed(result))) return undefined;
    const object = type.at(address);
    this.#objects.push(object);
    return object;
  }

  create<Instance extends Unknown>(type: Interface<Instance>, call: (out: Address) => unknown): Instance {
    const object = this.receive(type, call);
    if (!object) throw new Refusal("The call reported success, but returned no object");
    return object;
  }

  /** Another interface of an object, if it has it. */
  query<Instance extends Unknown>(type: Interface<Instance>, object: Unknown): Instance | undefined {
    return this.receive(type, (out) => object.QueryInterface(type.iid(), out));
  }

  /** Likewise, where the case cannot go on without it. */
  require<Instance extends Unknown>(type: Interface<Instance>, object: Unknown, complaint: string): Instance {
    const found = this.query(type, object);
    if (!found) throw new Refusal(complaint);
    return found;
  }

  /** Releases one object now, and returns what Release did. */
  release(object: Unknown): number {
    const index = this.#objects.lastIndexOf(object);
    if (index < 0) throw new Error("Cannot release an object twice");
    this.#objects.splice(index, 1);
    return object.Release();
  }

  /** Releases the newest first, and returns the references that are left to the oldest. */
  releaseAll(): number {
    let left = 0;
    for (let object; (object = this.#objects.pop());) left = object.Release();
    return left;
  }
}

/** Objects that outlive a case, by key. */
export class ObjectCache<Instance extends Unknown> {
  readonly #owner = new Owner();
  readonly #objects = new Map<string, Instance>();

  constructor(readonly type: Interface<Instance>, readonly limit: number) {}

  get(key: string, create: (out: Address) => unknown): Instance {
    let object = this.#objects.get(key);
    if (object) this.#objects.delete(key);
    else object = this.#owner.create(this.type, create);
    this.#objects.set(key, object);
    return object;
  }

  /** Releases the least recently used objects that are past the limit. Call it when the device is idle. */
  trim(limit: number = this.limit): void {
    for (const [key, object] of this.#objects) {
      if (this.#objects.size <= limit) return;
      this.#objects.delete(key);
      this.#owner.release(object);
    }
  }
}
