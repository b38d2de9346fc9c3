import type { FeatureLevel, Stage } from "../../../harness/contract/mod.ts";
import { ID3D11Device, ID3D11DeviceContext, ID3D11InfoQueue } from "../com/d3d11_interfaces.ts";
import * as d3d from "../com/d3d11_types.ts";
import { D3D_DRIVER_TYPE_UNKNOWN, IUnknown } from "../com/dxgi.ts";
import { check, failed, HRESULTS, Refusal } from "../com/hresult.ts";
import type { Com, Unknown } from "../com/interface.ts";
import { kernel32 } from "../com/library.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import { ObjectCache, Owner } from "../com/owner.ts";
import { type Device, type DeviceOptions, FEATURE_LEVEL, Unsupported } from "../common/device.ts";
import type { InfoQueue } from "../common/info_queue.ts";
import type { SupportQueries } from "../common/support.ts";

export type Context = Com<typeof ID3D11DeviceContext>;

const S_FALSE = 1;

/** Such as PSSetShaderResources. */
export function stageMethod<Name extends string>(stage: Stage, name: Name): `${Uppercase<Stage>}${Name}` {
  return `${stage.toUpperCase() as Uppercase<Stage>}${name}`;
}

function createDevice({ library, adapter, debugLayer }: DeviceOptions, level: FeatureLevel, out: Address): void {
  const flags = debugLayer ? d3d.D3D11_CREATE_DEVICE_DEBUG : 0;
  const levels = scratch.uints([FEATURE_LEVEL[level]]);
  const create = library.get("D3D11CreateDevice");
  const result = create(
    adapter,
    D3D_DRIVER_TYPE_UNKNOWN,
    NULL,
    flags,
    levels,
    1,
    d3d.D3D11_SDK_VERSION,
    out,
    NULL,
    NULL,
  );
  if (result === HRESULTS.DXGI_ERROR_UNSUPPORTED) {
    throw new Unsupported("featureLevel", `The adapter has no Direct3D 11 device of feature level ${level}.`);
  }
  if (result === HRESULTS.DXGI_ERROR_SDK_COMPONENT_MISSING) {
    throw new Refusal("--debug-layer needs the Graphics Tools optional feature of Windows");
  }
  check("D3D11CreateDevice", result);
}

export class D3d11Device implements Device, SupportQueries {
  readonly #owner = new Owner();
  readonly #idleQuery: Unknown;
  readonly com: Com<typeof ID3D11Device>;
  readonly immediate: Context;
  readonly infoQueue: InfoQueue | undefined;
  /** Shaders and state objects. */
  readonly pipeline = new ObjectCache(IUnknown, 2048);
  /** Resources through which memory is read back. */
  readonly staging = new ObjectCache(IUnknown, 256);

  constructor(options: DeviceOptions, level: FeatureLevel) {
    try {
      this.com = this.#owner.create(ID3D11Device, (out) => createDevice(options, level, out));
      this.immediate = this.#owner.create(ID3D11DeviceContext, (out) => this.com.GetImmediateContext(out));
      this.#idleQuery = this.createEventQuery(this.#owner);
      this.infoQueue = options.debugLayer ? this.#owner.query(ID3D11InfoQueue, this.com) : undefined;
    } catch (error) {
      this.#owner.releaseAll();
      throw error;
    }
  }

  createEventQuery(owner: Owner): Unknown {
    const description = d3d.D3D11_QUERY_DESC.of({ Query: d3d.D3D11_QUERY_EVENT });
    return owner.create(IUnknown, (out) => this.com.CreateQuery(description, out));
  }

  waitUntilIdle(): void {
    this.immediate.End(this.#idleQuery.address);
    this.immediate.Flush();
    const done = scratch.zeros(4);
    while (this.immediate.GetData(this.#idleQuery.address, done, 4, 0) === S_FALSE) kernel32.get("SwitchToThread")();
  }

  formatSupport(format: number): number {
    const support = scratch.zeros(4);
    return failed(this.com.CheckFormatSupport(format, support)) ? 0 : scratch.uintAt(support);
  }

  qualityLevels(format: number, samples: number): number {
    const levels = scratch.zeros(4);
    return failed(this.com.CheckMultisampleQualityLevels(format, samples, levels)) ? 0 : scratch.uintAt(levels);
  }

  removedReason(): number {
    return this.com.GetDeviceRemovedReason();
  }

  close(): number {
    this.pipeline.trim(0);
    this.staging.trim(0);
    return this.#owner.releaseAll();
  }
}
