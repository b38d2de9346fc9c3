// The state objects that a script names. Each name has a creation of its own, so that sharing is the runtime's doing.
import { type D3d11Script, hasLogicOp, named, UNKNOWN_OBJECT, UNWRITTEN } from "../../../harness/contract/mod.ts";
import type { Color, D3d11Call, GivenDescription, Observation, Real } from "../../../harness/contract/mod.ts";
import { DEPTH_STENCIL_DESC } from "../com/both_apis.ts";
import { ID3D11Device1 } from "../com/d3d11_interfaces.ts";
import { D3D11_BLEND_DESC, D3D11_BLEND_DESC1 } from "../com/d3d11_types.ts";
import { IUnknown } from "../com/dxgi.ts";
import { resultOf } from "../com/hresult.ts";
import { type Address, NULL, scratch } from "../com/memory.ts";
import type { Owner } from "../com/owner.ts";
import { blendFields, depthStencilStateFields } from "../common/states.ts";
import type { Context, D3d11Device } from "./device.ts";
import { describeBlendState, describeDepthStencilState } from "./state_descriptions.ts";

/** What an output holds before the call. */
const JUNK = 0xdeadbeef;

function realAt(address: Address): Real {
  const value = scratch.data.getFloat32(address - scratch.start, true);
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value) as Real;
}

export class StateObjects {
  readonly #blend = new Map<string, Address>();
  readonly #depthStencil = new Map<string, Address>();

  constructor(
    private readonly device: D3d11Device,
    private readonly script: D3d11Script,
    private readonly owner: Owner,
  ) {}

  blend(name: string | null): Address {
    return name === null ? NULL : this.#blend.getOrInsertComputed(name, () => this.#createBlend(name));
  }

  depthStencil(name: string | null): Address {
    if (name === null) return NULL;
    return this.#depthStencil.getOrInsertComputed(name, () => {
      const description = DEPTH_STENCIL_DESC.of(depthStencilStateFields(named(this.script.depthStencilStates!, name)));
      return this.#create((out) => this.device.com.CreateDepthStencilState(description, out));
    });
  }

  /** Returns the HRESULT. */
  tryToCreate({ call, state }: D3d11Call<"CreateBlendState" | "CreateDepthStencilState">): number {
    if (state === null) return resultOf(() => this.owner.receive(IUnknown, (out) => this.device.com[call](NULL, out)));
    return resultOf(() => call === "CreateBlendState" ? this.blend(state) : this.depthStencil(state));
  }

  describe(name: string): GivenDescription {
    const { blendStates = {} } = this.script;
    if (!Object.hasOwn(blendStates, name)) return describeDepthStencilState(this.depthStencil(name));
    return describeBlendState(this.blend(name), { withLogicOp: hasLogicOp(blendStates[name]!) });
  }

  /** One call for each output, since each of the others may be NULL. */
  getBlendState(context: Context): Observation["blendState"] {
    const [factor, mask] = [scratch.uints([JUNK, JUNK, JUNK, JUNK]), scratch.uints([JUNK])];
    const state = this.#nameFrom(this.#blend, (out) => context.OMGetBlendState(out, NULL, NULL));
    context.OMGetBlendState(NULL, factor, NULL);
    context.OMGetBlendState(NULL, NULL, mask);
    const blendFactor = [0, 4, 8, 12].map((offset) => realAt(factor + offset)) as Color;
    return { state, blendFactor, sampleMask: scratch.uintAt(mask) };
  }

  getDepthStencilState(context: Context): Observation["depthStencilState"] {
    const reference = scratch.uints([JUNK]);
    const state = this.#nameFrom(this.#depthStencil, (out) => context.OMGetDepthStencilState(out, NULL));
    context.OMGetDepthStencilState(NULL, reference);
    return { state, stencilRef: scratch.uintAt(reference) };
  }

  /** Gives back the reference that came with the object. */
  #nameFrom(objects: ReadonlyMap<string, Address>, get: (out: Address) => void): string | null {
    const out = scratch.pointers([JUNK]);
    get(out);
    const address = scratch.pointerAt(out);
    if (address === NULL || address === JUNK) return address === NULL ? null : UNWRITTEN;
    const name = objects.keys().find((key) => objects.get(key) === address);
    if (name !== undefined) IUnknown.at(address).Release();
    return name ?? UNKNOWN_OBJECT;
  }

  #create(creation: (out: Address) => number): Address {
    return this.owner.create(IUnknown, creation).address;
  }

  /** Only a logic op needs the later interface. */
  #createBlend(name: string): Address {
    const { com } = this.device;
    const state = named(this.script.blendStates!, name);
    const fields = blendFields(state);
    if (!hasLogicOp(state)) return this.#create((out) => com.CreateBlendState(D3D11_BLEND_DESC.of(fields), out));
    const later = this.owner.require(ID3D11Device1, com, "A logic op needs ID3D11Device1");
    return this.#create((out) => later.CreateBlendState1(D3D11_BLEND_DESC1.of(fields), out));
  }
}
