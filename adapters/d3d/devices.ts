// The devices of one GPU, and their replacement after a removal.
import { type Api, messageOf, type Observation, type Script } from "../../harness/contract/mod.ts";
import { describeResult, failed, Refusal } from "./com/hresult.ts";
import { Owner } from "./com/owner.ts";
import { type Device, Unsupported } from "./common/device.ts";
import { runD3d11Case } from "./d3d11/case.ts";
import { D3d11Device } from "./d3d11/device.ts";
import { runD3d12Case } from "./d3d12/case.ts";
import { D3d12Device } from "./d3d12/device.ts";
import type { DebugLog } from "./debug_log.ts";
import type { Libraries } from "./host/dlls.ts";
import { type Gpu, openGpu } from "./host/gpu.ts";

type Wanted = Pick<Script, "api" | "featureLevel">;

export interface DevicesOptions {
  /** The value of --device. */
  readonly wanted: string | undefined;
  readonly debugLayer: boolean;
  readonly log: DebugLog;
}

const S_OK = 0;

const describeGpu = ({ name, driverVersion }: Gpu): string => `${name} with driver ${driverVersion}`;

export class Devices {
  readonly #owner = new Owner();
  /** Each is made when it is first needed. Direct3D 11 has one for each feature level. */
  readonly #open = new Map<string, { device: Device; wanted: Wanted }>();
  gpu: Gpu;

  constructor(private readonly libraries: Libraries, private readonly options: DevicesOptions) {
    this.gpu = openGpu(libraries, this.#owner, options.wanted);
  }

  get({ api, featureLevel }: Wanted): Device {
    const key = api === "d3d11" ? `${api} ${featureLevel}` : api;
    const open = this.#open.get(key);
    if (open) return open.device;
    const library = this.libraries[api];
    if (!library) throw new Refusal(`${api}.dll is not loaded`);
    const options = { library, adapter: this.gpu.address, debugLayer: this.options.debugLayer };
    const device = api === "d3d11" ? new D3d11Device(options, featureLevel) : new D3d12Device(options);
    if (device.infoQueue) this.options.log.add(device.infoQueue);
    this.#open.set(key, { device, wanted: { api, featureLevel } });
    return device;
  }

  run(script: Script): Observation[] {
    const { collect } = this.options.log;
    if (script.api === "d3d11") return runD3d11Case(this.get(script) as D3d11Device, script, collect);
    return runD3d12Case(this.get(script) as D3d12Device, script, collect);
  }

  /** The cases of that API will meet a failure again, and report it. */
  tryToGet(api: Api): Device | undefined {
    try {
      return this.get({ api, featureLevel: "11_0" });
    } catch (error) {
      if (error instanceof Unsupported || error instanceof Refusal) return undefined;
      throw error;
    }
  }

  /** GetDeviceRemovedReason, of the first device that has one. */
  removedReason(): number {
    return this.#open.values().map(({ device }) => device.removedReason()).find(failed) ?? S_OK;
  }

  /**
   * A reset takes every device on the GPU with it, and the factory's adapters may be stale. If the same GPU does not
   * come back, the error ends the process: its answers would no longer be those of what it said it was.
   */
  replaceIfRemoved(): void {
    if (!failed(this.removedReason())) return;
    const [before, devices] = [describeGpu(this.gpu), [...this.#open.values()]];
    this.close();
    try {
      this.gpu = openGpu(this.libraries, this.#owner, this.options.wanted);
      if (describeGpu(this.gpu) !== before) throw new Error(`${describeGpu(this.gpu)} has replaced ${before}`);
      for (const { wanted } of devices) this.get(wanted);
      const reason = this.removedReason();
      if (failed(reason)) throw new Error(`the new one reports ${describeResult(reason)}`);
    } catch (error) {
      throw new Error(`Cannot replace the removed device: ${messageOf(error)}`);
    }
  }

  close(): void {
    this.options.log.removeAll();
    for (const [key, { device }] of this.#open) {
      const left = device.close();
      if (left > 0) console.error(`The ${key} device still has ${left} references after its last Release.`);
    }
    this.#open.clear();
    this.#owner.releaseAll();
  }
}
