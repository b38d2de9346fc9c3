// Calls the real getters, and says what they wrote.
import * as contract from "../../../harness/contract/mod.ts";
import type { D3d11Call, Observation, Observe, PixelTable, SlotTable, Table } from "../../../harness/contract/mod.ts";
import { IUnknown } from "../com/dxgi.ts";
import { publicReferences } from "../com/interface.ts";
import { type Address, NULL, POINTER_BYTES, scratch } from "../com/memory.ts";
import { type Context, stageMethod } from "./device.ts";
import type { CaseObjects } from "./objects.ts";

type Held = string | null;
type GetterStep = D3d11Call<"OMGetRenderTargets" | "OMGetRenderTargetsAndUnorderedAccessViews">;
export type BindingTable = Exclude<
  Table,
  "counters" | "freed" | "written" | "returned" | "addedReferences" | "releaseResult" | PixelTable
>;

/** What an output holds before the call. Nothing lives at this address. */
const JUNK: Address = 0xdeadbeef;
/** Entries of junk after an array, which show an overrun and absorb it. */
const GUARD = 128;
/** A count past this, such as the keep sentinel, gets an array of this length. */
const LONGEST_OUTPUT = 128;

const JUNK_ENTRIES = new Uint8Array(new BigUint64Array(LONGEST_OUTPUT + GUARD).fill(BigInt(JUNK)).buffer);

/** An array for a getter to fill. */
class Output {
  readonly address = scratch.bytes(JUNK_ENTRIES);
  readonly length: number;

  constructor(count: number) {
    this.length = Math.min(count, LONGEST_OUTPUT);
  }

  at(index: number): Address {
    return scratch.pointerAt(this.address + index * POINTER_BYTES);
  }

  entries(from = 0, length = this.length): Address[] {
    return Array.from({ length }, (_, index) => this.at(from + index));
  }

  /** What the getter wrote past the end. */
  spilled(): Address[] {
    return this.entries(this.length, GUARD).filter((address) => address !== JUNK);
  }
}

export class Getters {
  constructor(private readonly objects: CaseObjects, private readonly uavSlots: number) {}

  #nameOf(address: Address): Held {
    if (address === NULL) return null;
    return address === JUNK ? contract.UNWRITTEN : this.objects.nameAt(address);
  }

  /** Reads a whole table, and gives back the references that came with it. */
  #slots(count: number, get: (count: number, output: Address) => void): SlotTable {
    const output = new Output(count);
    get(count, output.address);
    const table: SlotTable = {};
    for (let slot = 0; slot < count; slot++) {
      const address = output.at(slot);
      if (address === NULL) continue;
      const name = table[slot] = this.#nameOf(address);
      if (name !== contract.UNWRITTEN && name !== contract.UNKNOWN_OBJECT) IUnknown.at(address).Release();
    }
    return table;
  }

  table(context: Context, table: BindingTable, stages: Observe["stages"]): Observation[BindingTable] {
    const { uavSlots } = this;
    switch (table) {
      case "rtvs":
        return this.#slots(contract.RTV_SLOTS, (count, out) => context.OMGetRenderTargets(count, out, NULL));
      case "dsv":
        return this.#slots(1, (_, out) => context.OMGetRenderTargets(0, NULL, out))[0] ?? null;
      case "uavs":
        return this.#slots(
          uavSlots,
          (count, out) => context.OMGetRenderTargetsAndUnorderedAccessViews(0, NULL, NULL, 0, count, out),
        );
      case "csUavs":
        return this.#slots(uavSlots, (count, out) => context.CSGetUnorderedAccessViews(0, count, out));
      case "srvs":
        return Object.fromEntries(stages.map((stage) => {
          const getter = stageMethod(stage, "GetShaderResources");
          return [stage, this.#slots(contract.SRV_SLOTS, (count, out) => context[getter](0, count, out))];
        }));
      case "soTargets":
        return this.#slots(contract.SO_SLOTS, (count, out) => context.SOGetTargets(count, out));
      case "vertexBuffers":
        return this.#slots(contract.VERTEX_BUFFER_SLOTS, (count, out) => {
          context.IAGetVertexBuffers(0, count, out, scratch.zeros(4 * count), scratch.zeros(4 * count));
        });
      case "indexBuffer":
        return this.#slots(1, (_, out) => context.IAGetIndexBuffer(out, scratch.zeros(4), scratch.zeros(4)))[0] ?? null;
    }
  }

  /** Runs a getter step with its own arguments. */
  call(context: Context, step: GetterStep): Required<Pick<Observation, "returned" | "addedReferences">> {
    const { views, released } = this.objects;
    const output = (name: GetterStep["outputs"][number], count: number): Output | undefined =>
      step.outputs.includes(name) ? new Output(count) : undefined;
    const [rtvs, dsv] = [output("rtvs", step.numRtvs), output("dsv", 1)];
    const uavs = "numUavs" in step ? output("uavs", step.numUavs) : undefined;
    const before = Object.entries(views).map(([name, view]) => released.get(name) ?? publicReferences(view));

    const targets = [step.numRtvs, rtvs?.address ?? NULL, dsv?.address ?? NULL] as const;
    if (step.call === "OMGetRenderTargets") context.OMGetRenderTargets(...targets);
    else context[step.call](...targets, step.uavStartSlot, step.numUavs, uavs?.address ?? NULL);

    const outputs = [rtvs, dsv, uavs].filter((given) => given !== undefined);
    const spilled = outputs.flatMap((given) => given.spilled());
    const received = new Set([...outputs.flatMap((given) => given.entries()), ...spilled]);
    const added = Object.entries(views).flatMap(([name, view], index): [string, number][] => {
      // A released view is known to be alive only if the getter has just returned it.
      if (released.has(name) && !received.has(view.address)) return [];
      const references = publicReferences(view) - before[index]!;
      for (let left = references; left > 0; left--) view.Release();
      return references === 0 ? [] : [[name, references]];
    });

    const names = (given: Output): Held[] => given.entries().map((address) => this.#nameOf(address));
    const returned = {
      ...(rtvs && { rtvs: names(rtvs) }),
      ...(dsv && { dsv: this.#nameOf(dsv.at(0)) }),
      ...(uavs && { uavs: names(uavs) }),
      overrun: spilled.length > 0,
    };
    return { returned, addedReferences: Object.fromEntries(added) };
  }
}
