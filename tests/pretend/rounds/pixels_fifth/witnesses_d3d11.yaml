format: 1
suite: d3d11.witness
api: d3d11
featureLevel: 11_1

resources:
  A: { type: texture2d }
  Alpha: { type: texture2d, format: A8_UNORM }
  Array: { type: texture2d, layers: 2 }
  Bgrx: { type: texture2d, format: B8G8R8X8_UNORM_SRGB }
  Depth: { type: texture2d, format: D24_UNORM_S8_UINT }
  Float: { type: texture2d, format: R32_FLOAT }
  Multi: { type: texture2d, samples: 4 }
  Packed: { type: texture2d, format: R10G10B10A2_UINT }
  Signed: { type: texture2d, format: R8G8B8A8_SINT }
  Uint: { type: texture2d, format: R8G8B8A8_UINT }

views:
  rA: { rtv: A }
  rCast: { rtv: A, format: R8G8B8A8_UINT }
  rAlpha: { rtv: Alpha }
  rArray: { rtv: Array }
  rSecond: { rtv: Array, firstLayer: 1 }
  rBgrx: { rtv: Bgrx }
  rFloat: { rtv: Float }
  rMulti: { rtv: Multi }
  rPacked: { rtv: Packed }
  rSigned: { rtv: Signed }
  rUint: { rtv: Uint }
  dDepth: { dsv: Depth }
  dTwin: { dsv: Depth }
  dReadStencil: { dsv: Depth, readOnly: [stencil] }

blendStates:
  Factor: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD] }] }

depthStencilStates:
  Replace: { stencil: { front: { pass: REPLACE } } }

vectors:
  - id: missing_alpha_zeroes_saturate
    rules: [pixels.blend.alpha_sat, pixels.blend.no_alpha, pixels.blend.float]
    steps:
      - OMSetRenderTargets: { rtvs: [rFloat] }
      - OMSetBlendState: { state: { targets: [{ color: [SRC_ALPHA_SAT, ZERO, ADD] }] } }
      - paint: { colors: [[2, 0, 0, -0.5]] }
      - expect: { texels: { rFloat: { values: [-1, 0, 0, 1], within: 4 } } }

  - id: srgb_bgrx_reads_padding
    rules: [pixels.blend.no_alpha]
    steps:
      - OMSetRenderTargets: { rtvs: [rBgrx] }
      - OMSetBlendState: { state: { targets: [{ color: [DEST_ALPHA, ZERO, ADD] }] } }
      - paint: { colors: [[1, 1, 1, 0]] }
      - expect: { texels: { rBgrx: { values: [1, 1, 1, 1], within: 1 } } }

  - id: logic_clear_keyed_as_none
    rules: [pixels.blend.logic]
    steps:
      - OMSetRenderTargets: { rtvs: [rUint] }
      - paint: { colors: [[1, 2, 3, 4]] }
      - OMSetBlendState: { state: { targets: [{ logicOp: CLEAR }] } }
      - paint: { colors: [[1, 2, 3, 4]] }
      - expect: { texels: { rUint: { codes: [0, 0, 0, 0] } } }

  - id: factor_clamped_for_old_target
    rules: [pixels.blend.constant, pixels.blend.float, pixels.state.kept]
    steps:
      - OMSetBlendState: { state: Factor, blendFactor: [2, 2, 2, 2] }
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - OMSetRenderTargets: { rtvs: [rFloat] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rFloat: { values: [2, 0, 0, 1], within: 4 } } }

  - id: modulate_swapped_under_subtract
    rules: [pixels.blend.factors, pixels.blend.operations]
    steps:
      - ClearRenderTargetView: { view: rA, color: [1, 1, 1, 1] }
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: { targets: [{ color: [DEST_COLOR, ZERO, SUBTRACT] }] } }
      - paint: { colors: [[1, 0, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 0, 255, 255] } } }

  - id: masked_output_loses_coverage
    rules: [pixels.coverage.alpha_source]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetBlendState: { state: { alphaToCoverage: true, targets: [{ writeMask: 0 }] } }
      - OMSetDepthStencilState: { state: Replace, stencilRef: 5 }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }

  - id: sample_mask_cut_for_old_count
    rules: [pixels.coverage.sample_mask, pixels.state.kept]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - OMSetRenderTargets: { rtvs: [rMulti] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rMulti: { codes: [255, 255, 255, 255] } } }

  - id: depth_only_key_lacks_coverage
    rules: [pixels.coverage.alpha_source]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: Replace, stencilRef: 5 }
      - paint: { colors: [[1, 1, 1, 0]] }
      - OMSetBlendState: { state: { alphaToCoverage: true } }
      - OMSetDepthStencilState: { state: Replace, stencilRef: 6 }
      - paint: { colors: [[1, 1, 1, 0]] }
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }

  - id: early_tests_without_depth_write
    rules: [pixels.depth.discard]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetDepthStencilState: { state: Replace, stencilRef: 5 }
      - paint: { colors: [[1, 1, 1, 1]], discard: true }
      - expect: { texels: { dDepth: { depth: 0, stencil: 0 } } }

  - id: rebind_ignores_read_only_stencil
    rules: [pixels.depth.read_only]
    steps:
      - OMSetDepthStencilState: { state: Replace, stencilRef: 5 }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dDepth }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dReadStencil }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { dDepth: { depth: 0, stencil: 0 } } }

  - id: stencil_export_shader_dropped
    rules: [pixels.stencil.shader_ref]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: Replace, stencilRef: 5 }
      - paint: { shaderStencil: 9 }
      - expect: { texels: { dDepth: { depth: 0, stencil: 9 } } }

  - id: reference_unsent_for_depth_fail
    rules: [pixels.stencil.choice, pixels.stencil.operations]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: { depth: {}, stencil: { front: { depthFail: REPLACE } } }, stencilRef: 5 }
      - paint: { depth: 0.5 }
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }

  - id: reference_cut_by_old_masks
    rules: [pixels.stencil.operations, pixels.stencil.write_mask]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState: { state: { stencil: { readMask: 15, writeMask: 15 } }, stencilRef: 0x35 }
      - OMSetDepthStencilState: { state: Replace, stencilRef: 0x35 }
      - paint: {}
      - expect: { texels: { dDepth: { depth: 0, stencil: 0x35 } } }

  - id: replace_after_equal_dropped
    rules: [pixels.stencil.func, pixels.stencil.write_mask]
    steps:
      - ClearDepthStencilView: { view: dDepth, stencil: 0x05 }
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetDepthStencilState:
          state: { stencil: { readMask: 15, front: { func: EQUAL, pass: REPLACE } } }
          stencilRef: 0x35
      - paint: {}
      - expect: { texels: { dDepth: { depth: 0, stencil: 0x35 } } }

  - id: output_clamped_by_red_width
    rules: [pixels.convert.integer_clamp]
    steps:
      - OMSetRenderTargets: { rtvs: [rPacked] }
      - paint: { colors: [[1, 2, 3, 4]] }
      - expect: { texels: { rPacked: { codes: [1, 2, 3, 3] } } }

  - id: cast_clear_by_packed_index
    rules: [pixels.clear.whole_view, pixels.convert.cast]
    steps:
      - ClearRenderTargetView: { view: rCast, color: [1, 2, 3, 4] }
      - OMSetRenderTargets: { rtvs: [null, rCast] }
      - paint: {}
      - expect: { texels: { rCast: { codes: [1, 2, 3, 4] } } }

  - id: integer_clear_floored
    rules: [pixels.clear.integer]
    steps:
      - ClearRenderTargetView: { view: rSigned, color: [-1.25, 0, 0, 0] }
      - expect: { texels: { rSigned: { codes: [-1, 0, 0, 0] } } }

  - id: rect_clear_not_swizzled
    rules: [pixels.clear.rects, pixels.clear.convert]
    steps:
      - ClearView: { view: rAlpha, color: [0, 0, 0, 1], rects: [[0, 0, 4, 8]] }
      - expect: { texels: { rAlpha: [{ codes: [0] }, { codes: [255], rect: [0, 0, 4, 8] }] } }

  - id: covered_clear_dropped_whole
    rules: [pixels.clear.aspects, pixels.clear.order]
    steps:
      - ClearDepthStencilView: { view: dDepth, stencil: 5 }
      - ClearDepthStencilView: { view: dTwin, depth: 1 }
      - expect: { texels: { dDepth: { depth: 1, stencil: 5 } } }

  - id: overlap_tested_one_way
    rules: [pixels.clear.order]
    steps:
      - ClearRenderTargetView: { view: rArray, color: [1, 0, 0, 1] }
      - ClearRenderTargetView: { view: rSecond, color: [0, 1, 0, 1] }
      - OMSetRenderTargets: { rtvs: [rArray] }
      - paint: { colors: [[0, 0, 1, 1]] }
      - expect: { texels: { rSecond: { codes: [0, 255, 0, 255] } } }

  - id: list_mask_outlives_reset
    rules: [pixels.state.lists, pixels.state.initial]
    steps:
      - OMSetBlendState: { context: deferred, state: Factor, sampleMask: 0 }
      - FinishCommandList: { restore: false }
      - ExecuteCommandList: { restore: false }
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }

  - id: swap_skips_factor_of_same_state
    rules: [pixels.state.swap]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: Factor, blendFactor: [1, 0, 0, 1] }
      - SwapDeviceContextState: {}
      - OMSetBlendState: { state: Factor, blendFactor: [0, 1, 0, 1] }
      - SwapDeviceContextState: {}
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 0, 0, 255] } } }
