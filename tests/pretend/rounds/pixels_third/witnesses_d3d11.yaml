format: 1
suite: d3d11.witness
api: d3d11

resources:
  A: { type: texture2d }
  Alpha: { type: texture2d, format: A8_UNORM }
  Float: { type: texture2d, format: R32_FLOAT }
  Byte: { type: texture2d, format: R8_UINT }
  Word: { type: texture2d, format: R16_UINT }
  Packed: { type: texture2d, format: R10G10B10A2_UINT }
  Cast: { type: texture2d }
  Multi: { type: texture2d, samples: 4 }
  Array: { type: texture2d, layers: 2 }
  Depth: { type: texture2d, format: D32_FLOAT_S8X24_UINT }
  Depths: { type: texture2d, format: D32_FLOAT_S8X24_UINT, layers: 2 }

views:
  rA: { rtv: A }
  rAlpha: { rtv: Alpha }
  rFloat: { rtv: Float }
  rByte: { rtv: Byte }
  rWord: { rtv: Word }
  rPacked: { rtv: Packed }
  rCast: { rtv: Cast, format: R8G8B8A8_UNORM_SRGB }
  rMulti: { rtv: Multi }
  rArray: { rtv: Array }
  rSecond: { rtv: Array, firstLayer: 1 }
  dDepth: { dsv: Depth }
  dReadOnly: { dsv: Depth, readOnly: [stencil] }
  dArray: { dsv: Depths }
  dSecond: { dsv: Depths, firstLayer: 1 }

blendStates:
  Factor: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD] }] }

depthStencilStates:
  Stamp: { stencil: { front: { pass: REPLACE } } }

vectors:
  - id: subtract_taken_for_no_op
    rules: [pixels.blend.operations, pixels.blend.clamp]
    steps:
      - ClearRenderTargetView: { view: rA, color: [1, 1, 1, 1] }
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: { targets: [{ color: [ZERO, ONE, SUBTRACT] }] } }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 0, 0, 255] } } }

  - id: factor_clamped_for_first_target
    rules: [pixels.blend.clamp, pixels.blend.float]
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rFloat] }
      - OMSetBlendState: { state: Factor, blendFactor: [2, 2, 2, 2] }
      - paint: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]] }
      - expect: { texels: { rFloat: { values: [2, 0, 0, 0], within: 4 } } }

  - id: logic_op_needs_slot_0
    rules: [pixels.blend.logic]
    featureLevel: "11_1"
    steps:
      - ClearRenderTargetView: { view: rByte, color: [12, 0, 0, 0] }
      - OMSetRenderTargets: { rtvs: [null, rByte] }
      - OMSetBlendState: { state: { targets: [{ logicOp: XOR }] } }
      - paint: { colors: { 1: [10, 0, 0, 0] } }
      - expect: { texels: { rByte: { codes: [6] } } }

  - id: a8_inverse_factor_reads_red
    rules: [pixels.blend.only_alpha, pixels.blend.constant]
    steps:
      - OMSetRenderTargets: { rtvs: [rAlpha] }
      - OMSetBlendState: { state: { targets: [{ alpha: [INV_BLEND_FACTOR, ZERO, ADD] }] }, blendFactor: [1, 1, 1, 0] }
      - paint: { colors: [[0, 0, 0, 1]] }
      - expect: { texels: { rAlpha: { codes: [255] } } }

  - id: early_tests_under_alpha_to_coverage
    rules: [pixels.coverage.alpha]
    steps:
      - ClearDepthStencilView: { view: dDepth, depth: 1, stencil: 0 }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetBlendState: { state: { alphaToCoverage: true } }
      - paint: { colors: [[1, 1, 1, 0]], depth: 0.5 }
      - expect: { texels: { dDepth: { depth: 1, stencil: 0 } } }

  - id: sample_mask_cut_when_sent
    rules: [pixels.coverage.sample_mask, pixels.state.kept]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - OMSetRenderTargets: { rtvs: [rMulti] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rMulti: { samples: [{ count: 4, codes: [255, 255, 255, 255] }] } } }

  - id: early_tests_need_depth_write
    rules: [pixels.depth.early]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 5 }
      - paint: { colors: [[1, 1, 1, 1]], discard: true, earlyTests: true }
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }

  - id: read_only_keyed_under_depth_write
    rules: [pixels.depth.read_only]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: { depth: { func: ALWAYS, write: false }, stencil: { front: { pass: INCR } } } }
      - paint: {}
      - OMSetRenderTargets: { dsv: dReadOnly }
      - paint: {}
      - expect: { texels: { dDepth: { depth: 0, stencil: 1 } } }

  - id: reference_unused_by_depth_fail
    rules: [pixels.stencil.choice, pixels.stencil.operations]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState:
          state: { depth: { func: LESS }, stencil: { front: { depthFail: REPLACE } } }
          stencilRef: 5
      - paint: { depth: 0.5 }
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }

  - id: empty_read_mask_always_passes
    rules: [pixels.stencil.func]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetDepthStencilState: { state: { stencil: { readMask: 0, front: { func: NOT_EQUAL } } }, stencilRef: 5 }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: variant_key_lacks_integer_width
    rules: [pixels.convert.integer]
    steps:
      - OMSetRenderTargets: { rtvs: [rByte] }
      - paint: { colors: [[7, 0, 0, 0]] }
      - OMSetRenderTargets: { rtvs: [rWord] }
      - paint: { colors: [[1000, 0, 0, 0]] }
      - expect: { texels: { rWord: { codes: [1000] } } }

  - id: integer_clear_clamped_as_red
    rules: [pixels.clear.integer]
    steps:
      - ClearRenderTargetView: { view: rPacked, color: [4, 4, 4, 4] }
      - expect: { texels: { rPacked: { codes: [4, 4, 4, 3] } } }

  - id: cast_clear_by_attachment_index
    rules: [pixels.convert.cast, pixels.clear.order]
    steps:
      - ClearRenderTargetView: { view: rCast, color: [1, 0, 0, 1] }
      - OMSetRenderTargets: { rtvs: [rA, null, rCast] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rCast: { codes: [255, 0, 0, 255] } } }

  - id: repeated_clear_misses_alias
    rules: [pixels.clear.order]
    steps:
      - ClearRenderTargetView: { view: rArray, color: [1, 0, 0, 1] }
      - OMSetRenderTargets: { rtvs: [rSecond] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - ClearRenderTargetView: { view: rArray, color: [1, 0, 0, 1] }
      - expect: { texels: { rArray: { codes: [255, 0, 0, 255] } } }

  - id: covered_clear_dropped_across_aspects
    rules: [pixels.clear.aspects, pixels.clear.order]
    steps:
      - ClearDepthStencilView: { view: dSecond, stencil: 5 }
      - ClearDepthStencilView: { view: dArray, depth: 1 }
      - expect: { texels: { dSecond: { depth: 1, stencil: 5 } } }

  - id: factor_withheld_then_skipped
    rules: [pixels.blend.constant]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: null, blendFactor: [0, 1, 0, 1] }
      - OMSetBlendState: { state: Factor, blendFactor: [0, 1, 0, 1] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: list_leaks_into_default_context
    rules: [pixels.state.lists]
    steps:
      - OMSetBlendState: { context: deferred, state: Factor, sampleMask: 0 }
      - FinishCommandList: { restore: false }
      - ExecuteCommandList: { restore: false }
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }

  - id: swap_skips_reference_of_same_object
    rules: [pixels.state.swap]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 5 }
      - SwapDeviceContextState: {}
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 9 }
      - SwapDeviceContextState: {}
      - paint: {}
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }
