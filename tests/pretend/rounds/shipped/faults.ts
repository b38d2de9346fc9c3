// Faults that real layers shipped, each as it was before the commit that is its origin.
export default [
  {
    id: "inverse_factor_takes_alpha",
    mistake: "INV_BLEND_FACTOR is translated to one minus the blend factor's alpha.",
    origin: "DXMT 53f4ead",
    edits: [{
      file: "pixels/enums.ts",
      from: 'INV_BLEND_FACTOR: "one_minus_constant_color"',
      to: 'INV_BLEND_FACTOR: "one_minus_constant_alpha"',
    }],
  },
  {
    id: "description_swaps_factors",
    mistake: "GetDesc gives DestBlend and SrcBlendAlpha in each other's place.",
    origin: "DXMT 05e4a9f",
    edits: [{
      file: "pixels/d3d11/state_objects.ts",
      from: "return { blend, color, alpha, writeMask, logicOp };",
      to: "return { blend, color: color.with(1, alpha[0]), alpha: alpha.with(0, color[1]), writeMask, logicOp };",
    }],
  },
  {
    id: "initial_factor_is_zero",
    mistake: "A new or cleared context has a blend factor of four zeros.",
    origin: "DXVK 586d0de7b",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: "blendFactor: Vector = [1, 1, 1, 1];",
      to: "blendFactor: Vector = [0, 0, 0, 0];",
    }],
  },
  {
    id: "alpha_coverage_beside_output",
    mistake: "Alpha to coverage stays on when the shader writes SV_Coverage.",
    origin: "DXVK d66f8385c",
    edits: [{ file: "pixels/pipelines.ts", from: " && !shader?.writesCoverage", to: "" }],
  },
  {
    id: "cast_clear_as_load_op",
    mistake: "A clear through a view of another format becomes a load op, which converts to the format of the image.",
    origin: "DXVK 00872e9e4",
    edits: [{
      file: "pixels/back_end.ts",
      from: "else if (view.format !== view.image.format) late.push({ view, value });",
      to: "",
    }],
  },
  {
    id: "read_only_aspect_cleared",
    mistake: "ClearDepthStencilView clears an aspect that is read-only in the view.",
    origin: "DXVK 6cbd61119",
    edits: [{ file: "pixels/d3d11/context.ts", from: "view.aspects & ~view.readOnlyAspects", to: "view.aspects" }],
  },
  {
    id: "integer_clear_takes_float_bits",
    mistake: "ClearRenderTargetView passes the bits of its floats to an integer view. ClearView converts them.",
    origin: "DXVK b20ceec72",
    edits: [{
      file: "pixels/d3d11/context.ts",
      from: "const value = colorValue(view, color);",
      to: 'const value = colorValue({ ...view, format: "R32G32B32A32_FLOAT" }, color);',
    }],
  },
  {
    id: "clear_by_packed_index",
    mistake: "A clear of a bound target names its index among the packed attachments, where its slot is wanted.",
    origin: "DXVK 0c18a8609",
    edits: [{
      file: "pixels/framebuffer.ts",
      from: "return this.targets.indexOf(view);",
      to: "return this.attachments.indexOf(view);",
    }],
  },
  {
    id: "overlapping_clears_reordered",
    mistake: "Clears through two views of one subresource both wait, so the one that becomes a load op runs last.",
    origin: "DXVK 5e55ced8b",
    edits: [{ file: "pixels/back_end.ts", from: "if (this.#clears.conflictsWith(view)) this.#flushClears();", to: "" }],
  },
  {
    id: "a8_blends_as_red",
    mistake: "A8_UNORM is drawn as R8 with a swizzled output, but under the colour equation and the mask's red bit.",
    origin: "vkd3d-proton 42e3adc2",
    edits: [{
      file: "pixels/d3d12/pipeline_state.ts",
      from: "const blend = translateBlend(normal);",
      to: "const blend = translateBlend(normal); for (const entry of blend.targets) entry.isD3d12 = true;",
    }, {
      file: "pixels/optimize.ts",
      from: 'if (emulation === "alphaInRed") {',
      to: 'if (emulation === "alphaInRed" && !blend.isD3d12) {',
    }],
  },
  {
    id: "pipeline_ignores_sample_mask",
    mistake: "The SampleMask of a pipeline's description is ignored.",
    origin: "vkd3d-proton 639693de",
    edits: [{
      file: "pixels/d3d12/pipeline_state.ts",
      from: "sampleMask: desc.sampleMask",
      to: "sampleMask: 0xffffffff",
    }],
  },
];
