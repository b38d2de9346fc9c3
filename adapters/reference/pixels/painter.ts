// One paint, given what is bound. Both APIs paint alike. A bare number is a section of the functional specification.
import {
  type BlendState,
  type Channel,
  type Color,
  type D3d11Call,
  type DepthStencilState,
  layoutOf,
  outputTypeOf,
} from "../../../harness/contract/mod.ts";
import { type Binding, extentOf, type Trace, UNDEFINED } from "../binding.ts";
import type { Attachments } from "../raster.ts";
import { blendTexel } from "./blending.ts";
import { isInteger, roundings } from "./conversion.ts";
import { DepthStencilTest, type Tested } from "./depth_stencil.ts";
import { anything, eitherTexel, type Spread, spreadOf, type Texel } from "./doubt.ts";
import { entryFor, isDualSource } from "./state_objects.ts";
import { type Rectangle, samplesOf, type TexelMemory } from "./texel_memory.ts";

export type Paint = Omit<D3d11Call<"paint">, "context">;

/** All that the output merger holds, beside its views. */
export interface MergerState {
  readonly blend: BlendState;
  readonly blendFactor: Color;
  readonly sampleMask: number;
  readonly depthStencil: DepthStencilState;
  readonly stencilRefs: { readonly front: number; readonly back: number };
  readonly depthBounds?: readonly [min: number, max: number];
}

/** One sample of each pixel that a paint covers. */
interface Area {
  readonly rectangle: Rectangle;
  readonly sample: number;
}

/** A target that a paint writes. `merged` remembers what `merge` made of each texel, for all samples. */
interface Target {
  readonly rtv: Binding;
  readonly merge: (texel: Texel) => Texel;
  readonly merged: Map<Texel, Texel>;
}

const FLOAT32: Channel = layoutOf("D32_FLOAT")[0]!;

function floats(color: Color | undefined): number[] {
  return (color ?? []).map((value) => Math.fround(Number(value)));
}

/** Every way in which two conditions, each of which may be in doubt, may both hold. */
function both(a: readonly boolean[], b: readonly boolean[]): boolean[] {
  const ways = new Set<boolean>();
  for (const first of a) for (const second of b) ways.add(first && second);
  return [...ways];
}

export class Painter {
  constructor(
    private readonly paint: Paint,
    private readonly state: MergerState,
    private readonly using: { readonly memory: TexelMemory; readonly trace: Trace },
  ) {}

  paintOn(attachments: Attachments): void {
    const bindings = [...attachments.rtvs.values(), ...attachments.dsv ? [attachments.dsv] : []];
    const rectangle = this.#areaIn(bindings);
    const targets = [...attachments.rtvs].flatMap(([slot, rtv]) => {
      const merge = this.#mergerOf(slot, rtv);
      return merge ? [{ rtv, merge, merged: new Map() }] : [];
    });
    for (const sample of bindings[0] ? samplesOf(bindings[0]) : []) {
      this.#paintSample(targets, attachments.dsv, { rectangle, sample });
    }
  }

  /** pixels.coverage.per_sample, pixels.depth.absent */
  #paintSample(targets: readonly Target[], dsv: Attachments["dsv"], area: Area): void {
    const covered = both([this.#isInSampleMask(area.sample)], this.#keptByShader(area.sample));
    const waysAt = dsv ? this.#test(dsv, area, covered) : () => covered;
    for (const { rtv, merge, merged } of targets) {
      this.using.memory.change(rtv, { ...area, layer: this.#layerOf(rtv) }, (texel, x, y) => {
        const ways = waysAt(x, y);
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

  /** pixels.coverage.sample_mask. Which sample a bit gates is the implementation's choice, so no vector may ask. */
  #isInSampleMask(sample: number): boolean {
    return (this.state.sampleMask >>> sample & 1) === 1;
  }

  /** pixels.depth.discard, pixels.coverage.output, pixels.coverage.output_over_alpha, pixels.coverage.alpha */
  #keptByShader(sample: number): boolean[] {
    const { discard, coverage } = this.paint;
    if (discard) return [false];
    if (coverage !== null) return [(coverage >>> sample & 1) === 1];
    if (!this.state.blend.alphaToCoverage) return [true];
    const [, , , alpha] = floats(this.#output(0)?.value);
    if (alpha === undefined || this.#output(0)!.type !== "float") {
      this.using.trace(UNDEFINED);
      return [true, false];
    }
    return alpha > 0 && alpha < 1 ? [alpha >= 0.5, alpha < 0.5] : [alpha >= 1];
  }

  /** pixels.depth.shader, pixels.depth.clamp: NaN becomes the least depth. */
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

  /** pixels.depth.early. No rule says whether the sample mask comes before such tests. */
  #reachesTests(sample: number, covered: readonly boolean[]): readonly boolean[] {
    return this.paint.earlyTests ? [...new Set([this.#isInSampleMask(sample), true])] : covered;
  }

  /** Returns whether the pixel at a place goes on to the targets. pixels.stencil.shader_ref, pixels.stencil.separate */
  #test(dsv: Binding, area: Area, covered: readonly boolean[]): (x: number, y: number) => readonly boolean[] {
    const { depthStencil, stencilRefs, depthBounds } = this.state;
    const { face, shaderStencil } = this.paint;
    const fragment = { depth: this.#depth(), face, stencilRef: shaderStencil ?? stencilRefs[face], depthBounds };
    const test = new DepthStencilTest(dsv.view, depthStencil, fragment);
    const reaches = this.#reachesTests(area.sample, covered);
    const run = (stored: Texel): Tested => {
      const { passes, texel } = test.run(stored);
      return {
        passes: both(covered, passes),
        texel: eitherTexel(reaches.map((isTested) => isTested ? texel : stored)),
      };
    };
    const tested = new Map<Texel, Tested>();
    const passes: (readonly boolean[])[][] = [];
    this.using.memory.change(dsv, { ...area, layer: this.#layerOf(dsv) }, (texel, x, y) => {
      const outcome = tested.getOrInsertComputed(texel, run);
      (passes[y] ??= [])[x] = outcome.passes;
      return outcome.texel;
    });
    return (x, y) => passes[y]![x]!;
  }

  /** 17.6, 17.7.2 */
  #isDefined(slot: number, { view }: Binding): boolean {
    const entry = entryFor(this.state.blend, slot);
    const [channel] = layoutOf(view.format);
    if (this.#output(slot)!.type !== outputTypeOf(view.format)) return false;
    if (entry.logicOp) return channel!.kind === "uint";
    if (entry.blend && isInteger(channel!)) return false;
    if (!isDualSource(entry)) return !isDualSource(entryFor(this.state.blend, 0));
    const hasExtreme = [entry.color, entry.alpha].some(([, , op]) => op === "MIN" || op === "MAX");
    return slot === 0 && this.#output(1)?.type === "float" && !hasExtreme;
  }

  /** pixels.blend.undeclared, pixels.depth.no_pixel_shader: undefined for a slot that is left as it is. */
  #mergerOf(slot: number, rtv: Binding): ((texel: Texel) => Texel) | undefined {
    const output = this.#output(slot);
    const blend = entryFor(this.state.blend, slot);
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
