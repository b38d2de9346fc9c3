// One paint, given what is bound. Both APIs paint alike. A bare number is a section of the functional specification.
import {
  type BlendState,
  type Channel,
  type Color,
  type D3d11Call,
  type DepthStencilState,
  layoutOf,
  outputTypeOf,
  type TargetBlend,
} from "../../../harness/contract/mod.ts";
import { type Binding, extentOf, type Trace, UNDEFINED } from "../binding.ts";
import type { Attachments } from "../raster.ts";
import { blendTexel } from "./blending.ts";
import { isInteger, roundings } from "./conversion.ts";
import { DepthStencilTest, type Tested } from "./depth_stencil.ts";
import { anything, eitherTexel, type Spread, spreadOf, type Texel } from "./doubt.ts";
import { PLAIN_TARGET } from "./default_states.ts";
import type { Rectangle, TexelMemory } from "./texel_memory.ts";

export type Paint = Omit<D3d11Call<"paint">, "context">;

/** All that the output merger holds, beside its views. */
export interface MergerState {
  readonly blend: BlendState;
  readonly blendFactor: Color;
  readonly sampleMask: number;
  readonly depthStencil: DepthStencilState;
  readonly stencilRef: number;
}

const FLOAT32: Channel = layoutOf("D32_FLOAT")[0]!;

function floats(color: Color | undefined): number[] {
  return (color ?? []).map((value) => Math.fround(Number(value)));
}

/** Every way in which two conditions, each of which may be in doubt, may both hold. */
function both(a: readonly boolean[], b: readonly boolean[]): boolean[] {
  return [...new Set(a.flatMap((first) => b.map((second) => first && second)))];
}

export class Painter {
  constructor(
    private readonly paint: Paint,
    private readonly state: MergerState,
    private readonly using: { readonly memory: TexelMemory; readonly trace: Trace },
  ) {}

  paintOn({ rtvs, dsv }: Attachments): void {
    const rectangle = this.#areaIn([...rtvs.values(), ...dsv ? [dsv] : []]);
    const covered = both(this.#sampleMask, this.#keptByShader());
    const passesAt = dsv ? this.#test(dsv, rectangle, covered) : () => [true];
    for (const [slot, rtv] of rtvs) {
      const merge = this.#mergerOf(slot, rtv);
      if (!merge) continue;
      const merged = new Map<Texel, Texel>();
      this.using.memory.change(rtv, { rectangle, layer: this.#layerOf(rtv) }, (texel, x, y) => {
        const ways = both(covered, passesAt(x, y));
        return eitherTexel(ways.map((isWritten) => isWritten ? merged.getOrInsertComputed(texel, merge) : texel));
      });
    }
  }

  /** No rule says what a paint does outside the smallest of its views. */
  #areaIn(bindings: readonly Binding[]): Rectangle {
    const { origin: [left, top], viewport: [width, height] } = this.paint;
    const rights = bindings.map((binding) => Math.min(left + width, extentOf(binding).width));
    const bottoms = bindings.map((binding) => Math.min(top + height, extentOf(binding).height));
    if (new Set(rights).size > 1 || new Set(bottoms).size > 1) this.using.trace(UNDEFINED);
    return [left, top, Math.min(...rights), Math.min(...bottoms)];
  }

  #layerOf({ view }: Binding): number {
    const { layer = 0 } = this.paint;
    return layer < view.layers ? layer : 0;
  }

  #output(slot: number): Paint["colors"][number] | undefined {
    return this.paint.colors.find((output) => output.slot === slot);
  }

  /** 17.17. Only a target with one sample can be read back, so only that sample is followed. */
  get #sampleMask(): boolean[] {
    return [(this.state.sampleMask & 1) === 1];
  }

  /** 16.9.4, 17.18 */
  #keptByShader(): boolean[] {
    const { discard, coverage } = this.paint;
    if (discard) return [false];
    if (coverage !== null) return [(coverage & 1) === 1];
    if (!this.state.blend.alphaToCoverage) return [true];
    const [, , , alpha] = floats(this.#output(0)?.value);
    if (alpha === undefined || this.#output(0)!.type !== "float") {
      this.using.trace(UNDEFINED);
      return [true, false];
    }
    return alpha > 0 && alpha < 1 ? [alpha >= 0.5, alpha < 0.5] : [alpha >= 1];
  }

  /** 15.6, 17.10: NaN becomes the least depth. */
  #depth(): Spread {
    const { depth, shaderDepth, depthRange } = this.paint;
    const [min = 0, max = 1] = depthRange.map(Math.fround);
    const offsets = roundings(FLOAT32, max - min).flatMap((span) => roundings(FLOAT32, Math.fround(depth) * span));
    const unclamped = shaderDepth === null
      ? offsets.flatMap((offset) => roundings(FLOAT32, min + offset))
      : [Math.fround(Number(shaderDepth))];
    // Either zero may win over the other.
    const clamp = (z: number) => z === min ? [min, z] : [Math.min(max, z > min ? z : min)];
    return spreadOf(unclamped.flatMap(clamp));
  }

  /** 16.13: early tests write before the shader runs. No rule says whether the sample mask comes before them. */
  #reachesTests(covered: readonly boolean[]): readonly boolean[] {
    return this.paint.earlyTests ? [...new Set([...this.#sampleMask, true])] : covered;
  }

  /** Returns whether the pixel at a place has passed. */
  #test(dsv: Binding, rectangle: Rectangle, covered: readonly boolean[]): (x: number, y: number) => readonly boolean[] {
    const { depthStencil, stencilRef } = this.state;
    const test = new DepthStencilTest(dsv.view, depthStencil, {
      depth: this.#depth(),
      face: this.paint.face,
      stencilRef,
    });
    const reaches = this.#reachesTests(covered);
    const tested = new Map<Texel, Tested>();
    const passes: (readonly boolean[])[][] = [];
    this.using.memory.change(dsv, { rectangle, layer: this.#layerOf(dsv) }, (texel, x, y) => {
      const outcome = tested.getOrInsertComputed(texel, () => test.run(texel));
      (passes[y] ??= [])[x] = outcome.passes;
      return eitherTexel(reaches.map((isTested) => isTested ? outcome.texel : texel));
    });
    return (x, y) => passes[y]![x]!;
  }

  /** 17.3: without independent blending, the first entry serves every slot. */
  #blendOf(slot: number): TargetBlend {
    const { independent, targets } = this.state.blend;
    return targets[independent ? slot : 0] ?? PLAIN_TARGET;
  }

  /** 17.6, 17.7.2 */
  #isDefined(slot: number, { view }: Binding): boolean {
    const { blend, logicOp, color, alpha } = this.#blendOf(slot);
    const [channel] = layoutOf(view.format);
    if (this.#output(slot)!.type !== outputTypeOf(view.format)) return false;
    if (logicOp) return channel!.kind === "uint";
    if (!blend) return true;
    const names = [...color, ...alpha];
    if (!names.some((name) => name.includes("SRC1"))) return !isInteger(channel!);
    const hasExtreme = names.includes("MIN") || names.includes("MAX");
    return !isInteger(channel!) && slot === 0 && this.#output(1)?.type === "float" && !hasExtreme;
  }

  /** 16.9.1: undefined for a slot that the shader does not declare, which is untouched. */
  #mergerOf(slot: number, rtv: Binding): ((texel: Texel) => Texel) | undefined {
    const output = this.#output(slot);
    const blend = this.#blendOf(slot);
    if (!output || blend.writeMask === 0) return undefined;
    const channels = layoutOf(rtv.view.format);
    if (!this.#isDefined(slot, rtv)) {
      this.using.trace(UNDEFINED);
      return () => channels.map((channel) => anything(channel));
    }
    const pixel = {
      source: output.type === "float" ? floats(output.value) : output.value.map(Number),
      secondSource: floats(this.#output(1)?.value),
      blendFactor: floats(this.state.blendFactor),
    };
    return (texel) => blendTexel(channels, texel, pixel, blend);
  }
}
