// The application's side of both APIs: its resources, its paints, and how it reads texels.
import {
  type Color,
  type D3d11Call,
  findSamples,
  layoutOf,
  named,
  type Real,
} from "../../../../harness/contract/mod.ts";
import type { Observation, Script } from "../../../../harness/contract/mod.ts";
import { type Image, Surface } from "./gpu/memory.ts";
import type { Draw, Vector } from "./gpu/types.ts";
import type { Shader } from "./shaders.ts";
import { createImage, createView, type TargetView } from "./views.ts";

type Paint = Omit<D3d11Call<"paint">, "call" | "context">;

export function float(value: Real): number {
  return Math.fround(Number(value));
}

export function floats(color: Color): Vector {
  return color.map(float);
}

export function shaderOf(paint: Paint): Shader | null {
  if (!paint.pixelShader) return null;
  return {
    outputMask: paint.colors.reduce((mask, { slot }) => mask | 1 << slot, 0),
    writesDepth: paint.shaderDepth !== null,
    writesStencil: paint.shaderStencil !== null,
    writesCoverage: paint.coverage !== null,
    discards: paint.discard,
    earlyTests: paint.earlyTests,
  };
}

export function drawOf(paint: Paint): Draw {
  const { origin: [left, top], viewport: [width, height], depthRange: [near, far] } = paint;
  const colors: Vector[] = [];
  for (const { slot, type, value } of paint.colors) colors[slot] = type === "float" ? floats(value) : value.map(Number);
  return {
    rect: [left, top, left + width, top + height],
    layer: paint.layer ?? 0,
    z: float(paint.depth),
    depthRange: [float(near), float(far)],
    isClockwise: (paint.face === "front") !== paint.counterClockwise,
    colors,
    depth: float(paint.shaderDepth ?? 0),
    stencilRef: paint.shaderStencil ?? 0,
    coverage: paint.coverage ?? 0,
  };
}

export function refuse(what: string): never {
  throw new Error(`Cannot use ${what} in a pixel case of the pretend layer`);
}

export class Scene {
  readonly #images = new Map<string, Image>();

  constructor(private readonly script: Script) {}

  createView(name: string): TargetView {
    const desc = named(this.script.views, name);
    const create = (resource: string) => createImage(named(this.script.resources, resource));
    return createView(desc, this.#images.getOrInsertComputed(desc.resource, create));
  }

  readTexels(names: readonly string[] = []): Observation["texels"] {
    return Object.fromEntries(names.map((name) => {
      const view = this.createView(name);
      const channels = layoutOf(named(this.script.views, name).format).length;
      const surfaces = Array.from({ length: view.layers }, (_, layer) => new Surface(view, layer));
      const readerOf = (sample: number) => (x: number, y: number, layer: number) => {
        return surfaces[layer]!.read(surfaces[layer]!.at(x, y, sample), channels);
      };
      return [name, findSamples(view, view.image.info.samples, readerOf)];
    }));
  }
}
