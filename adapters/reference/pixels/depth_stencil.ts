// The depth and stencil tests of one pixel.
import {
  type Channel,
  type Comparison,
  type DepthStencilState,
  floatOf,
  layoutOf,
  type StencilOp,
  type View,
} from "../../../harness/contract/mod.ts";
import { clamped, encodeSpread } from "./conversion.ts";
import { eitherTexel, exactly, listed, type Spread, type Stored, type Texel } from "./doubt.ts";

export interface Fragment {
  /** Clamped to the viewport's range. */
  readonly depth: Spread;
  readonly face: "front" | "back";
  readonly stencilRef: number;
  readonly depthBounds: readonly [min: number, max: number] | undefined;
}

export interface Tested {
  /** Whether the pixel goes on to the targets. There are two entries where that hangs on a legal rounding. */
  readonly passes: readonly boolean[];
  readonly texel: Texel;
}

/** The new value is on the left. */
const HOLDS: Readonly<Record<Comparison, (fresh: number, stored: number) => boolean>> = {
  NEVER: () => false,
  LESS: (fresh, stored) => fresh < stored,
  EQUAL: (fresh, stored) => fresh === stored,
  LESS_EQUAL: (fresh, stored) => fresh <= stored,
  GREATER: (fresh, stored) => fresh > stored,
  NOT_EQUAL: (fresh, stored) => fresh !== stored,
  GREATER_EQUAL: (fresh, stored) => fresh >= stored,
  ALWAYS: () => true,
};

const STENCIL_MAX = 255;

const OPERATIONS: Readonly<Record<StencilOp, (stored: number, reference: number) => number>> = {
  KEEP: (stored) => stored,
  ZERO: () => 0,
  REPLACE: (_, reference) => reference,
  INCR_SAT: (stored) => Math.min(STENCIL_MAX, stored + 1),
  DECR_SAT: (stored) => Math.max(0, stored - 1),
  INVERT: (stored) => ~stored,
  INCR: (stored) => stored + 1,
  DECR: (stored) => stored - 1,
};

function depthsOf(channel: Channel, stored: Stored): number[] {
  const codes = listed(stored) ?? [stored.usual, ...stored.legal.flat()];
  return channel.kind === "float" ? codes.map((code) => floatOf(channel, code)) : codes;
}

export class DepthStencilTest {
  readonly #depthChannel: Channel;
  /** pixels.depth.format: depth is brought to the buffer's format before it is compared. */
  readonly #depth: Stored;

  constructor(
    private readonly view: View,
    private readonly state: DepthStencilState,
    private readonly fragment: Fragment,
  ) {
    this.#depthChannel = layoutOf(view.format)[0]!;
    this.#depth = encodeSpread(this.#depthChannel, fragment.depth);
  }

  run(texel: Texel): Tested {
    const ways = this.#boundsOutcomes(texel[0]!).map((isInside) =>
      isInside ? this.#test(texel) : { passes: [false], texel }
    );
    return {
      passes: [...new Set(ways.flatMap(({ passes }) => passes))],
      texel: eitherTexel(ways.map((way) => way.texel)),
    };
  }

  /** pixels.depth.bounds. No rule says how they are rounded for a fixed-point format, so a code either way is in doubt. */
  #boundsOutcomes(stored: Stored): boolean[] {
    if (!this.state.depthBounds) return [true];
    if (!listed(stored)) return [true, false];
    const channel = this.#depthChannel;
    const [min = 0, max = 1] = this.fragment.depthBounds!.map((bound) => Math.fround(bound) || 0);
    const [scale, shifts] = channel.kind === "float" ? [1, [0]] : [2 ** channel.bits - 1, [0, -1, 1]];
    const depths = depthsOf(channel, stored).flatMap((depth) =>
      shifts.map((shift) => clamped((depth + shift) / scale, 0, 1))
    );
    return [...new Set(depths.map((depth) => min <= depth && depth <= max))];
  }

  #test([depth, stencil]: Texel): Tested {
    const outcomes = this.#depthOutcomes(depth!).flatMap((depthPasses) =>
      (stencil ? listed(stencil)! : [undefined]).map((value) => {
        const after = this.#afterStencilTest(value, depthPasses);
        const passes = depthPasses && after.passes;
        const depthAfter = passes && this.#writesDepth ? this.#depth : depth!;
        return { passes, texel: after.value === undefined ? [depthAfter] : [depthAfter, exactly(after.value)] };
      })
    );
    const passes = [...new Set(outcomes.map((outcome) => outcome.passes))];
    return { passes, texel: eitherTexel(outcomes.map(({ texel }) => texel)) };
  }

  /** pixels.depth.write, pixels.depth.disabled, pixels.depth.read_only */
  get #writesDepth(): boolean {
    return this.state.depth.enable && this.state.depth.write && !this.view.readOnly.includes("depth");
  }

  /** pixels.depth.func, pixels.depth.disabled */
  #depthOutcomes(stored: Stored): boolean[] {
    const { enable, func } = this.state.depth;
    if (!enable) return [true];
    if (!listed(stored) && func !== "ALWAYS" && func !== "NEVER") return [true, false];
    const olds = depthsOf(this.#depthChannel, stored);
    const outcomes = depthsOf(this.#depthChannel, this.#depth).flatMap((it) => olds.map((old) => HOLDS[func](it, old)));
    return [...new Set(outcomes)];
  }

  /** pixels.stencil.*. `stored` is undefined in a format with no stencil. */
  #afterStencilTest(stored: number | undefined, depthPasses: boolean): { passes: boolean; value: number | undefined } {
    const { enable, backMasks, [this.fragment.face]: face } = this.state.stencil;
    const { readMask, writeMask } = this.fragment.face === "back" && backMasks || this.state.stencil;
    if (!enable || stored === undefined) return { passes: true, value: stored };
    const { stencilRef } = this.fragment;
    const passes = HOLDS[face.func](stencilRef & readMask, stored & readMask);
    const onPass = depthPasses ? face.pass : face.depthFail;
    const changed = OPERATIONS[passes ? onPass : face.fail](stored, stencilRef);
    const mask = this.view.readOnly.includes("stencil") ? 0 : writeMask;
    return { passes, value: changed & mask | stored & ~mask };
  }
}
