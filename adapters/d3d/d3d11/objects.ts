import { named, UNKNOWN_OBJECT } from "../../../harness/contract/mod.ts";
import type { D3d11Script, Format, View } from "../../../harness/contract/mod.ts";
import { IUnknown } from "../com/dxgi.ts";
import { Refusal } from "../com/hresult.ts";
import type { Unknown } from "../com/interface.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import type { LiveResource } from "../common/device.ts";
import { requireFormat, requireSamples } from "../common/support.ts";
import { resourceCreation, viewCreation } from "./create.ts";
import type { D3d11Device } from "./device.ts";

/** The resources and views of one case, by name and by address. */
export class CaseObjects {
  readonly resources: Record<string, LiveResource> = Object.create(null);
  readonly views: Record<string, Unknown> = Object.create(null);
  /** Of each view that a step has released: what Release returned. Such a view may be gone. */
  readonly released = new Map<string, number>();
  readonly #names = new Map<Address, string>();

  constructor(private readonly device: D3d11Device, private readonly owner: Owner) {}

  create(script: D3d11Script): void {
    const { com } = this.device;
    for (const resource of Object.values(script.resources)) requireSamples(this.device, resource);
    for (const [name, resource] of Object.entries(script.resources)) {
      scratch.reset();
      const uses = resource.type === "buffer" ? [] : [resource.type, ...resource.bind];
      const { address } = this.#create(name, resourceCreation(com, resource), { format: resource.format, uses });
      this.resources[name] = { name, resource, address };
    }
    for (const [name, view] of Object.entries(script.views)) if (!view.late) this.createView(name, view);
  }

  createView(name: string, view: View): void {
    const of = named(this.resources, view.resource);
    const uses = of.resource.stride || view.raw ? [] : [view.kind];
    const created = this.#create(name, viewCreation(this.device.com, view, of), { format: view.format, uses });
    // A released view whose address is used again is gone for certain.
    for (const earlier of this.released.keys()) {
      if (this.views[earlier]?.address === created.address) delete this.views[earlier];
    }
    this.views[name] = created;
  }

  // Format support is asked only after a refusal, so that a device which reports too little still runs the case.
  #create(name: string, creation: (out: Address) => number, needs: { format: Format; uses: string[] }): Unknown {
    try {
      const object = this.owner.create(IUnknown, creation);
      this.#names.set(object.address, name);
      return object;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      requireFormat(this.device, needs.format, needs.uses);
      throw new Refusal(`Cannot create ${name}: ${error.message}`);
    }
  }

  readonly view = (name: string | null): Address => name === null ? NULL : named(this.views, name).address;
  readonly buffer = (name: string | null): Address => name === null ? NULL : named(this.resources, name).address;

  nameAt(address: Address): string {
    return this.#names.get(address) ?? UNKNOWN_OBJECT;
  }

  release(name: string): number {
    const left = this.owner.release(named(this.views, name));
    this.released.set(name, left);
    return left;
  }
}
