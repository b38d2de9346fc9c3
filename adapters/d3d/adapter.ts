// The adapter itself. It runs in a Windows process: deno.exe, natively or under Wine.
import {
  type Adapter,
  ALL_FEATURES,
  type Answer,
  APIS,
  type Description,
  type Script,
} from "../../harness/contract/mod.ts";
import { describeResult, failed, Refusal } from "./com/hresult.ts";
import { scratch } from "./com/memory.ts";
import { Unsupported } from "./common/device.ts";
import { enableDebugLayer } from "./d3d12/device.ts";
import { DebugLog } from "./debug_log.ts";
import { Devices } from "./devices.ts";
import { type DllDir, Dlls } from "./host/dlls.ts";
import { identify, readAhead } from "./host/identity.ts";
import { hasWineMark } from "./host/modules.ts";

export interface ChildOptions {
  readonly dllDir?: DllDir | undefined;
  readonly device?: string | undefined;
  readonly debugLayer?: boolean | undefined;
  /** What to call the DLLs in the reason why an API is missing. */
  readonly source?: string | undefined;
  /** No GPU can be reached, whatever DXGI says. */
  readonly hasNoGpu?: boolean | undefined;
}

function answerFor(error: unknown): Answer {
  if (error instanceof Unsupported) return { skip: error.skip };
  if (error instanceof Refusal) return { error: error.message };
  throw error;
}

export class D3dAdapter implements Adapter {
  readonly #log = new DebugLog();
  #devices!: Devices;

  constructor(private readonly options: ChildOptions) {}

  async start(): Promise<Description> {
    const { dllDir, device, debugLayer = false, source = "The system", hasNoGpu } = this.options;
    const dlls = new Dlls(dllDir);
    const { d3d12 } = dlls.called;
    const apis = APIS.filter((api) => dlls.called[api]);
    if (!apis[0]) throw new Error("Cannot load d3d11.dll or d3d12.dll");
    if (debugLayer && d3d12) enableDebugLayer(d3d12);
    if (debugLayer) await this.#log.watchForFaults();
    const reads = readAhead(dlls.called);
    const devices = this.#devices = new Devices(dlls.called, { wanted: device, debugLayer, log: this.#log });
    // With no device at all, the run must stop here and not skip every case.
    devices.get({ api: apis[0], featureLevel: "11_0" });
    // Only a device makes d3d12.dll load its inner DLLs. Wine's has none, and is slow to start.
    if (d3d12 && !hasWineMark(d3d12)) devices.tryToGet("d3d12");

    const identity = await identify(dlls.inUse(devices.gpu.software), devices.gpu, reads);
    for (const api of debugLayer ? apis : []) identity.details[`${api} debug layer`] = this.#debugLayerState(api);
    const reasons = APIS.filter((api) => !apis.includes(api)).map((api) => [api, `${source} has no ${api}.dll.`]);
    const cpuDevice = hasNoGpu || identity.kind === "warp";
    const capabilities = { apis, features: [...ALL_FEATURES], reasons: Object.fromEntries(reasons), cpuDevice };
    return { ...identity, capabilities };
  }

  run(script: Script): Answer {
    scratch.reset();
    const devices = this.#devices;
    devices.replaceIfRemoved();
    let answer: Answer;
    try {
      answer = { observations: devices.run(script) };
    } catch (error) {
      answer = answerFor(error);
    }
    const messages = this.#log.take();
    const removed = devices.removedReason();
    if (failed(removed)) answer = { error: `The device was removed: ${describeResult(removed)}`, deviceRemoved: true };
    return messages.length > 0 ? { ...answer, messages } : answer;
  }

  stop(): void {
    this.#devices.close();
  }

  #debugLayerState(api: Script["api"]): string {
    const device = this.#devices.tryToGet(api);
    if (!device) return "absent: there is no device";
    return device.infoQueue ? "on" : "absent: no messages are recorded";
  }
}
