// Faults in the pixel layer, written without sight of the shipped vectors.
function edit(file: string, from: string, to: string) {
  return { file: `pixels/${file}`, from, to };
}

function before(file: string, anchor: string, added: string) {
  return edit(file, anchor, `${added}\n${anchor}`);
}

const PROGRAM = "program: shader && compileVariant(shader, targets, { isDualSource, alphaToCoverage }),";
const VARIANT = "return { ...shader, outputs, secondSource };";

export default [
  // Blending
  {
    id: "alpha_sat_zero_without_alpha",
    mistake: "The factors for BGRX serve every format with no alpha, but in a float one SRC_ALPHA_SAT can be negative.",
    origin: "design",
    edits: [
      edit("optimize.ts", "{ emulation }: TargetFormat", "{ emulation, format }: TargetFormat"),
      edit("optimize.ts", 'emulation === "unusedAlpha"', 'emulation === "unusedAlpha" || layoutOf(format).length < 4'),
    ],
  },
  {
    id: "min_max_hides_alpha_operands",
    mistake: "MIN or MAX for colour is taken to mean that no factor is read, though the alpha equation reads its own.",
    origin: "design",
    edits: [
      before(
        "blend_state.ts",
        "return enable && [color.src",
        'if (color.op === "min" || color.op === "max") return false;',
      ),
    ],
  },
  {
    id: "logic_op_by_first_slot",
    mistake: "The logic op is enabled only if slot 0 has a UINT target, so it is lost when that slot is empty.",
    origin: "design",
    edits: [
      edit(
        "pipelines.ts",
        "logicOp: blend.logicOp,",
        'logicOp: targets[0]?.format.endsWith("_UINT") ? blend.logicOp : null,',
      ),
    ],
  },
  {
    id: "variant_key_lacks_dual_source",
    mistake:
      "Shader variants are cached without the dual-source flag, so one made for a plain blend has no second source.",
    origin: "design",
    edits: [
      edit(
        "pipelines.ts",
        "function compile(state: PipelineState,",
        "function compile(variants, state: PipelineState,",
      ),
      edit("pipelines.ts", "compile(state, framebuffer)", "compile(this.#variants, state, framebuffer)"),
      before("pipelines.ts", "readonly #pipelines =", "readonly #variants = new Map();"),
      edit(
        "pipelines.ts",
        PROGRAM,
        `program: shader && variants.getOrInsertComputed(
        JSON.stringify([shader, targets.map((view) => view && [view.format, view.emulation]), alphaToCoverage]),
        () => compileVariant(shader, targets, { isDualSource, alphaToCoverage }),
      ),`,
      ),
    ],
  },
  {
    id: "equal_entries_ignore_alpha",
    mistake: "A slot shares the translated entry of slot 0 if the two look equal, and the comparison leaves out alpha.",
    origin: "design",
    edits: [
      before(
        "blend_state.ts",
        "const { logicOp } = targets[0]!;",
        `
        const summary = ({ blend, color, writeMask }) => [blend, color, writeMask].join();
        targets = targets.map((entry, _, [first]) => summary(entry) === summary(first) ? first : entry);`,
      ),
    ],
  },
  {
    id: "constants_clamped_for_first_target",
    mistake:
      "The blend factor is clamped once, for the first target, so a float target after a UNORM one gets it clamped.",
    origin: "design",
    edits: [
      before(
        "back_end.ts",
        "this.#gpu.draw(draw);",
        `
        if (this.#bound.dynamic.includes("blendConstants")) {
          const isUnorm = this.#framebuffer.attachments[0].format.includes("UNORM");
          this.#gpu.dynamic.blendConstants = this.#dynamic.blendConstants.map((value) => {
            return isUnorm ? Math.min(Math.max(value, 0), 1) : value;
          });
        }`,
      ),
    ],
  },

  // Coverage
  {
    id: "idle_shader_forgets_coverage",
    mistake: "A shader that writes no target is left out unless it has another effect, and SV_Coverage is not counted.",
    origin: "design",
    edits: [
      before(
        "pipelines.ts",
        "const dynamic: (keyof",
        `
        const hasEffect = blends.some(({ writeMask }) => writeMask) || alphaToCoverage ||
          shader?.discards || shader?.writesDepth || shader?.writesStencil;`,
      ),
      edit("pipelines.ts", "program: shader && compileVariant", "program: !hasEffect ? null : compileVariant"),
    ],
  },
  {
    id: "sample_mask_cut_when_sent",
    mistake: "The sample mask is cut to the sample count when it is sent, and is not sent again when that count grows.",
    origin: "design",
    edits: [
      before(
        "back_end.ts",
        "this.#gpu.draw(draw);",
        `
        const samples = this.#framebuffer.attachments[0]?.image.info.samples ?? 32;
        this.#gpu.dynamic.sampleMask &= 2 ** samples - 1;`,
      ),
    ],
  },
  {
    id: "early_tests_despite_alpha_to_coverage",
    mistake: "Tests are moved early for a shader that cannot change their outcome, with no look at alpha to coverage.",
    origin: "design",
    edits: [
      edit(
        "shaders.ts",
        VARIANT,
        `
        const isPlain = !(shader.discards || shader.writesCoverage || shader.writesDepth || shader.writesStencil);
        return { ...shader, earlyTests: shader.earlyTests || isPlain, outputs, secondSource };`,
      ),
    ],
  },
  {
    id: "reset_keeps_pipeline_but_not_mask",
    mistake:
      "Resetting a list fills the sample mask but remembers the pipeline, so setting that again restores no mask.",
    origin: "design",
    edits: [
      edit(
        "d3d12/command_list.ts",
        "this.#pipeline = undefined;",
        'this.backEnd.setDynamic("sampleMask", 0xffffffff);',
      ),
    ],
  },

  // Depth
  {
    id: "compatible_targets_ignore_read_only",
    mistake: "New targets of the same formats keep the pipeline, even if the DSV has other read-only aspects.",
    origin: "design",
    edits: [
      // Harmless alone: without it, each Direct3D 11 draw dirties the pipeline.
      before(
        "back_end.ts",
        "this.#state = { ...this.#state, ...change };",
        "if (JSON.stringify({ ...this.#state, ...change }) === JSON.stringify(this.#state)) return;",
      ),
      edit(
        "back_end.ts",
        "this.#framebuffer = new Framebuffer(targets, depth);\n    this.#isPipelineDirty = true;",
        `
        const formatsOf = (it) => [...it.targets, it.depth].map((view) => [view?.format, view?.emulation]).join();
        const old = formatsOf(this.#framebuffer);
        this.#framebuffer = new Framebuffer(targets, depth);
        if (formatsOf(this.#framebuffer) !== old) this.#isPipelineDirty = true;`,
      ),
    ],
  },
  {
    id: "depth_output_dropped_when_unwritten",
    mistake: "SV_Depth is stripped from the shader when depth is not written, though the test still needs it.",
    origin: "design",
    edits: [
      edit(
        "pipelines.ts",
        "compileVariant(shader, targets,",
        "compileVariant({ ...shader, writesDepth: shader.writesDepth && tests.depthWrite }, targets,",
      ),
    ],
  },
  {
    id: "early_tests_only_for_depth_writes",
    mistake: "Forced early tests are dropped as unobservable when depth is not written, though stencil may be.",
    origin: "design",
    edits: [
      edit(
        "pipelines.ts",
        "compileVariant(shader, targets,",
        "compileVariant({ ...shader, earlyTests: shader.earlyTests && tests.depthWrite }, targets,",
      ),
    ],
  },
  {
    id: "bounds_not_dirtied_by_pipeline",
    mistake: "A pipeline with no bounds test loses the bounds, and they are missing from what its bind marks dirty.",
    origin: "design",
    edits: [
      edit(
        "back_end.ts",
        "for (const name of DYNAMIC_NAMES) if (!pipeline",
        'for (const name of ["blendConstants", "stencilRefs"]) if (!pipeline',
      ),
    ],
  },

  // Stencil
  {
    id: "empty_read_mask_always_passes",
    mistake:
      "A read mask of 0 turns the comparison into ALWAYS, though 0 is not less than, greater than or unequal to 0.",
    origin: "design",
    edits: [
      before(
        "optimize.ts",
        "if (isReadOnly || face.writeMask === 0)",
        'if (face.compareMask === 0 && face.compare !== "never") face = { ...face, compare: "always" };',
      ),
    ],
  },
  {
    id: "reference_unused_by_depth_fail",
    mistake:
      "The reference is sent only if a face compares with it or replaces on a pass or fail, but not on a depth fail.",
    origin: "design",
    edits: [
      edit(
        "pipelines.ts",
        "if (tests.stencilTest) dynamic",
        `
        const usesReference = ({ compare, pass, fail }) => {
          return !["always", "never"].includes(compare) || pass === "replace" || fail === "replace";
        };
        if (tests.stencilTest && [tests.front, tests.back].some(usesReference)) dynamic`,
      ),
    ],
  },
  {
    id: "single_reference_skipped_by_front",
    mistake: "OMSetStencilRef is skipped if the front reference has that value, so another back reference stays.",
    origin: "design",
    edits: [
      before("d3d12/command_list.ts", "#isInvalid = false;\n\n  constructor", "#reference = 0;"),
      before(
        "d3d12/command_list.ts",
        "this.setFrontAndBackStencilRef(reference, reference);",
        "if (reference === this.#reference) return;",
      ),
      before("d3d12/command_list.ts", 'this.backEnd.setDynamic("stencilRefs"', "this.#reference = front;"),
    ],
  },
  {
    id: "winding_unkeyed_for_equal_faces",
    mistake:
      "The winding is left out of the pipeline key when both faces are equal, though their references may differ.",
    origin: "design",
    edits: [
      edit(
        "pipelines.ts",
        "[tests.front, tests.back, frontIsClockwise]",
        "[tests.front, tests.back, JSON.stringify(tests.front) !== JSON.stringify(tests.back) && frontIsClockwise]",
      ),
    ],
  },

  // Conversion
  {
    id: "half_clear_loses_infinity",
    mistake:
      "A clear colour is clamped to the largest half so that it cannot overflow, which makes infinity finite too.",
    origin: "design",
    edits: [
      edit(
        "clears.ts",
        "const value = values[index]!;",
        `
        const limit = channel.kind === "float" && channel.bits === 16 ? 65504 : Infinity;
        const value = Math.min(Math.max(values[index], -limit), limit);`,
      ),
    ],
  },
  {
    id: "output_clamp_by_first_channel",
    mistake: "Integer output is clamped to the width of the first channel, so the two bits of a packed alpha wrap.",
    origin: "design",
    edits: [edit("shaders.ts", "saturateInteger(channels[at], value)", "saturateInteger(channels[0], value)")],
  },
  {
    id: "resolve_in_image_format",
    mistake: "A pass resolves in the format of the image, and not in that of the view of a typeless texture.",
    origin: "DXVK d58f2fdff",
    edits: [
      edit(
        "back_end.ts",
        "this.#gpu.resolve(source, destination);",
        "this.#gpu.resolve({ ...source, format: source.image.format }, destination);",
      ),
    ],
  },

  // Clears
  {
    id: "repeated_clear_misses_alias",
    mistake: "A clear that repeats a view's last one is skipped, and a draw through another view of it goes unnoticed.",
    origin: "design",
    edits: [
      before("back_end.ts", "#isInPass = false;\n\n  bindTargets", "#cleared = new Map();"),
      before(
        "back_end.ts",
        "this.#gpu.draw(draw);",
        "for (const view of this.#framebuffer.attachments) this.#cleared.delete(view);",
      ),
      before(
        "back_end.ts",
        "if (!isWhole) return",
        `
        if (isWhole && this.#cleared.get(view) === JSON.stringify(value)) return;
        for (const other of this.#cleared.keys()) if (other.image === view.image) this.#cleared.delete(other);
        if (isWhole) this.#cleared.set(view, JSON.stringify(value));`,
      ),
      before("back_end.ts", "this.#gpu.discard(view, aspects);", "this.#cleared.clear();"),
      before("back_end.ts", "this.#gpu.resolve(source, destination);", "this.#cleared.clear();"),
      before("back_end.ts", "this.#gpu.submit();", "this.#cleared.clear();"),
    ],
  },
  {
    id: "covered_clear_dropped_across_aspects",
    mistake:
      "A waiting clear is dropped when a later one through another view covers its layers, whatever their aspects.",
    origin: "design",
    edits: [
      before(
        "back_end.ts",
        "if (this.#clears.conflictsWith(view))",
        `
        this.#clears.take(({ view: old }) => {
          const isSamePlace = old.image === view.image && old.mip === view.mip &&
            old.firstElement === view.firstElement && old.width === view.width;
          const isInside = old.firstLayer >= view.firstLayer &&
            old.firstLayer + old.layers <= view.firstLayer + view.layers;
          return old !== view && isSamePlace && isInside;
        });`,
      ),
    ],
  },
  {
    id: "rect_clear_overtakes_alias",
    mistake: "A partial clear of an unbound view first runs the waiting clears only if one is of that very view.",
    origin: "DXVK 5346de72a",
    edits: [
      before(
        "clears.ts",
        "add(view: TargetView, value: ClearValue): void {",
        "has(view) { return this.#clears.some((clear) => clear.view === view); }",
      ),
      edit(
        "back_end.ts",
        "this.#finishWrites();\n    this.#open(Framebuffer.around(view), []);",
        `
        this.#endPass();
        if (this.#clears.has(view)) this.#flushClears();
        this.#open(Framebuffer.around(view), []);`,
      ),
    ],
  },
  {
    id: "rects_promoted_by_area",
    mistake: "Rectangles whose areas add up to that of the view become a whole clear, even if they overlap.",
    origin: "design",
    edits: [
      edit(
        "back_end.ts",
        "const isWhole = rects.length === 0 || rects.some((rect) => coversView(rect, view));",
        `
        const areaOf = ([left, top, right, bottom]) => {
          return Math.max(0, Math.min(right, view.width) - left) * Math.max(0, Math.min(bottom, view.height) - top);
        };
        const area = rects.reduce((sum, rect) => sum + areaOf(rect), 0);
        const isWhole = rects.length === 0 || area >= view.width * view.height;`,
      ),
    ],
  },

  // State objects
  {
    id: "idle_depth_described_as_disabled",
    mistake:
      "A depth test that always passes and never writes is normalised to a disabled one, which GetDesc then shows.",
    origin: "design",
    edits: [
      edit(
        "depth_stencil_state.ts",
        "depth: desc.depth.enable ?",
        'depth: desc.depth.enable && (desc.depth.write || desc.depth.func !== "ALWAYS") ?',
      ),
    ],
  },
  {
    id: "swap_ties_reference_to_object",
    mistake: "A state swap sends only what differs, and sends the stencil reference only with another state object.",
    origin: "design",
    edits: [
      before(
        "d3d11/context.ts",
        "protected applyAll(): void {",
        `
        applyChanges(previous) {
          this.#applyTargets();
          if (previous.blendState !== this.state.blendState) this.#applyBlendState();
          this.#applyBlendFactor();
          this.#applySampleMask();
          if (previous.depthStencilState === this.state.depthStencilState) return;
          this.#applyDepthStencilState();
          this.#applyStencilRef();
        }`,
      ),
      edit(
        "d3d11/context.ts",
        "this.state = next;\n    this.applyAll();",
        "this.state = next;\nthis.applyChanges(previous);",
      ),
    ],
  },
  {
    id: "clean_context_skips_reset_after_list",
    mistake: "ClearState is skipped on a context in its initial state, even after a list has changed the back end's.",
    origin: "design",
    edits: [
      edit(
        "d3d11/context.ts",
        "clearState(): void {",
        `clearState(): void {
        const { rtvs, dsv, blendState, blendFactor, sampleMask, depthStencilState, stencilRef } = this.state;
        const hasObjects = [...rtvs, dsv, blendState, depthStencilState].some(Boolean);
        const hasValues = blendFactor.some((value) => value !== 1) || sampleMask !== 0xffffffff || stencilRef !== 0;
        if (!hasObjects && !hasValues) return;`,
      ),
    ],
  },
  {
    id: "bundle_skips_initial_reference",
    mistake: "A bundle filters redundant calls from a list's initial state, so it loses a stencil reference of 0.",
    origin: "design",
    edits: [
      before("d3d12/command_list.ts", "#isInvalid = false;\n\n  constructor", "#bundleReference;"),
      before(
        "d3d12/command_list.ts",
        "this.setFrontAndBackStencilRef(reference, reference);",
        `
        if (reference === this.#bundleReference) return;
        if (this.#bundleReference !== undefined) this.#bundleReference = reference;`,
      ),
      edit(
        "d3d12/command_list.ts",
        "for (const call of bundle) call(this);",
        `
        this.#bundleReference = 0;
        for (const call of bundle) call(this);
        this.#bundleReference = undefined;`,
      ),
    ],
  },

  // Render passes
  {
    id: "discard_drops_other_aspects_clear",
    mistake: "A discard drops the waiting clear of its view, with the aspect that is not discarded.",
    origin: "design",
    edits: [
      edit(
        "back_end.ts",
        "discard(view: TargetView, aspects: number): void {",
        "discard(view: TargetView, aspects: number): void {\nthis.#clears.take((clear) => clear.view === view);",
      ),
    ],
  },
  {
    id: "resolve_overtakes_destination_clear",
    mistake: "A resolve runs only its source's waiting clears, so with no draw the destination's lands on the result.",
    origin: "design",
    edits: [
      edit(
        "back_end.ts",
        "this.#finishWrites();\n    this.#gpu.resolve(",
        `
        this.#endPass();
        for (const clear of this.#clears.take(({ view }) => view.image === source.image)) {
          this.#open(Framebuffer.around(clear.view), [clear]);
          this.#gpu.endPass();
        }
        this.#gpu.resolve(`,
      ),
    ],
  },
  {
    id: "resolve_index_ignores_gap",
    mistake: "Resolves are looked up in the description by bound slot, which is wrong after a target with NO_ACCESS.",
    origin: "design",
    edits: [
      edit(
        "d3d12/render_pass.ts",
        "for (const { view, resolveTo } of pass.targets) if (resolveTo) backEnd.resolve(view, resolveTo);",
        `
        pass.targets.filter(isAccessed).forEach(({ view }, slot) => {
          const { resolveTo } = pass.targets[slot];
          if (resolveTo) backEnd.resolve(view, resolveTo);
        });`,
      ),
    ],
  },
];
