// What a render pass binds, and does to its surfaces as it begins and ends.
import { type D3d12Call, type Handle, layoutOf } from "../../../harness/contract/mod.ts";
import type { Binding, Slot } from "../binding.ts";
import { clearColor, clearDepthStencil, discard } from "./clears.ts";
import { decode, encode } from "./conversion.ts";
import { hullOf } from "./doubt.ts";
import { samplesOf, type TexelMemory, WHOLE_VIEW } from "./texel_memory.ts";

type Begin = D3d12Call<"BeginRenderPass">;

interface Surroundings {
  readonly memory: TexelMemory;
  capture(handle: Handle): Binding;
  view(name: string): Binding;
}

const ASPECT_CHANNELS = { depth: "D", stencil: "S" } as const;
const ASPECTS = ["depth", "stencil"] as const;

/** pixels.pass.resolve: by any algorithm, so anything from the least sample to the greatest, and usually the mean. */
function resolve(source: Binding, destination: Binding, memory: TexelMemory): void {
  const channels = layoutOf(source.view.format);
  memory.change(destination, { rectangle: WHOLE_VIEW, layer: 0, sample: 0 }, (_, x, y) => {
    const samples = samplesOf(source).map((sample) => memory.at(source, x, y, { layer: 0, sample }));
    return channels.map((channel, index) => {
      const stored = samples.map((texel) => texel[index]!);
      const mean = stored.reduce((sum, sample) => sum + decode(channel, sample)[0]!, 0) / stored.length;
      return { ...hullOf(channel, stored), usual: encode(channel, mean).usual };
    });
  });
}

export class RenderPass {
  readonly #targets: readonly (Begin["targets"][number] & { readonly binding: Binding })[];
  readonly #depthStencil: (NonNullable<Begin["depthStencil"]> & { readonly binding: Binding }) | null;

  /** pixels.pass.binds: the descriptors are read now. */
  constructor({ targets, depthStencil }: Begin, private readonly using: Surroundings) {
    this.#targets = targets.map((target) => ({ ...target, binding: using.capture(target.handle) }));
    this.#depthStencil = depthStencil && { ...depthStencil, binding: using.capture(depthStencil.handle) };
  }

  /** pixels.pass.no_access */
  get rtvs(): Binding[] {
    return this.#targets.filter(({ begin }) => begin !== "NO_ACCESS").map(({ binding }) => binding);
  }

  get dsv(): Slot {
    return ASPECTS.some((aspect) => this.accesses(aspect)) ? this.#depthStencil!.binding : null;
  }

  accesses(aspect: "depth" | "stencil"): boolean {
    return this.#depthStencil !== null && this.#depthStencil[aspect].begin !== "NO_ACCESS";
  }

  /** pixels.pass.clear, pixels.pass.preserve, pixels.pass.discard */
  begin(): void {
    const clearing = { memory: this.using.memory, rects: [] };
    for (const { binding, begin, color } of this.#targets) if (begin === "CLEAR") clearColor(binding, color, clearing);
    this.#discardAt("begin");
    if (!this.#depthStencil) return;
    const { binding, depth, stencil } = this.#depthStencil;
    clearDepthStencil(binding, {
      depth: depth.begin === "CLEAR" ? depth.value : null,
      stencil: stencil.begin === "CLEAR" ? Number(stencil.value) : null,
    }, clearing);
  }

  end(): void {
    for (const { binding, resolveTo } of this.#targets) {
      if (resolveTo) resolve(binding, this.using.view(resolveTo), this.using.memory);
    }
    this.#discardAt("end");
  }

  #discardAt(moment: "begin" | "end"): void {
    const { memory } = this.using;
    for (const target of this.#targets) if (target[moment] === "DISCARD") discard(target.binding, "RGBA", memory);
    for (const aspect of ASPECTS) {
      if (this.#depthStencil?.[aspect][moment] !== "DISCARD") continue;
      discard(this.#depthStencil.binding, ASPECT_CHANNELS[aspect], memory);
    }
  }
}
