// Faults in the pixel layer, written without sight of the shipped vectors.
export default [
  {
    id: "missing_alpha_zeroes_saturate",
    mistake:
      "Every format without alpha gets the factors of BGRX, but in a float format SRC_ALPHA_SAT can be negative.",
    origin: "design",
    edits: [{
      file: "pixels/optimize.ts",
      from: "{ emulation }: TargetFormat): AttachmentBlend",
      to: "{ format, emulation }: TargetFormat): AttachmentBlend",
    }, {
      file: "pixels/optimize.ts",
      from: 'if (emulation === "unusedAlpha") {',
      to: 'if (emulation === "unusedAlpha" || layoutOf(format).length < 4) {',
    }],
  },
  {
    id: "srgb_bgrx_reads_padding",
    mistake: "The format table gives the sRGB form of BGRX no emulation, so its padding is the destination alpha.",
    origin: "design",
    edits: [{
      file: "pixels/views.ts",
      from: '["B8G8R8A8_UNORM_SRGB", "unusedAlpha"]',
      to: '["B8G8R8A8_UNORM_SRGB", "none"]',
    }],
  },
  {
    id: "logic_clear_keyed_as_none",
    mistake: "The pipeline key holds the logic op without its enable bit, so CLEAR shares a pipeline with no logic op.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "[blend.logicOp, blend.alphaToCoverage]",
      to: "[blend.logicOp ?? 0, blend.alphaToCoverage]",
    }],
  },
  {
    id: "factor_clamped_for_old_target",
    mistake: "The blend factor is clamped when it is sent for UNORM targets, and not sent again for a float one.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    this.#gpu.draw(draw);",
      to: `    if (this.#framebuffer.targets.every((view) => !view || view.format.includes("UNORM"))) {
      const { dynamic } = this.#gpu;
      dynamic.blendConstants = dynamic.blendConstants.map((value) => Math.min(Math.max(value, 0), 1));
    }
    this.#gpu.draw(draw);`,
    }],
  },
  {
    id: "modulate_swapped_under_subtract",
    mistake: "DEST_COLOR and ZERO are rewritten as ZERO and SRC_COLOR, without reversing a subtraction.",
    origin: "design",
    edits: [{
      file: "pixels/optimize.ts",
      from: "    if (keepsDestination(color)) writeMask &= 8;",
      to:
        `    if (color.src === "dst_color" && color.dst === "zero") color = { src: "zero", dst: "src_color", op: color.op };
    if (keepsDestination(color)) writeMask &= 8;`,
    }],
  },
  {
    id: "masked_output_loses_coverage",
    mistake: "Outputs to fully masked targets are removed from the shader, even the one that alpha to coverage reads.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "  return {\n    program: shader && compileVariant(shader, targets,",
      to:
        `  const masked = targets.reduce((all, view, slot) => view && !blends[slot].writeMask ? all | 1 << slot : all, 0);
  const trimmed = shader && { ...shader, outputMask: shader.outputMask & ~masked };
  return {
    program: trimmed && compileVariant(trimmed, targets,`,
    }],
  },
  {
    id: "sample_mask_cut_for_old_count",
    mistake: "The sample mask is cut to the sample count when it is sent, and not sent again when the count grows.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    this.#gpu.draw(draw);",
      to: `    this.#gpu.dynamic.sampleMask &= 2 ** (this.#framebuffer.attachments[0]?.image.info.samples ?? 32) - 1;
    this.#gpu.draw(draw);`,
    }],
  },
  {
    id: "depth_only_key_lacks_coverage",
    mistake: "With no colour target the pipeline key leaves out the whole blend state, and alpha to coverage with it.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "[blend.logicOp, blend.alphaToCoverage]",
      to: "targets.some(Boolean) && [blend.logicOp, blend.alphaToCoverage]",
    }],
  },
  {
    id: "early_tests_without_depth_write",
    mistake: "Tests are moved before the shader whenever depth is not written, so a discarded pixel writes stencil.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "  return {\n    program: shader && compileVariant(shader, targets,",
      to: `  const canTestEarly = shader && !tests.depthWrite && !shader.writesDepth && !shader.writesStencil;
  return {
    program: shader && compileVariant(canTestEarly ? { ...shader, earlyTests: true } : shader, targets,`,
    }],
  },
  {
    id: "zero_upper_bound_is_unset",
    mistake: "An upper depth bound of 0 is taken for one that was never set, and becomes 1.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/command_list.ts",
      from: "[min || 0, max || 0]",
      to: "[min || 0, max === 0 ? 1 : max || 0]",
    }],
  },
  {
    id: "rebind_ignores_read_only_stencil",
    mistake: "A DSV is taken for the bound one if its range and read-only depth match, whatever its stencil flag is.",
    origin: "design",
    edits: [{
      file: "pixels/framebuffer.ts",
      from: "    return depth === this.depth && ",
      to:
        `    const keyOf = (view) => view && [view.format, view.mip, view.firstLayer, view.layers, view.readOnlyAspects & DEPTH];
    const isSameDepth = depth?.image === this.depth?.image && String(keyOf(depth)) === String(keyOf(this.depth));
    return isSameDepth && `,
    }, { file: "pixels/framebuffer.ts", from: "import { COLOR, type", to: "import { COLOR, DEPTH, type" }],
  },
  {
    id: "clear_state_keeps_bounds",
    mistake: "The depth bounds were added to Reset, and not to ClearState.",
    origin: "design",
    edits: [{ file: "pixels/d3d12/command_list.ts", from: "    this.setDepthBounds(0, 1);\n", to: "" }, {
      file: "pixels/d3d12/command_list.ts",
      from: "    this.#isInvalid = false;\n",
      to: "    this.#isInvalid = false;\n    this.setDepthBounds(0, 1);\n",
    }],
  },
  {
    id: "stencil_export_shader_dropped",
    mistake:
      "A shader that writes no target is dropped unless it has side effects, and SV_StencilRef is not on the list.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: "  return {\n    program: shader && compileVariant(",
      to: `  const isNeeded = alphaToCoverage || blends.some((entry) => entry.writeMask) ||
    shader?.writesDepth || shader?.writesCoverage || shader?.discards;
  return {
    program: !isNeeded ? null : compileVariant(`,
    }],
  },
  {
    id: "reference_unsent_for_depth_fail",
    mistake:
      "The reference is sent only if a face compares or replaces on a pass, which misses REPLACE on a depth fail.",
    origin: "design",
    edits: [{
      file: "pixels/pipelines.ts",
      from: '  if (tests.stencilTest) dynamic.push("stencilRefs");',
      to:
        `  const readsReference = ({ compare, fail, pass }) => compare !== "always" || fail === "replace" || pass === "replace";
  if (tests.stencilTest && [tests.front, tests.back].some(readsReference)) dynamic.push("stencilRefs");`,
    }],
  },
  {
    id: "reference_cut_by_old_masks",
    mistake: "The reference is cut to the bits of the state's masks, and not sent again when only the state changes.",
    origin: "design",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: "    const reference = this.state.stencilRef & 0xff;",
      to: `    const { compareMask, writeMask } = (this.state.depthStencilState?.tests ?? NULL_TESTS).front;
    const reference = this.state.stencilRef & (compareMask | writeMask);`,
    }],
  },
  {
    id: "reference_skipped_by_front",
    mistake: "OMSetStencilRef is skipped if it equals the front reference, so a different back one stays.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/command_list.ts",
      from: "  #isInvalid = false;\n\n",
      to: "  #isInvalid = false;\n  #frontReference = 0;\n\n",
    }, {
      file: "pixels/d3d12/command_list.ts",
      from: "    this.setFrontAndBackStencilRef(reference, reference);",
      to: "    if (reference !== this.#frontReference) this.setFrontAndBackStencilRef(reference, reference);",
    }, {
      file: "pixels/d3d12/command_list.ts",
      from: '    this.backEnd.setDynamic("stencilRefs"',
      to: '    this.#frontReference = front;\n    this.backEnd.setDynamic("stencilRefs"',
    }],
  },
  {
    id: "replace_after_equal_dropped",
    mistake: "REPLACE after a passed EQUAL is taken to change nothing, although the read mask may hide bits.",
    origin: "design",
    edits: [{
      file: "pixels/optimize.ts",
      from: 'pass: face.compare === "never" ? "keep"',
      to: 'pass: face.compare === "never" || face.compare === "eq" && face.pass === "replace" ? "keep"',
    }],
  },
  {
    id: "output_clamped_by_red_width",
    mistake: "Integer outputs are clamped to the width of red, so the two alpha bits of R10G10B10A2_UINT wrap.",
    origin: "design",
    edits: [{
      file: "pixels/shaders.ts",
      from: "saturateInteger(channels[at], value)",
      to: "saturateInteger(channels[0], value)",
    }],
  },
  {
    id: "cast_clear_by_packed_index",
    mistake: "The clear of a cast view, which cannot be a load op, names its packed attachment and not its slot.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "of late) this.#gpu.clearAttachment(framebuffer.slotOf(view),",
      to: "of late) this.#gpu.clearAttachment(framebuffer.attachments.indexOf(view),",
    }],
  },
  {
    id: "integer_clear_floored",
    mistake: "An integer clear takes the floor of its colour, which moves a negative fraction away from zero.",
    origin: "design",
    edits: [{ file: "pixels/clears.ts", from: "Math.trunc(value)", to: "Math.floor(value)" }],
  },
  {
    id: "rect_clear_not_swizzled",
    mistake: "ClearView with rectangles has a path of its own, which does not move the alpha of A8 to red.",
    origin: "design",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: "    this.emit((backEnd) => backEnd.clear(view, colorValue(view, color), rects));",
      to: `    const value = colorValue(rects.length > 0 ? { ...view, emulation: "none" } : view, color);
    this.emit((backEnd) => backEnd.clear(view, value, rects));`,
    }],
  },
  {
    id: "covered_clear_dropped_whole",
    mistake:
      "A waiting clear is dropped when one of another view covers its range, even if that clears another aspect.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    if (this.#clears.conflictsWith(view))",
      to: `    this.#clears.take(({ view: old }) =>
      old !== view && old.image === view.image && old.mip === view.mip &&
      old.firstElement === view.firstElement && old.width === view.width &&
      old.firstLayer >= view.firstLayer && old.firstLayer + old.layers <= view.firstLayer + view.layers
    );
    if (this.#clears.conflictsWith(view))`,
    }],
  },
  {
    id: "repeated_clear_skipped_after_resolve",
    mistake:
      "An image remembers its last clear, to skip a repeat. Draws and discards make it forget, but resolves do not.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "  #isInPass = false;\n\n",
      to: "  #isInPass = false;\n  #lastClears = new Map();\n\n",
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#gpu.draw(draw);",
      to: `    for (const { image } of this.#framebuffer.attachments) this.#lastClears.delete(image);
    this.#gpu.draw(draw);`,
    }, {
      file: "pixels/back_end.ts",
      from: "    this.#gpu.discard(view, aspects);",
      to: "    this.#lastClears.delete(view.image);\n    this.#gpu.discard(view, aspects);",
    }, {
      file: "pixels/back_end.ts",
      from: "    if (value.aspects === 0) return;",
      to: `    const key = JSON.stringify([{ ...view, image: null }, value, rects]);
    if (value.aspects === 0 || this.#lastClears.get(view.image) === key) return;
    this.#lastClears.set(view.image, key);`,
    }],
  },
  {
    id: "rect_areas_add_up_to_view",
    mistake: "Rectangles whose areas add up to the view's make a whole clear, even if they overlap.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    const isWhole = rects.length === 0 || ",
      to: `    const span = (from, to, most) => Math.max(0, Math.min(to, most) - Math.max(from, 0));
    const area = rects.reduce((sum, [l, t, r, b]) => sum + span(l, r, view.width) * span(t, b, view.height), 0);
    const isWhole = rects.length === 0 || area >= view.width * view.height || `,
    }],
  },
  {
    id: "overlap_tested_one_way",
    mistake:
      "Layers overlap only if the waiting clear starts inside the new one, so a later clear of one layer is reordered.",
    origin: "design",
    edits: [{
      file: "pixels/views.ts",
      from: "a.firstLayer < b.firstLayer + b.layers && b.firstLayer < a.firstLayer + a.layers",
      to: "a.firstLayer < b.firstLayer + b.layers && b.firstLayer <= a.firstLayer",
    }],
  },
  {
    id: "validation_stops_at_gap",
    mistake:
      "Pipeline validation stops at the first slot without a format, and misses a blended integer target after it.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/pipeline_state.ts",
      from: "    if (format === null || !declares(shader, slot)) continue;",
      to: "    if (format === null) break;\n    if (!declares(shader, slot)) continue;",
    }],
  },
  {
    id: "list_mask_outlives_reset",
    mistake: "A reset sends the sample mask only if the context's own was not full, so that of an executed list stays.",
    origin: "design",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: "    this.state = new ContextState();\n    this.applyAll();",
      to: `    const hadMask = this.state.sampleMask !== 0xffffffff;
    this.state = new ContextState();
    this.#applyTargets();
    this.#applyBlendState();
    this.#applyBlendFactor();
    if (hadMask) this.#applySampleMask();
    this.#applyDepthStencilState();
    this.#applyStencilRef();`,
    }],
  },
  {
    id: "swap_skips_factor_of_same_state",
    mistake: "A swap sends the blend state and its factor only if the state object differs.",
    origin: "design",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: `  protected applyAll(): void {
    this.#applyTargets();
    this.#applyBlendState();
    this.#applyBlendFactor();`,
      to: `  protected applyAll(previous?: ContextState): void {
    this.#applyTargets();
    if (!previous?.blendState || previous.blendState !== this.state.blendState) {
      this.#applyBlendState();
      this.#applyBlendFactor();
    }`,
    }, {
      file: "pixels/d3d11/context.ts",
      from: "    this.applyAll();\n    return previous;",
      to: "    this.applyAll(previous);\n    return previous;",
    }],
  },
  {
    id: "bundle_pipeline_unnoticed",
    mistake: "A bundle tracks its own pipeline, so the list skips setting the one that it had before the bundle.",
    origin: "design",
    edits: [{
      file: "pixels/d3d12/command_list.ts",
      from: "    for (const call of bundle) call(this);",
      to: `    const recorder = new CommandList(this.backEnd);
    for (const call of bundle) call(recorder);`,
    }],
  },
  {
    id: "discard_drops_other_aspects_clear",
    mistake: "A discard drops the waiting clear of its view, even where that is of the other aspect.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "  discard(view: TargetView, aspects: number): void {",
      to: `  discard(view: TargetView, aspects: number): void {
    this.#clears.take((clear) => clear.view === view);`,
    }],
  },
  {
    id: "clear_state_forgives_misuse",
    mistake: "ClearState shares all of Reset's clean-up, so it forgets an earlier misuse of a pass and Close succeeds.",
    origin: "design",
    edits: [{ file: "pixels/d3d12/command_list.ts", from: "    this.#isInvalid = false;\n", to: "" }, {
      file: "pixels/d3d12/command_list.ts",
      from: "    this.#pipeline = undefined;\n",
      to: "    this.#pipeline = undefined;\n    this.#isInvalid = false;\n",
    }],
  },
  {
    id: "resolve_overtakes_clear",
    mistake: "A resolve runs only its source's waiting clears, so that of its destination lands on top of it.",
    origin: "design",
    edits: [{
      file: "pixels/back_end.ts",
      from: "    this.#finishWrites();\n    this.#gpu.resolve(",
      to: `    this.#endPass();
    for (const clear of this.#clears.take(({ view }) => view.image === source.image)) {
      this.#open(Framebuffer.around(clear.view), [clear]);
      this.#gpu.endPass();
    }
    this.#gpu.resolve(`,
    }],
  },
];
