format: 1
suite: d3d11.witness
api: d3d11

resources:
  A: { type: texture2d }
  B: { type: texture2d }
  Many: { type: texture2d, samples: 4 }
  Array: { type: texture2d, layers: 2 }
  Red: { type: texture2d, format: R32_FLOAT }
  Half: { type: texture2d, format: R16G16B16A16_FLOAT }
  Bits: { type: texture2d, format: R8G8B8A8_UINT }
  Packed: { type: texture2d, format: R10G10B10A2_UINT }
  Z: { type: texture2d, format: D32_FLOAT }
  ZS: { type: texture2d, format: D24_UNORM_S8_UINT }
  ZArray: { type: texture2d, format: D24_UNORM_S8_UINT, layers: 2 }

views:
  rA: { rtv: A }
  rB: { rtv: B }
  rMany: { rtv: Many }
  rArray: { rtv: Array }
  rLayer: { rtv: Array, layers: 1 }
  rRed: { rtv: Red }
  rHalf: { rtv: Half }
  rBits: { rtv: Bits }
  rPacked: { rtv: Packed }
  dZ: { dsv: Z }
  dReadOnly: { dsv: Z, readOnly: [depth] }
  dZS: { dsv: ZS }
  dArray: { dsv: ZArray }
  dLayer: { dsv: ZArray, layers: 1 }

depthStencilStates:
  Stamp: { stencil: { front: { pass: REPLACE } } }
  Idle: { depth: { func: ALWAYS, write: false } }

vectors:
  - id: alpha_sat_zero_without_alpha
    rules: [pixels.blend.alpha_sat, pixels.blend.no_alpha, pixels.blend.float]
    steps:
      - OMSetRenderTargets: { rtvs: [rRed] }
      - OMSetBlendState: { state: { targets: [{ color: [SRC_ALPHA_SAT, ZERO, ADD] }] } }
      - paint: { colors: [[2, 0, 0, -0.5]] }
      - expect: { texels: { rRed: { values: [-1, 0, 0, 1], within: 4 } } }

  - id: min_max_hides_alpha_operands
    rules: [pixels.blend.separate_alpha, pixels.blend.constant]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState:
          state: { targets: [{ color: [ONE, ONE, MAX], alpha: [BLEND_FACTOR, ZERO, ADD] }] }
          blendFactor: [0, 0, 0, 0.2]
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 255, 255, 51], within: 1 } } }

  - id: logic_op_by_first_slot
    rules: [pixels.blend.logic]
    featureLevel: "11_1"
    steps:
      - ClearRenderTargetView: { view: rBits, color: [3, 3, 3, 3] }
      - OMSetRenderTargets: { rtvs: [null, rBits] }
      - OMSetBlendState: { state: { targets: [{ logicOp: XOR }] } }
      - paint: { colors: { 1: [5, 5, 5, 5] } }
      - expect: { texels: { rBits: { codes: [6, 6, 6, 6] } } }

  - id: variant_key_lacks_dual_source
    rules: [pixels.blend.dual_source]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1], [1, 0, 1, 1]] }
      - OMSetBlendState: { state: { targets: [{ color: [SRC1_COLOR, ZERO, ADD] }] } }
      - paint: { colors: [[1, 1, 1, 1], [1, 0, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 0, 255, 255] } } }

  - id: equal_entries_ignore_alpha
    rules: [pixels.blend.independent, pixels.blend.separate_alpha]
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rB] }
      - OMSetBlendState:
          state: { targets: [{ color: [ONE, ONE, ADD] }, { color: [ONE, ONE, ADD], alpha: [ZERO, ONE, ADD] }] }
      - paint: { colors: [[1, 0, 0, 1], [0, 1, 0, 1]] }
      - expect: { texels: { rB: { codes: [0, 255, 0, 0] } } }

  - id: constants_clamped_for_first_target
    rules: [pixels.blend.clamp, pixels.blend.float]
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rHalf] }
      - OMSetBlendState: { state: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD] }] }, blendFactor: [2, 2, 2, 2] }
      - paint: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]] }
      - expect: { texels: { rHalf: { values: [2, 2, 2, 1], within: 4 } } }

  - id: idle_shader_forgets_coverage
    rules: [pixels.coverage.output]
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 1 }
      - OMSetRenderTargets: { dsv: dZ }
      - paint: { depth: 0.5, coverage: 0 }
      - expect: { texels: { dZ: { depth: 1 } } }

  - id: sample_mask_cut_when_sent
    rules: [pixels.coverage.sample_mask, pixels.state.kept]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - OMSetRenderTargets: { rtvs: [rMany] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rMany: { samples: [{ count: 4, codes: [255, 255, 255, 255] }] } } }

  - id: early_tests_despite_alpha_to_coverage
    rules: [pixels.coverage.alpha]
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 1 }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZ }
      - OMSetBlendState: { state: { alphaToCoverage: true } }
      - paint: { colors: [[1, 1, 1, 0]], depth: 0.5 }
      - expect: { texels: { dZ: { depth: 1 } } }

  - id: compatible_targets_ignore_read_only
    rules: [pixels.depth.read_only]
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 1 }
      - OMSetRenderTargets: { dsv: dZ }
      - paint: { depth: 0.5 }
      - OMSetRenderTargets: { dsv: dReadOnly }
      - paint: { depth: 0.25 }
      - expect: { texels: { dZ: { depth: 0.5 } } }

  - id: depth_output_dropped_when_unwritten
    rules: [pixels.depth.shader, pixels.depth.write]
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 0.5 }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZ }
      - OMSetDepthStencilState: { state: { depth: { write: false } } }
      - paint: { colors: [[1, 1, 1, 1]], depth: 0.75, shaderDepth: 0.25 }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }

  - id: early_tests_only_for_depth_writes
    rules: [pixels.depth.early]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZS }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 7 }
      - paint: { colors: [[1, 1, 1, 1]], earlyTests: true, discard: true }
      - expect: { texels: { dZS: { stencil: 7 } } }

  - id: empty_read_mask_always_passes
    rules: [pixels.stencil.func]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZS }
      - OMSetDepthStencilState: { state: { stencil: { readMask: 0, front: { func: NOT_EQUAL } } }, stencilRef: 7 }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: reference_unused_by_depth_fail
    rules: [pixels.stencil.choice, pixels.stencil.operations]
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetDepthStencilState:
          state: { depth: { func: LESS }, stencil: { front: { depthFail: REPLACE } } }
          stencilRef: 7
      - paint: { depth: 0.5 }
      - expect: { texels: { dZS: { stencil: 7 } } }

  - id: half_clear_loses_infinity
    rules: [pixels.clear.convert, pixels.convert.float]
    steps:
      - ClearRenderTargetView: { view: rHalf, color: [.inf, -.inf, 1, 1] }
      - expect: { texels: { rHalf: { codes: [0x7c00, 0xfc00, 0x3c00, 0x3c00] } } }

  - id: output_clamp_by_first_channel
    rules: [pixels.convert.integer_clamp]
    steps:
      - OMSetRenderTargets: { rtvs: [rPacked] }
      - paint: { colors: [[1, 2, 3, 4]] }
      - expect: { texels: { rPacked: { codes: [1, 2, 3, 3] } } }

  - id: repeated_clear_misses_alias
    rules: [pixels.clear.order]
    steps:
      - ClearRenderTargetView: { view: rArray, color: [0, 0, 1, 1] }
      - OMSetRenderTargets: { rtvs: [rLayer] }
      - paint: { colors: [[1, 0, 0, 1]] }
      - ClearRenderTargetView: { view: rArray, color: [0, 0, 1, 1] }
      - expect: { texels: { rArray: { codes: [0, 0, 255, 255] } } }

  - id: covered_clear_dropped_across_aspects
    rules: [pixels.clear.aspects, pixels.clear.order]
    steps:
      - ClearDepthStencilView: { view: dLayer, stencil: 7 }
      - ClearDepthStencilView: { view: dArray, depth: 1 }
      - expect: { texels: { dLayer: { depth: 1, stencil: 7 } } }

  - id: idle_depth_described_as_disabled
    rules: [pixels.state.description]
    steps:
      - CreateDepthStencilState: { state: Idle }
      - expect: { descriptions: { Idle: Idle } }

  - id: swap_ties_reference_to_object
    rules: [pixels.state.swap]
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 7 }
      - SwapDeviceContextState: {}
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 9 }
      - SwapDeviceContextState: {}
      - paint: {}
      - expect: { texels: { dZS: { stencil: 7 } } }

  - id: clean_context_skips_reset_after_list
    rules: [pixels.state.lists]
    steps:
      - OMSetBlendState: { context: deferred, writeMask: 1 }
      - FinishCommandList: { restore: false }
      - ExecuteCommandList: { restore: false }
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }
