format: 1
suite: d3d12.witness
api: d3d12

resources:
  A: { type: texture2d }
  B: { type: texture2d }
  Float: { type: texture2d, format: R32_FLOAT }
  Byte: { type: texture2d, format: R8_UINT }
  Multi: { type: texture2d, samples: 4 }
  Spare: { type: texture2d, samples: 4 }
  Array: { type: texture2d, layers: 2 }
  Depth: { type: texture2d, format: D32_FLOAT_S8X24_UINT }

views:
  rA: { rtv: A }
  rB: { rtv: B }
  rFloat: { rtv: Float }
  rByte: { rtv: Byte }
  rMulti: { rtv: Multi }
  rSpare: { rtv: Spare }
  rArray: { rtv: Array }
  rSecond: { rtv: Array, firstLayer: 1 }
  dDepth: { dsv: Depth }

heaps:
  Gap: { type: rtv, descriptors: [rA, null, rB] }

depthStencilStates:
  Stamp: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }

vectors:
  - id: blend_key_by_attachment
    rules: [pixels.blend.independent, pixels.blend.write_mask]
    steps:
      - OMSetRenderTargets: { count: 3, handles: [Gap.0], singleHandle: true }
      - paint: { colors: { 0: [1, 1, 1, 1], 2: [1, 1, 1, 1] }, blendState: { targets: [{}, {}, { writeMask: 1 }] } }
      - paint: { colors: { 0: [1, 1, 1, 1], 2: [1, 1, 1, 1] }, blendState: { targets: [{}, {}, { writeMask: 2 }] } }
      - expect: { texels: { rB: { codes: [255, 255, 0, 0] } } }

  - id: alpha_sat_zero_in_float
    rules: [pixels.blend.alpha_sat, pixels.blend.no_alpha, pixels.blend.float]
    steps:
      - OMSetRenderTargets: { handles: [rFloat] }
      - paint: { colors: [[4, 0, 0, -0.5]], blendState: { targets: [{ color: [SRC_ALPHA_SAT, ZERO, ADD] }] } }
      - expect: { texels: { rFloat: { values: [-2, 0, 0, 0], within: 4 } } }

  - id: depth_only_key_lacks_alpha_to_coverage
    rules: [pixels.coverage.alpha_source]
    steps:
      - ClearDepthStencilView: { handle: dDepth, depth: 1, stencil: 0 }
      - OMSetRenderTargets: { dsv: dDepth }
      - paint: { colors: [[1, 1, 1, 0]], depth: 0.5 }
      - paint: { colors: [[1, 1, 1, 0]], depth: 0.25, blendState: { alphaToCoverage: true } }
      - expect: { texels: { dDepth: { depth: 0.5, stencil: 0 } } }

  - id: coverage_shader_stripped
    rules: [pixels.coverage.output]
    steps:
      - ClearDepthStencilView: { handle: dDepth, depth: 1, stencil: 0 }
      - OMSetRenderTargets: { dsv: dDepth }
      - paint: { depth: 0.5, coverage: 0 }
      - expect: { texels: { dDepth: { depth: 1, stencil: 0 } } }

  - id: bounds_keyed_under_depth_test
    rules: [pixels.depth.bounds]
    steps:
      - OMSetRenderTargets: { handles: [rA], dsv: dDepth }
      - OMSetDepthBounds: { min: 0.5, max: 1 }
      - paint: { colors: [[1, 0, 0, 1]], depthStencilState: { depth: { enable: false } } }
      - paint: { colors: [[0, 1, 0, 1]], depthStencilState: { depthBounds: true } }
      - expect: { texels: { rA: { codes: [255, 0, 0, 255] } } }

  - id: winding_keyed_for_unequal_faces
    rules: [pixels.stencil.faces, pixels.stencil.separate]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetFrontAndBackStencilRef: { front: 5, back: 9 }
      - paint: { depthStencilState: Stamp }
      - paint: { depthStencilState: Stamp, counterClockwise: true }
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }

  - id: single_reference_shadow_stale
    rules: [pixels.stencil.separate]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetStencilRef: { stencilRef: 3 }
      - OMSetFrontAndBackStencilRef: { front: 5, back: 9 }
      - OMSetStencilRef: { stencilRef: 3 }
      - paint: { depthStencilState: Stamp }
      - expect: { texels: { dDepth: { depth: 0, stencil: 3 } } }

  - id: rectangles_whole_by_area
    rules: [pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [1, 1, 1, 1], rects: [[0, 0, 8, 5], [0, 0, 5, 8]] }
      - expect:
          texels:
            rA:
              - { codes: [255, 255, 255, 255] }
              - { codes: [0, 0, 0, 0], rect: [5, 5, 8, 8] }

  - id: partial_clear_overtakes_alias
    rules: [pixels.clear.order, pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rArray, color: [1, 0, 0, 1] }
      - ClearRenderTargetView: { handle: rSecond, color: [0, 1, 0, 1], rects: [[0, 0, 4, 8]] }
      - expect:
          texels:
            rSecond:
              - { codes: [255, 0, 0, 255] }
              - { codes: [0, 255, 0, 255], rect: [0, 0, 4, 8] }

  - id: integer_check_reads_unshared_entry
    rules: [pixels.state.refused_pipeline, pixels.blend.shared_entry]
    steps:
      - OMSetRenderTargets: { handles: [rA, rByte] }
      - CreateGraphicsPipelineState:
          colors: [[1, 1, 1, 1], [1, 1, 1, 1]]
          blendState: { targets: [{ color: [ONE, ONE, ADD] }] }
      - expect: { result: E_INVALIDARG }

  - id: discard_drops_clear_of_both_aspects
    rules: [pixels.pass.discard, pixels.pass.preserve]
    steps:
      - ClearDepthStencilView: { handle: dDepth, depth: 1, stencil: 5 }
      - BeginRenderPass: { depthStencil: { handle: dDepth, depth: { begin: DISCARD } } }
      - paint: { depth: 0.5, depthStencilState: { depth: { func: ALWAYS } } }
      - EndRenderPass: {}
      - expect: { texels: { dDepth: { depth: 0.5, stencil: 5 } } }

  - id: clear_lands_after_resolve
    rules: [pixels.pass.resolve, pixels.clear.order]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - BeginRenderPass: { targets: [{ handle: rMulti, resolveTo: rA }] }
      - paint: { colors: [[0, 1, 0, 1]] }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: resolve_source_by_unpacked_index
    rules: [pixels.pass.resolve, pixels.pass.no_access]
    steps:
      - BeginRenderPass:
          targets: [{ handle: rSpare, begin: NO_ACCESS, end: NO_ACCESS }, { handle: rMulti, resolveTo: rA }]
      - paint: { colors: [[0, 1, 0, 1]] }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: next_pass_forgets_misuse
    rules: [pixels.pass.misuse]
    steps:
      - BeginRenderPass: { targets: [{ handle: rA }] }
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - EndRenderPass: {}
      - BeginRenderPass: { targets: [{ handle: rA }] }
      - EndRenderPass: {}
      - Close: {}
      - expect: { result: FAILED }
