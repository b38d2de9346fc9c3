import * as dxgi from "../com/dxgi.ts";
import type { Com } from "../com/interface.ts";
import type { Library } from "../com/library.ts";
import { type Address, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { chooseGpu } from "./choose_gpu.ts";

/** A DXGI adapter, as it describes itself. */
export interface Gpu {
  readonly address: Address;
  readonly name: string;
  readonly vendor: number;
  readonly device: number;
  readonly software: boolean;
}

function describe(adapter: Com<typeof dxgi.IDXGIAdapter1>): Gpu {
  const description = dxgi.DXGI_ADAPTER_DESC1.of({});
  adapter.GetDesc1(description);
  const field = dxgi.DXGI_ADAPTER_DESC1.field.bind(null, description);
  return {
    address: adapter.address,
    name: scratch.wideTextAt(field("Description")).trim(),
    vendor: scratch.uintAt(field("VendorId")),
    device: scratch.uintAt(field("DeviceId")),
    software: (scratch.uintAt(field("Flags")) & dxgi.DXGI_ADAPTER_FLAG_SOFTWARE) !== 0,
  };
}

export function openGpu(library: Library, owner: Owner, wanted: string | undefined): Gpu {
  const { IDXGIAdapter1, IDXGIFactory1, IDXGIFactory4 } = dxgi;
  const factory = owner.create(IDXGIFactory1, (out) => library.get("CreateDXGIFactory1")(IDXGIFactory1.iid(), out));
  if (wanted?.toLowerCase() === "warp") {
    const newer = owner.query(IDXGIFactory4, factory);
    if (!newer) throw new Error("--device=warp needs DXGI 1.4, which came with Windows 10");
    return describe(owner.create(IDXGIAdapter1, (out) => newer.EnumWarpAdapter(IDXGIAdapter1.iid(), out)));
  }
  const gpus: Gpu[] = [];
  for (let adapter; (adapter = owner.receive(IDXGIAdapter1, (out) => factory.EnumAdapters1(gpus.length, out)));) {
    gpus.push(describe(adapter));
  }
  return gpus[chooseGpu(gpus.map(({ name }) => name), wanted)]!;
}
