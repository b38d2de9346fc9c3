// Faults of the pixel layer, written by a model without sight of the shipped vectors.

const BACK_END = "pixels/back_end.ts";
const CONTEXT = "pixels/d3d11/context.ts";
const COMMAND_LIST = "pixels/d3d12/command_list.ts";
const OPTIMIZE = "pixels/optimize.ts";
const PIPELINES = "pixels/pipelines.ts";

export default [
  // Blending
  {
    id: "subtract_taken_for_no_op",
    mistake: "Factors of ZERO and ONE are taken to keep the texel under SUBTRACT too, which negates it.",
    origin: "design",
    edits: [{
      file: OPTIMIZE,
      from: `(op === "add" || op === "reverse_subtract")`,
      to: `op !== "min" && op !== "max"`,
    }],
  },
  {
    id: "blend_key_by_attachment",
    mistake: "The pipeline key holds one blend entry for each packed attachment, so it lacks those past a gap.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "blend.targets.map((entry, slot) => targets[slot] && [",
      to: "blend.targets.slice(0, targets.filter(Boolean).length).map((entry) => [",
    }],
  },
  {
    id: "factor_clamped_for_first_target",
    mistake: "The blend factor is clamped once, to the range of the first target, though the others may be float.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: `import { Gpu } from "./gpu/gpu.ts";`,
      to: `import { Gpu } from "./gpu/gpu.ts";
        import { clampToFormat } from "./gpu/codes.ts";
        import { layoutOf } from "../../../../harness/contract/mod.ts";`,
    }, {
      file: BACK_END,
      from: "this.#gpu.draw(draw);",
      to: `const first = this.#framebuffer.targets.find(Boolean);
        if (first && this.#bound.dynamic.includes("blendConstants")) {
          const [channel] = layoutOf(first.format);
          this.#gpu.dynamic.blendConstants = this.#dynamic.blendConstants.map((it) => clampToFormat(channel, it));
        }
        this.#gpu.draw(draw);`,
    }],
  },
  {
    id: "logic_op_needs_slot_0",
    mistake: "The logic op is dropped if attachment 0 is not written, though it serves the later slots too.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "logicOp: blend.logicOp,",
      to: "logicOp: blends[0].writeMask ? blend.logicOp : null,",
    }],
  },
  {
    id: "alpha_sat_zero_in_float",
    mistake: "With no destination alpha SRC_ALPHA_SAT becomes ZERO, also in float formats, where alpha may be below 0.",
    origin: "design",
    edits: [{
      file: OPTIMIZE,
      from: "if (isInteger(channels[0]!)) enable = false;",
      to: `if (isInteger(channels[0]!)) enable = false;
        if (channels.length < 4) color = rewrite(color, ALPHA_IS_ONE);`,
    }],
  },
  {
    id: "a8_inverse_factor_reads_red",
    mistake: "The factor table for A8 in R8 lacks INV_BLEND_FACTOR, which then reads the blend factor's red.",
    origin: "design",
    edits: [{ file: OPTIMIZE, from: `one_minus_constant_color: "one_minus_constant_alpha",`, to: "" }],
  },

  // Coverage
  {
    id: "early_tests_under_alpha_to_coverage",
    mistake: "A shader with no discard or exports is promoted to early tests, even under alpha to coverage.",
    origin: "design",
    edits: [{
      file: "pixels/shaders.ts",
      from: "return { ...shader, outputs, secondSource };",
      to: `const isPlain = !(shader.discards || shader.writesDepth || shader.writesStencil || shader.writesCoverage);
        return { ...shader, outputs, secondSource, earlyTests: shader.earlyTests || isPlain };`,
    }],
  },
  {
    id: "depth_only_key_lacks_alpha_to_coverage",
    mistake: "With no colour target the key leaves out the whole blend state, and alpha to coverage with it.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "[blend.logicOp, blend.alphaToCoverage],",
      to: "targets.some(Boolean) && [blend.logicOp, blend.alphaToCoverage],",
    }],
  },
  {
    id: "sample_mask_cut_when_sent",
    mistake: "The sample mask is cut to the pass's sample count when it is sent, and new targets do not dirty it.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "for (const name of this.#bound!.dynamic) {",
      to: `if (this.#dirty.delete("sampleMask")) {
          const samples = this.#framebuffer.attachments[0]?.image.info.samples ?? 1;
          this.#gpu.dynamic.sampleMask = this.#dynamic.sampleMask & (2 ** samples - 1);
        }
        for (const name of this.#bound!.dynamic) {`,
    }],
  },
  {
    id: "coverage_shader_stripped",
    mistake: "A shader whose colours go nowhere is stripped, by a list of side effects that lacks SV_Coverage.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "program: shader && compileVariant(shader, targets, { isDualSource, alphaToCoverage }),",
      to: `program: shader && (blends.some((entry) => entry.writeMask) || alphaToCoverage ||
          shader.discards || shader.writesDepth || shader.writesStencil)
        ? compileVariant(shader, targets, { isDualSource, alphaToCoverage })
        : null,`,
    }],
  },

  // Depth
  {
    id: "early_tests_need_depth_write",
    mistake: "Forced early tests are thought to matter only if depth is written, so a discard saves the stencil.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "compileVariant(shader, targets,",
      to: "compileVariant({ ...shader, earlyTests: shader.earlyTests && tests.depthWrite }, targets,",
    }],
  },
  {
    id: "bounds_keyed_under_depth_test",
    mistake: "The key leaves out all depth fields while the depth test is off, though the bounds test still runs.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "[tests.depthTest, tests.depthWrite, tests.depthCompare, tests.boundsTest],",
      to: "tests.depthTest && [tests.depthWrite, tests.depthCompare, tests.boundsTest],",
    }],
  },
  {
    id: "read_only_keyed_under_depth_write",
    mistake: "The key holds the view's read-only flags only if the state writes depth, and not if it writes stencil.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "[depth?.aspects, depth?.readOnlyAspects],",
      to: "[depth?.aspects, tests.depthWrite && depth?.readOnlyAspects],",
    }],
  },

  // Stencil
  {
    id: "reference_unused_by_depth_fail",
    mistake: "The reference is sent only if the state uses it, by a check that misses REPLACE on depth failure.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: `if (tests.stencilTest) dynamic.push("stencilRefs");`,
      to: `const usesReference = (face) => face.compare !== "always" || face.pass === "replace";
        if (tests.stencilTest && [tests.front, tests.back].some(usesReference)) dynamic.push("stencilRefs");`,
    }],
  },
  {
    id: "empty_read_mask_always_passes",
    mistake: "A read mask of 0 turns every comparison into ALWAYS, though 0 is not less than, above or unequal to 0.",
    origin: "design",
    edits: [{
      file: "pixels/depth_stencil_state.ts",
      from: "compare: COMPARES[face.func],",
      to: `compare: masks.readMask === 0 && face.func !== "NEVER" ? "always" : COMPARES[face.func],`,
    }],
  },
  {
    id: "winding_keyed_for_unequal_faces",
    mistake: "The key leaves out the winding if both faces have one state, though their references may differ.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "[tests.front, tests.back, frontIsClockwise],",
      to: "[tests.front, tests.back, JSON.stringify(tests.front) !== JSON.stringify(tests.back) && frontIsClockwise],",
    }],
  },
  {
    id: "single_reference_shadow_stale",
    mistake: "OMSetStencilRef skips a repeat of its last value, and the two-sided setter does not update that value.",
    origin: "design",
    edits: [{
      file: COMMAND_LIST,
      from: "setStencilRef(reference: number): void {",
      to: `#reference = 0;
        setStencilRef(reference: number): void {
          if (reference === this.#reference) return;
          this.#reference = reference;`,
    }, {
      file: COMMAND_LIST,
      from: "this.setStencilRef(0);",
      to: "this.#reference = 0; this.setFrontAndBackStencilRef(0, 0);",
    }],
  },

  // Conversion
  {
    id: "variant_key_lacks_integer_width",
    mistake: "Shader variants are cached by each target's type, so the clamp of one integer width serves another.",
    origin: "design",
    edits: [{
      file: PIPELINES,
      from: "function compile(state: PipelineState, { targets, depth }: Framebuffer): Pipeline {",
      to: `import { outputTypeOf } from "../../../../harness/contract/mod.ts";
        function compile(state: PipelineState, { targets, depth }: Framebuffer, variants): Pipeline {
          const types = targets.map((view) => view && [outputTypeOf(view.format), view.emulation]);`,
    }, {
      file: PIPELINES,
      from: "compileVariant(shader, targets, { isDualSource, alphaToCoverage }),",
      to: `variants.getOrInsertComputed(
        JSON.stringify([shader, types, isDualSource, alphaToCoverage]),
        () => compileVariant(shader, targets, { isDualSource, alphaToCoverage }),
      ),`,
    }, {
      file: PIPELINES,
      from: "export class PipelineCache {",
      to: "export class PipelineCache { readonly #variants = new Map();",
    }, {
      file: PIPELINES,
      from: "compile(state, framebuffer)",
      to: "compile(state, framebuffer, this.#variants)",
    }],
  },
  {
    id: "integer_clear_clamped_as_red",
    mistake: "An integer clear clamps every channel to the width of red, so a 2-bit alpha wraps.",
    origin: "design",
    edits: [{
      file: "pixels/clears.ts",
      from: "saturateInteger(channel, Math.trunc(value) || 0)",
      to: "saturateInteger(layoutOf(view.format)[0], Math.trunc(value) || 0)",
    }],
  },
  {
    id: "cast_clear_by_attachment_index",
    mistake: "The clear of a cast view, which cannot be a load op, names its packed attachment and not its slot.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "clearAttachment(framebuffer.slotOf(view), value, wholeRect(view));",
      to: "clearAttachment(framebuffer.attachments.indexOf(view), value, wholeRect(view));",
    }],
  },

  // Clears
  {
    id: "repeated_clear_misses_alias",
    mistake: "A view's repeated clear is skipped unless it was drawn to, and a draw through another view is missed.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "#isInPass = false;\n\n  bindTargets(",
      to: `#isInPass = false;
        readonly #cleared = new Map();
        #forget(image) {
          for (const view of this.#cleared.keys()) if (view.image === image) this.#cleared.delete(view);
        }
        bindTargets(`,
    }, {
      file: BACK_END,
      from: "if (!isWhole) return",
      to: `if (isWhole && this.#cleared.get(view) === JSON.stringify(value)) return;
        this.#forget(view.image);
        if (isWhole) this.#cleared.set(view, JSON.stringify(value));
        if (!isWhole) return`,
    }, {
      file: BACK_END,
      from: "this.#gpu.draw(draw);",
      to: "for (const view of this.#framebuffer.attachments) this.#cleared.delete(view); this.#gpu.draw(draw);",
    }, {
      file: BACK_END,
      from: "this.#gpu.discard(view, aspects);",
      to: "this.#forget(view.image); this.#gpu.discard(view, aspects);",
    }, {
      file: BACK_END,
      from: "this.#gpu.resolve(source, destination);",
      to: "this.#forget(destination.image); this.#gpu.resolve(source, destination);",
    }, {
      file: BACK_END,
      from: "this.#gpu.submit();",
      to: "this.#cleared.clear(); this.#gpu.submit();",
    }],
  },
  {
    id: "covered_clear_dropped_across_aspects",
    mistake: "A waiting clear is dropped when a wider view's clear covers its layers, whichever aspects they have.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "if (this.#clears.conflictsWith(view)) this.#flushClears();",
      to: `this.#clears.take(({ view: old }) =>
          old.image === view.image && old.mip === view.mip && old.layers < view.layers &&
          old.firstLayer >= view.firstLayer && old.firstLayer + old.layers <= view.firstLayer + view.layers
        );
        if (this.#clears.conflictsWith(view)) this.#flushClears();`,
    }],
  },
  {
    id: "rectangles_whole_by_area",
    mistake: "Rectangles whose areas add up to the view's become a whole clear, though they may overlap.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "const isWhole = rects.length === 0 || rects.some((rect) => coversView(rect, view));",
      to: `const areaOf = ([left, top, right, bottom]) =>
          Math.max(0, Math.min(right, view.width) - left) * Math.max(0, Math.min(bottom, view.height) - top);
        const isWhole = rects.length === 0 ||
          rects.reduce((sum, rect) => sum + areaOf(rect), 0) >= view.width * view.height;`,
    }],
  },
  {
    id: "partial_clear_overtakes_alias",
    mistake:
      "A partial clear of an unbound view flushes only for its own waiting clear, so a wider view's comes later.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "this.#finishWrites();\n    this.#open(Framebuffer.around(view), []);",
      to: `this.#endPass();
        const own = this.#clears.take(({ view: old }) =>
          ["image", "mip", "firstLayer", "layers", "firstElement", "width"].every((key) => old[key] === view[key])
        );
        for (const clear of own) {
          this.#open(Framebuffer.around(clear.view), [clear]);
          this.#gpu.endPass();
        }
        this.#open(Framebuffer.around(view), []);`,
    }],
  },

  // State objects
  {
    id: "factor_withheld_then_skipped",
    mistake: "A new blend factor is recorded but not sent under the NULL state, and is then skipped as unchanged.",
    origin: "design",
    edits: [{
      file: CONTEXT,
      from: "this.state.blendFactor = factor ?? [1, 1, 1, 1];\n    this.#applyBlendFactor();",
      to: `const previous = this.state.blendFactor;
        this.state.blendFactor = factor ?? [1, 1, 1, 1];
        const isChanged = this.state.blendFactor.some((value, at) => !Object.is(value, previous[at]));
        if (object && isChanged) this.#applyBlendFactor();`,
    }],
  },
  {
    id: "list_leaks_into_default_context",
    mistake: "After a list, the reset skips the sample mask if the context's own was full, so the list's mask stays.",
    origin: "design",
    edits: [{
      file: CONTEXT,
      from: "else this.clearState();",
      to: `else {
        const hadMask = this.state.sampleMask !== 0xffffffff;
        this.state = new ContextState();
        this.#applyTargets();
        this.#applyBlendState();
        this.#applyBlendFactor();
        if (hadMask) this.#applySampleMask();
        this.#applyDepthStencilState();
        this.#applyStencilRef();
      }`,
    }],
  },
  {
    id: "swap_skips_reference_of_same_object",
    mistake: "A swap skips the depth-stencil state if both sides hold one object, and skips the reference with it.",
    origin: "design",
    edits: [{
      file: CONTEXT,
      from: "protected applyAll(): void {",
      to: "protected applyAll(previous?: ContextState): void {",
    }, {
      file: CONTEXT,
      from: "this.#applyDepthStencilState();\n    this.#applyStencilRef();",
      to: `if (previous?.depthStencilState === this.state.depthStencilState) return;
        this.#applyDepthStencilState();
        this.#applyStencilRef();`,
    }, {
      file: CONTEXT,
      from: "this.applyAll();\n    return previous;",
      to: "this.applyAll(previous);\n    return previous;",
    }],
  },
  {
    id: "integer_check_reads_unshared_entry",
    mistake: "The check for blending into an integer target reads the slot's own entry, though entry 0 serves all.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/pipeline_state.ts",
      from: "blend.targets[slot]!.enable &&",
      to: "desc.blend.targets[slot]?.blend &&",
    }],
  },

  // Render passes
  {
    id: "discard_drops_clear_of_both_aspects",
    mistake: "A discard drops the view's waiting clear as dead, also for the aspect that is preserved.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "discard(view: TargetView, aspects: number): void {",
      to: `discard(view: TargetView, aspects: number): void {
        this.#clears.take((clear) => clear.view === view && (clear.value.aspects & aspects) !== 0);`,
    }],
  },
  {
    id: "clear_lands_after_resolve",
    mistake: "A resolve flushes only the clears of its source, so one that waits for the destination wipes the result.",
    origin: "design",
    edits: [{
      file: BACK_END,
      from: "this.#finishWrites();\n    this.#gpu.resolve(source, destination);",
      to: `this.#endPass();
        const others = this.#clears.take(({ view }) => view.image !== source.image);
        this.#flushClears();
        for (const { view, value } of others) this.#clears.add(view, value);
        this.#gpu.resolve(source, destination);`,
    }, {
      file: BACK_END,
      from: "spans(view));\n    this.#flushClears();",
      to: `spans(view));
        const isAttached = (image) => this.#framebuffer.attachments.some((view) => view.image === image);
        const others = this.#clears.take(({ view }) => !isAttached(view.image));
        this.#flushClears();
        for (const { view, value } of others) this.#clears.add(view, value);`,
    }],
  },
  {
    id: "resolve_source_by_unpacked_index",
    mistake: "A resolve finds its source among the bound targets by its place in the list, before the gaps are closed.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/render_pass.ts",
      from: "for (const { view, resolveTo } of pass.targets) if (resolveTo) backEnd.resolve(view, resolveTo);",
      to: `const bound = pass.targets.filter(isAccessed);
        for (const [index, { resolveTo }] of pass.targets.entries()) {
          if (resolveTo && bound[index]) backEnd.resolve(bound[index].view, resolveTo);
        }`,
    }],
  },
  {
    id: "next_pass_forgets_misuse",
    mistake: "The error flag is part of the pass's state, so the next BeginRenderPass clears it before Close.",
    origin: "design",
    edits: [{
      file: COMMAND_LIST,
      from: "this.#pass = pass;",
      to: "this.#pass = pass; this.#isInvalid = false;",
    }],
  },
];
