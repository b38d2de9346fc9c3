// The pixel model is mostly plain functions, so its mutants are edits to its text.
import { join } from "node:path";
import { ROOT } from "../../tools/run_command.ts";
import { importPatched } from "../support/patched_module.ts";

/** By file: the rule, the mistake, a text, and what replaces it. */
const EDITS = {
  "blending.ts": [
    ["blend.factors", "takes colour for an alpha factor", 'name.endsWith("_ALPHA") ? ALPHA :', "false ? ALPHA :"],
    ["blend.alpha_sat", "saturates alpha too", "if (this.#component === ALPHA) return [1];", ""],
    ["blend.constant", "takes the factor's red for all", "blendFactor, component)", "blendFactor, 0)"],
    ["blend.alpha_factor", "takes each channel's own factor", "blendFactor, ALPHA)", "blendFactor, component)"],
    ["blend.operations", "subtracts the wrong way", "=> destination - source", "=> source - destination"],
    [
      "blend.min_max",
      "weighs the source",
      "extremeOf(op, source,",
      "extremeOf(op, this.#weighed(source, sourceFactor),",
    ],
    ["blend.separate_alpha", "blends alpha as colour", "? alpha : color", "? color : color"],
    ["blend.disabled", "always blends", "return blend.blend ?", 'return !channel.kind.endsWith("int") ?'],
    ["blend.write_mask", "masks in the order of memory", "writeMask >> component", "writeMask >> index"],
    ["blend.no_alpha", "reads a missing alpha as 0", "index < 0 ? [1]", "index < 0 ? [0]"],
    [
      "blend.only_alpha",
      "stores red",
      "const component = RGBA.indexOf(channel.name);",
      "const component = channels.length === 1 ? 0 : RGBA.indexOf(channel.name);",
    ],
    [
      "blend.srgb",
      "reads sRGB as linear",
      "decode(this.channels[index]!,",
      'decode(this.#channel.kind === "srgb" ? this.#linear : this.channels[index]!,',
    ],
    ["blend.clamp", "clamps only the result", "[inRangeOf(own, value)]", "[value]"],
    ["blend.snorm", "clamps 1 - x", "=> 1 - value", "=> Math.min(1, 1 - value)"],
    ["blend.float", "lets 0 hide NaN", "(a, b) => a * b", "(a, b) => b === 0 ? 0 : a * b"],
    ["blend.dual_source", "reads output 0", "? this.pixel.secondSource", "? this.pixel.source"],
    ["blend.logic", "mixes up two ops", "AND_REVERSE: (s, d) => s & ~d", "AND_REVERSE: (s, d) => ~s & d"],
  ],
  "state_objects.ts": [
    ["blend.independent", "always takes entry 0", "independent ? slot : 0", "0"],
    ["blend.shared_entry", "never shares entry 0", "independent ? slot : 0", "slot"],
    ["state.equal", "makes a new object each time", "return first;", "return name;"],
    [
      "state.description",
      "forgets alpha to coverage",
      "{ ...state, targets }",
      "{ ...state, targets, alphaToCoverage: false }",
    ],
    [
      "state.description_defaults",
      "keeps unused stencil fields",
      "stencil.enable ? stencil : DEFAULT_DEPTH_STENCIL.stencil",
      "stencil",
    ],
    ["state.refused_alpha", "accepts any factor", "(entry.blend && weighsAlphaByColor(entry))", "false"],
    ["state.refused_logic", "accepts independent logic", "(blend || independent)", "blend"],
    ["state.refused_pipeline", "accepts a second target", "!blendsIntegers && !hasSecondTarget", "!blendsIntegers"],
  ],
  "painter.ts": [
    [
      "blend.undeclared",
      "clears an undeclared target",
      "if (!output || blend",
      "if (!output) return (texel) => texel.map(() => ({ usual: 0, legal: [[0, 0]] }));\nif (blend",
    ],
    ["coverage.sample_mask", "gates all samples by bit 0", "sampleMask >>> sample", "sampleMask"],
    ["coverage.output", "reads only bit 0", "coverage >>> sample", "coverage"],
    ["coverage.alpha", "covers a pixel of NaN", "[alpha >= 1]", "[!(alpha < 1)]"],
    [
      "coverage.alpha_source",
      "reads the last output",
      "alpha] = floats(this.#output(0)?.value)",
      "alpha] = floats(this.paint.colors.at(-1)?.value)",
    ],
    [
      "coverage.output_over_alpha",
      "lets alpha win",
      "if (coverage !== null)",
      "if (coverage !== null && !this.state.blend.alphaToCoverage)",
    ],
    [
      "coverage.per_sample",
      "tests sample 0 for all",
      "(texel, run)",
      "(texel, () => run(reaches[0] ? this.using.memory.at(dsv, x, y, { layer: this.#layerOf(dsv), sample: 0 }) : texel))",
    ],
    ["depth.clamp", "clamps to 0 and 1", "[Math.min(max, z > min ? z : min)]", "[Math.min(1, z > 0 ? z : 0)]"],
    ["depth.shader", "ignores SV_Depth", "= shaderDepth === null", "= true"],
    [
      "depth.absent",
      "fails with no DSV",
      "() => covered;",
      "() => both(covered, [!this.state.depthStencil.stencil.enable]);",
    ],
    [
      "depth.no_pixel_shader",
      "draws nothing",
      "const bindings = [",
      "if (this.paint.colors.length === 0) return;\nconst bindings = [",
    ],
    ["depth.discard", "ignores discard", "if (discard) return [false];", ""],
    ["depth.early", "tests late", "return this.paint.earlyTests ?", "return false ?"],
    ["stencil.shader_ref", "ignores SV_StencilRef", "shaderStencil ?? ", ""],
    ["stencil.separate", "takes the front's reference", "stencilRefs[face]", "stencilRefs.front"],
  ],
  "depth_stencil.ts": [
    ["depth.func", "swaps the sides", "HOLDS[func](it, old)", "HOLDS[func](old, it)"],
    ["depth.write", "ignores the write mask", " && this.state.depth.write", ""],
    ["depth.disabled", "still writes", "this.state.depth.enable && ", ""],
    [
      "depth.format",
      "compares before rounding",
      "depthsOf(this.#depthChannel, this.#depth)",
      '[this.fragment.depth[0] * (this.#depthChannel.kind === "float" ? 1 : 2 ** this.#depthChannel.bits - 1)]',
    ],
    ["depth.read_only", "writes read-only stencil", 'this.view.readOnly.includes("stencil") ? 0 : ', ""],
    ["depth.bounds", "leaves out the far end", "depth <= max", "depth < max"],
    ["stencil.func", "does not mask the reference", "stencilRef & readMask", "stencilRef"],
    ["stencil.operations", "wraps INCR_SAT", "Math.min(STENCIL_MAX, stored + 1)", "stored + 1"],
    ["stencil.choice", "tests depth first", "passes ? onPass", "passes || !depthPasses ? onPass"],
    ["stencil.write_mask", "masks the operand", "](stored, stencilRef)", "](stored & writeMask, stencilRef)"],
    ["stencil.faces", "takes the front for both", "[this.fragment.face]: face", "front: face"],
    ["stencil.disabled", "always tests", "!enable || stored", "stored"],
  ],
  "conversion.ts": [
    ["convert.unorm", "rounds down", "Math.round(Math.abs(exact))", "Math.floor(Math.abs(exact))"],
    ["convert.snorm", "stores no negative number", 'kind === "snorm" ? -1 : 0', "0"],
    ["convert.nan", "stores NaN as the least value", "Number.isNaN(value) ? 0", "Number.isNaN(value) ? low"],
    [
      "convert.srgb",
      "has no linear toe",
      "value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055",
      "value ** (1 / 2.2)",
    ],
    ["convert.integer", "goes through a float", "clamped(value, ...rank", "clamped(Math.fround(value), ...rank"],
    ["convert.integer_clamp", "wraps", "clamped(value, ...rankLimitsOf(channel))", "value % 2 ** channel.bits"],
    ["convert.float", "has no infinity", "return infinity;", "return infinity - 1;"],
    ["convert.toward_zero", "rounds to the nearest", "steps = Math.floor(", "steps = Math.round("],
    ["convert.unsigned_float", "drops the sign", "if (isNegative(value) && signBit === 0) return exactly(0);", ""],
  ],
  "texel_memory.ts": [
    ["convert.cast", "gives each format its own memory", "`${view.resource} ", "`${view.resource} ${view.format} "],
  ],
  "clears.ts": [
    ["clear.whole_view", "clears one layer", "layer < extentOf(binding).layers", "layer < 1"],
    [
      "clear.convert",
      "stores sRGB as it is",
      "(!isInteger(channel)) return encode(channel, value)",
      '(!isInteger(channel)) return encode({ ...channel, kind: channel.kind.replace("srgb", "unorm") }, value)',
    ],
    [
      "clear.integer",
      "stores the float's bits",
      "encode(channel, Math.trunc(value))",
      "encode(channel, new Int32Array(Float32Array.of(value).buffer)[0])",
    ],
    ["clear.aspects", "always clears stencil", "stencil !== null && exactly(stencil)", "exactly(stencil ?? 0)"],
    ["clear.rects", "takes one rectangle", "rects.length > 0 ? rects :", "rects.length > 0 ? [rects[0]] :"],
  ],
  "d3d11.ts": [
    [
      "clear.ignores_state",
      "obeys the write mask",
      "const clearing = {",
      "if (this.#blendOf(this.#blendCalls.get(this.contexts[step.context].state) ?? INITIAL_BLEND).blend.targets[0].writeMask !== 15) return;\nconst clearing = {",
    ],
    [
      "clear.order",
      "drops a second clear",
      "const clearing = {",
      "if (this.cleared === (this.cleared = step.view)) return;\nconst clearing = {",
    ],
    ["clear.read_only", "clears it anyway", "clearDepthStencil(binding, aspects,", "clearDepthStencil(binding, step,"],
    [
      "stencil.wide_ref",
      "clamps the reference",
      "front: stencilRef & STENCIL_BITS",
      "front: Math.min(stencilRef, 255)",
    ],
    [
      "state.null_factor",
      "takes zeros",
      "blendFactor: blendFactor ?? FOUR_ONES,\n",
      "blendFactor: blendFactor ?? [0, 0, 0, 0],\n",
    ],
    ["state.getters", "forgets the reference", "{ state: name, stencilRef }", "{ state: name, stencilRef: 0 }"],
    [
      "state.initial",
      "starts with an empty factor",
      "{ writeMask: 15, state: null }",
      "{ writeMask: 15, state: null, blendFactor: [0, 0, 0, 0] }",
    ],
    [
      "state.kept",
      "forgets the blend state at a paint",
      "const painter =",
      "this.#blendCalls.delete(state);\nconst painter =",
    ],
    [
      "state.swap",
      "keeps one blend state for all",
      "new WeakMap<State, BlendCall>()",
      "{ set(_, it) { this.it = it; }, get() { return this.it; }, has: () => true }",
    ],
    [
      "state.lists",
      "lets a list inherit",
      "...this.#blendOf(this.#blendCalls.get(state) ??",
      "...this.#blendOf(this.#blendCalls.get(state) ?? this.#blendCalls.get(this.contexts.immediate.state) ??",
    ],
    ["state.null_description", "accepts NULL", "return RESULTS.E_INVALIDARG;", "return RESULTS.S_OK;"],
    [
      "state.null_blend",
      "writes no alpha",
      "{ ...PLAIN_TARGET, writeMask }",
      "{ ...PLAIN_TARGET, writeMask: writeMask & 7 }",
    ],
  ],
  "default_states.ts": [
    ["state.null_depth_stencil", "lets an equal depth pass", '"LESS"', '"LESS_EQUAL"'],
  ],
  "d3d12.ts": [
    ["state.list_ref", "keeps the reference", "= [FRESH, false]", "= [this.#dynamic, false]"],
    [
      "state.bundle",
      "forgets what a bundle set",
      "// pixels.pass.misuse",
      'if (step.inBundle && step.call !== "paint") return;',
    ],
    ["pass.binds", "inherits the targets", "[pass.rtvs,", "[this.rtvs.length > 0 ? this.rtvs : pass.rtvs,"],
    ["pass.misuse", "allows a clear", '  "ClearRenderTargetView",\n', ""],
  ],
  "render_pass.ts": [
    ["pass.no_access", "binds it anyway", '.filter(({ begin }) => begin !== "NO_ACCESS")', ""],
    [
      "pass.clear",
      "clears stencil with depth",
      'stencil: stencil.begin === "CLEAR"',
      'stencil: depth.begin === "CLEAR"',
    ],
    ["pass.preserve", "clears instead", 'if (begin === "CLEAR")', 'if (begin !== "NO_ACCESS")'],
    [
      "pass.discard",
      "does not bind it",
      'begin !== "NO_ACCESS").map',
      'begin !== "NO_ACCESS" && begin !== "DISCARD").map',
    ],
    ["pass.resolve", "does not resolve", "if (resolveTo) resolve", "if (false) resolve"],
  ],
};

const mutants = [];
for (const [file, edits] of Object.entries(EDITS)) {
  for (const [rule, mistake, from, to] of edits) {
    const { MODEL } = await importPatched(join(ROOT, "adapters/reference"), "model.ts", [{
      file: `pixels/${file}`,
      from,
      to,
    }]);
    mutants.push({ rule: `pixels.${rule}`, mistake, model: MODEL });
  }
}

export default mutants;
