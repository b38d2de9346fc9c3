import { type ContextName, type D3d11Call, type FeatureLevel, named } from "../../../harness/contract/mod.ts";
import { ID3D11Device1, ID3D11DeviceContext, ID3D11DeviceContext1 } from "../com/d3d11_interfaces.ts";
import { D3D11_SDK_VERSION } from "../com/d3d11_types.ts";
import { IUnknown } from "../com/dxgi.ts";
import type { Com, Unknown } from "../com/interface.ts";
import { NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { FEATURE_LEVEL } from "../common/device.ts";
import type { Context, D3d11Device } from "./device.ts";

/** The contexts of one case, and what passes between them. */
export class Contexts {
  readonly #deferred: Partial<Record<ContextName, Context>> = {};
  readonly #namedLists: Record<string, Unknown> = Object.create(null);
  #latestList: { com: Unknown; isNamed: boolean } | undefined;
  #swapping: { context: Com<typeof ID3D11DeviceContext1>; inactive: Unknown; isSwapped: boolean } | undefined;

  constructor(
    private readonly device: D3d11Device,
    private readonly owner: Owner,
    private readonly featureLevel: FeatureLevel,
  ) {}

  get(name: ContextName): Context {
    if (name === "immediate") return this.device.immediate;
    return this.#deferred[name] ??= this.owner.create(
      ID3D11DeviceContext,
      (out) => this.device.com.CreateDeferredContext(0, out),
    );
  }

  finishCommandList({ context, restore, list }: D3d11Call<"FinishCommandList">): void {
    const deferred = this.get(context ?? "deferred");
    const finished = this.owner.create(IUnknown, (out) => deferred.FinishCommandList(Number(restore), out));
    // No step can reach the unnamed list before this one any more, and it would keep its views alive.
    if (this.#latestList?.isNamed === false) this.owner.release(this.#latestList.com);
    this.#latestList = { com: finished, isNamed: list !== undefined };
    if (list !== undefined) this.#namedLists[list] = finished;
  }

  executeCommandList({ context, restore, list }: D3d11Call<"ExecuteCommandList">): void {
    const executed = list === undefined ? this.#latestList?.com : named(this.#namedLists, list);
    if (!executed) throw new Error("ExecuteCommandList comes before any FinishCommandList");
    this.get(context ?? "immediate").ExecuteCommandList(executed.address, Number(restore));
  }

  swapState(): void {
    if (!this.#swapping) {
      const complaint = "SwapDeviceContextState needs ID3D11Device1 and ID3D11DeviceContext1";
      const device = this.owner.require(ID3D11Device1, this.device.com, complaint);
      const context = this.owner.require(ID3D11DeviceContext1, this.device.immediate, complaint);
      const levels = scratch.uints([FEATURE_LEVEL[this.featureLevel]]);
      const inactive = this.owner.create(IUnknown, (out) => {
        device.CreateDeviceContextState(0, levels, 1, D3D11_SDK_VERSION, ID3D11Device1.iid(), NULL, out);
      });
      this.#swapping = { context, inactive, isSwapped: false };
    }
    const { context, inactive, isSwapped } = this.#swapping;
    const previous = this.owner.create(IUnknown, (out) => context.SwapDeviceContextState(inactive.address, out));
    this.#swapping = { context, inactive: previous, isSwapped: !isSwapped };
  }

  /** Leaves the immediate context with the state object that it began with, and nothing bound. */
  clear(): void {
    for (const deferred of Object.values(this.#deferred)) deferred.ClearState();
    this.device.immediate.ClearState();
    if (!this.#swapping?.isSwapped) return;
    this.#swapping.context.SwapDeviceContextState(this.#swapping.inactive.address, NULL);
    this.device.immediate.ClearState();
  }
}
