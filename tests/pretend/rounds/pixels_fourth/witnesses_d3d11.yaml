format: 1
suite: d3d11.witness
api: d3d11
featureLevel: "11_1"

resources:
  A: { type: texture2d }
  Alpha: { type: texture2d, format: A8_UNORM }
  Opaque: { type: texture2d, format: B8G8R8X8_UNORM }
  Pair: { type: texture2d, format: R8G8_UNORM }
  Float: { type: texture2d, format: R32G32B32A32_FLOAT }
  Bytes: { type: texture2d, format: R8G8B8A8_UINT }
  Words: { type: texture2d, format: R16G16B16A16_UINT }
  Packed: { type: texture2d, format: R10G10B10A2_UINT }
  Cast: { type: texture2d }
  Array: { type: texture2d, layers: 2 }
  Multi: { type: texture2d, samples: 4 }
  Depth: { type: texture2d, format: D24_UNORM_S8_UINT }

views:
  rA: { rtv: A }
  rAlpha: { rtv: Alpha }
  rOpaque: { rtv: Opaque }
  rPair: { rtv: Pair }
  rFloat: { rtv: Float }
  rBytes: { rtv: Bytes }
  rWords: { rtv: Words }
  rPacked: { rtv: Packed }
  rCast: { rtv: Cast, format: R8G8B8A8_UINT }
  rArray: { rtv: Array }
  rFirst: { rtv: Array, layers: 1 }
  rMulti: { rtv: Multi }
  dDepth: { dsv: Depth }
  dTwin: { dsv: Depth }
  dReadOnly: { dsv: Depth, readOnly: [depth] }

depthStencilStates:
  Stamp: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }

vectors:
  - id: a8_inverse_factor_reads_red
    rules: [pixels.blend.only_alpha, pixels.blend.constant]
    steps:
      - OMSetRenderTargets: { rtvs: [rAlpha] }
      - OMSetBlendState: { state: { targets: [{ alpha: [INV_BLEND_FACTOR, ZERO, ADD] }] }, blendFactor: [1, 1, 1, 0] }
      - paint: { colors: [[0, 0, 0, 1]] }
      - expect: { texels: { rAlpha: { codes: [255] } } }

  - id: bgrx_saturate_as_destination
    rules: [pixels.blend.no_alpha, pixels.blend.alpha_sat]
    steps:
      - ClearRenderTargetView: { view: rOpaque, color: [1, 1, 1, 0] }
      - OMSetRenderTargets: { rtvs: [rOpaque] }
      - OMSetBlendState: { state: { targets: [{ color: [ONE, SRC_ALPHA_SAT, ADD] }] } }
      - paint: { colors: [[1, 0, 0, 1]] }
      - expect: { texels: { rOpaque: { values: [1, 0, 0, 1] } } }

  - id: min_max_hides_alpha_operands
    rules: [pixels.blend.separate_alpha, pixels.blend.constant]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState:
          state: { targets: [{ color: [ONE, ONE, MAX], alpha: [BLEND_FACTOR, ZERO, ADD] }] }
          blendFactor: [0, 0, 0, 0]
      - paint: { colors: [[1, 0, 0, 1]] }
      - expect: { texels: { rA: { codes: [255, 0, 0, 0] } } }

  - id: logic_op_needs_slot_zero
    rules: [pixels.blend.logic]
    steps:
      - ClearRenderTargetView: { view: rBytes, color: [3, 3, 3, 3] }
      - OMSetRenderTargets: { rtvs: [null, rBytes] }
      - OMSetBlendState: { state: { targets: [{ logicOp: XOR }] } }
      - paint: { colors: { 1: [5, 5, 5, 5] } }
      - expect: { texels: { rBytes: { codes: [6, 6, 6, 6] } } }

  - id: write_mask_compared_as_number
    rules: [pixels.blend.write_mask]
    steps:
      - OMSetRenderTargets: { rtvs: [rPair] }
      - OMSetBlendState: { state: { targets: [{ writeMask: 9 }] } }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rPair: { codes: [255, 0] } } }

  - id: factor_clamped_for_first_target
    rules: [pixels.blend.clamp, pixels.blend.float]
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rFloat] }
      - OMSetBlendState: { state: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD] }] }, blendFactor: [2, 2, 2, 2] }
      - paint: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]] }
      - expect: { texels: { rFloat: { values: [2, 2, 2, 1], within: 4 } } }

  - id: masked_output_loses_coverage_alpha
    rules: [pixels.coverage.alpha_source, pixels.blend.write_mask]
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rPair] }
      - OMSetBlendState: { state: { alphaToCoverage: true, targets: [{ writeMask: 0 }, { writeMask: 15 }] } }
      - paint: { colors: [[0, 0, 0, 1], [1, 1, 1, 1]] }
      - expect: { texels: { rPair: { codes: [255, 255] } } }

  - id: depth_only_drops_coverage_shader
    rules: [pixels.coverage.output, pixels.coverage.sample_mask]
    steps:
      - ClearDepthStencilView: { view: dDepth, depth: 1 }
      - OMSetRenderTargets: { dsv: dDepth }
      - paint: { depth: 0, coverage: 0 }
      - expect: { texels: { dDepth: { depth: 1 } } }

  - id: coverage_key_needs_slot_zero
    rules: [pixels.coverage.alpha_source]
    steps:
      - OMSetRenderTargets: { rtvs: [null, rMulti] }
      - paint: { colors: [[0, 0, 0, 0], [1, 0, 0, 1]] }
      - OMSetBlendState: { state: { alphaToCoverage: true } }
      - paint: { colors: [[0, 0, 0, 0], [0, 1, 0, 1]] }
      - expect: { texels: { rMulti: { codes: [255, 0, 0, 255] } } }

  - id: early_tests_need_depth_write
    rules: [pixels.depth.early]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 7 }
      - paint: { colors: [[1, 1, 1, 1]], earlyTests: true, discard: true }
      - expect: { texels: { dDepth: { stencil: 7 } } }

  - id: read_only_drops_shader_depth
    rules: [pixels.depth.shader, pixels.depth.read_only]
    steps:
      - ClearDepthStencilView: { view: dDepth, depth: 0.5 }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dReadOnly }
      - paint: { colors: [[1, 1, 1, 1]], depth: 0.75, shaderDepth: 0.25 }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }

  - id: zero_read_mask_always_passes
    rules: [pixels.stencil.func]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetDepthStencilState: { state: { stencil: { readMask: 0, front: { func: NOT_EQUAL } } }, stencilRef: 7 }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: reference_unused_by_depth_fail
    rules: [pixels.stencil.choice, pixels.stencil.operations]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState:
          state: { depth: { func: LESS }, stencil: { front: { depthFail: REPLACE } } }
          stencilRef: 7
      - paint: { depth: 0.5 }
      - expect: { texels: { dDepth: { stencil: 7 } } }

  - id: integer_clamp_by_first_channel
    rules: [pixels.convert.integer_clamp]
    steps:
      - OMSetRenderTargets: { rtvs: [rPacked] }
      - paint: { colors: [[1, 2, 3, 4]] }
      - expect: { texels: { rPacked: { codes: [1, 2, 3, 3] } } }

  - id: variant_keyed_by_output_type
    rules: [pixels.convert.integer]
    steps:
      - OMSetRenderTargets: { rtvs: [rBytes] }
      - paint: { colors: [[1, 2, 3, 4]] }
      - OMSetRenderTargets: { rtvs: [rWords] }
      - paint: { colors: [[1000, 2, 3, 4]] }
      - expect: { texels: { rWords: { codes: [1000, 2, 3, 4] } } }

  - id: cast_clear_late_only_in_first_slot
    rules: [pixels.convert.cast, pixels.clear.integer]
    steps:
      - ClearRenderTargetView: { view: rCast, color: [1, 2, 3, 4] }
      - OMSetRenderTargets: { rtvs: [rA, rCast] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rCast: { codes: [1, 2, 3, 4] } } }

  - id: covered_clear_dropped_with_other_aspect
    rules: [pixels.clear.aspects, pixels.clear.order]
    steps:
      - ClearDepthStencilView: { view: dDepth, stencil: 7 }
      - ClearDepthStencilView: { view: dTwin, depth: 1 }
      - expect: { texels: { dDepth: { depth: 1, stencil: 7 } } }

  - id: open_pass_clear_matches_first_layer
    rules: [pixels.clear.whole_view]
    steps:
      - OMSetRenderTargets: { rtvs: [rFirst] }
      - paint: { colors: [[1, 0, 0, 1]] }
      - ClearRenderTargetView: { view: rArray, color: [0, 1, 0, 1] }
      - expect: { texels: { rArray: { codes: [0, 255, 0, 255] } } }

  - id: swap_reference_follows_object
    rules: [pixels.state.swap]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 7 }
      - SwapDeviceContextState: {}
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 9 }
      - SwapDeviceContextState: {}
      - paint: {}
      - expect: { texels: { dDepth: { stencil: 7 } } }

  - id: nested_list_not_restored
    rules: [pixels.state.lists]
    steps:
      - OMSetBlendState: { context: deferred2, state: { targets: [{ writeMask: 1 }] } }
      - FinishCommandList: { context: deferred2, restore: false, list: Inner }
      - OMSetRenderTargets: { context: deferred, rtvs: [rA] }
      - ExecuteCommandList: { context: deferred, restore: true, list: Inner }
      - paint: { context: deferred, colors: [[1, 1, 1, 1]] }
      - FinishCommandList: { context: deferred, restore: false, list: Outer }
      - ExecuteCommandList: { restore: false, list: Outer }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }

  - id: state_key_repeats_front_depth_fail
    rules: [pixels.state.equal, pixels.stencil.faces]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: { depth: { func: LESS }, stencil: { back: { depthFail: INCR } } } }
      - OMSetDepthStencilState: { state: { depth: { func: LESS }, stencil: { back: { depthFail: DECR } } } }
      - paint: { depth: 0.5, face: back }
      - expect: { texels: { dDepth: { stencil: 255 } } }
