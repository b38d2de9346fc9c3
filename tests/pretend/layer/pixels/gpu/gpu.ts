// The commands of the pretend GPU. It uses what it was last given, and checks nothing.
import { type Format, layoutOf } from "../../../../../harness/contract/mod.ts";
import { blender } from "./blender.ts";
import { clamp, decode, encode, floatOfBits, isInteger } from "./codes.ts";
import { eachSample, fill, type ImageView, Surface } from "./memory.ts";
import { tester } from "./tester.ts";
import { type ClearValue, COLOR, DEPTH, type Draw, type DynamicState, type LoadOps, STENCIL } from "./types.ts";
import type { Pipeline, Rect, RenderPass, Vector } from "./types.ts";

const GARBAGE: Vector = [0.3, 0.7, 0.1, 0.9];
const LOST: DynamicState = { blendConstants: GARBAGE, stencilRefs: [0xcd, 0xcd], depthBounds: [1, 0], sampleMask: 0 };

function codesOf(format: Format, { aspects, color, depth, stencil }: ClearValue): (number | undefined)[] {
  return layoutOf(format).map((channel, index) => {
    if (channel.name === "D") return aspects & DEPTH ? encode(channel, depth) : undefined;
    if (channel.name === "S") return aspects & STENCIL ? encode(channel, stencil) : undefined;
    if (!(aspects & COLOR)) return undefined;
    return encode(channel, isInteger(channel) ? color[index]! : floatOfBits(color[index]!));
  });
}

function cutTo([left, top, right, bottom]: Rect, { width, height }: RenderPass): Rect {
  return [left, top, Math.min(right, width), Math.min(bottom, height)];
}

/** Alpha to coverage applies even if the shader writes its coverage. */
function shaderCoverage({ program, alphaToCoverage }: Pipeline, draw: Draw, samples: number): number {
  if (program?.discards) return 0;
  const alpha = alphaToCoverage ? program?.outputs[0]?.(draw.colors)[3] ?? 0 : 1;
  return (2 ** Math.round(clamp(alpha, 0, 1) * samples) - 1) & (program?.writesCoverage ? draw.coverage : -1);
}

export class Gpu {
  dynamic: DynamicState = { ...LOST };
  #pipeline: Pipeline | undefined;
  #pass: RenderPass | undefined;

  /** The next command buffer inherits nothing. */
  submit(): void {
    this.dynamic = { ...LOST };
    this.#pipeline = this.#pass = undefined;
  }

  bindPipeline(pipeline: Pipeline): void {
    this.#pipeline = pipeline;
    this.dynamic = { ...LOST, ...Object.fromEntries(pipeline.dynamic.map((name) => [name, this.dynamic[name]])) };
  }

  beginPass(pass: RenderPass, { colors, depthStencil }: LoadOps): void {
    this.#pass = pass;
    const load = (view: ImageView | undefined, value: ClearValue | undefined) => {
      if (!view || !value) return;
      const format = value.aspects & COLOR ? view.image.format : view.format;
      fill(view, [0, 0, pass.width, pass.height], pass.layers, codesOf(format, value));
    };
    pass.slots.forEach((index, slot) => load(pass.attachments[index], colors[slot]));
    load(pass.attachments[pass.depthIndex], depthStencil);
  }

  endPass(): void {
    this.#pass = undefined;
  }

  /** `slot` counts only for colour. */
  clearAttachment(slot: number, value: ClearValue, rect: Rect): void {
    const pass = this.#pass;
    const view = pass?.attachments[value.aspects & COLOR ? pass.slots[slot] ?? -1 : pass.depthIndex];
    if (pass && view) fill(view, cutTo(rect, pass), pass.layers, codesOf(view.format, value));
  }

  discard(view: ImageView, aspects: number): void {
    const garbage = { aspects, color: Array(4).fill(0x3e99999a), depth: 0.3, stencil: 0xcd };
    fill(view, [0, 0, view.width, view.height], view.layers, codesOf(view.format, garbage));
  }

  resolve(source: ImageView, destination: ImageView): void {
    const [from, to] = [new Surface(source, 0), new Surface(destination, 0)];
    eachSample([0, 0, source.width, source.height], 1, (x, y) => {
      layoutOf(source.format).forEach((channel, index) => {
        let sum = 0;
        for (let at = 0; at < from.samples; at++) sum += decode(channel, from.codes[from.at(x, y, at) + index]!);
        to.codes[to.at(x, y, 0) + index] = encode(channel, sum / from.samples);
      });
    });
  }

  draw(draw: Draw): void {
    const [pass, pipeline] = [this.#pass, this.#pipeline];
    if (!pass?.attachments[0] || !pipeline) return;
    const { samples } = pass.attachments[0].image.info;
    const depthView = pass.attachments[pass.depthIndex];
    const test = depthView ? tester(depthView, pipeline, this.dynamic, draw) : () => true;
    const writers = pass.slots.flatMap((index, slot) => this.#writer(pass.attachments[index], slot, draw) ?? []);
    const shaded = this.dynamic.sampleMask & shaderCoverage(pipeline, draw, samples);
    const tested = pipeline.program?.earlyTests ? this.dynamic.sampleMask : shaded;
    eachSample(cutTo(draw.rect, pass), samples, (x, y, sample) => {
      if (!(tested >> sample & 1) || !test(x, y, sample) || !(shaded >> sample & 1)) return;
      for (const write of writers) write(x, y, sample);
    });
  }

  /** An attachment that the shader has no output for gets garbage, unless it is masked. */
  #writer(view: ImageView | undefined, slot: number, { colors, layer }: Draw) {
    const { blends, formats, logicOp, program } = this.#pipeline!;
    const blend = blends[slot];
    if (!view || !blend?.writeMask) return undefined;
    const [channels, surface] = [layoutOf(view.format), new Surface(view, layer < view.layers ? layer : 0)];
    const over = blender(channels, { ...blend, logicOp }, {
      src: formats[slot] === view.format && program?.outputs[slot]?.(colors) || GARBAGE,
      src1: program?.secondSource?.(colors) ?? GARBAGE,
      constant: this.dynamic.blendConstants,
    });
    return (x: number, y: number, sample: number) => {
      const at = surface.at(x, y, sample);
      surface.codes.set(over(surface.read(at, channels.length)), at);
    };
  }
}
