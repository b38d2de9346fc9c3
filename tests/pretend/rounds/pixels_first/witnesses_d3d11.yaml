format: 1
suite: d3d11.witness
api: d3d11

resources:
  A: { type: texture2d }
  B: { type: texture2d }
  Alpha: { type: texture2d, format: A8_UNORM }
  Red: { type: texture2d, format: R8_UNORM }
  Half: { type: texture2d, format: R16G16B16A16_FLOAT }
  Byte: { type: texture2d, format: R8_UINT }
  Word: { type: texture2d, format: R16_UINT }
  Z: { type: texture2d, format: D32_FLOAT }
  ZS: { type: texture2d, format: D32_FLOAT_S8X24_UINT }

views:
  rA: { rtv: A }
  rB: { rtv: B }
  rAlpha: { rtv: Alpha }
  rRed: { rtv: Red }
  rHalf: { rtv: Half }
  rByte: { rtv: Byte }
  rWord: { rtv: Word }
  dZ: { dsv: Z }
  dZS: { dsv: ZS }
  dFixedDepth: { dsv: ZS, readOnly: [depth] }
  dFixedStencil: { dsv: ZS, readOnly: [stencil] }

vectors:
  - id: subtract_keeps_destination
    rules: [pixels.blend.operations]
    blendStates:
      Negate: { targets: [{ color: [ZERO, ONE, SUBTRACT] }] }
    steps:
      - ClearRenderTargetView: { view: rA, color: [1, 1, 1, 1] }
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: Negate }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 0, 0, 255] } } }

  - id: a8_inverse_constant
    rules: [pixels.blend.only_alpha, pixels.blend.constant]
    blendStates:
      Inverse: { targets: [{ alpha: [INV_BLEND_FACTOR, ZERO, ADD] }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rAlpha] }
      - OMSetBlendState: { state: Inverse, blendFactor: [1, 1, 1, 0] }
      - paint: { colors: [[0, 0, 0, 1]] }
      - expect: { texels: { rAlpha: { codes: [255] } } }

  - id: pipeline_key_without_emulation
    rules: [pixels.blend.only_alpha]
    steps:
      - OMSetRenderTargets: { rtvs: [rRed] }
      - paint: { colors: [[0, 0, 0, 1]] }
      - OMSetRenderTargets: { rtvs: [rAlpha] }
      - paint: { colors: [[0, 0, 0, 1]] }
      - expect: { texels: { rAlpha: { codes: [255] } } }

  - id: factor_clamped_for_first_target
    rules: [pixels.blend.clamp, pixels.blend.float]
    blendStates:
      Scale: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD] }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rHalf] }
      - OMSetBlendState: { state: Scale, blendFactor: [2, 2, 2, 2] }
      - paint: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]] }
      - expect: { texels: { rHalf: { values: [2, 2, 2, 1], within: 4 } } }

  - id: coverage_only_shader_dropped
    rules: [pixels.coverage.output]
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 1 }
      - OMSetRenderTargets: { dsv: dZ }
      - paint: { depth: 0.5, coverage: 0 }
      - expect: { texels: { dZ: { depth: 1 } } }

  - id: depth_only_key_without_blend
    rules: [pixels.coverage.alpha_source]
    blendStates:
      Cover: { alphaToCoverage: true }
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 1 }
      - OMSetRenderTargets: { dsv: dZ }
      - paint: { colors: [[0, 0, 0, 0]], depth: 0.75 }
      - OMSetBlendState: { state: Cover }
      - paint: { colors: [[0, 0, 0, 0]], depth: 0.5 }
      - expect: { texels: { dZ: { depth: 0.75 } } }

  - id: read_only_key_is_one_bit
    rules: [pixels.depth.read_only]
    steps:
      - ClearDepthStencilView: { view: dZS, depth: 1, stencil: 0 }
      - OMSetRenderTargets: { dsv: dFixedDepth }
      - paint: { depth: 0.25 }
      - OMSetRenderTargets: { dsv: dFixedStencil }
      - paint: { depth: 0.5 }
      - expect: { texels: { dZS: { depth: 0.5, stencil: 0 } } }

  - id: same_subresource_keeps_framebuffer
    rules: [pixels.depth.read_only]
    steps:
      - ClearDepthStencilView: { view: dZS, depth: 1, stencil: 0 }
      - OMSetRenderTargets: { dsv: dZS }
      - paint: { depth: 0.75 }
      - OMSetRenderTargets: { dsv: dFixedDepth }
      - paint: { depth: 0.5 }
      - expect: { texels: { dZS: { depth: 0.75, stencil: 0 } } }

  - id: empty_read_mask_always_passes
    rules: [pixels.stencil.func]
    depthStencilStates:
      Blind: { stencil: { readMask: 0, front: { func: NOT_EQUAL } } }
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZS }
      - OMSetDepthStencilState: { state: Blind, stencilRef: 1 }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: reference_unused_by_depth_fail
    rules: [pixels.stencil.choice, pixels.stencil.operations]
    depthStencilStates:
      Hidden: { depth: { func: LESS }, stencil: { front: { depthFail: REPLACE } } }
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetDepthStencilState: { state: Hidden, stencilRef: 7 }
      - paint: { depth: 0.5 }
      - expect: { texels: { dZS: { depth: 0, stencil: 7 } } }

  - id: variant_cached_by_output_type
    rules: [pixels.convert.integer]
    steps:
      - OMSetRenderTargets: { rtvs: [rByte] }
      - paint: { colors: [[1, 0, 0, 0]] }
      - OMSetRenderTargets: { rtvs: [rWord] }
      - paint: { colors: [[1000, 0, 0, 0]] }
      - expect: { texels: { rWord: { codes: [1000] } } }

  - id: small_float_clear_loses_infinity
    rules: [pixels.clear.convert, pixels.convert.float]
    steps:
      - ClearRenderTargetView: { view: rHalf, color: [.inf, 1, 1, 1] }
      - expect: { texels: { rHalf: { codes: [0x7c00, 0x3c00, 0x3c00, 0x3c00] } } }

  - id: rect_of_full_size_is_whole
    rules: [pixels.clear.rects]
    steps:
      - ClearView: { view: rA, color: [1, 1, 1, 1], rects: [[4, 0, 12, 8]] }
      - expect: { texels: { rA: [{ codes: [0, 0, 0, 0] }, { codes: [255, 255, 255, 255], rect: [4, 0, 8, 8] }] } }

  - id: covered_clear_dropped_across_aspects
    rules: [pixels.clear.aspects, pixels.clear.order]
    steps:
      - ClearDepthStencilView: { view: dZS, depth: 0.5 }
      - ClearDepthStencilView: { view: dFixedDepth, stencil: 9 }
      - expect: { texels: { dZS: { depth: 0.5, stencil: 9 } } }

  - id: factor_sent_only_when_read
    rules: [pixels.blend.constant, pixels.state.kept]
    blendStates:
      Scale: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD] }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: null, blendFactor: [0, 1, 0, 1] }
      - OMSetBlendState: { state: Scale, blendFactor: [0, 1, 0, 1] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: state_key_of_first_entry_masks
    rules: [pixels.state.equal, pixels.blend.independent]
    blendStates:
      Red: { targets: [{}, { writeMask: 1 }] }
      Green: { targets: [{}, { writeMask: 2 }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rB] }
      - OMSetBlendState: { state: Red }
      - OMSetBlendState: { state: Green }
      - paint: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]] }
      - expect: { texels: { rB: { codes: [0, 255, 0, 0] } } }

  - id: second_list_assumes_defaults
    rules: [pixels.state.lists]
    blendStates:
      Red: { targets: [{ writeMask: 1 }] }
    steps:
      - FinishCommandList: { restore: false }
      - OMSetRenderTargets: { context: deferred, rtvs: [rA] }
      - paint: { context: deferred, colors: [[1, 1, 1, 1]] }
      - FinishCommandList: { restore: false }
      - OMSetBlendState: { state: Red }
      - ExecuteCommandList: { restore: false }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }

  - id: min_max_factors_normalized
    rules: [pixels.state.description]
    blendStates:
      Most: { independent: true, targets: [{ color: [SRC_ALPHA, INV_SRC_ALPHA, MAX] }] }
    steps:
      - CreateBlendState: { state: Most }
      - expect: { descriptions: { Most: Most } }
