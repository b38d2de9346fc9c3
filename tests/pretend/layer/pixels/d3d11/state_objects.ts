// State objects. Descriptions with one normal form share an object.
import type { BlendState, DepthStencilState } from "../../../../../harness/contract/mod.ts";
import { type Blend, isValidBlend, normalizeBlend, translateBlend } from "../blend_state.ts";
import { normalizeDepthStencil, translateDepthStencil } from "../depth_stencil_state.ts";
import type { Tests } from "../gpu/types.ts";

export class BlendObject {
  readonly blend: Blend;

  constructor(private readonly desc: BlendState) {
    this.blend = translateBlend(desc);
  }

  getDesc(): BlendState {
    const { alphaToCoverage, independent } = this.desc;
    const targets = this.desc.targets.map(({ blend, color, alpha, writeMask, logicOp }) => {
      return { blend, color, alpha, writeMask, logicOp };
    });
    return { alphaToCoverage, independent, targets };
  }
}

export class DepthStencilObject {
  readonly tests: Tests;

  constructor(private readonly desc: DepthStencilState) {
    this.tests = translateDepthStencil(desc);
  }

  getDesc(): DepthStencilState {
    return { depth: this.desc.depth, stencil: this.desc.stencil };
  }
}

function blendKey({ alphaToCoverage, independent, targets }: BlendState): string {
  const entries = targets.map((entry) => [entry.blend, entry.color, entry.alpha, entry.writeMask, entry.logicOp]);
  return JSON.stringify([alphaToCoverage, independent, entries]);
}

function depthStencilKey({ depth, stencil }: DepthStencilState): string {
  const faces = [stencil.front, stencil.back].map((face) => [face.func, face.fail, face.depthFail, face.pass]);
  return [depth.enable, depth.func, depth.write, stencil.enable, stencil.readMask, stencil.writeMask, faces].join();
}

/** Null stands for E_INVALIDARG. */
export class StateObjects {
  readonly #blends = new Map<string, BlendObject>();
  readonly #depthStencils = new Map<string, DepthStencilObject>();

  createBlendState(given: BlendState | null): BlendObject | null {
    if (!given) return null;
    const desc = normalizeBlend(given);
    if (!isValidBlend(desc)) return null;
    return this.#blends.getOrInsertComputed(blendKey(desc), () => new BlendObject(desc));
  }

  createDepthStencilState(given: DepthStencilState | null): DepthStencilObject | null {
    if (!given) return null;
    const desc = normalizeDepthStencil(given);
    return this.#depthStencils.getOrInsertComputed(depthStencilKey(desc), () => new DepthStencilObject(desc));
  }
}
