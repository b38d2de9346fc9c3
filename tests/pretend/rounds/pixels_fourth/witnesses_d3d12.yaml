format: 1
suite: d3d12.witness
api: d3d12

resources:
  A: { type: texture2d }
  Bytes: { type: texture2d, format: R8G8B8A8_UINT }
  Array: { type: texture2d, layers: 2 }
  Multi: { type: texture2d, samples: 4 }
  Idle: { type: texture2d, samples: 4 }
  Depth: { type: texture2d, format: D24_UNORM_S8_UINT }

views:
  rA: { rtv: A }
  rBytes: { rtv: Bytes }
  rArray: { rtv: Array }
  rFirst: { rtv: Array, layers: 1 }
  rMulti: { rtv: Multi }
  rIdle: { rtv: Idle }
  dDepth: { dsv: Depth }

blendStates:
  Red: { targets: [{ writeMask: 1 }] }
  Add: { targets: [{ color: [ONE, ONE, ADD] }] }

depthStencilStates:
  Stamp: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }
  Bounded: { depth: { func: ALWAYS, write: false }, depthBounds: true }

vectors:
  - id: bounds_lost_with_idle_depth_test
    rules: [pixels.depth.bounds]
    steps:
      - OMSetRenderTargets: { handles: [rA], dsv: dDepth }
      - OMSetDepthBounds: { min: 0.5, max: 1 }
      - paint: { colors: [[1, 1, 1, 1]], depthStencilState: Bounded }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: winding_ignored_for_equal_faces
    rules: [pixels.stencil.separate, pixels.stencil.faces]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetFrontAndBackStencilRef: { front: 7, back: 9 }
      - paint: { depthStencilState: Stamp }
      - paint: { depthStencilState: Stamp, counterClockwise: true }
      - expect: { texels: { dDepth: { stencil: 7 } } }

  - id: stencil_ref_skip_checks_front
    rules: [pixels.stencil.separate]
    steps:
      - OMSetRenderTargets: { dsv: dDepth }
      - OMSetFrontAndBackStencilRef: { front: 7, back: 9 }
      - OMSetStencilRef: { stencilRef: 7 }
      - paint: { depthStencilState: Stamp, face: back }
      - expect: { texels: { dDepth: { stencil: 7 } } }

  - id: repeated_clear_survives_rect
    rules: [pixels.clear.order]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - ClearRenderTargetView: { handle: rA, color: [0, 1, 0, 1], rects: [[0, 0, 4, 4]] }
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - expect: { texels: { rA: { codes: [255, 0, 0, 255] } } }

  - id: rects_cover_by_area
    rules: [pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1], rects: [[0, 0, 6, 8], [0, 0, 8, 6]] }
      - expect:
          texels:
            rA:
              - { codes: [255, 0, 0, 255] }
              - { codes: [0, 0, 0, 0], rect: [6, 6, 8, 8] }

  - id: rect_clear_overtakes_alias
    rules: [pixels.clear.order, pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rArray, color: [1, 0, 0, 1] }
      - ClearRenderTargetView: { handle: rFirst, color: [0, 1, 0, 1], rects: [[0, 0, 4, 4]] }
      - expect:
          texels:
            rFirst:
              - { codes: [255, 0, 0, 255] }
              - { codes: [0, 255, 0, 255], rect: [0, 0, 4, 4] }

  - id: bundle_pipeline_not_tracked
    rules: [pixels.state.kept, pixels.state.null_blend]
    steps:
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[0, 0, 0, 0]] }
      - paint: { colors: [[1, 1, 1, 1]], blendState: Red, inBundle: true }
      - paint: { colors: [[0, 1, 0, 1]] }
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: integer_blend_check_reads_raw_entry
    rules: [pixels.state.refused_pipeline, pixels.blend.shared_entry]
    steps:
      - OMSetRenderTargets: { handles: [rA, rBytes] }
      - CreateGraphicsPipelineState: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]], blendState: Add }
      - expect: { result: E_INVALIDARG }

  - id: resolve_overtakes_destination_clear
    rules: [pixels.pass.resolve, pixels.clear.order]
    steps:
      - ClearRenderTargetView: { handle: rMulti, color: [0, 1, 0, 1] }
      - Reset: {}
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - BeginRenderPass: { targets: [{ handle: rMulti, resolveTo: rA }] }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: discard_drops_both_aspects_of_clear
    rules: [pixels.pass.discard, pixels.pass.preserve]
    steps:
      - ClearDepthStencilView: { handle: dDepth, depth: 1, stencil: 7 }
      - BeginRenderPass: { depthStencil: { handle: dDepth, depth: { begin: DISCARD } } }
      - EndRenderPass: {}
      - expect: { texels: { dDepth: { stencil: 7 } } }

  - id: resolve_index_skips_gap
    rules: [pixels.pass.resolve, pixels.pass.no_access]
    steps:
      - BeginRenderPass:
          targets:
            - { handle: rIdle, begin: NO_ACCESS, end: NO_ACCESS }
            - { handle: rMulti, color: [0, 1, 0, 1], resolveTo: rA }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }
