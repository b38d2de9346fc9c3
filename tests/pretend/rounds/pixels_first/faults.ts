// Faults in the pixel layer, written by a model without sight of the shipped vectors.
export default [{
  id: "subtract_keeps_destination",
  mistake: "ZERO and ONE count as leaving the texel alone under every weighted operation, though SUBTRACT negates it.",
  origin: "design",
  edits: [{
    file: "pixels/optimize.ts",
    from: '(op === "add" || op === "reverse_subtract")',
    to: 'op !== "min" && op !== "max"',
  }],
}, {
  id: "a8_inverse_constant",
  mistake:
    "The table that moves the alpha equation of A8 into red lacks INV_BLEND_FACTOR, which then reads the red of the factor.",
  origin: "design",
  edits: [{ file: "pixels/optimize.ts", from: '  one_minus_constant_color: "one_minus_constant_alpha",\n', to: "" }],
}, {
  id: "masked_alpha_reads_one",
  mistake:
    "Whether a target has alpha is taken from its effective write mask, so DEST_ALPHA becomes ONE when alpha is only masked.",
  origin: "design",
  edits: [{
    file: "pixels/optimize.ts",
    from: "  if (isInteger(channels[0]!)) enable = false;",
    to: `  if (isInteger(channels[0]!)) enable = false;
  if (target.emulation === "none" && !(writeMask & 8)) color = rewrite(color, ALPHA_IS_ONE);`,
  }],
}, {
  id: "second_source_by_colour_only",
  mistake:
    "The shader variant exports its second source only if a colour factor reads it, and the alpha factors are not searched.",
  origin: "design",
  edits: [{
    file: "pixels/pipelines.ts",
    from: 'readsOperand(blends[0]!, "src1")',
    to: 'readsOperand({ ...blends[0]!, alpha: UNWRITTEN.alpha }, "src1")',
  }],
}, {
  id: "pipeline_key_without_emulation",
  mistake: "The pipeline key holds the native format alone, so R8 and A8 targets share a pipeline.",
  origin: "design",
  edits: [{ file: "pixels/pipelines.ts", from: "[view.format, view.emulation]", to: "view.format" }],
}, {
  id: "factor_clamped_for_first_target",
  mistake:
    "The blend factor is clamped on the CPU to the range of target 0, though a float target beside it needs the whole value.",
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
}, {
  id: "masked_output_loses_coverage_alpha",
  mistake:
    "Outputs to a target whose write mask is 0 are stripped from the shader, even output 0 under alpha to coverage.",
  origin: "design",
  edits: [{
    file: "pixels/pipelines.ts",
    from: `  return {
    program: shader && compileVariant(shader, targets, { isDualSource, alphaToCoverage }),`,
    to: `  const program = shader && compileVariant(shader, targets, { isDualSource, alphaToCoverage });
  const isDead = (slot: number) => targets[slot] && blends[slot]!.writeMask === 0;
  return {
    program: program && { ...program, outputs: program.outputs.map((it, slot) => isDead(slot) ? undefined : it) },`,
  }],
}, {
  id: "coverage_only_shader_dropped",
  mistake:
    "A pixel shader with no colour output is dropped unless it discards or writes depth or stencil; SV_Coverage is forgotten.",
  origin: "design",
  edits: [{
    file: "pixels/pipelines.ts",
    from: "program: shader && compileVariant(",
    to:
      "program: !(shader?.outputMask || shader?.discards || shader?.writesDepth || shader?.writesStencil) ? null : compileVariant(",
  }],
}, {
  id: "depth_only_key_without_blend",
  mistake:
    "A pass with no colour target leaves all of the blend state out of the pipeline key, alpha to coverage included.",
  origin: "design",
  edits: [{
    file: "pixels/pipelines.ts",
    from: "    [blend.logicOp, blend.alphaToCoverage],",
    to: "    targets.some(Boolean) && [blend.logicOp, blend.alphaToCoverage],",
  }],
}, {
  id: "sample_mask_outlives_reset",
  mistake:
    "The sample mask is sent only if it differs from that of the previous pipeline, and a reset list is assumed to have a full one.",
  origin: "design",
  edits: [{
    file: "pixels/d3d12/command_list.ts",
    from: "    this.#pipeline = pipeline;",
    to: `    const previousMask = this.#pipeline?.sampleMask ?? 0xffffffff;
    this.#pipeline = pipeline;`,
  }, {
    file: "pixels/d3d12/command_list.ts",
    from: 'this.backEnd.setDynamic("sampleMask",',
    to: 'if (pipeline.sampleMask !== previousMask) this.backEnd.setDynamic("sampleMask",',
  }],
}, {
  id: "read_only_key_is_one_bit",
  mistake: "The pipeline key says whether the DSV is read-only, but not in which aspect.",
  origin: "design",
  edits: [{ file: "pixels/pipelines.ts", from: "depth?.readOnlyAspects],", to: "Boolean(depth?.readOnlyAspects)]," }],
}, {
  id: "bounds_need_depth_test",
  mistake: "The bounds test is dropped together with a depth test that always passes and writes nothing.",
  origin: "design",
  edits: [{
    file: "pixels/optimize.ts",
    from: "hasDepth && tests.boundsTest",
    to: "hasDepth && tests.boundsTest && (!tests.depthTest || canFailDepth || depthWrite)",
  }],
}, {
  id: "same_subresource_keeps_framebuffer",
  mistake: "A DSV of the same subresources and format counts as already bound, whatever its read-only flags are.",
  origin: "design",
  edits: [{
    file: "pixels/framebuffer.ts",
    from: "    return depth === this.depth &&",
    to: `    const fields = ["image", "format", "mip", "firstLayer", "layers"] as const;
    const isSameDepth = fields.every((field) => depth?.[field] === this.depth?.[field]);
    return isSameDepth &&`,
  }],
}, {
  id: "early_tests_under_alpha_to_coverage",
  mistake:
    "Tests are moved before any shader that neither discards nor exports depth, stencil or coverage; alpha to coverage is overlooked.",
  origin: "design",
  edits: [{
    file: "pixels/shaders.ts",
    from: "  return { ...shader, outputs, secondSource };",
    to: `  const isPlain = !(shader.discards || shader.writesDepth || shader.writesStencil || shader.writesCoverage);
  return { ...shader, earlyTests: shader.earlyTests || isPlain, outputs, secondSource };`,
  }],
}, {
  id: "empty_read_mask_always_passes",
  mistake:
    "A read mask of 0 turns each function but NEVER into ALWAYS, though 0 is not less than, greater than or unequal to 0.",
  origin: "design",
  edits: [{
    file: "pixels/depth_stencil_state.ts",
    from: "compare: COMPARES[face.func],",
    to: 'compare: masks.readMask === 0 && face.func !== "NEVER" ? "always" : COMPARES[face.func],',
  }],
}, {
  id: "reference_unused_by_depth_fail",
  mistake:
    "The reference is dynamic only where a face compares with it or replaces on a pass; REPLACE on a depth failure is missed.",
  origin: "design",
  edits: [{
    file: "pixels/pipelines.ts",
    from: "  if (tests.stencilTest) dynamic",
    to: `  const usesReference = [tests.front, tests.back].some((face) => {
    return face.compare !== "always" || face.pass === "replace";
  });
  if (tests.stencilTest && usesReference) dynamic`,
  }],
}, {
  id: "front_mask_decides_read_only",
  mistake: "Stencil counts as unwritten if the front write mask is 0, though back faces may have a mask of their own.",
  origin: "design",
  edits: [{
    file: "pixels/optimize.ts",
    from: "isReadOnly: (readOnlyAspects & STENCIL) !== 0",
    to: "isReadOnly: (readOnlyAspects & STENCIL) !== 0 || tests.front.writeMask === 0",
  }],
}, {
  id: "single_reference_skipped_by_front",
  mistake: "OMSetStencilRef is skipped if it equals the front reference, so a different back reference stays.",
  origin: "design",
  edits: [{
    file: "pixels/d3d12/command_list.ts",
    from: "  #isInvalid = false;\n\n",
    to: `  #isInvalid = false;
  #frontReference = 0;

`,
  }, {
    file: "pixels/d3d12/command_list.ts",
    from: "    this.setFrontAndBackStencilRef(reference, reference);",
    to: "    if (reference !== this.#frontReference) this.setFrontAndBackStencilRef(reference, reference);",
  }, {
    file: "pixels/d3d12/command_list.ts",
    from: '    this.backEnd.setDynamic("stencilRefs"',
    to: `    this.#frontReference = front;
    this.backEnd.setDynamic("stencilRefs"`,
  }],
}, {
  id: "winding_keyed_if_faces_differ",
  mistake:
    "The winding is in the pipeline key only if the two faces differ, though equal faces may still have different references.",
  origin: "design",
  edits: [{
    file: "pixels/pipelines.ts",
    from: "[tests.front, tests.back, frontIsClockwise]",
    to: "[tests.front, tests.back, JSON.stringify(tests.front) !== JSON.stringify(tests.back) && frontIsClockwise]",
  }],
}, {
  id: "variant_cached_by_output_type",
  mistake:
    "Shader variants are cached by the numeric type of each target, so the clamp for one integer width serves another.",
  origin: "design",
  edits: [{
    file: "pixels/pipelines.ts",
    from: "import type { Framebuffer }",
    to: `import { layoutOf } from "../../../../harness/contract/mod.ts";
import type { Framebuffer }`,
  }, {
    file: "pixels/pipelines.ts",
    from: "{ targets, depth }: Framebuffer): Pipeline {",
    to: '{ targets, depth }: Framebuffer, variants: Map<string, Pipeline["program"]>): Pipeline {',
  }, {
    file: "pixels/pipelines.ts",
    from: "compileVariant(shader, targets, { isDualSource, alphaToCoverage }),",
    to: `variants.getOrInsertComputed(
      JSON.stringify([shader, isDualSource, alphaToCoverage, targets.map((it) => it && [layoutOf(it.format)[0]!.kind, it.emulation])]),
      () => compileVariant(shader, targets, { isDualSource, alphaToCoverage }),
    ),`,
  }, {
    file: "pixels/pipelines.ts",
    from: "  readonly #pipelines =",
    to: `  readonly #variants = new Map<string, Pipeline["program"]>();
  readonly #pipelines =`,
  }, {
    file: "pixels/pipelines.ts",
    from: "compile(state, framebuffer)",
    to: "compile(state, framebuffer, this.#variants)",
  }],
}, {
  id: "integer_clear_limit_of_red",
  mistake: "An integer clear clamps every channel to the width of red, so the 2-bit alpha of R10G10B10A2 wraps.",
  origin: "vkd3d-proton 9d199b00",
  edits: [{
    file: "pixels/clears.ts",
    from: "saturateInteger(channel, Math",
    to: "saturateInteger(layoutOf(view.format)[0]!, Math",
  }],
}, {
  id: "small_float_clear_loses_infinity",
  mistake:
    "To keep a finite clear colour finite in a small float format, it is clamped to the largest half, and so is infinity.",
  origin: "design",
  edits: [{
    file: "pixels/clears.ts",
    from: "    const value = values[index]!;",
    to: `    const isSmallFloat = channel.kind === "float" && channel.bits < 32;
    const value = isSmallFloat ? Math.max(-65504, Math.min(values[index]!, 65504)) : values[index]!;`,
  }],
}, {
  id: "rect_of_full_size_is_whole",
  mistake: "A rectangle counts as the whole view if it is as large, wherever it starts.",
  origin: "design",
  edits: [{
    file: "pixels/clears.ts",
    from: "left === 0 && top === 0 && right >= view.width && bottom >= view.height",
    to: "right - left >= view.width && bottom - top >= view.height",
  }],
}, {
  id: "rect_clear_passes_aliased_clear",
  mistake:
    "A partial clear of an unbound view first flushes the waiting clear of that view only, and not those that overlap it.",
  origin: "DXVK 5346de72a",
  edits: [{
    file: "pixels/back_end.ts",
    from: `    this.#finishWrites();
    this.#open(Framebuffer.around(view), []);`,
    to: `    this.#endPass();
    this.#open(Framebuffer.around(view), this.#clears.take((clear) => clear.view === view));`,
  }],
}, {
  id: "covered_clear_dropped_across_aspects",
  mistake:
    "A waiting clear is dropped when a clear of another view covers its subresources, even if that one clears the other aspect.",
  origin: "design",
  edits: [{
    file: "pixels/back_end.ts",
    from: "    if (this.#clears.conflictsWith(view))",
    to: `    this.#clears.take(({ view: old }) =>
      old !== view && old.image === view.image && old.mip === view.mip && old.width === view.width &&
      old.firstElement === view.firstElement && old.firstLayer >= view.firstLayer &&
      old.firstLayer + old.layers <= view.firstLayer + view.layers
    );
    if (this.#clears.conflictsWith(view))`,
  }],
}, {
  id: "repeated_clear_after_rects",
  mistake:
    "A clear that repeats the last one is skipped until a draw, resolve or discard; a partial clear does not end that.",
  origin: "design",
  edits: [{
    file: "pixels/back_end.ts",
    from: "  #isInPass = false;\n\n",
    to: `  #isInPass = false;
  #lastClear: { view: TargetView; key: string } | undefined;

`,
  }, {
    file: "pixels/back_end.ts",
    from: "    if (this.#isInPass && this.#framebuffer.spans(view))",
    to: `    const key = JSON.stringify(value);
    if (this.#lastClear?.view === view && this.#lastClear.key === key) return;
    this.#lastClear = { view, key };
    if (this.#isInPass && this.#framebuffer.spans(view))`,
  }, {
    file: "pixels/back_end.ts",
    from: "this.#gpu.draw(draw);",
    to: `this.#lastClear = undefined;
    this.#gpu.draw(draw);`,
  }, {
    file: "pixels/back_end.ts",
    from: "this.#gpu.discard(",
    to: `this.#lastClear = undefined;
    this.#gpu.discard(`,
  }, {
    file: "pixels/back_end.ts",
    from: "this.#gpu.resolve(",
    to: `this.#lastClear = undefined;
    this.#gpu.resolve(`,
  }],
}, {
  id: "aliased_clear_keeps_pass_open",
  mistake:
    "A clear of a view that is not bound waits without ending the pass, even if it overlaps an attachment, and so lands after later draws.",
  origin: "design",
  edits: [{
    file: "pixels/back_end.ts",
    from: `    this.#endPass();
    if (this.#clears.conflictsWith`,
    to: `    if (this.#framebuffer.attachments.includes(view)) this.#endPass();
    if (this.#clears.conflictsWith`,
  }],
}, {
  id: "factor_sent_only_when_read",
  mistake:
    "A changed blend factor is sent only if the bound state reads it, and a later state that does read it does not send it.",
  origin: "design",
  edits: [{
    file: "pixels/d3d11/context.ts",
    from: "normalizeBlend, translateBlend }",
    to: "normalizeBlend, readsOperand, translateBlend }",
  }, {
    file: "pixels/d3d11/context.ts",
    from: `    this.state.blendFactor = factor ?? [1, 1, 1, 1];
    this.#applyBlendFactor();`,
    to: `    const next = factor ?? [1, 1, 1, 1];
    if (next.every((value, at) => Object.is(value, this.state.blendFactor[at]))) return;
    this.state.blendFactor = next;
    if (object?.blend.targets.some((entry) => readsOperand(entry, "constant"))) this.#applyBlendFactor();`,
  }],
}, {
  id: "state_key_of_first_entry_masks",
  mistake:
    "Blend objects are compared by the write mask of entry 0 alone, so states that differ in a later mask share one.",
  origin: "design",
  edits: [{ file: "pixels/d3d11/state_objects.ts", from: "entry.writeMask", to: "targets[0]!.writeMask" }],
}, {
  id: "second_list_assumes_defaults",
  mistake:
    "A deferred context that is finished without restore sets no state at the head of its next list, which then inherits what is bound.",
  origin: "design",
  edits: [{
    file: "pixels/d3d11/context.ts",
    from: `    if (!restore) this.state = new ContextState();
    this.applyAll();`,
    to: `    if (restore) this.applyAll();
    else this.state = new ContextState();`,
  }],
}, {
  id: "min_max_factors_normalized",
  mistake:
    "The normal form resets the factors of MIN and MAX, which have no effect, so GetDesc no longer returns them.",
  origin: "design",
  edits: [{
    file: "pixels/blend_state.ts",
    from: "    return { blend, color: blend ? color : REPLACE, alpha: blend ? alpha : REPLACE,",
    to:
      `    const fold = (it: TargetBlend["color"]): TargetBlend["color"] => /^M/.test(it[2]) ? ["ONE", "ONE", it[2]] : it;
    return { blend, color: blend ? fold(color) : REPLACE, alpha: blend ? fold(alpha) : REPLACE,`,
  }],
}, {
  id: "integer_blend_check_ignores_sharing",
  mistake:
    "The check for blending into an integer target reads the entries as given, though entry 0 serves every slot without independent blending.",
  origin: "design",
  edits: [{
    file: "pixels/d3d12/pipeline_state.ts",
    from: "blend.targets[slot]!.enable &&",
    to: "desc.blend.targets[slot]?.blend &&",
  }],
}, {
  id: "discard_drops_other_aspects_clear",
  mistake: "A discard removes the waiting clear of its view whole, with the aspect that is to be kept.",
  origin: "design",
  edits: [{
    file: "pixels/back_end.ts",
    from: "  discard(view: TargetView, aspects: number): void {",
    to: `  discard(view: TargetView, aspects: number): void {
    this.#clears.take((clear) => clear.view === view);`,
  }],
}, {
  id: "resolve_before_destinations_clear",
  mistake:
    "A resolve flushes waiting clears only if its source has one, so a clear of the destination may land on top of it.",
  origin: "design",
  edits: [{
    file: "pixels/back_end.ts",
    from: `destination: TargetView): void {
    this.#finishWrites();`,
    to: `destination: TargetView): void {
    this.#endPass();
    if (this.#clears.conflictsWith({ ...source })) this.#flushClears();`,
  }],
}, {
  id: "resolve_in_image_format",
  mistake:
    "The resolve at the end of a pass averages in the format of the image, and not of the view, so the codes of a UNORM cast are averaged as floats.",
  origin: "DXVK d58f2fdff",
  edits: [{
    file: "pixels/back_end.ts",
    from: "this.#gpu.resolve(source, destination);",
    to: "this.#gpu.resolve({ ...source, format: source.image.format }, destination);",
  }],
}, {
  id: "resolve_source_by_unpacked_index",
  mistake:
    "A resolve finds its source among the bound targets by its place in the description, which NO_ACCESS before it has shifted.",
  origin: "design",
  edits: [{
    file: "pixels/d3d12/render_pass.ts",
    from: "  for (const { view, resolveTo } of pass.targets) if (resolveTo) backEnd.resolve(view, resolveTo);",
    to: `  const bound = pass.targets.filter(isAccessed);
  pass.targets.forEach(({ resolveTo }, at) => resolveTo && bound[at] && backEnd.resolve(bound[at].view, resolveTo));`,
  }],
}];
