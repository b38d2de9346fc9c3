// Faults in the pixel layer, written from its design without sight of the shipped vectors.
export default [
  // Blending
  {
    id: "a8_inverse_factor_reads_red",
    mistake: "The table that moves alpha into red lacks INV_BLEND_FACTOR, so A8 gets the factor's red.",
    origin: "design",
    edits: [{ file: "pixels/optimize.ts", from: '  one_minus_constant_color: "one_minus_constant_alpha",\n', to: "" }],
  },
  {
    id: "bgrx_saturate_as_destination",
    mistake: "Only a source factor of SRC_ALPHA_SAT is rewritten for BGRX, as Direct3D 9 has no other.",
    origin: "design",
    edits: [{
      file: "pixels/optimize.ts",
      from: "dst: factors[dst] ?? dst, op",
      to: 'dst: dst === "src_alpha_saturate" ? dst : factors[dst] ?? dst, op',
    }],
  },
  {
    id: "min_max_hides_alpha_operands",
    mistake: "An entry whose colour operation is MIN or MAX is taken to read no factor, even for alpha.",
    origin: "design",
    edits: [{
      file: "pixels/blend_state.ts",
      from: "  return enable && [color.src",
      to: `  if (color.op === "min" || color.op === "max") return false;
  return enable && [color.src`,
    }],
  },
  {
    id: "logic_op_needs_slot_zero",
    mistake: "The logic op is kept only for integer targets, and only slot 0 is asked.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "logicOp: blend.logicOp,",
      to: 'logicOp: targets[0]?.format.endsWith("_UINT") ? blend.logicOp : null,',
    }],
  },
  {
    id: "write_mask_compared_as_number",
    mistake: "A mask is widened to a full write if it is no less than the format's, in place of holding it.",
    origin: "design",
    edits: [{
      file: "pixels/optimize.ts",
      from: "writeMask &= (1 << channels.length) - 1;",
      to: "writeMask = Math.min(writeMask, (1 << channels.length) - 1);",
    }],
  },
  {
    id: "factor_clamped_for_first_target",
    mistake: "The blend factor is clamped once, to the range of slot 0, and a float target beside it gets that too.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "import { Gpu }",
      to: `import { layoutOf } from "../../../../harness/contract/mod.ts";
import { clampToFormat } from "./gpu/codes.ts";
import { Gpu }`,
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#gpu.draw(draw);",
      to: `    const first = this.#framebuffer.targets[0];
    if (first && this.#bound!.dynamic.includes("blendConstants")) {
      const channel = layoutOf(first.format)[0]!;
      this.#gpu.dynamic.blendConstants = this.#dynamic.blendConstants.map((it) => clampToFormat(channel, it));
    }
    this.#gpu.draw(draw);`,
    }],
  },
  // Coverage
  {
    id: "masked_output_loses_coverage_alpha",
    mistake: "Outputs to fully masked targets are removed, with the alpha that decides coverage.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "compileVariant(shader, targets, {",
      to: `compileVariant({
      ...shader,
      outputMask: targets.reduce((mask, view, slot) => {
        return view && !blends[slot]!.writeMask ? mask & ~(1 << slot) : mask;
      }, shader.outputMask),
    }, targets, {`,
    }],
  },
  {
    id: "depth_only_drops_coverage_shader",
    mistake:
      "With no target, a shader is dropped unless it discards or exports depth or stencil. SV_Coverage is forgotten.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "  return {\n    program: shader &&",
      to: `  const hasEffect = alphaToCoverage || shader?.discards || shader?.writesDepth || shader?.writesStencil;
  return {
    program: !hasEffect && !targets.some(Boolean) ? null : shader &&`,
    }],
  },
  {
    id: "coverage_key_needs_slot_zero",
    mistake: "The pipeline key has alpha to coverage only where slot 0 has a target, like the blend entries.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "[blend.logicOp, blend.alphaToCoverage]",
      to: "[blend.logicOp, targets[0] && blend.alphaToCoverage]",
    }],
  },
  // Depth
  {
    id: "early_tests_need_depth_write",
    mistake: "Forced early tests are dropped where depth is not written, although stencil is.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "compileVariant(shader, targets,",
      to: "compileVariant({ ...shader, earlyTests: shader.earlyTests && tests.depthWrite }, targets,",
    }],
  },
  {
    id: "read_only_drops_shader_depth",
    mistake: "SV_Depth is removed for a view with read-only depth, so the test gets the triangle's depth.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "compileVariant(shader, targets,",
      to: `compileVariant({
      ...shader,
      writesDepth: shader.writesDepth && !((depth?.readOnlyAspects ?? 0) & DEPTH),
    }, targets,`,
    }, {
      file: "pixels/pipelines.ts",
      from: "import { optimizeBlend",
      to: 'import { DEPTH } from "./gpu/types.ts";\nimport { optimizeBlend',
    }],
  },
  {
    id: "bounds_lost_with_idle_depth_test",
    mistake: "When a depth test that always passes and writes nothing is dropped, the bounds test goes with it.",
    origin: "design",
    edits: [{
      file: "pixels/optimize.ts",
      from: "boundsTest: hasDepth && tests.boundsTest,",
      to: "boundsTest: hasDepth && tests.boundsTest && (!tests.depthTest || canFailDepth || depthWrite),",
    }],
  },
  // Stencil
  {
    id: "zero_read_mask_always_passes",
    mistake: "A read mask of 0 is taken to turn the comparison off, although 0 is not less than 0.",
    origin: "design",
    edits: [{
      file: "pixels/depth_stencil_state.ts",
      from: "compare: COMPARES[face.func],",
      to: 'compare: masks.readMask === 0 && face.func !== "NEVER" ? "always" : COMPARES[face.func],',
    }],
  },
  {
    id: "reference_unused_by_depth_fail",
    mistake:
      "The reference is sent only if a face compares with it or replaces on a pass or a fail. Depth-fail is forgotten.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "  if (tests.stencilTest) dynamic",
      to: `  const usesReference = [tests.front, tests.back].some(({ compare, fail, pass }) => {
    return compare !== "always" && compare !== "never" || fail === "replace" || pass === "replace";
  });
  if (tests.stencilTest && usesReference) dynamic`,
    }],
  },
  {
    id: "winding_ignored_for_equal_faces",
    mistake: "The pipeline key leaves out the winding when the faces are alike, although their references may differ.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "[tests.front, tests.back, frontIsClockwise]",
      to: `[
      tests.front,
      tests.back,
      JSON.stringify(tests.front) === JSON.stringify(tests.back) || frontIsClockwise,
    ]`,
    }],
  },
  {
    id: "stencil_ref_skip_checks_front",
    mistake: "OMSetStencilRef is skipped when the front reference has that value, whatever the back one is.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/command_list.ts",
      from: "  #isInvalid = false;\n\n",
      to: "  #isInvalid = false;\n  #stencilRef = 0;\n\n",
    }, {
      file: "pixels/d3d12/command_list.ts",
      from: "    this.setFrontAndBackStencilRef(reference, reference);",
      to: "    if (reference !== this.#stencilRef) this.setFrontAndBackStencilRef(reference, reference);",
    }, {
      file: "pixels/d3d12/command_list.ts",
      from: '    this.backEnd.setDynamic("stencilRefs"',
      to: '    this.#stencilRef = front;\n    this.backEnd.setDynamic("stencilRefs"',
    }],
  },
  // Conversion
  {
    id: "integer_clamp_by_first_channel",
    mistake: "Integer outputs are clamped to the range of red, so the two alpha bits of R10G10B10A2_UINT wrap.",
    origin: "design",
    edits: [{
      file: "pixels/shaders.ts",
      from: "saturateInteger(channels[at], value)",
      to: "saturateInteger(channels[0]!, value)",
    }],
  },
  {
    id: "variant_keyed_by_output_type",
    mistake:
      "Shader variants are shared by targets of one output type, with the integer clamp of the first one's width.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "import { type Blend,",
      to: 'import { outputTypeOf } from "../../../../harness/contract/mod.ts";\nimport { type Blend,',
    }, {
      file: "pixels/pipelines.ts",
      from: "new Map<string, Pipeline>();",
      to: `new Map<string, Pipeline>();
  readonly #programs = new Map<string, Pipeline["program"]>();`,
    }, {
      file: "pixels/pipelines.ts",
      from: "() => compile(state, framebuffer));",
      to: `() => {
      const pipeline = compile(state, framebuffer);
      const types = framebuffer.targets.map((view) => view && [outputTypeOf(view.format), view.emulation]);
      const key = JSON.stringify([state.shader, types, pipeline.alphaToCoverage, !pipeline.program?.secondSource]);
      return { ...pipeline, program: this.#programs.getOrInsert(key, pipeline.program) };
    });`,
    }],
  },
  {
    id: "cast_clear_late_only_in_first_slot",
    mistake: "A folded clear of a cast view is moved out of the load op only in slot 0.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "else if (view.format !== view.image.format)",
      to: "else if (view.format !== view.image.format && view === framebuffer.targets[0])",
    }],
  },
  // Clears
  {
    id: "repeated_clear_survives_rect",
    mistake:
      "A clear that repeats a view's last one is skipped until a draw, resolve or discard. A partial clear does not count.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "  #isInPass = false;\n\n  bindTargets",
      to: `  #isInPass = false;
  #lastClear: { view: TargetView; key: string } | undefined;

  bindTargets`,
    }, {
      file: "pixels/back_end.ts",
      from: "    if (this.#isInPass && this.#framebuffer.spans(view))",
      to: `    const key = JSON.stringify(value);
    if (this.#lastClear?.view === view && this.#lastClear.key === key) return;
    this.#lastClear = { view, key };
    if (this.#isInPass && this.#framebuffer.spans(view))`,
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#gpu.draw(draw);",
      to: "    this.#lastClear = undefined;\n    this.#gpu.draw(draw);",
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#gpu.discard(",
      to: "    this.#lastClear = undefined;\n    this.#gpu.discard(",
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#gpu.resolve(",
      to: "    this.#lastClear = undefined;\n    this.#gpu.resolve(",
    }],
  },
  {
    id: "covered_clear_dropped_with_other_aspect",
    mistake: "A waiting clear is dropped when another view of all its layers is cleared, even in the other aspect.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    if (this.#clears.conflictsWith(view))",
      to: `    this.#clears.take(({ view: old }) => {
      const isSamePlace = old.image === view.image && old.mip === view.mip && old.firstElement === view.firstElement;
      const isInside = old.firstLayer >= view.firstLayer && old.firstLayer + old.layers <= view.firstLayer + view.layers;
      return old !== view && isSamePlace && isInside && old.width <= view.width;
    });
    if (this.#clears.conflictsWith(view))`,
    }],
  },
  {
    id: "rects_cover_by_area",
    mistake: "Rectangles whose areas add up to the view's are taken to cover it, although they may overlap.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    const isWhole = rects.length === 0 || rects.some((rect) => coversView(rect, view));",
      to: `    const area = rects.reduce((sum, [left, top, right, bottom]) => {
      const width = Math.max(0, Math.min(right, view.width) - Math.max(left, 0));
      return sum + width * Math.max(0, Math.min(bottom, view.height) - Math.max(top, 0));
    }, 0);
    const isWhole = rects.length === 0 || area >= view.width * view.height;`,
    }],
  },
  {
    id: "rect_clear_overtakes_alias",
    mistake: "A partial clear of an unbound view flushes the waiting clears only if one is of that very view.",
    origin: "design",
    edits: [{
      file: "pixels/clears.ts",
      from: "  add(view: TargetView,",
      to: `  has(view: TargetView): boolean {
    return this.#clears.some((clear) => clear.view === view);
  }

  add(view: TargetView,`,
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#finishWrites();\n    this.#open(Framebuffer.around(view), []);",
      to: `    this.#endPass();
    if (this.#clears.has(view)) this.#flushClears();
    this.#open(Framebuffer.around(view), []);`,
    }],
  },
  {
    id: "open_pass_clear_matches_first_layer",
    mistake:
      "A clear inside an open pass finds its attachment by first subresource, so a view of more layers is cut short.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    if (this.#isInPass && this.#framebuffer.spans(view))",
      to: `    const attached = this.#framebuffer.attachments.find((it) => {
      const isSameStart = it.mip === view.mip && it.firstLayer === view.firstLayer && it.firstElement === view.firstElement;
      return it.image === view.image && it.format === view.format && it.width === view.width && isSameStart;
    });
    if (this.#isInPass && attached && this.#framebuffer.spans(attached)) view = attached;
    if (this.#isInPass && this.#framebuffer.spans(view))`,
    }],
  },
  // State objects and lists
  {
    id: "swap_reference_follows_object",
    mistake: "A swap sends only what differs, and sends the stencil reference only with another state object.",
    origin: "design",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: "    this.state = next;\n    this.applyAll();",
      to: "    this.state = next;\n    this.applyChanges(previous);",
    }, {
      file: "pixels/d3d11/context.ts",
      from: "  protected applyAll(): void {",
      to: `  protected applyChanges(previous: ContextState): void {
    this.#applyTargets();
    if (previous.blendState !== this.state.blendState) this.#applyBlendState();
    this.#applyBlendFactor();
    this.#applySampleMask();
    if (previous.depthStencilState === this.state.depthStencilState) return;
    this.#applyDepthStencilState();
    this.#applyStencilRef();
  }

  protected applyAll(): void {`,
    }],
  },
  {
    id: "nested_list_not_restored",
    mistake:
      "A deferred context does not record its state again after it executes a list with restore, since its own copy is intact.",
    origin: "design",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: "    if (restore) this.applyAll();\n    else this.clearState();",
      to: `    if (!restore) this.clearState();
    else if (this instanceof ImmediateContext) this.applyAll();`,
    }],
  },
  {
    id: "state_key_repeats_front_depth_fail",
    mistake:
      "The key of a depth-stencil state has the front face's depth-fail operation twice, and not the back one's.",
    origin: "design",
    edits: [{
      file: "pixels/d3d11/state_objects.ts",
      from: "face.fail, face.depthFail, face.pass",
      to: "face.fail, stencil.front.depthFail, face.pass",
    }],
  },
  {
    id: "bundle_pipeline_not_tracked",
    mistake: "After a bundle the list believes its own pipeline is bound, and skips setting that one again.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/command_list.ts",
      from: "    for (const call of bundle) call(this);",
      to: `    const pipeline = this.#pipeline;
    this.#pipeline = undefined;
    for (const call of bundle) call(this);
    if (pipeline) this.#pipeline = pipeline;`,
    }],
  },
  {
    id: "integer_blend_check_reads_raw_entry",
    mistake: "The check for blending into integers reads each slot's own entry, even where entry 0 serves all.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/pipeline_state.ts",
      from: "if (blend.targets[slot]!.enable &&",
      to: "if (desc.blend.targets[slot]?.blend &&",
    }],
  },
  // Render passes
  {
    id: "resolve_overtakes_destination_clear",
    mistake:
      "A resolve flushes the waiting clears only if one is of its source, so a clear of the destination lands after it.",
    origin: "design",
    edits: [{
      file: "pixels/clears.ts",
      from: "  add(view: TargetView,",
      to: `  touches(view: TargetView): boolean {
    return this.#clears.some((clear) => overlaps(clear.view, view));
  }

  add(view: TargetView,`,
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#finishWrites();\n    this.#gpu.resolve(",
      to: `    this.#endPass();
    if (this.#clears.touches(source)) this.#flushClears();
    this.#gpu.resolve(`,
    }],
  },
  {
    id: "discard_drops_both_aspects_of_clear",
    mistake: "A discard drops the view's waiting clear, with the aspect that is preserved.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    this.#finishWrites();\n    this.#gpu.discard(",
      to: `    this.#clears.take((clear) => clear.view === view);
    this.#finishWrites();
    this.#gpu.discard(`,
    }],
  },
  {
    id: "resolve_index_skips_gap",
    mistake:
      "Resolves count the bound targets but look up destinations in the given list, which has the NO_ACCESS ones too.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/render_pass.ts",
      from: "  for (const { view, resolveTo } of pass.targets) if (resolveTo) backEnd.resolve(view, resolveTo);",
      to: `  pass.targets.filter(isAccessed).forEach(({ view }, slot) => {
    const { resolveTo } = pass.targets[slot]!;
    if (resolveTo) backEnd.resolve(view, resolveTo);
  });`,
    }],
  },
];
