format: 1
suite: d3d11.witness
api: d3d11

resources:
  Color: { type: texture2d }
  Cast: { type: texture2d, format: R8G8B8A8_TYPELESS }
  Bits: { type: texture2d, format: R8G8B8A8_UINT }
  Layers: { type: texture2d, layers: 2 }
  Depth: { type: texture2d, format: D32_FLOAT }

views:
  rColor: { rtv: Color }
  rSigned: { rtv: Cast, format: R8G8B8A8_SNORM }
  rBits: { rtv: Bits }
  rFirst: { rtv: Layers, layers: 1 }
  rBoth: { rtv: Layers }
  dDepth: { dsv: Depth }
  dReadOnly: { dsv: Depth, readOnly: [depth] }

blendStates:
  Inverse: { targets: [{ color: [INV_BLEND_FACTOR, ZERO, ADD] }] }
  Over: { independent: true, targets: [{ color: [SRC_ALPHA, INV_SRC_ALPHA, ADD], alpha: [ONE, ZERO, ADD] }] }
  Cutout: { alphaToCoverage: true }

vectors:
  - id: inverse_factor_takes_alpha
    rules: [pixels.blend.constant]
    steps:
      - OMSetRenderTargets: { rtvs: [rColor] }
      - OMSetBlendState: { state: Inverse, blendFactor: [0, 1, 0, 1] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rColor: { codes: [255, 0, 255, 255] } } }

  - id: description_swaps_factors
    rules: [pixels.state.description]
    steps:
      - CreateBlendState: { state: Over }
      - expect: { descriptions: { Over: Over } }

  - id: initial_factor_is_zero
    rules: [pixels.state.initial]
    steps:
      - ClearState: {}
      - expect: { blendState: { state: null, blendFactor: [1, 1, 1, 1] } }

  - id: alpha_coverage_beside_output
    rules: [pixels.coverage.output_over_alpha]
    steps:
      - OMSetRenderTargets: { rtvs: [rColor] }
      - OMSetBlendState: { state: Cutout }
      - paint: { colors: [[1, 1, 1, 0]], coverage: 1 }
      - expect: { texels: { rColor: { codes: [255, 255, 255, 0] } } }

  - id: cast_clear_as_load_op
    rules: [pixels.clear.convert, pixels.convert.cast]
    steps:
      - ClearRenderTargetView: { view: rSigned, color: [-1, 0, 0, 1] }
      - expect: { texels: { rSigned: { codes: [129, 0, 0, 127] } } }

  - id: read_only_aspect_cleared
    rules: [pixels.clear.read_only]
    steps:
      - ClearDepthStencilView: { view: dDepth, depth: 0.5 }
      - ClearDepthStencilView: { view: dReadOnly, depth: 1 }
      - expect: { texels: { dDepth: { depth: 0.5 } } }

  - id: integer_clear_takes_float_bits
    rules: [pixels.clear.integer]
    steps:
      - ClearRenderTargetView: { view: rBits, color: [1, 2, 3, 4] }
      - expect: { texels: { rBits: { codes: [1, 2, 3, 4] } } }

  - id: clear_by_packed_index
    rules: [pixels.clear.whole_view]
    steps:
      - OMSetRenderTargets: { rtvs: [null, rColor] }
      - paint: { colors: [null, [1, 0, 0, 1]] }
      - ClearRenderTargetView: { view: rColor, color: [0, 1, 0, 1] }
      - expect: { texels: { rColor: { codes: [0, 255, 0, 255] } } }

  - id: overlapping_clears_reordered
    rules: [pixels.clear.order]
    steps:
      - ClearRenderTargetView: { view: rFirst, color: [1, 0, 0, 1] }
      - ClearRenderTargetView: { view: rBoth, color: [0, 1, 0, 1] }
      - OMSetRenderTargets: { rtvs: [rFirst] }
      - paint: { colors: [[0, 0, 1, 1]], viewport: [4, 8] }
      - expect:
          texels:
            rFirst:
              - { codes: [0, 255, 0, 255] }
              - { codes: [0, 0, 255, 255], rect: [0, 0, 4, 8] }
