format: 1
suite: d3d12.witness
api: d3d12

resources:
  A: { type: texture2d }
  Many: { type: texture2d, samples: 4 }
  Other: { type: texture2d, samples: 4 }
  Array: { type: texture2d, layers: 2 }
  Wide: { type: texture2d, format: R16G16B16A16_TYPELESS, samples: 4 }
  WideFlat: { type: texture2d, format: R16G16B16A16_TYPELESS }
  Z: { type: texture2d, format: D32_FLOAT }
  ZS: { type: texture2d, format: D24_UNORM_S8_UINT }

views:
  rA: { rtv: A }
  rMany: { rtv: Many }
  rOther: { rtv: Other }
  rArray: { rtv: Array }
  rLayer: { rtv: Array, layers: 1 }
  rWide: { rtv: Wide, format: R16G16B16A16_UNORM }
  rWideFlat: { rtv: WideFlat, format: R16G16B16A16_UNORM }
  dZ: { dsv: Z }
  dZS: { dsv: ZS }

depthStencilStates:
  Stamp: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }
  Bounded: { depthBounds: true }

vectors:
  - id: reset_keeps_pipeline_but_not_mask
    rules: [pixels.coverage.sample_mask]
    steps:
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[1, 1, 1, 1]], sampleMask: 0 }
      - Reset: {}
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[1, 1, 1, 1]], sampleMask: 0 }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: bounds_not_dirtied_by_pipeline
    rules: [pixels.depth.bounds, pixels.state.kept]
    steps:
      - ClearDepthStencilView: { handle: dZ, depth: 0.5 }
      - OMSetRenderTargets: { handles: [rA], dsv: dZ }
      - OMSetDepthBounds: { min: 0.25, max: 0.75 }
      - paint: { colors: [[1, 0, 0, 1]], depthStencilState: Bounded }
      - paint: { colors: [[0, 1, 0, 1]], depth: 0.375 }
      - paint: { colors: [[0, 0, 1, 1]], depthStencilState: Bounded }
      - expect: { texels: { rA: { codes: [0, 0, 255, 255] } } }

  - id: single_reference_skipped_by_front
    rules: [pixels.stencil.separate]
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetFrontAndBackStencilRef: { front: 7, back: 9 }
      - OMSetStencilRef: { stencilRef: 7 }
      - paint: { depthStencilState: Stamp, face: back }
      - expect: { texels: { dZS: { stencil: 7 } } }

  - id: winding_unkeyed_for_equal_faces
    rules: [pixels.stencil.separate, pixels.stencil.faces]
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetFrontAndBackStencilRef: { front: 7, back: 9 }
      - paint: { depthStencilState: Stamp }
      - paint: { depthStencilState: Stamp, counterClockwise: true }
      - expect: { texels: { dZS: { stencil: 7 } } }

  - id: resolve_in_image_format
    rules: [pixels.pass.resolve, pixels.convert.cast]
    steps:
      - BeginRenderPass: { targets: [{ handle: rWide, color: [1, 0, 1, 1], resolveTo: rWideFlat }] }
      - EndRenderPass: {}
      - expect: { texels: { rWideFlat: { codes: [65535, 0, 65535, 65535] } } }

  - id: rect_clear_overtakes_alias
    rules: [pixels.clear.order, pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rArray, color: [0, 0, 1, 1] }
      - ClearRenderTargetView: { handle: rLayer, color: [1, 0, 0, 1], rects: [[0, 0, 4, 8]] }
      - expect: { texels: { rLayer: [{ codes: [0, 0, 255, 255] }, { codes: [255, 0, 0, 255], rect: [0, 0, 4, 8] }] } }

  - id: rects_promoted_by_area
    rules: [pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1], rects: [[0, 0, 6, 8], [0, 0, 8, 6]] }
      - expect: { texels: { rA: [{ codes: [255, 0, 0, 255] }, { codes: [0, 0, 0, 0], rect: [6, 6, 8, 8] }] } }

  - id: bundle_skips_initial_reference
    rules: [pixels.state.bundle]
    steps:
      - ClearDepthStencilView: { handle: dZS, stencil: 3 }
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetStencilRef: { stencilRef: 7 }
      - OMSetStencilRef: { stencilRef: 0, inBundle: true }
      - paint: { depthStencilState: Stamp }
      - expect: { texels: { dZS: { stencil: 0 } } }

  - id: discard_drops_other_aspects_clear
    rules: [pixels.pass.clear, pixels.pass.discard]
    steps:
      - BeginRenderPass: { depthStencil: { handle: dZS, depth: { value: 1 }, stencil: { end: DISCARD } } }
      - EndRenderPass: {}
      - ClearDepthStencilView: { handle: dZS, stencil: 3 }
      - expect: { texels: { dZS: { depth: 1, stencil: 3 } } }

  - id: resolve_overtakes_destination_clear
    rules: [pixels.pass.resolve, pixels.clear.order]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [0, 0, 1, 1] }
      - BeginRenderPass: { targets: [{ handle: rMany, color: [1, 0, 0, 1], resolveTo: rA }] }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [255, 0, 0, 255] } } }

  - id: resolve_index_ignores_gap
    rules: [pixels.pass.resolve, pixels.pass.no_access]
    steps:
      - BeginRenderPass:
          targets:
            - { handle: rOther, begin: NO_ACCESS, end: NO_ACCESS }
            - { handle: rMany, color: [1, 0, 0, 1], resolveTo: rA }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [255, 0, 0, 255] } } }
