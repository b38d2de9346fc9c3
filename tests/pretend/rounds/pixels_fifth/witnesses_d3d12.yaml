format: 1
suite: d3d12.witness
api: d3d12

resources:
  A: { type: texture2d }
  Depth: { type: texture2d, format: D24_UNORM_S8_UINT }
  Multi: { type: texture2d, samples: 4 }
  Uint: { type: texture2d, format: R8G8B8A8_UINT }

views:
  rA: { rtv: A }
  rMulti: { rtv: Multi }
  rUint: { rtv: Uint }
  dDepth: { dsv: Depth }

heaps:
  Gap: { type: rtv, descriptors: [null, rUint] }

blendStates:
  Add: { targets: [{ color: [ONE, ONE, ADD] }] }

depthStencilStates:
  Bounded: { depthBounds: true }
  Replace: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }

vectors:
  - id: zero_upper_bound_is_unset
    rules: [pixels.depth.bounds]
    steps:
      - ClearDepthStencilView: { handle: dDepth, depth: 0.5 }
      - OMSetRenderTargets: { handles: [rA], dsv: dDepth }
      - OMSetDepthBounds: { min: 0, max: 0 }
      - paint: { colors: [[1, 1, 1, 1]], depthStencilState: Bounded }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: clear_state_keeps_bounds
    rules: [pixels.depth.bounds]
    steps:
      - OMSetDepthBounds: { min: 0.5, max: 0.75 }
      - ClearState: {}
      - OMSetRenderTargets: { handles: [rA], dsv: dDepth }
      - paint: { colors: [[1, 1, 1, 1]], depthStencilState: Bounded }
      - expect: { texels: { rA: { codes: [255, 255, 255, 255] } } }

  - id: reference_skipped_by_front
    rules: [pixels.stencil.separate]
    steps:
      - OMSetRenderTargets: { handles: [rA], dsv: dDepth }
      - OMSetFrontAndBackStencilRef: { front: 5, back: 9 }
      - OMSetStencilRef: { stencilRef: 5 }
      - paint: { colors: [[1, 1, 1, 1]], face: back, depthStencilState: Replace }
      - expect: { texels: { dDepth: { depth: 0, stencil: 5 } } }

  - id: repeated_clear_skipped_after_resolve
    rules: [pixels.clear.order, pixels.pass.resolve]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [0, 1, 0, 1] }
      - BeginRenderPass: { targets: [{ handle: rMulti, color: [1, 0, 0, 1], resolveTo: rA }] }
      - EndRenderPass: {}
      - ClearRenderTargetView: { handle: rA, color: [0, 1, 0, 1] }
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: rect_areas_add_up_to_view
    rules: [pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [1, 1, 1, 1], rects: [[0, 0, 4, 8], [2, 0, 6, 8]] }
      - expect: { texels: { rA: [{ codes: [0, 0, 0, 0] }, { codes: [255, 255, 255, 255], rect: [0, 0, 6, 8] }] } }

  - id: validation_stops_at_gap
    rules: [pixels.state.refused_pipeline]
    steps:
      - OMSetRenderTargets: { count: 2, handles: [Gap.0], singleHandle: true }
      - CreateGraphicsPipelineState: { colors: { 1: [1, 2, 3, 4] }, blendState: Add }
      - expect: { result: E_INVALIDARG }

  - id: bundle_pipeline_unnoticed
    rules: [pixels.state.null_blend, pixels.blend.disabled]
    steps:
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[1, 0, 0, 1]] }
      - paint: { colors: [[0, 1, 0, 1]], blendState: Add, inBundle: true }
      - paint: { colors: [[0, 0, 1, 1]] }
      - expect: { texels: { rA: { codes: [0, 0, 255, 255] } } }

  - id: discard_drops_other_aspects_clear
    rules: [pixels.pass.discard, pixels.pass.preserve]
    steps:
      - ClearDepthStencilView: { handle: dDepth, depth: 1 }
      - BeginRenderPass: { depthStencil: { handle: dDepth, stencil: { begin: DISCARD } } }
      - paint: { depthStencilState: Replace }
      - EndRenderPass: {}
      - ClearDepthStencilView: { handle: dDepth, stencil: 5 }
      - expect: { texels: { dDepth: { depth: 1, stencil: 5 } } }

  - id: clear_state_forgives_misuse
    rules: [pixels.pass.misuse]
    steps:
      - BeginRenderPass: { targets: [{ handle: rA }] }
      - EndRenderPass: {}
      - EndRenderPass: {}
      - ClearState: {}
      - Close: {}
      - expect: { result: FAILED }

  - id: resolve_overtakes_clear
    rules: [pixels.pass.resolve, pixels.clear.order]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [0, 1, 0, 1] }
      - BeginRenderPass: { targets: [{ handle: rMulti, color: [1, 0, 0, 1], resolveTo: rA }] }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [255, 0, 0, 255] } } }
